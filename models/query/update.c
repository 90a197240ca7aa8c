#include "models/query/update.h"

#include "models/query/built_ins.h"
#include "models/query/input.h"
#include "models/syntax/spelling.h"
#include "models/term/knowledge_base.h"

char *load_path(const struct knowledge_base *base, const struct script *script,
                const struct statement *statement)
{
    size_t length;
    const char *name =
        symbol_text(knowledge_base_symbols(base), statement->operand->symbol, &length);
    const char *slash = strrchr(script->name, '/');
    text_buffer path = {0};
    if (slash && (length == 0 || *name != '/')) {
        text_append(&path, script->name, (size_t)(slash + 1 - script->name));
    }
    text_append(&path, name, length);
    return text_terminate(&path);
}

static bool load(const struct update *update, struct error *error)
{
    char *path = load_path(update->base, update->script, update->statement);
    update->joiner.forget(update->joiner.context, NULL); /* a file may add to any predicate */
    bool ok =
        knowledge_base_load_file(update->base, path, error) && built_ins_check(update->base, error);
    free(path);
    return ok;
}

static struct predicate *add_clause(const struct update *update, const struct cell *term,
                                    uint32_t variable_count)
{
    return knowledge_base_add(
        update->base,
        (struct clause){term, variable_count, update->statement->line, update->script->name});
}

bool update_may_define(const struct update *update, struct error *error)
{
    symbol_t functor = update->statement->operand[1].symbol;
    const struct predicate *old = knowledge_base_find(update->base, functor);
    if (!old || old->is_derived || (old->is_tabled && old->clauses.count == 0)) {
        return true;
    }
    text_buffer name = {0};
    spell_indicator(knowledge_base_symbols(update->base), functor, &name);
    error_set(error, STATUS_BAD_INPUT, "%s is a stored relation; give the result another name",
              text_terminate(&name));
    VECTOR_FREE(name);
    return false;
}

void update_define(const struct update *update, const struct predicate *facts)
{
    struct predicate *predicate = knowledge_base_declare(update->base, facts->functor);
    update->joiner.forget(update->joiner.context, predicate);
    predicate->clauses.count = 0;
    predicate->has_rules = false;
    predicate->is_derived = true;
    for (size_t i = 0; i < facts->clauses.count; i++) {
        add_clause(update, facts->clauses.items[i].term, facts->clauses.items[i].variable_count);
    }
}

static bool insert(const struct update *update, struct error *error)
{
    const struct statement *statement = update->statement;
    const struct joiner *joiner = &update->joiner;
    const struct predicate *predicate =
        add_clause(update, statement->operand, statement->variable_count);
    struct source_names *names = knowledge_base_names(update->base);
    source_names_copy(names, VECTOR_LAST(predicate->clauses).term, names, statement->operand);
    size_t old_count = predicate->clauses.count - 1;
    struct change change = {CHANGE_INSERT, predicate, old_count, old_count, NULL};
    return joiner->update(joiner->context, &change, error) &&
           joiner->charge_symbols(joiner->context, statement->operand->size, error);
}

static bool mark_clause(void *context, const struct answer *answer, struct error *error)
{
    (void)error;
    ((bool *)context)[answer->origins[0]] = true;
    return true;
}

/* Returns the symbols removed. */
static uint64_t remove_marked(struct predicate *predicate, const bool *is_marked)
{
    uint64_t symbols = 0;
    size_t kept = 0;
    predicate->has_rules = false;
    for (size_t i = 0; i < predicate->clauses.count; i++) {
        struct clause clause = predicate->clauses.items[i];
        if (is_marked[i]) {
            symbols += clause.term->size;
        } else {
            predicate->clauses.items[kept++] = clause;
            predicate->has_rules |= clause_is_rule(clause.term);
        }
    }
    predicate->clauses.count = kept;
    return symbols;
}

/* The engine finds the clauses. */
static bool delete_clauses(const struct update *update, struct error *error)
{
    const struct statement *statement = update->statement;
    const struct joiner *joiner = &update->joiner;
    struct query query;
    if (!goal_predicate(update->base, statement->operand, error) ||
        !query_from_term(update->base, statement->operand, statement->variable_count, &query,
                         error)) {
        return false;
    }
    struct predicate *predicate = knowledge_base_declare(update->base, statement->operand->symbol);
    bool *is_marked = allocate(predicate->clauses.count, sizeof *is_marked);
    bool ok = joiner->select(joiner->context, &query,
                             (struct answer_sink){is_marked, .take = mark_clause}, error);
    struct change change = {CHANGE_DELETE, predicate, predicate->clauses.count, 0, is_marked};
    while (change.unchanged < change.old_count && !is_marked[change.unchanged]) {
        change.unchanged++;
    }
    uint64_t removed = ok ? remove_marked(predicate, is_marked) : 0;
    if (removed > 0) {
        ok = joiner->update(joiner->context, &change, error) &&
             joiner->charge_symbols(joiner->context, removed, error);
    }
    free(is_marked);
    VECTOR_FREE(query.goals);
    return ok;
}

bool update_apply(const struct update *update, struct error *error)
{
    switch (update->statement->kind) {
    case STATEMENT_LOAD:
        return load(update, error);
    case STATEMENT_INSERT:
        return insert(update, error);
    default:
        return delete_clauses(update, error);
    }
}
