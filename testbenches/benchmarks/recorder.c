/* Linked into kbsim with --wrap, it writes one engine's stimulus to the file named by $STIMULUS. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "testbenches/benchmarks/stimulus.h"

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names
__typeof__(ue_rtl_clock) __real_ue_rtl_clock, __wrap_ue_rtl_clock;
// NOLINTEND(bugprone-reserved-identifier)

static FILE *file;
static struct stimulus latest;

__attribute__((constructor)) static void open_file(void)
{
    const char *path = getenv("STIMULUS");
    file = path ? fopen(path, "wb") : NULL;
    if (!file) {
        errx(EXIT_FAILURE, "STIMULUS must name a file that can be written");
    }
}

__attribute__((destructor)) static void write_latest(void)
{
    if (file && fwrite(&latest, sizeof latest, 1, file) != 1) {
        err(EXIT_FAILURE, "cannot write the stimulus");
    }
}

void __wrap_ue_rtl_clock(struct ue_rtl *rtl, const struct ue_inputs *in, struct ue_outputs *out,
                         uint64_t start_ns, uint64_t period_ns)
{
    // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): padding can only split a stimulus
    if (memcmp(in, &latest.pins, sizeof *in) != 0) {
        write_latest();
        memcpy(&latest.pins, in, sizeof *in);
        latest.clocks = 0;
    }
    __real_ue_rtl_clock(rtl, in, out, start_ns, period_ns);
    latest.clocks++;
    latest.digest = digest_output(latest.digest, out->out_valid, out->out);
}
