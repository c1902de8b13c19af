# shellcheck shell=bash disable=SC2034,SC2154
# What the packages share: their names, their fonts, and the notices of what they bundle.

dist=$root/dist
version=$(sed -n 's/^project(huffviz VERSION \([0-9.]*\).*/\1/p' "$root/CMakeLists.txt")

# DejaVu Sans has the signs that the others lack, and Hebrew and Arabic.
font_packages=(fonts-inter fonts-jetbrains-mono fonts-noto-color-emoji fonts-dejavu-core)
font_names='Inter-(Regular|SemiBold|Bold)|JetBrainsMono-(Regular|Bold)|NotoColorEmoji|DejaVuSans'

need_debian() {
    [[ -z $conda_qt ]] || fail "Packages are made from the system's Qt. Leave the conda environment."
    command -v dpkg-query >/dev/null || fail "Packages are made on Debian 12, or in a container of it."
}

# As a list for CMake.
font_files() {
    dpkg-query -L "${font_packages[@]}" | grep -E "/($font_names)\.[ot]tf$" | paste -sd ';'
}

# The packages of the libraries that are only headers. They are found by their files, because a
# package such as libboost-dev only points to another.
header_packages() {
    dpkg-query -S /usr/include/{boost/version.hpp,nlohmann/json.hpp,CLI/CLI.hpp} | cut -d: -f1
}

# write_notices FILE PACKAGE...: in full, the licences of these installed Debian packages, and of the
# headers and fonts that are in every build.
write_notices() {
    local file=$1 package licence
    shift
    local -A sources=()
    for package in "$@" $(header_packages) "${font_packages[@]}"; do
        sources[$(dpkg-query -W -f '${source:Package} ${source:Version}\n' "$package" | head -1)]=${package%:*}
    done
    {
        cat "$root/resources/notices.txt"
        printf '    %s\n' "${!sources[@]}" | sort
        printf '%s\n' "${!sources[@]}" | sort | while read -r package; do
            printf '\n\n======== %s ========\n\n' "$package"
            cat "/usr/share/doc/${sources[$package]}/copyright"
        done
    } >"$file"
    # Debian's notices point to the long licences, which it keeps in one place.
    for licence in /usr/share/common-licenses/*; do
        if [[ ! -L $licence ]] && grep -qF "$licence" "$file"; then
            printf '\n\n======== %s ========\n\n' "$licence"
            cat "$licence"
        fi
    done >"$file.licences"
    cat "$file.licences" >>"$file"
    rm "$file.licences"
}

# new_folder PATH README: empty but for our licence and a page on how to start.
new_folder() {
    rm -rf "$1"
    mkdir -p "$1"
    cp "$root/LICENSE" "$1/LICENSE.txt"
    cp "$2" "$1/README.txt"
}
