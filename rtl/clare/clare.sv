// Wong and Williams's clause retrieval engine: its two filters on the VMEbus.
//
//              +--> FS1
//   VME window-+--> Double Buffer --> TUE <--> WCS
//              |                                | verdicts
//              +--> Result Memory <-- address generator
//
// The host and the disk controller both come in through the window. Bit 2 of the control register
// gives it to FS1, or to FS2, which is all the rest.
module clare #(
    parameter int StoreWords = clare_pkg::STORE_WORDS,
    parameter int Slots = clare_pkg::SLOTS,
    parameter int Fs1Hits = clare_pkg::FS1_HITS,
    parameter int Fs1CodewordWords = clare_pkg::FS1_CODEWORD_WORDS,
    parameter bit FallingEdgeReads = clare_pkg::FallingEdgeReads,  // lets two memories be block RAM
    parameter bit HasCounters = 1'b1,  // without them, counter_o is 0
    localparam int StoreBits = $clog2(StoreWords)
) (
    input logic clk_i,
    input logic rst_i,  // synchronous; two clocks or more

    input  logic                              write_i,
    input  logic [clare_pkg::WINDOW_BITS-1:0] address_i,   // of a word in the window
    input  clare_pkg::word_t                  data_i,
    output clare_pkg::word_t                  data_o,      // the last clock's address, read
    output logic                              has_room_o,  // WINDOW_DATA can take a word
    output logic [                       2:0] status_o,    // the STATUS_ flags

    // For the simulator only
    output logic                                   judged_o,  // the next edge gives a verdict
    output logic                                   accepted_o,        // and it is a hit
    output logic                                   polling_o,  // it only waits for a word
    output logic [                  StoreBits-1:0] micro_address_o,  // in the control store
    input  logic [$clog2(clare_pkg::COUNTERS)-1:0] counter_select_i,  // a COUNTER_
    output logic [                           47:0] counter_o  // that counter, within the clock
);
  localparam int UploadBits = clare_pkg::upload_bits(StoreWords);
  localparam int SlotBits = $clog2(Slots);
  localparam int TagShift = clare_pkg::TAG_SHIFT;

  function automatic bit doubles(input int size, input int least, input int most);
    doubles = size >= least && size <= most && (size & (size - 1)) == 0;
  endfunction

  // A wrong size asks for a module that does not exist, which stops every tool.
  if (!doubles(StoreWords, 256, 2048)) begin : store_check
    StoreWords_must_be_a_power_of_two_from_256_to_2048 refusal ();
  end
  if (!doubles(Slots, 4, 128)) begin : slots_check
    Slots_must_be_a_power_of_two_from_4_to_128 refusal ();
  end
  if (!doubles(Fs1Hits, 128, 1024)) begin : hits_check
    Fs1Hits_must_be_a_power_of_two_from_128_to_1024 refusal ();
  end
  if (!doubles(Fs1CodewordWords, 2, 4)) begin : codeword_check
    Fs1CodewordWords_must_be_a_power_of_two_from_2_to_4 refusal ();
  end

  logic programming, setting_query, searching, start;
  logic store_write, map_write, query_write, data_write;
  logic takes_word, input_half, output_half, overrun, busy, ready, full, db_step;
  logic [63:0] pipeline, instruction;
  clare_pkg::word_t buffer_word, query_word, result_word;
  clare_pkg::position_t position;
  logic [SlotBits-1:0] input_slot, hits, hit_slot;
  clare_pkg::tag_t db_tag, query_tag;
  clare_pkg::comparison_t comparison;
  clare_pkg::tue_control_t control;
  clare_pkg::query_address_t query_address;
  logic [StoreBits-1:0] next_micro_address;

  logic [2:0] control_register, fs1_status, fs2_status;
  logic selects_fs2, fs1_start, fs1_match;
  logic fs1_has_room, fs1_judged, fs1_accepted;
  logic fs2_has_room, fs2_judged, fs2_accepted, fs2_polling;
  clare_pkg::word_t fs1_word;

  assign fs2_status = clare_pkg::status_of(busy, full, overrun);

  assign selects_fs2 = (control_register & 3'(clare_pkg::CONTROL_FS2)) != '0;
  assign status_o = selects_fs2 ? fs2_status : fs1_status;
  assign has_room_o = selects_fs2 ? fs2_has_room : fs1_has_room;
  assign judged_o = selects_fs2 ? fs2_judged : fs1_judged;
  assign accepted_o = selects_fs2 ? fs2_accepted : fs1_accepted;
  assign polling_o = selects_fs2 ? fs2_polling : fs1_status == '0;

  vme_window #(
      .Slots(Slots)
  ) window (
      .clk_i,
      .rst_i,
      .write_i,
      .address_i,
      .control_i      (data_i[2:0]),
      .data_o,
      .control_o      (control_register),
      .fs1_start_o    (fs1_start),
      .fs1_match_i    (fs1_match),
      .fs1_word_i     (fs1_word),
      .programming_o  (programming),
      .setting_query_o(setting_query),
      .searching_o    (searching),
      .start_o        (start),
      .store_write_o  (store_write),
      .map_write_o    (map_write),
      .query_write_o  (query_write),
      .data_write_o   (data_write),
      .status_i       (fs2_status),
      .judged_i       (fs2_judged),
      .hits_i         (hits),
      .hit_slot_i     (hit_slot),
      .store_word_i   (pipeline),
      .query_word_i   (query_word),
      .result_word_i  (result_word)
  );

  fs1 #(
      .Fs1Hits(Fs1Hits),
      .Fs1CodewordWords(Fs1CodewordWords)
  ) fs1 (
      .clk_i,
      .rst_i,
      .control_i (control_register),
      .start_i   (fs1_start),
      .write_i,
      .address_i,
      .data_i,
      .data_o    (fs1_word),
      .has_room_o(fs1_has_room),
      .status_o  (fs1_status),
      .match_o   (fs1_match),
      .judged_o  (fs1_judged),
      .accepted_o(fs1_accepted)
  );

  double_buffer double_buffer (
      .clk_i,
      .searching_i  (searching),
      .halt_i       (full),
      .write_i      (data_write),
      .data_i,
      .has_room_o   (fs2_has_room),
      .takes_o      (takes_word),
      .input_half_o (input_half),
      .position_o   (position),
      .overrun_o    (overrun),
      .step_i       (db_step),
      .judged_i     (fs2_judged),
      .busy_o       (busy),
      .ready_o      (ready),
      .output_half_o(output_half),
      .word_o       (buffer_word)
  );

  address_generator #(
      .Slots(Slots)
  ) address_generator (
      .clk_i,
      .start_i      (start),
      .input_half_i (input_half),
      .output_half_i(output_half),
      .accepted_i   (fs2_accepted),
      .input_slot_o (input_slot),
      .hits_o       (hits),
      .full_o       (full),
      .host_hit_i   (address_i[SlotBits-1:0]),
      .host_slot_o  (hit_slot)
  );

  kbsim_ram #(
      .Depth(Slots * clare_pkg::RECORD_WORDS)
  ) result_memory (
      .clk_i,
      .write_i        (takes_word),
      .write_address_i({input_slot, position}),
      .write_data_i   (data_i),
      .read_i         (!searching),
      .read_address_i (address_i[SlotBits+clare_pkg::RecordBits-1:0]),
      .read_data_o    (result_word)
  );

  writable_control_store #(
      .StoreWords(StoreWords)
  ) wcs (
      .clk_i,
      .searching_i      (searching),
      .programming_i    (programming),
      .store_write_i    (store_write),
      .map_write_i      (map_write),
      .host_address_i   (address_i[UploadBits-1:0]),
      .host_data_i      (data_i),
      .pipeline_o       (pipeline),
      .ready_i          (ready),
      .buffer_tag_i     (buffer_word[31:TagShift]),
      .db_step_o        (db_step),
      .judged_o         (fs2_judged),
      .accepted_o       (fs2_accepted),
      .db_tag_i         (db_tag),
      .query_tag_i      (query_tag),
      .memory_tag_i     (query_word[31:TagShift]),
      .memory_variable_i(query_word[clare_pkg::VariableBits-1:0]),
      .comparison_i     (comparison),
      .control_o        (control),
      .query_address_o  (query_address),
      .instruction_o    (instruction),
      .address_o        (micro_address_o),
      .next_address_o   (next_micro_address)
  );

  test_unification_engine #(
      .FallingEdgeReads(FallingEdgeReads)
  ) tue (
      .clk_i,
      .clear_i        (!ready),
      .control_i      (control),
      .query_address_i(query_address),
      .buffer_i       (buffer_word),
      .setting_query_i(setting_query),
      .host_write_i   (query_write),
      .host_address_i (address_i[clare_pkg::QueryBits-1:0]),
      .host_data_i    (data_i),
      .query_word_o   (query_word),
      .db_tag_o       (db_tag),
      .query_tag_o    (query_tag),
      .comparison_o   (comparison)
  );

  fs2_monitor #(
      .StoreWords(StoreWords),
      .HasCounters(HasCounters)
  ) monitor (
      .clk_i,
      .rst_i,
      .instruction_i (instruction),
      .address_i     (micro_address_o),
      .next_address_i(next_micro_address),
      .busy_i        (busy),
      .takes_word_i  (takes_word),
      .counter_select_i,
      .counter_o,
      .polling_o     (fs2_polling)
  );
endmodule
