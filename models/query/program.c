#include "models/query/program.h"

#include <inttypes.h>

#include "models/query/built_ins.h"
#include "models/query/input.h"
#include "models/syntax/spelling.h"

enum {
    MAX_LIBRARY_CELLS = 16
};

struct rules_alone {
    struct derived_relation copy; /* empty if the predicate has no facts */
    item_vector numbers;          /* by clause of the copy */
};

/* In family order: `p` is the predicate, `r` a rule, `.` a list's cell, `n` its end, and a digit a
 * variable. */
static const char *const member_clauses[] = {"p0.01", "rp0.12p02"};
static const char *const append_clauses[] = {"pn00", "rp.012.03p123"};

static void add_library_clause(struct derived_relation *library, const char *spelled,
                               const struct symbols *symbols)
{
    struct cell cells[MAX_LIBRARY_CELLS];
    size_t count = 0;
    for (; *spelled; spelled++) {
        cells[count++].symbol = *spelled == 'p'   ? library->predicate.functor
                                : *spelled == 'r' ? SYMBOL_NECK
                                : *spelled == '.' ? SYMBOL_LIST
                                : *spelled == 'n' ? SYMBOL_NIL
                                                  : CELL_VARIABLE | (uint32_t)(*spelled - '0');
    }
    cells_measure(symbols, cells, count);
    derived_relation_add(library, cells, NULL);
}

/* It stays out of the base, where a later statement may define the same name. */
static struct derived_relation *library_new(const struct symbols *symbols, symbol_t functor)
{
    struct derived_relation *library = allocate(1, sizeof *library);
    library->predicate = (struct predicate){functor, .has_rules = true, .is_derived = true};
    const char *const *clauses =
        symbol_is(symbols, functor, "member", 2) ? member_clauses : append_clauses;
    add_library_clause(library, clauses[0], symbols);
    add_library_clause(library, clauses[1], symbols);
    return library;
}

void program_free(struct program *program)
{
    for (size_t i = 0; i < program->procedures.count; i++) {
        struct procedure *procedure = program->procedures.items[i];
        if (procedure->library) {
            derived_relation_free(procedure->library);
        }
        free(procedure->library);
        if (procedure->rules) {
            derived_relation_free(&procedure->rules->copy);
            VECTOR_FREE(procedure->rules->numbers);
        }
        free(procedure->rules);
        VECTOR_FREE(procedure->places);
        free(procedure);
    }
    VECTOR_FREE(program->procedures);
    number_map_free(&program->numbers);
}

#define NO_RELATION (NO_ITEM - 1)

static uint32_t add_procedure(struct program *program, symbol_t functor)
{
    struct procedure procedure = {.predicate = knowledge_base_find(program->base, functor)};
    if (!procedure.predicate) {
        if (built_in_of(program->base, functor) != BUILT_IN_LIBRARY) {
            return NO_RELATION;
        }
        procedure.library = library_new(knowledge_base_symbols(program->base), functor);
        procedure.predicate = &procedure.library->predicate;
    }
    procedure.is_tabled =
        procedure.predicate->has_rules && (procedure.predicate->is_tabled || program->tables_all);
    VECTOR_PUSH(program->procedures, allocate(1, sizeof procedure));
    *VECTOR_LAST(program->procedures) = procedure;
    return (uint32_t)program->procedures.count - 1;
}

struct procedure *program_find(struct program *program, const struct cell *goal)
{
    uint32_t *number = number_map_at(&program->numbers, goal->symbol);
    if (*number == NO_ITEM) {
        *number = add_procedure(program, goal->symbol);
    }
    return *number == NO_RELATION || program->procedures.items[*number]->predicate->has_answer_modes
               ? NULL
               : program->procedures.items[*number];
}

struct procedure *program_require(struct program *program, const struct cell *goal,
                                  struct error *error)
{
    struct procedure *procedure = program_find(program, goal);
    if (!procedure && goal_predicate(program->base, goal, error)) {
        text_buffer name = {0};
        spell_indicator(knowledge_base_symbols(program->base), goal->symbol, &name);
        error_set(error, STATUS_BAD_INPUT,
                  "%s is tabled with answer modes, which kbsim does not run; table it as %s for "
                  "all its answers, and use \\+ to keep the best",
                  text_terminate(&name), text_terminate(&name));
        VECTOR_FREE(name);
    }
    return procedure;
}

symbol_t procedure_place(struct procedure *procedure, uint32_t clause, struct symbols *symbols)
{
    uint32_t *place = item_at(&procedure->places, clause);
    if (*place == NO_ITEM) {
        const struct clause *rule = &procedure->predicate->clauses.items[clause];
        char *text = text_from("%s:%" PRIu32, rule->file, rule->line);
        *place = symbol_intern(symbols, SYMBOL_RESERVED, text, strlen(text), 0);
        free(text);
    }
    return *place;
}

static bool has_facts(const struct predicate *predicate)
{
    for (size_t i = 0; i < predicate->clauses.count; i++) {
        if (!clause_is_rule(predicate->clauses.items[i].term)) {
            return true;
        }
    }
    return false;
}

static void copy_rules(struct program *program, const struct predicate *own,
                       struct rules_alone *rules)
{
    struct symbols *symbols = knowledge_base_symbols(program->base);
    uint32_t arity = symbol_arity(symbols, own->functor);
    symbol_t functor = symbol_numbered(symbols, "rules", own->functor, arity);
    uint32_t procedure = number_map_get(&program->numbers, own->functor);
    *number_map_at(&program->numbers, functor) = procedure;
    rules->copy.predicate = (struct predicate){functor, .has_rules = true, .is_derived = true};

    cell_vector cells = {0};
    for (uint32_t i = 0; i < own->clauses.count; i++) {
        const struct cell *clause = own->clauses.items[i].term;
        if (clause_is_rule(clause)) {
            cells.count = 0;
            cells_append(&cells, clause, clause->size);
            cells.items[1].symbol = functor;
            derived_fact_add(
                &rules->copy.predicate,
                arena_copy(&rules->copy.terms.arena, cells.items, cells.count * sizeof *clause));
            VECTOR_PUSH(rules->numbers, i);
        }
    }
    cells.count = 0;
    VECTOR_PUSH(cells, (struct cell){functor, arity + 1});
    for (uint32_t i = 0; i < arity; i++) {
        VECTOR_PUSH(cells, (struct cell){CELL_VARIABLE | i, 1});
    }
    derived_relation_add(&rules->copy, cells.items, NULL);
    VECTOR_FREE(cells);
}

const struct predicate *procedure_rules(struct program *program, struct procedure *procedure)
{
    if (!procedure->rules) {
        procedure->rules = allocate(1, sizeof *procedure->rules);
        if (has_facts(procedure->predicate)) {
            copy_rules(program, procedure->predicate, procedure->rules);
        }
    }
    return procedure->rules->numbers.count > 0 ? &procedure->rules->copy.predicate
                                               : procedure->predicate;
}

uint32_t procedure_rule_number(const struct procedure *procedure, uint32_t rule)
{
    return procedure->rules->numbers.count > 0 ? procedure->rules->numbers.items[rule] : rule;
}

void program_withdraw(const struct program *program, const struct joiner *joiner)
{
    for (size_t i = 0; i < program->procedures.count; i++) {
        const struct procedure *procedure = program->procedures.items[i];
        if (procedure->library) {
            joiner->forget(joiner->context, procedure->predicate);
        }
        if (procedure->rules && procedure->rules->numbers.count > 0) {
            joiner->forget(joiner->context, &procedure->rules->copy.predicate);
        }
    }
}
