#!/bin/sh
# Clones HEAD, installs it and makes its package, deletes the clone, and runs what was installed.
# All of it happens in a scratch folder: dpkg gets a root and a database of its own.
KBSIM=/bin/false # until there is one
. testbenches/end_to_end/common.sh
PATH=$PATH:/usr/sbin:/sbin
unset MAKEFLAGS MAKELEVEL BUILD PREFIX DESTDIR

prefix="$scratch/a user's prefix"
stage=$scratch/stage
root=$scratch/root

quietly() {
    "$@" >"$scratch/log" 2>&1 || { tail -n 40 "$scratch/log" >"$err" && fail "$*"; }
}

# works PREFIX
works() {
    KBSIM=$1/bin/kbsim
    cd "$(mktemp -d -p "$scratch")"
    run 0 join --help
    quietly sh -ec "$(sed -n 's/^Examples, after //p' "$out")"
    run 0 join examples/family.pl -q 'parent(niklaus,B), parent(B,daniel)'
    prints 'parent(niklaus,johann), parent(johann,daniel).'
    run 0 select examples/couples.pl -q 'married_couple(S,S)' --stats "$stats"
    holds '.engine == "clare" and .answers == 3 and .checked == 3'
    run 0 reproduce table1 --stats "$stats"
    holds '[.table1[] | objects | .measured_ns] == [105, 95, 115, 105, 170, 170, 235]'
    run 0 asm "$1/share/kbsim/firmware/level3.mc"
    MANPATH=$1/share/man man kbsim | grep -q 'kbsim sweep' || fail 'man finds no page'
    for file in bash-completion/completions/kbsim doc/kbsim/docs/install.md \
        doc/kbsim/copyright kbsim/rtl/ue/unification_engine.sv; do
        [ -s "$1/share/$file" ] || fail "$file was not installed"
    done
    [ -z "$(find "$1" -name '*.h' -o -name '*.hpp')" ] || fail 'headers were installed'
    cd /
    run 0 reproduce table1
}

echo 'Building a clone of HEAD'
quietly git clone "file://$PWD" "$scratch/clone"
cd "$scratch/clone"
quietly make install PREFIX="$prefix"
quietly make deb
mv build/kbsim_*.deb "$scratch/kbsim.deb"
[ -z "$(git status --porcelain)" ] || fail 'installing changed the source'

echo 'Asking Lintian'
quietly lintian --allow-root --fail-on error "$scratch/kbsim.deb"

echo 'Staging with DESTDIR, and uninstalling'
quietly make install DESTDIR="$stage" PREFIX=/opt/kbsim
diff -r "$prefix" "$stage/opt/kbsim" || fail 'the staged files differ'
echo 'mine.' >"$stage/opt/kbsim/share/kbsim/examples/mine.pl"
quietly make uninstall DESTDIR="$stage" PREFIX=/opt/kbsim
[ "$(find "$stage" -type f)" = "$stage/opt/kbsim/share/kbsim/examples/mine.pl" ] ||
    fail "uninstall must remove its own files, and no user's"

cd /
rm -rf "$scratch/clone"
echo 'Running from PREFIX'
works "$prefix"
rm -rf "$prefix"

echo 'Running from the package'
# The copy of this machine's list of packages lets dpkg check the dependencies.
mkdir -p "$root/var/lib/dpkg/info" "$root/var/lib/dpkg/updates"
cp /var/lib/dpkg/status "$root/var/lib/dpkg"
set -- dpkg --root="$root" --log="$scratch/dpkg.log" --force-not-root --no-triggers
quietly "$@" --install "$scratch/kbsim.deb"
works "$root/usr"
run 0 --version
prints "kbsim $(dpkg-deb --field "$scratch/kbsim.deb" Version)"
depends=$(dpkg-deb --field "$scratch/kbsim.deb" Depends)
for library in $(objdump -p "$KBSIM" | sed -n 's/^ *NEEDED *//p'); do
    owner=$(dpkg-query --search "*/$(gcc -print-multiarch)/$library" | sed 's/:.*//; q')
    echo "$depends" | grep -qwF -- "${owner:-$library}" || fail "no dependency gives $library"
done
quietly "$@" --purge kbsim
[ ! -e "$root/usr/bin/kbsim" ] || fail 'the package was not removed'
echo 'Both installations work.'
