# shellcheck shell=bash disable=SC2034,SC2154
# Emscripten, and the libraries for the browser.
# shellcheck source=scripts/packaging/libraries.sh
source "$root/scripts/packaging/libraries.sh"

libraries=$cache/web
emscripten_version=3.1.58
# Exceptions that the browser itself handles are much faster than those through JavaScript.
web_flags="-O2 -DNDEBUG -fwasm-exceptions -msimd128 -mbulk-memory -mnontrapping-fptoint"

# Lays conda-forge's Emscripten out as emsdk does, which is where Qt looks for it.
install_emscripten() {
    echo "Installing Emscripten $emscripten_version from conda-forge." >&2
    rm -rf "$1"
    micromamba create -q -y -p "$1" -c conda-forge "emscripten=$emscripten_version" >&2 </dev/null
    mkdir "$1/upstream"
    ln -s "../lib/emscripten-$emscripten_version" "$1/upstream/emscripten"
    echo "EMSCRIPTEN_ROOT = emsdk_path + '/upstream/emscripten'" >"$1/.emscripten"
}

need_emscripten() {
    if [[ -z ${EMSDK:-} ]]; then
        export EMSDK=$cache/emscripten-$emscripten_version
        if [[ ! -f $EMSDK/.emscripten ]]; then
            command -v micromamba >/dev/null || fail "The web package needs Emscripten $emscripten_version. \
Either set EMSDK to the folder of an emsdk in which
that version is active, or install micromamba, with which this script fetches it from conda-forge."
            install_emscripten "$EMSDK"
        fi
    fi
    emscripten=$EMSDK/upstream/emscripten
    toolchain=$emscripten/cmake/Modules/Platform/Emscripten.cmake
    [[ -f $toolchain && -f $EMSDK/.emscripten ]] ||
        fail "EMSDK is $EMSDK, but no Emscripten is active there. In that folder, run:
    ./emsdk install $emscripten_version && ./emsdk activate $emscripten_version"
    export HUFFVIZ_WEB_PREFIX=$libraries/prefix HUFFVIZ_WEB_FLAGS=$web_flags
}

# moc and rcc must be as new as the Qt that they build.
build_qt_tools() {
    cmake -S "$libraries/src/qt6-base" -B "$libraries/tools" -G Ninja --log-level=ERROR \
        -DCMAKE_INSTALL_PREFIX="$libraries/tools" -DQT_WILL_INSTALL=OFF -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE=-O0 -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON \
        -DQT_UNITY_BUILD=ON -DINPUT_opengl=no -DFEATURE_{testlib,glib,xcb,zstd}=OFF \
        -DFEATURE_{androiddeployqt,concurrent}=OFF "${unused_in_qt[@]}"
    cmake --build "$libraries/tools" --target host_tools
}

# Debian 13's Qt 6.8, because in a browser 6.4 needs WebGL and takes no text from an input method.
build_qt() {
    echo "Building Qt for the browser. That takes about 20 minutes, the first time only."
    rm -rf "$libraries/src" "$libraries/tools" # An earlier try may have patched the source.
    fetch qt6-base trixie
    patch -s -p1 -d "$libraries/src/qt6-base" <"$root/scripts/packaging/qt-web.patch"
    build_qt_tools
    cross_compile qt6-base "$libraries/src/qt6-base" -DQT_HOST_PATH="$libraries/tools" \
        -DQT_QMAKE_TARGET_MKSPEC=wasm-emscripten -DQT_UNITY_BUILD=ON \
        -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON -DCMAKE_{C,CXX}_FLAGS_RELEASE="$web_flags" \
        -DFEATURE_{wasm_exceptions,wasm_simd128}=ON "${unused_in_qt[@]}" \
        -DFEATURE_{testlib,ico,raster_fp,trivial_auto_var_init_pattern}=OFF
    cp "$libraries/src/qt6-base/debian/copyright" "$libraries/prefix/qt-copyright"
}

build_small_libraries() {
    local name
    for name in icu uchardet giflib zlib; do
        fetch "$name"
    done
    cross_compile small "$root/scripts/packaging/libraries" -DSOURCES="$libraries/src" \
        -DCMAKE_{C,CXX}_FLAGS_RELEASE="$web_flags"
}

need_web_libraries() {
    need_emscripten
    local compiler
    compiler="$("$emscripten/emcc" -dumpversion) $web_flags"
    once build_qt "$compiler" "${unused_in_qt[@]}" "$(declare -f build_qt_tools)" \
        "$(cat "$root/scripts/packaging/qt-web.patch")"
    once build_small_libraries "$compiler" "$(small_libraries_recipe)" "$(dpkg-query -W zlib1g-dev)"
}
