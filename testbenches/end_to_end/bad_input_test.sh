#!/bin/sh
# Bad usage, bad input and failed writes: a message with the place and the cause, the right status,
# no answers, and no file lost or half-written.
. testbenches/end_to_end/common.sh

cd "$scratch"
echo 'parent(a,b). parent(b,c).' >p.pl
printf 'p(a).\np(b c).\n' >broken.pl
q='parent(X,Y)'

refuses 2 'no command'
refuses 2 "no command 'jion'" jion
refuses 2 'needs a Prolog file' join -q "$q"
refuses 2 'either --query' join p.pl
refuses 2 'either --query' join p.pl -q "$q" --queries p.pl
refuses 2 '--query is given twice' join p.pl -q "$q" -q "$q"
refuses 2 'only one input' join - --queries -
refuses 2 '-q needs a value' join p.pl -q
refuses 2 'no option --cuont' join p.pl -q "$q" --cuont
refuses 2 'no option --cou' join p.pl -q "$q" --cou
refuses 2 'no option --count' config --count
refuses 2 "no engine 'warp'" join p.pl -q "$q" --engine warp

refuses 2 'absent.pl' join absent.pl -q "$q"
refuses 2 'broken.pl:2:5' join broken.pl -q 'p(X)'
refuses 2 'parent/2' join p.pl -q 'parnet(X,Y)'
refuses 2 'syntax error' join p.pl -q 'parent(X,'
printf 'parent(X,Y).\nparent(X).\n' >queries.pl
refuses 2 'queries.pl:2' join p.pl --queries queries.pl

refuses 2 "unknown parameter 'ue.elments'" join p.pl -q "$q" --set ue.elments=2
refuses 2 'KEY=VALUE' config --set ue.elements
for value in 0 9 -1 1.5 '' 4294967297 99999999999999999999999; do
    refuses 2 '1 to 8 elements' config --set "ue.elements=$value"
done
refuses 2 'level, family' config --set ue.order=Level
printf '[ue]\norder = level\nelments = 2\n' >bad.ini
refuses 2 "bad.ini:3: unknown parameter 'ue.elments'" config --config bad.ini
printf '[ue]\n\norder level\n' >bad.ini
refuses 2 'bad.ini:3: expected' config --config bad.ini
refuses 2 'absent.ini' config --config absent.ini

refuses 2 '.vcd or .fst' join p.pl -q "$q" --trace wave.txt
refuses 2 'not a time' join p.pl -q "$q" --trace w.vcd --trace-to 5
refuses 2 'later than' join p.pl -q "$q" --trace w.vcd --trace-from 2ms --trace-to 1ms
refuses 2 'need --trace' join p.pl -q "$q" --trace-scope sort
refuses 2 "no instance is called 'sorter'" join p.pl -q "$q" --trace w.vcd --trace-scope sorter
refuses 2 'would overwrite' join p.pl -q "$q" --stats ./p.pl
refuses 2 'trace' join p.pl -q "$q" --trace w.vcd --engine hash
[ ! -e w.vcd ] || fail 'a refused run left a waveform'

seq 40000 | sed 's/.*/e(&,&)./' >large.pl
refuses 3 'memory.megabytes' join large.pl -q 'e(A,B), e(B,C)' --set memory.megabytes=1 \
    --set disk.model=none
refuses 2 'memory.page_words' join p.pl -q "$q" --set memory.megabytes=1 --set ue.engines=8 \
    --set memory.page_words=65536

# A full disk
refuses 3 'absent/s.json' join p.pl -q "$q" --stats absent/s.json
run 3 join p.pl -q "$q" --stats /dev/full
says 'No space left'
for format in vcd fst; do
    ln -s /dev/full "full.$format"
    run 3 join p.pl -q "$q" --trace "full.$format"
    says 'No space left'

    echo 'an earlier waveform' >"kept.$format"
    (
        ulimit -f 16
        run 3 join p.pl -q "$q" --trace "kept.$format"
    )
    says "cannot write kept.$format"
    [ "$(cat "kept.$format")" = 'an earlier waveform' ] || fail 'the earlier waveform was lost'
done
for format in vcd fst; do
    (
        ulimit -f 2200
        run 3 join large.pl -q 'e(A,B)' --count --trace "late.$format" --set disk.model=none \
            --trace-to 6ms
    )
    says "cannot write late.$format"
    [ ! -e "late.$format" ] || fail 'a waveform was cut short and kept'
done
out=/dev/full
run 3 join large.pl -q 'e(A,B)'
says 'the output is not complete'
run 3 join p.pl -q "$q" --count
run 3 config
[ -z "$(find . -name '*.part*')" ] || fail 'a half-written file was left'
