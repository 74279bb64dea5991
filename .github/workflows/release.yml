# Pushing a tag such as v1.0.0 builds every package and drafts a release.
name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      matrix:
        # The oldest Ubuntu we support: a program needs the C library it was built with, or a later one.
        os: [ubuntu-22.04, macos-latest]
    runs-on: ${{ matrix.os }}
    env:
      GOFLAGS: -trimpath
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: "1.26.x"
      - name: Check that the tag is the version in FyneApp.toml
        if: github.ref_type == 'tag'
        run: . scripts/common.sh && test "v$version" = "$GITHUB_REF_NAME"
      - if: runner.os == 'Linux'
        run: .ci/run
      - run: make package
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: dist/anaphora*

  release:
    if: github.ref_type == 'tag'
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum anaphora* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes anaphora* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
