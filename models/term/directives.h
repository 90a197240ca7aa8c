/* The directives that bear on what is loaded: op, module, dynamic and encoding. */
#ifndef KBSIM_TERM_DIRECTIVES_H
#define KBSIM_TERM_DIRECTIVES_H

#include "term/knowledge_base.h"
#include "term/reader.h"

/* The sentence is `:- Goals`. Skips the goals that it does not know and warns of malformed ones.
 * Fails only on an unknown encoding, after which the text would be misread. */
bool obey_directive(struct knowledge_base *base, struct source *source,
                    const struct sentence *sentence, struct error *error);

#endif
