/* Reads the statements of one TPTP source, one after another. */
#ifndef KBSIM_MODELS_SYNTAX_TPTP_READER_H
#define KBSIM_MODELS_SYNTAX_TPTP_READER_H

#include "models/syntax/builder.h"
#include "models/syntax/tptp/lexer.h"

enum tptp_kind {
    TPTP_END,
    TPTP_CLAUSE,
    TPTP_FORMULA, /* in another language than CNF; only its name is read */
    TPTP_INCLUDE,
};

/* Lasts until the next is read. In a clause, a quoted word that is spelled like one of TPTP's own
 * symbols, as '$false' and '/' are, is of the kind SYMBOL_RESERVED. */
struct tptp_statement {
    enum tptp_kind kind;
    const char *at;
    symbol_t name;             /* of a clause or formula, or of the file to include */
    const struct cell *clause; /* tptp_clause(Name, Role, [+Atom, -Atom, ...]) */
    bool selects;              /* the include lists the formulas that it wants */
    VECTOR(symbol_t) selection;
};

struct tptp_open_term {
    symbol_t name; /* with no arity yet */
    uint32_t arguments;
};

struct tptp_reader {
    struct tptp_statement statement;
    struct tptp_tokens tokens;
    struct builder builder;
    VECTOR(struct tptp_open_term) open_terms;
    struct error *error;
};

void tptp_reader_init(struct tptp_reader *reader, struct source *source, struct symbols *symbols,
                      struct error *error);
void tptp_reader_free(struct tptp_reader *reader);

bool tptp_reader_next(struct tptp_reader *reader);

#endif
