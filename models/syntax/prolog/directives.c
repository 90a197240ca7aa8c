#include "models/syntax/prolog/directives.h"

#include "models/syntax/prolog/load_directives.h"
#include "models/syntax/prolog/skipped_goals.h"

static bool read_count(const struct directive *directive, const struct cell *term, uint32_t most,
                       uint32_t *count)
{
    const char *digits = constant_text(directive, term, SYMBOL_INTEGER, NULL);
    long value = digits ? strtol(digits, NULL, 10) : -1;
    *count = (uint32_t)value;
    return value >= 0 && value <= most;
}

/* Returns what is wrong, or NULL. */
static const char *define_operator(const struct directive *directive, const struct cell *goal,
                                   const struct cell *name, bool is_exported)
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
    if (!type ||
        !declare_operator(directive, (struct operator_definition){priority, type, text, length},
                          is_exported)) {
        return "the type must be xfx, xfy, yfx, fy, fx, xf or yf";
    }
    return NULL;
}

static void obey_op(const struct directive *directive, const struct cell *goal, bool is_exported)
{
    const struct cell *third = term_next(term_next(goal + 1));
    is_exported |= is(directive, third, ":", 2) && is(directive, third + 1, "user", 0);
    term_vector names = members_of(directive, third);
    const char *problem = NULL;
    for (size_t i = 0; i < names.count && !problem; i++) {
        problem = define_operator(directive, goal, names.items[i], is_exported);
    }
    if (problem) {
        source_warn(directive->source, directive->at, "op/3 skipped: %s", problem);
    }
    VECTOR_FREE(names);
}

static void obey_module(struct directive *directive, const struct cell *goal)
{
    struct operators *operators = knowledge_base_operators(directive->base);
    if (!directive->is_module) {
        directive->is_module = true;
        directive->loading->file->module = directive->loading->file;
        directive->outer_operators = operators_save(operators);
        directive->outer_flags = operators_quote_flags(operators);
        operators_set_quote_flags(operators, STANDARD_QUOTE_FLAGS);
    }
    term_vector exports = members_of(directive, term_next(goal + 1));
    for (size_t i = 0; i < exports.count; i++) {
        if (is(directive, exports.items[i], "op", 3)) {
            obey_op(directive, exports.items[i], true);
        }
    }
    VECTOR_FREE(exports);
}

static struct predicate *declare_predicate(const struct directive *directive,
                                           const struct cell *indicator)
{
    bool is_nonterminal = is(directive, indicator, "//", 2);
    if (!is_nonterminal && !is(directive, indicator, "/", 2)) {
        return NULL;
    }
    size_t length = 0;
    const char *name =
        constant_text(directive, unqualified(directive, indicator + 1), SYMBOL_NAME, &length);
    uint32_t arity = 0;
    if (!name || !read_count(directive, term_next(indicator + 1), MAX_TERM_SYMBOLS, &arity)) {
        return NULL;
    }
    arity += is_nonterminal ? 2 : 0;
    return knowledge_base_declare(
        directive->base,
        symbol_intern(knowledge_base_symbols(directive->base), SYMBOL_NAME, name, length, arity));
}

static void obey_table(const struct directive *directive, const struct cell *goal)
{
    term_vector items = members_of(directive, goal + 1);
    for (size_t i = 0; i < items.count; i++) {
        const struct cell *item = items.items[i];
        struct predicate *predicate = declare_predicate(directive, item);
        if (!predicate && !is(directive, item, "/", 2) &&
            !why_not_callable(knowledge_base_symbols(directive->base), item)) {
            predicate = knowledge_base_declare(directive->base, item->symbol);
            for (const struct cell *mode = item + 1; mode < term_next(item); mode++) {
                predicate->has_answer_modes |= !cell_is_variable(mode) &&
                                               !is(directive, mode, "index", 0) &&
                                               !is(directive, mode, "+", 0);
            }
        }
        if (predicate) {
            predicate->is_tabled = true;
        } else {
            source_warn(directive->source, directive->at,
                        "item %zu of table/1 skipped: expected Name/Arity", i + 1);
        }
    }
    VECTOR_FREE(items);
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

static bool obey_encoding(struct directive *directive, const struct cell *goal, struct error *error)
{
    const char *name = constant_text(directive, goal + 1, SYMBOL_NAME, NULL);
    if (name && source_declare_encoding(directive->source, directive->at, name)) {
        return true;
    }
    directive->is_unreadable = true;
    if (!directive->loading->file->is_operand) {
        source_warn(directive->source, directive->at,
                    "the rest of this file is skipped: its encoding is not known");
        return true;
    }
    return source_fail(directive->source, directive->at, error, STATUS_BAD_INPUT,
                       "cannot read this file in the encoding %.40s; use utf8, iso_latin_1 or a "
                       "code page such as cp1252",
                       name ? name : "given");
}

static void obey_quote_flag(const struct directive *directive, const struct cell *flag)
{
    static const char *const values[] = {[QUOTED_STRING] = "string",
                                         [QUOTED_CODES] = "codes",
                                         [QUOTED_CHARS] = "chars",
                                         [QUOTED_ATOM] = "atom"};
    struct operators *operators = knowledge_base_operators(directive->base);
    struct quote_flags flags = operators_quote_flags(operators);
    for (enum quoted_text value = 0; value < COUNT_OF(values); value++) {
        if (is(directive, flag + 1, values[value], 0)) {
            *(is(directive, flag, "back_quotes", 0) ? &flags.back_quotes : &flags.double_quotes) =
                value;
            operators_set_quote_flags(operators, flags);
            return;
        }
    }
    source_warn(directive->source, directive->at,
                "directive skipped: the flag's value must be string, codes, chars or atom");
}

static void obey_flag(const struct directive *directive, const struct cell *goal)
{
    /* The other settings under which SWI-Prolog would read other clauses. */
    static const char *const unheeded[][2] = {
        {"allow_dot_in_atom", "true"},  {"allow_variable_name_as_functor", "true"},
        {"character_escapes", "false"}, {"rational_syntax", "natural"},
        {"var_prefix", "true"},
    };
    const struct cell *flag = unqualified(directive, goal + 1);
    if (is(directive, flag, "double_quotes", 0) || is(directive, flag, "back_quotes", 0)) {
        obey_quote_flag(directive, flag);
    }
    for (size_t i = 0; i < COUNT_OF(unheeded); i++) {
        if (is(directive, flag, unheeded[i][0], 0) && is(directive, flag + 1, unheeded[i][1], 0)) {
            source_warn(directive->source, directive->at,
                        "directive skipped: text is read as if %s were not set", unheeded[i][0]);
        }
    }
}

static bool obey_goal(struct directive *directive, const struct cell *goal, struct error *error)
{
    if (is(directive, goal, "encoding", 1)) {
        return obey_encoding(directive, goal, error);
    }
    if (is_load_goal(directive, goal)) {
        return obey_load_goal(directive, goal, error);
    }
    if (is(directive, goal, "op", 3)) {
        obey_op(directive, goal, false);
    } else if (is(directive, goal, "module", 2) || is(directive, goal, "module", 3)) {
        obey_module(directive, goal);
    } else if (is(directive, goal, "dynamic", 1) || is(directive, goal, "dynamic", 2)) {
        obey_dynamic(directive, goal);
    } else if (is(directive, goal, "set_prolog_flag", 2)) {
        obey_flag(directive, goal);
    } else if (is(directive, goal, "if", 1)) {
        source_warn(directive->source, directive->at,
                    "directive skipped: the clauses of every branch are loaded");
    } else if (is(directive, goal, "table", 1)) {
        obey_table(directive, goal);
    } else {
        skip_goal(directive, goal);
    }
    return true;
}

bool obey_directive(struct directive *directive, const struct sentence *sentence,
                    struct error *error)
{
    directive->at = sentence->at;
    term_vector goals = {0};
    term_conjuncts(sentence->term + 1, &goals);
    bool obeyed = true;
    for (size_t i = 0; i < goals.count && obeyed; i++) {
        obeyed = obey_goal(directive, unqualified(directive, goals.items[i]), error);
    }
    VECTOR_FREE(goals);
    return obeyed;
}

void directives_end(struct directive *directive)
{
    warn_of_skipped_goals(directive);
    struct operators *operators = knowledge_base_operators(directive->base);
    if (directive->is_module) {
        operators_set_quote_flags(operators, directive->outer_flags);
    }
    /* Queries on an operand may use all its operators. */
    if (directive->is_module && !directive->loading->file->is_operand) {
        operators_restore(operators, &directive->outer_operators);
    }
    VECTOR_FREE(directive->outer_operators);
    VECTOR_FREE(directive->skipped);
}
