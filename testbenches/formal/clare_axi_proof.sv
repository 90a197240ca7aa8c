// CLARE's wrapper, round any filters: a write is made once, and no request waits without bound.
module clare_axi_proof (
    input logic aclk, aresetn,
    input logic [16:0] s_axi_awaddr, s_axi_araddr,
    input logic [31:0] s_axi_wdata,
    input logic [3:0] s_axi_wstrb,
    input logic s_axi_awvalid, s_axi_wvalid, s_axi_bready, s_axi_arvalid, s_axi_rready
);
  localparam int MaxWait = 5;

  logic [31:0] s_axi_rdata;
  logic [1:0] s_axi_bresp, s_axi_rresp;
  logic s_axi_awready, s_axi_wready, s_axi_bvalid, s_axi_arready, s_axi_rvalid, was_reset_o;
  logic wrote_q;
  logic [3:0] clocks_q;  // since a request was taken up

  clare_axi #(.MaxWait(MaxWait)) dut (.*);
  axi_lite_manager #(17) manager (.*);

  (* hierconn *) wire \dut.filters.write_i , \dut.filters.has_room_o , \dut.access ;
  (* hierconn *) wire [2:0] \dut.filters.status_o , \dut.waited_q ;

  always_ff @(posedge aclk) begin
    wrote_q  <= aresetn && \dut.filters.write_i ;
    clocks_q <= \dut.access ? clocks_q + 1'b1 : '0;
  end

  always_comb begin
    if (was_reset_o) begin
      assert (wrote_q == (s_axi_awready && s_axi_bresp == 0));
      if (\dut.access ) assert (clocks_q <= MaxWait && clocks_q == \dut.waited_q );
      if (\dut.filters.write_i && s_axi_awaddr[16:2] == clare_pkg::WINDOW_DATA)
        assert (\dut.filters.has_room_o || \dut.filters.status_o != 1 || clocks_q == MaxWait);
      cover (\dut.filters.write_i && clocks_q == MaxWait);
    end
  end

  (* hierconn *) wire [1:0] \dut.port.state_q ;
  (* hierconn *) wire \dut.port.is_write_o ;

  // For the induction: a request that is being served is still offered.
  always_comb begin
    if (was_reset_o && (\dut.port.state_q == 1 || \dut.port.state_q == 2))
      assert (\dut.port.is_write_o ? s_axi_awvalid && s_axi_wvalid : s_axi_arvalid);
  end
endmodule
