/* The directives that bear on what is loaded: op, module, dynamic and encoding. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_DIRECTIVES_H
#define KBSIM_MODELS_SYNTAX_PROLOG_DIRECTIVES_H

#include "models/syntax/prolog/reader.h"
#include "models/term/knowledge_base.h"

/* The sentence is `:- Goals`. Skips the goals that it does not know and warns of malformed ones.
 * Fails only on an unknown encoding, after which the text would be misread. */
bool obey_directive(struct knowledge_base *base, struct source *source,
                    const struct sentence *sentence, struct error *error);

#endif
