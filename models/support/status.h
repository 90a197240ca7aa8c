/* The kinds of failure. The values are the exit statuses of kbsim. */
#ifndef KBSIM_MODELS_SUPPORT_STATUS_H
#define KBSIM_MODELS_SUPPORT_STATUS_H

enum status {
    STATUS_OK = 0,
    STATUS_CHECK_FAILED = 1, /* the hardware was wrong, hung or broke an assertion */
    STATUS_BAD_INPUT = 2,
    STATUS_LIMIT = 3, /* a stated limit was passed, or a file could not be written */
    STATUS_INTERRUPTED = 130,
};

#endif
