version: "2"
linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - errorlint
    - unconvert
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
run:
  build-tags: [browser, cross, editors, gdb]
  allow-parallel-runners: true
