// Replays a run of CLARE, with no kbsim code. docs/integration.md has the commands. Run it in the
// folder that `kbsim select --vectors` wrote.
module clare_bench;
  parameter Folder = ".";
  parameter Words = 1 << 20;  // room in the file
  parameter Patience = 1000000;  // clocks of waiting, before it is called a hang
  localparam Write = 1, Read = 2, Stream = 3, AwaitIdle = 4;

  reg [51:0] accesses[0:Words-1];
  reg clk = 0, rst = 1, write = 0;
  reg [3:0] kind;
  reg [15:0] address = 0;
  reg [31:0] data = 0;
  integer n, waited, reads = 0;
  wire has_room;
  wire [2:0] status;
  wire [31:0] read;

  clare filters (
      .clk_i(clk), .rst_i(rst),
      .write_i(write), .address_i(address[14:0]), .data_i(data), .data_o(read),
      .has_room_o(has_room), .status_o(status),
      .judged_o(), .accepted_o(), .polling_o(), .micro_address_o(),
      .counter_select_i(4'd0), .counter_o()
  );

  initial forever #5 clk = !clk;

  always @(posedge clk) begin
    if (!rst && ^{has_room, status} === 1'bx) $fatal(1, "access %0d: an output is X", n + 1);
  end

  initial begin
    $readmemh({Folder, "/accesses.hex"}, accesses);
    repeat (4) @(posedge clk) #1;
    rst = 0;
    for (n = 0; accesses[n] != 0; n = n + 1) begin
      {write, kind, address, data} = {1'b0, accesses[n]};
      waited = 0;
      while ((kind == Stream && !has_room) || (kind == AwaitIdle && status[0])) begin
        if (waited == Patience) $fatal(1, "access %0d: the filter has hung", n + 1);
        waited = waited + 1;
        @(posedge clk) #1;
      end
      write = kind == Write || kind == Stream;
      @(posedge clk) #1;
      if (kind == Read && read !== data)
        $fatal(1, "access %0d: address %h holds %h, not %h", n + 1, address, read, data);
      if (kind == Read) reads = reads + 1;
    end
    if (reads == 0) $fatal(1, "there are no vectors");
    $display("PASSED: %0d accesses, %0d of them reads", n, reads);
    $finish;
  end
endmodule
