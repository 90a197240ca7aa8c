#include "testbenches/harness/workbench.h"

#include <unistd.h>

struct workbench *workbench_new(const char *program)
{
    struct workbench *bench = allocate(1, sizeof *bench);
    bench->warnings = open_memstream(&bench->warned, &bench->warned_length);
    bench->base = knowledge_base_new(bench->warnings);
    bench->symbols = knowledge_base_symbols(bench->base);
    bench->writer = writer_new(bench->symbols);
    if (!workbench_load(bench, program)) {
        fail_msg("%s", bench->error.message);
    }
    return bench;
}

void workbench_free(struct workbench *bench)
{
    queries_free(&bench->queries);
    writer_free(bench->writer);
    knowledge_base_free(bench->base);
    error_clear(&bench->error);
    VECTOR_FREE(bench->text);
    fclose(bench->warnings);
    free(bench->warned);
    free(bench);
}

bool workbench_load(struct workbench *bench, const char *program)
{
    error_clear(&bench->error);
    return knowledge_base_load_text(bench->base, "test.pl", program, &bench->error);
}

bool workbench_load_bytes(struct workbench *bench, const char *bytes, size_t length)
{
    char path[] = SCRATCH_PATH;
    write_scratch_file(path, bytes, length);
    error_clear(&bench->error);
    bool loaded = knowledge_base_load_file(bench->base, path, &bench->error);
    unlink(path);
    return loaded;
}

bool workbench_try_query(struct workbench *bench, const char *text)
{
    error_clear(&bench->error);
    return query_parse(bench->base, text, &bench->queries, &bench->error);
}

const struct query *workbench_query(struct workbench *bench, const char *text)
{
    if (!workbench_try_query(bench, text)) {
        fail_msg("%s", bench->error.message);
    }
    return &VECTOR_LAST(bench->queries);
}

const struct cell *workbench_term(struct workbench *bench, const char *text)
{
    text_buffer clause = {0};
    text_format(&clause, "'$term'((%s\n)).", text);
    if (!workbench_load(bench, text_terminate(&clause))) {
        fail_msg("%.200s: %s", text, bench->error.message);
    }
    VECTOR_FREE(clause);
    symbol_t functor = symbol_find(bench->symbols, SYMBOL_NAME, "$term", strlen("$term"), 1);
    return VECTOR_LAST(knowledge_base_find(bench->base, functor)->clauses).term + 1;
}

const char *workbench_write(struct workbench *bench, const struct cell *term)
{
    bench->text.count = 0;
    write_clause(bench->writer, term, &bench->text);
    bench->text.count -= strlen(".\n");
    assert_memory_equal(bench->text.items + bench->text.count, ".\n", strlen(".\n"));
    return text_terminate(&bench->text);
}

const char *workbench_spell(struct workbench *bench, const uint32_t *string, size_t length)
{
    text_buffer *text = &bench->text;
    text->count = 0;
    for (size_t i = 0; i < length; i++) {
        text_append_string(text, i > 0 ? " " : "");
        if (string[i] & CELL_VARIABLE) {
            text_format(text, "_%u", string[i] & ~CELL_VARIABLE);
            continue;
        }
        text_append_string(text, symbol_text(bench->symbols, string[i], NULL));
        if (symbol_arity(bench->symbols, string[i]) > 0) {
            text_format(text, "/%u", symbol_arity(bench->symbols, string[i]));
        }
    }
    return text_terminate(text);
}

const char *workbench_listing(struct workbench *bench, const char *goal)
{
    const struct predicate *predicate = workbench_query(bench, goal)->goals.items[0].predicate;
    bench->text.count = 0;
    for (size_t i = 0; i < predicate->clauses.count; i++) {
        write_clause(bench->writer, predicate->clauses.items[i].term, &bench->text);
    }
    return text_terminate(&bench->text);
}

const char *workbench_warnings(struct workbench *bench)
{
    fflush(bench->warnings);
    return bench->warned;
}

void write_scratch_file(char *path, const char *bytes, size_t length)
{
    int file = mkstemp(path);
    assert_true(file >= 0);
    assert_int_equal(write(file, bytes, length), length);
    close(file);
}

void append_repeated(text_buffer *text, const char *piece, size_t times)
{
    for (size_t i = 0; i < times; i++) {
        text_append_string(text, piece);
    }
}

void assert_text_contains(const char *text, const char *part)
{
    if (!text || !strstr(text, part)) {
        fail_msg("\"%s\" is not in \"%s\"", part, text ? text : "");
    }
}

void assert_same_term(const struct cell *a, const struct cell *b)
{
    assert_int_equal(a->size, b->size);
    assert_true(memcmp(a, b, a->size * sizeof *a) == 0);
}
