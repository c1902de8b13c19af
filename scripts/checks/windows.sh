# shellcheck shell=bash disable=SC2154,SC2317
# The zip and the installer under Wine, in a new prefix that has none of our fonts.
# shellcheck source=scripts/packaging/windows-libraries.sh
source "$root/scripts/packaging/windows-libraries.sh"

files=$("$root/scripts/package" windows)
zip=$(grep '\.zip$' <<<"$files")
installer=$(grep '\.exe$' <<<"$files")
once build_rapidcheck

# Wine shows the fonts of this system, so it gets a list of its own. With none at all it goes wild.
cat >fonts.conf <<END
<fontconfig>
  <dir>$(dirname "$(fc-match -f '%{file}' 'Liberation Sans')")</dir>
  <cachedir>$work/font-cache</cachedir>
</fontconfig>
END
export WINEPREFIX=$work/wine WINEDEBUG=-all LC_ALL=C.UTF-8 FONTCONFIG_FILE=$work/fonts.conf
export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=" # No downloads, and no menus here.
uninstall() { wineserver --kill || true; }
mkdir wine
wineserver --persistent
wine winecfg -v win10 2>/dev/null
echo "Running under $(wine --version 2>/dev/null)."
native_path() { winepath --windows "$1"; }

unzip -q "$zip"
mv huffviz-*-windows "my prögrams"
portable="$work/my prögrams"
need_notices "$portable/NOTICES.txt"
describe() { x86_64-w64-mingw32-objdump -p "$1"; }
[[ $(describe "$portable/huffviz.exe") == *"(Windows GUI)"* ]] || fail "huffviz.exe would open a console."
[[ $(describe "$portable/huffviz.com") == *"(Windows CUI)"* ]] || fail "huffviz.com would get no console."

printf '#!/bin/sh\nexec wine "%s/huffviz.com" "$@"\n' "$portable" >commands
chmod +x commands
huffviz() { "$work/commands" "$@"; }
try_fonts
HUFFVIZ_EMULATED=yes try_commands "$work/commands"

echo "Running the tests of the core."
configure windows -DHUFFVIZ_TESTS=ON
build windows
ctest --test-dir "$root/build-windows" --output-on-failure --no-tests=error -j 2

huffviz() { wine "$portable/huffviz.exe" "$@"; }
try_window windows-zip

echo "Installing."
user=$WINEPREFIX/drive_c/users/$(id -un)
installed=$user/AppData/Local/Programs/huffviz
shortcut="$user/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/huffviz.lnk"
has_key() { wine reg query "HKCU\\Software\\$1" >/dev/null 2>&1; }
keys=('Classes\.huffviz' 'Classes\huffviz.lesson' 'Microsoft\Windows\CurrentVersion\Uninstall\huffviz')
wine "$installer" /S
for key in "${keys[@]}"; do
    has_key "$key" || fail "The installer has not written $key."
done

# Windows looks for file types among the user's keys too. Wine 8 looks only among the machine's.
for key in "${keys[@]:0:2}"; do
    wine reg copy "HKCU\\Software\\$key" "HKLM\\Software\\$key" /s /f >/dev/null
done

# As a user does it: from the Start menu, and by a double click on a lesson.
huffviz() { wine start /wait "${1:-$(native_path "$shortcut")}"; }
try_window windows-installed

cp windows-installed.huffviz "$installed/mine.huffviz"
wine "$installed/uninstall.exe" /S
lacks_key() { ! has_key "$1"; }
await "the uninstaller" lacks_key "${keys[-1]}"
for key in "${keys[@]}"; do
    lacks_key "$key" || fail "The uninstaller has left $key."
done
[[ ! -e $shortcut && $(ls "$installed") == mine.huffviz ]] ||
    fail "The uninstaller must remove its own files, and no others. Left: $(ls "$installed")"
