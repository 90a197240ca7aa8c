// The streams of unit_bench, by number. A unit with several lanes has consecutive numbers.
localparam int IN_FIFO = 0;
localparam int IN_PREPROCESS = 1;
localparam int IN_SORT = 2;
localparam int IN_PACKER = 3;
localparam int IN_UNPACKER = 4;
localparam int IN_MERGER = 5;
localparam int IN_PAIR_GENERATION = 7;
localparam int IN_ELEMENT = 9;
localparam int IN_UNIFICATION = 12;
localparam int IN_POSTPROCESS = 15;
localparam int IN_UNIFIER = 17;
localparam int INPUTS = 18;

localparam int OUT_FIFO = 0;
localparam int OUT_PREPROCESS = 1;
localparam int OUT_REJECT = 2;
localparam int OUT_SORT = 3;
localparam int OUT_PACKER = 4;
localparam int OUT_UNPACKER = 5;
localparam int OUT_MERGER = 6;
localparam int OUT_PAIR_GENERATION = 7;
localparam int OUT_ELEMENT = 9;
localparam int OUT_UNIFICATION = 12;
localparam int OUT_KEYS = 13;
localparam int OUT_RESULT = 16;
localparam int OUT_OVERFLOW = 17;
localparam int OUTPUTS = 18;

localparam int FIFO_DEPTH = 5;
