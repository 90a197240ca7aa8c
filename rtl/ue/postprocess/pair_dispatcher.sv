// Gives each pair a slot. Its keys go to the unification unit with an empty unifier that names the
// slot, and its tuples wait in that slot of the tuple buffers until the unifier comes back.
module pair_dispatcher #(
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    localparam int SlotBits = $clog2(PairSlots)
) (
    input logic clk_i,
    input logic rst_i,

    input logic [$clog2(PairSlots+1)-1:0] slots_i,  // in use

    input  logic [                     1:0] in_valid_i,
    output logic [                     1:0] in_ready_o,
    input  logic [2*ue_pkg::RecordBits-1:0] in_i,

    output ue_pkg::lane_set_t out_valid_o,
    input  ue_pkg::lane_set_t out_ready_i,
    output ue_pkg::lanes_t    out_o,

    input  logic [PairSlots-1:0] release_i,
    output logic                 dispatch_o,  // a pair takes a slot
    output logic                 loading_o,   // its tuples are still going into slot_o
    output logic [ SlotBits-1:0] slot_o,
    output logic                 drained_o    // the last pair has left its slot
);
  localparam int W = ue_pkg::WordBits;
  localparam int Unifier = ue_pkg::LaneUnifier;

  logic [PairSlots-1:0] taken_q, barred_q;
  logic [SlotBits-1:0] free_slot;
  ue_pkg::lane_set_t open_q, ends;
  logic head_sent_q, at_end;

  always_comb begin
    free_slot = '0;
    for (int n = PairSlots - 1; n >= 0; n--) begin
      if (!taken_q[n]) free_slot = SlotBits'(n);
    end
  end

  assign loading_o = open_q != '0;
  assign at_end = ue_pkg::is_end(in_i[0+:W]);
  assign dispatch_o = !loading_o && in_valid_i[0] && !at_end && (taken_q | barred_q) != '1;
  assign drained_o = !loading_o && in_valid_i[0] && at_end && taken_q == '0;

  // A record's id stands right after its key, so it becomes the key's end mark.
  for (genvar side = 0; side < 2; side++) begin : sides
    logic last, is_key, goes_on;
    logic [W-1:0] word;

    assign {last, is_key, word} = in_i[side*ue_pkg::RecordBits+:ue_pkg::RecordBits];
    assign goes_on = is_key || ue_pkg::is_tuple(word);
    assign out_valid_o[side] = open_q[side] && in_valid_i[side] && goes_on;
    assign out_o[side*W+:W] = is_key ? word : ue_pkg::mark(ue_pkg::MARK_END, '0);
    assign in_ready_o[side] = open_q[side] && (!goes_on || out_ready_i[side]);
    assign ends[side] = in_valid_i[side] && in_ready_o[side] && last;
  end

  assign out_valid_o[Unifier] = open_q[Unifier];
  assign out_o[Unifier*W+:W] = head_sent_q ? ue_pkg::mark(ue_pkg::MARK_END, '0) :
      ue_pkg::head(3'(ue_pkg::VERDICT_OPEN), ue_pkg::VERDICT_SHIFT'(slot_o));
  assign ends[Unifier] = head_sent_q && out_ready_i[Unifier];

  always_ff @(posedge clk_i) begin
    if (dispatch_o) slot_o <= free_slot;
    if (rst_i) begin
      barred_q <= {PairSlots{1'b1}} << slots_i;
      taken_q <= '0;
      open_q <= '0;
      head_sent_q <= 1'b0;
    end else begin
      taken_q <= (taken_q & ~release_i) | (PairSlots'(dispatch_o) << free_slot);
      open_q  <= dispatch_o ? '1 : open_q & ~ends;
      if (open_q[Unifier] && out_ready_i[Unifier]) head_sent_q <= !head_sent_q;
    end
  end

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (!rst_i) begin
      assert ((release_i & ~taken_q) == '0)
      else $error("a free slot was released");
    end
  end
`endif
endmodule
