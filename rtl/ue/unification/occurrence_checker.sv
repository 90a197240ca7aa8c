// The occurrence check unit (OCU): step 3 of Robinson's algorithm. It watches the term go by for
// the variable, and numbers the symbols for the units that store the binding.
module occurrence_checker (
    input logic clk_i,
    input logic start_i,

    input ue_pkg::variable_t variable_i,
    input logic              term_valid_i,
    input logic              term_last_i,
    input ue_pkg::word_t     term_i,

    output logic             occurs_o,
    output logic             binds_o,   // the whole term has passed
    output ue_pkg::binding_t binding_o
);
  ue_pkg::string_index_t index_q;

  assign occurs_o = term_valid_i && term_i == ue_pkg::variable(variable_i);
  assign binds_o = term_valid_i && term_last_i && !occurs_o;

  assign binding_o.write = term_valid_i;
  assign binding_o.index = index_q;
  assign binding_o.variable = variable_i;
  assign binding_o.word = term_i;

  always_ff @(posedge clk_i) begin
    if (start_i) index_q <= '0;
    else if (term_valid_i && !term_last_i) index_q <= index_q + 1'b1;
  end
endmodule
