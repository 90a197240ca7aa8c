/* Puts the heap on Linux's transparent huge pages, where the system allows them.
 *
 * A short run otherwise spends more time on its page faults than on its work, above all in a
 * virtual machine. This is only advice: nothing depends on its being taken.
 */
#ifndef KBSIM_MODELS_SUPPORT_HUGE_PAGES_H
#define KBSIM_MODELS_SUPPORT_HUGE_PAGES_H

#include <stddef.h>

/* For a block from malloc(). Also covers the heap above it, which the next blocks will use. */
void huge_pages_advise(void *block, size_t bytes);

#endif
