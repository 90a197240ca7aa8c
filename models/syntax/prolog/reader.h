/* Reads the terms of one source, one after another. */
#ifndef KBSIM_MODELS_SYNTAX_PROLOG_READER_H
#define KBSIM_MODELS_SYNTAX_PROLOG_READER_H

#include "models/syntax/read_failure.h"
#include "models/term/operators.h"
#include "models/term/source_names.h"

/* A term and its full stop. */
struct sentence {
    const struct cell *term; /* lasts until the next is read; NULL at the end of the text */
    uint32_t variable_count; /* they are numbered by first appearance */
    const char *at;          /* where it starts in the source */
};

struct reader;

/* `operators` may change between sentences. With `last_stop_optional` the end of the text can
 * stand for a full stop. */
struct reader *reader_new(struct source *source, struct symbols *symbols,
                          const struct operators *operators, bool last_stop_optional);
void reader_free(struct reader *reader);

/* Sets `sentence->at` even when it fails. */
bool reader_next(struct reader *reader, struct sentence *sentence);

/* As builder_name_variables(), for the last sentence. */
void reader_name_variables(const struct reader *reader, const struct cell *copy,
                           struct source_names *names);

/* Why reader_next() last failed. */
const struct read_failure *reader_failure(const struct reader *reader);

/* After a failure, skips the rest of the sentence. Fails if an open quote or comment hides the
 * rest of the text. */
bool reader_recover(struct reader *reader);

#endif
