// The TUE alone, behind the registers that feed it in FS2, with a probe on each stop of its routes.
module tue_bench (
    input logic                              clk_i,
    input logic [clare_pkg::PARTS-1:0][31:0] delays_ns_i,

    // These take effect at the next rising edge.
    input logic                      clear_i,
    input logic [63:0]               instruction_i,
    input clare_pkg::query_address_t query_address_i,
    input clare_pkg::word_t          buffer_i,
    input logic                      host_write_i,  // of `buffer_i` at `query_address_i`
    input logic                      measuring_i,   // only for the waveform

    output logic [63:0] stops_o[clare_pkg::STOPS],

    // The delay cell's own bench shares this model, to be compiled just as the TUE is.
    // verilator tracing_off
    input  logic [7:0] cell_value_i,
    input  logic       cell_strobe_i,
    output logic [7:0] cell_late_o
);
  propagation_bench cell_bench (
      .value_i (cell_value_i),
      .strobe_i(cell_strobe_i),
      .late_o  (cell_late_o)
  );
  // verilator tracing_on

  logic clear_q, host_write_q, measuring_q;
  logic [2:0] operation;
  logic [63:0] pipeline_q;
  clare_pkg::query_address_t query_address_q;
  clare_pkg::word_t buffer_q, query_word;
  clare_pkg::tag_t unused_db_tag, unused_query_tag;
  clare_pkg::comparison_t comparison;
  logic unused_bits;

  always_ff @(posedge clk_i) begin
    clear_q <= clear_i;
    pipeline_q <= instruction_i;
    query_address_q <= query_address_i;
    buffer_q <= buffer_i;
    host_write_q <= host_write_i;
    measuring_q <= measuring_i;
  end

  test_unification_engine tue (
      .clk_i,
      .clear_i        (clear_q),
      .control_i      (pipeline_q[clare_pkg::FIELD_LOOK-1:clare_pkg::FIELD_SEL1]),
      .query_address_i(query_address_q),
      .buffer_i       (buffer_q),
      .setting_query_i(host_write_q),
      .host_write_i   (host_write_q),
      .host_address_i (query_address_q),
      .host_data_i    (buffer_q),
      .query_word_o   (query_word),
      .db_tag_o       (unused_db_tag),
      .query_tag_o    (unused_query_tag),
      .comparison_o   (comparison)
  );

  assign operation   = pipeline_q[clare_pkg::FIELD_OPERATION+:3];
  assign unused_bits = ^{pipeline_q, comparison, operation, measuring_q};

  assign stops_o[clare_pkg::STOP_BUFFER] = 64'(tue.in_bus);
  assign stops_o[clare_pkg::STOP_SEL1] = 64'(tue.db_data);
  assign stops_o[clare_pkg::STOP_SEL2] = 64'(tue.sel2_out);
  assign stops_o[clare_pkg::STOP_SEL3] = 64'(tue.q_data);
  assign stops_o[clare_pkg::STOP_SEL4] = 64'(tue.sel4_out);
  assign stops_o[clare_pkg::STOP_SEL5] = 64'(tue.sel5_out);
  assign stops_o[clare_pkg::STOP_SEL6] = 64'(tue.sel6_out);
  assign stops_o[clare_pkg::STOP_REG1_IN] = 64'(tue.reg1.word_d);
  assign stops_o[clare_pkg::STOP_REG1] = 64'(tue.reg1_out);
  assign stops_o[clare_pkg::STOP_REG3] = 64'(tue.reg3_out);
  assign stops_o[clare_pkg::STOP_QUERY_READ] = 64'(query_word);
  assign stops_o[clare_pkg::STOP_QUERY_WRITE] = 64'(tue.query_memory.write.late_o);
  assign stops_o[clare_pkg::STOP_PORT_A] = 64'(tue.port_a_data);
  assign stops_o[clare_pkg::STOP_PORT_B] = 64'(tue.port_b_data);
  assign stops_o[clare_pkg::STOP_DB_WRITE] = 64'(tue.db_memory.write.late_o);
  assign stops_o[clare_pkg::STOP_HIT] = 64'(comparison.hit);
endmodule
