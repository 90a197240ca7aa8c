// Every number that the unification engine and its host must agree on: sizes, the word format,
// the registers and the counters. The build turns each line into a C constant named UE_<NAME>,
// so keep to the form `localparam int NAME = expression;`. ue_pkg includes it.
//
// Morita et al. give no word format and no sizes. All of these are this project's choices.

// ---- Sizes as built
localparam int MAX_ATTRIBUTES = 64;  // attributes of a tuple
localparam int MAX_VARIABLES = 64;  // distinct variables in a tuple; a pair has twice as many
localparam int RECORD_WORDS = 512;  // room for one tuple, which may have two symbols fewer
localparam int MAX_TUPLE_SYMBOLS = RECORD_WORDS - 2;  // two positions mean leaf and end
localparam int SORT_STAGES = 12;  // stages of the sorter; a batch is 2^stages slots
localparam int SORT_SLOT_WORDS = 8;  // a record takes one slot of a batch for each 8 words begun
localparam int STACK_WORDS = 8192;  // the window of each term stack
localparam int ELEMENTS = 8;  // unification elements
localparam int STRING_WORDS = 1024;  // the longest string that an element passes on
localparam int PAIR_SLOTS = 16;  // pairs between dispatch and result

// ---- The word
//
//    31 30 29     27 26     23 22                 0
//   | 0   |      arity        |      symbol        |   a function symbol or constant
//   | 1   |                       number           |   a variable
//   | 2   |         |             id               |   starts a tuple
//   | 3   |  mark   |            value             |   everything else
//
// As unsigned numbers, variables are greater than function symbols: the paper's order.
localparam int WORD_BITS = 32;
localparam int TAG_SHIFT = 30;
localparam int TAG_VARIABLE = 1;
localparam int TAG_TUPLE = 2;
localparam int TAG_MARK = 3;
localparam int SYMBOL_BITS = 23;
localparam int ARITY_BITS = TAG_SHIFT - SYMBOL_BITS;
localparam int VALUE_BITS = 27;

localparam int MARK_END = 0;  // ends a relation, run or string; the value holds END_ flags
localparam int MARK_POSITION = 1;  // in a run: where the next key first differs from the last
localparam int MARK_PARTNER = 2;  // in a result: the right tuple's id, before its attributes
localparam int MARK_REJECT = 3;  // to the control processor: the id of a tuple too large to hold
localparam int MARK_HEAD = 4;  // starts a unifier; the value holds a verdict and a slot
localparam int MARK_BIND = 5;  // in a unifier: the variable that the next term replaces
localparam int MARK_RIGHT_REJECT = 6;  // as MARK_REJECT, of a tuple on the right channel

localparam int END_OF_JOB = 1;
localparam int END_TRUNCATED = 2;  // symbols were cut off the string

localparam int VERDICT_SHIFT = 8;
localparam int VERDICT_OPEN = 0;  // needs another round
localparam int VERDICT_UNIFIED = 1;
localparam int VERDICT_CLASH = 2;
localparam int VERDICT_OCCURS = 3;
localparam int VERDICT_OVERFLOW = 4;

// ---- Jobs
localparam int JOB_SORT = 0;  // tuples on the left channel, to sorted runs
localparam int JOB_MERGE = 1;  // a run on each channel, to one run
localparam int JOB_JOIN = 2;  // a run on each channel, to result tuples
localparam int JOB_SORT_JOIN = 3;  // one batch of tuples on the left, a run on the right

// ---- Registers, written while the engine is idle
localparam int REGISTER_START = 0;  // a JOB_; writing it starts the job
localparam int REGISTER_LEVEL_ORDER = 1;  // 1 for level order, 0 for family order
localparam int REGISTER_SORT_STAGES = 2;  // how many stages to use, from 1
localparam int REGISTER_ELEMENTS = 3;  // how many elements to use, from 1
localparam int REGISTER_STRING_WORDS = 4;  // how long a string may be, from 1
localparam int REGISTER_WINDOW_WORDS = 5;  // how much of each term stack to use, from 1
localparam int REGISTER_WINDOW_BASE = 6;  // the window's words times the passes already made
localparam int REGISTER_ATTRIBUTES = 7;  // attributes in each tuple on the left channel
localparam int REGISTER_SELECTED = 8;  // how many of them go on
localparam int REGISTER_KEYS = 9;  // how many of those, from the first, are join attributes
localparam int REGISTER_KEEP_KEYS = 10;  // bit 0: results hold the left key; bit 1: the right
localparam int REGISTER_FIRST_ID = 11;  // the id of the first tuple on the left channel
localparam int REGISTER_NETWORK = 12;  // 1 for the switching network, 0 for the ring
localparam int REGISTER_PAIR_SLOTS = 13;  // how many pair slots to use, from 1
localparam int REGISTER_SORTERS = 14;  // 2: a JOB_SORT_JOIN has a batch of tuples on the right too
localparam int REGISTER_SIDE = 15;  // 1: registers 2, 7, 8, 11 and 128 up are the right channel's
localparam int REGISTER_READ = 64;  // added to a register's address: counter_o gives that register
localparam int REGISTER_SELECTION = 128;  // plus n: the attribute that goes on in place n

// ---- Counters, cleared when a job starts. A unit has two: busy clocks, then blocked clocks.
localparam int COUNTER_PREPROCESS = 0;  // busy clocks; plus 1, blocked clocks
localparam int COUNTER_SORT = 2;  // likewise
localparam int COUNTER_TUPLES = 4;  // tuples preprocessed
localparam int COUNTER_SORTED_WORDS = 5;  // words sorted or merged
localparam int COUNTER_PAIR_GENERATION = 6;  // busy and blocked clocks; from here on, in joins only
localparam int COUNTER_POSTPROCESS = 8;  // busy and blocked clocks
localparam int COUNTER_PAIRS = 10;  // pairs generated
localparam int COUNTER_LAPS = 11;  // times that a pair came out of the return queues
localparam int COUNTER_RESULT_WORDS = 12;  // words put out
localparam int COUNTER_UNIFIED = 13;  // pairs unified; then clashes, occurs checks and overflows
localparam int COUNTER_ELEMENTS = 17;  // plus 3n, for element n: busy, blocked, bindings
localparam int COUNTERS_PER_ELEMENT = 3;
localparam int COUNTERS = COUNTER_ELEMENTS + COUNTERS_PER_ELEMENT * ELEMENTS;
localparam int COUNTERS_PER_SORTER = 6;  // a second sorter's follow the elements', as 0 to 5

// ---- What the AXI wrapper adds to the registers
localparam int AXI_STATUS = 256;  // the three flags below; write AXI_DONE to clear that one
localparam int AXI_INTERRUPT = 257;  // 1 lets AXI_DONE raise the interrupt
localparam int AXI_COUNTERS = 512;  // plus 2n: counter n's low 32 bits, and then its high 16
localparam int AXI_BUSY = 1;  // a job is running
localparam int AXI_DONE = 2;  // a job has ended since the last start
localparam int AXI_ANOTHER_PASS = 4;  // the last job needs another pass
