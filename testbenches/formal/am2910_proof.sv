// The sequencer against the instruction table of AMD's data sheet, with nothing assumed but that
// the first instruction is JZ. The model here is that table and a stack that shifts. An empty
// stack's top is undefined, so nothing is said of Y when it comes from there.
module am2910_proof #(
    parameter int Depth = 9
) (
    input logic        clk_i,
    input logic [ 3:0] instruction_i,
    input logic        cc_ni,
    input logic        ccen_ni,
    input logic        rld_ni,
    input logic        ci_i,
    input logic        oe_ni,
    input logic [11:0] d_i
);
  logic [11:0] y_o;
  logic y_driven_o, pl_no, map_no, vect_no, full_no, was_reset_o;
  (* hierconn *) wire [11:0] \dut.pc_q , \dut.count_q ;
  (* hierconn *) wire [$clog2(Depth + 1)-1:0] \dut.level_q ;
  (* hierconn *) wire [12*Depth-1:0] \dut.stack_words ;

  am2910 #(Depth) dut (.*);

  power_up power_up (
      .rst_i(instruction_i == 0),
      .*
  );

  localparam logic [2:0] Zero = 0, PC = 1, D = 2, R = 3, F = 4;
  localparam logic [2:0] Hold = 0, Clear = 1, Push = 2, Pop = 3, Load = 4, Dec = 5;
  localparam logic [2:0] PL = 3'b100, MAP = 3'b010, VECT = 3'b001;

  logic [11:0] pc_q, r_q, y;
  logic [12*Depth-1:0] stack_q;  // the top is the lowest word
  logic [4:0] words_q;
  logic [20:0] row;
  logic [2:0] source, stack, counter, enable;
  logic fails;

  always_comb begin
    casez ({instruction_i, r_q == '0})
      //                        test fails          test passes
      //     R = 0              Y     stack  R      Y     stack  R     enables
      {4'd0,  1'b?}:  row = {   Zero, Clear, Hold,  Zero, Clear, Hold, PL  };  // JZ
      {4'd1,  1'b?}:  row = {   PC,   Hold,  Hold,  D,    Push,  Hold, PL  };  // CJS
      {4'd2,  1'b?}:  row = {   D,    Hold,  Hold,  D,    Hold,  Hold, MAP };  // JMAP
      {4'd3,  1'b?}:  row = {   PC,   Hold,  Hold,  D,    Hold,  Hold, PL  };  // CJP
      {4'd4,  1'b?}:  row = {   PC,   Push,  Hold,  PC,   Push,  Load, PL  };  // PUSH
      {4'd5,  1'b?}:  row = {   R,    Push,  Hold,  D,    Push,  Hold, PL  };  // JSRP
      {4'd6,  1'b?}:  row = {   PC,   Hold,  Hold,  D,    Hold,  Hold, VECT};  // CJV
      {4'd7,  1'b?}:  row = {   R,    Hold,  Hold,  D,    Hold,  Hold, PL  };  // JRP
      {4'd8,  1'b0}:  row = {   F,    Hold,  Dec,   F,    Hold,  Dec,  PL  };  // RFCT
      {4'd8,  1'b1}:  row = {   PC,   Pop,   Hold,  PC,   Pop,   Hold, PL  };
      {4'd9,  1'b0}:  row = {   D,    Hold,  Dec,   D,    Hold,  Dec,  PL  };  // RPCT
      {4'd9,  1'b1}:  row = {   PC,   Hold,  Hold,  PC,   Hold,  Hold, PL  };
      {4'd10, 1'b?}:  row = {   PC,   Hold,  Hold,  F,    Pop,   Hold, PL  };  // CRTN
      {4'd11, 1'b?}:  row = {   PC,   Hold,  Hold,  D,    Pop,   Hold, PL  };  // CJPP
      {4'd12, 1'b?}:  row = {   PC,   Hold,  Load,  PC,   Hold,  Load, PL  };  // LDCT
      {4'd13, 1'b?}:  row = {   F,    Hold,  Hold,  PC,   Pop,   Hold, PL  };  // LOOP
      {4'd14, 1'b?}:  row = {   PC,   Hold,  Hold,  PC,   Hold,  Hold, PL  };  // CONT
      {4'd15, 1'b0}:  row = {   F,    Hold,  Dec,   PC,   Pop,   Dec,  PL  };  // TWB
      default:        row = {   D,    Pop,   Hold,  PC,   Pop,   Hold, PL  };  // TWB, R = 0
    endcase
  end

  assign fails = !ccen_ni && cc_ni;
  assign {source, stack, counter, enable} = {fails ? row[20:12] : row[11:3], row[2:0]};
  assign y = source == Zero ? '0 : source == PC ? pc_q : source == D ? d_i :
      source == R ? r_q : words_q != '0 ? stack_q[11:0] : y_o;

  always_ff @(posedge clk_i) begin
    pc_q <= y + ci_i;

    if (!rld_ni || counter == Load) r_q <= d_i;
    else if (!was_reset_o) r_q <= \dut.count_q ;  // whatever it held at power-up
    else if (counter == Dec) r_q <= r_q - 1'b1;

    if (stack == Clear) words_q <= '0;
    else if (stack == Push && words_q == Depth) stack_q[11:0] <= pc_q;
    else if (stack == Push) {stack_q, words_q} <= {stack_q[12*Depth-13:0], pc_q, words_q + 1'b1};
    else if (stack == Pop && words_q != '0) {stack_q, words_q} <= {stack_q >> 12, words_q - 1'b1};
  end

  always_comb begin
    assert (y_o == y && y_driven_o == !oe_ni && {pl_no, map_no, vect_no} == ~enable);
    if (was_reset_o) begin
      assert (words_q <= Depth && full_no == (words_q != Depth));
      assert (pc_q == \dut.pc_q && r_q == \dut.count_q && words_q == \dut.level_q );
      for (int n = 0; n < Depth; n++) begin
        if (n < words_q) assert (stack_q[12*n+:12] == \dut.stack_words [12*(words_q-1-n)+:12]);
      end

      cover (words_q == Depth && stack == Push);
      cover (words_q == 0 && stack == Pop);
      cover (words_q == 2 && source == F && counter == Dec && y != '0);
    end
  end
endmodule
