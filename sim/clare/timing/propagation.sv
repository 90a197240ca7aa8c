// A component's delay, in place of the wire of the same name in rtl/. It is a transport delay, and
// its length is set at run time on the bench's pins.
//
// The standard's way to write this is `late_o <= #(delay_ns) early_i`. Some releases of Verilator
// reorder or lose such assignments when several are in flight. So the changes wait in a queue here,
// and one process takes them out, with nothing but a plain delay.
module propagation #(
    parameter int Part  = 0,
    parameter int Width = 32
) (
    input  logic [Width-1:0] early_i,
    output logic [Width-1:0] late_o
);
  logic [31:0] delay_ns;
  logic [Width-1:0] newest = '0, delayed = '0;
  logic [Width-1:0] values[$];
  time due[$];
  int entered = 0, left = 0;

  assign delay_ns = tue_bench.delays_ns_i[Part];
  assign late_o   = delay_ns == 0 ? early_i : delayed;

  initial
    forever begin
      wait (delay_ns != 0 && early_i != newest);
      newest = early_i;
      values.push_back(newest);
      due.push_back($time + 64'(delay_ns));
      entered++;
    end

  initial
    forever begin
      wait (left != entered);
      // verilator lint_off ZERODLY
      if (due[0] > $time) #(due[0] - $time);  // never #0
      // verilator lint_on ZERODLY
      delayed = values.pop_front();
      void'(due.pop_front());
      left++;
    end
endmodule
