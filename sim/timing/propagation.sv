// A component's delay, in place of the wire of the same name in rtl/. It is a transport delay, and
// its length is set at run time on the bench's pins.
module propagation #(
    parameter int Part  = 0,
    parameter int Width = 32
) (
    input  logic [Width-1:0] early_i,
    output logic [Width-1:0] late_o
);
  always @(early_i) late_o <= #(tue_bench.delays_ns_i[Part]) early_i;
endmodule
