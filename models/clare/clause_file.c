#include "models/clare/clause_file.h"

uint32_t clause_file_append(struct clause_file *file, const struct symbols *symbols,
                            uint32_t number)
{
    const struct cell *clause = file->predicate->clauses.items[number].term;
    VECTOR_RESERVE(file->words, file->words.count + CLARE_RECORD_WORDS);
    uint32_t length =
        pif_encode_clause(symbols, clause, number, file->words.items + file->words.count);
    file->words.count += length;
    if (length == 0) {
        VECTOR_PUSH(file->long_clauses, number);
        file->long_words += clause->size;
    }
    return length;
}

struct clause_file *clause_file_new(const struct symbols *symbols,
                                    const struct predicate *predicate)
{
    struct clause_file *file = allocate(1, sizeof *file);
    file->predicate = predicate;
    for (uint32_t number = 0; number < predicate->clauses.count; number++) {
        clause_file_append(file, symbols, number);
    }
    return file;
}

struct clause_file *clause_file_excerpt(const struct clause_file *file,
                                        const word_vector *addresses)
{
    struct clause_file *excerpt = allocate(1, sizeof *excerpt);
    excerpt->predicate = file->predicate;
    for (size_t i = 0; i < addresses->count; i++) {
        uint32_t first = addresses->items[i];
        uint32_t end = first + pif_record_words(file->words.items[first]);
        for (uint32_t place = first; place < end; place++) {
            VECTOR_PUSH(excerpt->words, file->words.items[place]);
            VECTOR_PUSH(excerpt->places, place);
        }
    }
    return excerpt;
}

void clause_file_free(struct clause_file *file)
{
    if (file) {
        VECTOR_FREE(file->words);
        VECTOR_FREE(file->long_clauses);
        VECTOR_FREE(file->places);
        free(file);
    }
}
