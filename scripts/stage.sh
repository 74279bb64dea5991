#!/usr/bin/env bash
# Usage: stage.sh PROGRAM DIR
# Lays out in DIR all that a Linux desktop gets, with the script that installs
# it. The archive, the .deb and "make install" all start from this tree.
set -euo pipefail
umask 022
cd "$(dirname "$0")/.."
. scripts/common.sh
program=$1 dir=$2

rm -rf "${dir:?}/bin" "$dir/share"
mkdir -p "$dir"/bin "$dir"/share/{applications,icons/hicolor/{256x256,scalable}/apps} \
	"$dir"/share/{bash-completion/completions,zsh/site-functions,fish/vendor_completions.d}

cp "$program" "$dir/bin/anaphora"
cp packaging/linux/install.sh "$dir"
fill packaging/linux/anaphora.desktop >"$dir/share/applications/$app_id.desktop"
cp "$(detail Icon)" "$dir/share/icons/hicolor/256x256/apps/$app_id.png"
cp assets/icon/anaphora.svg "$dir/share/icons/hicolor/scalable/apps/$app_id.svg"
"$program" completion bash >"$dir/share/bash-completion/completions/anaphora"
"$program" completion zsh >"$dir/share/zsh/site-functions/_anaphora"
"$program" completion fish >"$dir/share/fish/vendor_completions.d/anaphora.fish"
CGO_ENABLED=1 papers "$dir/share/doc/anaphora"
chmod -R u=rwX,go=rX "$dir"
