# Targets install the system packages that they lack; see docs/install.md.
# NEED=true turns that off, for those who manage packages themselves.
NEED ?= scripts/need.sh
PREFIX ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)
BENCH ?= .

LINT_VERSION := v2.15.0
LINT := bin/lint-$(LINT_VERSION)/golangci-lint
PROGRAM := bin/anaphora$(shell go env GOEXE 2>/dev/null)

.PHONY: build run test lint bench install uninstall package screenshots icon clean help
.NOTPARALLEL:

build: ## build the program, with its window, into bin/
	@$(NEED) build
	@[ -e $(PROGRAM) ] || echo "A first build takes a few minutes."
	CGO_ENABLED=1 go build -o $(PROGRAM) ./cmd/anaphora

run: build ## open the window; ARGS="a.txt b.txt" opens those files
	$(PROGRAM) $(ARGS)

# Without -count=1, a test that runs the built program could pass from the cache.
test: ## run all tests, the window's too
	@$(NEED) build test
	CGO_ENABLED=1 go test -count=1 -timeout 30m ./...

lint: $(LINT) ## run go vet and golangci-lint
	@$(NEED) build
	CGO_ENABLED=1 go vet ./...
	CGO_ENABLED=0 go vet ./cmd/...
	CGO_ENABLED=1 $(LINT) run ./...

$(LINT):
	@$(NEED) go
	GOBIN="$(CURDIR)/$(@D)" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

bench: ## run the benchmarks, one package at a time; BENCH=Open picks some
	@$(NEED) build test
	CGO_ENABLED=1 go test -p 1 -run '^$$' -bench '$(BENCH)' -benchmem -timeout 60m ./...

install: build ## install under PREFIX (~/.local, or /usr/local for root)
	scripts/stage.sh $(PROGRAM) bin/stage
	DESTDIR="$(DESTDIR)" bin/stage/install.sh "$(PREFIX)"

uninstall: ## remove what install put under PREFIX
	DESTDIR="$(DESTDIR)" packaging/linux/install.sh --uninstall "$(PREFIX)"

package: ## build this system's packages into dist/; ONLY="linux windows cli" picks some
	NEED="$(NEED)" scripts/package.sh $(ONLY)

screenshots: build ## redraw the pictures of the manual
	@$(NEED) test pictures
	scripts/screenshots.sh

icon: ## redraw the PNG and ICO icons from the SVG
	@$(NEED) pictures
	rsvg-convert -w 256 assets/icon/anaphora.svg -o assets/icon/anaphora.png
	convert assets/icon/anaphora.png -define icon:auto-resize=256,48,32,24,16 packaging/windows/anaphora.ico

clean: ## remove bin/ and dist/
	rm -rf bin dist

help: ## list the targets
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "%-12s %s\n", $$1, $$2 }' Makefile
