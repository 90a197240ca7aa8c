// The limit to the simulator's speed: the engine's RTL alone, with no host, no kernel and no check,
// replaying the stimulus on standard input. Fails unless the output is the same.
#include <cstdio>

#include "Vring.h"
#include "sim/kernel/ue_pins.hpp"
#include "testbenches/benchmarks/stimulus.h"

int main()
{
    VerilatedContext context;
    context.threads(1);
    Vring model(&context);
    uint32_t digest = 0;
    bool was_ready = false;
    for (stimulus step{}; fread_unlocked(&step, sizeof step, 1, stdin) == 1;) {
        drive_pins(model, step.pins);
        if (step.pins.reset || step.pins.register_write || !was_ready) {
            model.eval(); // as ring_engine.sv asks
        }
        was_ready = step.pins.out_ready;
        for (uint32_t i = 0; i < step.clocks; i++) {
            model.tick_i ^= 1;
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
