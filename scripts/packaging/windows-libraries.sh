# shellcheck shell=bash disable=SC2034,SC2154
# The libraries for Windows.
# shellcheck source=scripts/packaging/libraries.sh
source "$root/scripts/packaging/libraries.sh"

libraries=$cache/windows
toolchain=$root/scripts/packaging/mingw.cmake
export HUFFVIZ_WINDOWS_PREFIX=$libraries/prefix

build_qt() {
    echo "Building Qt for Windows. That takes about 20 minutes, the first time only."
    fetch qt6-base
    cross_compile qt6-base "$libraries/src/qt6-base" -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON \
        -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DBUILD_SHARED_LIBS=OFF -DINPUT_opengl=no \
        -DFEATURE_tabletevent=OFF "${unused_in_qt[@]}"
}

build_small_libraries() {
    fetch icu
    fetch uchardet
    fetch giflib
    cross_compile small "$root/scripts/packaging/libraries" -DSOURCES="$libraries/src"
}

# Only the tests need it. Its source comes from Debian 13, whose upstream archive builds as it is.
build_rapidcheck() {
    mkdir -p "$libraries/src/rapidcheck"
    (cd "$libraries/src/rapidcheck" && apt_source trixie --tar-only rapidcheck && tar xf ./*.orig.tar.*)
    cross_compile rapidcheck "$libraries/src/rapidcheck" -DCMAKE_CXX_FLAGS_RELEASE=-O0
}

need_windows_libraries() {
    once build_qt "$(dpkg-query -W qt6-base-dev)" "${unused_in_qt[@]}"
    once build_small_libraries "$(small_libraries_recipe)"
}
