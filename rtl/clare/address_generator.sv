// Chooses the Result Memory's slots, and counts the hits.
//
// A clause is copied to the Result Memory as it arrives, before the one ahead of it has a verdict.
// So each half of the Double Buffer has a slot of its own. A miss leaves the slot to the half's
// next clause; a hit enters it in a list for the host, and the half takes a fresh one.
module address_generator #(
    parameter int Slots = clare_pkg::SLOTS,
    localparam int SlotBits = $clog2(Slots)
) (
    input  logic                clk_i,
    input  logic                start_i,
    input  logic                input_half_i,
    input  logic                output_half_i,
    input  logic                accepted_i,
    output logic [SlotBits-1:0] input_slot_o,
    output logic [SlotBits-1:0] hits_o,
    output logic                full_o,

    input  logic [SlotBits-1:0] host_hit_i,
    output logic [SlotBits-1:0] host_slot_o  // a clock later
);
  logic [SlotBits-1:0] slots_q[2];

  assign input_slot_o = slots_q[input_half_i];
  assign full_o = hits_o == SlotBits'(Slots - 1);

  kbsim_ram #(
      .Width(SlotBits),
      .Depth(Slots)
  ) hit_slots (
      .clk_i,
      .write_i        (accepted_i),
      .write_address_i(hits_o),
      .write_data_i   (slots_q[output_half_i]),
      .read_i         (1'b1),
      .read_address_i (host_hit_i),
      .read_data_o    (host_slot_o)
  );

  // The last hit's fresh slot wraps round to 0, but by then `full_o` has stopped all writing.
  always_ff @(posedge clk_i) begin
    if (start_i) begin
      hits_o <= '0;
      slots_q[0] <= SlotBits'(0);
      slots_q[1] <= SlotBits'(1);
    end else if (accepted_i) begin
      hits_o <= hits_o + 1'b1;
      slots_q[output_half_i] <= hits_o + SlotBits'(2);
    end
  end

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (accepted_i) begin
      assert (!full_o)
      else $error("a clause was accepted into a full Result Memory");
    end
  end
`endif

`ifdef FORMAL
  logic [2*SlotBits-1:0] both_slots;  // for the proof, which cannot reach into a memory

  assign both_slots = {slots_q[1], slots_q[0]};
`endif
endmodule
