#include "output/shell_word.h"

void append_shell_word(text_buffer *text, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
                                "_-./,+";
    const char *quote = *word && !word[strspn(word, plain)] ? "" : "'";
    text_append_string(text, quote);
    for (; *word; word++) {
        *word == '\'' ? text_append_string(text, "'\\''") : text_append(text, word, 1);
    }
    text_append_string(text, quote);
}
