#!/bin/sh
# Copies the engine's RTL with faults planted in it. Each is set off only by a function symbol of
# one arity, so that one build serves them all and is right on any other input.
# usage: plant_faults.sh FOLDER SOURCE...
set -eu

folder=$1
shift
rm -rf "$folder/rtl"
mkdir -p "$folder"
cp --parents "$@" "$folder"

plant() {
    file=$folder/$under/$1
    sed "$2" "$file" >"$file.new"
    if cmp -s "$file" "$file.new"; then
        echo "plant_faults.sh: '$2' no longer changes $1" >&2
        exit 1
    fi
    mv "$file.new" "$file"
}

under=rtl/ue
# 11: two such symbols agree whatever their names, which gives an extra answer.
plant unification/equality_checker.sv \
    's/left_i == right_i) agree_o/(left_i == right_i || ue_pkg::arity(left_i) == 11)) agree_o/'
# 12: the occurs check fires on it, which loses an answer.
plant unification/occurrence_checker.sv \
    's/term_i == ue_pkg::variable(variable_i);/(ue_pkg::arity(term_i) == 12 || &);/; s/;);/);/'
# 13: it changes its name in the result, which gives a wrong answer. 14: it becomes nonsense.
plant postprocess/result_builder.sv \
    "s/: held_word;/: ue_pkg::arity(held_word) == 13 ? held_word + 1 : \
        ue_pkg::arity(held_word) == 14 ? ~held_word : held_word;/"
# 15: the tuple store never takes it, which hangs the engine.
plant preprocess/tuple_store.sv \
    's/ && id_queue_ready &&/& !(in_valid_i \&\& ue_pkg::arity(in_i) == 15) \&\&/'
# 16: it jumps a position, which breaks an assertion in the functor stack.
plant preprocess/lineariser.sv \
    "s/position_q + 1'b1 : 1;/position_q + (ue_pkg::arity(out_o.word) == 16 ? 2 : 1) : 1;/"

# The delay cell goes wrong as a simulator might, if the current folder has a file of that name.
under=sim/clare/timing
# shellcheck disable=SC2016 # Verilog's
plant propagation.sv '
    s/^  int entered.*/& int loses, swaps;/
    s/^      newest = early_i;/& loses = $fopen("loses_in_flight", "r"); swaps = $fopen("first_wins", "r");/
    s/^      values.push_back(newest);/      if (loses != 0 \&\& entered != left) values.push_back(values[values.size()-1]);\
      else if (swaps != 0 \&\& entered != left \&\& due[due.size()-1] == $time + 64'\''(delay_ns))\
        values.push_back(values[values.size()-1]);\
      else &/'
