/* Reads queries and ties their goals to the predicates of a knowledge base. */
#include "term/near_matches.h"
#include "term/reader.h"
#include "term/spelling.h"
#include "term/store.h"

struct query_reader {
    struct knowledge_base *base;
    struct source *source;
    struct reader *reader;
    struct error *error;
};

static bool fail_unknown(const struct query_reader *input, const char *at, symbol_t functor)
{
    text_buffer cause = {0};
    spell_indicator(input->base->symbols, functor, &cause);
    text_append_string(&cause, "; ");
    suggest_predicates(input->base, functor, &cause);
    source_fail(input->source, at, input->error, STATUS_BAD_INPUT, "unknown predicate %s",
                text_terminate(&cause));
    VECTOR_FREE(cause);
    return false;
}

static bool add_goal(const struct query_reader *input, const char *at, const struct cell *term,
                     struct query *query)
{
    const char *misfit = store_why_not_callable(input->base, term);
    if (misfit) {
        return source_fail(input->source, at, input->error, STATUS_BAD_INPUT, "a goal cannot be %s",
                           misfit);
    }
    const struct predicate *predicate = knowledge_base_find(input->base, term->symbol);
    if (!predicate) {
        return fail_unknown(input, at, term->symbol);
    }
    VECTOR_PUSH(query->goals, (struct goal){term, predicate});
    return true;
}

static bool add_query(const struct query_reader *input, const struct sentence *sentence,
                      query_vector *queries)
{
    const struct cell *term = sentence->term;
    if (term_is(input->base->symbols, term, "?-", 1)) {
        term++;
    }
    term_vector goals = {0};
    term_conjuncts(store_term(input->base, term), &goals);
    struct query query = {.variable_count = sentence->variable_count};
    bool added = true;
    for (size_t i = 0; i < goals.count && added; i++) {
        added = add_goal(input, sentence->at, goals.items[i], &query);
    }
    VECTOR_FREE(goals);
    if (added) {
        VECTOR_PUSH(*queries, query);
    } else {
        VECTOR_FREE(query.goals);
    }
    return added;
}

static bool next_sentence(const struct query_reader *input, struct sentence *sentence)
{
    return reader_next(input->reader, sentence) ||
           failure_report(reader_failure(input->reader), input->source, input->error);
}

static bool read_one(const struct query_reader *input, query_vector *queries)
{
    struct sentence sentence;
    if (!next_sentence(input, &sentence)) {
        return false;
    }
    if (!sentence.term) {
        return source_fail(input->source, sentence.at, input->error, STATUS_BAD_INPUT,
                           "the query is empty");
    }
    if (!add_query(input, &sentence, queries) || !next_sentence(input, &sentence)) {
        return false;
    }
    return !sentence.term || source_fail(input->source, sentence.at, input->error, STATUS_BAD_INPUT,
                                         "text after the full stop; goals are joined by commas");
}

static bool read_all(const struct query_reader *input, query_vector *queries)
{
    struct sentence sentence;
    while (next_sentence(input, &sentence)) {
        if (!sentence.term) {
            return true;
        }
        if (!add_query(input, &sentence, queries)) {
            return false;
        }
    }
    return false;
}

static bool read_queries(struct knowledge_base *base, struct source *source, bool only_one,
                         query_vector *queries, struct error *error)
{
    struct query_reader input = {
        .base = base,
        .source = source,
        .reader = reader_new(source, base->symbols, base->operators, only_one),
        .error = error,
    };
    bool read = only_one ? read_one(&input, queries) : read_all(&input, queries);
    reader_free(input.reader);
    return read;
}

bool query_parse(struct knowledge_base *base, const char *text, query_vector *queries,
                 struct error *error)
{
    struct source source;
    bool read = source_open_text(&source, "<query>", text, base->warnings, error) &&
                read_queries(base, &source, true, queries, error);
    source_close(&source);
    return read;
}

bool queries_read_file(struct knowledge_base *base, const char *path, query_vector *queries,
                       struct error *error)
{
    struct source source;
    bool read = source_open_file(&source, path, base->warnings, error) &&
                read_queries(base, &source, false, queries, error);
    source_close(&source);
    return read;
}

void queries_free(query_vector *queries)
{
    for (size_t i = 0; i < queries->count; i++) {
        VECTOR_FREE(queries->items[i].goals);
    }
    VECTOR_FREE(*queries);
}
