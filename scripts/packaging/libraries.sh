# shellcheck shell=bash disable=SC2154
# Cross-compiles libraries from Debian's sources, into the cache. A library is built again only when
# its recipe or its version has changed. The caller sets $libraries, the folder in which to work, and
# $toolchain, CMake's description of the other system.

# apt_source RELEASE ARGUMENTS...: apt-get source, with lists of its own, so that it needs no root.
apt_source() {
    local release=$1 state=$libraries/apt/$1 mirror
    shift
    local apt=(apt-get -qq -o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/none"
        -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)")
    need_apt_lists
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    [[ -n $mirror ]] || fail "The libraries of this package are built from Debian's sources, so this needs Debian."
    mkdir -p "$state/lists/partial" "$state/none"
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $release main" \
        >"$state/sources.list"
    "${apt[@]}" update
    "${apt[@]}" source --download-only "$@"
}

# fetch NAME [RELEASE]: unpacks a source package into $libraries/src/NAME. By default it is that of
# this system's release.
fetch() {
    [[ ! -d $libraries/src/$1 ]] || return 0
    local download=$libraries/download
    rm -rf "$download" && mkdir -p "$download" "$libraries/src"
    (cd "$download" && apt_source "${2:-$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)}" "$1")
    dpkg-source -q --no-check -x "$download"/*.dsc "$download/source"
    mv "$download/source" "$libraries/src/$1"
    rm -r "$download"
}

# cross_compile NAME SOURCE CMAKE_ARGUMENTS...: installs into $libraries/prefix.
cross_compile() {
    local name=$1 source=$2
    shift 2
    # -O1 takes far less time to compile, and Qt's inner loops are written in SIMD by hand anyway.
    cmake -S "$source" -B "$libraries/build/$name" -G Ninja --log-level=ERROR --toolchain "$toolchain" \
        -DCMAKE_INSTALL_PREFIX="$libraries/prefix" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O1 -DNDEBUG" "$@"
    cmake --build "$libraries/build/$name"
    cmake --install "$libraries/build/$name" >/dev/null
}

# once FUNCTION INPUT...: runs it, unless it has run with the same text and the same inputs.
once() {
    local stamp=$libraries/done/$1 recipe
    recipe=$({ declare -f "$1" cross_compile && cat "$toolchain" && echo "$@"; } | sha256sum)
    [[ $(cat "$stamp" 2>/dev/null) != "$recipe" ]] || return 0
    "$1" >&2 </dev/null
    # The objects and sources take gigabytes, and only what was installed is needed again.
    rm -rf "$libraries/build" "$libraries/src"
    mkdir -p "$libraries/done"
    echo "$recipe" >"$stamp"
}

# What the small libraries are made from, as inputs for `once`.
small_libraries_recipe() {
    header_packages | xargs dpkg-query -W libicu-dev libuchardet-dev libgif-dev
    cat "$root/scripts/packaging/libraries/CMakeLists.txt"
}

# The parts of Qt that no package needs.
# shellcheck disable=SC2034,SC2191
unused_in_qt=(-DFEATURE_{pkg_config,network,sql,xml,dbus,printsupport,vulkan,icu}=OFF
    -DFEATURE_{system_zlib,jpeg,gif,textodfwriter,textmarkdownreader,textmarkdownwriter}=OFF
    -DFEATURE_{mdiarea,wizard,lcdnumber,fontdialog,colordialog,dial,undoview,columnview}=OFF
    -DFEATURE_{splashscreen,tuiotouch}=OFF)
