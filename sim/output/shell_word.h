/* Users' text in a command that is printed or written to a script. */
#ifndef KBSIM_OUTPUT_SHELL_WORD_H
#define KBSIM_OUTPUT_SHELL_WORD_H

#include "term/text.h"

/* Appends the text so that a shell takes it as one word, unchanged. */
void append_shell_word(text_buffer *text, const char *word);

#endif
