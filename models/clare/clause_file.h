/* A predicate as it lies on the disk: its records end to end in clause order, and after them, from
 * the next sector, the clauses that no record can hold. */
#ifndef KBSIM_CLARE_CLAUSE_FILE_H
#define KBSIM_CLARE_CLAUSE_FILE_H

#include "clare/pif.h"
#include "host/disk.h"

enum {
    SECTOR_WORDS = SECTOR_BYTES / PIF_WORD_BYTES
};

struct clause_file {
    const struct predicate *predicate;
    VECTOR(uint32_t) words;
    VECTOR(uint32_t) long_clauses; /* their numbers, ascending */

    uint64_t first_sector, record_sectors;
    uint64_t long_clause_sectors; /* at a word for each symbol */
};

/* The predicate must have at most PIF_MAX_CLAUSES clauses. */
struct clause_file *clause_file_new(const struct symbols *symbols,
                                    const struct predicate *predicate, uint64_t first_sector);
void clause_file_free(struct clause_file *file);

#endif
