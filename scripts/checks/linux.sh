# shellcheck shell=bash disable=SC2154,SC2218,SC2317
# The portable archive, in a root that holds only glibc and the keyboard layouts, under X11 and then
# under Wayland.

archive=$("$root/scripts/package" linux)
mkdir -p "root/opt/my programs" home
mkdir -m 700 run
tar -C "root/opt/my programs" --strip-components 1 -xzf "$archive"
need_notices "root/opt/my programs/NOTICES.txt"
dpkg-query -L libc6 xkb-data libx11-data | grep -e '\.so' -e /X11/ |
    xargs cp -P --parents -t root 2>/dev/null || true
[[ -e root/lib64/ld-linux-x86-64.so.2 || -e root/lib/ld-linux-aarch64.so.1 ]] || fail "glibc was not copied."

# /tmp is shared, for the display's socket and for the files that the tests hand over. The
# tests also name samples in tests/support, so that folder is shared too.
cat >huffviz <<END
#!/bin/sh
exec bwrap --bind "$work/root" / --proc /proc --dev /dev --bind /tmp /tmp --bind "${TMPDIR:-/tmp}" "${TMPDIR:-/tmp}" \\
    --ro-bind "$root/tests/support" "$root/tests/support" \\
    --die-with-parent --setenv HOME "$work/home" --setenv XDG_RUNTIME_DIR "$work/run" \\
    --setenv LANG C.UTF-8 --unsetenv XDG_CONFIG_HOME --unsetenv XDG_DATA_HOME --unsetenv XDG_CACHE_HOME \\
    "/opt/my programs/huffviz" "\$@"
END
chmod +x huffviz
huffviz() { "$work/huffviz" "$@"; }

try_fonts
try_commands "$work/huffviz"
try_window linux-x11

# Weston runs as a window that fills the X11 display, and passes the keys on to its own windows.
rm -rf home/.config
printf '[input-method]\npath=\n' >weston.ini # No keyboard on the screen.
XDG_RUNTIME_DIR=$work/run weston --backend=x11-backend.so --use-pixman --fullscreen --config="$work/weston.ini" \
    --width=1440 --height=900 --socket=wayland >weston.log 2>&1 &
started+=($!)
await "Weston" test -S run/wayland
await "its window" xdotool search --onlyvisible --class Weston windowactivate --sync

# With no DISPLAY it cannot fall back to X11. Its log of Wayland's messages has the windows' titles.
huffviz() {
    env -u DISPLAY WAYLAND_DISPLAY=wayland WAYLAND_DEBUG=client "$work/huffviz" "$@" 2>"$work/wayland.log"
}
has_window() { sed -n 's/.*set_title("\(.*\)")$/\1/p' wayland.log | grep -e "$1"; }
await_window() {
    await "the window \"$1\"" has_window "$1"
    sleep 2
}
try_window linux-wayland
