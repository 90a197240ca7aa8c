#include "models/syntax/prolog/directives.h"

#include "models/term/knowledge_base.h"

struct directive {
    struct knowledge_base *base;
    struct source *source;
    const char *at;
};

static bool is(const struct directive *directive, const struct cell *term, const char *name,
               uint32_t arity)
{
    return term_is(knowledge_base_symbols(directive->base), term, name, arity);
}

/* NULL unless the term is a constant of that kind. */
static const char *constant_text(const struct directive *directive, const struct cell *term,
                                 enum symbol_kind kind, size_t *length)
{
    const struct symbols *symbols = knowledge_base_symbols(directive->base);
    if (cell_is_variable(term) || term->size > 1 || symbol_kind(symbols, term->symbol) != kind) {
        return NULL;
    }
    return symbol_text(symbols, term->symbol, length);
}

static bool read_count(const struct directive *directive, const struct cell *term, uint32_t most,
                       uint32_t *count)
{
    const char *digits = constant_text(directive, term, SYMBOL_INTEGER, NULL);
    long value = digits ? strtol(digits, NULL, 10) : -1;
    *count = (uint32_t)value;
    return value >= 0 && value <= most;
}

/* There are no modules, so Module:Term is Term. */
static const struct cell *unqualified(const struct directive *directive, const struct cell *term)
{
    while (is(directive, term, ":", 2)) {
        term = term_next(term + 1);
    }
    return term;
}

/* The members of any nest of lists and conjunctions, without `Module:` and `as Options`. */
static term_vector members_of(const struct directive *directive, const struct cell *term)
{
    term_vector members = {0};
    term_vector pending = {0};
    VECTOR_PUSH(pending, term);
    while (pending.count > 0) {
        term = unqualified(directive, VECTOR_POP(pending));
        if (term->symbol == SYMBOL_LIST || term->symbol == SYMBOL_COMMA) {
            VECTOR_PUSH(pending, term_next(term + 1));
            VECTOR_PUSH(pending, term + 1);
        } else if (is(directive, term, "as", 2)) {
            VECTOR_PUSH(pending, term + 1);
        } else if (term->symbol != SYMBOL_NIL) {
            VECTOR_PUSH(members, term);
        }
    }
    VECTOR_FREE(pending);
    return members;
}

/* Returns what is wrong, or NULL. */
static const char *define_operator(const struct directive *directive, const struct cell *goal,
                                   const struct cell *name)
{
    uint32_t priority = 0;
    if (!read_count(directive, goal + 1, MAX_PRIORITY, &priority)) {
        return "the priority must be an integer from 0 to 1200";
    }
    size_t length = 0;
    const char *text = constant_text(directive, name, SYMBOL_NAME, &length);
    if (!text) {
        return "the name must be an atom or a list of atoms";
    }
    if (is(directive, name, ",", 0)) {
        return "the comma cannot be redefined";
    }
    const char *type = constant_text(directive, term_next(goal + 1), SYMBOL_NAME, NULL);
    if (!type || !operators_define(knowledge_base_operators(directive->base), priority, type, text,
                                   length)) {
        return "the type must be xfx, xfy, yfx, fy, fx, xf or yf";
    }
    return NULL;
}

static void obey_op(const struct directive *directive, const struct cell *goal)
{
    term_vector names = members_of(directive, term_next(term_next(goal + 1)));
    const char *problem = NULL;
    for (size_t i = 0; i < names.count && !problem; i++) {
        problem = define_operator(directive, goal, names.items[i]);
    }
    if (problem) {
        source_warn(directive->source, directive->at, "op/3 skipped: %s", problem);
    }
    VECTOR_FREE(names);
}

static void obey_module(const struct directive *directive, const struct cell *goal)
{
    term_vector exports = members_of(directive, term_next(goal + 1));
    for (size_t i = 0; i < exports.count; i++) {
        if (is(directive, exports.items[i], "op", 3)) {
            obey_op(directive, exports.items[i]);
        }
    }
    VECTOR_FREE(exports);
}

static bool declare_predicate(const struct directive *directive, const struct cell *indicator)
{
    bool is_nonterminal = is(directive, indicator, "//", 2);
    if (!is_nonterminal && !is(directive, indicator, "/", 2)) {
        return false;
    }
    size_t length = 0;
    const char *name =
        constant_text(directive, unqualified(directive, indicator + 1), SYMBOL_NAME, &length);
    uint32_t arity = 0;
    if (!name || !read_count(directive, term_next(indicator + 1), MAX_TERM_SYMBOLS, &arity)) {
        return false;
    }
    arity += is_nonterminal ? 2 : 0;
    knowledge_base_declare(directive->base, symbol_intern(knowledge_base_symbols(directive->base),
                                                          SYMBOL_NAME, name, length, arity));
    return true;
}

static void obey_dynamic(const struct directive *directive, const struct cell *goal)
{
    term_vector indicators = members_of(directive, goal + 1);
    for (size_t i = 0; i < indicators.count; i++) {
        if (!declare_predicate(directive, indicators.items[i])) {
            source_warn(directive->source, directive->at,
                        "item %zu of dynamic/1 skipped: expected Name/Arity", i + 1);
        }
    }
    VECTOR_FREE(indicators);
}

static bool obey_encoding(const struct directive *directive, const struct cell *goal,
                          struct error *error)
{
    const char *name = constant_text(directive, goal + 1, SYMBOL_NAME, NULL);
    if (name && source_declare_encoding(directive->source, directive->at, name)) {
        return true;
    }
    return source_fail(directive->source, directive->at, error, STATUS_BAD_INPUT,
                       "cannot read this file in the encoding %.40s; use utf8, iso_latin_1 or a "
                       "code page such as cp1252",
                       name ? name : "given");
}

/* Skipping these loads other clauses than a Prolog system would, so it is not done silently. */
static void warn_if_it_matters(const struct directive *directive, const struct cell *goal)
{
    const char *effect = NULL;
    if (is(directive, goal, "include", 1)) {
        effect = "name the included file on the command line";
    } else if (is(directive, goal, "if", 1)) {
        effect = "the clauses of every branch are loaded";
    } else if (is(directive, goal, "set_prolog_flag", 2) &&
               is(directive, goal + 1, "double_quotes", 0) &&
               !is(directive, goal + 2, "string", 0)) {
        effect = "text in double quotes is still read as a string";
    }
    if (effect) {
        source_warn(directive->source, directive->at, "directive skipped: %s", effect);
    }
}

static bool obey_goal(const struct directive *directive, const struct cell *goal,
                      struct error *error)
{
    if (is(directive, goal, "encoding", 1)) {
        return obey_encoding(directive, goal, error);
    }
    if (is(directive, goal, "op", 3)) {
        obey_op(directive, goal);
    } else if (is(directive, goal, "module", 2) || is(directive, goal, "module", 3)) {
        obey_module(directive, goal);
    } else if (is(directive, goal, "dynamic", 1) || is(directive, goal, "dynamic", 2)) {
        obey_dynamic(directive, goal);
    } else {
        warn_if_it_matters(directive, goal);
    }
    return true;
}

bool obey_directive(struct knowledge_base *base, struct source *source,
                    const struct sentence *sentence, struct error *error)
{
    struct directive directive = {base, source, sentence->at};
    term_vector goals = {0};
    term_conjuncts(sentence->term + 1, &goals);
    bool obeyed = true;
    for (size_t i = 0; i < goals.count && obeyed; i++) {
        obeyed = obey_goal(&directive, unqualified(&directive, goals.items[i]), error);
    }
    VECTOR_FREE(goals);
    return obeyed;
}
