// The limit to the simulator's speed: the engine's RTL alone, with no host, no kernel, no check and
// no trace support, replaying the stimulus on standard input. Fails unless the output is the same.
#include <cstdio>

#include "Vue.h"
#include "sim/kernel/ue_rtl.hpp"
#include "testbenches/benchmarks/stimulus.h"

int main()
{
    VerilatedContext context;
    context.threads(1);
    Vue model(&context);
    uint32_t digest = 0;
    for (stimulus step{}; fread_unlocked(&step, sizeof step, 1, stdin) == 1;) {
        drive_pins(model, step.pins);
        for (uint32_t i = 0; i < step.clocks; i++) {
            model.clk_i = 0;
            model.eval();
            model.clk_i = 1;
            model.eval();
            digest = digest_output(digest, model.out_valid_o, model.out_o);
        }
        if (digest != step.digest) {
            fputs("bare_loop: the output is not that of the recorded run\n", stderr);
            return EXIT_FAILURE;
        }
    }
    return digest == 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
