#!/bin/sh
# The largest benchmark join, in level order.
. testbenches/corpus/benchmark.sh

benchmark level 594968 'thm(i(A,B)), thm(A)' "$CORPUS/metamath/pm_steps.pl"
holds '.pairs.possible == 1344511 and .candidates == 760591'
takes 43546985 4427080300
states_benchmark detachment "$stats"
none_is_outdated
