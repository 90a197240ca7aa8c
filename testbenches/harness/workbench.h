/* A knowledge base to try things on, with its warnings and its error kept for inspection. */
#ifndef KBSIM_TESTBENCHES_HARNESS_WORKBENCH_H
#define KBSIM_TESTBENCHES_HARNESS_WORKBENCH_H

#include "models/query/input.h"
#include "models/syntax/writer.h"
#include "testbenches/harness/test.h"

struct workbench {
    struct knowledge_base *base;
    struct symbols *symbols;
    struct writer *writer;
    query_vector queries;
    struct error error;
    text_buffer text; /* holds the string last returned */

    FILE *warnings;
    char *warned;
    size_t warned_length;
};

/* `program` must load. It is named "test.pl". */
struct workbench *workbench_new(const char *program);
void workbench_free(struct workbench *bench);

/* These clear `error`, and leave in it the reason why they fail. */
bool workbench_load(struct workbench *bench, const char *program);
bool workbench_load_bytes(struct workbench *bench, const char *bytes, size_t length);
bool workbench_try_query(struct workbench *bench, const char *text);

/* The query must parse. It lasts until the next is read. */
const struct query *workbench_query(struct workbench *bench, const char *text);

/* Reads one term, which must parse. Its cells last as long as the bench. */
const struct cell *workbench_term(struct workbench *bench, const char *text);

/* A term as by write_clause(), without the full stop. */
const char *workbench_write(struct workbench *bench, const struct cell *term);

/* A string of symbols spelled out, as in "f/2 _0 a", independently of the writer. */
const char *workbench_spell(struct workbench *bench, const uint32_t *string, size_t length);

/* The clauses of the goal's predicate, one a line. */
const char *workbench_listing(struct workbench *bench, const char *goal);

const char *workbench_warnings(struct workbench *bench);

/* Writes a new file whose name replaces the X's of `path`, which starts as SCRATCH_PATH. */
#define SCRATCH_PATH "/tmp/kbsim-test-XXXXXX"
void write_scratch_file(char *path, const char *bytes, size_t length);

void append_repeated(text_buffer *text, const char *piece, size_t times);

void assert_text_contains(const char *text, const char *part);
void assert_same_term(const struct cell *a, const struct cell *b);

#endif
