name: Autograding Tests
"on": [push, repository_dispatch, workflow_dispatch]
permissions:
  actions: read
  checks: write
  contents: read
jobs:
  run-autograding-tests:
    if: github.actor != 'github-classroom[bot]'
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - name: Install the compilers
        run: sudo bash .github/albsc/setup.sh
      - name: Grade the pass
        id: albsc
        run: bash .github/albsc/grade.sh
      - name: Report the points
        uses: classroom-resources/autograding-grading-reporter@v1
        env:
          ALBSC_RESULTS: ${{ steps.albsc.outputs.result }}
        with:
          runners: albsc
