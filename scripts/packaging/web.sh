# shellcheck shell=bash disable=SC2154
# The folder of static files for a web server.
# shellcheck source=scripts/packaging/web-libraries.sh
source "$root/scripts/packaging/web-libraries.sh"

folder=$dist/huffviz-$version-web
largest_start=12000000
# Qt brings DejaVu Sans. The page fetches these, and emoji and CJK, when a text needs them.
scripts=(Bengali Devanagari Ethiopic Gujarati Gurmukhi Kannada Khmer Malayalam Myanmar Oriya Sinhala
    Tamil Telugu Thai)

font_named() {
    dpkg-query -L "${font_packages[@]}" | grep -E "/$1\.(otf|ttf|ttc)$"
}

# pack FILE NAME: stores it as gzip, and prints its entry for contents.js. The hash in its name keeps
# a browser from mixing two versions. With the ending .gz, some servers would unpack it on the way.
pack() {
    local name
    name=$2-$(sha256sum <"$1" | cut -c 1-10).bin
    gzip -9 -n <"$1" >"$folder/$name"
    echo "{ name: \"$name\", size: $(stat -c %s "$folder/$name") }"
}

write_contents() {
    local script
    mkdir "$folder/fonts"
    echo "const contents = {"
    echo "  program: $(pack "$root/build-web/huffviz.wasm" huffviz),"
    echo "  fonts: {"
    echo "    Emoji: $(pack "$(font_named NotoColorEmoji)" fonts/emoji),"
    echo "    CJK: $(pack "$(font_named wqy-microhei)" fonts/cjk),"
    for script in "${scripts[@]}"; do
        echo "    $script: $(pack "$(font_named "NotoSans$script-Regular")" "fonts/${script,}"),"
    done
    echo "  },"
    echo "};"
}

write_web_notices() {
    local file
    write_notices "$1" libicu-dev libuchardet-dev libgif-dev zlib1g-dev
    for file in "$libraries/prefix/qt-copyright" "$emscripten/LICENSE" \
        "$emscripten"/system/lib/{libc/musl/COPYRIGHT,libcxx/LICENSE.TXT} \
        /usr/share/common-licenses/{GPL-3,LGPL-3}; do
        case $file in
        */qt-copyright) printf '\n\n======== qt6-base of Debian 13 ========\n\n' ;;
        *) printf '\n\n======== %s ========\n\n' "${file/#"$emscripten"/emscripten}" ;;
        esac
        cat "$file"
    done >>"$1"
}

need_web_libraries
font_packages+=(fonts-wqy-microhei fonts-noto-core)
configure web -DHUFFVIZ_FONTS="$(font_named '(Inter-(Regular|SemiBold|Bold)|JetBrainsMono-(Regular|Bold))' |
    paste -sd ';')"
build web

new_folder "$folder" "$root/resources/web/README.txt"
cp "$root"/resources/web/{page.css,bridge.js,start.js} "$root/resources/icons/huffviz.svg" \
    "$root/build-web/huffviz.js" "$folder"
write_contents >"$folder/contents.js"
stamp=$(cat "$folder"/*.{css,js} | sha256sum | cut -c 1-10)
sed "s/@STAMP@/$stamp/" "$root/resources/web/index.html" >"$folder/index.html"
write_web_notices "$folder/NOTICES.txt"

(($(cat "$folder"/*.{html,css,js,svg,bin} | wc -c) <= largest_start)) ||
    fail "The page has grown past 12 MB before its first picture."
echo "$folder"
