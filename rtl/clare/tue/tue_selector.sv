// One of Sel1 to Sel6, or the choice before port B. Left and right are the paper's names.
module tue_selector #(
    parameter int Width = 32,
    parameter int Part  = clare_pkg::PART_SELECTOR
) (
    input  logic             takes_right_i,
    input  logic [Width-1:0] left_i,
    input  logic [Width-1:0] right_i,
    output logic [Width-1:0] out_o
);
  propagation #(
      .Part (Part),
      .Width(Width)
  ) delay (
      .early_i(takes_right_i ? right_i : left_i),
      .late_o (out_o)
  );
endmodule
