// The engine's wrapper, round any engine whose outputs keep the contract.
module engine_axi_proof (
    input logic aclk, aresetn,
    input logic [11:0] s_axi_awaddr, s_axi_araddr,
    input logic [31:0] s_axi_wdata,
    input logic [3:0] s_axi_wstrb,
    input logic s_axi_awvalid, s_axi_wvalid, s_axi_bready, s_axi_arvalid, s_axi_rready,
    input logic [31:0] s_axis_left_tdata, s_axis_right_tdata,
    input logic s_axis_left_tvalid, s_axis_left_tlast, s_axis_right_tvalid, s_axis_right_tlast,
    input logic m_axis_out_tready, m_axis_fallback_tready
);
  logic [31:0] s_axi_rdata;
  logic [1:0] s_axi_bresp, s_axi_rresp;
  logic s_axi_awready, s_axi_wready, s_axi_bvalid, s_axi_arready, s_axi_rvalid, was_reset_o;
  logic [31:0] m_axis_out_tdata, m_axis_fallback_tdata;
  logic s_axis_left_tready, s_axis_right_tready, irq;
  logic m_axis_out_tvalid, m_axis_out_tlast, m_axis_fallback_tvalid, m_axis_fallback_tlast;

  unification_engine_axi dut (.*);
  axi_lite_manager manager (.*);

  (* hierconn *) wire \dut.engine.left_valid_i , \dut.engine.left_ready_o ;
  (* hierconn *) wire \dut.engine.right_valid_i , \dut.engine.right_ready_o ;
  (* hierconn *) wire \dut.engine.out_valid_o , \dut.engine.fallback_valid_o ;
  (* hierconn *) wire \dut.engine.register_write_i , \dut.engine.busy_o ;
  (* hierconn *) wire [7:0] \dut.engine.register_address_i ;
  (* hierconn *) wire [31:0] \dut.engine.register_data_i ;
  (* hierconn *) wire \dut.left_open_q , \dut.right_open_q ;

  logic out_given, out_kept, fallback_given, fallback_kept, starts, left_moves, right_moves;
  logic left_due_q, right_due_q;  // the job's packet has not ended
  logic has_ended_q, was_busy_q;

  stream_contract #(32)
      out_in (aclk, !aresetn, \dut.engine.out_valid_o , m_axis_out_tready, m_axis_out_tdata,
              out_given),
      fallback_in (aclk, !aresetn, \dut.engine.fallback_valid_o , m_axis_fallback_tready,
                   m_axis_fallback_tdata, fallback_given);
  stream_contract #(33)
      out (aclk, !aresetn, m_axis_out_tvalid, m_axis_out_tready,
           {m_axis_out_tlast, m_axis_out_tdata}, out_kept),
      fallback (aclk, !aresetn, m_axis_fallback_tvalid, m_axis_fallback_tready,
                {m_axis_fallback_tlast, m_axis_fallback_tdata}, fallback_kept);

  assign starts = \dut.engine.register_write_i && \dut.engine.register_address_i == 0;
  assign left_moves = s_axis_left_tvalid && s_axis_left_tready;
  assign right_moves = s_axis_right_tvalid && s_axis_right_tready;

  always_ff @(posedge aclk) begin
    was_busy_q <= aresetn && \dut.engine.busy_o ;
    if (left_moves && s_axis_left_tlast) left_due_q <= 1'b0;
    if (right_moves && s_axis_right_tlast) right_due_q <= 1'b0;
    if (was_busy_q && !\dut.engine.busy_o ) has_ended_q <= 1'b1;
    if (starts) begin
      {left_due_q, has_ended_q} <= 2'b10;
      right_due_q <= \dut.engine.register_data_i [1:0] != ue_pkg::JOB_SORT;
    end
    if (!aresetn) {left_due_q, right_due_q, has_ended_q} <= '0;
  end

  (* hierconn *) wire \dut.done_q , \dut.was_busy_q ;

  always_comb begin
    assume (out_given && fallback_given);
    if (!aresetn) assert (!m_axis_out_tvalid && !m_axis_fallback_tvalid);
    if (was_reset_o && aresetn) begin
      assert (out_kept && fallback_kept);
      assert (m_axis_out_tvalid == \dut.engine.out_valid_o );
      assert (m_axis_fallback_tvalid == \dut.engine.fallback_valid_o );
    end
    if (was_reset_o) begin
      assert (left_moves == (\dut.engine.left_valid_i && \dut.engine.left_ready_o ));
      assert (right_moves == (\dut.engine.right_valid_i && \dut.engine.right_ready_o ));
      assert (\dut.engine.left_valid_i == (s_axis_left_tvalid && left_due_q));
      assert (\dut.engine.right_valid_i == (s_axis_right_tvalid && right_due_q));
      assert (!(\dut.engine.register_write_i && \dut.engine.busy_o ));
      if (irq || \dut.done_q ) assert (has_ended_q);
      assert (left_due_q == \dut.left_open_q && right_due_q == \dut.right_open_q );
      assert (was_busy_q == \dut.was_busy_q );
      cover (irq);
      cover (right_moves && s_axis_right_tlast && !left_due_q);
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
