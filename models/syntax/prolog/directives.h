/* Obeys the directives that bear on what is loaded. No goal is run. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_DIRECTIVES_H
#define KBSIM_MODELS_SYNTAX_PROLOG_DIRECTIVES_H

#include "models/syntax/prolog/directive.h"
#include "models/syntax/prolog/reader.h"

/* The sentence is `:- Goals`. Skips the goals that it does not know and warns of malformed ones.
 * Fails only for a fault in an operand: an unknown encoding, or any in a file that it loads. */
bool obey_directive(struct directive *directive, const struct sentence *sentence,
                    struct error *error);

/* At the end of the file, however that came. */
void directives_end(struct directive *directive);

#endif
