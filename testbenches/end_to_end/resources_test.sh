#!/bin/sh
# Outputs that collide, and memory that runs out.
. testbenches/end_to_end/common.sh

cp examples/family.pl "$scratch"
cd "$scratch"
set -- join family.pl -q 'parent(A,B), parent(B,C)'

mkdir folder
ln -s . here
ln -s o.txt link
ln -s ../link folder/far
for other in o.txt ./o.txt "$scratch/o.txt" folder/../o.txt here/o.txt link folder/far; do
    refuses 2 'would overwrite' "$@" --log o.txt --stats "$other"
    [ ! -e o.txt ] || fail "something was written with --stats $other"
done
ln family.pl hard
refuses 2 'would overwrite' "$@" --stats hard
refuses 2 'would overwrite' join - -q 'parent(A,B)' --stats hard <family.pl
run 0 "$@" --log folder/o.txt --stats folder/far
[ -L folder/far ] || fail 'a link was replaced'
jq -e .answers o.txt >/dev/null || fail 'a link was not followed'

# AddressSanitizer cannot start under a limit on the address space.
! ldd "$KBSIM" | grep -q libasan || exit 0

# is_short_of_memory STEP_KB ARGUMENT...: under each limit, from where the libraries can be loaded to
# where the run fits.
is_short_of_memory() {
    step=$1
    shift
    refusals=0
    for kilobytes in $(seq 8000 "$step" 400000); do
        status=0
        prlimit --as=$((kilobytes * 1024)) "$KBSIM" "$@" >"$out" 2>"$err" || status=$?
        [ $status -ne 0 ] || break
        [ $status -ne 127 ] || continue
        [ $status -eq 3 ] || fail "kbsim $*: exit status $status in $kilobytes kB"
        says 'out of memory'
        refusals=$((refusals + 1))
    done
    [ $status -eq 0 ] || fail "kbsim $*: it never fitted"
    [ $refusals -gt 0 ] || fail "kbsim $*: it was never short of memory"
}

is_short_of_memory 500 "$@" --stats "$stats" --set ue.engines=4

# GMP needs several times the text's size to turn this into decimal.
{ printf 'n(0x' && head -c 3000000 /dev/zero | tr '\0' f && echo ').'; } >big.pl
is_short_of_memory 1500 join big.pl -q 'n(X)' --count --engine hash
