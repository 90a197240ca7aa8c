// Steps the pair generation unit through each record of the merged walk (Morita et al., Figure 3,
// with the corrections listed in docs/fidelity.md):
//
//   Key     push the key's new symbols, which drops the classes that no longer start it
//   Replay  copy the whole key from the functor stack to this side's term stack
//   Leaf    copy the rest of the record; at its last word, stack it and start its pairs
//
// A record that has no partner now and is not kept for later is not copied.
module pair_sequencer #(
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES
) (
    input logic clk_i,
    input logic rst_i,

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::trie_t in_i,
    input  logic          side_i,         // 0 for the left relation
    input  logic          other_ended_i,  // the other relation has no more records

    output logic              push_symbol_o,
    input  ue_pkg::position_t key_length_i,
    input  logic              key_is_ground_i,
    output logic              replay_o,
    input  logic              replay_last_i,
    input  ue_pkg::word_t     replay_i,

    input  logic              in_window_i,
    input  logic              has_partners_i,
    output logic              write_o,
    output ue_pkg::record_t   write_data_o,
    output ue_pkg::position_t offset_o,
    output logic              push_record_o,

    input  logic output_idle_i,
    output logic start_pairs_o,
    output logic finish_o
);
  localparam int VariableBits = $clog2(2 * MaxVariables);

  typedef enum logic [1:0] {
    Key,
    Replay,
    Leaf,
    Finished
  } state_e;

  state_e state_d, state_q;
  ue_pkg::position_t offset_d;
  ue_pkg::word_t word;
  logic stacks, copies, ends_record;

  // A ground key matches no smaller one, and under equal keys the right records come first.
  assign stacks = !other_ended_i && !(key_is_ground_i && !side_i);
  assign copies = has_partners_i || (stacks && in_window_i);
  assign ends_record = state_q == Leaf && in_valid_i && in_i.last;
  assign push_record_o = ends_record && stacks;
  assign start_pairs_o = ends_record && has_partners_i;

  // The top bit of a variable's number is its side, which renames the two tuples apart.
  assign word = state_q == Replay ? replay_i : in_i.word;
  assign write_data_o.last = state_q == Leaf && in_i.last;
  assign write_data_o.is_key = state_q == Replay;
  assign write_data_o.word = ue_pkg::is_variable(word) ?
      ue_pkg::variable(ue_pkg::VariableBits'({side_i, word[VariableBits-2:0]})) : word;

  always_comb begin
    state_d = state_q;
    offset_d = offset_o;
    in_ready_o = 1'b0;
    push_symbol_o = 1'b0;
    replay_o = 1'b0;
    write_o = 1'b0;
    finish_o = 1'b0;
    unique case (state_q)
      Key:
      if (in_valid_i) begin
        if (in_i.position == ue_pkg::EndPosition) begin
          finish_o   = output_idle_i;
          in_ready_o = output_idle_i;
          if (output_idle_i) state_d = Finished;
        end else if (in_i.position != ue_pkg::LeafPosition) begin
          push_symbol_o = 1'b1;
          in_ready_o = 1'b1;
        end else if (!copies) begin
          offset_d = key_length_i;
          state_d  = Leaf;
        end else if (output_idle_i) begin  // it may still be reading what the copy overwrites
          offset_d = '0;
          replay_o = key_length_i != '0;
          if (key_length_i != '0) state_d = Replay;
          else state_d = Leaf;
        end
      end
      Replay: begin
        write_o  = 1'b1;
        offset_d = offset_o + 1'b1;
        if (replay_last_i) state_d = Leaf;
      end
      Leaf: begin
        in_ready_o = 1'b1;
        if (in_valid_i) begin
          write_o  = copies;
          offset_d = offset_o + 1'b1;
          if (in_i.last) state_d = Key;
        end
      end
      default: ;
    endcase
  end

  always_ff @(posedge clk_i) begin
    state_q  <= rst_i ? Key : state_d;
    offset_o <= offset_d;
  end
endmodule
