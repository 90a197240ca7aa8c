#include "sim/observe/decoder.h"

void decoder_begin(struct decoder *decoder)
{
    decoder->signals = waveform_signals(decoder->waveform);
    decoder->first_signal = decoder->signals->all.count;
    decoder->clock = signals_find(decoder->signals, "clk_i");
    decoder->reset = signals_find(decoder->signals, "rst_i");
}

void decoder_end(struct decoder *decoder)
{
    decoder->end_signal = decoder->signals->all.count;
}

bool decoder_sees_edge(struct decoder *decoder, uint64_t time_ns)
{
    decoder->edge_ns = time_ns + decoder->clock_ns / 2;
    return !signal_value(decoder->clock) && !signal_value(decoder->reset);
}

bool decoder_check(const struct decoder *decoder, struct error *error)
{
    for (size_t i = decoder->first_signal; i < decoder->end_signal; i++) {
        const struct signal *signal = decoder->signals->all.items[i];
        if (!signal->net) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "--%s reads the signal %s, which this build's RTL does not have",
                             decoder->replay ? "replay" : "log", signal->name);
        }
    }
    return true;
}
