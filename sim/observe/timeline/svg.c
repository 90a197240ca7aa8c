/* A strip for each row, in which each interval's activities are stacked by their share of it. */
#include "sim/observe/timeline/formats.h"

#include <inttypes.h>
#include <string.h>

#include "models/support/arithmetic.h"
#include "models/support/figures.h"

/* In pixels. */
enum {
    MARGIN = 24,
    PLOT_WIDTH = 1000,
    HEADING_HEIGHT = 84,
    LABEL_HEIGHT = 22,
    STRIP_HEIGHT = 25,
    ROW_HEIGHT = LABEL_HEIGHT + STRIP_HEIGHT,
    NAME_WIDTH = 165,
    LETTER_WIDTH = 7, /* at most, on average */
    SWATCH = 10,
};

enum {
    LEVELS = 100, /* of a strip's height */
    MAX_TICKS = 10,
};

static double x_of(const struct timeline_contents *contents, uint64_t time_ns)
{
    return MARGIN + PLOT_WIDTH * (double)time_ns / (double)contents->end_ns;
}

/* Ticks and intervals are round numbers, which need no trailing zeros. */
static struct figure round_time(uint64_t time_ns)
{
    static const char *const units[] = {"ns", "µs", "ms", "s"};
    double number = (double)time_ns;
    size_t unit = 0;
    for (; number >= 1000 && unit + 1 < COUNT_OF(units); unit++) {
        number /= 1000;
    }
    struct figure figure;
    snprintf(figure.text, sizeof figure.text, "%g %s", number, time_ns ? units[unit] : "");
    return figure;
}

static void write_tick(const struct timeline_contents *contents, uint64_t time_ns, size_t y,
                       FILE *to)
{
    fprintf(to, "<text x='%.1f' y='%zu' text-anchor='middle' fill='#555'>%s</text>\n",
            x_of(contents, time_ns), y, round_time(time_ns).text);
}

static void write_axis(const struct timeline_contents *contents, size_t bottom, FILE *to)
{
    uint64_t step_ns = timeline_interval_ns(contents->end_ns / MAX_TICKS * MAX_INTERVALS);
    step_ns = greatest_of(step_ns, contents->interval_ns);
    for (uint64_t time_ns = 0; time_ns <= contents->end_ns; time_ns += step_ns) {
        fprintf(to, "<path d='M%.1f %dv6M%.1f %zuv6' stroke='#777'/>\n", x_of(contents, time_ns),
                HEADING_HEIGHT - 6, x_of(contents, time_ns), bottom + 2);
        write_tick(contents, time_ns, HEADING_HEIGHT - 10, to);
        write_tick(contents, time_ns, bottom + 22, to);
    }
    fprintf(to, "<path d='M%d %dh%d' stroke='#777'/>\n", MARGIN, HEADING_HEIGHT, PLOT_WIDTH);
}

static uint64_t total_ns(const struct timeline_row *row, uint32_t activity)
{
    uint64_t sum_ns = 0;
    for (size_t i = 0; i < row->intervals.count; i++) {
        sum_ns += row->intervals.items[i].ns[activity];
    }
    return sum_ns;
}

static void write_labels(const struct timeline_contents *contents, const struct timeline_row *row,
                         size_t y, FILE *to)
{
    fprintf(to, "<text x='%d' y='%zu' font-weight='bold'>%s</text>\n", MARGIN, y, row->name);
    size_t x = MARGIN + NAME_WIDTH;
    for (uint32_t i = 0; i < row->activity_count; i++) {
        const struct activity *activity = &row->activities[i];
        uint64_t time_ns = total_ns(row, i);
        struct figure share = figure_share(time_ns, contents->end_ns);
        if (time_ns > 0) {
            fprintf(to,
                    "<rect x='%zu' y='%zu' width='%d' height='%d' fill='%s'/>"
                    "<text x='%zu' y='%zu'><![CDATA[%s %s]]><title>%s</title></text>\n",
                    x, y - SWATCH + 1, SWATCH, SWATCH, activity->colour, x + SWATCH + 4, y,
                    activity->name, share.text, figure_time(time_ns).text);
            x += SWATCH + (strlen(activity->name) + strlen(share.text) + 3) * LETTER_WIDTH;
        }
    }
}

/* The area under the activities up to this one, in intervals across and LEVELS up. */
static void write_area(const struct timeline_contents *contents, const struct timeline_row *row,
                       uint32_t top_activity, FILE *to)
{
    fprintf(to, "<path fill='%s' d='M0 0", row->activities[top_activity].colour);
    uint64_t level = 0;
    for (size_t i = 0; i < contents->intervals; i++) {
        uint64_t time_ns = 0;
        for (uint32_t activity = 0; activity <= top_activity; activity++) {
            time_ns += row->intervals.items[i].ns[activity];
        }
        uint64_t next = divide_up(time_ns * LEVELS, interval_length_ns(contents, i));
        if (next != level) {
            fprintf(to, "H%zuV%" PRIu64, i, next);
            level = next;
        }
    }
    fprintf(to, "H%.3fV0z'/>\n", (double)contents->end_ns / (double)contents->interval_ns);
}

static void write_strip(const struct timeline_contents *contents, const struct timeline_row *row,
                        size_t y, FILE *to)
{
    fprintf(to,
            "<rect x='%d' y='%zu' width='%d' height='%d' fill='#f0f1f3'/>\n"
            "<g transform='translate(%d %zu) scale(%g %g)' shape-rendering='crispEdges'>\n",
            MARGIN, y, PLOT_WIDTH, STRIP_HEIGHT, MARGIN, y + STRIP_HEIGHT,
            x_of(contents, contents->interval_ns) - MARGIN, -(double)STRIP_HEIGHT / LEVELS);
    for (uint32_t activity = row->activity_count; activity-- > 0;) {
        if (total_ns(row, activity) > 0) {
            write_area(contents, row, activity, to);
        }
    }
    fputs("</g>\n", to);
}

void write_utilisation_svg(const struct timeline_contents *contents, FILE *to)
{
    size_t bottom = HEADING_HEIGHT + contents->rows.count * ROW_HEIGHT;
    size_t height = bottom + LABEL_HEIGHT + MARGIN / 2;
    int width = PLOT_WIDTH + 2 * MARGIN;
    fprintf(to,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%zu' viewBox='0 0 %d %zu' "
            "font-family='Helvetica, Arial, sans-serif' font-size='12' fill='#1f2328'>\n"
            "<rect width='100%%' height='100%%' fill='#fff'/>\n"
            "<text x='%d' y='28' font-size='17' font-weight='bold'>%s of simulated time on %s"
            "</text>\n<text x='%d' y='47' fill='#555'>A strip's height is the share of each %s "
            "for which that part was busy.</text>\n",
            width, height, width, height, MARGIN, figure_time(contents->end_ns).text,
            contents->engine, MARGIN, round_time(contents->interval_ns).text);
    if (contents->end_ns > 0) {
        write_axis(contents, bottom, to);
    }
    for (size_t i = 0; contents->end_ns > 0 && i < contents->rows.count; i++) {
        size_t y = HEADING_HEIGHT + i * ROW_HEIGHT + LABEL_HEIGHT;
        write_labels(contents, contents->rows.items[i], y - 5, to);
        write_strip(contents, contents->rows.items[i], y, to);
    }
    fputs("</svg>\n", to);
}
