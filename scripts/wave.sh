#!/bin/sh
# Traces the example of a view into FOLDER, and runs the viewer on it. From the repository's root.
# usage: wave.sh ue|fs2|table1 FOLDER VIEWER [ARGUMENT...]
set -eu

view=$1
waveform=$2/$view.fst
shift 2

trace() {
    echo "kbsim $* --trace $waveform" >&2
    "${KBSIM:-build/kbsim}" "$@" --trace "$waveform"
}

case $view in
ue) trace join examples/unify.pl -q 'left(T), right(T)' --set disk.model=none ;;
fs2)
    trace select examples/couples.pl -q 'married_couple(S,S)' --set disk.model=none \
        --set clare.mode=fs2
    ;;
table1) trace reproduce table1 ;;
*)
    echo "there is no view '$view'; choose from: ue, fs2, table1" >&2
    exit 2
    ;;
esac
exec "$@" "$waveform" "$waveform.gtkwave/view.gtkw"
