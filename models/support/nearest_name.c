#include "models/support/nearest_name.h"

#include <string.h>

#include "models/support/arithmetic.h"

enum {
    MAX_COMPARED_BYTES = 64, /* of a name; bounds the table of edit distances */
    MAX_EDITS = 2,
    SHORT_NAME_BYTES = 4, /* two edits turn a name this short into almost any other */
};

size_t edit_distance(const char *a, const char *b)
{
    size_t a_length = strnlen(a, MAX_COMPARED_BYTES);
    size_t b_length = strnlen(b, MAX_COMPARED_BYTES);
    uint8_t edits[MAX_COMPARED_BYTES + 1][MAX_COMPARED_BYTES + 1] = {{0}};
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0) {
                best = least_of(edits[i - 1][j], edits[i][j - 1]) + 1;
                best = least_of(best, edits[i - 1][j - 1] + (a[i - 1] != b[j - 1] ? 1U : 0U));
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                best = least_of(best, edits[i - 2][j - 2] + 1U);
            }
            edits[i][j] = (uint8_t)best;
        }
    }
    return edits[a_length][b_length];
}

size_t edits_tolerated(const char *typed)
{
    return strlen(typed) <= SHORT_NAME_BYTES ? 1 : MAX_EDITS;
}

static const char *after_dot(const char *name)
{
    const char *dot = strchr(name, '.');
    return dot ? dot + 1 : name;
}

void nearest_consider(struct nearest_name *nearest, const char *name)
{
    const char *typed = nearest->typed;
    size_t tolerance = edits_tolerated(typed);
    size_t edits =
        least_of(edit_distance(typed, name), edit_distance(after_dot(typed), after_dot(name)) + 1);
    if (strlen(typed) > 2 && strncmp(typed, name, strlen(typed)) == 0) {
        edits = least_of(edits, tolerance);
    }
    if (edits <= tolerance && (!nearest->best || edits < nearest->edits)) {
        nearest->best = name;
        nearest->edits = edits;
    }
}

bool nearest_suggest(const struct nearest_name *nearest, const char *prefix, struct error *error)
{
    if (nearest->best) {
        error_add_note(error, "Did you mean %s%s?", prefix, nearest->best);
    }
    return false;
}
