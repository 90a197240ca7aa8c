/* One lane of a stream, as a wire of a drawing. */
#ifndef KBSIM_SIM_UE_REPLAY_WIRE_H
#define KBSIM_SIM_UE_REPLAY_WIRE_H

#include "sim/observe/legend.h"
#include "sim/observe/replay.h"
#include "sim/ue/engine_signals.h"

/* The wire has the word that is offered. It is lit if that is taken, and otherwise `held`. `kind`
 * is one of the view's. */
static inline void show_wire(struct replay *replay, const char *name, const struct legend *legend,
                             const char *kind, struct stream stream, uint32_t lane)
{
    if (offers(stream, lane)) {
        const struct row_kind *row = row_kind_find(legend, kind);
        row->spell(legend, signal_bits(stream.words, lane * row->width, row->width),
                   replay_text(replay, name));
        replay_set_state(replay, name, moves(stream, lane) ? "lit" : "held");
    }
}

#endif
