// The Double Buffer (the paper's Figure 4): one half takes a clause from the disk while the TUE
// reads the clause in the other.
//
// A disk does not wait. If a word finds both halves full, it and all that follow are refused, the
// two clauses still get their verdicts, and the host starts again from the next.
module double_buffer (
    input logic clk_i,
    input logic searching_i,
    input logic halt_i,       // the Result Memory is full

    input  logic                 write_i,
    input  clare_pkg::word_t     data_i,
    output logic                 has_room_o,
    output logic                 takes_o,       // this word goes in:
    output logic                 input_half_o,  // to this half,
    output clare_pkg::position_t position_o,    // at this place
    output logic                 overrun_o,

    input  logic             step_i,
    input  logic             judged_i,
    output logic             busy_o,   // a whole clause awaits its verdict
    output logic             ready_o,  // and `word_o` is one of its words
    output logic             output_half_o,
    output clare_pkg::word_t word_o
);
  localparam int RecordBits = clare_pkg::RecordBits;
  localparam int FirstArgument = 1;  // after the header

  logic [1:0] full_q;
  logic ends_clause, has_extension;
  clare_pkg::position_t last, last_q, read_d, read_q;
  logic [2*RecordBits-1:0] lasts_q;  // of the two whole clauses
  clare_pkg::word_t stored_word;
  clare_pkg::tag_t tag;

  assign has_room_o = !full_q[input_half_o];
  assign takes_o = write_i && has_room_o && !overrun_o && !halt_i;
  assign last = position_o == '0 ? data_i[clare_pkg::TAG_SHIFT+:RecordBits] : last_q;
  assign ends_clause = takes_o && position_o == last;
  assign busy_o = full_q[output_half_o] && !halt_i;

  // Past a record's end the memory holds an older clause or nothing. That reads as an end word.
  assign word_o = read_q > lasts_q[output_half_o*RecordBits+:RecordBits] ? '0 : stored_word;

  // A pointer's extension is an address, which no filter may compare: the step passes over it.
  assign tag = word_o[31:clare_pkg::TAG_SHIFT];
  assign has_extension = clare_pkg::is_complex(tag) && !clare_pkg::is_in_line(tag);

  always_comb begin
    read_d = read_q;
    if (!ready_o) read_d = RecordBits'(FirstArgument);
    else if (step_i) read_d = read_q + (has_extension ? RecordBits'(2) : RecordBits'(1));
  end

  kbsim_ram #(
      .Depth(2 * clare_pkg::RECORD_WORDS)
  ) halves (
      .clk_i,
      .write_i        (takes_o),
      .write_address_i({input_half_o, position_o}),
      .write_data_i   (data_i),
      .read_i         (busy_o),
      .read_address_i ({output_half_o, read_d}),
      .read_data_o    (stored_word)
  );

  always_ff @(posedge clk_i) begin
    read_q <= read_d;
    last_q <= last;
    if (ends_clause) lasts_q[input_half_o*RecordBits+:RecordBits] <= last;
    if (!searching_i) begin
      {input_half_o, output_half_o, ready_o, overrun_o} <= '0;
      full_q <= '0;
      position_o <= '0;
    end else begin
      ready_o <= busy_o && !judged_i;
      if (write_i && !has_room_o && !halt_i) overrun_o <= 1'b1;
      if (takes_o) position_o <= ends_clause ? '0 : position_o + 1'b1;
      if (ends_clause) begin
        full_q[input_half_o] <= 1'b1;
        input_half_o <= !input_half_o;
      end
      if (judged_i) begin
        full_q[output_half_o] <= 1'b0;
        output_half_o <= !output_half_o;
      end
    end
  end

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (searching_i && ready_o) begin
      assert (!takes_o || input_half_o != output_half_o)
      else $error("a word went into the half that is being read");
    end
  end
`endif
endmodule
