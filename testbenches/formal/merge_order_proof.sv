// The merging half of a merge stage, on runs of any length. If its two queues give sorted runs, the
// run that it puts out is sorted, and each record leaves a queue exactly when it goes out, whole.
// The queues' outputs are set free, and only that much is assumed of them.
module merge_order_proof #(
    parameter int Symbols = 4
) (
    input logic clk_i,
    input logic rst_i,
    input logic out_ready_i
);
  localparam int W = ue_pkg::WordBits;
  localparam int TrieBits = ue_pkg::TrieBits;
  localparam int PositionBits = ue_pkg::PositionBits;
  localparam int RecordBits = (Symbols + 2) * W + 2;
  localparam int StateBits = (Symbols + 1) * W + PositionBits + 2;
  localparam int Length = Symbols * W, InLeaf = StateBits - 2, StartsRecord = StateBits - 1;

  logic out_valid_o, was_reset_o, leaves, out_is_legal, out_kept;
  logic [TrieBits-1:0] out_o;
  logic [3:0] out_closes_o;
  logic [RecordBits-1:0] out_record;
  logic [StateBits-1:0] merged;  // the state of the output's reader
  logic [PositionBits-1:0] merged_length;

  merge_stage dut (
      .in_valid_i(1'b0),
      .in_ready_o(),
      .in_i(TrieBits'(0)),
      .in_closes_i(4'd0),
      .*
  );
  power_up power_up (.*);

  assign leaves = was_reset_o && out_valid_o && out_ready_i;
  assign merged_length = merged[Length+:PositionBits];

  trie_reader #(Symbols) out_reader (
      .clk_i,
      .moves_i(leaves),
      .trie_i(out_o),
      .ends_run_i(out_closes_o != '0),
      .is_legal_o(out_is_legal),
      .record_o(out_record),
      .state_o(merged)
  );

  stream_contract #(4 + TrieBits)
      out (clk_i, rst_i, out_valid_o, out_ready_i, {out_closes_o, out_o}, out_kept);

  (* hierconn *) wire \dut.first_valid , \dut.pop_first , \dut.first_done_q ;
  (* hierconn *) wire \dut.second_valid , \dut.pop_second , \dut.second_done_q ;
  (* hierconn *) wire [TrieBits+3:0] \dut.first_queue.out_data_o ;
  (* hierconn *) wire [TrieBits+4:0] \dut.second_queue.out_data_o ;
  (* hierconn *) wire [3:0] \dut.closes_q ;
  logic [1:0] valid, pop, done, in_step, at_end, gives_record, ends;

  assign valid = {\dut.second_valid , \dut.first_valid };
  assign pop = {\dut.pop_second , \dut.pop_first };
  assign done = {\dut.second_done_q , \dut.first_done_q };

  for (genvar n = 0; n < 2; n++) begin : sides
    logic [TrieBits+4:0] head;
    logic [3:0] closes;
    logic [PositionBits-1:0] position;
    logic [W-1:0] word;
    logic [RecordBits-1:0] record;
    logic [StateBits-1:0] state;
    logic absent, last, is_legal, kept, hangs;

    assign head = n == 0 ? \dut.first_queue.out_data_o : \dut.second_queue.out_data_o ;
    assign {absent, closes, last, position, word} = head;
    assign at_end[n] = valid[n] && !done[n] && !absent && position == ue_pkg::EndPosition;
    assign gives_record[n] = pop[n] && !absent && last;
    assign ends[n] = done[n] || (pop[n] && closes != '0);
    assign in_step[n] = !done[n] && state == merged;

    trie_reader #(Symbols) reader (
        .clk_i,
        .moves_i(was_reset_o && pop[n] && !absent),
        .trie_i({last, position, word}),
        .ends_run_i(closes != '0),
        .is_legal_o(is_legal),
        .record_o(record),
        .state_o(state)
    );

    stream_contract #(TrieBits + 5) queue (clk_i, rst_i, valid[n], pop[n], head, kept);

    // A head that has been passed over hangs from the path to the last word out, to its right.
    always_comb begin
      hangs = position != ue_pkg::LeafPosition ||
          (n == 1 && !state[InLeaf] && state[Length+:PositionBits] == merged_length);
      for (int k = 0; k < Symbols; k++) begin
        if (k + 1 < position && state[k*W+:W] != merged[k*W+:W]) hangs = 1'b0;
        if (k + 1 == position && word >= merged[k*W+:W]) hangs = 1'b0;
      end
    end

    always_comb begin
      if (was_reset_o) begin
        assume (kept);
        if (valid[n] && !absent) assume (is_legal);
        if (valid[n] && absent) assume (state[Length+:PositionBits] == '0 && closes != '0);

        if (pop[n]) assert (valid[n] && leaves && !done[n]);
        if (gives_record[n] && leaves) assert (out_o[TrieBits-1] && out_record == record);
        if (!done[n] && !in_step[n]) assert (valid[n] && (absent || hangs));
        if (done[n]) assert (state == {1'b1, (StateBits - 1)'(0)});
        if (done[n]) assert (in_step[1-n] || merged[StartsRecord]);
      end
    end
  end

  always_comb begin
    if (was_reset_o) begin
      assume (!rst_i);
      assume (at_end != 2'b11);  // a job has one end mark

      assert (out_kept);
      if (out_valid_o) assert (out_is_legal);
      if (leaves) assert (pop != '0 && (out_closes_o != '0) == (ends == 2'b11));
      if (leaves) assert (out_o[TrieBits-1] ? ^gives_record : gives_record == '0);

      assert (done != 2'b11 && (done != '0 || in_step != '0));
      if (done != '0) assert (merged_length != '0);
      if (in_step == 2'b11) assert (!merged[InLeaf]);
      if (done[1]) assert (\dut.closes_q != '0);
      if (done[0] && valid[1]) assert (!\dut.second_queue.out_data_o [TrieBits+4]);

      cover (leaves && done[1] && out_closes_o != '0 && merged_length == 3);
      cover (leaves && pop == 2'b11 && out_closes_o == '0);
    end
  end
endmodule
