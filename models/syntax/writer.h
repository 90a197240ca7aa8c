/* Terms as Prolog text that reads back as the same term. */
#ifndef KBSIM_MODELS_SYNTAX_WRITER_H
#define KBSIM_MODELS_SYNTAX_WRITER_H

#include "models/support/text.h"
#include "models/term/knowledge_base.h"

struct writer;

struct writer *writer_new(const struct symbols *symbols);
void writer_free(struct writer *writer);

/* Appends the terms of a forest joined by ", ", rules in brackets, then ".\n". */
void write_conjunction(struct writer *writer, const struct cell *cells, size_t count,
                       text_buffer *text);

/* Appends one clause, a rule as Head:-Body without brackets, then ".\n". */
void write_clause(struct writer *writer, const struct cell *clause, text_buffer *text);

/* Appends "?- Goal, Goal.\n". */
void write_query(struct writer *writer, const struct query *query, text_buffer *text);

/* For messages: as write_conjunction() without the full stop, cut short with "..." if long. */
void write_excerpt(struct writer *writer, const struct cell *cells, size_t count,
                   text_buffer *text);

struct variable_speller {
    const void *context;
    void (*spell)(const void *context, const struct cell *variable, text_buffer *text);
};

/* The same, with other names for the variables than A, B, ... */
void write_named_excerpt(struct writer *writer, const struct cell *cells, size_t count,
                         struct variable_speller speller, text_buffer *text);

#endif
