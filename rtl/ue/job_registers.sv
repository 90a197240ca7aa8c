// The registers through which the control processor describes a job, and whether one is running.
// ue_defs.svh gives their meaning. After a reset they ask for all of the engine as built, but for
// a second sorter.
module job_registers #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    parameter int Elements = ue_pkg::ELEMENTS,
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    parameter bit ClockGates = 1'b0,
    parameter bit HasNetwork = 1'b1,
    parameter int Sorters = 1,
    localparam int AttributeBits = $clog2(MaxAttributes),
    localparam int SelectionBits = MaxAttributes * AttributeBits,
    localparam int StageBits = $clog2(SortStages + 2),
    localparam int StackBits = $clog2(StackWords + 2 * RecordWords),
    localparam int ElementBits = $clog2(Elements + 1),
    localparam int SlotCountBits = $clog2(PairSlots + 1)
) (
    input  logic          clk_i,
    input  logic          rst_i,
    input  logic          finish_i,
    input  logic          write_i,
    input  logic [7:0]    address_i,
    input  ue_pkg::word_t data_i,
    output logic          reads_o,    // address_i asks to read a register
    output ue_pkg::word_t data_o,     // of that register, at once

    output logic                     start_o,        // the clock before the job's first
    output logic                     idle_o,
    output logic [              1:0] job_o,
    output logic                     level_order_o,
    output logic                     network_o,
    output logic                     two_sorters_o,
    output logic [  ElementBits-1:0] elements_o,
    output logic [SlotCountBits-1:0] pair_slots_o,
    output ue_pkg::string_length_t   string_words_o,
    output logic [    StackBits-1:0] window_words_o,
    output ue_pkg::word_t            window_base_o,
    output logic [  AttributeBits:0] keys_o,
    output logic [              1:0] keep_keys_o,

    // For each sorter
    output logic [Sorters*ue_pkg::VALUE_BITS-1:0] first_id_o,
    output logic [         Sorters*StageBits-1:0] sort_stages_o,
    output logic [ Sorters*(AttributeBits+1)-1:0] attributes_o,
    output logic [ Sorters*(AttributeBits+1)-1:0] selected_o,
    output logic [     Sorters*SelectionBits-1:0] selection_o
);
  logic clk, writes, side_q;
  logic [7:0] address;
  logic [Sorters*32-1:0] tuple_data;

  assign address = address_i & ~(8'(ue_pkg::REGISTER_READ));
  assign reads_o = address != address_i;
  assign writes  = write_i && !reads_o;

  kbsim_clock_gate #(
      .Gates(ClockGates)
  ) gate (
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
    if (rst_i) begin
      {job_o, network_o, two_sorters_o, side_q, window_base_o, keys_o, keep_keys_o} <= '0;
      level_order_o <= 1'b1;
      elements_o <= ElementBits'(Elements);
      pair_slots_o <= SlotCountBits'(PairSlots);
      string_words_o <= (ue_pkg::StringBits + 1)'(StringWords);
      window_words_o <= StackBits'(StackWords);
    end else if (writes) begin
      case (32'(address))
        ue_pkg::REGISTER_START: job_o <= data_i[1:0];
        ue_pkg::REGISTER_LEVEL_ORDER: level_order_o <= data_i[0];
        ue_pkg::REGISTER_ELEMENTS: elements_o <= data_i[ElementBits-1:0];
        ue_pkg::REGISTER_STRING_WORDS: string_words_o <= data_i[ue_pkg::StringBits:0];
        ue_pkg::REGISTER_WINDOW_WORDS: window_words_o <= data_i[StackBits-1:0];
        ue_pkg::REGISTER_WINDOW_BASE: window_base_o <= data_i;
        ue_pkg::REGISTER_KEYS: keys_o <= data_i[AttributeBits:0];
        ue_pkg::REGISTER_KEEP_KEYS: keep_keys_o <= data_i[1:0];
        ue_pkg::REGISTER_NETWORK: network_o <= HasNetwork && data_i[0];
        ue_pkg::REGISTER_PAIR_SLOTS: pair_slots_o <= data_i[SlotCountBits-1:0];
        ue_pkg::REGISTER_SORTERS: two_sorters_o <= Sorters == 2 && data_i[1];
        ue_pkg::REGISTER_SIDE: side_q <= Sorters == 2 && data_i[0];
        default: ;
      endcase
    end
  end

  for (genvar side = 0; side < Sorters; side++) begin : sides
    tuple_registers #(
        .MaxAttributes(MaxAttributes),
        .SortStages(SortStages)
    ) tuples (
        .clk_i(clk),
        .rst_i,
        .write_i(writes && side_q == 1'(side)),
        .address_i(address),
        .data_i,
        .data_o(tuple_data[side*32+:32]),
        .first_id_o(first_id_o[side*ue_pkg::VALUE_BITS+:ue_pkg::VALUE_BITS]),
        .sort_stages_o(sort_stages_o[side*StageBits+:StageBits]),
        .attributes_o(attributes_o[side*(AttributeBits+1)+:AttributeBits+1]),
        .selected_o(selected_o[side*(AttributeBits+1)+:AttributeBits+1]),
        .selection_o(selection_o[side*SelectionBits+:SelectionBits])
    );
  end

  always_comb begin
    case (32'(address))
      ue_pkg::REGISTER_START: data_o = 32'(job_o);
      ue_pkg::REGISTER_LEVEL_ORDER: data_o = 32'(level_order_o);
      ue_pkg::REGISTER_ELEMENTS: data_o = 32'(elements_o);
      ue_pkg::REGISTER_STRING_WORDS: data_o = 32'(string_words_o);
      ue_pkg::REGISTER_WINDOW_WORDS: data_o = 32'(window_words_o);
      ue_pkg::REGISTER_WINDOW_BASE: data_o = 32'(window_base_o);
      ue_pkg::REGISTER_KEYS: data_o = 32'(keys_o);
      ue_pkg::REGISTER_KEEP_KEYS: data_o = 32'(keep_keys_o);
      ue_pkg::REGISTER_NETWORK: data_o = 32'(network_o);
      ue_pkg::REGISTER_PAIR_SLOTS: data_o = 32'(pair_slots_o);
      ue_pkg::REGISTER_SORTERS: data_o = two_sorters_o ? 2 : 1;
      ue_pkg::REGISTER_SIDE: data_o = 32'(side_q);
      default: data_o = side_q ? tuple_data[(Sorters-1)*32+:32] : tuple_data[0+:32];
    endcase
  end
endmodule
