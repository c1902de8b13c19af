# shellcheck shell=bash disable=SC2154
# The portable zip and the installer. huffviz.exe holds all its libraries and fonts, so it runs even
# when it is double-clicked inside the zip.
# shellcheck source=scripts/packaging/windows-libraries.sh
source "$root/scripts/packaging/windows-libraries.sh"

name=huffviz-$version-windows
folder=$root/build-windows/$name
icon=$root/build-windows/icon/huffviz.ico
banner=$root/build-windows/icon/banner.bmp
largest_zip=25000000

make_pictures() {
    local size
    mkdir -p "${icon%/*}"
    for size in 16 24 32 48 64 96 256; do
        rsvg-convert -w "$size" -h "$size" "$root/resources/icons/huffviz.svg" >"${icon%/*}/$size.png"
    done
    (cd "${icon%/*}" && icotool --create -o "$icon" {16,24,32,48,64}.png --raw 256.png)
    convert -size 164x314 'xc:#E5ECFF' "${icon%/*}/96.png" -gravity north -geometry +0+40 -composite \
        -alpha off "BMP3:$banner"
}

need_windows_libraries
[[ $banner -nt $root/resources/icons/huffviz.svg ]] || make_pictures
configure windows -DHUFFVIZ_FONTS="$(font_files)" -DHUFFVIZ_WINDOWS_ICON="$icon" -DHUFFVIZ_TESTS=OFF
build windows

new_folder "$folder" "$root/resources/windows/README.txt"
cp "$root"/build-windows/huffviz.{exe,com} "$folder"
write_notices "$folder/NOTICES.txt" qt6-base-dev libicu-dev libuchardet-dev libgif-dev \
    libz-mingw-w64-dev nsis-common mingw-w64-x86-64-dev g++-mingw-w64-x86-64-posix g++-12

rm -f "$dist/$name.zip"
(cd "$root/build-windows" && zip -q -r "$dist/$name.zip" "$name")
advzip -q -z -2 "$dist/$name.zip" # The same format, and 3% smaller than zip's best.
(($(stat -c %s "$dist/$name.zip") < largest_zip)) ||
    fail "The zip has grown past 25 MB, which is too much for an e-mail."
makensis -V2 -WX -DVERSION="$version" -DFOLDER="$folder" -DICON="$icon" -DBANNER="$banner" \
    -DOUTPUT="$dist/$name-setup.exe" "$root/resources/windows/installer.nsi" >&2
printf '%s\n' "$dist/$name.zip" "$dist/$name-setup.exe"
