/* One unification element in a replay: its wires, and what it has made of its present pair. */
#ifndef KBSIM_SIM_UE_REPLAY_ELEMENT_H
#define KBSIM_SIM_UE_REPLAY_ELEMENT_H

#include "sim/observe/decoder.h"
#include "sim/observe/legend.h"
#include "sim/ue/engine_signals.h"

/* One pair's visit. It stays on show, faded, until the next. */
struct visit {
    uint64_t pair; /* 0 before a job's first */
    bool is_open;  /* the pair was not settled when it came */
    bool is_decided, has_left;
    uint32_t verdict;
    word_list keys[SIDES], term; /* so far */
    bool differs;
    uint32_t disagreement[SIDES], variable;
};

struct element_view {
    char scope[sizeof "element4294967295."];
    struct stream in, out;
    const struct signal *state, *agrees, *differs, *equal, *clash, *occurs, *binds;
    const struct signal *decides, *variable, *term_valid, *term;
    struct visit visit;
};

void element_view_open(struct element_view *element, struct signals *signals, uint32_t number);
void element_view_close(struct element_view *element);

/* In each of a join's clocks, and before element_view_show(). */
void element_view_follow(struct element_view *element, const struct pair_numbers *pairs);

/* The legend has the names of the visit's pair. */
void element_view_show(const struct element_view *element, const struct decoder *decoder,
                       const struct legend *legend);

/* Heads a card with the pair's number, in a colour that goes with it from card to card. */
void show_pair_number(struct replay *replay, uint64_t pair);

#endif
