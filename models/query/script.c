#include "models/query/script.h"

#include <math.h>

#include "models/query/built_ins.h"
#include "models/support/number_map.h"
#include "models/syntax/prolog/reader.h"
#include "models/term/knowledge_base.h"

enum {
    KEYWORD_PRIORITY = 1150, /* as `dynamic`: looser than a comma, tighter than a rule */
    AT_PRIORITY = 700,
    LATEST_MS = 86400000, /* a day */
};

static const struct {
    const char *name;
    uint32_t arity;
} keywords[] = {
    [STATEMENT_LOAD] = {"load", 1},     [STATEMENT_DEFINE] = {":=", 2},
    [STATEMENT_INSERT] = {"insert", 1}, [STATEMENT_DELETE] = {"delete", 1},
    [STATEMENT_JOIN] = {"join", 1},     [STATEMENT_SELECT] = {"select", 1},
    [STATEMENT_SOLVE] = {"solve", 1},   [STATEMENT_BEGIN] = {"begin", 0},
    [STATEMENT_COMMIT] = {"commit", 0}, [STATEMENT_ABORT] = {"abort", 0},
};

const char *statement_keyword(enum statement_kind kind)
{
    return keywords[kind].name;
}

static struct operators *script_operators(void)
{
    struct operators *operators = operators_new();
    for (size_t i = 0; i < STATEMENT_BEGIN; i++) {
        bool is_prefix = keywords[i].arity == 1;
        operators_define(operators, is_prefix ? KEYWORD_PRIORITY : MAX_PRIORITY,
                         is_prefix ? "fx" : "xfx", keywords[i].name, strlen(keywords[i].name));
    }
    operators_define(operators, MAX_PRIORITY, "xfx", "does", strlen("does"));
    operators_define(operators, AT_PRIORITY, "xfx", "at", strlen("at"));
    return operators;
}

static bool check_head(const struct knowledge_base *base, const struct cell *head,
                       struct error *error)
{
    const char *kind_of_term = why_not_callable(knowledge_base_symbols(base), head);
    if (!kind_of_term && is_built_in_relation(knowledge_base_symbols(base), head->symbol)) {
        kind_of_term = "a built-in predicate";
    }
    return !kind_of_term ||
           error_set(error, STATUS_BAD_INPUT, "expected one head, not %s", kind_of_term);
}

static bool check_operand(const struct knowledge_base *base, const struct statement *statement,
                          struct error *error)
{
    const struct cell *operand = statement->operand;
    switch (statement->kind) {
    case STATEMENT_LOAD:
        return (operand->size == 1 && !cell_is_variable(operand) &&
                (symbol_kind(knowledge_base_symbols(base), operand->symbol) == SYMBOL_NAME ||
                 symbol_kind(knowledge_base_symbols(base), operand->symbol) == SYMBOL_STRING)) ||
               error_set(error, STATUS_BAD_INPUT, "load takes one file name, in quotes");
    case STATEMENT_DEFINE:
        return check_head(base, operand + 1, error);
    case STATEMENT_INSERT:
        return check_head(base, clause_head(operand), error);
    case STATEMENT_DELETE:
    case STATEMENT_SELECT:
        return check_head(base, operand, error);
    default:
        return true;
    }
}

static bool read_time(const struct symbols *symbols, const struct cell *time, uint64_t *time_ns)
{
    if (cell_is_variable(time) || (symbol_kind(symbols, time->symbol) != SYMBOL_INTEGER &&
                                   symbol_kind(symbols, time->symbol) != SYMBOL_FLOAT)) {
        return false;
    }
    char *end;
    double ms = strtod(symbol_text(symbols, time->symbol, NULL), &end);
    bool is_valid = !*end && ms >= 0 && ms <= LATEST_MS;
    *time_ns = is_valid ? (uint64_t)llround(ms * 1e6) : 0;
    return is_valid;
}

/* Reads the `Client at Time` of a request. */
static bool read_sender(const struct symbols *symbols, const struct cell *sender,
                        struct statement *statement, struct error *error)
{
    const struct cell *client = sender + 1;
    if (!term_is(symbols, sender, "at", 2) || client->size != 1 || cell_is_variable(client) ||
        symbol_kind(symbols, client->symbol) != SYMBOL_NAME) {
        return error_set(error, STATUS_BAD_INPUT,
                         "expected a client's name and a time, as in: ann at 20 does select p(X)");
    }
    statement->is_request = true;
    statement->client = client->symbol;
    return read_time(symbols, client + 1, &statement->time_ns) ||
           error_set(error, STATUS_BAD_INPUT,
                     "a request's time is a number of milliseconds, from 0 to %d", LATEST_MS);
}

static bool is_allowed(enum statement_kind kind, bool is_request)
{
    return kind == STATEMENT_SELECT || kind == STATEMENT_INSERT || kind == STATEMENT_DELETE ||
           is_request == (kind >= STATEMENT_BEGIN);
}

static bool add_statement(struct script *script, struct knowledge_base *base,
                          const struct sentence *sentence, uint32_t line, struct error *error)
{
    struct statement statement = {.variable_count = sentence->variable_count, .line = line};
    const struct cell *term = sentence->term;
    if (term_is(knowledge_base_symbols(base), term, "does", 2)) {
        if (!read_sender(knowledge_base_symbols(base), term + 1, &statement, error)) {
            return false;
        }
        script->has_clients = true;
        term = term_next(term + 1);
    }
    for (enum statement_kind kind = 0; kind < COUNT_OF(keywords); kind++) {
        uint32_t arity = keywords[kind].arity;
        if (term_is(knowledge_base_symbols(base), term, keywords[kind].name, arity) &&
            is_allowed(kind, statement.is_request)) {
            statement.kind = kind;
            statement.operand = arity ? knowledge_base_keep_term(base, term) + (arity == 1) : NULL;
            VECTOR_PUSH(script->statements, statement);
            return arity == 0 || check_operand(base, &statement, error);
        }
    }
    return error_set(error, STATUS_BAD_INPUT, "expected %s%s",
                     statement.is_request
                         ? "a client's request: select, insert, delete, begin, commit or abort"
                         : "load, insert, delete, join, select, solve or Head := Formula, or "
                           "Client at Time does Request",
                     clause_is_rule(term) ? "; to insert a rule, put it in brackets" : "");
}

/* `begun` has, by client, the number of the `begin` of its transaction under way. Returns what is
 * wrong, or NULL. */
static const char *follow_request(struct number_map *begun, const struct statement *request,
                                  size_t number)
{
    uint32_t *begin = number_map_at(begun, request->client);
    bool is_open = *begin != NO_ITEM;
    if (request->kind == STATEMENT_BEGIN) {
        *begin = (uint32_t)number;
        return is_open ? "is already in a transaction, and they do not nest" : NULL;
    }
    if (request->kind == STATEMENT_COMMIT || request->kind == STATEMENT_ABORT) {
        *begin = NO_ITEM;
        return is_open ? NULL : "has no transaction to end";
    }
    return NULL;
}

static bool check_transactions(const struct script *script, const struct symbols *symbols,
                               struct error *error)
{
    const struct statement *statements = script->statements.items;
    struct number_map begun = {0};
    const struct statement *at_fault = NULL;
    const char *fault = NULL;
    for (size_t first = 0, end = 0; !fault && first < script->statements.count; first = ++end) {
        for (; !fault && end < script->statements.count && statements[end].is_request; end++) {
            at_fault = &statements[end];
            fault = follow_request(&begun, at_fault, end);
        }
        for (size_t i = first; !fault && i < end; i++) {
            if (number_map_get(&begun, statements[i].client) == i) {
                at_fault = &statements[i];
                fault =
                    "does not commit or abort this transaction before the clients' requests end";
            }
        }
    }
    number_map_free(&begun);
    return !fault || error_set(error, STATUS_BAD_INPUT, "%s:%u: %s %s", script->name,
                               at_fault->line, symbol_text(symbols, at_fault->client, NULL), fault);
}

static bool read_statements(struct script *script, struct knowledge_base *base,
                            struct source *source, struct reader *reader, struct error *error)
{
    struct sentence sentence;
    while (reader_next(reader, &sentence)) {
        if (!sentence.term) {
            if (script->statements.count == 0) {
                source_warn(source, source->text.items, "there is no statement in this script");
            }
            return check_transactions(script, knowledge_base_symbols(base), error);
        }
        uint32_t line = source_locate(source, sentence.at).line;
        if (!add_statement(script, base, &sentence, line, error)) {
            error_add_place(error, "%s:%u", script->name, line);
            return false;
        }
        const struct cell *operand = VECTOR_LAST(script->statements).operand;
        if (operand) {
            reader_name_variables(reader, operand, knowledge_base_names(base));
        }
    }
    return failure_report(reader_failure(reader), source, error);
}

bool script_read(struct script *script, struct knowledge_base *base, const char *path,
                 struct error *error)
{
    struct source source;
    bool ok = source_open_input(&source, base, path, error);
    if (ok) {
        struct operators *operators = script_operators();
        struct reader *reader = reader_new(&source, knowledge_base_symbols(base), operators, false);
        script->name = knowledge_base_keep(base, source.name, strlen(source.name) + 1);
        ok = read_statements(script, base, &source, reader, error);
        reader_free(reader);
        operators_free(operators);
    }
    source_close(&source);
    return ok;
}

void script_free(struct script *script)
{
    VECTOR_FREE(script->statements);
}
