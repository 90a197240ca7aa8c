/* `true` and `=` as relations of one tuple each, so that an engine does their work too. */
#ifndef KBSIM_MODELS_QUERY_BUILT_INS_H
#define KBSIM_MODELS_QUERY_BUILT_INS_H

#include "models/term/knowledge_base.h"

/* Before any file is loaded. */
void built_ins_define(struct knowledge_base *base);

/* After: fails if a file has added a clause to one of them. */
bool built_ins_check(const struct knowledge_base *base, struct error *error);

bool is_built_in(const struct symbols *symbols, symbol_t functor);

#endif
