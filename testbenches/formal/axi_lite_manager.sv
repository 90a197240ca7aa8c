// Any AXI4-Lite manager, with what it is owed: responses that hold until they are taken, and one
// for each request, after it.
module axi_lite_manager #(
    parameter int AddressBits = 12  // of a byte
) (
    input logic aclk,
    input logic aresetn,
    input logic [AddressBits-1:0] s_axi_awaddr, s_axi_araddr,
    input logic [31:0] s_axi_wdata, s_axi_rdata,
    input logic [3:0] s_axi_wstrb,
    input logic [1:0] s_axi_bresp, s_axi_rresp,
    input logic s_axi_awvalid, s_axi_awready, s_axi_wvalid, s_axi_wready,
    input logic s_axi_bvalid, s_axi_bready,
    input logic s_axi_arvalid, s_axi_arready, s_axi_rvalid, s_axi_rready,
    output logic was_reset_o
);
  logic aw_kept, w_kept, ar_kept, b_kept, r_kept;
  logic [1:0] addresses_q, words_q, reads_q;  // taken, and not yet answered

  power_up power_up (aclk, !aresetn, was_reset_o);

  stream_contract #(AddressBits)
      aw (aclk, !aresetn, s_axi_awvalid, s_axi_awready, s_axi_awaddr, aw_kept),
      ar (aclk, !aresetn, s_axi_arvalid, s_axi_arready, s_axi_araddr, ar_kept);
  stream_contract #(36)
      w (aclk, !aresetn, s_axi_wvalid, s_axi_wready, {s_axi_wstrb, s_axi_wdata}, w_kept);
  stream_contract #(2) b (aclk, !aresetn, s_axi_bvalid, s_axi_bready, s_axi_bresp, b_kept);
  stream_contract #(34)
      r (aclk, !aresetn, s_axi_rvalid, s_axi_rready, {s_axi_rresp, s_axi_rdata}, r_kept);

  always_ff @(posedge aclk) begin
    addresses_q <= addresses_q + (s_axi_awvalid && s_axi_awready) - (s_axi_bvalid && s_axi_bready);
    words_q <= words_q + (s_axi_wvalid && s_axi_wready) - (s_axi_bvalid && s_axi_bready);
    reads_q <= reads_q + (s_axi_arvalid && s_axi_arready) - (s_axi_rvalid && s_axi_rready);
    if (!aresetn) {addresses_q, words_q, reads_q} <= '0;
  end

  always_comb begin
    assume (aw_kept && w_kept && ar_kept);
    if (was_reset_o) begin
      assert (b_kept && r_kept);
      assert (addresses_q == s_axi_bvalid && words_q == s_axi_bvalid && reads_q == s_axi_rvalid);
    end
  end
endmodule
