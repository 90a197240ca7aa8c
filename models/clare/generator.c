#include "models/clare/generator.h"

#include <inttypes.h>
#include <math.h>

#include "models/support/arithmetic.h"

enum {
    FACTS_PER_ENTITY = 10,
    CLASSES = 100,
    YEARS = 1000,
    OPEN_PER_MILLE = 1, /* of the facts with a fourth argument have a variable there */
};

struct generator {
    const struct generate_parameters *sizes;
    FILE *to;
    uint64_t state;
    uint32_t entities;
};

static uint32_t draw(struct generator *generator, uint32_t bound)
{
    return splitmix_below(&generator->state, bound);
}

static uint32_t arity_of(uint32_t predicate)
{
    return 2 + predicate % 3;
}

/* Each draw has a statement of its own, since C does not order a call's arguments. */
static void write_fact(struct generator *generator, uint32_t predicate)
{
    FILE *to = generator->to;
    fprintf(to, "p%" PRIu32 "(e%" PRIu32, predicate, draw(generator, generator->entities));
    fprintf(to, ",e%" PRIu32, draw(generator, generator->entities));
    if (arity_of(predicate) > 2) {
        fprintf(to, ",%" PRIu32, YEARS + draw(generator, YEARS));
    }
    if (arity_of(predicate) > 3 && draw(generator, 1000) < OPEN_PER_MILLE) {
        fputs(",_", to);
    } else if (arity_of(predicate) > 3) {
        fprintf(to, ",k(c%" PRIu32 ")", draw(generator, CLASSES));
    }
    fputs(").\n", to);
}

static void write_literal(const struct generator *generator, uint32_t predicate, const char *ends)
{
    static const char *const rests[] = {"", ",_", ",_,_"};
    fprintf(generator->to, "p%" PRIu32 "(%s%s)", predicate, ends, rests[arity_of(predicate) - 2]);
}

/* A rule is about one entity, and calls only later predicates, so that every search ends. */
static void write_rule(struct generator *generator, uint32_t predicate)
{
    uint32_t later = generator->sizes->predicates - predicate - 1;
    char ends[sizeof "e4294967295,Z"];
    snprintf(ends, sizeof ends, "e%" PRIu32 ",Z", draw(generator, generator->entities));
    write_literal(generator, predicate, ends);
    fputs(" :- ", generator->to);
    if (later == 0) {
        fprintf(generator->to, "Z = e%" PRIu32 ".\n", draw(generator, generator->entities));
        return;
    }
    snprintf(ends, sizeof ends, "e%" PRIu32 ",Y", draw(generator, generator->entities));
    write_literal(generator, predicate + 1 + draw(generator, later), ends);
    fputs(", ", generator->to);
    write_literal(generator, predicate + 1 + draw(generator, later), "Y,Z");
    fputs(".\n", generator->to);
}

/* The rules lie among the facts, at random. */
static void write_predicate(struct generator *generator, uint32_t predicate, uint32_t facts,
                            uint32_t rules)
{
    fprintf(generator->to, ":- dynamic p%" PRIu32 "/%" PRIu32 ".\n", predicate,
            arity_of(predicate));
    for (uint32_t left = facts + rules; left > 0 && !ferror(generator->to); left--) {
        if (draw(generator, left) < rules) {
            write_rule(generator, predicate);
            rules--;
        } else {
            write_fact(generator, predicate);
        }
    }
}

bool generate_knowledge_base(const struct generate_parameters *sizes, FILE *to)
{
    struct generator generator = {sizes, to, sizes->seed, sizes->facts / FACTS_PER_ENTITY + 1};
    double all_weight = 0;
    for (uint32_t rank = 1; rank <= sizes->predicates; rank++) {
        all_weight += 1.0 / rank;
    }
    /* Zipf's law for the facts. Rounding the running totals makes the last of them exact. */
    double weight = 0;
    uint32_t facts = 0;
    uint32_t rules = 0;
    for (uint32_t rank = 1; rank <= sizes->predicates && !ferror(to); rank++) {
        weight += 1.0 / rank;
        uint32_t facts_so_far = (uint32_t)lround(sizes->facts * (weight / all_weight));
        uint32_t rules_so_far = (uint32_t)((uint64_t)sizes->rules * rank / sizes->predicates);
        write_predicate(&generator, rank - 1, facts_so_far - facts, rules_so_far - rules);
        facts = facts_so_far;
        rules = rules_so_far;
    }
    return !ferror(to);
}
