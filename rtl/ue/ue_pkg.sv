// The types of the unification engine's streams, and the fields of a word.
package ue_pkg;
  // Some of the numbers are for the host alone, and a module built by itself needs few.
  // verilator lint_off UNUSEDPARAM
  `include "ue_defs.svh"
  // verilator lint_on UNUSEDPARAM

  // These fields are as wide as the default sizes need, whatever the parameters.
  localparam int WordBits = WORD_BITS;
  localparam int PositionBits = $clog2(RECORD_WORDS);
  localparam int VariableBits = $clog2(2 * MAX_VARIABLES);  // of a pair
  localparam int StringBits = $clog2(STRING_WORDS);
  localparam int TupleBanks = 4;  // enough to hide the preprocess unit's latency on short tuples
  localparam int BankBits = $clog2(TupleBanks);

  typedef logic [WordBits-1:0] word_t;
  typedef logic [VALUE_BITS-1:0] value_t;
  typedef logic [ARITY_BITS-1:0] arity_t;
  typedef logic [PositionBits-1:0] position_t;
  typedef logic [VariableBits-1:0] variable_t;
  typedef logic [StringBits-1:0] string_index_t;
  typedef logic [StringBits:0] string_length_t;
  typedef logic [BankBits-1:0] bank_t;
  typedef logic [2:0] verdict_t;

  // A sorted run travels as a walk over the trie of its keys. A record gives only the symbols of
  // its key from the first that differs from the key before, each with its position, and then its
  // leaf: the tuple's id and its other attributes.
  //
  //   f(a,b) #7, f(a,a) #2, f(a,a) #5   is   1:f 2:a 3:b  L:#7   3:a  L:#2   L:#5   0:end
  localparam logic [PositionBits-1:0] EndPosition = '0;
  localparam logic [PositionBits-1:0] LeafPosition = {PositionBits{1'b1}};
  localparam int TrieBits = 1 + PositionBits + WordBits;
  typedef struct packed {
    logic                    last;      // of the record
    logic [PositionBits-1:0] position;
    logic [WordBits-1:0]     word;
  } trie_t;

  // A whole record: the key in family order, the tuple's id, the other attributes.
  localparam int RecordBits = 2 + WordBits;
  typedef struct packed {
    logic                last;
    logic                is_key;
    logic [WordBits-1:0] word;
  } record_t;

  // A symbol of a stored tuple.
  localparam int NodeBits = 2 + WordBits;
  typedef struct packed {
    logic                ends_attribute;
    logic                last_sibling;
    logic [WordBits-1:0] word;
  } node_t;

  // A part of a record, as the attribute extractor orders it from the lineariser.
  localparam int PartBits = 3 + BankBits + WordBits;
  typedef struct packed {
    logic                last;     // of the record
    logic                is_key;
    logic                literal;  // the part is `word`, not an attribute
    logic [BankBits-1:0] bank;
    logic [WordBits-1:0] word;
  } part_t;

  // A pair in the unification unit is three strings, each on its own stream.
  localparam int LaneLeft = 0;
  localparam int LaneRight = 1;
  localparam int LaneUnifier = 2;
  localparam int Lanes = 3;
  typedef logic [Lanes-1:0] lane_set_t;
  typedef logic [Lanes*WordBits-1:0] lanes_t;

  // A round's binding. The term is written a symbol at a time; `index` then rests on the last.
  typedef struct packed {
    logic                    write;
    logic [StringBits-1:0]   index;
    logic [VariableBits-1:0] variable;
    logic [WordBits-1:0]     word;
  } binding_t;

  // A word of a pair's tuples on its way to becoming a result.
  localparam int DraftBits = 2 + WordBits;
  typedef struct packed {
    logic                last;        // of the pair
    logic                overflowed;  // the word is for the control processor
    logic [WordBits-1:0] word;
  } draft_t;

  // What a unit did in this clock. If it did neither, it was starved.
  typedef struct packed {
    logic blocked;  // it has a word that the next unit does not take
    logic busy;     // it moved a word
  } activity_t;

  // Each of these looks at one field and leaves the other bits of the word unused.
  /* verilator lint_off UNUSEDSIGNAL */
  function automatic logic is_variable(input logic [WordBits-1:0] word);
    is_variable = word[WordBits-1:TAG_SHIFT] == 2'(TAG_VARIABLE);
  endfunction

  function automatic logic is_tuple(input logic [WordBits-1:0] word);
    is_tuple = word[WordBits-1:TAG_SHIFT] == 2'(TAG_TUPLE);
  endfunction

  function automatic logic is_symbol(input logic [WordBits-1:0] word);
    is_symbol = word[WordBits-1:TAG_SHIFT] < 2'(TAG_TUPLE);
  endfunction

  function automatic logic is_mark(input logic [WordBits-1:0] word, input int kind);
    is_mark = word[WordBits-1:VALUE_BITS] == {2'(TAG_MARK), 3'(kind)};
  endfunction

  function automatic logic is_end(input logic [WordBits-1:0] word);
    is_end = word[WordBits-1:VALUE_BITS] == {2'(TAG_MARK), 3'(MARK_END)};
  endfunction

  function automatic logic [Lanes-1:0] end_marks(input logic [Lanes*WordBits-1:0] words);
    for (int lane = 0; lane < Lanes; lane++) begin
      end_marks[lane] = words[lane*WordBits+VALUE_BITS+:5] == {2'(TAG_MARK), 3'(MARK_END)};
    end
  endfunction

  function automatic logic has_flag(input logic [WordBits-1:0] word, input int flag);
    has_flag = (word & WordBits'(flag)) != '0;
  endfunction

  // Of a symbol. The field is zero in a variable.
  function automatic logic [ARITY_BITS-1:0] arity(input logic [WordBits-1:0] word);
    arity = word[TAG_SHIFT-1:SYMBOL_BITS];
  endfunction

  function automatic logic [2:0] verdict(input logic [WordBits-1:0] head);
    verdict = head[VERDICT_SHIFT+:3];
  endfunction

  function automatic logic [WordBits-1:0] mark(input int kind, input logic [WordBits-1:0] value);
    mark = {2'(TAG_MARK), 3'(kind), value[VALUE_BITS-1:0]};
  endfunction
  /* verilator lint_on UNUSEDSIGNAL */

  function automatic logic [WordBits-1:0] head(input logic [2:0] outcome,
                                               input logic [VERDICT_SHIFT-1:0] slot);
    head = {2'(TAG_MARK), 3'(MARK_HEAD), (VALUE_BITS - VERDICT_SHIFT)'(outcome), slot};
  endfunction

  function automatic logic [WordBits-1:0] variable(input logic [VariableBits-1:0] number);
    variable = {2'(TAG_VARIABLE), TAG_SHIFT'(number)};
  endfunction

  function automatic logic [WordBits-1:0] tuple(input logic [VALUE_BITS-1:0] id);
    tuple = {2'(TAG_TUPLE), TAG_SHIFT'(id)};
  endfunction
endpackage
