/* A seeded knowledge base, by default of the size that Wong and Williams quote from Warren.
 * docs/clare-server.md describes its shape. */
#ifndef KBSIM_MODELS_CLARE_GENERATOR_H
#define KBSIM_MODELS_CLARE_GENERATOR_H

#include <stdio.h>

#include "models/clare/parameters.h"
#include "models/support/error.h"

/* Writes it as Prolog text. False, with errno set, as soon as a write fails. */
bool generate_knowledge_base(const struct generate_parameters *sizes, FILE *to);

#endif
