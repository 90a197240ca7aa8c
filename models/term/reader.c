/* An operator-precedence parser with two stacks in place of recursion: the open brackets, and the
 * operators that wait for their right operand. Operands go straight to the builder.
 *
 * Where the standard is strict, this follows SWI-Prolog: an argument may have any priority, a
 * prefix operator with no operand is an atom, and a quoted name is not an operator.
 */
#include "term/reader.h"

#include "term/builder.h"
#include "term/lexer.h"

enum {
    MAX_QUOTED_BYTES = 40 /* of a token, in a message */
};

enum bracket_kind {
    IN_SENTENCE,
    IN_PARENTHESES,
    IN_BRACES,
    IN_ARGUMENTS,
    IN_LIST,
    IN_LIST_TAIL,
};

static const struct {
    const char *enders;   /* the punctuation that ends a term here */
    const char *expected; /* what may follow an operand, besides an operator */
} bracket_syntax[] = {
    [IN_SENTENCE] = {"", " or a full stop"},  [IN_PARENTHESES] = {")", " or `)`"},
    [IN_BRACES] = {"}", " or `}`"},           [IN_ARGUMENTS] = {",)", ", `,` or `)`"},
    [IN_LIST] = {",|]", ", `,`, `|` or `]`"}, [IN_LIST_TAIL] = {",|]", " or `]`"},
};

struct bracket {
    enum bracket_kind kind;
    enum symbol_kind functor_kind;
    struct span functor;
    uint32_t items;         /* arguments or elements finished */
    uint32_t outer_waiting; /* waiting operators that belong to the brackets outside */
};

struct waiting_operator {
    const char *at;
    struct span name;
    struct operator_use use;
    bool is_infix;
};

struct reader {
    struct lexer lexer;
    struct builder builder;
    const struct operators *operators;
    bool last_stop_optional;
    struct error *error; /* of the call in progress */

    struct token token;
    const char *previous_at; /* the token before it */
    const char *previous_end;
    VECTOR(struct bracket) brackets;
    VECTOR(struct waiting_operator) waiting;
    bool has_operand;          /* one has just ended, so an operator or an ender is due */
    unsigned operand_priority; /* of that operand */
};

struct reader *reader_new(struct source *source, struct symbols *symbols,
                          const struct operators *operators, bool last_stop_optional)
{
    struct reader *reader = allocate(1, sizeof *reader);
    const char *text = source->text.items;
    bool is_script = text[0] == '#' && text[1] == '!';
    reader->lexer =
        (struct lexer){.source = source, .at = is_script ? strchrnul(text, '\n') : text};
    builder_init(&reader->builder, symbols);
    reader->operators = operators;
    reader->last_stop_optional = last_stop_optional;
    return reader;
}

void reader_free(struct reader *reader)
{
    VECTOR_FREE(reader->lexer.texts);
    builder_free(&reader->builder);
    VECTOR_FREE(reader->brackets);
    VECTOR_FREE(reader->waiting);
    free(reader);
}

/* ---- Errors */

static bool fail(struct reader *reader, const char *at, const char *cause)
{
    return source_fail(reader->lexer.source, at, reader->error, STATUS_BAD_INPUT,
                       "syntax error: %s", cause);
}

static void describe_token(const struct reader *reader, text_buffer *text)
{
    if (reader->token.kind == TOKEN_END_OF_TEXT) {
        text_append_string(text, "the end of the text");
    } else if (reader->token.kind == TOKEN_FULL_STOP) {
        text_append_string(text, "a full stop");
    } else {
        text_append_string(text, "`");
        size_t limit = text->count + MAX_QUOTED_BYTES;
        for (const char *at = reader->token.at; at < reader->lexer.at && *at != '\n';) {
            text_append_character(text, source_decode(reader->lexer.source, &at));
        }
        text_abbreviate(text, limit);
        text_append_string(text, "`");
    }
}

/* A stray quote or a lost full stop shows only on a later line, so name the earlier one too. */
static void describe_previous_line(struct reader *reader, text_buffer *text)
{
    const char *previous = reader->previous_at;
    if (previous && memchr(previous, '\n', (size_t)(reader->token.at - previous))) {
        struct position position = source_locate(reader->lexer.source, previous);
        text_format(text, " (the token before it starts at %s:%u:%u)", reader->lexer.source->name,
                    position.line, position.column);
    }
}

static bool fail_unexpected(struct reader *reader)
{
    text_buffer cause = {0};
    if (reader->has_operand) {
        text_format(&cause, "expected an operator%s, found ",
                    bracket_syntax[VECTOR_LAST(reader->brackets).kind].expected);
    } else {
        text_append_string(&cause, "expected a term, found ");
    }
    describe_token(reader, &cause);
    bool at_end = reader->token.kind == TOKEN_END_OF_TEXT;
    if (!at_end) {
        describe_previous_line(reader, &cause);
    }
    fail(reader, at_end ? reader->previous_end : reader->token.at, text_terminate(&cause));
    VECTOR_FREE(cause);
    return false;
}

static bool fail_clash(struct reader *reader, const char *at)
{
    return fail(reader, at, "operator priority clash; add parentheses");
}

static bool check_limits(struct reader *reader, const char *sentence)
{
    if (builder_is_over_limit(&reader->builder)) {
        return source_fail(reader->lexer.source, sentence, reader->error, STATUS_LIMIT,
                           "this term is over the size limit of %u symbols", MAX_TERM_SYMBOLS);
    }
    if (reader->brackets.count + reader->waiting.count > MAX_TERM_SYMBOLS) {
        return source_fail(reader->lexer.source, sentence, reader->error, STATUS_LIMIT,
                           "this term is over the nesting limit of %u levels", MAX_TERM_SYMBOLS);
    }
    return true;
}

/* ---- Operands */

static void note_operand(struct reader *reader, unsigned priority)
{
    reader->has_operand = true;
    reader->operand_priority = priority;
}

static void add_symbol(struct reader *reader, enum symbol_kind kind, struct span text,
                       uint32_t arity)
{
    builder_add(&reader->builder,
                symbol_intern(reader->builder.symbols, kind, lexer_text(&reader->lexer, text),
                              text.length, arity));
    note_operand(reader, 0);
}

static struct span make_span(struct reader *reader, const char *text)
{
    struct span span = {(uint32_t)reader->lexer.texts.count, (uint32_t)strlen(text)};
    text_append_string(&reader->lexer.texts, text);
    return span;
}

static void open_bracket(struct reader *reader, struct bracket bracket)
{
    bracket.outer_waiting = (uint32_t)reader->waiting.count;
    VECTOR_PUSH(reader->brackets, bracket);
    reader->has_operand = false;
}

/* An atom, or the functor of a compound if a parenthesis touches it. */
static void take_name(struct reader *reader, enum symbol_kind kind, struct span name)
{
    if (*reader->lexer.at == '(') {
        reader->lexer.at++;
        open_bracket(reader,
                     (struct bracket){.kind = IN_ARGUMENTS, .functor_kind = kind, .functor = name});
    } else {
        add_symbol(reader, kind, name, 0);
    }
}

static bool take_opening(struct reader *reader)
{
    char opening = *reader->token.at;
    if (opening == '[' && lexer_accept(&reader->lexer, ']')) {
        take_name(reader, SYMBOL_RESERVED, make_span(reader, "[]"));
    } else if (opening == '{' && lexer_accept(&reader->lexer, '}')) {
        take_name(reader, SYMBOL_NAME, make_span(reader, "{}"));
    } else if (opening == '[') {
        open_bracket(reader, (struct bracket){.kind = IN_LIST});
    } else if (opening == '{') {
        open_bracket(reader, (struct bracket){.kind = IN_BRACES});
    } else if (opening == '(') {
        open_bracket(reader, (struct bracket){.kind = IN_PARENTHESES});
    } else {
        return fail_unexpected(reader);
    }
    return true;
}

static bool take_operand(struct reader *reader)
{
    struct span text = reader->token.text;
    switch (reader->token.kind) {
    case TOKEN_NAME:
    case TOKEN_QUOTED_NAME:
        take_name(reader, SYMBOL_NAME, text);
        return true;
    case TOKEN_INTEGER:
        add_symbol(reader, SYMBOL_INTEGER, text, 0);
        return true;
    case TOKEN_FLOAT:
        add_symbol(reader, SYMBOL_FLOAT, text, 0);
        return true;
    case TOKEN_STRING:
        add_symbol(reader, SYMBOL_STRING, text, 0);
        return true;
    case TOKEN_VARIABLE:
        builder_add_variable(&reader->builder, lexer_text(&reader->lexer, text), text.length);
        note_operand(reader, 0);
        return true;
    case TOKEN_CODES:
        builder_add_codes(&reader->builder, lexer_text(&reader->lexer, text), text.length);
        note_operand(reader, 0);
        return true;
    default:
        return take_opening(reader);
    }
}

/* ---- Operators */

static struct operator_uses uses_of(const struct reader *reader, struct span name)
{
    return operators_find(reader->operators, lexer_text(&reader->lexer, name), name.length);
}

static bool may_be_operator(const struct reader *reader)
{
    const struct token *token = &reader->token;
    if (!reader->has_operand && token->kind != TOKEN_PUNCTUATION && *reader->lexer.at == '(') {
        return false; /* a functor */
    }
    if (token->kind == TOKEN_PUNCTUATION || token->kind == TOKEN_QUOTED_NAME) {
        char first = *lexer_text(&reader->lexer, token->text);
        return token->text.length == 1 && (first == ',' || first == '|') &&
               (reader->has_operand || token->kind == TOKEN_PUNCTUATION);
    }
    return token->kind == TOKEN_NAME;
}

/* The innermost waiting operator, if it is inside the current bracket. */
static const struct waiting_operator *last_waiting(const struct reader *reader)
{
    bool any = reader->waiting.count > VECTOR_LAST(reader->brackets).outer_waiting;
    return any ? &VECTOR_LAST(reader->waiting) : NULL;
}

static void wait_for_operand(struct reader *reader, struct operator_use use, bool is_infix)
{
    VECTOR_PUSH(reader->waiting,
                (struct waiting_operator){reader->token.at, reader->token.text, use, is_infix});
    reader->has_operand = false;
}

static bool apply_postfix(struct reader *reader, const char *at, struct span name,
                          struct operator_use use)
{
    if (reader->operand_priority > use.left) {
        return fail_clash(reader, at);
    }
    add_symbol(reader, SYMBOL_NAME, name, 1);
    note_operand(reader, use.priority);
    return true;
}

/* Called where an operand was due and something that wants one on its left came instead. A
 * prefix operator just before is then an atom, and an infix one is postfix if it can be. */
static bool reinterpret_last_operator(struct reader *reader, unsigned priority)
{
    const struct waiting_operator *last = last_waiting(reader);
    if (reader->has_operand || !last || last->use.priority >= priority) {
        return true;
    }
    if (!last->is_infix) {
        add_symbol(reader, SYMBOL_NAME, VECTOR_POP(reader->waiting).name, 0);
        return true;
    }
    struct operator_use postfix = uses_of(reader, last->name).as[FIXITY_POSTFIX];
    if (!postfix.priority) {
        return true;
    }
    reader->waiting.count--;
    return apply_postfix(reader, last->at, last->name, postfix);
}

/* Applies the waiting operators of at most `priority` to the operand that has just ended. */
static bool reduce(struct reader *reader, unsigned priority)
{
    for (const struct waiting_operator *last = last_waiting(reader);
         last && last->use.priority <= priority; last = last_waiting(reader)) {
        if (reader->operand_priority > last->use.right) {
            return fail_clash(reader, last->at);
        }
        add_symbol(reader, SYMBOL_NAME, last->name, last->is_infix ? 2 : 1);
        note_operand(reader, last->use.priority);
        reader->waiting.count--;
    }
    return true;
}

static bool take_infix(struct reader *reader, struct operator_use use)
{
    if (reader->operand_priority > use.left) {
        return fail_clash(reader, reader->token.at);
    }
    wait_for_operand(reader, use, true);
    return true;
}

static bool take_operator_or_operand(struct reader *reader)
{
    struct operator_uses uses = {0};
    if (may_be_operator(reader)) {
        uses = uses_of(reader, reader->token.text);
    }
    if (!reader->has_operand && uses.as[FIXITY_PREFIX].priority) {
        wait_for_operand(reader, uses.as[FIXITY_PREFIX], false);
        return true;
    }
    bool is_infix = uses.as[FIXITY_INFIX].priority != 0;
    struct operator_use use = uses.as[is_infix ? FIXITY_INFIX : FIXITY_POSTFIX];
    if (use.priority && !reinterpret_last_operator(reader, use.left)) {
        return false;
    }
    if (!reader->has_operand) {
        return take_operand(reader);
    }
    if (!use.priority) {
        return fail_unexpected(reader);
    }
    return reduce(reader, use.left) &&
           (is_infix ? take_infix(reader, use)
                     : apply_postfix(reader, reader->token.at, reader->token.text, use));
}

/* ---- Brackets and sentences */

static bool end_term(struct reader *reader)
{
    if (!reinterpret_last_operator(reader, MAX_PRIORITY + 1)) {
        return false;
    }
    return reader->has_operand ? reduce(reader, MAX_PRIORITY) : fail_unexpected(reader);
}

static void close_bracket(struct reader *reader)
{
    struct bracket bracket = VECTOR_POP(reader->brackets);
    if (bracket.kind == IN_ARGUMENTS) {
        add_symbol(reader, bracket.functor_kind, bracket.functor, bracket.items + 1);
    } else if (bracket.kind == IN_BRACES) {
        add_symbol(reader, SYMBOL_NAME, make_span(reader, "{}"), 1);
    } else if (bracket.kind == IN_LIST) {
        builder_add(&reader->builder, SYMBOL_NIL);
        builder_add_list(&reader->builder, bracket.items + 1);
    } else if (bracket.kind == IN_LIST_TAIL) {
        builder_add_list(&reader->builder, bracket.items);
    }
    note_operand(reader, 0);
}

static bool take_ender(struct reader *reader, char ender)
{
    if (!end_term(reader)) {
        return false;
    }
    struct bracket *bracket = &VECTOR_LAST(reader->brackets);
    if (ender != ',' && ender != '|') {
        close_bracket(reader);
        return true;
    }
    if (bracket->kind == IN_LIST_TAIL) {
        return fail_unexpected(reader);
    }
    if (ender == '|') {
        bracket->kind = IN_LIST_TAIL;
    }
    bracket->items++;
    reader->has_operand = false;
    return true;
}

static bool token_ends_sentence(const struct reader *reader)
{
    return reader->token.kind == TOKEN_FULL_STOP || reader->token.kind == TOKEN_END_OF_TEXT;
}

static bool end_sentence(struct reader *reader)
{
    if (!end_term(reader)) {
        return false;
    }
    bool stopped = reader->token.kind == TOKEN_FULL_STOP || reader->last_stop_optional;
    if (!stopped || reader->brackets.count > 1) {
        return fail_unexpected(reader);
    }
    close_bracket(reader);
    return true;
}

static bool take_token(struct reader *reader)
{
    const struct token *token = &reader->token;
    if (token->kind == TOKEN_INVALID) {
        return fail(reader, reader->lexer.problem_at, reader->lexer.problem);
    }
    if (token_ends_sentence(reader)) {
        return end_sentence(reader);
    }
    if (token->kind == TOKEN_PUNCTUATION &&
        strchr(bracket_syntax[VECTOR_LAST(reader->brackets).kind].enders, *token->at)) {
        return take_ender(reader, *token->at);
    }
    return take_operator_or_operand(reader);
}

static void advance(struct reader *reader)
{
    reader->previous_at = reader->token.at;
    reader->previous_end = reader->lexer.at;
    reader->token = lexer_next(&reader->lexer, !reader->has_operand);
}

static void begin_sentence(struct reader *reader)
{
    builder_begin(&reader->builder);
    reader->lexer.texts.count = 0;
    reader->brackets.count = 0;
    reader->waiting.count = 0;
    reader->token.at = NULL;
    open_bracket(reader, (struct bracket){.kind = IN_SENTENCE});
    advance(reader);
}

bool reader_next(struct reader *reader, struct sentence *sentence, struct error *error)
{
    reader->error = error;
    begin_sentence(reader);
    *sentence = (struct sentence){.at = reader->token.at};
    if (reader->token.kind == TOKEN_END_OF_TEXT) {
        return true;
    }
    while (take_token(reader) && check_limits(reader, sentence->at)) {
        if (reader->brackets.count == 0) {
            sentence->term = builder_finish(&reader->builder);
            sentence->variable_count = reader->builder.variable_count;
            return true;
        }
        advance(reader);
    }
    return false;
}

bool reader_recover(struct reader *reader)
{
    while (!token_ends_sentence(reader)) {
        advance(reader);
    }
    return !reader->lexer.unterminated;
}
