#include "models/processor/parameters.h"

const struct parameter cp_parameter_table[] = {
    {NUMBER(cp, instruction_ns, 500, 0, 100000, "ns"), ASSUMED,
     .meaning =
         "The control processor's time for one instruction. The software engines run on it too"},
    {NUMBER(cp, issue_width, 1, 1, 1000, "instructions"), ASSUMED,
     .meaning = "How many instructions it completes in that time"},
    {NUMBER(cp, goal_instructions, 1000, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Planning one goal of a query"},
    {NUMBER(cp, job_instructions, 200, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Starting and finishing one engine job, or the reading of one relation"},
    {NUMBER(cp, page_instructions, 4, 0, 1000000, "instructions"), ASSUMED,
     .meaning = "Entering one page in a port's list"},
    {NUMBER(cp, symbol_instructions, 20, 0, 10000, "instructions"), ASSUMED,
     .meaning = "Reading, comparing, unifying or writing one symbol in software"},
    {0},
};
