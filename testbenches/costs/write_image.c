/* Writes a query and its clauses in a form that on_68020.c can read in a few instructions: 32-bit
 * numbers, high byte first.
 * usage: write_image QUERY FILE... */
#include <arpa/inet.h>

#include "models/query/input.h"

static void put(size_t number)
{
    uint32_t word = htonl((uint32_t)number);
    fwrite(&word, sizeof word, 1, stdout);
}

static void put_term(const struct cell *term)
{
    for (const struct cell *cell = term; cell < term_next(term); cell++) {
        put(cell->symbol);
        put(cell->size);
    }
}

static void put_symbols(const struct symbols *symbols)
{
    put(symbols_count(symbols));
    for (symbol_t symbol = 0; symbol < symbols_count(symbols); symbol++) {
        size_t length;
        const char *text = symbol_text(symbols, symbol, &length);
        put(symbol_kind(symbols, symbol));
        put(symbol_arity(symbols, symbol));
        put(length);
        fwrite(text, 1, length, stdout);
        fwrite("\0\0\0", 1, -length % sizeof(uint32_t), stdout);
    }
}

static void put_query(const struct query *query)
{
    put(query->variable_count);
    put(query->goals.count);
    for (size_t i = 0; i < query->goals.count; i++) {
        const struct predicate *predicate = query->goals.items[i].predicate;
        put_term(query->goals.items[i].term);
        put(predicate->clauses.count);
        for (size_t n = 0; n < predicate->clauses.count; n++) {
            put(predicate->clauses.items[n].variable_count);
            put_term(predicate->clauses.items[n].term);
        }
    }
}

int main(int argc, char **argv)
{
    struct knowledge_base *base = knowledge_base_new(stderr);
    struct error error = {0};
    query_vector queries = {0};
    bool ok = argc > 2 || error_set(&error, STATUS_BAD_INPUT, "usage: write_image QUERY FILE...");
    for (int i = 2; ok && i < argc; i++) {
        ok = knowledge_base_load_file(base, argv[i], &error);
    }
    if (!ok || !query_parse(base, argv[1], &queries, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return EXIT_FAILURE;
    }
    put_symbols(knowledge_base_symbols(base));
    put_query(queries.items);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
