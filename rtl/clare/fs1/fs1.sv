// The first-stage filter: superimposed codewords plus mask bits (SCW+MB).
//
//   VME window --> byte pacer --> codeword matcher --> addresses of the hits --> VME window
//
// It scans a predicate's index and lists the addresses of the clauses that may unify. An entry has
// its record's length in place of an address, and FS1 adds those up. Set Query mode clears the sum,
// so a search that was cut short goes on from where it stopped.
module fs1 #(
    parameter int Fs1Hits = clare_pkg::FS1_HITS,
    parameter int Fs1CodewordWords = clare_pkg::FS1_CODEWORD_WORDS
) (
    input logic       clk_i,
    input logic       rst_i,
    input logic [2:0] control_i,  // the control register
    input logic       start_i,    // the next clock is the first of a search

    input  logic                              write_i,
    input  logic [clare_pkg::WINDOW_BITS-1:0] address_i,
    input  clare_pkg::word_t                  data_i,
    output clare_pkg::word_t                  data_o,      // follows the edge
    output logic                              has_room_o,
    output logic [                       2:0] status_o,
    output logic                              match_o,

    output logic judged_o,   // the next edge gives a verdict
    output logic accepted_o
);
  localparam int Bits = clare_pkg::WINDOW_BITS;
  localparam int HitBits = $clog2(Fs1Hits);
  localparam logic [Bits-1:0] Width = Bits'(clare_pkg::WINDOW_FS1_WIDTH);
  localparam logic [Bits-1:0] Rate = Bits'(clare_pkg::WINDOW_FS1_RATE);
  localparam logic [Bits-1:0] Results = Bits'(clare_pkg::WINDOW_FS1_RESULTS);

  logic searching, setting_query, reading_result, sets;
  logic has_byte, takes_byte, full, overrun;
  logic [7:0] next_byte, record_words;
  logic [2:0] codeword_words_q;
  logic [clare_pkg::FS1_RATE_BITS:0] rate_q;
  logic [HitBits:0] hits_q;
  logic [Bits-1:0] address_q;
  clare_pkg::word_t judged_q, clause_address_q, hit_address;

  assign searching = control_i == 3'(clare_pkg::MODE_SEARCH);
  assign setting_query = control_i == 3'(clare_pkg::MODE_SET_QUERY);
  assign reading_result = control_i == 3'(clare_pkg::MODE_READ_RESULT);
  assign sets = write_i && setting_query;

  assign full = hits_q[HitBits];
  assign match_o = hits_q != '0;
  assign status_o = clare_pkg::status_of(has_byte || judged_o, full, overrun);

  byte_pacer pacer (
      .clk_i,
      .searching_i (searching),
      .halt_i      (full),
      .rate_i      (rate_q),
      .write_i     (write_i && searching && address_i == Bits'(clare_pkg::WINDOW_DATA)),
      .data_i,
      .has_room_o,
      .overrun_o   (overrun),
      .has_byte_o  (has_byte),
      .takes_byte_o(takes_byte),
      .byte_o      (next_byte)
  );

  codeword_matcher #(
      .Fs1CodewordWords(Fs1CodewordWords)
  ) matcher (
      .clk_i,
      .searching_i     (searching),
      .codeword_words_i(codeword_words_q),
      .query_write_i   (sets && address_i >> 7 == Bits'(clare_pkg::WINDOW_QUERY >> 7)),
      .query_address_i (address_i[6:0]),
      .query_data_i    (data_i),
      .takes_byte_i    (takes_byte),
      .byte_i          (next_byte),
      .judged_o,
      .accepted_o,
      .record_words_o  (record_words)
  );

  kbsim_ram #(
      .Depth(Fs1Hits)
  ) hit_addresses (
      .clk_i,
      .write_i        (accepted_o),
      .write_address_i(hits_q[HitBits-1:0]),
      .write_data_i   (clause_address_q),
      .read_i         (reading_result),
      .read_address_i (address_i[HitBits-1:0]),
      .read_data_o    (hit_address)
  );

  always_comb begin
    data_o = '0;
    if (address_q == Bits'(clare_pkg::WINDOW_STATUS)) data_o = 32'(status_o);
    else if (address_q == Bits'(clare_pkg::WINDOW_HITS)) data_o = 32'(hits_q);
    else if (address_q == Bits'(clare_pkg::WINDOW_JUDGED)) data_o = judged_q;
    else if (reading_result && address_q >> HitBits == Results >> HitBits) data_o = hit_address;
    else if (setting_query && address_q == Width) data_o = 32'(codeword_words_q);
    else if (setting_query && address_q == Rate) data_o = 32'(rate_q);
  end

  always_ff @(posedge clk_i) begin
    address_q <= address_i;
    if (rst_i) begin
      codeword_words_q <= 3'(Fs1CodewordWords);
      rate_q <= {1'b1, clare_pkg::FS1_RATE_BITS'(0)};  // a byte a clock
    end else if (sets) begin
      if (address_i == Width) codeword_words_q <= data_i[2:0];
      if (address_i == Rate) rate_q <= data_i[clare_pkg::FS1_RATE_BITS:0];
    end

    if (setting_query) clause_address_q <= '0;
    else if (judged_o) clause_address_q <= clause_address_q + 32'(record_words);

    if (start_i) begin
      hits_q <= '0;
      judged_q <= '0;
    end else if (judged_o) begin
      hits_q <= hits_q + (HitBits + 1)'(accepted_o);
      judged_q <= judged_q + 1'b1;
    end
  end

`ifndef SYNTHESIS
  always @(posedge clk_i) begin
    if (searching && judged_o) begin
      assert (!full)
      else $error("FS1 gave a verdict with its list of hits full");
    end
  end
`endif
endmodule
