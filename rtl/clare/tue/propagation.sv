// Marks the place of a component's delay in the TUE. Here it is a wire; the timing simulation
// builds the same netlist with sim/clare/timing/propagation.sv instead.
module propagation #(
    // verilator lint_off UNUSEDPARAM
    parameter int Part  = 0,  // a PART_; only the timed cell has a use for it
    // verilator lint_on UNUSEDPARAM
    parameter int Width = 32
) (
    input  logic [Width-1:0] early_i,
    output logic [Width-1:0] late_o
);
  assign late_o = early_i;
endmodule
