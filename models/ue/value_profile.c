#include "models/ue/value_profile.h"

enum {
    OPEN_MATCHES_ONE_IN = 16 /* an assumption, for a value with a variable */
};

void value_profile_add(struct value_profile *profile, const struct cell *value)
{
    const struct cell *cell = value;
    while (cell < term_next(value) && !cell_is_variable(cell)) {
        cell++;
    }
    profile->values++;
    profile->open += cell < term_next(value);

    /* Boyer and Moore's vote. */
    bool is_constant = value->size == 1 && !cell_is_variable(value);
    if (is_constant && (profile->surplus == 0 || profile->majority == value->symbol)) {
        profile->majority = value->symbol;
        profile->surplus++;
    } else if (profile->surplus > 0) {
        profile->surplus--;
    }
}

static double share(const struct value_profile *profile, uint64_t count)
{
    return profile->values > 0 ? (double)count / (double)profile->values : 0;
}

double value_profile_open_share(const struct value_profile *profile)
{
    return share(profile, profile->open);
}

double value_profile_pair_share(const struct value_profile *left, const struct value_profile *right)
{
    double open = (share(left, left->open) + share(right, right->open)) / OPEN_MATCHES_ONE_IN;
    return left->majority == right->majority
               ? open + share(left, left->surplus) * share(right, right->surplus)
               : open;
}
