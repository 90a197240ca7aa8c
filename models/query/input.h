/* Reading queries on a knowledge base that has been loaded. */
#ifndef KBSIM_MODELS_QUERY_INPUT_H
#define KBSIM_MODELS_QUERY_INPUT_H

#include "models/syntax/load.h"

/* Append to `queries`: one query whose full stop is optional, or all the queries of a file.
 * A goal on a predicate that is not defined is an error. The cells belong to `base`. */
bool query_parse(struct knowledge_base *base, const char *text, query_vector *queries,
                 struct error *error);
bool queries_read_file(struct knowledge_base *base, const char *path, query_vector *queries,
                       struct error *error);
void queries_free(query_vector *queries);

/* The same from a conjunction that has been read, which must outlive the query. */
bool query_from_term(const struct knowledge_base *base, const struct cell *term,
                     uint32_t variable_count, struct query *query, struct error *error);

/* NULL if the term cannot be a goal, or nothing defines it. The message has no place. */
const struct predicate *goal_predicate(const struct knowledge_base *base, const struct cell *term,
                                       struct error *error);

#endif
