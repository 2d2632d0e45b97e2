#!/usr/bin/env bash
# deb.sh BUILD: packs the built programs as BUILD/foothold_VERSION_ARCHITECTURE.deb. Needs no root.
# The format insists on a maintainer: $DEB_MAINTAINER, or the project at a reserved example domain.
set -euo pipefail
# shellcheck source=tools/packaging/common.sh
source tools/packaging/common.sh

build=$1
tree=$SCRATCH/debian/foothold
docs=$tree/usr/share/doc/foothold
maintainer=${DEB_MAINTAINER:-Foothold <foothold@example.org>}
architecture=$(dpkg --print-architecture)
package=$build/foothold_${VERSION}_$architecture.deb

write_copyright() {
    cat LICENSE
    cat <<'END'

/usr/bin/foothold-lab links the GNU Scientific Library, so that program as a
whole is under the GNU General Public License, version 3 or later: see
/usr/share/common-licenses/GPL-3. The game does not link it. NOTICES.md, in this
folder, lists the other libraries.
END
}

write_changelog() {
    printf 'foothold (%s) unstable; urgency=medium\n\n  * Foothold %s.\n\n -- %s  %s\n' \
        "$VERSION" "$VERSION" "$maintainer" "$(date -uR -d "@$SOURCE_DATE_EPOCH")"
}

# dpkg-shlibdeps reads the programs, and wants to be in a source package.
linked_packages() (
    cd "$SCRATCH"
    printf 'Source: foothold\n\nPackage: foothold\nArchitecture: any\n' >debian/control
    dpkg-shlibdeps --warnings=0 -O "$tree"/usr/bin/* | sed 's/^shlibs:Depends=//'
)

stage "$tree/usr" /usr "$build" foothold foothold-lab
strip --strip-unneeded --remove-section=.comment "$tree"/usr/bin/*
gzip -9n "$tree"/usr/share/man/man1/*
mv "$tree/usr/share/zsh/site-functions" "$tree/usr/share/zsh/vendor-completions"
ln -sf ../../foothold/LICENSE ../../foothold/NOTICES.md "$docs"
write_copyright >"$docs/copyright"
write_changelog | gzip -9n >"$docs/changelog.gz"

mkdir "$tree/DEBIAN"
depends=$(linked_packages)
(cd "$tree" && files_in usr | xargs -0 md5sum) >"$tree/DEBIAN/md5sums"
cat >"$tree/DEBIAN/control" <<END
Package: foothold
Version: $VERSION
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(find "$tree/usr" -printf '%y %s\n' |
    awk '{ kib += $1 == "f" ? int(($2 + 1023) / 1024) : 1 } END { print kib }')
Depends: $depends, fonts-lato
Suggests: ffmpeg
Section: science
Priority: optional
Description: platformer whose rooms are built as you play, and its research tools
 Foothold builds each room while you play, at the difficulty that your deaths
 call for. Every key press is recorded, and any recording replays exactly.
 .
 The package holds the game, which also takes participants through studies, and
 foothold-lab, which makes levels, tests directors and exports a study's data.
END
dpkg-deb --root-owner-group -Zxz --build "$tree" "$package" >/dev/null
echo "$package"
