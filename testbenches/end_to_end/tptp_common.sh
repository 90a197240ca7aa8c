# shellcheck shell=sh
# SWI-Prolog as the judge of a TPTP problem's resolution partners.
. testbenches/end_to_end/common.sh

unset TPTP
partners='tptp_pos(C,I,Atom), tptp_neg(D,J,Atom)'

# partners_agree PROBLEM OPTION...: also on the number of clauses. Leaves the number in $pairs.
partners_agree() {
    run 0 join "$@" -q "$partners"
    ! grep -q warning "$err" || fail "a warning on $1"
    swipl -q -f none --on-error=status -g main -t halt testbenches/end_to_end/tptp_oracle.pl \
        -- "$1" "$out" >"$scratch/counts" || fail "SWI-Prolog finds other partners in $1"
    read -r clauses literals pairs <"$scratch/counts"
    run 0 select "$1" -q 'tptp_clause(_,_,_)' --count --engine hash
    prints "$clauses"
    echo "$*: $clauses clauses, $literals literals, $pairs pairs"
}
