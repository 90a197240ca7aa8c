/* Fills a knowledge base from Prolog text. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_LOADER_H
#define KBSIM_MODELS_SYNTAX_PROLOG_LOADER_H

#include "models/syntax/source.h"
#include "models/term/knowledge_base.h"

bool prolog_load(struct knowledge_base *base, struct source *source, struct error *error);

#endif
