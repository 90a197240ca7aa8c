#!/bin/sh
# The largest benchmark join, in family order and on another machine.
. testbenches/corpus/benchmark.sh

on_machine ue.topology=network ue.engines=3
benchmark family 594968 'thm(i(A,B)), thm(A)' "$CORPUS/metamath/pm_steps.pl"
holds '.pairs.possible == 1344511 and .candidates == 761034'
takes 15103262 1579719800
