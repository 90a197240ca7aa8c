// Replays a run of the unification engine, with no kbsim code. docs/integration.md has the
// commands. Run it in the folder that `kbsim join --vectors` wrote.
module engine_bench;
  parameter Folder = ".";
  parameter Words = 1 << 20;  // room in each file
  parameter Patience = 1000000;  // clocks without a word, before it is called a hang

  reg [31:0] jobs[0:Words-1], left[0:Words-1], right[0:Words-1], fallback[0:Words-1];
  reg [31:0] out[0:Words-1], got[0:Words-1];
  reg [39:0] registers[0:Words-1];

  reg clk = 0, rst = 1, write = 0;
  reg [7:0] address = 0;
  reg [31:0] data = 0, fallback_sum = 0, expected_sum = 0;
  integer left_at = 0, right_at = 0, out_at = 0, fallback_at = 0, quiet = 0;
  integer left_end = 0, right_end = 0, out_end = 0, fallback_end = 0, writes = 0, job, n;
  wire left_ready, right_ready, out_valid, fallback_valid, busy, another_pass;
  wire left_valid = left_at < left_end, right_valid = right_at < right_end;
  wire [31:0] out_word, fallback_word;
  wire [47:0] read_back;

  unification_engine engine (
      .clk_i(clk), .rst_i(rst),
      .register_write_i(write), .register_address_i(address), .register_data_i(data),
      .left_valid_i(left_valid), .left_ready_o(left_ready), .left_i(left[left_at]),
      .right_valid_i(right_valid), .right_ready_o(right_ready), .right_i(right[right_at]),
      .out_valid_o(out_valid), .out_ready_i(1'b1), .out_o(out_word),
      .fallback_valid_o(fallback_valid), .fallback_ready_i(1'b1), .fallback_o(fallback_word),
      .busy_o(busy), .another_pass_o(another_pass), .active_o(), .settled_o(),
      .counter_select_i(), .counter_o(read_back)
  );

  task fail(input [8*48-1:0] cause);
    $fatal(1, "job %0d: %0s", job + 1, cause);
  endtask

  initial forever #5 clk = !clk;

  always @(posedge clk) begin
    if (left_valid && left_ready) left_at <= left_at + 1;
    if (right_valid && right_ready) right_at <= right_at + 1;
    if (!rst && out_valid) {got[out_at], out_at} <= {out_word, out_at + 32'd1};
    if (!rst && fallback_valid) fallback_at <= fallback_at + 1;
    if (!rst && fallback_valid) fallback_sum <= fallback_sum + fallback_word;
    quiet <= rst || !busy || out_valid ? 0 : quiet + 1;
    if (out_at > out_end) fail("the output is too long");
    if (quiet > Patience) fail("the engine has hung");
    if (!rst && ^{left_ready, right_ready, out_valid, fallback_valid, busy, another_pass} === 1'bx)
      fail("an output is X");
  end

  // A join's results may come in any order, so each is looked for, and then struck out. A result
  // starts with a tuple's word. The output of another job is compared as one piece.
  task compare(input integer first, input is_join);
    integer at, length, candidate, same;
    for (at = first; at < out_end; at = at + length) begin
      length = 1;
      while (at + length < out_end && !(is_join && (got[at+length][31:30] == 2 ||
             at + length == out_end - 1)))
        length = length + 1;
      while (is_join && first < at && out[first][31:30] != 2) first = first + 1;
      same = 0;
      for (candidate = first; same < length; candidate = candidate + 1) begin
        if (candidate + length > out_end) fail("the output is not what was expected");
        same = 0;
        while (same < length && got[at+same] === out[candidate+same]) same = same + 1;
      end
      out[candidate-1] = 0;
    end
  endtask

  initial begin
    $readmemh({Folder, "/jobs.hex"}, jobs);
    $readmemh({Folder, "/registers.hex"}, registers);
    $readmemh({Folder, "/left.hex"}, left);
    $readmemh({Folder, "/right.hex"}, right);
    $readmemh({Folder, "/out.hex"}, out);
    $readmemh({Folder, "/fallback.hex"}, fallback);
    repeat (4) @(negedge clk);
    rst = 0;
    for (job = 0; jobs[6*job] != 0; job = job + 1) begin
      for (n = 0; n < jobs[6*job]; n = n + 1) begin
        {write, address, data} = {1'b1, registers[writes]};
        writes = writes + 1;
        @(negedge clk);
        {write, address} = {1'b0, address + 8'd64};  // REGISTER_READ
        #1 if (read_back !== data) fail("a register does not hold what was written");
      end
      left_end = left_end + jobs[6*job+1];
      right_end = right_end + jobs[6*job+2];
      out_end = out_end + jobs[6*job+3];
      for (n = 0; n < jobs[6*job+4]; n = n + 1)
        expected_sum = expected_sum + fallback[fallback_end+n];
      fallback_end = fallback_end + n;
      while (busy) @(negedge clk);

      if (out_at != out_end) fail("the output is too short");
      if (fallback_at != fallback_end || fallback_sum !== expected_sum) fail("a fallback is wrong");
      if (another_pass !== jobs[6*job+5][0]) fail("another_pass_o is wrong");
      compare(out_end - jobs[6*job+3], data >= 2);  // the last write was the job's kind
    end
    if (job == 0) fail("there are no vectors");
    $display("PASSED: %0d jobs, %0d words out", job, out_end);
    $finish;
  end
endmodule
