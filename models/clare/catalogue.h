/* The server's files: for each predicate its records, its long clauses, its index and its profile,
 * and where they lie on the disk. */
#ifndef KBSIM_MODELS_CLARE_CATALOGUE_H
#define KBSIM_MODELS_CLARE_CATALOGUE_H

#include "models/clare/clause_file.h"
#include "models/clare/profile.h"

enum file_part {
    PART_RECORDS,
    PART_LONG_CLAUSES,
    PART_INDEX,
    FILE_PARTS,
};

struct extent {
    uint64_t first, sectors;
};

struct stored_predicate {
    struct clause_file *file;
    word_vector index; /* an entry for each record; empty if the mode never uses FS1 */
    struct profile profile;
    bool is_on_disk;                   /* a derived relation stays in the host's memory */
    bool is_small;                     /* it is on the disk, but is searched in memory */
    bool is_loaded;                    /* it is small, and has been read */
    struct extent extents[FILE_PARTS]; /* each may have room to grow */
};

static inline bool is_searched_on_disk(const struct stored_predicate *stored)
{
    return stored->is_on_disk && !stored->is_small;
}

struct catalogue {
    const struct clare_settings *parameters;
    const struct symbols *symbols;
    VECTOR(struct stored_predicate *) by_functor;
    uint64_t next_sector;
};

void catalogue_free(struct catalogue *catalogue);

/* The predicate is laid out anew when it is next needed. NULL stands for all. */
void catalogue_forget(struct catalogue *catalogue, const struct predicate *predicate);

/* Lays the predicate out if it is asked for the first time. NULL if it passes a limit. */
const struct stored_predicate *
catalogue_find(struct catalogue *catalogue, const struct predicate *predicate, struct error *error);

/* The predicate must have been found, and be small. */
void catalogue_note_loaded(struct catalogue *catalogue, const struct predicate *predicate);

/* The sectors that a part fills. */
struct extent stored_part(const struct stored_predicate *stored, enum file_part part);

/* The disk's work for a change. */
struct rewrite {
    struct extent reads[FILE_PARTS], writes[FILE_PARTS];
};

/* Brings the files up to date with a predicate that had `old_count` clauses, of which the first
 * `unchanged` are as they were. Each part is rewritten from there on. One that outgrows its extent
 * moves to a new one with twice the room. */
bool catalogue_update(struct catalogue *catalogue, const struct predicate *predicate,
                      size_t unchanged, size_t old_count, struct rewrite *rewrite,
                      struct error *error);

#endif
