# shellcheck shell=bash disable=SC2154
# Serves a copy of the web package on loopback, and drives it in headless Chromium.

cp -r "$("$root/scripts/package" web)" "$work/site"
need_node_tools
node "$root/tests/web/check.js" "$work/site" "$dist/checks" || fail "See $dist/checks/web-failure.png."

for name in qt6-base emscripten/LICENSE icu uchardet giflib zlib fonts-inter fonts-jetbrains-mono \
    fonts-noto fonts-noto-color-emoji fonts-wqy-microhei fonts-dejavu /usr/share/common-licenses/GPL-3; do
    grep -qF "======== $name " "$work/site/NOTICES.txt" || fail "NOTICES.txt lacks the notice of $name."
done
