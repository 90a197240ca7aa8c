// A Verilated model with its own context, and a VCD stream into a waveform if there is one.
#ifndef KBSIM_SIM_KERNEL_TRACED_MODEL_HPP
#define KBSIM_SIM_KERNEL_TRACED_MODEL_HPP

#include <memory>
#include <mutex>
#include <verilated.h>
#include <verilated_vcd_c.h>

extern "C" {
#include "sim/observe/vcd_line.h"
#include "sim/observe/waveform.h"
}

// Verilator records a failed assertion in the context that the thread named last. Naming one also
// writes a variable that all threads share.
inline void enter_context(VerilatedContext &context)
{
    static std::mutex naming;
    static thread_local bool has_named = false;
    if (!has_named || Verilated::threadContextp() != &context) {
        const std::lock_guard<std::mutex> lock(naming);
        Verilated::threadContextp(&context);
        has_named = true;
    }
}

// Specialised for a model that was built for speed: it has a tick_clock, and no trace support.
template <class Model> inline constexpr bool is_ticked = false;

// The coverage build watches every model through one of these.
#ifdef MODEL_PROBE
#include "testbenches/coverage/coverage_probe.hpp"
#else
struct model_probe {
    template <class Model>
    model_probe(VerilatedContext & /*context*/, Model & /*model*/, bool /*is_traced*/)
    {
    }
    void sample()
    {
    }
};
#endif

template <class Model> class traced_model
{
  public:
    // With a seed, registers and memories start with random values, and otherwise with zeros.
    explicit traced_model(waveform *destination, uint32_t power_up_seed = 0)
        : context(destination != nullptr, power_up_seed), model(&context, MODEL_SCOPE),
          file(destination), probe(context, model, destination != nullptr)
    {
        if constexpr (is_ticked<Model>) {
            model.tick_i = 0;
        } else if (destination != nullptr) {
            open(destination);
        }
    }

    ~traced_model()
    {
        Verilated::threadContextp(&context); // the model's destructor looks there for its scopes
        model.final();
        if (vcd) {
            vcd->close();
        }
    }

    Model &pins()
    {
        return model;
    }

    bool broke_assertion() const
    {
        return context.gotError();
    }

    // They mean nothing until a reset has reached every register.
    void enable_assertions(bool enable)
    {
        if (enable != context.assertOn()) {
            context.assertOn(enable);
        }
    }

    // Settles the logic with the pins as they are at `time_ns`.
    void evaluate(uint64_t time_ns)
    {
        context.time(time_ns);
        model.eval();
        probe.sample();
        if (vcd && waveform_covers(file.destination, time_ns)) {
            sample(time_ns);
        }
    }

    // One period: the pin is low from `start_ns`, and rises half way.
    void clock_pin(CData &pin, uint64_t start_ns, uint64_t period_ns)
    {
        enter_context(context);
        pin = 0;
        evaluate(start_ns);
        pin = 1;
        evaluate(start_ns + period_ns / 2);
    }

    // One period of either kind of model. A ticked one is evaluated at the start only if its inputs
    // `must_settle` before the edge.
    void clock(uint64_t start_ns, uint64_t period_ns, bool must_settle)
    {
        if constexpr (is_ticked<Model>) {
            enter_context(context);
            if (must_settle) {
                evaluate(start_ns);
            }
            model.tick_i ^= 1;
            evaluate(start_ns + period_ns / 2);
        } else {
            clock_pin(model.clk_i, start_ns, period_ns);
        }
    }

    uint64_t counter(uint32_t number)
    {
        model.counter_select_i = static_cast<CData>(number);
        model.eval();
        return model.counter_o;
    }

  private:
    static constexpr int all_levels = 99;
    static constexpr int random_values = 2;

    void open(waveform *destination)
    {
        vcd = std::make_unique<VerilatedVcdC>(&file);
        model.trace(vcd.get(), all_levels);
        for (size_t n = 0; const char *name = waveform_needed_signal(destination, n); n++) {
            vcd->dumpvars(all_levels, std::string(MODEL_SCOPE ".") + name);
        }
        vcd->open("waveform");
        vcd->flush(); // so that the waveform can judge its scopes before the run
    }

    __attribute__((noinline)) void sample(uint64_t time_ns)
    {
        vcd->dump(time_ns);
        vcd->flush();
        waveform_end_sample(file.destination, time_ns);
    }

    struct quiet_context : VerilatedContext {
        quiet_context(bool traces, uint32_t power_up_seed)
        {
            randReset(power_up_seed != 0 ? random_values : 0);
            randSeed(static_cast<int>(power_up_seed));
            threads(1);
            fatalOnError(false);
            traceEverOn(traces);
        }
    };

    // The waveform keeps any write error to itself, because Verilator would abort on one.
    struct vcd_stream : VerilatedVcdFile {
        explicit vcd_stream(waveform *to) : destination(to)
        {
        }
        bool open(const std::string & /*name*/) override
        {
            return true;
        }
        void close() override
        {
        }
        ssize_t write(const char *text, ssize_t length) override
        {
            waveform_write(destination, text, static_cast<size_t>(length));
            return length;
        }
        waveform *destination; // NOLINT(misc-non-private-member-variables-in-classes): an adapter
    };

    quiet_context context;
    Model model;
    vcd_stream file;
    model_probe probe;
    std::unique_ptr<VerilatedVcdC> vcd;
};

#endif
