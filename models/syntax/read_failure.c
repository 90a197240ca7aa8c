#include "models/syntax/read_failure.h"

#include "models/syntax/characters.h"
#include "models/syntax/foreign.h"
#include "models/term/term.h"

enum {
    MAX_SHOWN_BYTES = 40 /* of a token */
};

static text_buffer *begin(struct read_failure *failure, enum status status, const char *at)
{
    failure->status = status;
    failure->at = at;
    failure->cause.count = 0;
    return &failure->cause;
}

static bool end(struct read_failure *failure)
{
    text_terminate(&failure->cause);
    return false;
}

bool failure_syntax(struct read_failure *failure, const char *at, const char *cause)
{
    text_format(begin(failure, STATUS_BAD_INPUT, at), "syntax error: %s", cause);
    return end(failure);
}

static void describe_token(const struct source *source, const struct token *token,
                           text_buffer *text)
{
    if (token->kind == TOKEN_END_OF_TEXT) {
        text_append_string(text, "the end of the text");
    } else if (token->kind == TOKEN_FULL_STOP) {
        text_append_string(text, "a full stop");
    } else {
        text_append_string(text, "`");
        size_t limit = text->count + MAX_SHOWN_BYTES;
        for (const char *at = token->at; at < token->end && *at != '\n' && text->count <= limit;) {
            int32_t character = source_decode(source, &at);
            if (character_is_visible(character)) {
                text_append_character(text, character);
            } else {
                text_format(text, "<U+%04X>", (unsigned)character);
            }
        }
        text_abbreviate(text, limit);
        text_append_string(text, "`");
    }
}

bool failure_unexpected(struct read_failure *failure, struct source *source,
                        const struct token *previous, const struct token *found,
                        const char *expected)
{
    bool at_end = found->kind == TOKEN_END_OF_TEXT;
    text_buffer *cause = begin(failure, STATUS_BAD_INPUT, at_end ? previous->end : found->at);
    text_format(cause, "syntax error: expected %s, found ", expected);
    describe_token(source, found, cause);

    /* A stray quote or a lost full stop shows only on a later line, so name the earlier one too. */
    if (previous->at && memchr(previous->at, '\n', (size_t)(failure->at - previous->at))) {
        struct position position = source_locate(source, previous->at);
        text_append_string(cause, " after ");
        describe_token(source, previous, cause);
        text_format(cause, " at %s:%u:%u", source->name, position.line, position.column);
    }
    advise_on_tokens(source, previous, found, cause);
    return end(failure);
}

bool failure_limit(struct read_failure *failure, const char *at, const char *limit,
                   const char *unit)
{
    text_format(begin(failure, STATUS_LIMIT, at), "this term is over the %s limit of %u %s", limit,
                MAX_TERM_SYMBOLS, unit);
    return end(failure);
}

bool failure_report(const struct read_failure *failure, struct source *source, struct error *error)
{
    bool is_syntax = failure->status == STATUS_BAD_INPUT;
    if (is_syntax && source_is_binary_at(source, failure->at)) {
        return source_refuse_zeros(source, error);
    }
    source_fail(source, failure->at, error, failure->status, "%s", failure->cause.items);
    const char *advice = is_syntax ? advise_on_file(source, failure->at) : NULL;
    if (advice) {
        error_add_note(error, "%s", advice);
    }
    return false;
}
