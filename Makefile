# docs/commands.md lists these targets. Each one installs the tools that it lacks, with .ci/need.

PREFIX ?= /usr/local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
GO_BUILD = CGO_ENABLED=0 go build -trimpath -ldflags '-s -w -X albsc/driver/internal/tools/cli.version=$(VERSION)'
GO_TEST = go test -timeout 30m

GOLANGCI_LINT_VERSION = v2.15.0
APIDIFF_VERSION = v0.0.0-20261211212107-2c960c75c82f
TOOLCHAINS = llc-14 clang-14 clang-19 clang-22
PLATFORMS = linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

PLAYGROUND = driver/internal/tools/playground/web

.PHONY: playground test-playground bench-playground build bench fuzz test test-api test-toolchains test-x86 test-valgrind test-debug test-arm64 test-browser test-editors test-class test-every-pass test-project test-install lint lint-js lint-python generate install uninstall dist clean llvm

build:
	$(GO_BUILD) -o bin/albsc ./cmd/albsc

llvm:
	@.ci/need llvm

test: llvm
	@.ci/need python3 bash zsh fish patch dot:graphviz gcc
	$(GO_TEST) ./...

test-api:
	@.ci/need git
	@export PATH="$$PATH:$(CURDIR)/bin"; \
	command -v apidiff >/dev/null || GOBIN="$(CURDIR)/bin" go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION); \
	.ci/test-api

test-toolchains:
	@.ci/need gcc llc-14:llvm-14 clang-14 clang-19 clang-22
	set -e; for toolchain in $(TOOLCHAINS); do \
		echo "== $$toolchain"; \
		CC=gcc ALBSC_TOOLCHAIN=$$toolchain $(GO_TEST) ./driver -count=1 -run '^TestPrograms$$' -native; \
	done

test-every-pass: llvm
	$(GO_TEST) ./driver/internal/tools/course -count=1 -run '^(TestEveryPassIsAnAssignment|TestStudentAnswers)$$' -every-pass

test-project: llvm
	@.ci/need python3
	$(GO_TEST) ./driver/internal/tools/course -count=1 -run '^Test(WholeProject.*|SpoiltAnswers)$$' -slow

# The x86 back end, by gcc alone: as it is, with nearly everything spilled, and on random programs.
test-x86: llvm
	@.ci/need gcc
	CC=gcc $(GO_TEST) ./driver -count=1 -run '^TestPrograms$$' -native -backend x86
	CC=gcc $(GO_TEST) ./driver -count=1 -run '^TestPrograms$$' -native -backend x86 -registers 1
	$(GO_TEST) ./driver/internal/compiling/generate -count=1 -run '^TestRandomPrograms$$' -backend x86 -programs 20 -native-every 1

test-valgrind: llvm
	@.ci/need valgrind
	$(GO_TEST) ./driver -count=1 -run '^(TestPrograms|TestCostsAreLinear)$$' -valgrind

test-debug:
	@.ci/need gdb valgrind gcc llvm-dwarfdump-14:llvm-14 clang-14 clang-19 clang-22
	$(GO_TEST) ./driver -count=1 -tags gdb -run '^Test(Debug.*|Programs)$$' -native -g

test-arm64: llvm
	@.ci/need clang-14 llc-14:llvm-14 qemu-aarch64:qemu-user aarch64-linux-gnu-gcc:gcc-aarch64-linux-gnu \
		/usr/aarch64-linux-gnu/lib/libc.a:libc6-dev-arm64-cross
	ALBSC_TARGET=aarch64-linux-gnu $(GO_TEST) ./driver -count=1 -tags cross -run '^Test(Programs|CrossBuild|CrossTraces)$$' -native

test-browser:
	@.ci/need chromium
	$(GO_TEST) ./driver/internal/tools/explore -count=1 -tags browser -run ^TestBrowser

test-playground: build playground
	@.ci/need chromium firefox-esr
	node --test-reporter=spec $(PLAYGROUND)/tests/all.js

bench-playground: playground
	@.ci/need chromium
	node --test-reporter=spec $(PLAYGROUND)/tests/latency.js

test-editors: .ci/editors/node_modules
	@.ci/need nvim:neovim emacs:emacs-nox unzip
	@emacs --batch -f package-initialize -l eglot >/dev/null 2>&1 || .ci/need elpa-eglot
	$(GO_TEST) ./driver/internal/tools/lsp -count=1 -tags editors -run '^Test(Neovim|Emacs|VSCode)$$'

test-class: llvm
	@.ci/need python3 racket unzip
	$(GO_TEST) ./driver/internal/tools/course -count=1 -tags class -run '^TestWhole'

test-install: llvm dist
	.ci/test-install

# Random programs and then Go's fuzz tests, for about FUZZ_SECONDS in all. See docs/testing.md.
FUZZ_SECONDS ?= 600
fuzz: llvm
	.ci/fuzz $(FUZZ_SECONDS) $(FUZZ_SEED)

# Takes some minutes. `make bench BENCH=--help` lists the flags that choose a part.
bench: build
	@.ci/need clang opt:llvm ocamlopt:ocaml-nox ghc node:nodejs luajit python3 /usr/bin/time:time
	go run ./driver/internal/tools/bench $(BENCH)

lint: lint-js lint-python
	@.ci/need cc:gcc shellcheck
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet -tags editors,class,browser,cross,gdb ./...
	GOOS=windows go vet ./cmd/...
	GOOS=js GOARCH=wasm go vet ./driver/internal/tools/playground/wasm
	$(CC) -std=gnu11 -O2 -Wall -Wextra -Werror -c runtime/c/runtime.c -o /dev/null
	shellcheck $$(find .ci -maxdepth 1 -type f) driver/internal/tools/cli/completion/albsc.bash
	@PATH="$$PATH:$(CURDIR)/bin"; \
	command -v golangci-lint >/dev/null || \
		GOBIN="$(CURDIR)/bin" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION); \
	golangci-lint run

lint-python:
	@.ci/need flake8 mypy
	flake8
	git ls-files -z '*.py' | xargs -0 mypy --strict --cache-dir=/dev/null

lint-js: .ci/js/node_modules .ci/editors/node_modules $(PLAYGROUND)/node_modules
	.ci/js/node_modules/.bin/eslint --config .ci/js/eslint.config.mjs --no-error-on-unmatched-pattern driver docs
	.ci/js/node_modules/.bin/tsc --project .ci/js
	.ci/js/node_modules/.bin/tsc --project .ci/editors

%/node_modules: %/package-lock.json
	@.ci/need node:nodejs npm
	cd $* && npm ci --no-audit --no-fund && touch node_modules

.ci/editors/node_modules: .ci/editors/package-lock.json
	@.ci/need node:nodejs npm
	cd .ci/editors && npm ci --no-audit --no-fund && touch node_modules

# Rewrites every generated file: see the go:generate lines.
generate:
	go generate ./...

BASH_COMPLETION = $(DESTDIR)$(PREFIX)/share/bash-completion/completions
ZSH_COMPLETION = $(DESTDIR)$(PREFIX)/share/zsh/site-functions
FISH_COMPLETION = $(DESTDIR)$(PREFIX)/share/fish/vendor_completions.d

install: build
	mkdir -p "$(DESTDIR)$(PREFIX)/bin" "$(BASH_COMPLETION)" "$(ZSH_COMPLETION)" "$(FISH_COMPLETION)"
	install -m 755 bin/albsc "$(DESTDIR)$(PREFIX)/bin/albsc"
	bin/albsc completion bash >"$(BASH_COMPLETION)/albsc"
	bin/albsc completion zsh >"$(ZSH_COMPLETION)/_albsc"
	bin/albsc completion fish >"$(FISH_COMPLETION)/albsc.fish"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/albsc" "$(BASH_COMPLETION)/albsc" "$(ZSH_COMPLETION)/_albsc" "$(FISH_COMPLETION)/albsc.fish"

playground: $(PLAYGROUND)/node_modules
	@.ci/need zstd
	rm -rf bin/playground
	node $(PLAYGROUND)/build.js bin/playground

dist: build .ci/editors/node_modules playground
	@.ci/need zip
	rm -rf dist
	set -e; for platform in $(PLATFORMS); do \
		os=$${platform%/*} arch=$${platform#*/}; name=albsc-$(VERSION)-$$os-$$arch; \
		mkdir -p dist/$$name/completions; \
		GOOS=$$os GOARCH=$$arch $(GO_BUILD) -o dist/$$name/ ./cmd/albsc; \
		for shell in bash zsh fish; do bin/albsc completion $$shell >dist/$$name/completions/albsc.$$shell; done; \
		cp -R README.md docs dist/$$name; \
		GOOS=$$os GOARCH=$$arch .ci/notices >dist/$$name/THIRD-PARTY-NOTICES.txt; \
		(cd dist; if [ $$os = windows ]; then zip -qr $$name.zip $$name; else tar -czf $$name.tar.gz $$name; fi; rm -r $$name); \
	done
	cd bin && zip -qr ../dist/albsc-$(VERSION)-playground.zip playground
	.ci/vsix dist/albsc-$(VERSION).vsix
	cd dist && if command -v sha256sum >/dev/null; then sha256sum albsc-*; else shasum -a 256 albsc-*; fi >SHA256SUMS

clean:
	rm -rf bin dist
