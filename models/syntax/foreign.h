/* After a syntax error: names the other format or dialect that the text seems to be in. */
#ifndef KBSIM_MODELS_SYNTAX_FOREIGN_H
#define KBSIM_MODELS_SYNTAX_FOREIGN_H

#include "models/syntax/token.h"

/* From the two tokens that do not go together. Appends "; " and the advice, if it has any. */
void advise_on_tokens(const struct source *source, const struct token *previous,
                      const struct token *found, text_buffer *advice);

/* From the file's name, its first lines and the line at fault. NULL if it has no advice. */
const char *advise_on_file(const struct source *source, const char *at);

#endif
