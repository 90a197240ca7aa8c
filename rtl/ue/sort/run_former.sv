// Tells the merge stages where their runs end.
//
// Todd's sorter counts records, which would size every buffer for the longest ones. Here a batch
// is 2^stages slots of a few words, a record takes as many as it needs, and stage n's runs are the
// records that start in one aligned group of 2^n slots. Such a run always fits the stage.
//
// `closes_o` is the number of stages at whose input this word ends a run.
module run_former #(
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    localparam int StageBits = $clog2(SortStages + 2)
) (
    input  logic                 clk_i,
    input  logic                 rst_i,
    input  logic [StageBits-1:0] stages_i,
    input  logic                 moves_i,   // the word goes into the first stage
    input  logic                 last_i,    // it ends its record
    input  logic                 is_end_i,  // it is the end mark
    output logic [StageBits-1:0] closes_o
);
  localparam int WithinBits = $clog2(ue_pkg::SORT_SLOT_WORDS);
  localparam int BatchBits = $clog2(2 ** SortStages + RecordWords);

  logic [BatchBits+WithinBits-1:0] word_q;  // this word's place in the batch
  logic [BatchBits-1:0] first_slot_q, next_slot, crossed;
  logic ends_batch;

  assign next_slot = word_q[BatchBits+WithinBits-1:WithinBits] + 1'b1;
  assign crossed = first_slot_q ^ next_slot;
  assign ends_batch = is_end_i || (next_slot >> stages_i) != '0;

  always_comb begin
    closes_o = '0;
    if (last_i) begin
      for (int n = 0; n < SortStages; n++) if (crossed[n]) closes_o = StageBits'(n + 1);
      if (ends_batch) closes_o = StageBits'(SortStages + 1);
    end
  end

  always_ff @(posedge clk_i) begin
    if (rst_i || (moves_i && last_i && ends_batch)) begin
      word_q <= '0;
      first_slot_q <= '0;
    end else if (moves_i && last_i) begin
      word_q <= {next_slot, WithinBits'(0)};
      first_slot_q <= next_slot;
    end else if (moves_i) begin
      word_q <= word_q + 1'b1;
    end
  end
endmodule
