/* Why a sentence could not be read. Kept apart from `struct error`, since for a directive it is
 * only a warning. */
#ifndef KBSIM_MODELS_SYNTAX_READ_FAILURE_H
#define KBSIM_MODELS_SYNTAX_READ_FAILURE_H

#include "models/syntax/token.h"

struct read_failure {
    enum status status;
    const char *at;
    text_buffer cause; /* followed by a NUL */
};

/* These replace what `failure` holds, and return false. */
bool failure_syntax(struct read_failure *failure, const char *at, const char *cause);
bool failure_unexpected(struct read_failure *failure, struct source *source,
                        const struct token *previous, const struct token *found,
                        const char *expected);
bool failure_limit(struct read_failure *failure, const char *at, const char *limit,
                   const char *unit);

/* Makes it an error, and returns false. */
bool failure_report(const struct read_failure *failure, struct source *source, struct error *error);

#endif
