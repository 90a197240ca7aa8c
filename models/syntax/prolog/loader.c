#include "models/syntax/prolog/loader.h"

#include "models/syntax/prolog/directives.h"
#include "models/syntax/prolog/reader.h"
#include "models/term/knowledge_base.h"

struct loader {
    struct knowledge_base *base;
    struct source *source;
    struct reader *reader;
    const char *file; /* the source's name, in the base's keeping */
};

static bool add_clause(struct loader *loader, const struct sentence *sentence, struct error *error)
{
    const struct cell *head = clause_head(sentence->term);
    const char *kind_of_term = why_not_callable(knowledge_base_symbols(loader->base), head);
    if (kind_of_term) {
        return source_fail(loader->source, sentence->at, error, STATUS_BAD_INPUT,
                           "the head of a clause cannot be %s", kind_of_term);
    }
    struct clause clause = {
        .term = sentence->term,
        .variable_count = sentence->variable_count,
        .line = source_locate(loader->source, sentence->at).line,
        .file = loader->file,
    };
    knowledge_base_add(loader->base, clause);
    return true;
}

/* Reads on past directives that do not parse: programs for other Prolog systems have some that use
 * those systems' operators. */
static bool next_sentence(struct loader *loader, struct sentence *sentence, struct error *error)
{
    while (!reader_next(loader->reader, sentence)) {
        const struct read_failure *failure = reader_failure(loader->reader);
        bool is_directive =
            strncmp(sentence->at, ":-", 2) == 0 || strncmp(sentence->at, "?-", 2) == 0;
        if (!is_directive || failure->status != STATUS_BAD_INPUT ||
            !reader_recover(loader->reader)) {
            return failure_report(failure, loader->source, error);
        }
        source_warn(loader->source, failure->at, "directive skipped: %s", failure->cause.items);
    }
    return true;
}

static bool load_sentences(struct loader *loader, struct error *error)
{
    const struct symbols *symbols = knowledge_base_symbols(loader->base);
    struct sentence sentence;
    while (next_sentence(loader, &sentence, error)) {
        const struct cell *term = sentence.term;
        if (!term || term_is(symbols, term, "end_of_file", 0)) {
            return true;
        }
        bool is_directive = term_is(symbols, term, ":-", 1) || term_is(symbols, term, "?-", 1);
        if (is_directive ? !obey_directive(loader->base, loader->source, &sentence, error)
                         : !add_clause(loader, &sentence, error)) {
            return false;
        }
    }
    return false;
}

bool prolog_load(struct knowledge_base *base, struct source *source, struct error *error)
{
    struct loader loader = {
        .base = base,
        .source = source,
        .reader =
            reader_new(source, knowledge_base_symbols(base), knowledge_base_operators(base), false),
        .file = knowledge_base_note_file(base, source->name),
    };
    bool loaded = load_sentences(&loader, error);
    reader_free(loader.reader);
    return loaded;
}
