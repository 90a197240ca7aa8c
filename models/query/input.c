#include "models/query/input.h"

#include "models/query/built_ins.h"
#include "models/query/near_matches.h"
#include "models/syntax/prolog/reader.h"
#include "models/syntax/spelling.h"
#include "models/term/knowledge_base.h"

struct query_reader {
    struct knowledge_base *base;
    struct source *source;
    struct reader *reader;
    struct error *error;
};

const struct predicate *goal_predicate(const struct knowledge_base *base, const struct cell *term,
                                       struct error *error)
{
    const char *kind_of_term = why_not_callable(knowledge_base_symbols(base), term);
    if (kind_of_term) {
        error_set(error, STATUS_BAD_INPUT, "a goal cannot be %s", kind_of_term);
        return NULL;
    }
    const struct predicate *predicate = knowledge_base_find(base, term->symbol);
    if (!predicate && !refuse_built_in(base, term->symbol, error)) {
        text_buffer cause = {0};
        spell_indicator(knowledge_base_symbols(base), term->symbol, &cause);
        text_append_string(&cause, "; ");
        suggest_predicates(base, term->symbol, &cause);
        error_set(error, STATUS_BAD_INPUT, "unknown predicate %s", text_terminate(&cause));
        VECTOR_FREE(cause);
    }
    return predicate;
}

bool query_from_term(const struct knowledge_base *base, const struct cell *term,
                     uint32_t variable_count, struct query *query, struct error *error)
{
    term_vector goals = {0};
    term_conjuncts(term, &goals);
    *query = (struct query){.variable_count = variable_count};
    bool ok = true;
    for (size_t i = 0; ok && i < goals.count; i++) {
        bool is_built = is_built_in_goal(base, goals.items[i]);
        struct goal goal = {goals.items[i],
                            is_built ? NULL : goal_predicate(base, goals.items[i], error)};
        VECTOR_PUSH(query->goals, goal);
        ok = is_built || goal.predicate;
    }
    VECTOR_FREE(goals);
    if (!ok) {
        VECTOR_FREE(query->goals);
    }
    return ok;
}

static bool add_query(const struct query_reader *input, const struct sentence *sentence,
                      query_vector *queries)
{
    const struct cell *term = sentence->term;
    if (term_is(knowledge_base_symbols(input->base), term, "?-", 1)) {
        term++;
    }
    term = knowledge_base_keep_term(input->base, term);
    reader_name_variables(input->reader, term, knowledge_base_names(input->base));
    struct query query;
    if (!query_from_term(input->base, term, sentence->variable_count, &query, input->error)) {
        struct position at = source_locate(input->source, sentence->at);
        error_add_place(input->error, "%s:%u:%u", input->source->name, at.line, at.column);
        return false;
    }
    VECTOR_PUSH(*queries, query);
    return true;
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
        .reader = reader_new(source, knowledge_base_symbols(base), knowledge_base_operators(base),
                             only_one),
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
    bool read = source_open_text(&source, "<query>", text, knowledge_base_warnings(base), error) &&
                read_queries(base, &source, true, queries, error);
    source_close(&source);
    return read;
}

bool queries_read_file(struct knowledge_base *base, const char *path, query_vector *queries,
                       struct error *error)
{
    struct source source;
    size_t before = queries->count;
    bool read = source_open_input(&source, base, path, error) &&
                read_queries(base, &source, false, queries, error);
    if (read && queries->count == before) {
        source_warn(&source, source.text.items, "there is no query in this file");
    }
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
