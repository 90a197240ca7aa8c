// Counts what is left of an in-line structure or list in one of the two streams.
//
// Stepping over an argument loads it, and stepping over anything else counts it down. An open
// list's tail is stepped over too, but is not an element.
module element_counter (
    input  logic            clk_i,
    input  logic            clear_i,
    input  logic            step_i,
    input  clare_pkg::tag_t tag_i,          // of the word stepped over
    output logic            at_argument_o,
    output logic            at_element_o
);
  logic [clare_pkg::CountBits-1:0] elements_q;
  logic tail_q;

  assign at_element_o  = elements_q != '0;
  assign at_argument_o = !at_element_o && !tail_q;

  always_ff @(posedge clk_i) begin
    if (clear_i) begin
      elements_q <= '0;
      tail_q <= 1'b0;
    end else if (step_i && at_element_o) begin
      elements_q <= elements_q - 1'b1;
    end else if (step_i && tail_q) begin
      tail_q <= 1'b0;
    end else if (step_i && clare_pkg::is_in_line(tag_i)) begin
      elements_q <= tag_i[clare_pkg::CountBits-1:0];
      tail_q <= clare_pkg::kind_of(tag_i) == 4'(clare_pkg::KIND_OPEN_LIST);
    end
  end
endmodule
