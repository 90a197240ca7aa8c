#!/bin/sh
# The files of a sweep: those that are loaded by others, and those that are varied.
. testbenches/end_to_end/sweep_common.sh

# A file that is loaded counts as an input, and so does its coming or going.
echo 'p(1). :- consult(more).' >main.pl
loaded() {
    run "$1" sweep select main.pl -q 'p(X)' --engine hash -o loaded.csv ${2:+"$2"}
}
loaded 0
echo 'p(2).' >more.pl
loaded 2
says 'more.pl was not read before'
loaded 0 --restart
echo 'p(3).' >>more.pl
loaded 2
says 'more.pl has changed'
rm more.pl
loaded 2
says 'more.pl is no longer read'

# A release that followed no directive stored this one. It goes on, and then watches the file.
cd stored_sweep/loading
stored() {
    run "$1" sweep select main.pl --queries asked.pl --engine hash,trie
}
stored 0
says '2 points, 1 done before'
says 'did not load more.pl, so its points ran without it'
read_csv sweep.csv
holds 'map(.answers) == ["1", "2"]'
echo 'p(3).' >>more.pl
stored 2
says 'more.pl has changed'
cd "$scratch"

# Each point has one of the varied files, after those that all have.
# shellcheck disable=SC2016 # nothing is to be expanded
odd=$(printf '../data/-a %%20 "`touch ran`" \351.pl')
mkdir data here
cd here
echo 'p(0).' >fixed.pl
echo 'p(1).' >../data/one.pl
echo 'p(1). :- include(one).' >"$odd"
printf '1\n2\n3\n' >../data/p.facts
varied() {
    wanted=$1
    files=$2
    shift 2
    run "$wanted" sweep select fixed.pl -q 'p(X)' --vary "file=$files" --engine hash,clare "$@"
}
varied 0 "../data/one.pl,$odd" --plot bars.svg
[ "$(LC_ALL=C grep -cF '../data/-a %20' sweep.csv)" -eq 2 ] || fail 'the CSV lacks the odd name'
grep -q '>-a %20 ".touch ran." ?.pl<' bars.svg || fail 'the bars are not named'
[ ! -e ran ] || fail 'a name was run as a command'
iconv -f LATIN1 -t UTF-8 sweep.csv >utf8.csv
read_csv utf8.csv
holds 'map(.answers) == ["2", "2", "3", "3"] and all(.file1 == "fixed.pl")'

varied 0 ../data/p.facts,../data/one.pl
says '4 points, 2 done before'
read_csv sweep.csv
holds 'map(.file + .answers) | unique == ["../data/one.pl2", "../data/p.facts4"]'
echo 4 >>../data/p.facts
varied 2 ../data/p.facts
says 'p.facts has changed'
varied 0 "$odd"
says '2 points, 2 done before'
echo 'p(2).' >>../data/one.pl
varied 2 "$odd"
says 'one.pl has changed'
refuses 2 'only one of them has --vary file' sweep select fixed.pl -q 'p(X)' --engine hash
varied 2 ../data/one.pl -o ../data/one.pl --restart
says 'would overwrite'
cd "$scratch"

run 0 sweep run --vary file=examples/algebra.kbs,examples/rules.kbs --engine hash -o scripts.csv
read_csv scripts.csv
holds 'map(.status) == ["ok", "ok"] and .[0].queries != .[1].queries'
