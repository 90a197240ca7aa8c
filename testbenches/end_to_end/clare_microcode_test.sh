#!/bin/sh
# kbsim asm, and running microcode of one's own.
# shellcheck source=testbenches/end_to_end/common.sh
. testbenches/end_to_end/common.sh
. testbenches/end_to_end/clare_common.sh

code=$scratch/own.mc
write() {
    printf '%s\n' "$@" >"$code"
}
couples() {
    run "$1" select examples/couples.pl -q 'married_couple(S,S)' --microcode "$2" --stats "$stats" \
        --set sim.watchdog_cycles=1000
}

# The bits are those of the table in docs/microcode.md.
write 'top: cjp unless=ready to=top ; wait' '  QUERY_FETCH step=pair' 'verdict=accept cjp to=1'
run 0 asm "$code"
prints '000  0000000800000103     1  top: cjp unless=ready to=top ; wait' \
    '001  0034020c000008fe     2    QUERY_FETCH step=pair' \
    '002  00147000000008fe' \
    '003  00020008002000f3     3  verdict=accept cjp to=1' \
    '' '4 of 2048 microinstructions, 0 of 4 Map ROM tables'

# However it was saved, a built-in level is known by its bits and has its verdicts checked.
candidates=6
for level in 1 2 3; do
    run 0 asm firmware/level$level.mc
    grep -q '^Map ROM table 0, pair' "$out" || fail 'the listing lacks the Map ROM'
    sed 's/$/\r/' firmware/level$level.mc | iconv -t UTF-16 >"$code"
    couples 0 "$code"
    says "C model of level $level"
    [ $level -lt 3 ] || candidates=4
    holds ".candidates == $candidates and .answers == 3"
done

run 0 select examples/couples.pl -q 'married_couple(evans,W)' --stats "$stats" \
    --microcode examples/first_argument.mc
prints 'married_couple(evans,patel).'
holds '.candidates == 1 and .units.fs2.verdicts_checked == 0'

# Nine nested calls need the Am2910A's stack; the loop at the bottom runs 5 times.
{
    echo 'poll: cjp unless=ready to=poll'
    echo 'cjs to=call1'
    echo 'verdict=accept jz'
    for depth in 1 2 3 4 5 6 7 8; do
        printf 'call%d: cjs to=call%d\ncrtn\n' $depth $((depth + 1))
    done
    printf '%s\n' 'call9: ldct to=4' 'again: MATCH rpct to=again' 'crtn'
} >"$code"
couples 0 "$code"
holds '.candidates == 6 and .operations.MATCH.count == 30'

# Only a jump to itself is idle. This program has work to do while it waits for the disk.
write 'cjp to=work' 'work: ldct to=99' 'again: rpct to=again' 'poll: cjp unless=ready to=poll' \
    'verdict=accept cjp to=poll'
same_in_lockstep select examples/couples.pl -q 'married_couple(S,S)' --microcode "$code"

write 'poll: cjp unless=ready to=poll' 'verdict=reject jz'
couples 1 "$code"
says 'missing answer'
write 'poll: cjp unless=ready to=poll' '' 'spin: cjp to=spin'
couples 1 "$code"
says 'FS2 has hung: no verdict on the clause at examples/couples.pl:5'
says 'own.mc:3: the microprogram is here'
write 'ldct to=2000' 'jrp unless=true to=0'
couples 1 "$code"
says 'FS2 has hung'

# rejects MESSAGE LINE...
rejects() {
    message=$1
    shift
    write "$@"
    refuses 2 "own.mc:$message" asm "$code"
}
rejects '1:1: there is no microinstruction' '; nothing'
rejects "2:3: 'jump' is not an operation" 'cont' '  jump'
rejects "1:4: 'MATCH' is an operation, which must come first" 'jz MATCH'
rejects "1:8: 'nowhere' is not a label" 'cjp to=nowhere'
rejects "1:8: 'end' is a label with no instruction" 'cjp to=end' 'end:'
rejects "2:1: 'a' is defined twice" 'a: jz' 'a: jz'
rejects "1:1: '1a' cannot be a label" '1a: jz'
rejects "1:8: '5' is an address past" 'cjp to=5'
rejects "1:9: '4096' is no value for to" 'ldct to=4096' 'jz'
rejects "1:12: '99999999999999999999' is no value" 'jz address=99999999999999999999'
rejects "1:9: 'far' is no value for step; choose from: pair, rest" 'jz step=far'
rejects "1:4: 'step' needs a value" 'jz step = pair'
rejects "1:4: 'look=1' is a flag" 'jz look=1'
rejects "1:4: 'cont' sets a field" 'jz cont'
rejects "1:7: 'sel1=port_b' sets a field" 'MATCH sel1=port_b jz'
rejects "1:1: 'cjp' starts a line whose sequencer instruction, cjp, needs to=" 'cjp'
rejects "1:1: 'jz' starts a line whose sequencer instruction, jz, tests no" 'jz if=hit'
rejects "1:1: 'jmap' starts a line whose sequencer instruction, jmap, needs map=" 'jmap'
rejects "1:4: 'cjp' starts the last instruction, which can run off" 'a: cjp if=hit to=a'
rejects "1:13: 't' is a table with no \`map\` line for end against end" 'a: jmap map=t' \
    'map t atom any a'
rejects "2:7: 'tree' is no value for a kind" 'a: jz' 'map t tree any a'
rejects "2:1: 'map' takes four things" 'a: jz' 'map t any a'
rejects "2:13: 'e' is one table too many" 'a: jz' 'map a,b,c,d,e any any a'

yes jz | head -n 2048 >"$code"
run 0 asm "$code"
echo jz >>"$code"
refuses 2 "own.mc:2049:1: 'jz' does not fit" asm "$code"
refuses 2 'own.mc:2049:1' select examples/couples.pl -q 'married_couple(S,S)' --microcode "$code"
refuses 2 'missing.mc' asm "$scratch/missing.mc"
refuses 2 'asm needs one file' asm
