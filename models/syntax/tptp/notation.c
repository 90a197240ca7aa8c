/* Tells TPTP from Prolog. Text that is valid Prolog is always loaded as Prolog. */
#include "models/syntax/prolog/reader.h"
#include "models/syntax/tptp/lexer.h"
#include "models/syntax/tptp/loader.h"
#include "models/term/knowledge_base.h"

enum opening {
    OPENS_NOTHING, /* only comments are left */
    OPENS_TPTP,    /* include('File' or, in any of the languages, cnf(name, role */
    OPENS_EITHER,  /* include(word */
    OPENS_OTHER,
};

static enum opening opening_of_include(struct tptp_tokens *tokens)
{
    if (!tptp_accept(tokens, "(") || !tptp_at_word(tokens)) {
        return OPENS_OTHER;
    }
    if (tokens->current.kind == TOKEN_QUOTED_NAME) {
        return OPENS_TPTP;
    }
    tptp_advance(tokens);
    return tptp_is(tokens, ")") || tptp_is(tokens, ",") ? OPENS_EITHER : OPENS_OTHER;
}

static bool opens_formula(struct tptp_tokens *tokens)
{
    if (!tptp_at_language(tokens)) {
        return false;
    }
    tptp_advance(tokens);
    if (!tptp_accept(tokens, "(") ||
        !(tptp_at_word(tokens) || tokens->current.kind == TOKEN_INTEGER)) {
        return false;
    }
    tptp_advance(tokens);
    return tptp_accept(tokens, ",") && tokens->current.kind == TOKEN_NAME;
}

static enum opening opening_at(struct source *source, const char *at)
{
    struct tptp_tokens tokens = {.lexer = {.source = source, .at = at}};
    tptp_advance(&tokens);
    enum opening opening = tokens.current.kind == TOKEN_END_OF_TEXT ? OPENS_NOTHING
                           : tptp_accept(&tokens, "include")        ? opening_of_include(&tokens)
                           : opens_formula(&tokens)                 ? OPENS_TPTP
                                                                    : OPENS_OTHER;
    VECTOR_FREE(tokens.lexer.texts);
    return opening;
}

enum notation notation_of(struct knowledge_base *base, struct source *source)
{
    enum opening opening = opening_at(source, source->text.items);
    if (opening == OPENS_NOTHING || opening == OPENS_OTHER) {
        return NOTATION_PROLOG;
    }
    struct reader *reader =
        reader_new(source, knowledge_base_symbols(base), knowledge_base_operators(base), false);
    struct sentence sentence;
    bool is_prolog;
    enum notation both = NOTATION_BOTH;
    do {
        is_prolog = reader_next(reader, &sentence);
        opening = opening_at(source, sentence.at);
        both = opening == OPENS_EITHER ? NOTATION_PERHAPS_BOTH : both;
    } while (is_prolog && sentence.term && (opening == OPENS_TPTP || opening == OPENS_EITHER));
    reader_free(reader);
    return opening == OPENS_OTHER ? NOTATION_PROLOG : is_prolog ? both : NOTATION_TPTP;
}
