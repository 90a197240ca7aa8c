/* The grammar that is read:
 *
 *     statement := cnf(name, role [- subrole], literals [, annotations]).
 *                | include(file [, selection [, space]]).
 *     selection := * | [name, ...]
 *     literals  := literal | literal | ...          in any brackets
 *     literal   := [~] atom | [~] (atom)
 *     atom      := term | term = term | term != term
 *
 * Nothing recurses, so a deep term cannot overflow the stack.
 */
#include "models/syntax/tptp/reader.h"

#include <gmp.h>

#include "models/syntax/read_failure.h"

void tptp_reader_init(struct tptp_reader *reader, struct source *source, struct symbols *symbols,
                      struct error *error)
{
    *reader = (struct tptp_reader){.tokens.lexer = {.source = source, .at = source->text.items},
                                   .error = error};
    builder_init(&reader->builder, symbols);
    tptp_advance(&reader->tokens);
}

void tptp_reader_free(struct tptp_reader *reader)
{
    VECTOR_FREE(reader->statement.selection);
    VECTOR_FREE(reader->tokens.lexer.texts);
    VECTOR_FREE(reader->open_terms);
    builder_free(&reader->builder);
}

static bool report(struct tptp_reader *reader, struct read_failure *failure)
{
    failure_report(failure, reader->tokens.lexer.source, reader->error);
    VECTOR_FREE(failure->cause);
    return false;
}

static bool refuse(struct tptp_reader *reader, const char *at, const char *cause)
{
    struct read_failure failure = {0};
    failure_syntax(&failure, at, cause);
    return report(reader, &failure);
}

static bool unexpected(struct tptp_reader *reader, const char *expected)
{
    const struct tptp_tokens *tokens = &reader->tokens;
    if (tokens->current.kind == TOKEN_INVALID) {
        return refuse(reader, tokens->lexer.problem_at, tokens->lexer.problem);
    }
    struct read_failure failure = {0};
    failure_unexpected(&failure, tokens->lexer.source, &tokens->previous, &tokens->current,
                       expected);
    return report(reader, &failure);
}

static bool expect(struct tptp_reader *reader, const char *sign, const char *expected)
{
    return tptp_accept(&reader->tokens, sign) || unexpected(reader, expected);
}

static bool is_within_limit(struct tptp_reader *reader)
{
    if (reader->builder.postfix.count + reader->open_terms.count <= MAX_TERM_SYMBOLS) {
        return true;
    }
    struct read_failure failure = {0};
    failure_limit(&failure, reader->statement.at, "size", "symbols");
    return report(reader, &failure);
}

static symbol_t take_constant(struct tptp_reader *reader)
{
    struct tptp_tokens *tokens = &reader->tokens;
    enum token_kind kind = tokens->current.kind;
    symbol_t symbol = symbol_intern(reader->builder.symbols,
                                    kind == TOKEN_INTEGER  ? SYMBOL_INTEGER
                                    : kind == TOKEN_FLOAT  ? SYMBOL_FLOAT
                                    : kind == TOKEN_STRING ? SYMBOL_STRING
                                                           : SYMBOL_NAME,
                                    tokens->lexer.texts.items, tokens->current.text.length, 0);
    tptp_advance(tokens);
    return symbol;
}

/* As take_constant(), for a word in a term. */
static symbol_t take_word(struct tptp_reader *reader)
{
    struct tptp_tokens *tokens = &reader->tokens;
    const char *text = tokens->lexer.texts.items;
    if (tokens->current.kind != TOKEN_QUOTED_NAME ||
        (*text != '$' && strcmp(text, "/") != 0 && strcmp(text, "=") != 0)) {
        return take_constant(reader);
    }
    symbol_t symbol = symbol_intern(reader->builder.symbols, SYMBOL_RESERVED, text,
                                    tokens->current.text.length, 0);
    tptp_advance(tokens);
    return symbol;
}

static void add(struct tptp_reader *reader, enum symbol_kind kind, const char *text, uint32_t arity)
{
    builder_add(&reader->builder,
                symbol_intern(reader->builder.symbols, kind, text, strlen(text), arity));
}

static void add_integer(struct tptp_reader *reader, const mpz_t value)
{
    char *digits = allocate(mpz_sizeinbase(value, 10) + sizeof "-", 1);
    add(reader, SYMBOL_INTEGER, mpz_get_str(digits, 10, value), 0);
    free(digits);
}

/* As N/D in lowest terms, so that equal rationals unify. */
static bool read_denominator(struct tptp_reader *reader, symbol_t numerator)
{
    const char *digits = reader->tokens.lexer.texts.items;
    if (reader->tokens.current.kind != TOKEN_INTEGER || *digits == '0' || *digits == '-') {
        return unexpected(reader, "a positive denominator");
    }
    mpq_t value;
    mpq_init(value);
    mpz_set_str(mpq_numref(value), symbol_text(reader->builder.symbols, numerator, NULL), 10);
    mpz_set_str(mpq_denref(value), digits, 10);
    mpq_canonicalize(value);
    add_integer(reader, mpq_numref(value));
    add_integer(reader, mpq_denref(value));
    add(reader, SYMBOL_NAME, "/", 2);
    mpq_clear(value);
    tptp_advance(&reader->tokens);
    return true;
}

/* Opens the compound terms that start here, and adds the first leaf. */
static bool read_to_leaf(struct tptp_reader *reader)
{
    struct tptp_tokens *tokens = &reader->tokens;
    while (tptp_at_word(tokens)) {
        symbol_t name = take_word(reader);
        if (!tptp_accept(tokens, "(")) {
            builder_add(&reader->builder, name);
            return true;
        }
        VECTOR_PUSH(reader->open_terms, (struct tptp_open_term){name, 1});
        if (!is_within_limit(reader)) {
            return false;
        }
    }
    enum token_kind kind = tokens->current.kind;
    if (kind == TOKEN_VARIABLE) {
        builder_add_variable(&reader->builder, tokens->lexer.texts.items,
                             tokens->current.text.length);
        tptp_advance(tokens);
        return true;
    }
    if (kind != TOKEN_INTEGER && kind != TOKEN_FLOAT && kind != TOKEN_STRING) {
        return unexpected(reader, "a TPTP term");
    }
    symbol_t constant = take_constant(reader);
    if (kind == TOKEN_INTEGER && tptp_accept(tokens, "/")) {
        return read_denominator(reader, constant);
    }
    builder_add(&reader->builder, constant);
    return true;
}

static bool read_term(struct tptp_reader *reader)
{
    while (read_to_leaf(reader) && is_within_limit(reader)) {
        while (reader->open_terms.count > 0 && tptp_accept(&reader->tokens, ")")) {
            struct tptp_open_term term = VECTOR_POP(reader->open_terms);
            add(reader, symbol_kind(reader->builder.symbols, term.name),
                symbol_text(reader->builder.symbols, term.name, NULL), term.arguments);
        }
        if (reader->open_terms.count == 0) {
            return true;
        }
        if (!expect(reader, ",", "`,` or `)`")) {
            return false;
        }
        VECTOR_LAST(reader->open_terms).arguments++;
    }
    return false;
}

static bool read_literal(struct tptp_reader *reader)
{
    struct tptp_tokens *tokens = &reader->tokens;
    bool is_negative = tptp_accept(tokens, "~");
    size_t brackets = 0;
    while (tptp_accept(tokens, "(")) {
        brackets++;
    }
    bool is_atom = tptp_at_word(tokens);
    if (!read_term(reader)) {
        return false;
    }
    is_negative ^= tptp_is(tokens, "!=");
    if (tptp_accept(tokens, "=") || tptp_accept(tokens, "!=")) {
        if (!read_term(reader)) {
            return false;
        }
        add(reader, SYMBOL_NAME, "=", 2);
    } else if (!is_atom) {
        return unexpected(reader, "`=` or `!=`, as a literal cannot be a variable or a value");
    }
    for (; brackets > 0; brackets--) {
        if (!expect(reader, ")", "`)`, as `~` takes one atom in a cnf clause")) {
            return false;
        }
    }
    add(reader, SYMBOL_NAME, is_negative ? "-" : "+", 1);
    return true;
}

static bool read_literals(struct tptp_reader *reader)
{
    size_t count = 0;
    size_t brackets = 0;
    do {
        while (tptp_accept(&reader->tokens, "(")) {
            brackets++;
        }
        if (!read_literal(reader)) {
            return false;
        }
        count++;
        while (brackets > 0 && tptp_accept(&reader->tokens, ")")) {
            brackets--;
        }
    } while (tptp_accept(&reader->tokens, "|"));
    builder_add(&reader->builder, SYMBOL_NIL);
    builder_add_list(&reader->builder, count);
    return brackets == 0 || unexpected(reader, "`|` or `)` in a cnf clause");
}

/* Up to the bracket that closes the statement. */
static bool skip_arguments(struct tptp_reader *reader)
{
    struct tptp_tokens *tokens = &reader->tokens;
    for (size_t depth = 0; depth > 0 || !tptp_is(tokens, ")"); tptp_advance(tokens)) {
        if (tokens->current.kind == TOKEN_INVALID || tokens->current.kind == TOKEN_END_OF_TEXT) {
            return unexpected(reader, "`)`");
        }
        depth += tptp_is(tokens, "(");
        depth -= tptp_is(tokens, ")");
    }
    return true;
}

/* Up to the comma after it. */
static bool skip_subrole(struct tptp_reader *reader)
{
    struct tptp_tokens *tokens = &reader->tokens;
    if (*tokens->current.at != '-') {
        return true;
    }
    for (size_t depth = 0; depth > 0 || !tptp_is(tokens, ","); tptp_advance(tokens)) {
        bool closes = tptp_is(tokens, ")") || tptp_is(tokens, "]");
        if (tokens->current.kind == TOKEN_INVALID || tokens->current.kind == TOKEN_END_OF_TEXT ||
            (closes && depth == 0)) {
            return unexpected(reader, "`,`");
        }
        depth += tptp_is(tokens, "(") || tptp_is(tokens, "[");
        depth -= closes;
    }
    return true;
}

static bool read_name(struct tptp_reader *reader, symbol_t *name)
{
    if (!tptp_at_word(&reader->tokens) && reader->tokens.current.kind != TOKEN_INTEGER) {
        return unexpected(reader, "a formula's name");
    }
    *name = take_constant(reader);
    return true;
}

static bool read_clause(struct tptp_reader *reader)
{
    if (reader->tokens.current.kind != TOKEN_NAME) {
        return unexpected(reader, "a role, such as axiom");
    }
    builder_begin(&reader->builder);
    builder_add(&reader->builder, reader->statement.name);
    builder_add(&reader->builder, take_constant(reader));
    if (!skip_subrole(reader) || !expect(reader, ",", "`,`") || !read_literals(reader)) {
        return false;
    }
    add(reader, SYMBOL_NAME, "tptp_clause", 3);
    if (!is_within_limit(reader)) {
        return false;
    }
    reader->statement.clause = builder_finish(&reader->builder);
    return tptp_accept(&reader->tokens, ",")
               ? skip_arguments(reader)
               : tptp_is(&reader->tokens, ")") || unexpected(reader, "`|` or `)` in a cnf clause");
}

static bool read_selection(struct tptp_reader *reader)
{
    struct tptp_statement *statement = &reader->statement;
    struct tptp_tokens *tokens = &reader->tokens;
    if (!expect(reader, "[", "a list of formulas' names")) {
        return false;
    }
    do {
        symbol_t name = SYMBOL_ABSENT;
        if (!read_name(reader, &name)) {
            return false;
        }
        VECTOR_PUSH(statement->selection, name);
    } while (tptp_accept(tokens, ","));
    return expect(reader, "]", "`,` or `]`");
}

/* The third argument names a space for the formulas' names, which has no part in a clause. */
static bool read_include(struct tptp_reader *reader)
{
    struct tptp_statement *statement = &reader->statement;
    struct tptp_tokens *tokens = &reader->tokens;
    if (!tptp_at_word(tokens)) {
        return unexpected(reader, "a file name in single quotes");
    }
    statement->name = take_constant(reader);
    statement->selection.count = 0;
    statement->selects = tptp_accept(tokens, ",") && !tptp_accept(tokens, "*");
    symbol_t space = SYMBOL_ABSENT;
    return (!statement->selects || read_selection(reader)) &&
           (!tptp_accept(tokens, ",") || read_name(reader, &space));
}

static bool read_arguments(struct tptp_reader *reader)
{
    if (reader->statement.kind == TPTP_INCLUDE) {
        return read_include(reader);
    }
    return read_name(reader, &reader->statement.name) && expect(reader, ",", "`,`") &&
           (reader->statement.kind == TPTP_CLAUSE ? read_clause(reader) : skip_arguments(reader));
}

bool tptp_reader_next(struct tptp_reader *reader)
{
    struct tptp_tokens *tokens = &reader->tokens;
    struct tptp_statement *statement = &reader->statement;
    statement->at = tokens->current.at;
    statement->kind = tptp_is(tokens, "include") ? TPTP_INCLUDE
                      : tptp_is(tokens, "cnf")   ? TPTP_CLAUSE
                      : tptp_at_language(tokens) ? TPTP_FORMULA
                                                 : TPTP_END;
    if (statement->kind == TPTP_END) {
        return tokens->current.kind == TOKEN_END_OF_TEXT ||
               unexpected(reader, "TPTP's `cnf` or `include`");
    }
    tptp_advance(tokens);
    return expect(reader, "(", "`(`") && read_arguments(reader) && expect(reader, ")", "`)`") &&
           expect(reader, ".", "a full stop");
}
