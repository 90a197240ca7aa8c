#!/bin/sh
# Runs the commands that the manual shows, and holds them to the output that it shows. Also checks that
# the make targets, files and sections that it names exist.
. testbenches/end_to_end/common.sh

source=$PWD

# script_of PAGE: each indented `$ command`, and then a `shows` for the lines below it.
script_of() {
    awk '
        function end_output() {
            if (is_open) print "OUTPUT"
            is_open = 0
        }
        function end_command() {
            print "} >\"$out\" 2>\"$err\" || fail \"" FILENAME ":" start ": the command fails\""
            print "shows " FILENAME ":" start " <<\\OUTPUT"
            is_open = 1
        }
        !/^    / && !is_here { end_output(); next }
        { text = substr($0, 5) }
        is_here { print text; if (text == "END") { is_here = 0; end_command() }; next }
        text ~ /^\$ / { end_output(); print "{"; text = substr(text, 3); start = FNR; goes_on = 1 }
        goes_on {
            print text
            goes_on = text ~ /\\$/
            is_here = text ~ /<<.END.$/
            if (!goes_on && !is_here) end_command()
            next
        }
        is_open && text != "..." { print text }
        END { end_output() }' "$1"
}

# shows PLACE: the last command printed each line of standard input, but for the space around it.
shows() {
    sed 's/^ *//' "$out" "$err" >"$scratch/printed"
    sed 's/^ *//' | grep -vxFf "$scratch/printed" >"$scratch/lacking" || return 0
    fail "$1: the command does not print: $(cat "$scratch/lacking")"
}

for page in README.md docs/*.md; do
    cd "$source"
    script_of "$page" >"$scratch/page.sh"
    case $page in README.md | docs/tutorial.md) test -s "$scratch/page.sh" ;; esac
    rm -rf "$scratch/project"
    mkdir -p "$scratch/project/build"
    cp -r examples firmware "$scratch/project"
    cd "$scratch/project"
    ln -s "$KBSIM" build/kbsim
    (
        case $page in README.md | docs/tutorial.md) ;; *) PATH=$PWD/build:$PATH ;; esac
        # shellcheck source=/dev/null
        . "$scratch/page.sh"
    )
done
cd "$source"

# `make test` is running this, and the other targets have tests of their own.
sed -n '/^demo:/,/^$/s|^\t.(KBSIM)|build/kbsim|p' Makefile >"$scratch/demo.sh"
(cd "$scratch/project" && mkdir traces && sh -e "$scratch/demo.sh") >"$out" 2>"$err" ||
    fail 'the commands of make demo fail'
grep -q '^MATCH ' "$out" || fail 'make demo does not show Table 1'
sed -n 's/^| \([A-Z_]*\) | \([0-9]*\) | \([0-9]*\) |.*/\1 \2 ns \3 ns/p' README.md >"$scratch/table1"
[ "$(tr -s ' ' <"$out" | grep -cFf "$scratch/table1")" -eq 7 ] || fail "the README's Table 1 is wrong"

scripts/rtl-tables.sh docs/integration.md | diff docs/integration.md - || fail 'run make docs'

make help | cut -d ' ' -f 1 >"$scratch/targets"
! grep -ohE '(`|^    )make [a-z][a-z0-9-]*' README.md docs/*.md | sed 's/.*make //' |
    grep -vxFf "$scratch/targets" || fail 'the manual names the make targets above, which are not there'

for page in README.md docs/*.md; do
    grep -oE '\]\([^):]+\)' "$page" | tr -d ']()' | while IFS='#' read -r file section; do
        target=$(dirname "$page")/${file:-$(basename "$page")}
        [ -e "$target" ] || fail "$page links to $target, which is not there"
        [ -z "$section" ] || sed -n 's/^#* //p' "$target" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-' |
            grep -qxF -- "$section" || fail "$page links to $target#$section, which is not there"
    done
    # shellcheck disable=SC2016 # Markdown's backquotes
    grep -oE '`(rtl|models|sim|firmware|testbenches|scripts|examples|mk)/[A-Za-z0-9_./-]*`' "$page" |
        tr -d '`' | while read -r file; do
        [ -e "$file" ] || fail "$page names $file, which is not there"
    done
done
