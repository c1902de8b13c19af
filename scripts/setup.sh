# shellcheck shell=bash
# What the other scripts share: installing packages and building. All chatter goes to standard
# error, and standard input is left for the program. It must run on the bash 3 of macOS.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034
cache=${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/huffviz

# The conda environment that is active, if it has a Qt.
conda_qt=
[[ ! -d ${CONDA_PREFIX:-/nowhere}/lib/cmake/Qt6 ]] || conda_qt=$CONDA_PREFIX

fail() {
    echo "$*" >&2
    exit 2
}

packages_in() {
    local group
    for group in "$@"; do
        awk -v group="$group" '$1 == group { for (i = 2; i <= NF; i++) print $i }' \
            "$root/scripts/packages.txt"
    done
}

name_needs() {
    cat <<'END'

huffviz needs a C++20 compiler, CMake 3.25, Ninja, Qt 6.4 (or newer versions), and the libraries
ICU, uchardet, Boost, nlohmann/json, CLI11, giflib and zlib. On any system, conda-forge has them all:
    conda env create -f environment.yml && conda activate huffviz
Or install your system's equivalents of these Debian packages:
END
    printf '%s ' "${needed[@]}" | fold -s -w 90 | sed 's/^/    /'
    echo
} >&2

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail "There is no sudo here. As root, run: apt-get update && apt-get install ${missing[*]}"
    fi
}

# The version that apt would install, or nothing.
candidate_of() {
    LC_ALL=C apt-cache policy "$1" 2>/dev/null | awk '$1 == "Candidate:" && $2 != "(none)" { print $2 }'
}

update_apt_once() {
    # One unreachable third-party source fails the update, though ours may be there.
    [[ -n ${is_apt_updated:-} ]] || as_root apt-get update -qq >&2 </dev/null || true
    is_apt_updated=yes
}

need_apt_lists() {
    [[ -n $(apt-get indextargets 'Identifier: Packages') ]] || update_apt_once
}

# Installs what is missing of the named groups, where apt has a Qt that is new enough. Elsewhere the
# build is tried as it is, and a failure names what is needed.
need_packages() {
    local package installed qt offered=()
    needed=() missing=()
    for package in $(packages_in "$@"); do
        needed+=("$package")
    done
    if [[ -n $conda_qt ]] || ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        return 0
    fi

    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "${needed[@]}" 2>/dev/null || true)
    for package in "${needed[@]}"; do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    need_apt_lists
    qt=$(candidate_of qt6-base-dev)
    if ! dpkg --compare-versions "${qt:-0}" ge 6.4; then
        echo "This system's apt offers ${qt:+Qt }${qt:-no Qt 6}, and huffviz needs Qt 6.4 or newer." >&2
        return 0
    fi
    for package in "${missing[@]}"; do
        if [[ -n $(candidate_of "$package") ]]; then
            offered+=("$package")
        else
            echo "This system has no package $package. Going on without it." >&2
        fi
    done
    ((${#offered[@]} > 0)) || return 0

    echo "Installing ${offered[*]}" >&2
    update_apt_once
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${offered[@]}" >&2 </dev/null || {
        name_needs
        exit 2
    }
}

# Installs the packages of tests/web/package.json.
need_node_tools() {
    local tools=$root/tests/web
    # Another Node.js than Debian's has an npm of its own, which Debian's would remove.
    command -v npm >/dev/null || need_packages node
    [[ $tools/node_modules/.package-lock.json -nt $tools/package-lock.json ]] ||
        (cd "$tools" && npm ci --silent --ignore-scripts >&2 </dev/null)
    PATH=$tools/node_modules/.bin:$PATH
}

# Removes a build folder that was made for another Qt: CMake would go on using that one.
forget_other_qt() {
    local qt
    qt=$(sed -n 's/^Qt6_DIR:PATH=//p' "$root/$1/CMakeCache.txt" 2>/dev/null || true)
    if [[ -n $qt && ($qt != "$conda_qt"/* || (-z $conda_qt && -d ${qt%/lib/*}/conda-meta)) ]]; then
        rm -rf "${root:?}/$1"
    fi
}

configure() {
    local log
    log=$(cd "$root" && cmake --preset "$@" 2>&1 </dev/null) || {
        echo "$log" >&2
        name_needs
        exit 2
    }
}

# Ninja's report that it has nothing to do would stand before the output of every command.
build() {
    (cd "$root" && cmake --build --preset "$@" </dev/null) |
        { grep --line-buffered -vE '^(ninja: no work to do\.|.* Re-checking globbed .*)?$' || true; } >&2 || exit 2
}
