/* Makes the libraries end the program as allocate() does when memory runs out: with a message and
 * STATUS_LIMIT. By themselves they abort, or leave things out. */
#ifndef KBSIM_MEMORY_EXHAUSTION_H
#define KBSIM_MEMORY_EXHAUSTION_H

void memory_exhaustion_catch(void);

#endif
