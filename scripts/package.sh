#!/usr/bin/env bash
# Usage: package.sh [linux] [windows] [cli] [macos]
# Builds packages into dist/: with no argument, all that this system can build.
# shellcheck disable=SC2030,SC2031 # each package sets its environment in a subshell
set -euo pipefail
umask 022
cd "$(dirname "$0")/.."
. scripts/common.sh

need=${NEED:-scripts/need.sh}
$need go
system=$(go env GOHOSTOS) arch=$(go env GOHOSTARCH)
dist=$PWD/dist
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# build OUT [LINKER FLAGS]
build() { go build -ldflags "-s -w ${2-}" -o "$1" ./cmd/anaphora; }

# archive NAME packs the folder of that name, without the builder's user name.
archive() {
	local owner=(--owner=0 --group=0)
	[ "$system" = linux ] || owner=(--uid 0 --gid 0)
	tar -C "$work" "${owner[@]}" --numeric-owner -czf "$dist/$1.tar.gz" "$1"
}

package_linux() {
	local name=anaphora-$version-linux-$arch
	$need build deb
	CGO_ENABLED=1 build "$work/anaphora"
	scripts/stage.sh "$work/anaphora" "$work/$name"
	archive "$name"
	if [ -e /etc/debian_version ]; then
		deb "$work/$name"
	else
		echo "No .deb: its dependencies can only be worked out on Debian or Ubuntu." >&2
	fi
}

# deb STAGED_TREE
deb() {
	local root=$work/debian/anaphora depends
	mkdir -p "$root/DEBIAN" "$root/usr"
	cp -R "$1/bin" "$1/share" "$root/usr"
	mv "$root/usr/share/zsh/"{site-functions,vendor-completions}
	mv "$root/usr/share/doc/anaphora/"{LICENSE,copyright}

	touch "$work/debian/control" # dpkg-shlibdeps wants one, even if empty
	depends=$(cd "$work" && dpkg-shlibdeps -O "$root/usr/bin/anaphora" | sed 's/^shlibs:Depends=//')
	{
		fill packaging/linux/control
		echo "Architecture: $(dpkg --print-architecture)"
		echo "Maintainer: ${MAINTAINER:-The Anaphora authors}"
		echo "Installed-Size: $(du -sk "$root/usr" | cut -f 1)"
		# GLFW loads the X11 extensions at run time, where dpkg-shlibdeps cannot see them.
		echo "Depends: $depends, libx11-xcb1, libxcursor1, libxi6, libxinerama1, libxrandr2, libxrender1, libxxf86vm1"
	} >"$root/DEBIAN/control"
	(cd "$root" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
	dpkg-deb --root-owner-group -Zxz --build "$root" "$dist" >/dev/null
}

package_windows() (
	local name=anaphora-$version-windows-amd64 mingw=x86_64-w64-mingw32
	$need windows
	export GOOS=windows GOARCH=amd64 CGO_ENABLED=1 CC=$mingw-gcc
	fill packaging/windows/anaphora.rc |
		$mingw-windres -D "VERSION_NUMBERS=${version//./,},$(detail Build)" -O coff -o "$work/resources.o"
	build "$work/$name/Anaphora.exe" "-H windowsgui -linkmode external -extldflags '$work/resources.o'"
	# A window program has no console to print to. Windows ignores case in file
	# names, so the console program needs a folder of its own to keep its name.
	CGO_ENABLED=0 build "$work/$name/console/anaphora.exe"
	papers "$work/$name"
	rm -f "$dist/$name.zip"
	cd "$work" && zip -qrX "$dist/$name.zip" "$name"
)

package_cli() (
	local name=anaphora-cli-$version-$system-$arch
	export CGO_ENABLED=0
	build "$work/$name/anaphora"
	papers "$work/$name"
	archive "$name"
)

package_macos() (
	local app=$work/Anaphora.app cpu
	$need build
	export CGO_ENABLED=1 MACOSX_DEPLOYMENT_TARGET=12.0
	for cpu in amd64 arm64; do GOARCH=$cpu build "$work/anaphora-$cpu"; done
	mkdir -p "$app/Contents/MacOS"
	lipo -create -output "$app/Contents/MacOS/anaphora" "$work"/anaphora-{amd64,arm64}
	fill packaging/macos/Info.plist >"$app/Contents/Info.plist"
	papers "$app/Contents/Resources"
	sips -s format icns "$(detail Icon)" --out "$app/Contents/Resources/anaphora.icns" >/dev/null
	codesign --force --sign - "$app" # Apple silicon runs nothing unsigned
	ditto -c -k --keepParent "$app" "$dist/anaphora-$version-macos.zip"
)

if [ $# = 0 ]; then
	case $system in
	linux) set -- linux windows cli ;;
	darwin) set -- macos cli ;;
	*) set -- cli ;;
	esac
fi
for kind; do
	case $system:$kind in
	linux:linux | linux:windows | darwin:macos | *:cli) ;;
	*)
		echo "package.sh: cannot build '$kind' here: Linux builds linux, windows and cli; macOS builds macos and cli" >&2
		exit 2
		;;
	esac
done

mkdir -p "$dist"
for kind; do
	echo "Packaging $kind"
	"package_$kind"
done
cd "$dist"
if command -v sha256sum >/dev/null; then sha256sum anaphora*; else shasum -a 256 anaphora*; fi >SHA256SUMS
ls -lh
