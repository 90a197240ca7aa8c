// The unification engine behind AXI4-Lite and AXI4-Stream. docs/integration.md is its manual.
//
// A job takes one packet from each input that it uses, so the next job's may already be waiting.
// It puts out one packet. On the fallback stream, each tuple or pair is a packet.
module unification_engine_axi #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    parameter int Elements = ue_pkg::ELEMENTS,
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    parameter bit RegisteredQueues = 1'b0,
    parameter bit ClockGates = 1'b0,
    parameter bit HasCounters = 1'b1,
    parameter bit HasNetwork = 1'b1,
    parameter int Sorters = 1
) (
    input logic aclk,
    input logic aresetn,  // for three clocks or more

    input  logic [11:0] s_axi_awaddr,
    input  logic        s_axi_awvalid,
    output logic        s_axi_awready,
    input  logic [31:0] s_axi_wdata,
    input  logic [ 3:0] s_axi_wstrb,
    input  logic        s_axi_wvalid,
    output logic        s_axi_wready,
    output logic [ 1:0] s_axi_bresp,
    output logic        s_axi_bvalid,
    input  logic        s_axi_bready,
    input  logic [11:0] s_axi_araddr,
    input  logic        s_axi_arvalid,
    output logic        s_axi_arready,
    output logic [31:0] s_axi_rdata,
    output logic [ 1:0] s_axi_rresp,
    output logic        s_axi_rvalid,
    input  logic        s_axi_rready,

    input  logic [31:0] s_axis_left_tdata,
    input  logic        s_axis_left_tlast,
    input  logic        s_axis_left_tvalid,
    output logic        s_axis_left_tready,

    input  logic [31:0] s_axis_right_tdata,
    input  logic        s_axis_right_tlast,
    input  logic        s_axis_right_tvalid,
    output logic        s_axis_right_tready,

    output logic [31:0] m_axis_out_tdata,
    output logic        m_axis_out_tlast,
    output logic        m_axis_out_tvalid,
    input  logic        m_axis_out_tready,

    output logic [31:0] m_axis_fallback_tdata,
    output logic        m_axis_fallback_tlast,
    output logic        m_axis_fallback_tvalid,
    input  logic        m_axis_fallback_tready,

    output logic irq
);
  localparam int Counters = ue_pkg::COUNTER_ELEMENTS + ue_pkg::COUNTERS_PER_ELEMENT * Elements +
      ue_pkg::COUNTERS_PER_SORTER * (Sorters - 1);

  // ---- Registers
  logic access, is_write, writes, starts, refuses, is_register, is_counter, is_status, is_interrupt;
  logic busy, was_busy_q, done_q, interrupts_q, another_pass;
  logic [9:0] address;
  logic [7:0] register_address;
  logic [31:0] written, read;
  logic [47:0] counter;

  kbsim_axi_lite #(
      .AddressBits(10)
  ) port (
      .aclk,
      .aresetn,
      .s_axi_awaddr,
      .s_axi_awvalid,
      .s_axi_awready,
      .s_axi_wdata,
      .s_axi_wstrb,
      .s_axi_wvalid,
      .s_axi_wready,
      .s_axi_bresp,
      .s_axi_bvalid,
      .s_axi_bready,
      .s_axi_araddr,
      .s_axi_arvalid,
      .s_axi_arready,
      .s_axi_rdata,
      .s_axi_rresp,
      .s_axi_rvalid,
      .s_axi_rready,
      .access_o(access),
      .is_write_o(is_write),
      .address_o(address),
      .data_o(written),
      .waits_i(1'b0),
      .refuses_i(refuses),
      .data_i(read)
  );

  assign is_register = address < 10'(ue_pkg::AXI_STATUS) &&
      (address & 10'(ue_pkg::REGISTER_READ)) == '0;
  assign is_status = address == 10'(ue_pkg::AXI_STATUS);
  assign is_interrupt = address == 10'(ue_pkg::AXI_INTERRUPT);
  assign is_counter = address >= 10'(ue_pkg::AXI_COUNTERS) &&
      address < 10'(ue_pkg::AXI_COUNTERS + 2 * Counters);
  assign refuses = is_register ? is_write && busy :
      is_counter ? is_write : !is_status && !is_interrupt;
  assign writes = access && is_write && !refuses;
  assign starts = writes && address == 10'(ue_pkg::REGISTER_START);
  assign register_address = address[7:0] & ~(8'(ue_pkg::REGISTER_READ)) |
      (is_register && !is_write ? 8'(ue_pkg::REGISTER_READ) : '0);
  assign irq = done_q && interrupts_q;

  always_comb begin
    if (is_register) read = counter[31:0];
    else if (is_counter) read = address[0] ? 32'(counter[47:32]) : counter[31:0];
    else if (is_status) read = 32'({another_pass, done_q, busy});  // as the AXI_ flags
    else read = 32'(interrupts_q);
  end

  always_ff @(posedge aclk) begin
    was_busy_q <= aresetn && busy;
    if (!aresetn || starts) done_q <= 1'b0;
    else if (was_busy_q && !busy) done_q <= 1'b1;
    else if (writes && is_status && ue_pkg::has_flag(written, ue_pkg::AXI_DONE)) done_q <= 1'b0;
    if (!aresetn) interrupts_q <= 1'b0;
    else if (writes && is_interrupt) interrupts_q <= written[0];
  end

  // ---- Streams. The engine reads ahead, so it is shown nothing beyond the job's packets.
  logic left_open_q, right_open_q, left_ready, right_ready, out_valid, fallback_valid;
  logic unused_active, unused_settled;

  assign s_axis_left_tready = left_open_q && left_ready;
  assign s_axis_right_tready = right_open_q && right_ready;
  assign m_axis_out_tvalid = aresetn && out_valid;
  assign m_axis_out_tlast = m_axis_out_tdata == ue_pkg::mark(ue_pkg::MARK_END, ue_pkg::END_OF_JOB);
  assign m_axis_fallback_tvalid = aresetn && fallback_valid;
  assign m_axis_fallback_tlast = !ue_pkg::is_tuple(m_axis_fallback_tdata);

  always_ff @(posedge aclk) begin
    if (!aresetn) begin
      {left_open_q, right_open_q} <= '0;
    end else if (starts) begin
      left_open_q  <= 1'b1;
      right_open_q <= written[1:0] != 2'(ue_pkg::JOB_SORT);
    end else begin
      if (s_axis_left_tvalid && left_ready && s_axis_left_tlast) left_open_q <= 1'b0;
      if (s_axis_right_tvalid && right_ready && s_axis_right_tlast) right_open_q <= 1'b0;
    end
  end

  unification_engine #(
      .MaxAttributes(MaxAttributes),
      .MaxVariables(MaxVariables),
      .RecordWords(RecordWords),
      .SortStages(SortStages),
      .StackWords(StackWords),
      .Elements(Elements),
      .StringWords(StringWords),
      .PairSlots(PairSlots),
      .ClockGates(ClockGates),
      .HasCounters(HasCounters),
      .HasNetwork(HasNetwork),
      .Sorters(Sorters),
      .RegisteredQueues(RegisteredQueues)
  ) engine (
      .clk_i(aclk),
      .rst_i(!aresetn),
      .register_write_i(writes && is_register),
      .register_address_i(register_address),
      .register_data_i(written),
      .left_valid_i(s_axis_left_tvalid && left_open_q),
      .left_ready_o(left_ready),
      .left_i(s_axis_left_tdata),
      .right_valid_i(s_axis_right_tvalid && right_open_q),
      .right_ready_o(right_ready),
      .right_i(s_axis_right_tdata),
      .out_valid_o(out_valid),
      .out_ready_i(m_axis_out_tready),
      .out_o(m_axis_out_tdata),
      .fallback_valid_o(fallback_valid),
      .fallback_ready_i(m_axis_fallback_tready),
      .fallback_o(m_axis_fallback_tdata),
      .busy_o(busy),
      .another_pass_o(another_pass),
      .active_o(unused_active),
      .settled_o(unused_settled),
      .counter_select_i(address[1+:$clog2(Counters)]),
      .counter_o(counter)
  );
endmodule
