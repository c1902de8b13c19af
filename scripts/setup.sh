# shellcheck shell=bash
# What the other scripts share: installing packages and building. All chatter goes to standard
# error, and standard input is left for the program.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

packages_in() {
    local group
    for group in "$@"; do
        awk -v group="$group" '$1 == group { for (i = 2; i <= NF; i++) print $i }' \
            "$root/scripts/packages.txt"
    done
}

on_debian_12() {
    grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release
}

name_packages() {
    echo "huffviz needs these packages, or your system's equivalents (the names are Debian 12's):"
    printf '%s ' "$@" | fold -s -w 90 | sed 's/^/    /'
    echo
} >&2

# Installs what is missing of the named groups. Other systems are told what a failed build needs.
need_packages() {
    local package missing=() as_root=()
    mapfile -t needed < <(packages_in "$@")
    on_debian_12 || return 0

    local installed
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "${needed[@]}" 2>/dev/null || true)
    for package in "${needed[@]}"; do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            exit 2
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    # One unreachable third-party source fails the update, though ours may be there.
    "${as_root[@]}" apt-get update -qq >&2 </dev/null || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null || {
        name_packages "${missing[@]}"
        exit 2
    }
}

configure() {
    local log
    log=$(cd "$root" && cmake --preset "$1" 2>&1 </dev/null) || {
        echo "$log" >&2
        name_packages "${needed[@]}"
        exit 2
    }
}

# Ninja's "no work to do" would stand before the output of every command.
build() {
    (cd "$root" && cmake --build --preset "$1" </dev/null) |
        { grep --line-buffered -vE '^(ninja: no work to do\.)?$' || true; } >&2 || exit 2
}
