#include "clare/clause_file.h"

static uint64_t sectors_for(uint64_t words)
{
    return (words + SECTOR_WORDS - 1) / SECTOR_WORDS;
}

struct clause_file *clause_file_new(const struct symbols *symbols,
                                    const struct predicate *predicate, uint64_t first_sector)
{
    struct clause_file *file = allocate(1, sizeof *file);
    uint64_t long_words = 0;
    for (uint32_t number = 0; number < predicate->clauses.count; number++) {
        const struct cell *clause = predicate->clauses.items[number].term;
        VECTOR_RESERVE(file->words, file->words.count + CLARE_RECORD_WORDS);
        uint32_t length =
            pif_encode_clause(symbols, clause, number, file->words.items + file->words.count);
        file->words.count += length;
        if (length == 0) {
            VECTOR_PUSH(file->long_clauses, number);
            long_words += clause->size;
        }
    }
    file->predicate = predicate;
    file->first_sector = first_sector;
    file->record_sectors = sectors_for(file->words.count);
    file->long_clause_sectors = sectors_for(long_words);
    return file;
}

void clause_file_free(struct clause_file *file)
{
    if (file) {
        VECTOR_FREE(file->words);
        VECTOR_FREE(file->long_clauses);
        free(file);
    }
}
