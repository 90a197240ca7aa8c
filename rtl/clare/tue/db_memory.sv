// The dual-port DB Memory: a cell for each variable of the clause, and one for each of the query.
//
// A port is addressed by a whole word and follows one link of its chain:
//
//   a bound variable      gives its binding; if that is a variable, with a later occurrence's tag
//   an unbound variable   gives itself, with a first occurrence's tag
//   any other word        gives itself
//
// So the tag that comes out tells the Map ROM whether to compare, to bind or to go round again,
// and a bit for each cell makes all of them point to themselves in one clock.
//
// Port A holds its address from an edge, which breaks the loop through Sel3 and Sel2. Port B is not
// clocked, because DB_FETCH goes through it to HIT in one cycle; query_memory.sv explains
// FallingEdgeReads.
module db_memory #(
    parameter bit FallingEdgeReads = clare_pkg::FallingEdgeReads
) (
    input  logic             clk_i,
    input  logic             clear_i,
    input  logic             load_a_i,
    input  logic             write_i,      // at `address_a_i`
    input  clare_pkg::word_t address_a_i,
    input  clare_pkg::word_t address_b_i,
    input  clare_pkg::word_t data_i,
    output clare_pkg::word_t data_a_o,
    output clare_pkg::word_t data_b_o
);
  localparam int TagShift = clare_pkg::TAG_SHIFT;
  localparam int VariableBits = clare_pkg::VariableBits;
  localparam int Cells = 2 * clare_pkg::VARIABLES;
  localparam int First = clare_pkg::TAG_FIRST << TagShift;

  logic [31:0] cells_q[Cells];
  logic [Cells-1:0] bound_q;
  logic [VariableBits:0] cell_a, cell_b, write_cell;
  logic a_is_variable, b_is_variable, a_is_bound_q;
  clare_pkg::word_t binding_a_q, itself_a_q, held_a, binding_b, itself_b, write_data;

  // The tag's lowest bit is TAG_OF_QUERY.
  assign cell_a = {address_a_i[TagShift], address_a_i[VariableBits-1:0]};
  assign cell_b = {address_b_i[TagShift], address_b_i[VariableBits-1:0]};
  assign a_is_variable = clare_pkg::is_variable(address_a_i[31:TagShift]);
  assign b_is_variable = clare_pkg::is_variable(address_b_i[31:TagShift]);
  assign itself_b = b_is_variable ? address_b_i | First : address_b_i;

  if (FallingEdgeReads) begin : falling_edge
    logic [31:0] copy_q[Cells];  // a block RAM has one read port

    always_ff @(posedge clk_i) if (write_i) copy_q[write_cell] <= write_data;
    always_ff @(negedge clk_i) binding_b <= copy_q[cell_b];
  end else begin : unclocked
    assign binding_b = cells_q[cell_b];
  end

  propagation #(
      .Part(clare_pkg::PART_PORT_A_REGISTER)
  ) register_a (
      .early_i(a_is_bound_q ? binding_a_q : itself_a_q),
      .late_o (held_a)
  );

  propagation #(
      .Part(clare_pkg::PART_DB_READ)
  ) read_a (
      .early_i(held_a),
      .late_o (data_a_o)
  );

  propagation #(
      .Part(clare_pkg::PART_DB_READ)
  ) read_b (
      .early_i(b_is_variable && bound_q[cell_b] ? binding_b : itself_b),
      .late_o (data_b_o)
  );

  propagation #(
      .Part (clare_pkg::PART_DB_WRITE),
      .Width(VariableBits + 1 + 32)
  ) write (
      .early_i({cell_a, clare_pkg::is_variable(data_i[31:TagShift]) ? data_i & ~First : data_i}),
      .late_o ({write_cell, write_data})
  );

  always_ff @(posedge clk_i) begin
    if (load_a_i) begin
      binding_a_q  <= cells_q[cell_a];
      itself_a_q   <= a_is_variable ? address_a_i | First : address_a_i;
      a_is_bound_q <= a_is_variable && bound_q[cell_a];
    end
    if (write_i) cells_q[write_cell] <= write_data;

    if (clear_i) bound_q <= '0;
    else if (write_i) bound_q[write_cell] <= 1'b1;
  end
endmodule
