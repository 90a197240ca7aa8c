/* Runs a query and prints its answers as its command does. */
#ifndef KBSIM_CLI_ANSWER_PRINTER_H
#define KBSIM_CLI_ANSWER_PRINTER_H

#include "cli/outputs.h"

/* With `echoes`, the answers follow a line `?- Goal.` */
bool print_answers(struct outputs *outputs, struct session *session, session_query *run,
                   const struct query *query, bool echoes, struct error *error);

#endif
