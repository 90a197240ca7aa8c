#!/bin/sh
# Runs FOLDER/kbsim, whose models count their branches, on each kind of work. The counts change only
# how fast the finished models are. So a run that fails, as it may on RTL that is being edited, does
# not stop the build.
# usage: train-models.sh FOLDER
set -eu
scratch=$1
. scripts/generated-facts.sh

train() {
    "$scratch/kbsim" "$@" --count >"$scratch/log" 2>&1 ||
        echo "warning: 'kbsim $1' failed in training, so the simulator may be slower" >&2
}

# Smaller batches give merges their share, if the engine is built with that many stages.
stages=--set=ue.sort_stages=11
"$scratch/kbsim" config $stages >/dev/null 2>&1 || stages=

formulas formulas 100
hierarchy hierarchy 9000
train join "$scratch/formulas.pl" -q 'thm(i(A,B)), thm(A)'
train join "$scratch/hierarchy.pl" -q 'hyp(A,B), hyp(B,C)' $stages
train select "$scratch/formulas.pl" -q 'thm(i(A,i(B,A)))' --set clare.mode=both
train select "$scratch/hierarchy.pl" -q 'hyp(100000007,X)' --set clare.mode=fs1
train select "$scratch/hierarchy.pl" -q 'hyp(100000007,X)' --set clare.mode=fs2
train select "$scratch/hierarchy.pl" -q 'hyp(X,X)' --set clare.mode=fs2
