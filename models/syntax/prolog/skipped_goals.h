/* Loading runs no goal. This warns of those that would have changed the clauses. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_SKIPPED_GOALS_H
#define KBSIM_MODELS_SYNTAX_PROLOG_SKIPPED_GOALS_H

#include "models/syntax/prolog/directive.h"

void skip_goal(struct directive *directive, const struct cell *goal);

/* At the end of the file, when the rules that the goals call are known. */
void warn_of_skipped_goals(const struct directive *directive);

#endif
