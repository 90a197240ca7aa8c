// Refuses, at elaboration, sizes that the engine cannot be built at. A wrong one asks for a module
// that does not exist, which stops every tool; some ignore a $error here.
module engine_size_check #(
    parameter int MaxAttributes = ue_pkg::MAX_ATTRIBUTES,
    parameter int MaxVariables = ue_pkg::MAX_VARIABLES,
    parameter int RecordWords = ue_pkg::RECORD_WORDS,
    parameter int SortStages = ue_pkg::SORT_STAGES,
    parameter int StackWords = ue_pkg::STACK_WORDS,
    parameter int Elements = ue_pkg::ELEMENTS,
    parameter int StringWords = ue_pkg::STRING_WORDS,
    parameter int PairSlots = ue_pkg::PAIR_SLOTS,
    parameter int Sorters = 1
) ();
  function automatic bit doubles(input int size, input int least, input int most);
    doubles = size >= least && size <= most && (size & (size - 1)) == 0;
  endfunction

  if (!doubles(MaxAttributes, 8, 64)) begin : attributes
    MaxAttributes_must_be_a_power_of_two_from_8_to_64 refusal ();
  end
  if (!doubles(MaxVariables, 8, ue_pkg::MAX_VARIABLES)) begin : variables
    MaxVariables_must_be_a_power_of_two_from_8_to_its_default refusal ();
  end
  if (!doubles(RecordWords, 32, ue_pkg::RECORD_WORDS)) begin : record
    RecordWords_must_be_a_power_of_two_from_32_to_its_default refusal ();
  end
  if (SortStages < 3 || SortStages > 16) begin : stages
    SortStages_must_be_from_3_to_16 refusal ();
  end
  if (!doubles(StackWords, 64, 65536)) begin : stack
    StackWords_must_be_a_power_of_two_from_64_to_65536 refusal ();
  end
  if (Elements < 2 || Elements > 32) begin : elements
    Elements_must_be_from_2_to_32 refusal ();
  end
  if (!doubles(StringWords, 32, ue_pkg::STRING_WORDS)) begin : strings
    StringWords_must_be_a_power_of_two_from_32_to_its_default refusal ();
  end
  if (!doubles(PairSlots, 2, 64)) begin : slots
    PairSlots_must_be_a_power_of_two_from_2_to_64 refusal ();
  end
  if (Sorters < 1 || Sorters > 2) begin : sorters
    Sorters_must_be_1_or_2 refusal ();
  end
endmodule
