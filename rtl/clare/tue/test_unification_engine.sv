// The Test Unification Engine (TUE, the paper's Figure 5), rebuilt from the routes in section 3.3.
// It is only a datapath; docs/clare.md draws it.
module test_unification_engine #(
    parameter bit FallingEdgeReads = clare_pkg::FallingEdgeReads
) (
    input logic                      clk_i,
    input logic                      clear_i,          // forget all bindings
    input clare_pkg::tue_control_t   control_i,
    input clare_pkg::query_address_t query_address_i,
    input clare_pkg::word_t          buffer_i,

    input logic                      setting_query_i,
    input logic                      host_write_i,
    input clare_pkg::query_address_t host_address_i,
    input clare_pkg::word_t          host_data_i,

    output clare_pkg::word_t       query_word_o,  // out of the Query Memory
    output clare_pkg::tag_t        db_tag_o,
    output clare_pkg::tag_t        query_tag_o,
    output clare_pkg::comparison_t comparison_o
);
  clare_pkg::word_t in_bus, db_data, q_data, port_a_data, port_b_address, port_b_data;
  clare_pkg::word_t sel2_out, sel4_out, sel5_out, reg1_out, reg2_out, reg3_out;
  clare_pkg::query_address_t sel6_out;

  assign db_tag_o = db_data[31:clare_pkg::TAG_SHIFT];
  assign query_tag_o = q_data[31:clare_pkg::TAG_SHIFT];

  // ---- The database's side
  propagation #(
      .Part(clare_pkg::PART_BUFFER)
  ) buffer_output (
      .early_i(buffer_i),
      .late_o (in_bus)
  );

  tue_selector sel1 (
      .takes_right_i(control_i[clare_pkg::FIELD_SEL1]),
      .left_i       (in_bus),
      .right_i      (port_b_data),
      .out_o        (db_data)
  );

  tue_selector sel2 (
      .takes_right_i(control_i[clare_pkg::FIELD_SEL2]),
      .left_i       (db_data),
      .right_i      (q_data),
      .out_o        (sel2_out)
  );

  tue_word_register reg1 (
      .clk_i,
      .load_i(control_i[clare_pkg::FIELD_LOAD_REG1]),
      .in_i  (port_b_data),
      .out_o (reg1_out)
  );

  tue_word_register #(
      .Transparent(1'b1)
  ) reg3 (
      .clk_i,
      .load_i(control_i[clare_pkg::FIELD_LOAD_REG3]),
      .in_i  (query_word_o),
      .out_o (reg3_out)
  );

  // The paper names no selector here, as if Reg1 and the buffer shared a bus.
  tue_selector #(
      .Part(clare_pkg::PART_PORT_B_SELECTOR)
  ) port_b_selector (
      .takes_right_i(control_i[clare_pkg::FIELD_PORT_B]),
      .left_i       (in_bus),
      .right_i      (reg1_out),
      .out_o        (port_b_address)
  );

  db_memory #(
      .FallingEdgeReads(FallingEdgeReads)
  ) db_memory (
      .clk_i,
      .clear_i,
      .load_a_i   (control_i[clare_pkg::FIELD_LOAD_PORT_A]),
      .write_i    (control_i[clare_pkg::FIELD_WRITE_DB]),
      .address_a_i(sel2_out),
      .address_b_i(port_b_address),
      .data_i     (reg3_out),
      .data_a_o   (port_a_data),
      .data_b_o   (port_b_data)
  );

  // ---- The query's side
  tue_selector #(
      .Width(clare_pkg::QueryBits)
  ) sel6 (
      .takes_right_i(setting_query_i),
      .left_i       (query_address_i),
      .right_i      (host_address_i),
      .out_o        (sel6_out)
  );

  tue_word_register reg2 (
      .clk_i,
      .load_i(control_i[clare_pkg::FIELD_LOAD_REG2]),
      .in_i  (q_data),
      .out_o (reg2_out)
  );

  tue_selector sel5 (
      .takes_right_i(control_i[clare_pkg::FIELD_SEL5]),
      .left_i       (reg2_out),
      .right_i      (db_data),
      .out_o        (sel5_out)
  );

  tue_selector sel4 (
      .takes_right_i(setting_query_i),
      .left_i       (sel5_out),
      .right_i      (host_data_i),
      .out_o        (sel4_out)
  );

  query_memory #(
      .FallingEdgeReads(FallingEdgeReads)
  ) query_memory (
      .clk_i,
      .clear_i,
      .write_i  (host_write_i || control_i[clare_pkg::FIELD_WRITE_QUERY]),
      .address_i(sel6_out),
      .data_i   (sel4_out),
      .data_o   (query_word_o)
  );

  tue_selector sel3 (
      .takes_right_i(control_i[clare_pkg::FIELD_SEL3]),
      .left_i       (port_a_data),
      .right_i      (query_word_o),
      .out_o        (q_data)
  );

  tue_comparator comp (
      .a_i(db_data),
      .b_i(q_data),
      .comparison_o
  );
endmodule
