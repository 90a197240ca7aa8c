#!/bin/sh
# prove.sh refuses a proof that would pass for the wrong reason.
KBSIM=/bin/sh
. testbenches/end_to_end/common.sh

mkdir -p "$scratch/testbenches/formal"
cp testbenches/formal/prove.sh testbenches/formal/name_wires.awk "$scratch/testbenches/formal"
ln -s "$PWD/rtl" "$scratch/rtl"
cd "$scratch"
export BUILD=build

# trial STATUS TEXT STEPS VERILOG...: proves a counter that stops at 5.
trial() {
    printf '%s\n' '. testbenches/formal/prove.sh' reads "$3" >trial_proof.sh
    status=$1
    text=$2
    shift 3
    printf '%s\n' 'module trial_proof (input logic clk_i, step_i);' "logic [2:0] n_q = '0;" \
        'always_ff @(posedge clk_i) if (n_q != 5) n_q <= n_q + step_i;' "$@" endmodule \
        >testbenches/formal/trial_proof.sv
    run "$status" trial_proof.sh
    cat "$out" >>"$err"
    says "$text"
}
is_bounded='always_comb assert (n_q <= 5);'
reaches='always_comb cover (n_q == 5);'
fault='catches 8 testbenches/formal/trial_proof.sv "s/!= 5/!= 6/"'
all="proves_always 2; covers 7; $fault"

trial 0 caught "$all" "$is_bounded" "$reaches"
trial 1 'holds no assertion' "$all" "$reaches"
trial 1 'holds no cover' "$all" "$is_bounded"
trial 1 'has 2 properties, and Yosys read 1' "$all" '`ifdef NEVER' "$is_bounded" '`endif' "$reaches"
trial 1 'drops a bind' "$all" "$is_bounded" "$reaches" 'bind trial_proof checks checks ();'
trial 1 'cannot build' "$all" '(* hierconn *) wire \dut.lost ;' 'always_comb assert (\dut.lost );'
trial 1 'Unreached cover' "$all" "$is_bounded" "$reaches" 'always_comb assume (!step_i);'
trial 1 'induction failed' "$all" 'always_comb assert (n_q != 4);' "$reaches"
trial 1 'has not FAILED' "$all" 'always_comb assert (n_q != 7 || step_i || !step_i && n_q[0]);' \
    "$reaches"
trial 1 'nothing was caught' 'proves_always 2; covers 7' "$is_bounded" "$reaches"
