// The substitution apply unit (SAU): the W of step 4 of Robinson's algorithm. It applies the new
// binding to the rest of both strings. When the round bound nothing, the pair is settled and the
// strings go no further.
module substitution_applier #(
    parameter int StringWords = ue_pkg::STRING_WORDS
) (
    input  logic                   clk_i,
    input  logic                   rst_i,
    input  logic                   start_i,
    input  logic                   bound_i,
    input  ue_pkg::binding_t       binding_i,
    input  ue_pkg::string_length_t limit_i,
    output logic                   done_o,     // by the end of this clock

    input  logic [                   1:0] in_valid_i,
    output logic [                   1:0] in_ready_o,
    input  logic [2*ue_pkg::WordBits-1:0] in_i,

    output logic [                   1:0] out_valid_o,
    input  logic [                   1:0] out_ready_i,
    output logic [2*ue_pkg::WordBits-1:0] out_o
);
  logic [1:0] open_q, ends;

  for (genvar side = 0; side < 2; side++) begin : sides
    logic [ue_pkg::WordBits-1:0] word;
    logic ready, valid;

    assign word = in_i[side*ue_pkg::WordBits+:ue_pkg::WordBits];
    assign in_ready_o[side] = open_q[side] && ready;
    assign out_valid_o[side] = valid && bound_i;
    assign ends[side] = in_valid_i[side] && in_ready_o[side] && ue_pkg::is_end(word);

    substitutor #(
        .StringWords(StringWords)
    ) substitutor (
        .clk_i,
        .start_i,
        .replace_i(bound_i),
        .discard_i(!bound_i),
        .binding_i,
        .limit_i,
        .in_valid_i(open_q[side] && in_valid_i[side]),
        .in_ready_o(ready),
        .in_i(word),
        .out_valid_o(valid),
        .out_ready_i(out_ready_i[side] || !bound_i),
        .out_o(out_o[side*ue_pkg::WordBits+:ue_pkg::WordBits])
    );
  end

  assign done_o = (open_q & ~ends) == '0;

  always_ff @(posedge clk_i) open_q <= rst_i ? '0 : start_i ? '1 : open_q & ~ends;
endmodule
