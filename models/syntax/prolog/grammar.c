/* The translation is SWI-Prolog's, and terminals that start a body go into the head, where its
 * clause/2 shows them. The clause is written from left to right, with a stack of the parts of the
 * body that are still to come.
 */
#include "models/syntax/prolog/grammar.h"

#include "models/support/text.h"
#include "models/syntax/builder.h"
#include "models/term/knowledge_base.h"

/* A part of a body, and the variables for the list before and after it. */
struct phrase {
    const struct cell *term; /* NULL for the goal After = Before */
    uint32_t before, after;
};

struct translation {
    struct symbols *symbols;
    cell_vector *clause;
    uint32_t variable_count;
    VECTOR(struct phrase) pending;
    const char *problem;
};

static bool is(const struct translation *translation, const struct cell *term, const char *name,
               uint32_t arity)
{
    return term_is(translation->symbols, term, name, arity);
}

static void add(struct translation *translation, uint32_t symbol)
{
    VECTOR_PUSH(*translation->clause, (struct cell){symbol, 1});
}

static void add_name(struct translation *translation, const char *name, uint32_t arity)
{
    add(translation, symbol_intern(translation->symbols, SYMBOL_NAME, name, strlen(name), arity));
}

static void add_term(struct translation *translation, const struct cell *term)
{
    cells_append(translation->clause, term, term->size);
}

static uint32_t new_variable(struct translation *translation)
{
    return CELL_VARIABLE | translation->variable_count++;
}

static void push(struct translation *translation, const struct cell *term, uint32_t before,
                 uint32_t after)
{
    VECTOR_PUSH(translation->pending, (struct phrase){term, before, after});
}

static bool is_terminals(const struct translation *translation, const struct cell *term)
{
    return !cell_is_variable(term) &&
           (term->symbol == SYMBOL_NIL || term->symbol == SYMBOL_LIST ||
            symbol_kind(translation->symbols, term->symbol) == SYMBOL_STRING);
}

/* The list, or the codes of the string, with `tail` for its end. */
static void add_terminals(struct translation *translation, const struct cell *term, uint32_t tail)
{
    if (term->symbol == SYMBOL_LIST || term->symbol == SYMBOL_NIL) {
        for (; term->symbol == SYMBOL_LIST; term = term_next(term + 1)) {
            add(translation, SYMBOL_LIST);
            add_term(translation, term + 1);
        }
        if (term->symbol != SYMBOL_NIL) {
            translation->problem = "a list of terminals must end in []";
        }
    } else {
        size_t length = 0;
        const char *text = symbol_text(translation->symbols, term->symbol, &length);
        for (const char *at = text;
             at < text + length && translation->clause->count <= MAX_TERM_SYMBOLS;) {
            add(translation, SYMBOL_LIST);
            add(translation, intern_code(translation->symbols, utf8_next(&at)));
        }
    }
    add(translation, tail);
}

/* All but the two arguments that the nonterminal gains. */
static void open_nonterminal(struct translation *translation, const struct cell *term)
{
    for (; is(translation, term, ":", 2); term = term_next(term + 1)) {
        add(translation, term->symbol);
        add_term(translation, term + 1);
    }
    if (cell_is_variable(term)) {
        add_name(translation, "phrase", 3);
        add_term(translation, term);
        return;
    }
    struct symbols *symbols = translation->symbols;
    if (symbol_kind(symbols, term->symbol) != SYMBOL_NAME) {
        translation->problem = "a nonterminal must be an atom or a compound term";
        return;
    }
    size_t length = 0;
    const char *name = symbol_text(symbols, term->symbol, &length);
    add(translation,
        symbol_intern(symbols, SYMBOL_NAME, name, length, symbol_arity(symbols, term->symbol) + 2));
    cells_append(translation->clause, term + 1, term->size - 1);
}

static bool is_sequence(const struct translation *translation, const struct cell *term)
{
    return term->symbol == SYMBOL_COMMA || is(translation, term, "->", 2) ||
           is(translation, term, "*->", 2);
}

static bool is_choice(const struct translation *translation, const struct cell *term)
{
    return is(translation, term, ";", 2) || is(translation, term, "|", 2);
}

static bool takes_nothing(const struct translation *translation, const struct cell *term)
{
    return is(translation, term, "!", 0) || is(translation, term, "{}", 1) ||
           is(translation, term, "\\+", 1);
}

static void add_phrase(struct translation *translation, struct phrase phrase)
{
    const struct cell *term = phrase.term;
    if (!term || is(translation, term, "{}", 0)) {
        add_name(translation, "=", 2);
        add(translation, phrase.after);
        add(translation, phrase.before);
    } else if (is_terminals(translation, term)) {
        add_name(translation, "=", 2);
        add(translation, phrase.before);
        add_terminals(translation, term, phrase.after);
    } else if (is_sequence(translation, term)) {
        uint32_t between = new_variable(translation);
        add(translation, term->symbol);
        push(translation, term_next(term + 1), between, phrase.after);
        push(translation, term + 1, phrase.before, between);
    } else if (is_choice(translation, term)) {
        add_name(translation, ";", 2);
        push(translation, term_next(term + 1), phrase.before, phrase.after);
        push(translation, term + 1, phrase.before, phrase.after);
    } else if (takes_nothing(translation, term)) {
        add(translation, SYMBOL_COMMA);
        push(translation, NULL, phrase.before, phrase.after);
        if (is(translation, term, "\\+", 1)) {
            add(translation, term->symbol);
            push(translation, term + 1, phrase.before, new_variable(translation));
        } else {
            add_term(translation, term->size > 1 ? term + 1 : term);
        }
    } else {
        open_nonterminal(translation, term);
        add(translation, phrase.before);
        add(translation, phrase.after);
    }
}

static bool can_be_head(const struct translation *translation, const struct cell *head)
{
    while (is(translation, head, ":", 2)) {
        head = term_next(head + 1);
    }
    return !why_not_callable(translation->symbols, head) && !is_terminals(translation, head) &&
           !is_sequence(translation, head) && !is_choice(translation, head) &&
           !takes_nothing(translation, head) && !is(translation, head, ",", 0) &&
           !is(translation, head, ":-", 0);
}

/* `pushback` is what the rule puts back on the list, or NULL. */
static void add_clause(struct translation *translation, const struct cell *head,
                       const struct cell *pushback, const struct cell *body)
{
    const struct cell *first = body->symbol == SYMBOL_COMMA ? body + 1 : body;
    bool starts_in_head = !pushback && is_terminals(translation, first);
    const struct cell *rest = !starts_in_head ? body : first == body ? NULL : term_next(first);
    uint32_t before = new_variable(translation);
    uint32_t after = rest ? new_variable(translation) : before;
    if (rest) {
        add(translation, SYMBOL_NECK);
    }
    open_nonterminal(translation, head);
    if (starts_in_head) {
        add_terminals(translation, first, before);
    } else {
        add(translation, before);
    }
    add(translation, after);
    if (pushback) {
        uint32_t left = new_variable(translation);
        add(translation, SYMBOL_COMMA);
        push(translation, pushback, after, left);
        after = left;
    }
    if (rest) {
        push(translation, rest, before, after);
    }
    while (translation->pending.count > 0 && translation->clause->count <= MAX_TERM_SYMBOLS) {
        add_phrase(translation, VECTOR_POP(translation->pending));
    }
}

const char *translate_grammar_rule(struct symbols *symbols, const struct cell *rule,
                                   uint32_t variable_count, cell_vector *clause)
{
    struct translation translation = {symbols, clause, variable_count, {0}, NULL};
    bool pushes_back = rule[1].symbol == SYMBOL_COMMA;
    const struct cell *head = rule + 1 + pushes_back;
    if (!can_be_head(&translation, head)) {
        return "its head is not a nonterminal";
    }
    add_clause(&translation, head, pushes_back ? term_next(head) : NULL, term_next(rule + 1));
    VECTOR_FREE(translation.pending);
    if (clause->count > MAX_TERM_SYMBOLS) {
        return "its clause would be over the limit on a term's size";
    }
    if (!translation.problem) {
        cells_measure(symbols, clause->items, clause->count);
        cells_number_variables(clause->items, clause->count);
    }
    return translation.problem;
}
