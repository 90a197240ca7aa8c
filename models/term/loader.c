/* Fills a knowledge base from Prolog text, and hands TPTP text on. */
#include "term/directives.h"
#include "term/reader.h"
#include "term/store.h"
#include "term/tptp.h"

struct loader {
    struct knowledge_base *base;
    struct source *source;
    struct reader *reader;
    const char *file; /* the source's name, in the base's keeping */
};

static bool add_clause(struct loader *loader, const struct sentence *sentence, struct error *error)
{
    const struct cell *head = clause_head(sentence->term);
    const char *misfit = store_why_not_callable(loader->base, head);
    if (misfit) {
        return source_fail(loader->source, sentence->at, error, STATUS_BAD_INPUT,
                           "the head of a clause cannot be %s", misfit);
    }
    struct clause clause = {
        .term = sentence->term,
        .variable_count = sentence->variable_count,
        .line = source_locate(loader->source, sentence->at).line,
        .file = loader->file,
    };
    store_clause(loader->base, clause);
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
    const struct symbols *symbols = loader->base->symbols;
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

static bool load_source(struct knowledge_base *base, struct source *source, struct error *error)
{
    const char *file = store_file_name(base, source->name);
    enum notation notation = notation_of(base, source);
    if (notation == NOTATION_TPTP) {
        return tptp_load(base, source, error);
    }
    struct loader loader = {
        .base = base,
        .source = source,
        .reader = reader_new(source, base->symbols, base->operators, false),
        .file = file,
    };
    bool loaded = load_sentences(&loader, error);
    reader_free(loader.reader);
    if (loaded && notation == NOTATION_BOTH) {
        tptp_load_too(base, source);
    }
    return loaded;
}

bool knowledge_base_load_file(struct knowledge_base *base, const char *path, struct error *error)
{
    struct source source;
    bool loaded =
        source_open_file(&source, path, base->warnings, error) && load_source(base, &source, error);
    source_close(&source);
    return loaded;
}

bool knowledge_base_load_text(struct knowledge_base *base, const char *name, const char *text,
                              struct error *error)
{
    struct source source;
    bool loaded = source_open_text(&source, name, text, base->warnings, error) &&
                  load_source(base, &source, error);
    source_close(&source);
    return loaded;
}
