// A row of event counters, any one of which can be read at once.
module kbsim_counter_bank #(
    parameter int Counters = 8,
    parameter int Width = 48
) (
    input  logic                        clk_i,
    input  logic                        clear_i,
    input  logic [        Counters-1:0] events_i,
    input  logic [$clog2(Counters)-1:0] select_i,
    output logic [           Width-1:0] count_o
);
  logic [Width-1:0] counts[Counters];

  for (genvar n = 0; n < Counters; n++) begin : counters
    logic [Width-1:0] count_q;

    // As an enable, a late event need not ripple through the carry chain.
    always_ff @(posedge clk_i) begin
      if (clear_i) count_q <= '0;
      else if (events_i[n]) count_q <= count_q + 1'b1;
    end

    assign counts[n] = count_q;
  end

  assign count_o = counts[select_i];
endmodule
