#!/bin/sh
# gzip and Datalog's rows as people save them, and what is said of formats that are not read.
# shellcheck disable=SC2016 # the messages' backquotes
. testbenches/end_to_end/common.sh

cp examples/first_argument.mc "$scratch"
cd "$scratch"

# lists FILE GOAL LINE...
lists() {
    run 0 select "$1" -q "$2" --engine hash
    shift 2
    prints "$@"
}

# ---- gzip is known by its content, in every kind of input.
seq 50000 | sed 's/.*/n(&)./' >n.pl
gzip -k n.pl
cp n.pl.gz renamed.pl
{ head -c 100001 n.pl | gzip && gzip </dev/null && tail -c +100002 n.pl | gzip; } >members.gz
{ cat n.pl.gz && head -c 100000 /dev/zero; } >padded.gz
{ printf '\377\376' && sed 's/$/\r/' n.pl | iconv -f UTF-8 -t UTF-16LE; } | gzip >windows.gz
echo ':- consult(packed).' >loader.pl
cp n.pl.gz packed.pl.gz
for file in n.pl.gz renamed.pl members.gz padded.gz windows.gz loader.pl -; do
    run 0 select $file -q 'n(X)' --engine hash <n.pl.gz
    cmp n.pl "$out" || fail "$file is misread"
done
echo 'n(7).' | gzip >asked.gz
echo 'ue.elements = 3' | gzip >machine.gz
gzip first_argument.mc
run 0 select n.pl.gz --queries asked.gz --config machine.gz --engine hash --stats "$stats"
holds ".answers == 1 and .config.\"ue.elements\" == 3 and .inputs[0].size == $(wc -c <n.pl.gz)"
run 0 asm first_argument.mc.gz
echo "load 'n.pl.gz'. select n(7)." | gzip >script.gz
run 0 run script.gz --engine hash --count
prints 1

head -c -1 n.pl.gz >short.gz
refuses 2 'cannot unpack short.gz: the gzip data is cut short' select short.gz -q 'n(X)'
{ head -c -8 n.pl.gz && echo 1234567; } >checksum.gz
{ cat n.pl.gz && echo 'n(0).'; } >appended.gz
for file in checksum.gz appended.gz; do
    refuses 2 "cannot unpack $file: the gzip data is damaged" select $file -q 'n(X)'
done
tar -czf all.tgz n.pl
refuses 2 'packed with tar; unpack it first' select all.tgz -q 'n(X)'
gzip <n.pl.gz >twice.gz
refuses 2 'packed with gzip twice' select twice.gz -q 'n(X)'

# It would unpack to 64 GiB.
head -c 16777216 /dev/zero | tr '\0' ' ' | gzip >bomb.gz
for _ in $(seq 12); do
    cat bomb.gz bomb.gz >double.gz
    mv double.gz bomb.gz
done
refuses 3 'over the limit of 1073741824 bytes in one file when it is unpacked' \
    select bomb.gz -q 'n(X)'

# ---- NAME.facts
printf '%s\t%s\n' 1 -2.50 'New York' "it's" 2020-01-02 1e3 '' X 0x1F 123456789012345678901234567890 \
    été 1.2.3 '[]' 'f(a).' >Edge.facts
rows() {
    lists "$1" "'Edge'(A,B)" "'Edge'(1,-2.5)." "'Edge'('New York','it\\'s')." "'Edge'('2020-01-02',1000.0)." \
        "'Edge'('','X')." "'Edge'('0x1F',123456789012345678901234567890)." "'Edge'(été,'1.2.3')." \
        "'Edge'('[]','f(a).')."
    ! grep -q warning "$err" || fail "a warning on $1"
}
rows Edge.facts
mkdir saved
{ printf '\357\273\277' && sed 's/$/\r/' Edge.facts && printf '\r\n\t\r\n'; } >saved/Edge.facts
rows saved/Edge.facts
head -c -1 Edge.facts | iconv -f UTF-8 -t UTF-16 | gzip >saved/Edge.facts.gz
rows saved/Edge.facts.gz
echo ":- ensure_loaded('saved/Edge.facts')." >loader.pl
rows loader.pl
printf '1\n2\n' >node.facts
run 0 join node.facts Edge.facts -q "node(X), 'Edge'(X,Y)"
prints "node(1), 'Edge'(1,-2.5)."

printf 'a\tb\n\nc\td\te\n' >e.facts
refuses 2 'e.facts:3:1: this row has 3 fields, but line 1 has 2' select e.facts -q 'e(X,Y)'
printf '"a"\tb\n' >e.facts
lists e.facts 'e(X,Y)' "e('\"a\"',b)."
says 'e.facts:1:1: warning: the quotes round this field are part of its name'
for field in 007 1,5 1,200.25 1.200,25 +4 '(4)' 4- −4; do
    printf 'a\t%s\n' "$field" >e.facts
    lists e.facts "e(a,'$field')" "e(a,'$field')."
    says 'e.facts:1:3: warning: this field is read as an atom'
done
printf 'a,b\nc,d\n' >e.facts
lists e.facts 'e(X)' "e('a,b')." "e('c,d')."
says 'every row has commas and no tab'
: >e.facts
run 0 select e.facts node.facts -q 'node(X)'
says "the relation's arity is not known"

# Prolog stays Prolog, and so do its mistakes.
for text in 'p(a,\tb).\n' '/* note */\tp(a,b).\n' 'q\t:-\tr.\np(a,b).\n'; do
    printf '%b' "$text" >p.facts
    lists p.facts 'p(X,Y)' 'p(a,b).'
done
echo ':- op(700, xfx, likes).' >operators.pl
printf 'a\tlikes\tb.\n' >p.facts
run 0 select operators.pl p.facts -q 'X likes Y'
prints 'likes(a,b).'
printf '%% note\np(a,b).\np(c d).\n' >p.facts
refuses 2 'p.facts:3:5: syntax error' select p.facts -q 'p(X,Y)'

# ---- names TEXT CONTENT
names() {
    printf '%b\n' "$2" >other.txt
    refuses 2 "$1" select other.txt -q 'p(X)'
    ! grep -q 'a full stop needs' "$err" || fail "the wrong advice on: $2"
}
names dicts 'p(Y) :- q(X), Y = X.key.'
names dicts 'p(point{x:1}).'
names dicts 'p(_{x:1}).'
names answer-set 'node(1..3).'
names answer-set 'p(X) :- q(X), not r(X).'
names answer-set 'p(1).\n#show p/1.'
names ProbLog '0.5::a.'
names 'curly quote (U+2018)' 'p(\0342\0200\0230New York\0342\0200\0231).'
names 'curly quote (U+201C)' 'p(\0342\0200\0234a\0342\0200\0235).'
names 'use_module(library(clpfd))' 'p(X) :- X #> 1.'
names NAME.facts 'name,age\nann,31'
names CSV '"name";"age"\n"ann";31'
names CSV 'ann\t31\nbob\t32'
names N-Triples '<http://a.example/s> <http://a.example/p> "o" .'
names Turtle '# People\n@prefix ex: <http://a.example/> .\nex:a ex:p ex:b .'
names Souffle '// Paths\n.decl edge(x:number, y:number)\n.input edge'
names JSON '{"a": [1, 2]}'
for text in 'p(a,b).\np(c,d e).' 'p(a,\n  b, c d).' 'p :- a, b,\n  c, d e.'; do
    names 'syntax error' "$text"
    [ "$(wc -l <"$err")" -eq 1 ] || fail "advice on plain Prolog: $text"
done

echo '% nothing' >empty.txt
run 0 select node.facts --queries empty.txt
says 'empty.txt:1:1: warning: there is no query in this file'
run 0 run empty.txt
says 'empty.txt:1:1: warning: there is no statement in this script'
