#!/bin/sh
# Files that name other files, with SWI-Prolog's clauses for the right ones; and what --stats
# records of them.
. testbenches/end_to_end/common.sh

cp testbenches/end_to_end/stored_sweep/facts.pl "$scratch"
cd "$scratch"
mkdir -p app/data

# parts 'NAME...' FILE...: part/1 has these, in this order.
parts() {
    wanted_parts=$1
    shift
    run 0 select "$@" -q 'part(X)' --engine hash --stats "$stats"
    [ "$(sed 's/part(\(.*\))\./\1/' "$out" | tr '\n' ' ')" = "$wanted_parts " ] ||
        fail "$*: $(cat "$out") is not: $wanted_parts"
}
is_silent() {
    ! grep -q warning "$err" || fail 'a needless warning'
}
# as_in_prolog FILE: part/1 has the answers that it has there.
as_in_prolog() {
    swipl -q -f none --on-error=status -t halt \
        -g "consult('$1'), set_prolog_flag(back_quotes, codes),
            forall(part(X), (writeq(part(X)), write('.\n')))" >wanted
    test -s wanted
    run 0 select "$1" -q 'part(X)' --engine hash
    diff wanted "$out" >&2 || fail "$1 loads otherwise in SWI-Prolog"
    is_silent
}

# Each way to name a file. Paths start from the file that has them.
shared=':- multifile part/1.'
echo "$shared part(bolt). :- ensure_loaded(nuts)." >app/data/bolts.pl
echo "$shared part(nut). :- ensure_loaded('../data/bolts')." >app/data/nuts.pl
for goal in 'consult(data/bolts)' "ensure_loaded('data/bolts.pl')" 'include("data/bolts")' \
    '[data/bolts]' 'consult([data/bolts, data/nuts])' 'load_files(data/bolts, [])' \
    "user:consult('$scratch/app/data/bolts')"; do
    echo "$shared part(first). :- $goal. part(last)." >app/main.pl
    parts 'first bolt nut last' app/main.pl
    is_silent
    case $goal in include*) ;; *) as_in_prolog app/main.pl ;; esac
done
echo 'part(washer).' >app/washer.pl
echo 'part(other).' >app/washer
echo ':- include(washer). :- include(washer).' >app/twice.pl
as_in_prolog app/twice.pl
echo ':- [app/washer].' | parts washer -

# A file on the command line loads once, in whatever order and by whatever path.
ln -s app/washer.pl link.pl
echo ':- consult(washer). part(own).' >app/once.pl
parts 'washer own' app/once.pl ./app/washer.pl
parts 'washer own' link.pl app/once.pl
parts 'washer' app/twice.pl link.pl
parts 'washer washer' link.pl link.pl
echo "load 'app/once.pl'. load 'link.pl'. select part(X)." >once.kbs
run 0 run once.kbs --engine hash --count
prints 2

# Operators and flags last from file to file, but a module keeps its own.
cat >app/module.pl <<'END'
:- module(inner, [op(700, xfx, fits), text/1]).
:- op(200, xfy, -), op(700, xfx, user:holds).
text("ab").
:- set_prolog_flag(double_quotes, atom).
END
cat >app/flags.pl <<'END'
:- multifile part/1.
part("ab"). part(`ab`).
:- set_prolog_flag(double_quotes, codes).
:- use_module(module).
part("ab"). part(a-b-c).
:- set_prolog_flag(double_quotes, chars), set_prolog_flag(back_quotes, string).
part("ab"). part(""). part(`ab`).
:- set_prolog_flag(double_quotes, atom).
:- consult(later).
END
echo "$shared part(\"a b\")." >app/later.pl
as_in_prolog app/flags.pl
run 0 select app/flags.pl -q 'part("a b")' --count
prints 1
run 0 select app/flags.pl -q 'text(X)'
prints 'text("ab").'
echo ':- module(outer, []). :- use_module(module).' >app/outer.pl
echo ':- use_module(outer). part(a fits b).' >app/hidden.pl
refuses 2 'app/hidden.pl:1:30: syntax error' select app/hidden.pl -q 'part(X)'
echo ':- use_module(outer), use_module(module). part(a fits b). part(c holds d).' >app/seen.pl
parts 'fits(a,b) holds(c,d)' app/seen.pl
echo ':- module(outer, []). :- reexport(module).' >app/outer.pl
parts 'fits(a,b)' app/hidden.pl
echo ':- use_module(module). text(mine). part(a).' >app/clash.pl
parts a app/clash.pl
says 'text/1 also has clauses in app/module.pl; kbsim has no modules'

# Each library's operators are those that it exports in SWI-Prolog.
for library in clpfd clpb chr clp/bounds coinduction http/html_write http/json_convert persistency \
    semweb/rdf11 semweb/rdf_db record rewrite_term tables xpath; do
    swipl -q -f none --on-error=status -t halt -g "
        absolute_file_name(library($library), Path, [file_type(prolog), access(read)]),
        open(Path, read, In), repeat, read(In, (:- module(_, Exports))), !,
        format(':- use_module(library($library)).~n'),
        forall(member(op(_, Type, Name), Exports),
               (   atom_length(Type, 3)
               ->  format('part((a ~w b)). same(~q(a,b)).~n', [Name, Name])
               ;   format('part((~w a)). same(~q(a)).~n', [Name, Name])
               ))" >library.pl
    run 0 join library.pl -q 'part(X), same(X)' --count --engine hash
    [ "$(cat "$out")" -eq "$(grep -c same library.pl)" ] || fail "the operators of $library"
    grep -q same library.pl
done

# A file that loads by itself still loads, whatever is wrong with those that it names.
printf 'part(a).\npart(b c).\n7.\npart(d).\npart(e). /* open' >broken.pl
echo ':- encoding(klingon). part(x).' >alien.pl
printf '\037\213 damaged' >damaged.pl.gz
echo ':- include(cycle). part(cycle).' >cycle.pl
printf 'a\tb\nc\n' >ragged.facts
mkfifo pipe.pl
echo ":- [absent, app, pipe, broken, alien, damaged, cycle, 'ragged.facts', home(x), _].
part(z)." >faulty.pl
parts 'a d e cycle z' faulty.pl
for warning in 'faulty.pl:1:1: warning: absent is not loaded: there is no file absent' \
    'app is not loaded' 'pipe is not loaded' 'broken.pl:2:8: warning: clause skipped: syntax error' \
    'broken.pl:3:1: warning: clause skipped' 'broken.pl:5:10: warning: the rest of this file' \
    'alien.pl:1:1: warning: the rest of this file' 'cannot unpack damaged.pl.gz' \
    'it includes itself' 'ragged.facts is not loaded: ragged.facts:2:1' 'no other alias'; do
    says "$warning"
done
refuses 2 'kbsim: broken.pl:2:8: syntax error' select faulty.pl broken.pl -q 'part(X)'
for depth in $(seq 200); do
    echo ":- consult('$((depth + 1))')." >"$depth.pl"
done
echo 'part(deep).' >201.pl
parts deep 2.pl
parts washer 1.pl link.pl
says 'over the limit of 200 deep'

# No goal is run, and one that would change the clauses gets a warning.
for case in 'assertz(part(b)):assertz/1' 'forall(member(X,[b]), asserta(part(X))):asserta/1' \
    'initialization(setup):retract/1' 'catch(consult(link), _, true):consult/1'; do
    echo ":- ${case%:*}. part(a). setup :- clear. clear :- retract(part(_)), clear." >goal.pl
    parts a goal.pl
    says "goal.pl:1:1: warning: directive skipped: loading runs no goal, so ${case#*:} "
done
echo ':- initialization(main), mode(add(+)). main :- write([a]), main. part(a).
add(X) :- assertz(X).' >goal.pl
parts a goal.pl
is_silent

# The statistics list every file that was read, and no output may replace one.
echo 'part(X).' >asked.pl
echo 'ue.elements = 2' >machine.ini
run 0 select app/main.pl - --queries asked.pl --config machine.ini --stats "$stats" <link.pl
holds ".version == \"$("$KBSIM" --version | cut -d ' ' -f 2)\""
holds '[.inputs[].path | sub(".*/"; "")] ==
    ["main.pl", "bolts.pl", "nuts.pl", "<stdin>", "asked.pl", "machine.ini"]'
holds "[.inputs[].size] == [$(stat -L -c %s app/main.pl app/data/bolts.pl app/data/nuts.pl link.pl \
    asked.pl machine.ini | paste -s -d ,)]"
run 0 run once.kbs --stats "$stats"
holds '[.inputs[].path] == ["once.kbs", "app/once.pl", "app/washer.pl"]'
run 0 compare facts.pl -q 'p(X)' --engine hash --stats "$stats"
holds '.inputs[0].digest == "3f9e699425563879"' # as the stored sweep has it
refuses 2 'would overwrite' select app/once.pl -q 'part(X)' --stats app/washer.pl
