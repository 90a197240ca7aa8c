#!/bin/sh
# The synthesis checks can fail: each refuses a small design with its fault, and resize.sh bad sizes.
. testbenches/end_to_end/common.sh

design=$scratch/design.sv

# denied TEXT COMMAND...
denied() {
    text=$1
    shift
    ! "$@" >"$out" 2>"$err" || fail "$* passed"
    says "$text"
}

# memory DECLARATION READ
memory() {
    cat >"$design" <<END
module trial (input logic clk_i, write_i, input logic [4:0] from_i, to_i,
              input logic [7:0] data_i, output logic [7:0] data_o);
  typedef struct packed { logic [3:0] high, low; } pair_t;
  $1;
  always_ff @(posedge clk_i) if (write_i) words_q[to_i] <= ${3:-data_i};
  $2 words_q[from_i];
endmodule
END
}
plain='logic [7:0] words_q[32]'
clocked='always_ff @(posedge clk_i) data_o <='

memory "$plain" "$clocked"
scripts/synthesise.sh trial "$design" | grep -q '1 memories of 256 bits' || fail 'a RAM is refused'
memory "(* mem2reg *) $plain" "$clocked"
denied 'became flip-flops' scripts/synthesise.sh trial "$design"
memory "$plain" 'assign data_o ='
denied "does not have a RAM's ports" scripts/synthesise.sh trial "$design"
denied 'became flip-flops' scripts/synthesis/place_unit.sh "$scratch" trial "$design"
memory 'pair_t words_q[32]' "$clocked"
denied 'not an array of plain vectors' scripts/synthesise.sh trial "$design"
memory "$(printf '`%s\n' 'ifdef YOSYS') logic [7:0] words_q[16]
    \`else $plain \`endif" "$clocked"
denied 'has 16 words of 8 bits, not 32' scripts/synthesise.sh trial "$design"

echo 'module trial (input logic a_i, b_i, output logic c_o); always @* if (a_i) c_o = b_i; endmodule' \
    >"$design"
denied 'latch' scripts/synthesise.sh trial "$design"

for cast in "~8'(x)" "!Bits'(x)" "-pkg::Bits'(x)" "^(Bits + 1)'(x)"; do
    echo "assign y = z & $cast;" >"$design"
    denied 'size cast' scripts/synthesis/check_casts.sh "$design"
done

# sizes_denied TEXT LINE...
sizes_denied() {
    cause=$1
    shift
    printf '%s\n' "$@" >"$scratch/sizes"
    denied "sizes:$#: $cause" scripts/resize.sh "$scratch/sizes" "$scratch/sized"
    [ ! -e "$scratch/sized" ] || fail 'bad sizes left a copy'
}
sizes_denied 'ue has no size SLOTS' '# comment' 'ue SLOTS 8'
sizes_denied 'expected a machine' 'ue ELEMENTS two'
sizes_denied 'ELEMENTS must be from 2 to 32' 'ue ELEMENTS 33'
sizes_denied 'SLOTS must be a power of two' 'clare SLOTS 12'
sizes_denied 'SLOTS is given twice' 'clare SLOTS 8' 'clare SLOTS 8'

# Both machines have a RECORD_WORDS.
echo 'ue RECORD_WORDS 64' >"$scratch/sizes"
scripts/resize.sh "$scratch/sizes" "$scratch/sized"
diff -r -x sizes rtl "$scratch/sized/rtl" | grep '^>' | cut -d ';' -f 1 >"$out"
prints '> localparam int RECORD_WORDS = 64'

# The statistic memory_bits is a formula, so it is held to what synthesis found.
run 0 join examples/family.pl -q 'parent(A,B)' --count --stats "$stats"
holds ".memory_bits == $(awk 'END { print $4 }' "$BUILD/../ue/cells.txt")"
