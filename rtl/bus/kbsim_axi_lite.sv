// An AXI4-Lite subordinate, as accesses to 32-bit words, one at a time. An access takes four clocks
// or more. No path leads from a bus input to a bus output.
//
// A write of part of a word is not passed on, and gets SLVERR. So does an access that is refused.
module kbsim_axi_lite #(
    parameter int AddressBits = 10  // of a word
) (
    input logic aclk,
    input logic aresetn,

    input  logic [AddressBits+1:0] s_axi_awaddr,
    input  logic                   s_axi_awvalid,
    output logic                   s_axi_awready,
    input  logic [           31:0] s_axi_wdata,
    input  logic [            3:0] s_axi_wstrb,
    input  logic                   s_axi_wvalid,
    output logic                   s_axi_wready,
    output logic [            1:0] s_axi_bresp,
    output logic                   s_axi_bvalid,
    input  logic                   s_axi_bready,
    input  logic [AddressBits+1:0] s_axi_araddr,
    input  logic                   s_axi_arvalid,
    output logic                   s_axi_arready,
    output logic [           31:0] s_axi_rdata,
    output logic [            1:0] s_axi_rresp,
    output logic                   s_axi_rvalid,
    input  logic                   s_axi_rready,

    // An access is made in the first clock in which the device does not wait.
    output logic                   access_o,
    output logic                   is_write_o,
    output logic [AddressBits-1:0] address_o,
    output logic [           31:0] data_o,
    input  logic                   waits_i,
    input  logic                   refuses_i,
    input  logic [           31:0] data_i       // in the clock after that
);
  localparam logic [1:0] Okay = 2'b00, SlaveError = 2'b10;

  typedef enum logic [1:0] {
    Idle,
    Access,
    Accept,
    Respond
  } state_e;

  state_e state_q;
  logic takes_write, is_whole_q, unused_byte_address;

  // If a write and a read are both waiting, they take turns.
  assign takes_write = s_axi_awvalid && s_axi_wvalid && !(s_axi_arvalid && is_write_o);
  assign unused_byte_address = ^{s_axi_awaddr[1:0], s_axi_araddr[1:0]};
  assign access_o = state_q == Access && is_whole_q;

  assign s_axi_awready = state_q == Accept && is_write_o;
  assign s_axi_wready = s_axi_awready;
  assign s_axi_arready = state_q == Accept && !is_write_o;
  assign s_axi_bvalid = state_q == Respond && is_write_o;
  assign s_axi_rvalid = state_q == Respond && !is_write_o;
  assign s_axi_rresp = s_axi_bresp;

  always_ff @(posedge aclk) begin
    if (!aresetn) begin
      state_q <= Idle;
      is_write_o <= 1'b0;
      address_o <= '0;
    end else if (state_q == Idle && (takes_write || s_axi_arvalid)) begin
      state_q <= Access;
      is_write_o <= takes_write;
      is_whole_q <= !takes_write || s_axi_wstrb == '1;
      address_o <= takes_write ? s_axi_awaddr[AddressBits+1:2] : s_axi_araddr[AddressBits+1:2];
      data_o <= s_axi_wdata;
    end else if (state_q == Access && !(access_o && waits_i)) begin
      state_q <= Accept;
      s_axi_bresp <= access_o && !refuses_i ? Okay : SlaveError;
    end else if (state_q == Accept) begin
      state_q <= Respond;
      s_axi_rdata <= s_axi_bresp == Okay ? data_i : '0;
    end else if ((s_axi_bvalid && s_axi_bready) || (s_axi_rvalid && s_axi_rready)) begin
      state_q <= Idle;
    end
  end
endmodule
