/* A parser with a stack of the open brackets in place of recursion. What lies between the brackets
 * and separators is left to expression.c. As in SWI-Prolog, an argument may have any priority.
 */
#include "models/syntax/prolog/reader.h"

#include "models/syntax/prolog/expression.h"
#include "models/syntax/prolog/plain_fact.h"
#include "models/syntax/spelling.h"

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
    const char *expected; /* what may follow an operand */
} bracket_syntax[] = {
    [IN_SENTENCE] = {"", "an operator or a full stop"},
    [IN_PARENTHESES] = {")", "an operator or `)`"},
    [IN_BRACES] = {"}", "an operator or `}`"},
    [IN_ARGUMENTS] = {",)", "an operator, `,` or `)`"},
    [IN_LIST] = {",|]", "an operator, `,`, `|` or `]`"},
    [IN_LIST_TAIL] = {",|]", "an operator or `]`"},
};

struct bracket {
    enum bracket_kind kind;
    enum symbol_kind functor_kind;
    struct span functor;
    uint32_t items;       /* arguments or elements finished */
    uint32_t outer_floor; /* restores the expression outside */
};

struct reader {
    struct lexer lexer;
    struct builder builder;
    struct expression expression;
    struct read_failure failure;
    bool last_stop_optional;

    struct token token;
    struct token previous; /* its `at` is NULL at the start of a sentence */
    VECTOR(struct bracket) brackets;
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
    reader->expression = (struct expression){
        .lexer = &reader->lexer,
        .operators = operators,
        .builder = &reader->builder,
        .failure = &reader->failure,
    };
    reader->last_stop_optional = last_stop_optional;
    return reader;
}

void reader_free(struct reader *reader)
{
    VECTOR_FREE(reader->lexer.texts);
    builder_free(&reader->builder);
    VECTOR_FREE(reader->brackets);
    VECTOR_FREE(reader->expression.waiting);
    VECTOR_FREE(reader->failure.cause);
    free(reader);
}

/* ---- Errors */

static bool fail_unexpected(struct reader *reader)
{
    const char *expected = reader->expression.has_operand
                               ? bracket_syntax[VECTOR_LAST(reader->brackets).kind].expected
                               : "a term";
    return failure_unexpected(&reader->failure, reader->lexer.source, &reader->previous,
                              &reader->token, expected);
}

static bool check_limits(struct reader *reader, const char *sentence)
{
    if (builder_is_over_limit(&reader->builder)) {
        return failure_limit(&reader->failure, sentence, "size", "symbols");
    }
    if (reader->brackets.count + reader->expression.waiting.count > MAX_TERM_SYMBOLS) {
        return failure_limit(&reader->failure, sentence, "nesting", "levels");
    }
    return true;
}

/* ---- Operands and operators */

static struct span make_span(struct reader *reader, const char *text)
{
    struct span span = {(uint32_t)reader->lexer.texts.count, (uint32_t)strlen(text)};
    text_append_string(&reader->lexer.texts, text);
    return span;
}

static void open_bracket(struct reader *reader, struct bracket bracket)
{
    bracket.outer_floor = expression_enter(&reader->expression);
    VECTOR_PUSH(reader->brackets, bracket);
}

/* An atom, or the functor of a compound if a parenthesis touches it. */
static void take_name(struct reader *reader, enum symbol_kind kind, struct span name)
{
    if (*reader->lexer.at == '(') {
        reader->lexer.at++;
        open_bracket(reader,
                     (struct bracket){.kind = IN_ARGUMENTS, .functor_kind = kind, .functor = name});
    } else {
        expression_add(&reader->expression, kind, name, 0);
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

static void take_quoted_text(struct reader *reader)
{
    struct quote_flags flags = operators_quote_flags(reader->expression.operators);
    const struct token *token = &reader->token;
    builder_add_quoted(&reader->builder,
                       token->kind == TOKEN_STRING ? flags.double_quotes : flags.back_quotes,
                       lexer_text(&reader->lexer, token->text), token->text.length);
    expression_note_operand(&reader->expression);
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
        expression_add(&reader->expression, SYMBOL_INTEGER, text, 0);
        return true;
    case TOKEN_FLOAT:
        expression_add(&reader->expression, SYMBOL_FLOAT, text, 0);
        return true;
    case TOKEN_VARIABLE:
        builder_add_variable(&reader->builder, lexer_text(&reader->lexer, text), text.length);
        expression_note_operand(&reader->expression);
        return true;
    case TOKEN_STRING:
    case TOKEN_CODES:
        take_quoted_text(reader);
        return true;
    default:
        return take_opening(reader);
    }
}

/* A functor is no operator, and nor is a name in quotes that it could do without. */
static bool may_be_operator(const struct reader *reader)
{
    const struct token *token = &reader->token;
    if (!reader->expression.has_operand && token->kind != TOKEN_PUNCTUATION && *token->end == '(') {
        return false;
    }
    if (token->kind != TOKEN_PUNCTUATION && token->kind != TOKEN_QUOTED_NAME) {
        return token->kind == TOKEN_NAME;
    }
    const char *text = lexer_text(&reader->lexer, token->text);
    return token->kind == TOKEN_QUOTED_NAME ? name_needs_quotes(text, token->text.length)
                                            : *text == ',' || *text == '|';
}

static bool take_operator_or_operand(struct reader *reader)
{
    enum offer offer = may_be_operator(reader)
                           ? expression_offer_operator(&reader->expression, &reader->token)
                           : OFFER_DECLINED;
    if (offer != OFFER_DECLINED) {
        return offer == OFFER_TAKEN;
    }
    return reader->expression.has_operand ? fail_unexpected(reader) : take_operand(reader);
}

/* ---- Brackets and sentences */

static bool end_term(struct reader *reader)
{
    return expression_end(&reader->expression) &&
           (reader->expression.has_operand || fail_unexpected(reader));
}

static void close_bracket(struct reader *reader)
{
    struct bracket bracket = VECTOR_POP(reader->brackets);
    if (bracket.kind == IN_ARGUMENTS) {
        expression_add(&reader->expression, bracket.functor_kind, bracket.functor,
                       bracket.items + 1);
    } else if (bracket.kind == IN_BRACES) {
        expression_add(&reader->expression, SYMBOL_NAME, make_span(reader, "{}"), 1);
    } else if (bracket.kind == IN_LIST) {
        builder_add(&reader->builder, SYMBOL_NIL);
        builder_add_list(&reader->builder, bracket.items + 1);
    } else if (bracket.kind == IN_LIST_TAIL) {
        builder_add_list(&reader->builder, bracket.items);
    }
    expression_leave(&reader->expression, bracket.outer_floor);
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
    reader->expression.has_operand = false;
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
        return failure_syntax(&reader->failure, reader->lexer.problem_at, reader->lexer.problem);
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
    reader->previous = reader->token;
    reader->token = lexer_next(&reader->lexer, !reader->expression.has_operand);
}

static void begin_sentence(struct reader *reader)
{
    builder_begin(&reader->builder);
    reader->lexer.texts.count = 0;
    reader->brackets.count = 0;
    reader->expression.waiting.count = 0;
    reader->token.at = NULL;
    open_bracket(reader, (struct bracket){.kind = IN_SENTENCE});
    advance(reader);
}

static bool finish_sentence(struct reader *reader, struct sentence *sentence)
{
    sentence->term = builder_finish(&reader->builder);
    sentence->variable_count = reader->builder.variable_count;
    return true;
}

void reader_name_variables(const struct reader *reader, const struct cell *copy,
                           struct source_names *names)
{
    builder_name_variables(&reader->builder, copy, names);
}

bool reader_next(struct reader *reader, struct sentence *sentence)
{
    builder_begin(&reader->builder);
    sentence->at = plain_fact_read(&reader->lexer, &reader->builder);
    if (sentence->at) {
        return finish_sentence(reader, sentence);
    }
    begin_sentence(reader);
    *sentence = (struct sentence){.at = reader->token.at};
    if (reader->token.kind == TOKEN_END_OF_TEXT) {
        return true;
    }
    while (take_token(reader) && check_limits(reader, sentence->at)) {
        if (reader->brackets.count == 0) {
            return finish_sentence(reader, sentence);
        }
        advance(reader);
    }
    return false;
}

const struct read_failure *reader_failure(const struct reader *reader)
{
    return &reader->failure;
}

bool reader_recover(struct reader *reader)
{
    while (!token_ends_sentence(reader)) {
        advance(reader);
    }
    return !reader->lexer.unterminated;
}
