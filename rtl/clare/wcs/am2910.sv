// The Micro Program Controller: a sequencer that behaves as AMD's Am2910 and Am2910A.
//
// The pins are the data sheet's, with the three-state Y as a value and an enable for its pads. The
// part has no reset: JZ is one.
module am2910 #(
    parameter int Depth = 9  // of the stack: 5 on the Am2910, 9 on the Am2910A
) (
    input  logic        clk_i,
    input  logic [ 3:0] instruction_i,
    input  logic        cc_ni,
    input  logic        ccen_ni,
    input  logic        rld_ni,
    input  logic        ci_i,
    input  logic        oe_ni,
    input  logic [11:0] d_i,
    output logic [11:0] y_o,
    output logic        y_driven_o,
    output logic        pl_no,
    output logic        map_no,
    output logic        vect_no,
    output logic        full_no
);
  localparam int LevelBits = $clog2(Depth + 1);

  logic [11:0] pc_q, count_q, top;
  logic [11:0] stack_q[Depth+1];  // word 0 is never written: it is what an empty stack shows
  logic [LevelBits-1:0] level_q, pushed_level;
  logic passes, counting, push, pop, load, decrement;

  assign passes = ccen_ni || !cc_ni;
  assign counting = count_q != '0;
  assign top = stack_q[level_q];

  assign y_driven_o = !oe_ni;
  assign map_no = instruction_i != 4'(clare_pkg::SEQUENCER_JMAP);
  assign vect_no = instruction_i != 4'(clare_pkg::SEQUENCER_CJV);
  assign pl_no = !map_no || !vect_no;
  assign full_no = level_q != LevelBits'(Depth);
  assign pushed_level = level_q + LevelBits'(full_no);  // a full stack loses its top

  always_comb begin
    y_o = pc_q;
    {push, pop, load, decrement} = '0;
    case (instruction_i)
      4'(clare_pkg::SEQUENCER_JZ): y_o = '0;
      4'(clare_pkg::SEQUENCER_CJS): if (passes) {y_o, push} = {d_i, 1'b1};
      4'(clare_pkg::SEQUENCER_JMAP): y_o = d_i;
      4'(clare_pkg::SEQUENCER_CJP), 4'(clare_pkg::SEQUENCER_CJV): if (passes) y_o = d_i;
      4'(clare_pkg::SEQUENCER_PUSH): {push, load} = {1'b1, passes};
      4'(clare_pkg::SEQUENCER_JSRP): {y_o, push} = {passes ? d_i : count_q, 1'b1};
      4'(clare_pkg::SEQUENCER_JRP): y_o = passes ? d_i : count_q;
      4'(clare_pkg::SEQUENCER_RFCT): begin
        if (counting) y_o = top;
        {decrement, pop} = {counting, !counting};
      end
      4'(clare_pkg::SEQUENCER_RPCT): if (counting) {y_o, decrement} = {d_i, 1'b1};
      4'(clare_pkg::SEQUENCER_CRTN): if (passes) {y_o, pop} = {top, 1'b1};
      4'(clare_pkg::SEQUENCER_CJPP): if (passes) {y_o, pop} = {d_i, 1'b1};
      4'(clare_pkg::SEQUENCER_LDCT): load = 1'b1;
      4'(clare_pkg::SEQUENCER_LOOP): {y_o, pop} = {passes ? pc_q : top, passes};
      4'(clare_pkg::SEQUENCER_TWB): begin
        if (!passes) y_o = counting ? top : d_i;
        {decrement, pop} = {counting, passes || !counting};
      end
      default: ;  // CONT
    endcase
  end

  always_ff @(posedge clk_i) begin
    pc_q <= y_o + 12'(ci_i);

    if (load || !rld_ni) count_q <= d_i;
    else if (decrement) count_q <= count_q - 1'b1;

    if (instruction_i == 4'(clare_pkg::SEQUENCER_JZ)) level_q <= '0;
    else if (push) level_q <= pushed_level;
    else if (pop && level_q != '0) level_q <= level_q - 1'b1;

    if (push) stack_q[pushed_level] <= pc_q;
  end

`ifdef FORMAL
  // A proof can reach a vector from outside, but not a memory.
  logic [12*Depth-1:0] stack_words;

  for (genvar n = 0; n < Depth; n++) assign stack_words[12*n+:12] = stack_q[n+1];
`endif
endmodule
