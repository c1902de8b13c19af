# shellcheck shell=bash disable=SC2154,SC2016
# The portable archive: the program, and every library that it loads except those of glibc.

name=huffviz-$version-linux-$(uname -m)
folder=$root/build-linux/$name
plugins=(platforms/libq{xcb,wayland-generic,offscreen}.so
    platforminputcontexts/lib{compose,ibus}platforminputcontextplugin.so
    wayland-shell-integration/libxdg-shell.so wayland-decoration-client/libbradient.so
    wayland-graphics-integration-client/libqt-plugin-wayland-egl.so) # Without it, no title bar.

configure linux -DHUFFVIZ_FONTS="$(font_files)"
build linux

new_folder "$folder" "$root/resources/linux/README.txt"
install -s "$root/build-linux/huffviz" "$folder/huffviz"
install -D -m 644 "$root/resources/linux/huffviz-fonts.conf" -t "$folder/lib"
printf '[Paths]\nPlugins = lib/plugins\n' >"$folder/qt.conf"

copied=()
for plugin in "${plugins[@]}"; do
    copied+=("$(qtpaths6 --plugin-dir)/$plugin")
    install -D -m 644 "${copied[-1]}" "$folder/lib/plugins/$plugin"
done
glibc=$(dpkg-query -L libc6 | xargs -n 1 basename)
for library in $(ldd "$folder/huffviz" "${copied[@]}" | awk '$2 == "=>" { print $3 }' | sort -u); do
    if ! grep -qxF "${library##*/}" <<<"$glibc"; then
        install -m 644 "$library" "$folder/lib"
        copied+=("$library")
    fi
done

# Of these the system's copies are used, and ours only where it has none. Its graphics driver needs
# its own versions, and Qt draws a title bar under Wayland only if that driver loads. Also, our
# libstdc++ and libexpat need a newer glibc than the rest.
mkdir "$folder/lib/spare"
mv "$folder"/lib/lib{EGL,GL,OpenGL,X,xcb,wayland,stdc++,gcc_s,expat,ffi,z,lzma,bsd,md.}* "$folder/lib/spare"
search_path() { echo "$1:/usr/lib/$(uname -m)-linux-gnu:/usr/lib64:/usr/lib:$1/spare"; }
patchelf --set-rpath "$(search_path '$ORIGIN/lib')" "$folder/huffviz"
patchelf --set-rpath "$(search_path '$ORIGIN')" "$folder"/lib/*.so*
patchelf --set-rpath "$(search_path '$ORIGIN/..')" "$folder"/lib/spare/*
patchelf --set-rpath "$(search_path '$ORIGIN/../..')" "$folder"/lib/plugins/*/*.so

newest_glibc=$(objdump -p "$folder/huffviz" "$folder"/lib/*.so* "$folder"/lib/plugins/*/*.so |
    grep -o ' GLIBC_[0-9.]\+' | sort -V | tail -1)
sed -i "s/@GLIBC@/${newest_glibc#*_}/" "$folder/README.txt"

# dpkg knows a file under /lib or under /usr/lib, so it is asked for the end of the path.
mapfile -t owners < <(printf '*%s\n' "${copied[@]#/usr}" | xargs dpkg-query -S | cut -d: -f1 | sort -u)
write_notices "$folder/NOTICES.txt" "${owners[@]}"

tar -C "$root/build-linux" --owner=0 --group=0 -czf "$dist/$name.tar.gz" "$name"
echo "$dist/$name.tar.gz"
