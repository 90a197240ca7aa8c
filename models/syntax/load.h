/* Loads files of clauses, and the files that they name, each in its own notation: Prolog, TPTP or
 * Datalog's rows. An operand is a file that the user names, on the command line or in a script. */
#ifndef KBSIM_MODELS_SYNTAX_LOAD_H
#define KBSIM_MODELS_SYNTAX_LOAD_H

#include "models/support/text.h"
#include "models/term/knowledge_base.h"

/* These load operands. A path of "-" is standard input. Load every file before reading a query. */
bool knowledge_base_load_file(struct knowledge_base *base, const char *path, struct error *error);
bool knowledge_base_load_files(struct knowledge_base *base, const string_vector *paths,
                               struct error *error);
bool knowledge_base_load_text(struct knowledge_base *base, const char *name, const char *text,
                              struct error *error);

#endif
