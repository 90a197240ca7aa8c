/* Datalog's NAME.facts: a line for each tuple of the relation NAME, with tabs between the fields.
 */
#ifndef KBSIM_MODELS_SYNTAX_DATALOG_H
#define KBSIM_MODELS_SYNTAX_DATALOG_H

#include "models/syntax/source.h"

/* Whether the file has such a name, and does not start as Prolog does. Warns if it is empty. */
bool datalog_may_hold_rows(struct source *source);

/* Adds all the rows, or none. */
bool datalog_load(struct knowledge_base *base, struct source *source, struct error *error);

#endif
