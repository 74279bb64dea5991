#!/usr/bin/env bash
# Redraws docs/pictures from bin/anaphora and the built-in sample, on a display of its own.
set -euo pipefail
cd "$(dirname "$0")/.."
program=$PWD/bin/anaphora pictures=$PWD/docs/pictures
home=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null; wait; rm -rf "$home"' EXIT
mkdir -p "$pictures" "$home/.config/fyne/org.anaphora.Anaphora"
cp assets/sample/clock.*.xml "$home"
export HOME=$home FYNE_SCALE=1
unset XDG_CONFIG_HOME XDG_CACHE_HOME
echo '{"annotator.asked": true, "window.size": [1200, 680]}' >"$home/.config/fyne/org.anaphora.Anaphora/preferences.json"
cd "$home"
"$program" export clock.en.xml --format text --include-suggested -o story

Xvfb -displayfd 3 -nolisten tcp -screen 0 1366x768x24 3>display 2>/dev/null &
until [ -s display ]; do sleep 0.2; done
DISPLAY=:$(<display)
export DISPLAY
openbox >/dev/null 2>&1 &
sleep 1
xdotool mousemove 0 0

start() {
	"$program" "$@" &
	window=$(xdotool search --sync --onlyvisible --pid $! | tail -n 1)
	sleep 3
}
press() { xdotool key --delay 150 "$@"; }
shoot() {
	sleep 2
	import -window "$window" -strip -dither None -colors 255 "PNG8:$pictures/$1.png"
}

start story.en.txt story.bg.txt
shoot import
press Escape alt+F4
wait $!

start clock.en.xml
press Tab
shoot text
press ctrl+3 Down Down Down Down ctrl+m
shoot sentences
press ctrl+m ctrl+4 ctrl+Home Next Next
shoot clauses
press ctrl+6 ctrl+Home Down Down Down Down Down
shoot words
press ctrl+1 ctrl+f
xdotool type --delay 100 'marker:*'
shoot search
press ctrl+w ctrl+i
shoot statistics
