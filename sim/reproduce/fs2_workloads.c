#include "sim/reproduce/fs2_workloads.h"

enum {
    FACTS = 8000,
    LONG_CLAUSES = 100,
    WIDEST = 127, /* arguments in a record */
    LINKS = 42,   /* a chain takes two arguments a link; this length leaves the most walking */
};

static void repeat(text_buffer *text, const char *piece, int times)
{
    for (int i = 0; i < times; i++) {
        text_append_string(text, piece);
    }
}

/* As WordNet's hypernyms are. */
static void pairs_of_integers(text_buffer *program)
{
    for (int i = 0; i < FACTS; i++) {
        text_format(program, "hyp(%d,%d).\n", 100000000 + i, 100000000 + i / 8);
    }
}

static void make_facts(text_buffer *program, text_buffer *query)
{
    pairs_of_integers(program);
    text_append_string(query, "hyp(X,100000500)");
}

static void make_all_hits(text_buffer *program, text_buffer *query)
{
    pairs_of_integers(program);
    text_append_string(query, "hyp(X,Y)");
}

static void make_rules(text_buffer *program, text_buffer *query)
{
    for (int i = 0; i < FACTS / 4; i++) {
        text_format(program, "r(f(X,k%d),[X,Y|T],n%d) :- s(X,Y), t(T).\n", i % 4, i % 125);
    }
    text_append_string(query, "r(f(A,k1),[b,A],n7)");
}

static void make_shortest(text_buffer *program, text_buffer *query)
{
    repeat(program, "p(a).\n", FACTS);
    text_append_string(query, "p(b)");
}

/* Every word but the last needs a fetch through two links. */
static void make_cross_bound(text_buffer *program, text_buffer *query)
{
    for (int i = 0; i < LONG_CLAUSES; i++) {
        text_append_string(program, "p(A,B,B,");
        repeat(program, "a,", WIDEST - 5);
        text_append_string(program, "A,b).\n");
    }
    text_append_string(query, "p(Y,X,Y,");
    repeat(query, "X,", WIDEST - 4);
    text_append_string(query, "X)");
}

/* Binds Y0 to Y1, Y1 to Y2 and so on, then walks the whole chain for each remaining argument. */
static void make_chains(text_buffer *program, text_buffer *query)
{
    for (int i = 0; i < LONG_CLAUSES; i++) {
        text_append_string(program, "p(");
        repeat(program, "_,", LINKS);
        repeat(program, "A,", WIDEST - LINKS - 1);
        text_append_string(program, "A).\n");
    }
    text_append_string(query, "p(");
    for (int i = 0; i < 2 * LINKS; i++) {
        text_format(query, "Y%d,", i % LINKS);
    }
    repeat(query, "a,", WIDEST - 2 * LINKS - 1);
    text_append_string(query, "b)");
}

/* The Double Buffer leaves a clause only as long as the next one takes to arrive. */
static void make_uneven(text_buffer *program, text_buffer *query)
{
    for (int i = 0; i < LONG_CLAUSES; i++) {
        text_append_string(program, "p([");
        repeat(program, "a,", 30);
        text_append_string(program, "b]).\np(c).\n");
    }
    text_append_string(query, "p([");
    repeat(query, "a,", 30);
    text_append_string(query, "a])");
}

const struct fs2_workload fs2_workloads[FS2_WORKLOADS] = {
    {"facts", "typical: two integers, as in WordNet, and one of them asked for", make_facts},
    {"rules", "typical: a structure, a list and shared variables in the head", make_rules},
    {"shortest", "the most clauses in a byte", make_shortest},
    {"cross_bound", "the paper's worst case: QUERY_CROSS_BOUND_FETCH on nearly every word",
     make_cross_bound},
    {"chains", "worse: a chain of 42 bindings, walked for a third of the arguments", make_chains},
    {"uneven", "a long clause that fails at its end, then a short one", make_uneven},
    {"all_hits", "the facts again, with a query that every one answers", make_all_hits},
};
