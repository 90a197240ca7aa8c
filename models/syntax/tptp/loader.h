/* Theorem-proving problems in TPTP's clause normal form, as three relations:
 *
 *     tptp_clause(Name, Role, Literals)    each literal as +Atom or -Atom
 *     tptp_pos(Name, Position, Atom)       a tuple for each positive literal
 *     tptp_neg(Name, Position, Atom)       and for each negative one
 */
#ifndef KBSIM_MODELS_SYNTAX_TPTP_LOADER_H
#define KBSIM_MODELS_SYNTAX_TPTP_LOADER_H

#include "models/syntax/source.h"
#include "models/term/knowledge_base.h"

enum notation {
    NOTATION_PROLOG,
    NOTATION_TPTP,
    NOTATION_BOTH,         /* Prolog facts, each of which starts like a TPTP statement */
    NOTATION_PERHAPS_BOTH, /* the same, but with include(word), which is common in Prolog too */
};

/* Looks no further than the start of ordinary Prolog text. */
enum notation notation_of(struct knowledge_base *base, struct source *source);

/* Adds the clauses of the source and of what it includes: all of them, or none. */
bool tptp_load(struct knowledge_base *base, struct source *source, struct error *error);

/* For text that has loaded as Prolog, so that a fault is at most a warning. */
void tptp_load_too(struct knowledge_base *base, struct source *source, bool warns);

#endif
