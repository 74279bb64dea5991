version: "2"
run:
  tests: true
  timeout: 20m
linters:
  default: standard
  enable:
    - errorlint
    - gocyclo
    - misspell
    - nilerr
    - revive
    - unconvert
    - wastedassign
  settings:
    gocyclo:
      min-complexity: 30
    misspell:
      # Test texts and language data hold words of many languages.
      mode: restricted
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: error-return
        - name: context-as-argument
        - name: indent-error-flow
        - name: unreachable-code
  exclusions:
    presets:
      - std-error-handling
formatters:
  enable:
    - gofmt
