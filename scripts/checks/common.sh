# shellcheck shell=bash disable=SC2154
# What is tried on every package. The check of each defines `huffviz`, which runs its program.

work=$(mktemp -d)
chmod 755 "$work"
started=()
clean_up() {
    ! declare -F uninstall >/dev/null || uninstall
    kill "${started[@]}" 2>/dev/null || true
    wait
    rm -rf "$work"
}
trap clean_up EXIT
cd "$work" || exit
mkdir -p "$dist/checks"
unset WAYLAND_DISPLAY XDG_SESSION_TYPE QT_QPA_PLATFORM
openbox >/dev/null 2>&1 &
started+=($!)

screenshot() { import -window root "$dist/checks/$1.png"; }

# await WHAT COMMAND...: tries the command until it succeeds, for a minute at most.
await() {
    local deadline=$((SECONDS + 60))
    until "${@:2}" >/dev/null 2>&1; do
        if ((SECONDS > deadline)); then
            screenshot failure
            fail "Waited in vain for $1. See $dist/checks/failure.png."
        fi
        sleep 0.2
    done
}

has_window() { xdotool search --onlyvisible --name "$1"; }

# await_window TITLE: and gives it the keys. Under Wayland X11 sees no titles, and this is replaced.
await_window() {
    await "the window \"$1\"" has_window "$1"
    xdotool search --onlyvisible --name "$1" windowactivate --sync sleep 1
}

press() { xdotool key --delay 150 "$@"; }
write() { xdotool type --delay 40 "$1"; }

# The path as the program's own system writes it.
native_path() { echo "$1"; }

save_as() {
    await_window "$1"
    press End shift+Home
    write "$(native_path "$2")"
    press Return
}

quit() {
    press ctrl+q
    await "the program to end" has_ended "$1"
    wait "$1" || fail "The window ended with exit code $?."
}
has_ended() { ! kill -0 "$1"; }

# Types a text, steps, and saves a lesson. Then opens it, steps once more, and adds that view: the
# second slide is right only if the first came back with its text and its step.
try_window() {
    local name=$1 lesson=$work/$1.huffviz text="my cat likes to sleep all day"
    huffviz &
    started+=($!)
    await_window '^huffviz$'
    write "$text"
    sleep 1
    screenshot "$name-typed"
    press Escape Home Right Right Right ctrl+s
    save_as 'Save the lesson' "$lesson"
    await "the saved lesson" test -s "$lesson"
    await_window "^$name .* huffviz$"
    quit $!

    huffviz "$(native_path "$lesson")" &
    started+=($!)
    await_window "^$name .* huffviz$"
    press Right ctrl+m ctrl+s
    await "the second slide" jq -e '.slides[1]' "$lesson"
    screenshot "$name-reopened"
    quit $!
    jq -e --arg text "$text" '[.slides[] | [.text, .step]] == [[$text, 3], [$text, 4]]' "$lesson" \
        >/dev/null || fail "The lesson is not as it was made: $(cat "$lesson")"
    echo "Typed, stepped, saved and reopened: $name"
}

# Runs the project's tests of the commands on another program than the one that they were built with.
# The test of translations is left out, because it needs the source.
try_commands() {
    echo "Running the tests of the commands."
    (cd "$root" && configure test && build test)
    HUFFVIZ_PROGRAM=$1 ctest --test-dir "$root/build" --output-on-failure --no-tests=error -j 2 \
        -L cli -E translation
}

# Where the system has no such fonts, this shows that the package has brought its own.
try_fonts() {
    huffviz export --text "a b 🌳" -o fonts.pdf
    [[ $(pdffonts fonts.pdf) == *Inter*JetBrains* || $(pdffonts fonts.pdf) == *JetBrains*Inter* ]] ||
        fail "The package does not draw with its own fonts: $(pdffonts fonts.pdf)"
    pdfimages -png fonts.pdf emoji
    [[ $(convert emoji-000.png -format '%[fx:mean.g > mean.b + 0.05]' info:) == 1 ]] ||
        fail "The emoji of a tree is not green."
}

need_notices() {
    local name
    for name in qt6-base icu uchardet giflib fonts-inter fonts-jetbrains-mono \
        fonts-noto-color-emoji /usr/share/common-licenses/LGPL-3; do
        grep -qF "======== $name " "$1" || fail "$1 lacks the notice of $name."
    done
    grep -q '^======== boost[0-9]' "$1" || fail "$1 lacks the notice of Boost."
}
