// The unifier synthesis unit (USU): the theta of step 4 of Robinson's algorithm. A unifier is the
// string
//
//   head(verdict, slot)  bind(v) term  bind(v) term ...  end
//
// The unit writes the round's verdict into the head, then the new binding, then the old bindings
// with the new one applied. A pair that has failed loses its bindings.
module unifier_synthesiser #(
    parameter int StringWords = ue_pkg::STRING_WORDS
) (
    input  logic                   clk_i,
    input  logic                   rst_i,
    input  logic                   start_i,
    input  ue_pkg::verdict_t       verdict_i,
    input  ue_pkg::binding_t       binding_i,
    input  ue_pkg::string_length_t limit_i,
    output logic                   done_o,     // by the end of this clock

    input  logic          in_valid_i,
    output logic          in_ready_o,
    input  ue_pkg::word_t in_i,

    output logic          out_valid_o,
    input  logic          out_ready_i,
    output ue_pkg::word_t out_o
);
  typedef enum logic [2:0] {
    Idle,
    Head,
    NewVariable,
    NewTerm,
    OldBindings
  } state_e;

  state_e state_d, state_q;
  logic bound, source_valid, source_ready, copy_valid;
  logic [ue_pkg::VERDICT_SHIFT-1:0] slot;
  ue_pkg::word_t variable, source, copy;

  assign bound = verdict_i == 3'(ue_pkg::VERDICT_OPEN);

  // The new term is just the new variable, sent through the substitutor.
  assign variable = ue_pkg::WordBits'(binding_i.variable);
  assign source = state_q == NewVariable ? ue_pkg::mark(ue_pkg::MARK_BIND, variable) :
      state_q == NewTerm ? ue_pkg::variable(binding_i.variable) : in_i;
  assign source_valid = state_q == NewVariable || state_q == NewTerm ||
      (state_q == OldBindings && in_valid_i);

  substitutor #(
      .StringWords(StringWords)
  ) substitutor (
      .clk_i,
      .start_i,
      .replace_i(bound),
      .discard_i(!bound && verdict_i != 3'(ue_pkg::VERDICT_UNIFIED)),
      .binding_i,
      .limit_i,
      .in_valid_i(source_valid),
      .in_ready_o(source_ready),
      .in_i(source),
      .out_valid_o(copy_valid),
      .out_ready_i,
      .out_o(copy)
  );

  // The old head has been waiting at the input since the round began.
  assign slot = in_i[ue_pkg::VERDICT_SHIFT-1:0];
  assign out_valid_o = state_q == Head || copy_valid;
  assign out_o = state_q == Head ? ue_pkg::head(verdict_i, slot) : copy;
  assign in_ready_o = state_q == Head ? out_ready_i : state_q == OldBindings && source_ready;
  assign done_o = state_q == Idle || (in_valid_i && in_ready_o && ue_pkg::is_end(in_i));

  always_comb begin
    state_d = state_q;
    unique case (state_q)
      Idle: if (start_i) state_d = Head;
      Head: begin
        if (out_ready_i && bound) state_d = NewVariable;
        else if (out_ready_i) state_d = OldBindings;
      end
      NewVariable: if (source_ready) state_d = NewTerm;
      NewTerm: if (source_ready) state_d = OldBindings;
      default: if (done_o) state_d = Idle;
    endcase
  end

  always_ff @(posedge clk_i) state_q <= rst_i ? Idle : state_d;
endmodule
