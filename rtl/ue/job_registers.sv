// The registers through which the control processor describes a job, and whether one is running.
// ue_defs.svh gives their meaning.
module job_registers (
    input logic          clk_i,
    input logic          rst_i,
    input logic          finish_i,
    input logic          write_i,
    input logic [7:0]    address_i,
    input ue_pkg::word_t data_i,

    output logic                     start_o,         // the clock before the job's first
    output logic                     idle_o,
    output logic [1:0]               job_o,
    output logic                     level_order_o,
    output logic                     network_o,
    output ue_pkg::value_t           first_id_o,
    output ue_pkg::stage_count_t     sort_stages_o,
    output ue_pkg::element_count_t   elements_o,
    output ue_pkg::string_length_t   string_words_o,
    output ue_pkg::stack_address_t   window_words_o,
    output ue_pkg::word_t            window_base_o,
    output ue_pkg::attribute_count_t attributes_o,
    output ue_pkg::attribute_count_t selected_o,
    output ue_pkg::attribute_count_t keys_o,
    output logic [1:0]               keep_keys_o,
    output ue_pkg::selection_t       selection_o
);
  localparam int AttributeBits = ue_pkg::AttributeBits;

  logic clk;

  clock_gate gate (
      .clk_i,
      .enable_i(rst_i || write_i || start_o || finish_i),
      .clk_o(clk)
  );

  always_ff @(posedge clk) begin
    start_o <= !rst_i && write_i && address_i == 8'(ue_pkg::REGISTER_START);
    if (rst_i || finish_i) idle_o <= 1'b1;
    else if (start_o) idle_o <= 1'b0;
  end

  always_ff @(posedge clk) begin
    if (write_i) begin
      case (32'(address_i))
        ue_pkg::REGISTER_START: job_o <= data_i[1:0];
        ue_pkg::REGISTER_LEVEL_ORDER: level_order_o <= data_i[0];
        ue_pkg::REGISTER_SORT_STAGES: sort_stages_o <= data_i[3:0];
        ue_pkg::REGISTER_ELEMENTS: elements_o <= data_i[$clog2(ue_pkg::ELEMENTS+1)-1:0];
        ue_pkg::REGISTER_STRING_WORDS: string_words_o <= data_i[ue_pkg::StringBits:0];
        ue_pkg::REGISTER_WINDOW_WORDS: window_words_o <= data_i[ue_pkg::StackBits-1:0];
        ue_pkg::REGISTER_WINDOW_BASE: window_base_o <= data_i;
        ue_pkg::REGISTER_ATTRIBUTES: attributes_o <= data_i[AttributeBits:0];
        ue_pkg::REGISTER_SELECTED: selected_o <= data_i[AttributeBits:0];
        ue_pkg::REGISTER_KEYS: keys_o <= data_i[AttributeBits:0];
        ue_pkg::REGISTER_KEEP_KEYS: keep_keys_o <= data_i[1:0];
        ue_pkg::REGISTER_FIRST_ID: first_id_o <= data_i[ue_pkg::VALUE_BITS-1:0];
        ue_pkg::REGISTER_NETWORK: network_o <= data_i[0];
        default: ;
      endcase
      if (address_i >= 8'(ue_pkg::REGISTER_SELECTION)) begin
        selection_o[address_i[AttributeBits-1:0]*AttributeBits+:AttributeBits] <=
            data_i[AttributeBits-1:0];
      end
    end
  end
endmodule
