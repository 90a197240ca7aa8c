/* The reader, on a file of clauses and on a query. Each clause that it takes must also come back
 * the same from the writer's text. */
#include <string.h>

#include "models/syntax/writer.h"
#include "testbenches/fuzz/fuzz.h"

static void read_back(struct knowledge_base *base, const struct predicate *predicate)
{
    struct writer *writer = writer_new(knowledge_base_symbols(base));
    text_buffer text = {0};
    size_t count = predicate->clauses.count;
    for (size_t i = 0; i < count; i++) {
        const struct cell *term = predicate->clauses.items[i].term;
        struct error error = {0};
        text.count = 0;
        write_clause(writer, term, &text);
        require(knowledge_base_load_text(base, "written", text_terminate(&text), &error),
                text.items, error.message);
        const struct cell *again = VECTOR_LAST(predicate->clauses).term;
        require(predicate->clauses.count == count + i + 1 && again->size == term->size &&
                    memcmp(again, term, term->size * sizeof *term) == 0,
                "it reads back as another term", text.items);
    }
    VECTOR_FREE(text);
    writer_free(writer);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    bool has_directive = memmem(bytes, length, ":-", 2) || memmem(bytes, length, "?-", 2);
    bool has_path = memmem(bytes, length, "'/", 2) || memmem(bytes, length, "\"/", 2) ||
                    memmem(bytes, length, "..", 2);
    if (memmem(bytes, length, "include", strlen("include")) || (has_directive && has_path)) {
        return 0; /* it would open any file that the fuzzer can name */
    }
    struct knowledge_base *base = knowledge_base_new(nowhere());
    struct error error = {0};
    const char *path = file_of(bytes, length);
    outcome(knowledge_base_load_file(base, path, &error), &error, path);

    query_vector queries = {0};
    outcome(queries_read_file(base, path, &queries, &error), &error, path);
    queries_free(&queries);

    /* The writer knows the standard operators and flags alone. */
    bool is_standard = !memmem(bytes, length, "op", 2) && !memmem(bytes, length, "_quotes", 7) &&
                       !memmem(bytes, length, "library", 7);
    size_t symbols = !is_standard ? 0 : symbols_count(knowledge_base_symbols(base));
    for (symbol_t functor = 0; functor < symbols; functor++) {
        const struct predicate *predicate = knowledge_base_find(base, functor);
        if (predicate) {
            read_back(base, predicate);
        }
    }
    knowledge_base_free(base);
    return 0;
}
