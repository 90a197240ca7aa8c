// The Writable Control Store (WCS, the paper's Figure 3). It runs the microprogram, and knows
// nothing of matching itself.
//
//   condition codes ---> +-----------+     +---------------+     +----------+
//   Map ROM -----------> | sequencer | --> | control store | --> | pipeline | --> all of FS2
//   branch field ------> +-----------+     +---------------+     +----------+
module writable_control_store #(
    parameter int StoreWords = clare_pkg::STORE_WORDS,
    localparam int StoreBits = $clog2(StoreWords),
    localparam int UploadBits = clare_pkg::upload_bits(StoreWords)
) (
    input logic clk_i,
    input logic searching_i,
    input logic programming_i,

    input  logic                  store_write_i,
    input  logic                  map_write_i,
    input  logic [UploadBits-1:0] host_address_i,
    input  clare_pkg::word_t      host_data_i,
    output logic [          63:0] pipeline_o,

    // The Double Buffer
    input  logic            ready_i,
    input  clare_pkg::tag_t buffer_tag_i,
    output logic            db_step_o,
    output logic            judged_o,
    output logic            accepted_o,

    // The TUE
    input  clare_pkg::tag_t                    db_tag_i,
    input  clare_pkg::tag_t                    query_tag_i,
    input  clare_pkg::tag_t                    memory_tag_i,       // of the Query Memory's output
    input  logic [clare_pkg::VariableBits-1:0] memory_variable_i,
    input  clare_pkg::comparison_t             comparison_i,
    output clare_pkg::tue_control_t            control_o,
    output clare_pkg::query_address_t          query_address_o,

    // The monitor
    output logic [         63:0] instruction_o,
    output logic [StoreBits-1:0] address_o,      // of that instruction
    output logic [StoreBits-1:0] next_address_o
);
  logic running_q;  // a cycle behind Search mode, in which instruction 0 is fetched
  logic [63:0] instruction;
  logic [1:0] step, verdict;

  // All zeros is JZ, and does nothing else.
  assign instruction = running_q && searching_i ? pipeline_o : '0;
  assign instruction_o = instruction;
  assign control_o = instruction[clare_pkg::FIELD_LOOK-1:clare_pkg::FIELD_SEL1];
  assign step = instruction[clare_pkg::FIELD_STEP+:2];
  assign verdict = instruction[clare_pkg::FIELD_VERDICT+:2];
  assign judged_o = ready_i && verdict != '0;
  assign accepted_o = ready_i && verdict == 2'(clare_pkg::VERDICT_ACCEPT);

  // ---- The two streams
  logic db_at_argument, db_at_element, query_at_argument, query_at_element;
  logic steps_pair, steps_rest, query_step;
  clare_pkg::tag_t query_word_tag;

  assign steps_pair = step == 2'(clare_pkg::STEP_PAIR);
  assign steps_rest = step == 2'(clare_pkg::STEP_REST);
  assign db_step_o  = steps_pair || (steps_rest && !db_at_argument);
  assign query_step = steps_pair || (steps_rest && !query_at_argument);

  element_counter db_counter (
      .clk_i,
      .clear_i      (!ready_i),
      .step_i       (db_step_o),
      .tag_i        (buffer_tag_i),
      .at_argument_o(db_at_argument),
      .at_element_o (db_at_element)
  );

  element_counter query_counter (
      .clk_i,
      .clear_i      (!ready_i),
      .step_i       (query_step),
      .tag_i        (query_word_tag),
      .at_argument_o(query_at_argument),
      .at_element_o (query_at_element)
  );

  query_cursor cursor (
      .clk_i,
      .clear_i   (!ready_i),
      .step_i    (query_step),
      .source_i  (instruction[clare_pkg::FIELD_QUERY+:2]),
      .literal_i (instruction[clare_pkg::FIELD_ADDRESS+:clare_pkg::QueryBits]),
      .tag_i     (memory_tag_i),
      .variable_i(memory_variable_i),
      .address_o (query_address_o),
      .tag_o     (query_word_tag)
  );

  // ---- The condition codes
  clare_pkg::comparison_t comparison_q;
  logic [15:0] codes;
  logic at_argument, passes;

  assign at_argument = db_at_argument && query_at_argument;
  assign passes = codes[instruction[clare_pkg::FIELD_CONDITION+:4]] !=
      instruction[clare_pkg::FIELD_NEGATE];

  always_comb begin
    codes = '0;
    codes[clare_pkg::CONDITION_READY] = ready_i;
    codes[clare_pkg::CONDITION_HIT] = comparison_q.hit;
    codes[clare_pkg::CONDITION_DB_SHORTER] = comparison_q.db_shorter;
    codes[clare_pkg::CONDITION_QUERY_SHORTER] = comparison_q.query_shorter;
    codes[clare_pkg::CONDITION_AT_ARGUMENT] = at_argument;
    codes[clare_pkg::CONDITION_AT_PAIR] = at_argument || (db_at_element && query_at_element);
    codes[clare_pkg::CONDITION_TRUE] = 1'b1;
  end

  // ---- The next address
  logic [StoreBits-1:0] vector;
  logic [11:StoreBits] unused_y;
  logic from_map, drives_address, unused_map_n, unused_vect_n, unused_full_n;

  map_rom #(
      .StoreWords(StoreWords)
  ) map (
      .clk_i,
      .host_write_i  (map_write_i),
      .host_address_i(host_address_i[$clog2(clare_pkg::WINDOW_MAP)-1:0]),
      .host_data_i   (host_data_i[StoreBits-1:0]),
      .look_i        (instruction[clare_pkg::FIELD_LOOK]),
      .db_tag_i,
      .query_tag_i,
      .table_i       (instruction[clare_pkg::FIELD_MAP+:2]),
      .vector_o      (vector)
  );

  // The Map ROM answers to both MAP and VECT, which makes CJV a conditional JMAP.
  am2910 #(
      .Depth(clare_pkg::STACK_DEPTH)
  ) sequencer (
      .clk_i,
      .instruction_i(instruction[clare_pkg::FIELD_SEQUENCER+:4]),
      .cc_ni        (!passes),
      .ccen_ni      (1'b0),
      .rld_ni       (1'b1),
      .ci_i         (1'b1),
      .oe_ni        (programming_i),
      .d_i          (from_map ? 12'(vector) : instruction[clare_pkg::FIELD_BRANCH+:12]),
      .y_o          ({unused_y, next_address_o}),
      .y_driven_o   (drives_address),
      .pl_no        (from_map),
      .map_no       (unused_map_n),
      .vect_no      (unused_vect_n),
      .full_no      (unused_full_n)
  );

  control_store #(
      .StoreWords(StoreWords)
  ) store (
      .clk_i,
      .from_host_i   (!drives_address),
      .host_write_i  (store_write_i),
      .host_address_i(host_address_i[StoreBits:0]),
      .host_data_i,
      .address_i     (next_address_o),
      .pipeline_o
  );

  always_ff @(posedge clk_i) begin
    running_q <= searching_i;
    address_o <= next_address_o;
    if (instruction[clare_pkg::FIELD_COMPARE]) comparison_q <= comparison_i;
  end
endmodule
