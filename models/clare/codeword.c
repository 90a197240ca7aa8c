#include "models/clare/codeword.h"

#include <math.h>
#include <string.h>

#include "models/support/arithmetic.h"

enum {
    MAX_FAN_OUT = 4 /* the elements of a structure that get nodes, if there are nodes enough */
};

_Static_assert(CLARE_FS1_NODES == CLARE_TAG_SHIFT, "the mask is a header's content");

static void place(struct head_nodes *nodes, uint32_t node, const struct cell *term)
{
    nodes->terms[node] = term;
    if (cell_is_variable(term)) {
        nodes->variables |= 1U << node;
        nodes->mask |= 1U << node;
    } else {
        nodes->values |= 1U << node;
    }
}

/* Gives the nodes from `first` to before `end` to a term's members. Returns how many took one. */
static uint32_t place_members(struct head_nodes *nodes, const struct cell *term, uint32_t first,
                              uint32_t end)
{
    uint32_t node = first;
    for (const struct cell *at = term + 1; at < term_next(term) && node < end; at = term_next(at)) {
        place(nodes, node++, at);
    }
    return node - first;
}

struct head_nodes head_nodes_of(const struct cell *head)
{
    struct head_nodes nodes = {0};
    uint32_t arguments = place_members(&nodes, head, 0, CLARE_FS1_ARGUMENTS);
    if (arguments == 0) {
        return nodes;
    }
    uint32_t fan_out = CLARE_FS1_NODES / arguments - 1;
    fan_out = fan_out < MAX_FAN_OUT ? fan_out : MAX_FAN_OUT;
    nodes.shallow = (1U << arguments * (1 + fan_out)) - 1;

    for (uint32_t parent = 0, first = arguments; first < CLARE_FS1_NODES;
         parent++, first += fan_out) {
        uint32_t end = first + fan_out < CLARE_FS1_NODES ? first + fan_out : CLARE_FS1_NODES;
        if (has_node(nodes.values, parent)) {
            place_members(&nodes, nodes.terms[parent], first, end);
        }
        for (uint32_t node = first; has_node(nodes.mask, parent) && node < end; node++) {
            nodes.terms[node] = nodes.terms[parent];
            nodes.mask |= 1U << node;
        }
    }
    return nodes;
}

/* The bits are drawn independently, as the formula for false drops takes them to be. */
static void superimpose(const struct fs1_parameters *scheme, const struct head_nodes *head,
                        uint32_t node, uint32_t *codeword)
{
    if (!has_node(head->values, node)) {
        return;
    }
    uint64_t state = (uint64_t)node << 32 | head->terms[node]->symbol;
    for (uint32_t i = 0; i < scheme->bits_per_value; i++) {
        uint32_t bit = splitmix_below(&state, scheme->codeword_bits);
        codeword[bit / 32] |= 1U << bit % 32;
    }
}

void codeword_encode_entry(const struct fs1_parameters *scheme, const struct head_nodes *head,
                           uint32_t record_words, uint32_t *entry)
{
    memset(entry, 0, entry_words(scheme) * sizeof *entry);
    entry[0] = pif_word(record_words, head->mask);
    for (uint32_t node = 0; node < CLARE_FS1_NODES; node++) {
        superimpose(scheme, head, node, entry + 1);
    }
}

void codeword_encode_query(const struct fs1_parameters *scheme, const struct cell *goal,
                           struct query_codewords *query)
{
    struct head_nodes nodes = head_nodes_of(goal);
    *query = (struct query_codewords){0};
    for (uint32_t node = 0; node < CLARE_FS1_NODES; node++) {
        superimpose(scheme, &nodes, node, query->bits[node]);
    }
}

bool codeword_passes(const struct fs1_parameters *scheme, const struct query_codewords *query,
                     const uint32_t *entry)
{
    for (uint32_t node = 0; node < CLARE_FS1_NODES; node++) {
        for (uint32_t i = 0; !has_node(entry[0], node) && i < codeword_words(scheme); i++) {
            if (query->bits[node][i] & ~entry[1 + i]) {
                return false;
            }
        }
    }
    return true;
}

double codeword_false_drop_rate(const struct fs1_parameters *scheme, double values)
{
    double bits = scheme->bits_per_value;
    return pow(1 - exp(-values * bits / scheme->codeword_bits), bits);
}
