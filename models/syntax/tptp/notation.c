/* Tells TPTP from Prolog. Text that is valid Prolog is always loaded as Prolog. */
#include "models/syntax/prolog/reader.h"
#include "models/syntax/tptp/lexer.h"
#include "models/syntax/tptp/loader.h"
#include "models/term/knowledge_base.h"

enum opening {
    OPENS_NOTHING, /* only comments are left */
    OPENS_TPTP,    /* include('File' or, in any of the languages, cnf(name, role */
    OPENS_OTHER,
};

static bool opens_statement(struct tptp_tokens *tokens)
{
    if (tptp_accept(tokens, "include")) {
        return tptp_accept(tokens, "(") && tokens->current.kind == TOKEN_QUOTED_NAME;
    }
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
                           : opens_statement(&tokens)               ? OPENS_TPTP
                                                                    : OPENS_OTHER;
    VECTOR_FREE(tokens.lexer.texts);
    return opening;
}

enum notation notation_of(struct knowledge_base *base, struct source *source)
{
    if (opening_at(source, source->text.items) != OPENS_TPTP) {
        return NOTATION_PROLOG;
    }
    struct reader *reader =
        reader_new(source, knowledge_base_symbols(base), knowledge_base_operators(base), false);
    struct sentence sentence;
    bool is_prolog;
    enum opening opening;
    do {
        is_prolog = reader_next(reader, &sentence);
        opening = opening_at(source, sentence.at);
    } while (is_prolog && sentence.term && opening == OPENS_TPTP);
    reader_free(reader);
    return opening == OPENS_OTHER ? NOTATION_PROLOG : is_prolog ? NOTATION_BOTH : NOTATION_TPTP;
}
