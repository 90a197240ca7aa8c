// What only the simulator wants from FS2: counts, and whether a clock would change anything.
module fs2_monitor #(
    parameter int StoreWords = clare_pkg::STORE_WORDS,
    parameter bit HasCounters = 1'b1,
    localparam int StoreBits = $clog2(StoreWords)
) (
    input logic                 clk_i,
    input logic                 rst_i,
    input logic [         63:0] instruction_i,
    input logic [StoreBits-1:0] address_i,
    input logic [StoreBits-1:0] next_address_i,
    input logic                 busy_i,
    input logic                 takes_word_i,

    input  logic [$clog2(clare_pkg::COUNTERS)-1:0] counter_select_i,
    output logic [                           47:0] counter_o,
    output logic                                   polling_o  // nothing moves until a word comes
);
  logic [clare_pkg::COUNTERS-1:0] events;
  logic [2:0] operation;
  logic only_branches, unused_fields;

  assign operation = instruction_i[clare_pkg::FIELD_OPERATION+:3];
  assign unused_fields = ^instruction_i[clare_pkg::FIELD_PORT_B:clare_pkg::FIELD_CONDITION];

  // Selectors alone change no state, so the test starts above them.
  assign only_branches = instruction_i[63:clare_pkg::FIELD_LOAD_REG1] == '0 &&
      instruction_i[clare_pkg::FIELD_SEQUENCER+:4] == 4'(clare_pkg::SEQUENCER_CJP);
  assign polling_o = only_branches && next_address_i == address_i && !busy_i;

  for (genvar n = 0; n < clare_pkg::OPERATIONS; n++) begin : operations
    assign events[n] = operation == 3'(n + 1) && !instruction_i[clare_pkg::FIELD_CONTINUES];
  end
  assign events[clare_pkg::COUNTER_BUSY] = busy_i;
  assign events[clare_pkg::COUNTER_WORDS] = takes_word_i;

  if (HasCounters) begin : counted
    kbsim_counter_bank #(
        .Counters(clare_pkg::COUNTERS)
    ) counters (
        .clk_i,
        .clear_i (rst_i),
        .events_i(events),
        .select_i(counter_select_i),
        .count_o (counter_o)
    );
  end else begin : uncounted
    logic unused;

    assign unused = ^{clk_i, rst_i, counter_select_i, events};
    assign counter_o = '0;
  end
endmodule
