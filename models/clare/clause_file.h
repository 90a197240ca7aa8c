/* A predicate compiled for the disk: its records end to end in clause order, and apart from them
 * the clauses that no record can hold. */
#ifndef KBSIM_MODELS_CLARE_CLAUSE_FILE_H
#define KBSIM_MODELS_CLARE_CLAUSE_FILE_H

#include "models/clare/pif.h"
#include "models/disk/disk.h"

enum {
    SECTOR_WORDS = SECTOR_BYTES / PIF_WORD_BYTES
};

static inline uint64_t sectors_for(uint64_t words)
{
    return (words + SECTOR_WORDS - 1) / SECTOR_WORDS;
}

typedef VECTOR(uint32_t) word_vector;

struct clause_file {
    const struct predicate *predicate;
    word_vector words;
    word_vector long_clauses; /* their numbers, ascending */
    uint64_t long_words;      /* at a word for each symbol */
    word_vector places;       /* of an excerpt only: where each word lies in the whole file */
};

/* The predicate must have at most PIF_MAX_CLAUSES clauses. */
struct clause_file *clause_file_new(const struct symbols *symbols,
                                    const struct predicate *predicate);
void clause_file_free(struct clause_file *file);

/* Adds the predicate's clause of that number. Returns its record's length, or 0 if it is long. */
uint32_t clause_file_append(struct clause_file *file, const struct symbols *symbols,
                            uint32_t number);

/* The records that start at those words, as the disk controller gathers them. */
struct clause_file *clause_file_excerpt(const struct clause_file *file,
                                        const word_vector *addresses);

static inline uint64_t clause_file_place(const struct clause_file *file, size_t word)
{
    return file->places.count ? file->places.items[word] : word;
}

#endif
