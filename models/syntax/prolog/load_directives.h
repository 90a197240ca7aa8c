/* The directives that name files and libraries: consult/1, use_module/1 and their kind. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_LOAD_DIRECTIVES_H
#define KBSIM_MODELS_SYNTAX_PROLOG_LOAD_DIRECTIVES_H

#include "models/syntax/prolog/directive.h"

bool is_load_goal(const struct directive *directive, const struct cell *goal);
bool obey_load_goal(const struct directive *directive, const struct cell *goal,
                    struct error *error);

#endif
