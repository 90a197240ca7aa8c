/* One pass over the cells, with a stack of the compounds that are still open. Only the standard
 * operators are written as operators, so the text needs no declarations to be read back.
 */
#include "models/syntax/writer.h"

#include "models/support/arena.h"
#include "models/syntax/characters.h"
#include "models/syntax/spelling.h"
#include "models/term/operators.h"

enum {
    MAX_EXCERPT_BYTES = 400, /* five lines of a terminal */
    VARIABLE_LETTERS = 26,
    SHORT_SPELLING = 12,
};

enum form {
    FORM_UNKNOWN, /* the symbol has not been written yet */
    FORM_CONSTANT,
    FORM_OPERATOR_ATOM, /* needs parentheses as an operand */
    FORM_CANONICAL,     /* name(Argument,...) */
    FORM_PREFIX,
    FORM_INFIX,
    FORM_BRACES,
    FORM_LIST,
    FORM_LIST_TAIL, /* a list whose bar has been written */
};

/* What is worked out once for each symbol. */
struct style {
    /* A short spelling is kept here, which spares a large base a cache miss for each symbol. */
    union {
        char text[SHORT_SPELLING];
        uint32_t number; /* in the writer's `long_spellings` */
    } spelling;
    uint32_t length;
    struct operator_use use; /* if it is written as an operator */
    uint8_t form;
    bool symbolic; /* made of symbol characters */
};

struct open_compound {
    const struct cell *end;
    symbol_t symbol;
    uint8_t form;
    bool parenthesised;
};

/* Where a term stands. */
struct place {
    unsigned priority; /* the highest that needs no parentheses */
    bool is_operand;
};

static const struct place argument_place = {ARGUMENT_PRIORITY, false};

struct writer {
    const struct symbols *symbols;
    struct operators *operators;
    VECTOR(struct style) styles; /* by symbol */
    VECTOR(char *) long_spellings;
    struct arena arena;   /* holds those */
    text_buffer spelling; /* scratch */
    VECTOR(struct open_compound) open;

    text_buffer *text;               /* of the call in progress */
    size_t symbolic_end;             /* the length of the text just after its last symbolic token */
    size_t prefix_end;               /* likewise for its last prefix operator */
    struct variable_speller speller; /* if the call has one */
};

struct writer *writer_new(const struct symbols *symbols)
{
    struct writer *writer = allocate(1, sizeof *writer);
    writer->symbols = symbols;
    writer->operators = operators_new();
    return writer;
}

void writer_free(struct writer *writer)
{
    if (!writer) {
        return;
    }
    operators_free(writer->operators);
    VECTOR_FREE(writer->styles);
    arena_free(&writer->arena);
    VECTOR_FREE(writer->long_spellings);
    VECTOR_FREE(writer->spelling);
    VECTOR_FREE(writer->open);
    free(writer);
}

/* ---- Styles */

static enum form choose_form(const struct writer *writer, symbol_t symbol, struct operator_use *use)
{
    struct operator_uses uses = {0};
    if (symbol_kind(writer->symbols, symbol) == SYMBOL_NAME) {
        size_t length = 0;
        const char *name = symbol_text(writer->symbols, symbol, &length);
        uses = operators_find(writer->operators, name, length);
    }
    uint32_t arity = symbol_arity(writer->symbols, symbol);
    if (arity == 0) {
        bool is_operator = uses.as[FIXITY_PREFIX].priority || uses.as[FIXITY_INFIX].priority;
        return is_operator ? FORM_OPERATOR_ATOM : FORM_CONSTANT;
    }
    if (arity <= 2) {
        *use = uses.as[arity == 1 ? FIXITY_PREFIX : FIXITY_INFIX];
    }
    if (use->priority) {
        return arity == 1 ? FORM_PREFIX : FORM_INFIX;
    }
    if (symbol == SYMBOL_LIST) {
        return FORM_LIST;
    }
    return symbol_is(writer->symbols, symbol, "{}", 1) ? FORM_BRACES : FORM_CANONICAL;
}

static void work_out_style(struct writer *writer, symbol_t symbol)
{
    struct style style = {0};
    text_buffer *spelling = &writer->spelling;
    spelling->count = 0;
    style.form = (uint8_t)choose_form(writer, symbol, &style.use);
    const char *name = symbol_text(writer->symbols, symbol, NULL);
    if (style.form == FORM_INFIX && character_class(name[0]) != CHARACTER_SYMBOL) {
        bool is_word = character_class(name[0]) == CHARACTER_LOWER;
        text_format(spelling, is_word ? " %s " : "%s", name);
    } else {
        style.symbolic = spell_symbol(writer->symbols, symbol, spelling);
    }
    style.length = (uint32_t)spelling->count;
    char *home = style.spelling.text;
    if (style.length > SHORT_SPELLING) {
        home = arena_allocate(&writer->arena, style.length);
        style.spelling.number = (uint32_t)writer->long_spellings.count;
        VECTOR_PUSH(writer->long_spellings, home);
    }
    memcpy(home, spelling->items, style.length);
    writer->styles.items[symbol] = style;
}

static inline const struct style *style_of(struct writer *writer, symbol_t symbol)
{
    if (writer->styles.items[symbol].form == FORM_UNKNOWN) {
        work_out_style(writer, symbol);
    }
    return &writer->styles.items[symbol];
}

/* ---- Tokens */

static inline void put(struct writer *writer, char character)
{
    VECTOR_PUSH(*writer->text, character);
}

/* Adds a space where a token that starts with `first` would change how the last one is read. */
static inline void separate(struct writer *writer, char first, bool symbolic)
{
    size_t length = writer->text->count;
    bool after_symbolic = length == writer->symbolic_end;
    bool fuses = after_symbolic && (symbolic || first == '-');
    if (length == writer->prefix_end) {
        fuses |= !after_symbolic || first == '(' || first == '{' || digit_value(first) < 10;
    }
    if (fuses) {
        put(writer, ' ');
    }
}

static inline void put_opening(struct writer *writer, char bracket)
{
    separate(writer, bracket, false);
    put(writer, bracket);
}

static inline void put_symbol(struct writer *writer, const struct style *style)
{
    const char *spelling = style->length > SHORT_SPELLING
                               ? writer->long_spellings.items[style->spelling.number]
                               : style->spelling.text;
    separate(writer, spelling[0], style->symbolic);
    text_append(writer->text, spelling, style->length);
    if (style->symbolic) {
        writer->symbolic_end = writer->text->count;
    }
}

/* A to Z, then A1 to Z1, and so on. */
static void put_variable(struct writer *writer, uint32_t number)
{
    put_opening(writer, (char)('A' + number % VARIABLE_LETTERS));
    char digits[sizeof "4294967295"];
    size_t first = sizeof digits;
    for (number /= VARIABLE_LETTERS; number > 0; number /= 10) {
        digits[--first] = (char)('0' + number % 10);
    }
    for (; first < sizeof digits; first++) {
        put(writer, digits[first]);
    }
}

/* ---- Terms */

/* -(1) is not the number -1, and -(a+b) and -(-) are plainer than their operator forms. */
static bool prefers_canonical(struct writer *writer, const struct style *prefix,
                              const struct cell *operand)
{
    if (cell_is_variable(operand)) {
        return false;
    }
    enum symbol_kind kind = symbol_kind(writer->symbols, operand->symbol);
    const struct style *style = style_of(writer, operand->symbol);
    return kind == SYMBOL_INTEGER || kind == SYMBOL_FLOAT || style->form == FORM_OPERATOR_ATOM ||
           (style->use.priority > prefix->use.right && style->use.priority <= ARGUMENT_PRIORITY);
}

/* Writes what comes before the first argument, and returns that argument's place. */
static struct place open_compound(struct writer *writer, const struct cell *term,
                                  struct place place)
{
    const struct style *style = style_of(writer, term->symbol);
    struct open_compound compound = {term_next(term), term->symbol, style->form, false};
    if (style->form == FORM_PREFIX && prefers_canonical(writer, style, term + 1)) {
        compound.form = FORM_CANONICAL;
    } else if (style->use.priority > place.priority) {
        compound.parenthesised = true;
        put_opening(writer, '(');
    }
    VECTOR_PUSH(writer->open, compound);
    switch (compound.form) {
    case FORM_INFIX:
        return (struct place){style->use.left, true};
    case FORM_PREFIX:
        put_symbol(writer, style);
        writer->prefix_end = writer->text->count;
        return (struct place){style->use.right, true};
    case FORM_BRACES:
        put_opening(writer, '{');
        return (struct place){MAX_PRIORITY, false};
    case FORM_LIST:
        put_opening(writer, '[');
        return argument_place;
    default:
        put_symbol(writer, style);
        put(writer, '(');
        return argument_place;
    }
}

static void close_compound(struct writer *writer)
{
    struct open_compound compound = VECTOR_POP(writer->open);
    if (compound.form == FORM_CANONICAL || compound.parenthesised) {
        put(writer, ')');
    } else if (compound.form == FORM_BRACES) {
        put(writer, '}');
    } else if (compound.form == FORM_LIST || compound.form == FORM_LIST_TAIL) {
        put(writer, ']');
    }
}

static void put_leaf(struct writer *writer, const struct cell *leaf, struct place place)
{
    if (cell_is_variable(leaf) && writer->speller.spell) {
        separate(writer, '_', false);
        writer->speller.spell(writer->speller.context, leaf, writer->text);
        return;
    }
    if (cell_is_variable(leaf)) {
        put_variable(writer, cell_variable(leaf));
        return;
    }
    const struct style *style = style_of(writer, leaf->symbol);
    bool parenthesised = style->form == FORM_OPERATOR_ATOM && place.is_operand;
    if (parenthesised) {
        put_opening(writer, '(');
    }
    put_symbol(writer, style);
    if (parenthesised) {
        put(writer, ')');
    }
}

/* An argument has ended just before `*next`. Closes the compounds that end with it and writes
 * what comes before the next argument, whose place it returns. */
static struct place move_to_next_argument(struct writer *writer, const struct cell **next)
{
    while (writer->open.count > 0) {
        struct open_compound *compound = &VECTOR_LAST(writer->open);
        if (*next == compound->end) {
            close_compound(writer);
        } else if (compound->form == FORM_INFIX) {
            const struct style *style = style_of(writer, compound->symbol);
            put_symbol(writer, style);
            return (struct place){style->use.right, true};
        } else if (compound->form != FORM_LIST) {
            put(writer, ',');
            break;
        } else if ((*next)->symbol == SYMBOL_NIL) {
            ++*next;
        } else if ((*next)->symbol == SYMBOL_LIST) {
            ++*next;
            put(writer, ',');
            break;
        } else {
            compound->form = FORM_LIST_TAIL;
            put(writer, '|');
            break;
        }
    }
    return argument_place;
}

/* Gives up once the text is longer than `limit`. */
static void put_term(struct writer *writer, const struct cell *term, unsigned priority,
                     size_t limit)
{
    struct place place = {priority, true};
    writer->open.count = 0;
    for (const struct cell *cell = term; cell < term_next(term) && writer->text->count <= limit;) {
        if (cell->size > 1) {
            place = open_compound(writer, cell++, place);
        } else {
            put_leaf(writer, cell++, place);
            place = move_to_next_argument(writer, &cell);
        }
    }
}

static void put_forest(struct writer *writer, const struct cell *cells, size_t count, size_t limit)
{
    for (size_t i = 0; i < count; i += cells[i].size) {
        if (i > 0) {
            text_append_string(writer->text, ", ");
        }
        put_term(writer, &cells[i], ARGUMENT_PRIORITY, limit);
    }
}

static void begin(struct writer *writer, text_buffer *text)
{
    writer->text = text;
    writer->symbolic_end = SIZE_MAX;
    writer->prefix_end = SIZE_MAX;
    for (size_t count = symbols_count(writer->symbols); writer->styles.count < count;) {
        VECTOR_PUSH(writer->styles, (struct style){0});
    }
}

static void put_full_stop(struct writer *writer)
{
    separate(writer, '.', true);
    text_append_string(writer->text, ".\n");
}

void write_conjunction(struct writer *writer, const struct cell *cells, size_t count,
                       text_buffer *text)
{
    begin(writer, text);
    put_forest(writer, cells, count, SIZE_MAX);
    put_full_stop(writer);
}

void write_clause(struct writer *writer, const struct cell *clause, text_buffer *text)
{
    begin(writer, text);
    put_term(writer, clause, MAX_PRIORITY, SIZE_MAX);
    put_full_stop(writer);
}

void write_query(struct writer *writer, const struct query *query, text_buffer *text)
{
    begin(writer, text);
    for (size_t i = 0; i < query->goals.count; i++) {
        text_append_string(text, i == 0 ? "?- " : ", ");
        put_term(writer, query->goals.items[i].term, ARGUMENT_PRIORITY, SIZE_MAX);
    }
    put_full_stop(writer);
}

void write_excerpt(struct writer *writer, const struct cell *cells, size_t count, text_buffer *text)
{
    size_t limit = text->count + MAX_EXCERPT_BYTES;
    begin(writer, text);
    put_forest(writer, cells, count, limit);
    text_abbreviate(text, limit);
}

void write_named_excerpt(struct writer *writer, const struct cell *cells, size_t count,
                         struct variable_speller speller, text_buffer *text)
{
    writer->speller = speller;
    write_excerpt(writer, cells, count, text);
    writer->speller = (struct variable_speller){0};
}
