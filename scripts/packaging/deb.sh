# shellcheck shell=bash disable=SC2154
# The Debian package. resources/CMakeLists.txt describes it.

forget_other_qt build
configure release
build release
rm -f "$dist"/huffviz_*.deb "$root"/build/huffviz_*.deb
(cd "$root/build" && cpack >&2)
mv "$root"/build/huffviz_*.deb "$dist"
ls "$dist"/huffviz_*.deb
