/* Fills a knowledge base from Prolog text. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_LOADER_H
#define KBSIM_MODELS_SYNTAX_PROLOG_LOADER_H

#include "models/syntax/prolog/directive.h"

/* A faulty clause is an error in an operand. In any other file it is skipped with a warning. */
bool prolog_load(const struct loading *loading, struct error *error);

#endif
