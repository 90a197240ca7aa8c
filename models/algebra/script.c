#include "algebra/script.h"

#include "algebra/built_ins.h"
#include "term/reader.h"
#include "term/store.h"

enum {
    KEYWORD_PRIORITY = 1150 /* as `dynamic`: looser than a comma, tighter than a rule */
};

static const struct {
    const char *name;
    uint32_t arity;
} keywords[] = {
    [STATEMENT_LOAD] = {"load", 1},     [STATEMENT_DEFINE] = {":=", 2},
    [STATEMENT_INSERT] = {"insert", 1}, [STATEMENT_DELETE] = {"delete", 1},
    [STATEMENT_JOIN] = {"join", 1},     [STATEMENT_SELECT] = {"select", 1},
    [STATEMENT_SOLVE] = {"solve", 1},
};

static struct operators *script_operators(void)
{
    struct operators *operators = operators_new();
    for (size_t i = 0; i < COUNT_OF(keywords); i++) {
        bool is_prefix = keywords[i].arity == 1;
        operators_define(operators, is_prefix ? KEYWORD_PRIORITY : MAX_PRIORITY,
                         is_prefix ? "fx" : "xfx", keywords[i].name, strlen(keywords[i].name));
    }
    return operators;
}

static bool check_head(const struct knowledge_base *base, const struct cell *head,
                       struct error *error)
{
    const char *misfit = store_why_not_callable(base, head);
    if (!misfit && is_built_in(base->symbols, head->symbol)) {
        misfit = "a built-in predicate";
    }
    return !misfit || error_set(error, STATUS_BAD_INPUT, "expected one head, not %s", misfit);
}

static bool check_operand(const struct knowledge_base *base, const struct statement *statement,
                          struct error *error)
{
    const struct cell *operand = statement->operand;
    switch (statement->kind) {
    case STATEMENT_LOAD:
        return (operand->size == 1 && !cell_is_variable(operand) &&
                (symbol_kind(base->symbols, operand->symbol) == SYMBOL_NAME ||
                 symbol_kind(base->symbols, operand->symbol) == SYMBOL_STRING)) ||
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

static bool add_statement(struct script *script, struct knowledge_base *base,
                          const struct sentence *sentence, uint32_t line, struct error *error)
{
    for (size_t kind = 0; kind < COUNT_OF(keywords); kind++) {
        if (term_is(base->symbols, sentence->term, keywords[kind].name, keywords[kind].arity)) {
            const struct cell *operand =
                store_term(base, sentence->term) + (keywords[kind].arity == 1);
            struct statement statement = {kind, operand, sentence->variable_count, line};
            VECTOR_PUSH(script->statements, statement);
            return check_operand(base, &statement, error);
        }
    }
    return error_set(error, STATUS_BAD_INPUT,
                     "expected load, insert, delete, join, select, solve or Head := Formula%s",
                     clause_is_rule(sentence->term) ? "; to insert a rule, put it in brackets"
                                                    : "");
}

static bool read_statements(struct script *script, struct knowledge_base *base,
                            struct source *source, struct reader *reader, struct error *error)
{
    struct sentence sentence;
    while (reader_next(reader, &sentence)) {
        if (!sentence.term) {
            return true;
        }
        uint32_t line = source_locate(source, sentence.at).line;
        if (!add_statement(script, base, &sentence, line, error)) {
            error_add_place(error, "%s:%u", script->name, line);
            return false;
        }
    }
    return failure_report(reader_failure(reader), source, error);
}

bool script_read(struct script *script, struct knowledge_base *base, const char *path,
                 struct error *error)
{
    struct source source;
    bool ok = source_open_file(&source, path, base->warnings, error);
    if (ok) {
        struct operators *operators = script_operators();
        struct reader *reader = reader_new(&source, base->symbols, operators, false);
        script->name = arena_copy(&base->arena, source.name, strlen(source.name) + 1);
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
