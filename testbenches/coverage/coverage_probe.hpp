// The model_probe of the coverage build. Each model leaves two new files in $COVERAGE_POINTS: the
// raw points of Verilator's line coverage, and its toggles.
#ifndef KBSIM_TESTBENCHES_COVERAGE_COVERAGE_PROBE_HPP
#define KBSIM_TESTBENCHES_COVERAGE_COVERAGE_PROBE_HPP

#include <string>
#include <unistd.h>
#include <verilated_cov.h>
#include <verilated_vcd_c.h>

#include "testbenches/coverage/toggles.h"

class model_probe : VerilatedVcdFile
{
  public:
    // From random values at power-up, bits toggle that no stimulus has moved. And a model cannot
    // be traced twice.
    template <class Model>
    model_probe(VerilatedContext &watched, Model &model, bool is_traced) : context(watched)
    {
        if constexpr (!is_ticked<Model>) {
            if (context.randReset() == 0 && !is_traced) {
                context.traceEverOn(true);
                model.trace(&vcd, all_levels);
                vcd.open("toggles");
            }
        }
    }

    ~model_probe() override
    {
        static int models;
        std::string stem = std::string(getenv("COVERAGE_POINTS")) + "/" + std::to_string(getpid()) +
                           "." + std::to_string(models++);
        vcd.close();
        FILE *file = fopen((stem + ".toggles").c_str(), "w");
        toggles_finish(seen, file);
        fclose(file);
        if (context.randReset() == 0) {
            context.coveragep()->write((stem + ".dat").c_str());
        }
    }

    void sample()
    {
        if (vcd.isOpen()) {
            vcd.dump(samples++);
        }
    }

  private:
    static constexpr int all_levels = 99;

    bool open(const std::string & /*name*/) override
    {
        return true;
    }
    void close() override
    {
    }
    ssize_t write(const char *text, ssize_t length) override
    {
        toggles_read(seen, text, static_cast<size_t>(length));
        return length;
    }

    VerilatedContext &context;
    toggles *seen = toggles_new();
    VerilatedVcdC vcd{this};
    uint64_t samples = 0;
};

#endif
