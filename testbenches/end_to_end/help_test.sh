#!/bin/sh
# --version, --help and its examples, the man page, and bash completion.
. testbenches/end_to_end/common.sh

source=$PWD
MANWIDTH=200 LC_ALL=C.UTF-8 man --warnings --local-file "$BUILD/kbsim.1" >"$scratch/man" 2>"$err"
[ ! -s "$err" ] || fail 'the man page has warnings'
cp -r examples "$scratch"
cd "$scratch"
mkdir bin
ln -s "$KBSIM" bin/kbsim
PATH=$scratch/bin:$PATH

run 0 --version
grep -qxE 'kbsim [0-9]+\.[0-9]+\.[0-9]+' "$out" || fail 'no version'
grep -qF "$(cat "$out")" man || fail 'the man page has another version'

in_a_line() {
    sort | paste -sd ' '
}

# offered LINE: what Tab offers at its end, with the line split as readline splits it.
offered() {
    bash -c '. /usr/share/bash-completion/bash_completion && . "$1/packaging/kbsim.bash"
        COMP_LINE=$2 COMP_POINT=${#2}
        read -ra COMP_WORDS <<<"${2//=/ = }"
        [[ $2 != *" " ]] || COMP_WORDS+=("")
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _kbsim kbsim 2>/dev/null
        printf "%s\n" "${COMPREPLY[@]}"' - "$source" "$1" | in_a_line
}
offers() {
    [ "$(offered "$1")" = "$2" ] || fail "after '$1', Tab offers '$(offered "$1")', not '$2'"
}

run 0 --help
commands=$(sed -n '/^Usage/,/^`/s/^  \([a-z]*\) .*/\1/p' "$out" | in_a_line)
[ "$commands" = 'asm compare config generate join reproduce run select solve sweep' ] ||
    fail "the help lists: $commands"
offers 'kbsim ' "$commands"

for command in $commands; do
    run 0 help "$command"
    mv "$out" help
    run 0 "$command" --help
    cmp help "$out"
    ! grep -E '.{81}' help || fail 'a line of help is over 80 columns'
    grep -qF "\`kbsim $command" "$source/docs/commands.md" || fail "commands.md lacks $command"

    options=$(sed -n 's/^  \(-., \)\?\(--[a-z-]*\).*/\2/p' help | in_a_line)
    offers "kbsim $command --" "$options"
    for option in $options; do
        grep -qE -- "^ {7}(-., )?$option( |\$)" man || fail "the man page lacks $option"
        grep -qE -- "\`${option}[ \`]" "$source/docs/commands.md" "$source/docs/sweep.md" ||
            fail "the manual lacks $option"
    done

    sed '1,/^Examples/d' help >examples.sh
    grep -q "^  kbsim $command" examples.sh || fail "$command has no example"
    sh -e examples.sh >"$out" 2>"$err" || fail "an example of $command fails"
    ! grep -q warning "$err" || fail "an example of $command gives a warning"
    sed 's/^ *//; /^#/d' examples.sh | while IFS= read -r line; do
        grep -qF -- "$line" man || fail "the man page lacks the example: $line"
    done
done

offers 'kbsim --v' '--version'
offers 'kbsim help s' 'select solve sweep'
offers 'kbsim sweep ' 'join run select solve'
offers 'kbsim sweep -o x.csv s' 'select solve'
offers 'kbsim sweep join examples/fa' 'examples/family.pl'
offers 'kbsim join --config examples/mu' 'examples/mu-x.ini'
offers 'kbsim join --config=examples/mu' 'examples/mu-x.ini'
offers 'kbsim join -q ' ''
offers 'kbsim join --engine l' 'lattice lattice-up'
offers 'kbsim compare --engine=ue,c' 'ue,clare'
offers 'kbsim join --set ue.or' 'ue.order='
offers 'kbsim join --set ue.order=' 'family level'
offers 'kbsim join --set=disk.model=m' 'micropolis'
offers 'kbsim join --set ue.elements=' '1 2 3 4 5 6 7 8'
offers 'kbsim join --set ue.clock_ns=' '100'
offers 'kbsim sweep join --vary clare.mode=fs1,f' 'fs1,fs1 fs1,fs2'
offers 'kbsim sweep join --plot-statistic cy' 'cycles'
run 0 config
offers 'kbsim config --set ' "$(sed -n 's/^; \([a-z0-9]*\.[a-z0-9_]*\): .*/\1=/p' "$out" | in_a_line)"
run 2 reproduce none
offers 'kbsim reproduce ' "$(sed -n 's/^  \([^ ]*\) .*/\1/p' "$err" | in_a_line)"
