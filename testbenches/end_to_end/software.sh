# shellcheck shell=sh
# What the tests of the software engines share.
. testbenches/end_to_end/oracle.sh

# shellcheck disable=SC2034 # used by those that source this
software_engines='nested sort trie lattice lattice-up prefix-net outline hash'

program=$scratch/program.pl
queries=$scratch/queries.pl
script=$scratch/script.kbs

# given LINE...: writes $program.
given() {
    printf '%s\n' "$@" >"$program"
}

# statements LINE...: writes $script, which first loads $program.
statements() {
    printf '%s\n' "load '$program'." "$@" >"$script"
}

# asking QUERY...: writes $queries.
asking() {
    printf '%s.\n' "$@" >"$queries"
}
