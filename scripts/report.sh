#!/bin/sh
# Runs `kbsim reproduce`, and makes one self-contained HTML page of what it measured.
# usage: report.sh PAGE.html [NAME or OPTION of kbsim reproduce]...
set -eu

case ${1:-} in
/*.html) page=$1 ;;
*.html) page=./$1 ;;
*)
    echo 'usage: report.sh PAGE.html [NAME or OPTION of kbsim reproduce]...' >&2
    exit 2
    ;;
esac
shift
kbsim=${KBSIM:-build/kbsim}
parts=$(realpath "$(dirname "$0")/report")
drawings=$(realpath "$(dirname "$0")/../docs/images")

scratch=$(mktemp -d)
draft=$page.part$$
trap 'rm -rf "$scratch" "$draft"' EXIT
trap 'exit 130' INT TERM HUP
true >"$draft" || exit 3

# A measurement that disagrees with its paper gives status 1, and is still worth a page.
status=0
"$kbsim" reproduce --stats "$scratch/measured.json" "$@" >"$scratch/printed" || status=$?
[ -s "$scratch/measured.json" ] || exit $((status ? status : 2))
"$kbsim" reproduce trie-trace --stats "$scratch/default.json" >/dev/null
for argument; do printf '%s\0' "$argument"; done >"$scratch/arguments"

(
    cd "$scratch"
    jq -r -L "$parts" 'include "plots"; gnuplot_program' measured.json >plots.gp
    GNUPLOT_LIB=$parts gnuplot --default-settings plots.gp
    for file in *.svg "$drawings"/*.svg; do
        [ ! -e "$file" ] || printf '{"%s": "%s"}\n' "${file##*/}" "$(base64 -w 0 "$file")"
    done >pictures.json
    jq -r -L "$parts" -f "$parts/page.jq" --rawfile printed printed --rawfile arguments arguments \
        --rawfile style "$parts/style.css" --slurpfile pictures pictures.json \
        --slurpfile default default.json measured.json
) >"$draft"
mv -T "$draft" "$page"
printf 'The report is %s\n' "$page"
exit $status
