#!/bin/sh
# Installs kbsim under $DESTDIR$PREFIX, or removes it from there. It keeps a list of what it
# installed, and removes nothing else.
# usage: install.sh install BUILD | install.sh uninstall
set -eu
umask 022

case $PREFIX in
/* | '') ;;
\~/*) PREFIX=$HOME/${PREFIX#??} ;; # not every shell expands it in an argument of make
*) PREFIX=$PWD/$PREFIX ;;
esac
root=${DESTDIR:-}$PREFIX
list=$root/share/kbsim/installed-files

remove_listed() {
    while read -r file; do
        rm -f -- "$root/$file"
    done <"$list"
    rm -- "$list"
    for folder in "$root/share/kbsim" "$root/share/doc/kbsim"; do
        [ ! -d "$folder" ] || find "$folder" -type d -empty -delete
    done
}

# put MODE SOURCE TARGET
put() {
    echo "$3" >>"$list"
    install -D -m "$1" -- "$2" "$root/$3"
}

if [ "$1" = uninstall ]; then
    [ -f "$list" ] || { echo "kbsim is not installed under $root" >&2 && exit 1; }
    remove_listed
    printf 'Removed kbsim from %s\n' "$root"
    exit 0
fi

[ ! -f "$list" ] || remove_listed
if ! mkdir -p -- "$root/share/kbsim"; then
    echo 'Run it as root, or choose a folder of your own: make install PREFIX=~/.local' >&2
    exit 1
fi
put 755 "$2/kbsim" bin/kbsim
put 644 "$2/kbsim.1" share/man/man1/kbsim.1
put 644 packaging/kbsim.bash share/bash-completion/completions/kbsim
put 644 packaging/copyright share/doc/kbsim/copyright
find README.md docs -type f | sort | while read -r file; do
    put 644 "$file" "share/doc/kbsim/$file"
done
find examples rtl firmware/*.mc -type f | sort | while read -r file; do
    put 644 "$file" "share/kbsim/$file"
done
printf 'Installed %s\n' "$root/bin/kbsim"
