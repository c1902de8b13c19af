# shellcheck shell=bash disable=SC2154
# Cross-compiles the libraries for Windows from Debian's sources, into the cache. A library is built
# again only when its recipe or its version has changed.

windows=$cache/windows
export HUFFVIZ_WINDOWS_PREFIX=$windows/prefix

# apt_source RELEASE ARGUMENTS...: apt-get source, with lists of its own, so that it needs no root.
apt_source() {
    local release=$1 state=$windows/apt/$1 mirror
    shift
    local apt=(apt-get -qq -o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/none"
        -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)")
    need_apt_lists
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    [[ -n $mirror ]] || fail "The libraries for Windows are built from Debian's sources, so this needs Debian."
    mkdir -p "$state/lists/partial" "$state/none"
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $release main" \
        >"$state/sources.list"
    "${apt[@]}" update
    "${apt[@]}" source --download-only "$@"
}

# Unpacks a source package of this system's release into $windows/src/NAME.
fetch() {
    [[ ! -d $windows/src/$1 ]] || return 0
    local download=$windows/download
    rm -rf "$download" && mkdir -p "$download" "$windows/src"
    (cd "$download" && apt_source "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" "$1")
    dpkg-source -q --no-check -x "$download"/*.dsc "$download/source"
    mv "$download/source" "$windows/src/$1"
    rm -r "$download"
}

# cross_compile NAME SOURCE CMAKE_ARGUMENTS...
cross_compile() {
    local name=$1 source=$2
    shift 2
    # -O1 takes far less time to compile, and Qt's inner loops are written in SIMD by hand anyway.
    cmake -S "$source" -B "$windows/build/$name" -G Ninja --log-level=ERROR \
        --toolchain "$root/scripts/packaging/mingw.cmake" \
        -DCMAKE_INSTALL_PREFIX="$HUFFVIZ_WINDOWS_PREFIX" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O1 -DNDEBUG" "$@"
    cmake --build "$windows/build/$name"
    cmake --install "$windows/build/$name" >/dev/null
}

build_qt() {
    echo "Building Qt for Windows. That takes about 20 minutes, the first time only."
    fetch qt6-base
    cross_compile qt6-base "$windows/src/qt6-base" -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON \
        -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DBUILD_SHARED_LIBS=OFF -DINPUT_opengl=no \
        -DFEATURE_{pkg_config,tabletevent,network,sql,xml,dbus,printsupport,vulkan,icu}=OFF \
        -DFEATURE_{system_zlib,jpeg,gif,textodfwriter,textmarkdownreader,textmarkdownwriter}=OFF \
        -DFEATURE_{mdiarea,wizard,lcdnumber,fontdialog,colordialog,dial,undoview,columnview}=OFF \
        -DFEATURE_{splashscreen,tuiotouch}=OFF
}

build_small_libraries() {
    fetch icu
    fetch uchardet
    fetch giflib
    cross_compile small "$root/scripts/packaging/libraries" -DSOURCES="$windows/src"
}

# Only the tests need it. Its source comes from Debian 13, whose upstream archive builds as it is.
build_rapidcheck() {
    mkdir -p "$windows/src/rapidcheck"
    (cd "$windows/src/rapidcheck" && apt_source trixie --tar-only rapidcheck && tar xf ./*.orig.tar.*)
    cross_compile rapidcheck "$windows/src/rapidcheck" -DCMAKE_CXX_FLAGS_RELEASE=-O0
}

# once FUNCTION INPUT...: runs it, unless it has run with the same text and the same inputs.
once() {
    local stamp=$windows/done/$1 recipe
    recipe=$({ declare -f "$1" cross_compile && cat "$root/scripts/packaging/mingw.cmake" && echo "$@"; } | sha256sum)
    [[ $(cat "$stamp" 2>/dev/null) != "$recipe" ]] || return 0
    "$1" >&2 </dev/null
    # The objects and sources take gigabytes, and only what was installed is needed again.
    rm -rf "$windows/build" "$windows/src"
    mkdir -p "$windows/done"
    echo "$recipe" >"$stamp"
}

need_windows_libraries() {
    once build_qt "$(dpkg-query -W qt6-base-dev)"
    once build_small_libraries "$(header_packages | xargs dpkg-query -W libicu-dev libuchardet-dev libgif-dev)" \
        "$(cat "$root/scripts/packaging/libraries/CMakeLists.txt")"
}
