/* FS2's microcode, assembled: the contents of the control store and of the Map ROM. */
#ifndef KBSIM_FIRMWARE_MICROPROGRAM_H
#define KBSIM_FIRMWARE_MICROPROGRAM_H

#include "firmware/microinstruction.h"
#include "models/support/text.h"
#include "models/syntax/source.h"

enum {
    STOCK_LEVELS = 3
};

/* Released with microprogram_free(). */
struct microprogram {
    const char *name; /* its source's */
    char *source;     /* all its text */
    uint32_t count;
    uint64_t words[CLARE_STORE_WORDS];
    uint32_t lines[CLARE_STORE_WORDS]; /* where each is in the source */
    char *texts[CLARE_STORE_WORDS];    /* that line, without its label and comment */
    char *labels[CLARE_STORE_WORDS];   /* the last one defined at each, or NULL */

    uint32_t tables;
    char *table_names[CLARE_MAP_TABLES];
    uint32_t map[CLARE_MAP_TABLES][CLARE_MAP_ENTRIES];
};

static inline uint32_t map_entry(uint32_t db_kind, uint32_t query_kind)
{
    return db_kind << CLARE_KIND_BITS | query_kind;
}

/* NULL on failure, with file:line:column in the message. */
struct microprogram *microprogram_assemble(struct source *source, struct error *error);
struct microprogram *microprogram_read(const char *path, struct error *error);
void microprogram_free(struct microprogram *program);

/* The built-in program for a level from 1 to STOCK_LEVELS. */
struct microprogram *microprogram_stock(uint32_t level, struct error *error);

/* The level of the built-in program that has the same bits, or 0 if none has. */
uint32_t microprogram_level(const struct microprogram *program);

/* Appends the nearest label at or before the address, and the distance from it: match+1. */
void microprogram_name_address(const struct microprogram *program, uint32_t address,
                               text_buffer *text);

/* Appends the source beside its addresses and words, then the Map ROM's tables. */
void microprogram_list(const struct microprogram *program, const struct source *source,
                       text_buffer *text);

#endif
