// The registers that describe the tuples on one channel, for its preprocess and sort units.
module tuple_registers #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    localparam int AttributeBits = $clog2(MaxAttributes),
    localparam int StageBits = $clog2(SortStages + 2)
) (
    input  logic          clk_i,
    input  logic          rst_i,
    input  logic          write_i,
    input  logic [7:0]    address_i,
    input  ue_pkg::word_t data_i,
    output ue_pkg::word_t data_o,     // 0 for any other register

    output ue_pkg::value_t                         first_id_o,
    output logic [                  StageBits-1:0] sort_stages_o,
    output logic [                AttributeBits:0] attributes_o,
    output logic [                AttributeBits:0] selected_o,
    output logic [MaxAttributes*AttributeBits-1:0] selection_o
);
  logic is_selection;
  logic [AttributeBits-1:0] place;

  assign place = address_i[AttributeBits-1:0];
  assign is_selection = address_i == 8'(ue_pkg::REGISTER_SELECTION) + 8'(place);

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      {first_id_o, attributes_o, selected_o} <= '0;
      selection_o <= '0;
      sort_stages_o <= StageBits'(SortStages);
    end else if (write_i) begin
      case (32'(address_i))
        ue_pkg::REGISTER_SORT_STAGES: sort_stages_o <= data_i[StageBits-1:0];
        ue_pkg::REGISTER_ATTRIBUTES: attributes_o <= data_i[AttributeBits:0];
        ue_pkg::REGISTER_SELECTED: selected_o <= data_i[AttributeBits:0];
        ue_pkg::REGISTER_FIRST_ID: first_id_o <= ue_pkg::VALUE_BITS'(data_i);
        default: ;
      endcase
      if (is_selection) selection_o[place*AttributeBits+:AttributeBits] <= AttributeBits'(data_i);
    end
  end

  logic unused_high_bits;

  assign unused_high_bits = ^data_i;

  always_comb begin
    case (32'(address_i))
      ue_pkg::REGISTER_SORT_STAGES: data_o = 32'(sort_stages_o);
      ue_pkg::REGISTER_ATTRIBUTES: data_o = 32'(attributes_o);
      ue_pkg::REGISTER_SELECTED: data_o = 32'(selected_o);
      ue_pkg::REGISTER_FIRST_ID: data_o = 32'(first_id_o);
      default: data_o = is_selection ? 32'(selection_o[place*AttributeBits+:AttributeBits]) : '0;
    endcase
  end
endmodule
