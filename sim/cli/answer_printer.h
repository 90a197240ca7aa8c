/* Queries and answers as text on standard output. With --count, none of these prints anything. */
#ifndef KBSIM_SIM_CLI_ANSWER_PRINTER_H
#define KBSIM_SIM_CLI_ANSWER_PRINTER_H

#include "sim/cli/outputs.h"

/* A line `?- Goal.` */
bool print_query(struct outputs *outputs, const struct query *query, struct error *error);

struct answer_sink answer_printer(struct outputs *outputs, enum query_kind kind);

/* A comment, such as `% commit: ann`. */
bool print_transaction_end(struct outputs *outputs, const struct statement *last,
                           struct error *error);

#endif
