// Every number that CLARE, its assembler and its host must agree on. The build turns each line into
// a C constant named CLARE_<NAME>, so keep to the form `localparam int NAME = expression;`.
// clare_pkg includes it. docs/fidelity.md says which of these are Wong and Williams's.

// ---- Sizes as built
localparam int STORE_WORDS = 2048;  // microinstructions
localparam int STACK_DEPTH = 9;  // of the Am2910A
localparam int MAP_TABLES = 4;
localparam int RECORD_WORDS = 128;  // a half of the Double Buffer, and a slot of the Result Memory
localparam int SLOTS = 64;  // of the Result Memory; a search holds one hit fewer
localparam int MAX_HITS = SLOTS - 1;  // the last slot is taking in the next clause
localparam int VARIABLES = 64;  // of the clause, and as many of the query
localparam int QUERY_WORDS = 256;
localparam int QUERY_CELLS = QUERY_WORDS - VARIABLES;  // the query variables' cells start here
localparam int QUERY_SCRATCH = QUERY_CELLS - 1;  // the query and its end word lie below this

// ---- The pseudo in-line format: an 8-bit tag over 24 bits of content
localparam int TAG_SHIFT = 24;
localparam int TAG_END = 0;  // follows the query's last argument
localparam int TAG_ATOM = 8;  // 0x08
localparam int TAG_FLOAT = 9;  // 0x09
localparam int TAG_INTEGER = 16;  // 0x1N, where N is the value's top four bits
localparam int TAG_ANONYMOUS = 32;  // 0x20
localparam int TAG_VARIABLE = 36;  // 0x24, with these two flags:
localparam int TAG_OF_QUERY = 1;
localparam int TAG_FIRST = 2;
localparam int TAG_STRUCTURE = 64;  // 0x40; this and the lists take TAG_IN_LINE and a count
localparam int TAG_OPEN_LIST = 128;  // 0x80
localparam int TAG_CLOSED_LIST = 192;  // 0xC0
localparam int TAG_IN_LINE = 32;
localparam int MAX_COUNT = 31;  // in a pointer, this many or more

// A record's first word: its clause's number as content, its length less one as tag, and this bit.
localparam int HEADER_RULE_BIT = 31;

// ---- What the Map ROM tells apart
localparam int KIND_BITS = 4;
localparam int KIND_END = 0;  // also any tag that the format lacks
localparam int KIND_ANONYMOUS = 1;
localparam int KIND_ATOM = 2;
localparam int KIND_FLOAT = 3;
localparam int KIND_LATER_DB = 4;  // the variables are in the order of their tags
localparam int KIND_LATER_QUERY = KIND_LATER_DB + TAG_OF_QUERY;
localparam int KIND_FIRST_DB = KIND_LATER_DB + TAG_FIRST;
localparam int KIND_FIRST_QUERY = KIND_FIRST_DB + TAG_OF_QUERY;
localparam int KIND_INTEGER = 8;
localparam int KIND_STRUCTURE = 9;
localparam int KIND_OPEN_LIST = 10;
localparam int KIND_CLOSED_LIST = 11;
localparam int KINDS = 12;
localparam int MAP_ENTRIES = 1 << (2 * KIND_BITS);  // in a table; the database's kind is on top

// ---- The microinstruction: each field's lowest bit. A field ends where the next begins.
localparam int FIELD_SEQUENCER = 0;
localparam int FIELD_CONDITION = 4;
localparam int FIELD_NEGATE = 8;
localparam int FIELD_MAP = 9;
localparam int FIELD_QUERY = 11;
localparam int FIELD_ADDRESS = 13;  // the paper's micro bits 13 to 20
localparam int FIELD_BRANCH = 21;
localparam int FIELD_SEL1 = 33;  // from here to FIELD_LOOK, the TUE's controls
localparam int FIELD_SEL2 = 34;
localparam int FIELD_SEL3 = 35;
localparam int FIELD_SEL5 = 36;
localparam int FIELD_PORT_B = 37;
localparam int FIELD_LOAD_REG1 = 38;
localparam int FIELD_LOAD_REG2 = 39;
localparam int FIELD_LOAD_REG3 = 40;
localparam int FIELD_LOAD_PORT_A = 41;
localparam int FIELD_WRITE_DB = 42;
localparam int FIELD_WRITE_QUERY = 43;
localparam int FIELD_LOOK = 44;
localparam int FIELD_COMPARE = 45;
localparam int FIELD_STEP = 46;
localparam int FIELD_VERDICT = 48;
localparam int FIELD_OPERATION = 50;  // only the monitor reads this and the next
localparam int FIELD_CONTINUES = 53;
localparam int FIELD_SPARE = 54;

localparam int SEQUENCER_JZ = 0;
localparam int SEQUENCER_CJS = 1;
localparam int SEQUENCER_JMAP = 2;
localparam int SEQUENCER_CJP = 3;
localparam int SEQUENCER_PUSH = 4;
localparam int SEQUENCER_JSRP = 5;
localparam int SEQUENCER_CJV = 6;
localparam int SEQUENCER_JRP = 7;
localparam int SEQUENCER_RFCT = 8;
localparam int SEQUENCER_RPCT = 9;
localparam int SEQUENCER_CRTN = 10;
localparam int SEQUENCER_CJPP = 11;
localparam int SEQUENCER_LDCT = 12;
localparam int SEQUENCER_LOOP = 13;
localparam int SEQUENCER_CONT = 14;
localparam int SEQUENCER_TWB = 15;

localparam int CONDITION_READY = 0;  // bit 0, as in the paper
localparam int CONDITION_HIT = 1;
localparam int CONDITION_DB_SHORTER = 2;
localparam int CONDITION_QUERY_SHORTER = 3;
localparam int CONDITION_AT_ARGUMENT = 4;
localparam int CONDITION_AT_PAIR = 5;
localparam int CONDITION_TRUE = 15;

localparam int QUERY_FROM_WORD = 0;
localparam int QUERY_FROM_CELL = 1;
localparam int QUERY_FROM_ADDRESS = 2;

localparam int STEP_PAIR = 1;
localparam int STEP_REST = 2;

localparam int VERDICT_REJECT = 1;
localparam int VERDICT_ACCEPT = 2;

localparam int OPERATIONS = 7;  // the field holds 1 to 7, in the order of Table 1, or 0

// ---- The VME window, in 32-bit words. A region is as long as its address.
localparam int WINDOW_BITS = 15;
localparam int WINDOW_CONTROL = 0;  // a MODE_ and the CONTROL_ flags
localparam int WINDOW_STATUS = 1;  // the STATUS_ flags; read only
localparam int WINDOW_HITS = 2;  // hits in this search; read only
localparam int WINDOW_JUDGED = 3;  // clauses given a verdict in this search; read only
localparam int WINDOW_DATA = 4;  // Search: the next word of the file; write only
localparam int WINDOW_HIT_SLOTS = SLOTS > 64 ? SLOTS : 64;  // Read Result: each FS2 hit's slot
localparam int WINDOW_QUERY = QUERY_WORDS;  // Set Query: FS2's query, or FS1's bits (write only)
localparam int WINDOW_MAP = MAP_TABLES * MAP_ENTRIES;  // Microprogramming: the Map ROM; write only
localparam int WINDOW_STORE = 4096;  // Microprogramming: the control store, low half first
localparam int WINDOW_RESULTS = WINDOW_HIT_SLOTS * RECORD_WORDS;  // Read Result: FS2's slots

localparam int MODE_READ_RESULT = 0;  // the mode after a reset
localparam int MODE_MICROPROGRAM = 1;  // FS2 only
localparam int MODE_SEARCH = 2;  // entering it clears the hits
localparam int MODE_SET_QUERY = 3;  // also clears FS1's address in the clause file
localparam int CONTROL_FS2 = 4;  // selects FS2; without it, FS1
localparam int CONTROL_MATCH = 128;  // the last search had a hit; read only

localparam int STATUS_BUSY = 1;  // FS2 has a whole clause to judge, or FS1 a byte to scan
localparam int STATUS_FULL = 2;  // there is no room for another hit
localparam int STATUS_OVERRUN = 4;  // a word came while the input was full

// ---- FS1. An index entry is a header, of a record's length over the mask bits, and a codeword.
localparam int FS1_ARGUMENTS = 12;
localparam int FS1_NODES = 24;  // places in a head that are encoded; each has a mask bit
localparam int FS1_CODEWORD_WORDS = 4;  // words in the longest codeword
localparam int FS1_INPUT_WORDS = 16;
localparam int FS1_HITS = 1024;  // hits that one search of FS1 can hold
localparam int FS1_RATE_BITS = 16;  // the rate is in bytes a clock, with this many binary places
localparam int WINDOW_FS1_WIDTH = WINDOW_QUERY + QUERY_WORDS / 2;  // Set Query: codeword words
localparam int WINDOW_FS1_RATE = WINDOW_FS1_WIDTH + 1;  // Set Query: 65,536ths of a byte a clock
localparam int WINDOW_FS1_RESULTS = 8192;  // Read Result: each FS1 hit's address in the clause file

// ---- The monitor's counters. From 0, the operations completed.
localparam int COUNTER_BUSY = OPERATIONS;
localparam int COUNTER_WORDS = OPERATIONS + 1;
localparam int COUNTERS = OPERATIONS + 2;

// ---- The kinds of component that have a delay
localparam int PART_BUFFER = 0;
localparam int PART_SELECTOR = 1;
localparam int PART_REGISTER = 2;
localparam int PART_COMPARATOR = 3;
localparam int PART_QUERY_READ = 4;
localparam int PART_QUERY_WRITE = 5;
localparam int PART_DB_READ = 6;
localparam int PART_DB_WRITE = 7;
localparam int PART_PORT_B_SELECTOR = 8;  // the paper's sums have no delay for this or the next
localparam int PART_PORT_A_REGISTER = 9;
localparam int PARTS = 10;

// ---- The stops on the TUE's routes, which the timing bench brings out
localparam int STOP_BUFFER = 0;
localparam int STOP_SEL1 = 1;
localparam int STOP_SEL2 = 2;
localparam int STOP_SEL3 = 3;
localparam int STOP_SEL4 = 4;
localparam int STOP_SEL5 = 5;
localparam int STOP_SEL6 = 6;
localparam int STOP_REG1_IN = 7;
localparam int STOP_REG1 = 8;
localparam int STOP_REG3 = 9;
localparam int STOP_QUERY_READ = 10;
localparam int STOP_QUERY_WRITE = 11;
localparam int STOP_PORT_A = 12;
localparam int STOP_PORT_B = 13;
localparam int STOP_DB_WRITE = 14;
localparam int STOP_HIT = 15;
localparam int STOPS = 16;
