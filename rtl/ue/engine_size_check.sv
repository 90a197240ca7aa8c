// Refuses, at elaboration, sizes that the engine cannot be built at. It is no hardware.
module engine_size_check #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    parameter int Elements = ue_pkg::ELEMENTS,
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS
) ();
  function automatic bit doubles(input int size, input int least, input int most);
    doubles = size >= least && size <= most && (size & (size - 1)) == 0;
  endfunction

  if (!doubles(MaxAttributes, 8, 64)) begin : attributes
    $fatal(1, "MaxAttributes must be a power of two from 8 to 64");
  end
  if (!doubles(MaxVariables, 8, ue_pkg::MAX_VARIABLES)) begin : variables
    $fatal(1, "MaxVariables must be a power of two from 8 to its default");
  end
  if (!doubles(RecordWords, 32, ue_pkg::RECORD_WORDS)) begin : record
    $fatal(1, "RecordWords must be a power of two from 32 to its default");
  end
  if (SortStages < 3 || SortStages > 16) begin : stages
    $fatal(1, "SortStages must be from 3 to 16");
  end
  if (!doubles(StackWords, 64, 65536)) begin : stack
    $fatal(1, "StackWords must be a power of two from 64 to 65536");
  end
  if (Elements < 2 || Elements > 32) begin : elements
    $fatal(1, "Elements must be from 2 to 32");
  end
  if (!doubles(StringWords, 32, ue_pkg::STRING_WORDS)) begin : strings
    $fatal(1, "StringWords must be a power of two from 32 to its default");
  end
  if (!doubles(PairSlots, 2, 64)) begin : slots
    $fatal(1, "PairSlots must be a power of two from 2 to 64");
  end
endmodule
