/* What the user may have meant by a predicate that is not defined. */
#ifndef KBSIM_MODELS_QUERY_NEAR_MATCHES_H
#define KBSIM_MODELS_QUERY_NEAR_MATCHES_H

#include "models/support/text.h"
#include "models/term/knowledge_base.h"

/* Appends the predicates with the same or a similar name, the closest first. If there are none it
 * names a few that are defined. */
void suggest_predicates(const struct knowledge_base *base, symbol_t unknown, text_buffer *text);

#endif
