# shellcheck shell=sh disable=SC2034
# What the mutation scripts share. $BUILD is the mutants' build, and $BUILD/chosen lists them, a line
# each: number, file:line, the text before and the text after, with tabs between.
set -eu

here=testbenches/mutation
tab=$(printf '\t')

# mutated_microcode FILE:LINE TEXT
mutated_microcode() {
    awk -v line="${1#*:}" -v text="$2" '{ print NR == line ? text : $0 }' "${1%:*}"
}
