/* The part of a generality order that holds some of its rows (TR-402, section 2). */
#ifndef KBSIM_MODELS_SOFTWARE_SUBLATTICE_H
#define KBSIM_MODELS_SOFTWARE_SUBLATTICE_H

#include "models/software/generality.h"

/* Its row i is the whole's row `rows[i]`, unless that is NO_ITEM. No terms are compared: a link's
 * substitution is composed from those on a path of the whole. The whole must outlive its use. */
struct generality *sublattice_extract(struct generality *whole, const item_vector *rows);

#endif
