#!/usr/bin/env bash
# Installs what the starters need and is missing, on Ubuntu or Debian. albsc course pack wrote this.
set -euo pipefail
export DEBIAN_FRONTEND=noninteractive

packages=({{.Packages}})
for tool in {{.Tools}}; do
	command -v "$tool" >/dev/null || packages+=("$tool")
done
if [ ${#packages[@]} -gt 0 ] || ! command -v go >/dev/null; then
	apt-get update
	go=
	if ! command -v go >/dev/null; then # the package golang-go can be older than the starter needs
		go=$(apt-cache pkgnames golang-1. | sed -n 's/^golang-\(1\.[0-9]*\)-go$/\1/p' | sort -V | tail -n 1)
		packages+=("golang-$go-go")
	fi
	apt-get install -y --no-install-recommends "${packages[@]}"
	[ -z "$go" ] || ln -s "/usr/lib/go-$go/bin/go" /usr/local/bin/go
fi
chmod +x "$(dirname "$0")/albsc"
