// CLARE's types, and what a tag of the pseudo in-line format says.
package clare_pkg;
  // Some of the numbers are for the host alone, and a module built by itself needs few.
  // verilator lint_off UNUSEDPARAM
  `include "clare_defs.svh"

  localparam int RecordBits = $clog2(RECORD_WORDS);
  localparam int VariableBits = $clog2(VARIABLES);
  localparam int QueryBits = $clog2(QUERY_WORDS);
  localparam int CountBits = $clog2(MAX_COUNT + 1);
`ifdef FALLING_EDGE_READS
  localparam bit FallingEdgeReads = 1'b1;  // the default of that parameter
`else
  localparam bit FallingEdgeReads = 1'b0;
`endif
  // verilator lint_on UNUSEDPARAM

  typedef logic [31:0] word_t;
  typedef logic [7:0] tag_t;
  typedef logic [KIND_BITS-1:0] kind_t;
  typedef logic [RecordBits-1:0] position_t;
  typedef logic [QueryBits-1:0] query_address_t;
  typedef logic [FIELD_LOOK-1:FIELD_SEL1] tue_control_t;  // indexed by the FIELD_ numbers

  typedef struct packed {
    logic query_shorter;
    logic db_shorter;
    logic hit;
  } comparison_t;

  // The host's address within the control store or the Map ROM, whichever is larger.
  function automatic int upload_bits(input int store_words);
    upload_bits = $clog2(2 * store_words > WINDOW_MAP ? 2 * store_words : WINDOW_MAP);
  endfunction

  function automatic logic [2:0] status_of(logic busy, logic full, logic overrun);
    status_of = (busy ? 3'(STATUS_BUSY) : '0) | (full ? 3'(STATUS_FULL) : '0) |
        (overrun ? 3'(STATUS_OVERRUN) : '0);
  endfunction

  // Without the brackets, Yosys 0.23 applies the ~ to the cast's width, and says nothing.
  function automatic logic is_variable(tag_t tag);
    is_variable = (tag & ~(8'(TAG_FIRST + TAG_OF_QUERY))) == 8'(TAG_VARIABLE);
  endfunction

  function automatic logic is_complex(tag_t tag);
    is_complex = tag >= 8'(TAG_STRUCTURE);
  endfunction

  function automatic logic is_in_line(tag_t tag);
    is_in_line = is_complex(tag) && (tag & 8'(TAG_IN_LINE)) != '0;
  endfunction

  function automatic kind_t kind_of(tag_t tag);
    if (tag >= 8'(TAG_CLOSED_LIST)) kind_of = 4'(KIND_CLOSED_LIST);
    else if (tag >= 8'(TAG_OPEN_LIST)) kind_of = 4'(KIND_OPEN_LIST);
    else if (tag >= 8'(TAG_STRUCTURE)) kind_of = 4'(KIND_STRUCTURE);
    else if (is_variable(tag)) kind_of = 4'(KIND_LATER_DB) | 4'(tag[1:0]);
    else if (tag == 8'(TAG_ANONYMOUS)) kind_of = 4'(KIND_ANONYMOUS);
    else if ((tag & 8'hF0) == 8'(TAG_INTEGER)) kind_of = 4'(KIND_INTEGER);
    else if (tag == 8'(TAG_FLOAT)) kind_of = 4'(KIND_FLOAT);
    else if (tag == 8'(TAG_ATOM)) kind_of = 4'(KIND_ATOM);
    else kind_of = 4'(KIND_END);
  endfunction
endpackage
