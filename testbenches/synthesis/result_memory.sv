// CLARE's Result Memory as clare.sv sizes it, so that it can be placed as a unit.
module result_memory #(
    parameter int Slots = clare_pkg::SLOTS,
    localparam int SlotBits = $clog2(Slots)
) (
    input  logic                                      clk_i,
    input  logic                                      write_i,
    input  logic [SlotBits+clare_pkg::RecordBits-1:0] write_address_i,
    input  logic [                              31:0] write_data_i,
    input  logic                                      read_i,
    input  logic [SlotBits+clare_pkg::RecordBits-1:0] read_address_i,
    output logic [                              31:0] read_data_o
);
  kbsim_ram #(.Depth(Slots * clare_pkg::RECORD_WORDS)) memory (.*);
endmodule
