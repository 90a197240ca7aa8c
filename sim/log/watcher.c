#include "log/watcher.h"

void watcher_begin(struct watcher *watcher, struct waveform *waveform)
{
    watcher->signals = waveform_signals(waveform);
    watcher->first_signal = watcher->signals->all.count;
    watcher->clock = signals_find(watcher->signals, "clk_i");
    watcher->reset = signals_find(watcher->signals, "rst_i");
}

void watcher_end(struct watcher *watcher)
{
    watcher->end_signal = watcher->signals->all.count;
}

bool watcher_sees_edge(struct watcher *watcher, uint64_t time_ns)
{
    watcher->edge_ns = time_ns + watcher->clock_ns / 2;
    return !signal_value(watcher->clock) && !signal_value(watcher->reset);
}

bool watcher_check(const struct watcher *watcher, struct error *error)
{
    for (size_t i = watcher->first_signal; i < watcher->end_signal; i++) {
        const struct signal *signal = watcher->signals->all.items[i];
        if (!signal->net) {
            return error_set(error, STATUS_CHECK_FAILED,
                             "--log reads the signal %s, which this build's RTL does not have",
                             signal->name);
        }
    }
    return true;
}
