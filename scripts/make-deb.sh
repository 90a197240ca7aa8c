#!/bin/sh
# Makes BUILD/kbsim_VERSION_ARCHITECTURE.deb from what `make install` installs. Needs no root.
# usage: make-deb.sh BUILD
set -eu
umask 022

build=$1
version=$("$build/kbsim" --version | cut -d ' ' -f 2)
architecture=$(dpkg --print-architecture)
maintainer=${DEB_MAINTAINER:-The kbsim project <nobody@kbsim.invalid>}
package=$build/kbsim_${version}_$architecture.deb
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/debian/kbsim

DESTDIR=$root PREFIX=/usr scripts/install.sh install "$build" >/dev/null
rm "$root/usr/share/kbsim/installed-files" # dpkg keeps its own list
strip --remove-section=.comment "$root/usr/bin/kbsim"
gzip -9n "$root/usr/share/man/man1/kbsim.1"
gzip -9n >"$root/usr/share/doc/kbsim/changelog.gz" <<END
kbsim ($version) unstable; urgency=medium

  * Built from the source of kbsim $version, whose git history lists the changes.

 -- $maintainer  $(date -R ${SOURCE_DATE_EPOCH:+-d "@$SOURCE_DATE_EPOCH"})
END

# dpkg-shlibdeps works only in what looks like a source package.
mkdir "$root/DEBIAN"
: >"$work/debian/control"
depends=$(cd "$work" && dpkg-shlibdeps -O debian/kbsim/usr/bin/kbsim)
(cd "$root" && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
cat - packaging/control >"$root/DEBIAN/control" <<END
Package: kbsim
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f 1)
Depends: ${depends#shlibs:Depends=}
END

dpkg-deb --root-owner-group --build "$root" "$package.part" >/dev/null
mv "$package.part" "$package"
echo "Made $package; install it with: sudo apt-get install $(realpath "$package")"
