// CLARE as the host sees it: the control register, and the memories that each mode opens.
//
// An access takes one clock here, and the data of a read follows its edge. What a mode does not
// open ignores writes and reads as 0. The filters share the control register; while it selects FS1,
// the rest of the window is FS1's to decode.
module vme_window #(
    parameter int Slots = clare_pkg::SLOTS,
    localparam int SlotBits = $clog2(Slots)
) (
    input  logic                              clk_i,
    input  logic                              rst_i,
    input  logic                              write_i,
    input  logic [clare_pkg::WINDOW_BITS-1:0] address_i,
    input  logic [                       2:0] control_i,  // the low bits of the data
    output clare_pkg::word_t                  data_o,

    output logic [2:0]       control_o,
    output logic             fs1_start_o,
    input  logic             fs1_match_i,
    input  clare_pkg::word_t fs1_word_i,

    output logic programming_o,
    output logic setting_query_o,
    output logic searching_o,
    output logic start_o,          // the next clock is the first of a search
    output logic store_write_o,
    output logic map_write_o,
    output logic query_write_o,
    output logic data_write_o,

    input logic [         2:0] status_i,
    input logic                judged_i,
    input logic [SlotBits-1:0] hits_i,
    input logic [SlotBits-1:0] hit_slot_i,
    input logic [        63:0] store_word_i,
    input clare_pkg::word_t    query_word_i,
    input clare_pkg::word_t    result_word_i
);
  localparam int Bits = clare_pkg::WINDOW_BITS;
  localparam int HitSlots = Slots > 64 ? Slots : 64;  // as clare_defs.svh has them
  localparam int Results = HitSlots * clare_pkg::RECORD_WORDS;
  localparam logic [2:0] Fs2 = 3'(clare_pkg::CONTROL_FS2);
  localparam logic [2:0] Fs1Search = 3'(clare_pkg::MODE_SEARCH);
  localparam logic [2:0] Search = Fs2 | Fs1Search;

  // A region is as long as its address.
  function automatic logic is_in(logic [Bits-1:0] address, logic [Bits-1:0] region);
    is_in = (address & ~(region - 1'b1)) == region;
  endfunction

  logic [2:0] control_q;
  logic [Bits-1:0] address_q;
  clare_pkg::word_t judged_q, query_word_q;
  logic writes_control, reading_result, selects_fs1, match;

  assign control_o = control_q;
  assign selects_fs1 = (control_q & Fs2) == '0;
  assign match = selects_fs1 ? fs1_match_i : hits_i != '0;
  assign reading_result = control_q == (Fs2 | 3'(clare_pkg::MODE_READ_RESULT));
  assign programming_o = control_q == (Fs2 | 3'(clare_pkg::MODE_MICROPROGRAM));
  assign setting_query_o = control_q == (Fs2 | 3'(clare_pkg::MODE_SET_QUERY));
  assign searching_o = control_q == Search;

  assign writes_control = write_i && address_i == Bits'(clare_pkg::WINDOW_CONTROL);
  assign start_o = rst_i || (writes_control && control_i == Search && !searching_o);
  assign fs1_start_o =
      rst_i || (writes_control && control_i == Fs1Search && control_q != Fs1Search);
  assign data_write_o = write_i && searching_o && address_i == Bits'(clare_pkg::WINDOW_DATA);
  assign store_write_o =
      write_i && programming_o && is_in(address_i, Bits'(clare_pkg::WINDOW_STORE));
  assign map_write_o = write_i && programming_o && is_in(address_i, Bits'(clare_pkg::WINDOW_MAP));
  assign query_write_o =
      write_i && setting_query_o && is_in(address_i, Bits'(clare_pkg::WINDOW_QUERY));

  always_comb begin
    data_o = '0;
    if (address_q == Bits'(clare_pkg::WINDOW_CONTROL))
      data_o = 32'(control_q) | (match ? clare_pkg::CONTROL_MATCH : 0);
    else if (selects_fs1) data_o = fs1_word_i;
    else if (address_q == Bits'(clare_pkg::WINDOW_STATUS)) data_o = 32'(status_i);
    else if (address_q == Bits'(clare_pkg::WINDOW_HITS)) data_o = 32'(hits_i);
    else if (address_q == Bits'(clare_pkg::WINDOW_JUDGED)) data_o = judged_q;
    else if (reading_result && is_in(address_q, Bits'(HitSlots)))
      data_o = 32'(hit_slot_i);
    else if (reading_result && is_in(address_q, Bits'(Results)))
      data_o = result_word_i;
    else if (setting_query_o && is_in(address_q, Bits'(clare_pkg::WINDOW_QUERY)))
      data_o = query_word_q;
    else if (programming_o && is_in(address_q, Bits'(clare_pkg::WINDOW_STORE)))
      data_o = address_q[0] ? store_word_i[63:32] : store_word_i[31:0];
  end

  always_ff @(posedge clk_i) begin
    if (rst_i) control_q <= '0;
    else if (writes_control) control_q <= control_i;
    address_q <= address_i;
    query_word_q <= query_word_i;
    judged_q <= start_o ? '0 : judged_q + 32'(judged_i);
  end
endmodule
