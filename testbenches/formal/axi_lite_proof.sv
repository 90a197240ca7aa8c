// Each request becomes one access, with its own address and data, and gets that access's outcome.
module axi_lite_proof (
    input logic aclk, aresetn,
    input logic [11:0] s_axi_awaddr, s_axi_araddr,
    input logic [31:0] s_axi_wdata,
    input logic [3:0] s_axi_wstrb,
    input logic s_axi_awvalid, s_axi_wvalid, s_axi_bready, s_axi_arvalid, s_axi_rready,
    input logic waits_i, refuses_i,
    input logic [31:0] data_i
);
  logic [31:0] s_axi_rdata;
  logic [1:0] s_axi_bresp, s_axi_rresp;
  logic s_axi_awready, s_axi_wready, s_axi_bvalid, s_axi_arready, s_axi_rvalid, was_reset_o;
  logic access_o, is_write_o, is_whole;
  logic [9:0] address_o;
  logic [31:0] data_o, data_q;
  logic made_q, refused_q;

  kbsim_axi_lite dut (.*);
  axi_lite_manager manager (.*);

  assign is_whole = !is_write_o || s_axi_wstrb == '1;

  always_ff @(posedge aclk) begin
    made_q <= aresetn && access_o && !waits_i;
    if (access_o) refused_q <= refuses_i;
    if (s_axi_arready) data_q <= data_i;
  end

  always_comb begin
    if (was_reset_o) begin
      if (access_o) begin
        assert (address_o == (is_write_o ? s_axi_awaddr[11:2] : s_axi_araddr[11:2]) && is_whole);
        if (is_write_o) assert (data_o == s_axi_wdata);
      end
      if (s_axi_awready || s_axi_arready) begin
        assert (made_q == is_whole);
        assert (s_axi_bresp == (made_q && !refused_q ? 0 : 2));
      end else begin
        assert (!made_q);
      end
      if (s_axi_rvalid) assert (s_axi_rdata == (s_axi_rresp == 0 ? data_q : 0));
      cover (s_axi_rvalid && s_axi_rresp == 0 && s_axi_awvalid && s_axi_wvalid);
      cover (s_axi_bvalid && s_axi_bresp == 2);
    end
  end

  (* hierconn *) wire [1:0] \dut.state_q ;
  (* hierconn *) wire \dut.is_write_o ;

  // For the induction: a request that is being served is still offered.
  always_comb begin
    if (was_reset_o && (\dut.state_q == 1 || \dut.state_q == 2))
      assert (\dut.is_write_o ? s_axi_awvalid && s_axi_wvalid : s_axi_arvalid);
  end
endmodule
