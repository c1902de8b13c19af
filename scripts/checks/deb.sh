# shellcheck shell=bash disable=SC2154
# A clone of the last commit, installed in a temporary prefix; then its Debian package, which is
# installed on this system and removed again.

if dpkg-query -W -f '${db:Status-Status}' huffviz 2>/dev/null | grep -qx installed; then
    fail "huffviz is installed already, and this check would remove it."
fi
uninstall() { as_root dpkg -r huffviz >/dev/null 2>&1 || true; }

git clone -q "file://$root" clone
mv "$(clone/scripts/package)" huffviz.deb
cmake --install clone/build --prefix prefix >/dev/null
rm -rf clone
echo "The package depends on $(dpkg-deb -f huffviz.deb Depends)"
as_root apt-get install -y -qq --no-install-recommends ./huffviz.deb >/dev/null

huffviz() { XDG_CONFIG_HOME=$work XDG_DATA_HOME=$work "$prefix/bin/huffviz" "$@"; }
for prefix in "$work/prefix" /usr; do
    huffviz codes "$prefix/share/huffviz/lecture.huffviz" >/dev/null
    desktop-file-validate "$prefix/share/applications/org.huffviz.huffviz.desktop"
    try_window "deb-${prefix##*/}"
done
try_commands /usr/bin/huffviz
