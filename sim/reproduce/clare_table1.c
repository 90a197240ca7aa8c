/* Table 1 and Figures 6 to 12, from the timing simulation. */
#include <inttypes.h>

#include "sim/clare/tue_timing.h"
#include "sim/reproduce/experiment.h"

enum {
    FIRST_FIGURE = 6
};

static const uint64_t paper_ns[CLARE_OPERATIONS] = {105, 95, 115, 105, 170, 170, 235};

static void print_table(const struct tue_timing *timing, uint64_t clock_ns, text_buffer *page)
{
    char clocked[PARAMETER_TEXT_SIZE];
    snprintf(clocked, sizeof clocked, "at %.4g MHz", 1e3 / (double)clock_ns);
    text_format(page, "%-24s%10s%12s%13s%14s\n", "operation", "paper", "measured", "microcycles",
                clocked);
    for (size_t i = 0; i < CLARE_OPERATIONS; i++) {
        const struct operation_timing *each = &timing->operations[i];
        text_format(page, "%-24s%7" PRIu64 " ns%9" PRIu64 " ns%13" PRIu32 "%11" PRIu64 " ns%s\n",
                    operations[i].name, paper_ns[i], each->total_ns, each->microcycles,
                    each->microcycles * clock_ns, each->total_ns == paper_ns[i] ? "" : "  differs");
    }
}

static void print_notes(const struct reproduction_context *context, const struct tue_timing *timing)
{
    const struct parameters *parameters = context->parameters;
    const struct tue_parameters *tue = &parameters->tue;
    text_format(context->page,
                "\nQUERY_STORE rests on a %" PRIu32 " ns Query Memory write, an assumption: the "
                "paper does not state it.\n"
                "DB_FETCH and DB_CROSS_BOUND_FETCH rest on %" PRIu32 " ns for the choice before "
                "port B (tue.port_b_selector_ns).\n"
                "QUERY_FETCH and QUERY_CROSS_BOUND_FETCH rest on %" PRIu32 " ns for port A's "
                "register (tue.port_a_register_ns).\n"
                "The rebuilt datapath needs those two parts, and the paper's sums give them no "
                "delay.\n",
                tue->query_memory_write_ns, tue->port_b_selector_ns, tue->port_a_register_ns);
    text_format(context->page,
                "The longest microcycle takes %" PRIu64 " ns, which %s the %" PRIu32 " ns clock.\n"
                "That leaves out the pipeline register before the TUE and the condition register "
                "after it.\n",
                timing->longest_cycle_ns,
                timing->longest_cycle_ns <= parameters->clare.clock_ns ? "fits" : "does NOT fit",
                parameters->clare.clock_ns);
    if (context->microcode) {
        text_append_string(context->page, "--microcode has no bearing here: the operations are "
                                          "the same in every microprogram.\n");
    }
    text_append_string(context->page, "\nArrivals, in ns after each cycle's clock edge. The "
                                      "edges are at the times of the --trace waveform.\n");
}

/* Returns the same as JSON. */
static json_t *print_cycle(const struct cycle_timing *cycle, const struct route_stops *routes,
                           text_buffer *page)
{
    json_t *arrivals = json_object();
    for (size_t route = 0; route < ROUTES; route++) {
        for (uint32_t i = 0; i < routes[route].count; i++) {
            uint32_t stop = routes[route].stops[i];
            if (i == 0) {
                text_format(page, "    %-10s", route_names[route]);
            }
            text_format(page, "%s %" PRIu64 "%s", stop_names[stop], cycle->arrival_ns[stop],
                        i + 1 < routes[route].count ? " -> " : "\n");
            json_object_set_new(arrivals, stop_names[stop],
                                json_integer((json_int_t)cycle->arrival_ns[stop]));
        }
    }
    return json_pack("{sI sI so}", "edge_ns", (json_int_t)cycle->edge_ns, "settled_ns",
                     (json_int_t)cycle->settled_ns, "arrivals_ns", arrivals);
}

static json_t *change_at(uint64_t time_ns, uint32_t stop, uint64_t value)
{
    text_buffer text = {0};
    if (stop == CLARE_STOP_SEL6 || stop == CLARE_STOP_HIT) {
        text_format(&text, "%" PRIu64, value);
    } else {
        struct view_setup view = tue_timing_view(0);
        name_clare_word(&view.legend, (uint32_t)value, &text);
    }
    json_t *change =
        json_pack("{sI ss}", "ns", (json_int_t)time_ns, "value", text_terminate(&text));
    VECTOR_FREE(text);
    return change;
}

/* Times count from the operation's first edge. */
static json_t *stop_signal(const struct operation_timing *timing, uint32_t stop)
{
    json_t *changes = json_pack("[o]", change_at(0, stop, timing->cycles[0].history[stop].before));
    for (uint32_t i = 0; i < timing->microcycles; i++) {
        const struct stop_history *history = &timing->cycles[i].history[stop];
        uint64_t edge_ns = timing->cycles[i].edge_ns - timing->cycles[0].edge_ns;
        for (uint32_t j = 0; j < history->count; j++) {
            json_array_append_new(changes, change_at(edge_ns + history->changes[j].after_ns, stop,
                                                     history->changes[j].value));
        }
    }
    return changes;
}

/* Every change of every stop that the operation uses, route by route. */
static json_t *route_signals(const struct operation_timing *timing, size_t operation)
{
    json_t *signals = json_object();
    for (size_t route = 0; route < ROUTES; route++) {
        for (uint32_t cycle = 0; cycle < timing->microcycles; cycle++) {
            const struct route_stops *stops = &tue_routes[operation][cycle][route];
            for (uint32_t i = 0; i < stops->count; i++) {
                json_object_set_new(signals, stop_names[stops->stops[i]],
                                    stop_signal(timing, stops->stops[i]));
            }
        }
    }
    return signals;
}

static void print_figure(struct reproduction_context *context,
                         const struct operation_timing *timing, size_t operation)
{
    text_format(context->page, "\n%s (Figure %zu)\n", operations[operation].name,
                FIRST_FIGURE + operation);
    json_t *cycles = json_array();
    for (uint32_t i = 0; i < timing->microcycles; i++) {
        const struct cycle_timing *cycle = &timing->cycles[i];
        text_format(context->page,
                    "  cycle %" PRIu32 " takes %" PRIu64 " ns, from the edge at %" PRIu64 " ns\n",
                    i + 1, cycle->settled_ns, cycle->edge_ns);
        json_array_append_new(cycles, print_cycle(cycle, tue_routes[operation][i], context->page));
    }
    json_int_t clocked_ns = (json_int_t)timing->microcycles * context->parameters->clare.clock_ns;
    json_object_set_new(context->statistics, operations[operation].name,
                        json_pack("{sI sI si sI so so}", "paper_ns",
                                  (json_int_t)paper_ns[operation], "measured_ns",
                                  (json_int_t)timing->total_ns, "microcycles",
                                  (int)timing->microcycles, "clocked_ns", clocked_ns, "cycles",
                                  cycles, "signals", route_signals(timing, operation)));
}

bool reproduce_table1(struct reproduction_context *context, struct error *error)
{
    struct tue_timing timing;
    struct sections sections = parameters_sections(context->parameters);
    struct clare_settings settings = clare_settings_of(&sections);
    struct view_setup view = tue_timing_view(settings.clare.clock_ns);
    struct waveform *waveform = instruments_waveform(context->supervisor->instruments, 0, &view);
    if (!tue_timing_measure(&settings, waveform, &timing, error) ||
        !supervisor_poll(context->supervisor, 0, error)) {
        return false;
    }
    print_table(&timing, context->parameters->clare.clock_ns, context->page);
    print_notes(context, &timing);
    int agreeing = 0;
    for (size_t i = 0; i < CLARE_OPERATIONS; i++) {
        print_figure(context, &timing.operations[i], i);
        agreeing += timing.operations[i].total_ns == paper_ns[i];
    }
    context->finding = agreeing == CLARE_OPERATIONS ? FINDING_REPRODUCED : FINDING_DIFFERS;
    text_format(&context->summary, "%d of %d times equal the paper's", agreeing, CLARE_OPERATIONS);
    return true;
}
