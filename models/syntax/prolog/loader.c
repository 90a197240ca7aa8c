#include "models/syntax/prolog/loader.h"

#include "models/syntax/prolog/directives.h"
#include "models/syntax/prolog/grammar.h"
#include "models/syntax/spelling.h"

enum {
    MAX_FAULTS_SHOWN = 10 /* of the clauses skipped in one file */
};

struct loader {
    struct knowledge_base *base;
    struct source *source;
    const struct input_file *file;
    struct reader *reader;
    struct directive directive;
    size_t faults;
    cell_vector translation; /* of a grammar rule */
};

static bool skip_clause(struct loader *loader, const char *at, const char *cause)
{
    if (loader->faults++ < MAX_FAULTS_SHOWN) {
        source_warn(loader->source, at, "clause skipped: %s", cause);
    }
    return true;
}

/* Prolog would keep them apart. */
static void warn_if_modules_meet(struct loader *loader, const struct predicate *predicate,
                                 const char *at)
{
    const struct clause *last = &VECTOR_LAST(predicate->clauses);
    if (predicate->clauses.count == 1 || last[-1].file == last->file) {
        return;
    }
    const struct symbols *symbols = knowledge_base_symbols(loader->base);
    const struct input_file *other = knowledge_base_find_file(loader->base, last[-1].file);
    if (other && other->module != loader->file->module &&
        !symbol_is(symbols, predicate->functor, "-->", 2) &&
        !symbol_is(symbols, predicate->functor, "=>", 2) &&
        !symbol_is(symbols, predicate->functor, ":", 2)) {
        text_buffer name = {0};
        spell_indicator(symbols, predicate->functor, &name);
        source_warn(loader->source, at,
                    "%s also has clauses in %s; kbsim has no modules, so they are one predicate",
                    text_terminate(&name), other->name);
        VECTOR_FREE(name);
    }
}

/* Returns the base's copy. */
static const struct cell *store(struct loader *loader, const struct cell *term,
                                uint32_t variable_count, const char *at)
{
    struct clause clause = {
        .term = term,
        .variable_count = variable_count,
        .line = source_locate(loader->source, at).line,
        .file = loader->file->name,
    };
    const struct predicate *predicate = knowledge_base_add(loader->base, clause);
    warn_if_modules_meet(loader, predicate, at);
    return VECTOR_LAST(predicate->clauses).term;
}

static void store_translation(struct loader *loader, const struct sentence *rule)
{
    cell_vector *clause = &loader->translation;
    clause->count = 0;
    const char *problem = translate_grammar_rule(knowledge_base_symbols(loader->base), rule->term,
                                                 rule->variable_count, clause);
    if (problem) {
        source_warn(loader->source, rule->at, "this grammar rule is only a fact of -->/2: %s",
                    problem);
    } else {
        store(loader, clause->items, cells_variable_span(clause->items, clause->count), rule->at);
    }
}

static bool add_clause(struct loader *loader, const struct sentence *sentence, struct error *error)
{
    const struct symbols *symbols = knowledge_base_symbols(loader->base);
    const char *kind_of_term = why_not_callable(symbols, clause_head(sentence->term));
    if (kind_of_term) {
        char *cause = text_from("the head of a clause cannot be %s", kind_of_term);
        bool ok = loader->file->is_operand ? source_fail(loader->source, sentence->at, error,
                                                         STATUS_BAD_INPUT, "%s", cause)
                                           : skip_clause(loader, sentence->at, cause);
        free(cause);
        return ok;
    }
    const struct cell *kept = store(loader, sentence->term, sentence->variable_count, sentence->at);
    reader_name_variables(loader->reader, kept, knowledge_base_names(loader->base));
    if (term_is(symbols, sentence->term, "-->", 2)) {
        store_translation(loader, sentence);
    }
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
        bool may_skip =
            !loader->file->is_operand || (is_directive && failure->status == STATUS_BAD_INPUT);
        if (may_skip && reader_recover(loader->reader)) {
            if (is_directive) {
                source_warn(loader->source, failure->at, "directive skipped: %s",
                            failure->cause.items);
            } else {
                skip_clause(loader, failure->at, failure->cause.items);
            }
        } else if (loader->file->is_operand) {
            return failure_report(failure, loader->source, error);
        } else {
            source_warn(loader->source, failure->at, "the rest of this file is skipped: %s",
                        failure->cause.items);
        }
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
        if (is_directive ? !obey_directive(&loader->directive, &sentence, error)
                         : !add_clause(loader, &sentence, error)) {
            return false;
        }
        if (loader->directive.is_unreadable) {
            return true;
        }
    }
    return false;
}

bool prolog_load(const struct loading *loading, struct error *error)
{
    struct knowledge_base *base = loading->base;
    struct source *source = loading->source;
    struct loader loader = {
        .base = base,
        .source = source,
        .file = loading->file,
        .reader =
            reader_new(source, knowledge_base_symbols(base), knowledge_base_operators(base), false),
        .directive = {.base = base, .source = source, .loading = loading},
    };
    bool loaded = load_sentences(&loader, error);
    if (loader.faults > MAX_FAULTS_SHOWN) {
        source_warn(source, source->text.items, "%zu clauses of this file were skipped in all",
                    loader.faults);
    }
    directives_end(&loader.directive);
    VECTOR_FREE(loader.translation);
    reader_free(loader.reader);
    return loaded;
}
