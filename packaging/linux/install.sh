#!/bin/sh
# Copies the folders beside this script into a prefix, or removes them from it.
set -eu
umask 022

usage() {
	echo "Usage: install.sh [--uninstall] [PREFIX]"
	echo "PREFIX is ~/.local, or /usr/local for root, unless you give one."
}

uninstall=false
if [ "${1-}" = --uninstall ]; then
	uninstall=true
	shift
fi
case ${1-} in
-h | --help) usage && exit ;;
-*) usage >&2 && exit 2 ;;
'') if [ "$(id -u)" = 0 ]; then prefix=/usr/local; else prefix=$HOME/.local; fi ;;
/*) prefix=$1 ;;
\~/*) prefix=$HOME/${1#??} ;; # make passes PREFIX=~/x on unexpanded
*) prefix=$PWD/$1 ;;
esac
here=$(dirname "$0")
root=${DESTDIR-}$prefix
id=org.anaphora.Anaphora

remove() {
	rm -f "$root/bin/anaphora" "$root/share/applications/$id.desktop" \
		"$root/share/icons/hicolor/256x256/apps/$id.png" "$root/share/icons/hicolor/scalable/apps/$id.svg" \
		"$root/share/bash-completion/completions/anaphora" "$root/share/zsh/site-functions/_anaphora" \
		"$root/share/fish/vendor_completions.d/anaphora.fish"
	rm -rf "$root/share/doc/anaphora"
}

fail() {
	echo "install.sh: $*" >&2
	exit 1
}

[ "$(cd "$here" && pwd -P)" != "$(cd "$root" 2>/dev/null && pwd -P)" ] || fail "$root is the folder to install from; choose another"
if $uninstall; then
	[ -e "$root/bin/anaphora" ] || fail "Anaphora is not installed in $root"
	remove
	echo "Removed Anaphora from $root. Your texts and settings are untouched."
	exit
fi

[ -f "$here/bin/anaphora" ] || fail "bin/anaphora is not beside this script; unpack the whole archive, or use 'make install'"
if ! mkdir -p "$root/bin" "$root/share" || [ ! -w "$root/bin" ] || [ ! -w "$root/share" ]; then
	fail "cannot write to $root; choose another folder, or use sudo"
fi
remove # first, since a running program cannot be overwritten
cp -R "$here/bin/." "$root/bin"
cp -R "$here/share/." "$root/share"

# The desktop's PATH may lack the prefix, so the menu entry gets the full path.
PROGRAM=$prefix/bin/anaphora awk '
	/^Exec=anaphora/ { $0 = "Exec=\"" ENVIRON["PROGRAM"] "\"" substr($0, length("Exec=anaphora") + 1) }
	{ print }' "$here/share/applications/$id.desktop" >"$root/share/applications/$id.desktop"

echo "Installed $root/bin/anaphora"
case :$PATH: in
*:"$prefix/bin":*) ;;
*) echo "To use its commands in a terminal, add $prefix/bin to your PATH." ;;
esac
