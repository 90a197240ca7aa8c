# shellcheck shell=sh
# Holds the manual's figures to those of a run, after common.sh. It suits only the figures that are
# the same on any computer.
# shellcheck disable=SC2154 # common.sh sets $scratch, $stats and $err

outdated=0

# shellcheck disable=SC2016 # jq's variables
number_formats='
    def fixed($places): pow(10; $places) as $scale | (. * $scale | round) as $units
        | "\($units / $scale | floor)." + ("\($units % $scale + $scale)" | .[1:]);
    def grouped: round | if . < 1000 then "\(.)"
                         else (. / 1000 | floor | grouped) + "," + ("\(. % 1000 + 1000)" | .[1:]) end;
    def percent($places): . * 100 | if $places == 0 then "\(round)%" else fixed($places) + "%" end;
    def ms: . / 1e6 | grouped + " ms";
    def row: "| " + join(" | ") + " |";'

# states PAGE EXPRESSION [FILE...]: the page has each string that the jq expression makes of $stats,
# or of a list of the FILEs' statistics. A line break in the page counts as a space.
states() {
    page=$1
    expression=$2
    shift 2
    if [ $# -eq 0 ]; then set -- "$stats"; else set -- --slurp "$@"; fi
    jq -er "$number_formats $expression" "$@" >"$scratch/figures" || fail "no figure from $expression"
    tr -s '\n ' ' ' <"$page" >"$scratch/page"
    while IFS= read -r figure; do
        grep -qF -- "$figure" "$scratch/page" && continue
        echo "$page should say: $figure" >&2
        outdated=$((outdated + 1))
    done <"$scratch/figures"
}

# At the end, so that one run lists all that a change has outdated.
none_is_outdated() {
    : >"$err"
    [ $outdated -eq 0 ] || fail "$outdated of the manual's figures are not those measured"
}
