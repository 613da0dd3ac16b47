#!/usr/bin/env bash
# Grades the repository, and passes the report to the workflow's next step. albsc course pack wrote this.
set -eu
pack=$(cd "$(dirname "$0")" && pwd)
results=$(mktemp)
trap 'rm -f "$results"' EXIT

"$pack/albsc" course grade {{.Arguments}}{{if .SeedEach}} --student="$GITHUB_REPOSITORY"{{end}} --format=classroom -o "$results" ||
	[ -s "$results" ]
python3 -c 'import json, sys; print(*(test["message"] for test in json.load(sys.stdin)["tests"]), sep="")' <"$results"
echo "result=$(base64 -w 0 "$results")" >>"$GITHUB_OUTPUT"
