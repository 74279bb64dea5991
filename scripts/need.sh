#!/usr/bin/env bash
# Usage: need.sh GROUP...
# Sees that the system has what those groups need. On Debian and Ubuntu it
# installs what is missing; elsewhere it says what to install. It prints nothing
# when all is there.
set -euo pipefail

say() { printf '%s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }

# packages SYSTEM GROUP
packages() {
	case $1:$2 in
	*:go) ;;
	debian:build) echo make gcc libc6-dev pkg-config libgl1-mesa-dev xorg-dev libxkbcommon-dev ;;
	debian:test) echo xvfb libgl1-mesa-dri xdotool openbox x11-xkb-utils x11-utils fonts-noto-core fonts-noto-cjk ;;
	debian:pictures) echo imagemagick librsvg2-bin ;;
	debian:deb) echo dpkg-dev ;;
	debian:windows) echo gcc-mingw-w64-x86-64 zip ;;
	fedora:build) echo make gcc pkgconf mesa-libGL-devel libXcursor-devel libXrandr-devel libXinerama-devel libXi-devel libXxf86vm-devel libxkbcommon-devel ;;
	fedora:test) echo xorg-x11-server-Xvfb mesa-dri-drivers xdotool openbox setxkbmap google-noto-sans-arabic-fonts google-noto-sans-cjk-fonts ;;
	fedora:pictures) echo ImageMagick librsvg2-tools ;;
	fedora:deb) echo dpkg-dev ;;
	fedora:windows) echo mingw64-gcc zip ;;
	arch:build) echo base-devel mesa libxcursor libxrandr libxinerama libxi libxxf86vm libxkbcommon ;;
	arch:test) echo xorg-server-xvfb mesa xdotool openbox xorg-setxkbmap noto-fonts noto-fonts-cjk ;;
	arch:pictures) echo imagemagick librsvg ;;
	arch:deb) echo dpkg ;;
	arch:windows) echo mingw-w64-gcc zip ;;
	*)
		say "need.sh: no group named '$2'"
		return 2
		;;
	esac
}

# lacking GROUP lists the programs and libraries that are not to be found.
lacking() {
	local programs='' libraries='' name
	case $1 in
	build) programs=$(go env CC | cut -d ' ' -f 1) ;;
	pictures) programs='convert rsvg-convert' ;;
	deb) programs='dpkg-deb dpkg-shlibdeps' ;;
	windows) programs='x86_64-w64-mingw32-gcc zip' ;;
	esac
	case $(go env GOHOSTOS):$1 in
	darwin:* | windows:*) ;; # these have no X11
	*:build) programs+=' pkg-config' libraries='gl x11 xcursor xrandr xinerama xi xxf86vm' ;;
	*:test) programs='Xvfb xdotool openbox setxkbmap' ;;
	esac
	for name in $programs; do have "$name" || printf ' %s' "$name"; done
	for name in $libraries; do pkg-config --exists "$name" 2>/dev/null || printf ' lib%s' "$name"; done
}

install_with_apt() {
	local wanted='' missing='' name group as_root=''
	for group; do wanted+=" $(packages debian "$group")"; done
	for name in $wanted; do
		dpkg-query -W -f '${Status}\n' "$name" 2>/dev/null | grep -q 'ok installed$' || missing+=" $name"
	done
	[ -n "$missing" ] || return 0

	say "Installing missing system packages:$missing"
	[ "$(id -u)" = 0 ] || as_root=sudo
	if [ -z "$as_root" ] || have sudo; then
		# One unreachable third-party source fails the update, yet need not stop the install.
		$as_root apt-get update -qq || true
		# shellcheck disable=SC2086 # a list of names
		$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
			-o DPkg::Lock::Timeout=300 $missing && say "Installed:$missing" && return 0
	fi
	say "Could not install them. As root, run:"
	say "    apt-get update && apt-get install$missing"
	return 1
}

advise() {
	local missing='' fedora='' arch='' group
	for group; do
		missing+=$(lacking "$group")
		fedora+=" $(packages fedora "$group")"
		arch+=" $(packages arch "$group")"
	done
	[ -n "$missing" ] || return 0

	say "Not found:$missing"
	case $(go env GOHOSTOS) in
	darwin) say "Install Apple's compiler with 'xcode-select --install', and anything else with Homebrew." ;;
	windows) say "Install MSYS2, and in its UCRT64 shell: pacman -S make mingw-w64-ucrt-x86_64-gcc" ;;
	*)
		say "Install these, or your system's packages of the same things:"
		say "    Fedora: sudo dnf install$fedora"
		say "    Arch:   sudo pacman -S --needed$arch"
		;;
	esac
	return 1
}

if ! have go; then
	say "Go is not on the PATH. Install Go $(sed -n 's/^go //p' "$(dirname "$0")/../go.mod") or later from https://go.dev/dl/"
	exit 1
fi
if [ -e /etc/debian_version ] && have apt-get; then
	install_with_apt "$@"
else
	advise "$@"
fi
