#!/usr/bin/env bash
# Makes an archive that runs from any folder without root. It has its own Qt, Graphviz and fonts, and needs of the
# system only a C library that is no older than the one it was built with. Debian only, for the places of those files.
#   usage: archive.sh BUILD-FOLDER OUTPUT-FOLDER
set -euo pipefail
build=$(readlink -f "$1")
name=lambent-$("$build/bin/lambent-cli" --version | cut -d' ' -f2)-linux-$(uname -m)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
root=$stage/$name
system=/usr/lib/$(c++ -print-multiarch)

cmake --install "$build" --component programs --prefix "$root" --strip >/dev/null
mkdir -p "$root"/{libexec,lib/platforms,lib/graphviz,share/fonts,share/doc/bundled}
mv "$root"/bin/* "$root"/libexec

# Copies files, and the licence of the package that each comes from.
bundled=()
bundle() {
    cp -L "${@:2}" "$root/$1"
    bundled+=("${@:2}")
}
bundle lib/platforms "$system"/qt6/plugins/platforms/libq{xcb,offscreen}.so
bundle lib "$system"/libgvc.so.? "$system"/libcgraph.so.?
bundle lib/graphviz "$system"/graphviz/libgvplugin_{dot_layout,core}.so.?
bundle share/fonts /usr/share/texmf/fonts/opentype/public/lm/lmroman10-*.otf \
    /usr/share/texmf/fonts/opentype/public/lm-math/*.otf /usr/share/fonts/truetype/dejavu/DejaVu{Sans,Serif,SansMono}{,-Bold}.ttf
mapfile -t needed < <(find "$root" \( -name '*.so*' -o -path '*/libexec/*' \) -type f -exec ldd {} + |
    awk '$2 == "=>" && $1 !~ /^lib(c|m|dl|rt|pthread|resolv)\.so/ { print $3 }' | sort -u)
bundle lib "${needed[@]}"
for package in $(dpkg-query --search $(readlink -f "${bundled[@]}" | sed 's|^/usr|*|') | cut -d: -f1 | sort -u); do
    cp "/usr/share/doc/$package/copyright" "$root/share/doc/bundled/$package"
    dpkg-query --show --showformat '${source:Package} ${source:Version}\n' "$package"
done | sort -u >"$root/share/doc/bundled/DEBIAN-SOURCES"
GVBINDIR=$root/lib/graphviz dot -c

cat >"$root/share/fonts/fonts.conf" <<'END'
<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">.</dir>
  <dir>/usr/share/fonts</dir>
  <dir prefix="xdg">fonts</dir>
  <cachedir prefix="xdg">lambent/fonts</cachedir>
  <alias><family>sans-serif</family><prefer><family>DejaVu Sans</family></prefer></alias>
  <alias><family>Sans Serif</family><prefer><family>DejaVu Sans</family></prefer></alias>
  <alias><family>monospace</family><prefer><family>DejaVu Sans Mono</family></prefer></alias>
</fontconfig>
END
for program in lambent lambent-cli; do
    cat >"$root/bin/$program" <<END
#!/bin/sh
root=\$(dirname "\$(dirname "\$(readlink -f "\$0")")")
export LD_LIBRARY_PATH="\$root/lib:\$root/lib/lambent" QT_PLUGIN_PATH="\$root/lib" GVBINDIR="\$root/lib/graphviz"
export FONTCONFIG_FILE="\$root/share/fonts/fonts.conf"
exec "\$root/libexec/$program" "\$@"
END
    chmod +x "$root/bin/$program"
done
tar -C "$stage" --owner=0 --group=0 -czf "$2/$name.tar.gz" "$name"
