# Sourced by the scripts that drive the real window: a virtual 1366×768 screen and a throwaway settings folder.

scratch=$(mktemp -d)
export FATIGA_HOME=$scratch/home
unset WAYLAND_DISPLAY
trap 'kill $(jobs -p) 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

# Repeats a command until it succeeds, for up to a minute.
eventually() {
    for _ in $(seq 120); do
        "$@" && return
        sleep 0.5
    done
    echo "gave up waiting for: $*" >&2
    return 1
}

Xvfb -displayfd 3 -screen 0 1366x768x24 -nolisten tcp -noreset 3>"$scratch/display" 2>/dev/null &
eventually test -s "$scratch/display"
export DISPLAY=:$(cat "$scratch/display")

has_window() { window=$(xdotool search --onlyvisible --name "$1" | head -n 1) && [ -n "$window" ]; }

# Starts the program with these arguments, and sets $program to its process id.
open_window() {
    "$@" &
    program=$!
    eventually has_window Fatiga
    xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 400 2
    sleep 1.5
}

keys() { for key in "$@"; do xdotool key "$key"; sleep 0.5; done; }
click() { xdotool mousemove "$1" "$2" sleep 0.3 click 1 sleep 0.6; }
