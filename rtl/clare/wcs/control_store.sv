// The fast RAM of microinstructions. Its read register is the pipeline register, so the address
// runs one instruction ahead. In Microprogramming mode the host sees it as 32-bit halves.
module control_store #(
    parameter int StoreWords = clare_pkg::STORE_WORDS,
    localparam int StoreBits = $clog2(StoreWords)
) (
    input  logic                 clk_i,
    input  logic                 from_host_i,
    input  logic                 host_write_i,
    input  logic [  StoreBits:0] host_address_i,
    input  clare_pkg::word_t     host_data_i,
    input  logic [StoreBits-1:0] address_i,
    output logic [         63:0] pipeline_o
);
  logic [StoreBits-1:0] host_word;

  assign host_word = host_address_i[StoreBits:1];

  for (genvar half = 0; half < 2; half++) begin : halves
    kbsim_ram #(
        .Depth(StoreWords)
    ) memory (
        .clk_i,
        .write_i        (host_write_i && host_address_i[0] == 1'(half)),
        .write_address_i(host_word),
        .write_data_i   (host_data_i),
        .read_i         (1'b1),
        .read_address_i (from_host_i ? host_word : address_i),
        .read_data_o    (pipeline_o[32*half+:32])
    );
  end
endmodule
