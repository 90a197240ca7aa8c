/* Follows a TPTP problem's includes, and stores its clauses and their literals. */
#include <sys/stat.h>

#include "models/support/arena.h"
#include "models/support/number_map.h"
#include "models/syntax/tptp/loader.h"
#include "models/syntax/tptp/reader.h"
#include "models/term/knowledge_base.h"

enum {
    MAX_INCLUDE_DEPTH = 100, /* far more than a problem needs, and safe for the stack */
    KEYWORD_LENGTH = 3,      /* of every language */
};

struct problem {
    struct knowledge_base *base;
    VECTOR(struct clause) clauses; /* kept back until all are read */
    struct arena cells;
    struct source_names *names;     /* of those; NULL if the base keeps none */
    struct number_map symbols_used; /* a set */
    struct error *error;
};

/* A file that is being read. */
struct file {
    struct source *source;
    struct stat identity;
    unsigned depth;
    const struct file *includer;          /* NULL for the problem itself */
    const struct tptp_statement *include; /* the includer's statement */
    bool *was_found;                      /* for each name that it selects */
};

/* A formula must pass the selection of every include that led to it. */
static bool is_selected(const struct file *file, symbol_t name)
{
    for (; file->includer; file = file->includer) {
        bool is_listed = !file->include->selects;
        for (size_t i = 0; i < file->include->selection.count; i++) {
            if (file->include->selection.items[i] == name) {
                is_listed = file->was_found[i] = true;
            }
        }
        if (!is_listed) {
            return false;
        }
    }
    return true;
}

static bool refuse_language(struct source *source, const char *at, struct error *error)
{
    source_fail(source, at, error, STATUS_BAD_INPUT,
                "this is TPTP's %.*s language, and kbsim reads only its cnf", KEYWORD_LENGTH, at);
    if (strncmp(at, "tpi", KEYWORD_LENGTH) == 0) {
        error_add_note(error, "Remove the tpi commands, which are for a prover.");
    } else if (strncmp(at, "fof", KEYWORD_LENGTH) != 0) {
        error_add_note(
            error, "A clause has no types, so first rewrite the problem as fof:\n"
                   "drop the declarations, and guard each variable with a predicate for its type.");
        if (strncmp(at, "thf", KEYWORD_LENGTH) == 0) {
            error_add_note(error,
                           "Write F @ X as a term, such as apply(F,X), and name each lambda.");
        }
    }
    error_add_note(error,
                   "The E prover (Debian's eprover) converts fof to cnf:\n"
                   "  eprover --cnf --no-preprocessing --tstp-format -s PROBLEM > clauses.p");
    return false;
}

static bool exists_in(text_buffer *path, const char *folder, size_t length, const char *name,
                      struct stat *identity)
{
    path->count = 0;
    text_format(path, "%.*s%s%s", (int)length, folder,
                length > 0 && folder[length - 1] != '/' ? "/" : "", name);
    if (stat(text_terminate(path), identity) != 0) {
        text_append_string(path, ".gz");
    }
    return stat(text_terminate(path), identity) == 0 && S_ISREG(identity->st_mode);
}

static bool find_file(const struct file *includer, const char *name, text_buffer *path,
                      struct stat *identity)
{
    if (*name == '/') {
        return exists_in(path, "", 0, name, identity);
    }
    for (; includer; includer = includer->includer) {
        const char *beside = includer->source->name;
        const char *slash = strrchr(beside, '/');
        const char *here = strcmp(name, "-") == 0 ? "./" : ""; /* - would be standard input */
        if (slash ? exists_in(path, beside, (size_t)(slash + 1 - beside), name, identity)
                  : exists_in(path, here, strlen(here), name, identity)) {
            return true;
        }
    }
    const char *library = getenv("TPTP");
    return library && *library && exists_in(path, library, strlen(library), name, identity);
}

static bool locate(struct problem *problem, struct file *file, text_buffer *path)
{
    struct source *source = file->includer->source;
    const char *at = file->include->at;
    const char *name =
        symbol_text(knowledge_base_symbols(problem->base), file->include->name, NULL);
    if (!find_file(file->includer, name, path, &file->identity)) {
        const char *library = getenv("TPTP");
        bool is_set = library && *library;
        return source_fail(
            source, at, problem->error, STATUS_BAD_INPUT, "cannot find '%s' beside this file%s%s",
            name, is_set ? " or in $TPTP, which is " : "; set TPTP to the library's folder",
            is_set ? library : "");
    }
    for (const struct file *outer = file->includer; outer; outer = outer->includer) {
        if (outer->identity.st_dev == file->identity.st_dev &&
            outer->identity.st_ino == file->identity.st_ino) {
            return source_fail(source, at, problem->error, STATUS_BAD_INPUT, "%s includes itself",
                               path->items);
        }
    }
    return file->depth <= MAX_INCLUDE_DEPTH ||
           source_fail(source, at, problem->error, STATUS_LIMIT,
                       "includes are nested over the limit of %d deep", MAX_INCLUDE_DEPTH);
}

static bool check_selection(struct problem *problem, const struct file *file)
{
    for (size_t i = 0; i < file->include->selection.count; i++) {
        if (!file->was_found[i]) {
            return source_fail(file->includer->source, file->include->at, problem->error,
                               STATUS_BAD_INPUT, "%s has no formula named '%s'", file->source->name,
                               symbol_text(knowledge_base_symbols(problem->base),
                                           file->include->selection.items[i], NULL));
        }
    }
    return true;
}

static bool read_file(struct problem *problem, const struct file *file);

/* NOLINTNEXTLINE(misc-no-recursion): MAX_INCLUDE_DEPTH bounds it */
static bool include(struct problem *problem, const struct file *includer,
                    const struct tptp_statement *statement)
{
    struct source source = {0};
    struct file file = {.source = &source,
                        .depth = includer->depth + 1,
                        .includer = includer,
                        .include = statement,
                        .was_found = allocate(statement->selection.count, sizeof(bool))};
    text_buffer path = {0};
    bool ok = locate(problem, &file, &path) &&
              source_open_input(&source, problem->base, path.items, problem->error) &&
              read_file(problem, &file) && check_selection(problem, &file);
    source_close(&source);
    VECTOR_FREE(path);
    free(file.was_found);
    return ok;
}

static void keep_clause(struct problem *problem, struct source *source,
                        const struct tptp_reader *reader)
{
    const struct cell *term = reader->statement.clause;
    struct clause clause = {
        .term = arena_copy(&problem->cells, term, term->size * sizeof *term),
        .variable_count = reader->builder.variable_count,
        .line = source_locate(source, reader->statement.at).line,
        .file = knowledge_base_note_file(problem->base, source->name)->name,
    };
    VECTOR_PUSH(problem->clauses, clause);
    builder_name_variables(&reader->builder, clause.term, problem->names);
    for (const struct cell *cell = term_next(term + 1); cell < term_next(term); cell++) {
        if (!cell_is_variable(cell)) {
            *number_map_at(&problem->symbols_used, cell->symbol) = 0;
        }
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): as above */
static bool read_file(struct problem *problem, const struct file *file)
{
    struct tptp_reader reader;
    tptp_reader_init(&reader, file->source, knowledge_base_symbols(problem->base), problem->error);
    const struct tptp_statement *statement = &reader.statement;
    bool ok = true;
    while (ok && (ok = tptp_reader_next(&reader)) && statement->kind != TPTP_END) {
        if (statement->kind == TPTP_INCLUDE) {
            ok = include(problem, file, statement);
        } else if (!is_selected(file, statement->name)) {
            continue;
        } else if (statement->kind == TPTP_CLAUSE) {
            keep_clause(problem, file->source, &reader);
        } else {
            ok = refuse_language(file->source, statement->at, problem->error);
        }
    }
    tptp_reader_free(&reader);
    return ok;
}

static symbol_t declare(struct knowledge_base *base, const char *name)
{
    return knowledge_base_declare(base, symbol_intern(knowledge_base_symbols(base), SYMBOL_NAME,
                                                      name, strlen(name), 3))
        ->functor;
}

/* The atom for a quoted word that the reader has set apart. It keeps its quotes if the problem also
 * has the symbol of TPTP's that it would be taken for. */
static symbol_t name_quoted_word(const struct problem *problem, symbol_t word)
{
    struct symbols *symbols = knowledge_base_symbols(problem->base);
    const char *text = symbol_text(symbols, word, NULL);
    uint32_t arity = symbol_arity(symbols, word);
    symbol_t name = symbol_intern(symbols, SYMBOL_NAME, text, strlen(text), arity);
    if (number_map_get(&problem->symbols_used, name) != NO_ITEM) {
        char *quoted = text_from("'%s'", text);
        name = symbol_intern(symbols, SYMBOL_NAME, quoted, strlen(quoted), arity);
        free(quoted);
    }
    return name;
}

/* `tuple` stands for the clause's own term, and ends with a copy of `part` of that. */
static void store(const struct problem *problem, struct clause clause, cell_vector *tuple,
                  const struct cell *part)
{
    for (struct cell *cell = tuple->items; cell < tuple->items + tuple->count; cell++) {
        if (!cell_is_variable(cell) && cell->symbol != SYMBOL_NIL &&
            symbol_kind(knowledge_base_symbols(problem->base), cell->symbol) == SYMBOL_RESERVED) {
            cell->symbol = name_quoted_word(problem, cell->symbol);
        }
    }
    clause.term = tuple->items;
    clause.variable_count = cells_number_variables(tuple->items, tuple->count);
    const struct predicate *predicate = knowledge_base_add(problem->base, clause);
    source_names_copy(knowledge_base_names(problem->base),
                      term_next(VECTOR_LAST(predicate->clauses).term) - part->size, problem->names,
                      part);
}

static void store_with_literals(const struct problem *problem, struct clause clause,
                                symbol_t positive, symbol_t negative)
{
    struct symbols *symbols = knowledge_base_symbols(problem->base);
    const struct cell *name = clause.term + 1;
    cell_vector tuple = {0};
    cells_append(&tuple, clause.term, clause.term->size);
    store(problem, clause, &tuple, clause.term);
    unsigned position = 0;
    for (const struct cell *list = term_next(name + 1); list->symbol == SYMBOL_LIST;
         list = term_next(list + 1)) {
        const struct cell *sign = list + 1;
        const struct cell *atom = sign + 1;
        char digits[sizeof "4294967295"];
        size_t length = (size_t)snprintf(digits, sizeof digits, "%u", ++position);
        if (term_is(symbols, atom, "$false", 0) || term_is(symbols, atom, "$true", 0)) {
            continue; /* nothing resolves on a truth value */
        }
        const struct cell start[] = {
            {term_is(symbols, sign, "+", 1) ? positive : negative, 3 + atom->size},
            *name,
            {symbol_intern(symbols, SYMBOL_INTEGER, digits, length, 0), 1},
        };
        tuple.count = 0;
        cells_append(&tuple, start, COUNT_OF(start));
        cells_append(&tuple, atom, atom->size);
        store(problem, clause, &tuple, atom);
    }
    VECTOR_FREE(tuple);
}

bool tptp_load(struct knowledge_base *base, struct source *source, struct error *error)
{
    struct problem problem = {.base = base, .error = error};
    problem.names = knowledge_base_names(base) ? source_names_new() : NULL;
    struct file file = {.source = source};
    stat(source->name, &file.identity); /* standard input keeps zeros, which no file has */
    bool ok = read_file(&problem, &file);
    if (ok) {
        declare(base, "tptp_clause");
        symbol_t positive = declare(base, "tptp_pos");
        symbol_t negative = declare(base, "tptp_neg");
        for (size_t i = 0; i < problem.clauses.count; i++) {
            store_with_literals(&problem, problem.clauses.items[i], positive, negative);
        }
    }
    VECTOR_FREE(problem.clauses);
    number_map_free(&problem.symbols_used);
    source_names_free(problem.names);
    arena_free(&problem.cells);
    return ok;
}

void tptp_load_too(struct knowledge_base *base, struct source *source, bool warns)
{
    struct error error = {0};
    if (!tptp_load(base, source, &error) && warns && knowledge_base_warnings(base)) {
        fprintf(knowledge_base_warnings(base),
                "%s: warning: loaded as Prolog facts only, not as TPTP: %s\n", source->name,
                error.message);
    }
    error_clear(&error);
}
