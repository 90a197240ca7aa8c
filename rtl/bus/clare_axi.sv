// CLARE's window behind AXI4-Lite. docs/integration.md is its manual.
//
// A disk cannot wait, but a bus can: a write to WINDOW_DATA waits while a busy filter has no room.
// So that faulty microcode cannot lock the bus, it waits for at most MaxWait clocks. The word is
// then lost, and the status shows an overrun.
module clare_axi #(
    parameter int StoreWords = clare_pkg::STORE_WORDS,
    parameter int Slots = clare_pkg::SLOTS,
    parameter int Fs1Hits = clare_pkg::FS1_HITS,
    parameter int Fs1CodewordWords = clare_pkg::FS1_CODEWORD_WORDS,
    parameter bit FallingEdgeReads = clare_pkg::FallingEdgeReads,
    parameter int MaxWait = 4095
) (
    input logic aclk,
    input logic aresetn,  // for three clocks or more

    input  logic [16:0] s_axi_awaddr,
    input  logic        s_axi_awvalid,
    output logic        s_axi_awready,
    input  logic [31:0] s_axi_wdata,
    input  logic [ 3:0] s_axi_wstrb,
    input  logic        s_axi_wvalid,
    output logic        s_axi_wready,
    output logic [ 1:0] s_axi_bresp,
    output logic        s_axi_bvalid,
    input  logic        s_axi_bready,
    input  logic [16:0] s_axi_araddr,
    input  logic        s_axi_arvalid,
    output logic        s_axi_arready,
    output logic [31:0] s_axi_rdata,
    output logic [ 1:0] s_axi_rresp,
    output logic        s_axi_rvalid,
    input  logic        s_axi_rready
);
  localparam int Bits = clare_pkg::WINDOW_BITS;
  localparam int WaitBits = $clog2(MaxWait + 1);

  logic access, is_write, waits, has_room;
  logic [Bits-1:0] address;
  logic [31:0] written, read;
  logic [2:0] status;
  logic [WaitBits-1:0] waited_q;

  kbsim_axi_lite #(
      .AddressBits(Bits)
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
      .waits_i(waits),
      .refuses_i(1'b0),
      .data_i(read)
  );

  assign waits = is_write && address == Bits'(clare_pkg::WINDOW_DATA) && !has_room &&
      status == 3'(clare_pkg::STATUS_BUSY) && waited_q != WaitBits'(MaxWait);

  always_ff @(posedge aclk) waited_q <= access && waits ? waited_q + 1'b1 : '0;

  logic unused_judged, unused_accepted, unused_polling;
  logic [$clog2(StoreWords)-1:0] unused_micro_address;
  logic [47:0] unused_counter;

  clare #(
      .StoreWords(StoreWords),
      .Slots(Slots),
      .Fs1Hits(Fs1Hits),
      .Fs1CodewordWords(Fs1CodewordWords),
      .FallingEdgeReads(FallingEdgeReads),
      .HasCounters(1'b0)
  ) filters (
      .clk_i(aclk),
      .rst_i(!aresetn),
      .write_i(access && is_write && !waits),
      .address_i(address),
      .data_i(written),
      .data_o(read),
      .has_room_o(has_room),
      .status_o(status),
      .judged_o(unused_judged),
      .accepted_o(unused_accepted),
      .polling_o(unused_polling),
      .micro_address_o(unused_micro_address),
      .counter_select_i(4'd0),
      .counter_o(unused_counter)
  );
endmodule
