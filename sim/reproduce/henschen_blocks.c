/* Examples 1 to 5 of TR-402, through the code that the lattice-up engine runs. */
#include <inttypes.h>

#include "models/query/input.h"
#include "models/software/blocks.h"
#include "models/term/knowledge_base.h"
#include "sim/reproduce/experiment.h"

struct named_term {
    const char *text;
    const char *names; /* the paper's letter for each variable, by first appearance */
};

/* The blocks are the paper's, with its misprints put right, in the order of their first positions.
 */
static const struct example {
    const char *name;
    struct named_term t1, t2, t3;
    const char *unifier, *lifted;
} examples[] = {
    {"Example 1",
     {"f(i(g(h(b,X),Y)),g(W,Z),U,V,S,T)", "xywzuvst"},
     {"f(i(g(N,e)),g(N,e),N,N,e,e)", "n"},
     .unifier = "[h(b,x){1.1.1} w{2.1} u{3} v{4} n{1.1.1,2.1,3,4}] "
                "[y{1.1.2} z{2.2} s{5} t{6} e{1.1.2,2.2,5,6}]"},
    {"Example 2",
     {"f(X,g(X,Y),g(X,b))", "xy"},
     {"f(a,U,U)", "u"},
     .unifier = "[x{1,2.1,3.1} a{1}] [g(x,y){2} g(x,b){3} u{2,3}] [y{2.2} b{3.2}]"},
    {"Example 3",
     {"f(a,g(h(b,X),Y),Z,Z,Z,e,S,X)", "xyzs"},
     {"f(U,g(V,e),W,d,W,T,T,a)", "uvwt"},
     {"f(P,Q,R,d,N,M,M,O)", "pqrnmo"},
     "[a{1} u{1}] [h(b,x){2.1} v{2.1}] [x{2.1.2,8} a{8}] [y{2.2} e{2.2}] [z{3,4,5} w{3,5} d{4}] "
     "[e{6} s{7} t{6,7}]",
     "[a{1} p{1}] [g(h(b,x),y){2} q{2}] [x{2.1.2,8} o{8}] [z{3,4,5} r{3} d{4} n{5}] "
     "[e{6} s{7} m{6,7}]"},
    {"Example 4",
     {"f(X,X,Y,Z)", "xyz"},
     {"f(S,b,S,c)", "s"},
     {"f(N,M,O,P)", "nmop"},
     "[x{1,2} y{3} s{1,3} b{2}] [z{4} c{4}]",
     "[x{1,2} n{1} m{2}] [y{3} o{3}] [z{4} p{4}]"},
    {"Example 5",
     {"f(i(g(h(b,X),Y)),g(W,Z),U,V,S)", "xywzuvs"},
     {"f(i(g(N,e)),g(N,e),N,N,e)", "n"},
     {"f(i(Q),Q,O,P,e)", "qop"},
     "[h(b,x){1.1.1} w{2.1} u{3} v{4} n{1.1.1,2.1,3,4}] [y{1.1.2} z{2.2} s{5} e{1.1.2,2.2,5}]",
     "[g(h(b,x),y){1.1} g(w,z){2} q{1.1,2}] [h(b,x){1.1.1} w{2.1}] [y{1.1.2} z{2.2}] "
     "[u{3} o{3}] [v{4} p{4}] [s{5} e{5}]"},
};

/* Writes blocks as the paper does. The terms are tiny, so it searches freely. */
struct notation {
    const struct symbols *symbols;
    struct blocks *blocks;
    const char *names[2];
    text_buffer text;
};

static int side_of(const struct notation *notation, uint32_t cell)
{
    return cell >= notation->blocks->terms[0]->size;
}

static const struct cell *term_of(const struct notation *notation, uint32_t cell)
{
    const struct cell *const *terms = notation->blocks->terms;
    return side_of(notation, cell) ? terms[1] + (cell - terms[0]->size) : terms[0] + cell;
}

/* The occurrences of a variable or a constant in one term are one item. */
static bool is_same_item(const struct notation *notation, uint32_t a, uint32_t b)
{
    return a == b ||
           (side_of(notation, a) == side_of(notation, b) && term_of(notation, a)->size == 1 &&
            term_of(notation, a)->symbol == term_of(notation, b)->symbol);
}

/* Whether the cell shares its orbit with another item, so that its block is not degenerate. */
static bool is_in_block(const struct notation *notation, uint32_t cell)
{
    for (uint32_t other = 0; other < notation->blocks->orbits.count; other++) {
        if (!is_same_item(notation, cell, other) &&
            blocks_root(notation->blocks, cell) == blocks_root(notation->blocks, other)) {
            return true;
        }
    }
    return false;
}

/* The engine has no need to join the orbits of equal constants, but the paper's notation does. */
static void join_equal_constants(const struct notation *notation)
{
    struct blocks *blocks = notation->blocks;
    for (uint32_t a = 0; a < blocks->orbits.count; a++) {
        for (uint32_t b = 0; b < a; b++) {
            if (is_same_item(notation, a, b) && is_in_block(notation, a) &&
                is_in_block(notation, b)) {
                uint32_t root = blocks_root(blocks, a);
                blocks->orbits.items[root] = blocks_root(blocks, b);
            }
        }
    }
}

static void write_term(struct notation *notation, uint32_t first)
{
    const struct cell *term = term_of(notation, first);
    for (const struct cell *cell = term; cell < term_next(term); cell++) {
        if (cell_is_variable(cell)) {
            text_append(&notation->text,
                        &notation->names[side_of(notation, first)][cell_variable(cell)], 1);
        } else {
            text_append_string(&notation->text, symbol_text(notation->symbols, cell->symbol, NULL));
        }
        for (const struct cell *outer = term; outer < cell; outer++) {
            text_append_string(&notation->text, term_next(outer) == cell + 1 ? ")" : "");
        }
        text_append_string(&notation->text, cell->size > 1               ? "("
                                            : cell + 1 < term_next(term) ? ","
                                                                         : "");
    }
}

static void write_position(struct notation *notation, uint32_t cell)
{
    const struct cell *target = term_of(notation, cell);
    const struct cell *term = notation->blocks->terms[side_of(notation, cell)];
    while (term != target) {
        uint32_t argument = 1;
        for (term++; term_next(term) <= target; term = term_next(term)) {
            argument++;
        }
        text_format(&notation->text, "%" PRIu32 "%s", argument, term == target ? "" : ".");
    }
}

static void write_item(struct notation *notation, uint32_t first, bool *is_written)
{
    struct blocks *blocks = notation->blocks;
    write_term(notation, first);
    for (uint32_t cell = first; cell < blocks->orbits.count; cell++) {
        if (is_same_item(notation, first, cell) &&
            blocks_root(blocks, cell) == blocks_root(blocks, first)) {
            text_append_string(&notation->text, cell == first ? "{" : ",");
            write_position(notation, cell);
            is_written[cell] = true;
        }
    }
    text_append_string(&notation->text, "}");
}

static const char *write_blocks(struct notation *notation)
{
    struct blocks *blocks = notation->blocks;
    bool *is_written = allocate(blocks->orbits.count, sizeof *is_written);
    join_equal_constants(notation);
    notation->text.count = 0;
    for (uint32_t first = 0; first < blocks->orbits.count; first++) {
        if (is_written[first] || !is_in_block(notation, first)) {
            continue;
        }
        text_append_string(&notation->text, notation->text.count ? " [" : "[");
        for (uint32_t cell = first; cell < blocks->orbits.count; cell++) {
            if (!is_written[cell] && blocks_root(blocks, cell) == blocks_root(blocks, first)) {
                text_append_string(&notation->text, cell == first ? "" : " ");
                write_item(notation, cell, is_written);
            }
        }
        text_append_string(&notation->text, "]");
    }
    free(is_written);
    return text_terminate(&notation->text);
}

/* `terms` are t1, t2 and, if the example has it, t3. */
static void work_example(struct reproduction_context *context, const struct example *example,
                         const struct symbols *symbols, const struct clause *terms)
{
    struct blocks blocks = {0};
    contact_vector contacts = {0};
    struct notation notation = {symbols, &blocks, .names = {example->t1.names, example->t2.names}};
    bool unifies = blocks_compare(&blocks, terms[0].term, terms[1].term, &contacts) &&
                   blocks_find_orbits(&blocks, contacts.items, contacts.count);
    set_beside_paper(context, example->name, example->unifier,
                     unifies ? write_blocks(&notation) : "no unifier");
    if (unifies && example->lifted) {
        size_t end = contacts.count;
        blocks_lift(&blocks, terms[0].term, terms[2].term, &contacts, 0, end);
        unifies = blocks_find_orbits(&blocks, contacts.items + end, contacts.count - end);
        notation.names[1] = example->t3.names;
        char name[sizeof "Example 1, lifted to t3"];
        snprintf(name, sizeof name, "%s, lifted to t3", example->name);
        set_beside_paper(context, name, example->lifted,
                         unifies ? write_blocks(&notation) : "no unifier");
    }
    blocks_free(&blocks);
    VECTOR_FREE(contacts);
    VECTOR_FREE(notation.text);
}

static bool run_example(struct reproduction_context *context, const struct example *example,
                        struct error *error)
{
    struct knowledge_base *base = knowledge_base_new(stderr);
    text_buffer program = {0};
    query_vector queries = {0};
    text_format(&program, "%s. %s.", example->t1.text, example->t2.text);
    if (example->lifted) {
        text_format(&program, " %s.", example->t3.text);
    }
    bool ok = knowledge_base_load_text(base, example->name, text_terminate(&program), error) &&
              query_parse(base, example->t1.text, &queries, error);
    if (ok) {
        work_example(context, example, knowledge_base_symbols(base),
                     queries.items[0].goals.items[0].predicate->clauses.items);
    }
    queries_free(&queries);
    VECTOR_FREE(program);
    knowledge_base_free(base);
    return ok;
}

bool reproduce_blocks(struct reproduction_context *context, struct error *error)
{
    context->finding = FINDING_REPRODUCED;
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        if (!run_example(context, &examples[i], error)) {
            return false;
        }
    }
    text_append_string(
        context->page,
        "\nMisprints put right: a bracket in Example 1; positions in 2, 3 and 5; and "
        "arguments 3 to 5 of t1\nin Example 3, which must all be z for t1 to unify "
        "with t2.\n");
    if (context->finding == FINDING_REPRODUCED) {
        text_append_string(&context->summary,
                           "every block and position, once the misprints are put right");
    }
    return true;
}
