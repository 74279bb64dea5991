#!/usr/bin/env bash
# Prints the licences of all that is linked into the program, as built for the
# GOOS and CGO_ENABLED of the environment. It fails if a module has none.
set -euo pipefail
cd "$(dirname "$0")/.."

# show TITLE FILE
show() {
	printf '\n\n======== %s ========\n\n' "$1"
	cat "$2"
}

echo "Anaphora includes the following works, each under its own licence."

# Debian's Go keeps its licence apart from GOROOT.
for file in "$(go env GOROOT)"/{,../}LICENSE /usr/share/doc/golang-*-go/copyright; do
	[ ! -f "$file" ] || break
done
show "The Go standard library, $(go env GOVERSION)" "$file"

go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}} {{.Dir}}{{end}}{{end}}' ./cmd/anaphora |
	LC_ALL=C sort -u | while read -r module version dir; do
	# Look below the top too: Fyne's fonts and GLFW's C source have their own.
	files=$(cd "$dir" && find . -name testdata -prune -o -type f ! -name '*.go' \
		\( -iname '*licen[sc]e*' -o -iname 'copying*' -o -iname 'notice*' \) -print | LC_ALL=C sort)
	if [ -z "$files" ]; then
		echo "licences.sh: $module $version has no licence file" >&2
		exit 1
	fi
	while read -r file; do
		show "$module $version, ${file#./}" "$dir/$file"
	done <<<"$files"
	if [ "$module" = fyne.io/fyne/v2 ]; then
		show "$module $version, theme/font/EmojiOneColor.otf" packaging/emoji-font.txt
	fi
done

if [ "$(go env GOOS):$(go env CGO_ENABLED)" = windows:1 ]; then
	for file in /usr/share/doc/mingw-w64-common/copyright /usr/share/licenses/mingw*-crt/COPYING*; do
		[ ! -f "$file" ] || break
	done
	show "The MinGW-w64 runtime" "$file"
fi
