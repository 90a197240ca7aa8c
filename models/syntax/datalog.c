#include "models/syntax/datalog.h"

#include <strings.h>

#include "models/syntax/numbers.h"

struct line {
    const char *start, *end;
};

static bool take_ending(const char *name, size_t *length, const char *ending)
{
    size_t count = strlen(ending);
    bool has_it = *length > count && strncasecmp(name + *length - count, ending, count) == 0;
    *length -= has_it ? count : 0;
    return has_it;
}

/* The length of NAME in NAME.facts or NAME.facts.gz, or 0. */
static size_t relation_length(const char *file_name)
{
    size_t length = strlen(file_name);
    take_ending(file_name, &length, ".gz");
    return take_ending(file_name, &length, ".facts") ? length : 0;
}

/* Starts with `end` NULL. Passes over lines of only spaces and tabs. */
static bool next_line(const struct source *source, struct line *line)
{
    const char *at = line->end ? line->end : source->text.items;
    const char *first = at + strspn(at, " \t\n");
    line->end = strchrnul(first, '\n');
    for (line->start = first; line->start > at && line->start[-1] != '\n'; line->start--) {
    }
    return *first;
}

static size_t count_in(struct line line, char character)
{
    size_t count = 0;
    for (const char *at = line.start; at < line.end; at++) {
        count += *at == character;
    }
    return count;
}

/* So that a slip in a file of clauses is reported, and the clauses are not taken for rows. */
static bool starts_like_prolog(struct line line)
{
    const char *at = line.start + strspn(line.start, " \t");
    const char *bracket = at;
    while (digit_value(*bracket) <= digit_value('z') || *bracket == '_') {
        bracket++;
    }
    size_t rest = (size_t)(line.end - bracket);
    return strncmp(at, ":- ", strlen(":- ")) == 0 ||
           (character_class((unsigned char)*at) == CHARACTER_LOWER && *bracket == '(' &&
            (memmem(bracket, rest, ":-", 2) || memmem(bracket, rest, "). ", 3) ||
             strncmp(line.end - 2, ").", 2) == 0));
}

bool datalog_may_hold_rows(struct source *source)
{
    if (relation_length(basename(source->name)) == 0) {
        return false;
    }
    struct line line = {0};
    if (!next_line(source, &line)) {
        source_warn(source, source->text.items,
                    "with no row, the relation's arity is not known; `:- dynamic Name/Arity.` "
                    "declares it");
        return false;
    }
    while (*line.start == '%' && next_line(source, &line)) {
    }
    return !starts_like_prolog(line);
}

static bool check_rows(struct source *source, size_t fields, const char *first, struct error *error)
{
    if (fields >= MAX_TERM_SYMBOLS) {
        return source_fail(source, first, error, STATUS_LIMIT,
                           "this row is over the size limit of %u symbols", MAX_TERM_SYMBOLS);
    }
    for (struct line line = {0}; next_line(source, &line);) {
        size_t count = count_in(line, '\t') + 1;
        if (count != fields) {
            uint32_t first_line = source_locate(source, first).line;
            return source_fail(source, line.start, error, STATUS_BAD_INPUT,
                               "this row has %zu field%s, but line %u has %zu; one tab goes "
                               "between two fields",
                               count, count == 1 ? "" : "s", first_line, fields);
        }
    }
    return true;
}

static void warn_of_other_separators(struct source *source, struct line first)
{
    static const char *const separators[][2] = {
        {",", "commas"}, {";", "semicolons"}, {"|", "bars"}, {" ", "spaces"}};
    for (size_t i = 0; i < COUNT_OF(separators); i++) {
        bool is_in_all = true;
        for (struct line line = {0}; is_in_all && next_line(source, &line);) {
            is_in_all = count_in(line, *separators[i][0]) > 0;
        }
        if (is_in_all) {
            source_warn(source, first.start,
                        "every row has %s and no tab, so it is read as one field",
                        separators[i][1]);
            return;
        }
    }
}

/* In decimal. A code such as 007 is not one, since it would become equal to 7. */
static bool is_number(const char *at, const char *end)
{
    at += *at == '-';
    if (!is_decimal(*at) || (at[0] == '0' && is_decimal(at[1]))) {
        return false;
    }
    at = skip_decimals(at);
    if (at[0] == '.' && is_decimal(at[1])) {
        at = skip_decimals(at + 1);
    }
    if (*at == 'e' || *at == 'E') {
        const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
        at = is_decimal(*digits) ? skip_decimals(digits) : at;
    }
    return at == end;
}

/* Reads up to `end`. */
static symbol_t read_field(struct lexer *lexer, const char *end, struct symbols *symbols)
{
    const char *start = lexer->at;
    lexer->texts.count = 0;
    enum token_kind kind = is_number(start, end) ? scan_number(lexer) : TOKEN_INVALID;
    if (kind == TOKEN_INVALID) {
        lexer->texts.count = 0;
        for (lexer->at = start; lexer->at < end;) {
            lexer_take_character(lexer);
        }
    }
    return symbol_intern(symbols,
                         kind == TOKEN_INTEGER ? SYMBOL_INTEGER
                         : kind == TOKEN_FLOAT ? SYMBOL_FLOAT
                                               : SYMBOL_NAME,
                         text_terminate(&lexer->texts), lexer->texts.count, 0);
}

/* As a spreadsheet may write one: 1,200.5 or 1,5 or +4 or (4) or 4- or 007. Not a date. */
static bool resembles_number(const char *start, const char *end)
{
    static const char minus_sign[] = "\u2212";
    const char *at = start;
    at += strncmp(at, minus_sign, strlen(minus_sign)) == 0 ? strlen(minus_sign) : strspn(at, "+-(");
    size_t length = strspn(at, "0123456789,.");
    const char *point = memchr(at, '.', length);
    bool is_dotted = point && point != memrchr(at, '.', length) && !memchr(at, ',', length);
    return is_decimal(*at) && !is_dotted && at + length + strspn(at + length, "-)") == end;
}

enum doubt {
    DOUBT_NONE,
    DOUBT_QUOTES,
    DOUBT_SPACES,
    DOUBT_NUMBER,
    DOUBT_COUNT,
};

/* Why a field that is read as an atom may not have been meant so. */
static enum doubt doubt_about(const char *start, const char *end)
{
    if (end - start >= 2 && *start == '"' && end[-1] == '"') {
        return DOUBT_QUOTES;
    }
    if (end > start && (*start == ' ' || end[-1] == ' ')) {
        return DOUBT_SPACES;
    }
    return resembles_number(start, end) ? DOUBT_NUMBER : DOUBT_NONE;
}

static const char *const doubts[DOUBT_COUNT] = {
    [DOUBT_QUOTES] = "the quotes round this field are part of its name",
    [DOUBT_SPACES] = "the spaces round this field are part of its name",
    [DOUBT_NUMBER] = "this field is read as an atom; a number is written like 7 or -1200.25",
};

static void add_rows(struct knowledge_base *base, struct source *source, symbol_t functor,
                     uint32_t fields)
{
    struct symbols *symbols = knowledge_base_symbols(base);
    struct lexer lexer = {.source = source};
    struct cell *tuple = allocate(1 + (size_t)fields, sizeof *tuple);
    tuple[0] = (struct cell){functor, 1 + fields};
    bool has_warned[DOUBT_COUNT] = {[DOUBT_NONE] = true};
    for (struct line line = {0}; next_line(source, &line);) {
        uint32_t number = source_locate(source, line.start).line;
        lexer.at = line.start;
        for (uint32_t i = 1; i <= fields; i++, lexer.at++) {
            const char *end = lexer.at + strcspn(lexer.at, "\t\n");
            const char *start = lexer.at;
            tuple[i] = (struct cell){read_field(&lexer, end, symbols), 1};
            enum doubt doubt = symbol_kind(symbols, tuple[i].symbol) == SYMBOL_NAME
                                   ? doubt_about(start, end)
                                   : DOUBT_NONE;
            if (!has_warned[doubt]) {
                source_warn(source, start, "%s (others like it get no warning)", doubts[doubt]);
                has_warned[doubt] = true;
            }
        }
        knowledge_base_add(base,
                           (struct clause){.term = tuple, .line = number, .file = source->name});
    }
    free(tuple);
    VECTOR_FREE(lexer.texts);
}

bool datalog_load(struct knowledge_base *base, struct source *source, struct error *error)
{
    struct line first = {0};
    next_line(source, &first);
    size_t fields = count_in(first, '\t') + 1;
    if (!source_refuse_zeros(source, error) || !check_rows(source, fields, first.start, error)) {
        return false;
    }
    const char *name = basename(source->name);
    size_t length = relation_length(name);
    struct symbols *symbols = knowledge_base_symbols(base);
    struct cell head = {SYMBOL_ABSENT, 1};
    if (utf8_valid_length(name, length) == length) {
        head.symbol = symbol_intern(symbols, SYMBOL_NAME, name, length, (uint32_t)fields);
    }
    if (head.symbol == SYMBOL_ABSENT || why_not_callable(symbols, &head)) {
        return error_set(error, STATUS_BAD_INPUT,
                         "%s: the file's name cannot be a relation's; rename it", source->name);
    }
    if (fields == 1) {
        warn_of_other_separators(source, first);
    }
    add_rows(base, source, head.symbol, (uint32_t)fields);
    return true;
}
