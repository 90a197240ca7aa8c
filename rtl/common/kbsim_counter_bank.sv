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

    always_ff @(posedge clk_i) count_q <= clear_i ? '0 : count_q + Width'(events_i[n]);
    assign counts[n] = count_q;
  end

  assign count_o = counts[select_i];
endmodule
