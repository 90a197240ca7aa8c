// Jump vectors, by the kinds of the two words on the TUE's buses. They belong to the microprogram,
// so the host loads them with it.
//
// `look_i` reads every table, and a later instruction picks one. The read takes its own cycle
// because the buses settle too late to go on through the sequencer and the control store.
module map_rom #(
    parameter int StoreWords = clare_pkg::STORE_WORDS,
    localparam int StoreBits = $clog2(StoreWords)
) (
    input  logic                                     clk_i,
    input  logic                                     host_write_i,
    input  logic [$clog2(clare_pkg::WINDOW_MAP)-1:0] host_address_i,
    input  logic [                    StoreBits-1:0] host_data_i,
    input  logic                                     look_i,
    input  clare_pkg::tag_t                          db_tag_i,
    input  clare_pkg::tag_t                          query_tag_i,
    input  logic [$clog2(clare_pkg::MAP_TABLES)-1:0] table_i,
    output logic [                    StoreBits-1:0] vector_o
);
  localparam int EntryBits = 2 * clare_pkg::KIND_BITS;
  localparam int TableBits = $clog2(clare_pkg::MAP_TABLES);

  logic [StoreBits-1:0] vectors[clare_pkg::MAP_TABLES];
  logic [EntryBits-1:0] kinds;

  assign kinds = {clare_pkg::kind_of(db_tag_i), clare_pkg::kind_of(query_tag_i)};
  assign vector_o = vectors[table_i];

  for (genvar n = 0; n < clare_pkg::MAP_TABLES; n++) begin : tables
    kbsim_ram #(
        .Width(StoreBits),
        .Depth(clare_pkg::MAP_ENTRIES)
    ) memory (
        .clk_i,
        .write_i        (host_write_i && host_address_i[EntryBits+:TableBits] == TableBits'(n)),
        .write_address_i(host_address_i[EntryBits-1:0]),
        .write_data_i   (host_data_i),
        .read_i         (look_i),
        .read_address_i (kinds),
        .read_data_o    (vectors[n])
    );
  end
endmodule
