// Comp. It compares whole words, except for whether a structure or list is in line or behind a
// pointer. It also orders the two counts, for matching an open list with a closed one.
module tue_comparator (
    input  clare_pkg::word_t       a_i,  // the database's
    input  clare_pkg::word_t       b_i,  // the query's
    output clare_pkg::comparison_t comparison_o
);
  localparam int TagShift = clare_pkg::TAG_SHIFT;

  clare_pkg::word_t ignored;
  clare_pkg::comparison_t comparison;
  logic [clare_pkg::CountBits-1:0] db_count, query_count;

  assign ignored = clare_pkg::is_complex(a_i[31:TagShift]) ? clare_pkg::TAG_IN_LINE << TagShift : 0;
  assign db_count = a_i[TagShift+:clare_pkg::CountBits];
  assign query_count = b_i[TagShift+:clare_pkg::CountBits];

  assign comparison.hit = (a_i | ignored) == (b_i | ignored);
  assign comparison.db_shorter = db_count < query_count;
  assign comparison.query_shorter = query_count < db_count;

  propagation #(
      .Part (clare_pkg::PART_COMPARATOR),
      .Width(3)
  ) delay (
      .early_i(comparison),
      .late_o (comparison_o)
  );
endmodule
