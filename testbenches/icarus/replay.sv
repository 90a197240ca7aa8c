// Drives tue_bench with the stimulus that pins.awk took from kbsim's waveform. At the end of
// each nanosecond in which a stop has changed, prints the time, the stop and its value.
module replay;
  logic [32*clare_pkg::PARTS-1:0] delays_ns;
  logic clk = 1'b0, next_clk, clear, host_write, measuring;
  logic [63:0] instruction;
  clare_pkg::query_address_t query_address;
  clare_pkg::word_t buffer;
  wire [63:0] stops[clare_pkg::STOPS];
  time due;
  int file;

  tue_bench tue_bench (
      .clk_i          (clk),
      .delays_ns_i    (delays_ns),
      .clear_i        (clear),
      .instruction_i  (instruction),
      .query_address_i(query_address),
      .buffer_i       (buffer),
      .host_write_i   (host_write),
      .measuring_i    (measuring),
      .stops_o        (stops),
      .cell_value_i   (8'd0),
      .cell_strobe_i  (1'b0),
      .cell_late_o    ()
  );

  initial begin
    file = $fopen("stimulus", "r");
    while ($fscanf(file, "%d", due) == 1) begin
      #(due - $time);
      if ($fscanf(file, "%b %b %b %b %b %b %b %b", next_clk, delays_ns, clear, instruction,
                  query_address, buffer, host_write, measuring) != 8)
        $fatal(1, "the stimulus is cut short");
      clk <= next_clk;  // after the other pins
    end
  end

  for (genvar stop = 0; stop < clare_pkg::STOPS; stop++) begin : g_stop
    wire [63:0] value = stops[stop];
    always @(value) $strobe("%0d %0d %b", $time, stop, value);
  end
endmodule
