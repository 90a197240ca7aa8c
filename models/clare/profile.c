#include "models/clare/profile.h"

#include <math.h>

#include "models/support/arithmetic.h"

static void count_common(struct common_value *common, symbol_t symbol)
{
    struct common_value *place = NULL;
    for (size_t i = 0; i < COMMON_VALUES; i++) {
        if (common[i].symbol == symbol && common[i].count > 0) {
            common[i].count++;
            return;
        }
        place = common[i].count == 0 ? &common[i] : place;
    }
    if (place) {
        *place = (struct common_value){symbol, 1};
    }
    for (size_t i = 0; !place && i < COMMON_VALUES; i++) {
        common[i].count--;
    }
}

static void add_value(struct node_profile *node, symbol_t symbol)
{
    uint64_t state = symbol;
    uint8_t *rank = &node->sketch[splitmix_below(&state, SKETCH_REGISTERS)];
    uint8_t zeros = (uint8_t)__builtin_clz(splitmix_below(&state, UINT32_MAX) | 1);
    *rank = zeros >= *rank ? zeros + 1 : *rank;

    node->values++;
    count_common(node->common, symbol);
}

void profile_add(struct profile *profile, const struct cell *clause, const struct head_nodes *head)
{
    profile->records++;
    profile->symbols += clause->size;
    for (uint32_t node = 0; node < CLARE_FS1_NODES; node++) {
        profile->nodes[node].masked += has_node(head->mask, node);
        if (has_node(head->values, node)) {
            add_value(&profile->nodes[node], head->terms[node]->symbol);
        }
    }
}

void profile_add_codeword(struct profile *profile, const uint32_t *codeword, uint32_t words)
{
    for (uint32_t i = 0; i < words; i++) {
        for (uint32_t bits = codeword[i]; bits; bits &= bits - 1) {
            profile->bit_counts[32 * i + (uint32_t)__builtin_ctz(bits)]++;
        }
    }
}

/* The estimator of Flajolet and others, with its constant for 64 registers. */
static double distinct_values(const struct node_profile *node)
{
    const double registers = SKETCH_REGISTERS;
    double sum = 0;
    double unused = 0;
    for (size_t i = 0; i < SKETCH_REGISTERS; i++) {
        sum += 1 / (double)(UINT64_C(1) << node->sketch[i]);
        unused += node->sketch[i] == 0;
    }
    double estimate = 0.709 * registers * registers / sum;
    if (estimate < 2.5 * registers && unused > 0) {
        estimate = registers * log(registers / unused);
    }
    return fmax(1, fmin(estimate, node->values));
}

static double share(const struct node_profile *node, double matching_values)
{
    return (node->masked + matching_values) / fmax(1, (double)node->masked + node->values);
}

static double value_share(const struct node_profile *node, symbol_t symbol)
{
    double sure = 0;
    double uncounted = node->values;
    for (size_t i = 0; i < COMMON_VALUES; i++) {
        sure += node->common[i].symbol == symbol ? node->common[i].count : 0;
        uncounted -= node->common[i].count;
    }
    return share(node, sure + uncounted / distinct_values(node));
}

/* The share that agrees at `node` with an earlier node that has the same variable of the query. */
static double shared_variable_share(const struct profile *profile, const struct head_nodes *goal,
                                    uint32_t node)
{
    const struct node_profile *here = &profile->nodes[node];
    for (uint32_t earlier = 0; earlier < node; earlier++) {
        if (has_node(goal->variables, earlier) &&
            goal->terms[earlier]->symbol == goal->terms[node]->symbol) {
            const struct node_profile *there = &profile->nodes[earlier];
            double chance = 1 / fmax(distinct_values(here), distinct_values(there));
            return share(here, here->values * share(there, there->values * chance));
        }
    }
    return 1;
}

/* The share of the codewords that have all of a node's bits. The formula for false drops will not
 * do here: a functor that every clause has fills the same bits in all of them, and leaves the rest
 * emptier than it supposes. */
static double false_drop_share(const struct profile *profile, const uint32_t *codeword)
{
    double share = 1;
    for (uint32_t i = 0; i < CLARE_FS1_CODEWORD_WORDS; i++) {
        for (uint32_t bits = codeword[i]; bits; bits &= bits - 1) {
            share *= profile->bit_counts[32 * i + (uint32_t)__builtin_ctz(bits)] /
                     fmax(1, (double)profile->records);
        }
    }
    return share;
}

struct forecast profile_forecast(const struct profile *profile, const struct fs1_parameters *scheme,
                                 const struct cell *goal)
{
    struct head_nodes nodes = head_nodes_of(goal);
    double records = (double)profile->records;
    struct query_codewords query;
    codeword_encode_query(scheme, goal, &query);
    struct forecast passes = {records, records, records, records};
    for (uint32_t node = 0; node < CLARE_FS1_NODES; node++) {
        double exact = 1;
        double by_codeword = 1;
        if (has_node(nodes.values, node)) {
            exact = value_share(&profile->nodes[node], nodes.terms[node]->symbol);
            by_codeword = exact + (1 - exact) * false_drop_share(profile, query.bits[node]);
        } else if (has_node(nodes.variables, node)) {
            exact = shared_variable_share(profile, &nodes, node);
        }
        bool fs2_sees = has_node(nodes.shallow, node);
        passes.answers *= exact;
        passes.fs1 *= by_codeword;
        passes.fs2 *= fs2_sees ? exact : 1;
        passes.both *= fs2_sees ? exact : by_codeword;
    }
    return passes;
}
