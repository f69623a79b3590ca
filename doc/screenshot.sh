#!/bin/sh
# Photographs the dashboard in kitty, on a display of its own.
# usage: screenshot.sh MATCHTOP OUT.png
# Needs kitty, libgl1-mesa-dri, xvfb, xauth, xdotool, imagemagick and fonts-dejavu-core.
set -eu

if [ -z "${ON_OWN_DISPLAY-}" ]; then
    [ $# -eq 2 ] || { echo "usage: $0 MATCHTOP OUT.png" >&2 && exit 2; }
    for tool in kitty xvfb-run xdotool import; do
        command -v $tool >/dev/null || { echo "$0: $tool is missing" >&2 && exit 1; }
    done
    ON_OWN_DISPLAY=1 exec xvfb-run -a -s "-screen 0 1920x1080x24" sh "$0" "$@"
fi

scratch=$(mktemp -d)
env -u NO_COLOR XDG_CONFIG_HOME="$scratch" LC_ALL=C.UTF-8 LIBGL_ALWAYS_SOFTWARE=1 \
    kitty --config NONE -o font_family="DejaVu Sans Mono" -o font_size=12 \
    -o background="#16161e" -o window_padding_width=6 -o remember_window_size=no \
    -o initial_window_width=120c -o initial_window_height=36c \
    "$1" --at 3600:policy=patient --days 7200 --speed max 2>"$scratch/log" &
trap 'kill $! 2>/dev/null; rm -rf "$scratch"' EXIT
window=$(timeout 30 xdotool search --sync --onlyvisible --class kitty)

wait_until_still() {
    now=
    before=none
    while [ "$now" != "$before" ]; do
        sleep 3
        before=$now
        now=$(import -window "$window" rgb:- | cksum)
    done
}

wait_until_still
# Any key puts the row of keys back in place of the message that it has paused.
xdotool windowfocus --sync "$window" key Escape
wait_until_still
import -window "$window" -strip "png24:$scratch/shot.png"
mv "$scratch/shot.png" "$2"
