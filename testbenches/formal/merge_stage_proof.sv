// Given sorted runs, a merge stage puts out sorted runs, and each holds the records of the runs
// that it merges: for any record that the solver names, as many of it go out as came in.
module merge_stage_proof #(
    parameter int Symbols = 2,
    parameter bit Stalls = 1'b1, // the neighbours may hold it up
    parameter int SortStages = ue_pkg::SORT_STAGES
) (
    input logic                 clk_i,
    input logic                 rst_i,
    input logic                 offers_i,
    input logic                 takes_i,
    input logic                 last_i,
    input ue_pkg::position_t    position_i,
    input logic                 arity_i,
    input logic [1:0]           name_i,
    input logic [1:0]           closes_i
);
  localparam int StageBits = $clog2(SortStages + 2);
  localparam int RecordBits = (Symbols + 2) * ue_pkg::WordBits + 2;

  logic in_valid_i, in_ready_o, out_valid_o, out_ready_i, was_reset_o, enters, leaves;
  ue_pkg::trie_t in_i, out_o;
  logic [StageBits-1:0] in_closes_i, out_closes_o;

  assign in_valid_i = offers_i || !Stalls;
  assign out_ready_i = takes_i || !Stalls;
  assign in_i = {last_i, position_i, ue_pkg::WordBits'({arity_i, ue_pkg::SYMBOL_BITS'(name_i)})};
  assign in_closes_i = closes_i;

  merge_stage dut (.*);
  power_up power_up (.*);

  assign enters = was_reset_o && in_valid_i && in_ready_o;
  assign leaves = was_reset_o && out_valid_o && out_ready_i;

  logic in_is_legal, out_is_legal, out_kept;
  logic [RecordBits-1:0] in_record, out_record;

  trie_reader #(Symbols) in_reader (
      .clk_i,
      .moves_i(enters),
      .trie_i(in_i),
      .ends_run_i(in_closes_i != '0),
      .is_legal_o(in_is_legal),
      .record_o(in_record),
      .state_o()
  );

  trie_reader #(Symbols) out_reader (
      .clk_i,
      .moves_i(leaves),
      .trie_i(out_o),
      .ends_run_i(out_closes_o != '0),
      .is_legal_o(out_is_legal),
      .record_o(out_record),
      .state_o()
  );

  stream_contract #(4 + ue_pkg::TrieBits) out_contract (
      .clk_i,
      .rst_i,
      .valid_i(out_valid_o),
      .ready_i(out_ready_i),
      .data_i ({out_closes_o, out_o}),
      .kept_o (out_kept)
  );

  // A merge is two runs, or one that closes the next stage's run too.
  (* anyconst *) logic [3:0] merge;
  (* anyconst *) logic [RecordBits-1:0] record;
  logic [3:0] merges_in_q = '0, merges_out_q = '0, settled_merges_q = '0;
  logic [3:0] copies_in_q = '0, copies_out_q = '0, copies_out;
  logic is_second_q = 1'b0, ends_merge;
  logic [StageBits-1:0] closes_q;

  assign ends_merge = in_closes_i > (is_second_q ? 0 : 1);
  assign copies_out = copies_out_q + (out_o.last && out_record == record);

  always_ff @(posedge clk_i) begin
    settled_merges_q <= merges_in_q;
    if (enters && in_closes_i != '0) is_second_q <= !ends_merge;
    if (enters && ends_merge) merges_in_q <= merges_in_q + 1'b1;
    if (enters && merges_in_q == merge) begin
      copies_in_q <= copies_in_q + (in_i.last && in_record == record);
      closes_q <= in_closes_i;
    end
    if (leaves && out_closes_o != '0) merges_out_q <= merges_out_q + 1'b1;
    if (leaves && merges_out_q == merge) copies_out_q <= copies_out;
  end

  always_comb begin
    if (was_reset_o) begin
      assume (!rst_i);
      if (in_valid_i) assume (in_is_legal);
      // The end mark is the last word of a job, and closes every stage.
      if (in_valid_i && in_i.position == ue_pkg::EndPosition) assume (in_closes_i > 1);

      assert (out_kept);
      if (out_valid_o) assert (out_is_legal);
      if (out_valid_o && merges_out_q == merge) begin
        assert (copies_out <= copies_in_q);
        if (out_closes_o != '0)
          assert (merges_in_q > merge && copies_out == copies_in_q && out_closes_o == closes_q);
      end
      if (settled_merges_q > merges_out_q) assert (out_valid_o);

      cover (leaves && out_closes_o != '0 && merge == 0 && copies_out == 2 && in_valid_i);
      cover (leaves && out_o.position == ue_pkg::EndPosition && merges_out_q == 1);
    end
  end
endmodule
