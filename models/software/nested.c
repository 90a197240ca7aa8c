/* The baseline: every pair is unified. */
#include "models/software/method.h"

static bool try_all(struct pairing *pairing, uint32_t probing)
{
    bool ok = true;
    for (uint32_t row = 0; ok && row < pairing->tables[STORED]->rows.count; row++) {
        ok = !pairing_key(pairing, STORED, row) || pairing_try(pairing, probing, row);
    }
    return ok;
}

static bool nested_join(struct pairing *pairing)
{
    uint64_t pairs =
        (uint64_t)pairing->tables[PROBING]->live_rows * pairing->tables[STORED]->live_rows;
    return index_allows_candidates(pairing->context, pairs) && pairing_probe_each(pairing, try_all);
}

const struct index_method nested_method = {.join = nested_join};
