// The Verilated models of the engine, behind one interface.
#ifndef KBSIM_SIM_KERNEL_UE_MODEL_HPP
#define KBSIM_SIM_KERNEL_UE_MODEL_HPP

#include "sim/kernel/traced_model.hpp"
#include "sim/kernel/ue_pins.hpp"

struct ue_rtl {
    virtual ~ue_rtl() = default;
    virtual void clock(const ue_inputs &in, ue_outputs &out, uint64_t start_ns,
                       uint64_t period_ns) = 0;
    virtual uint64_t counter(uint32_t number) = 0;
};

// The other models are built from the same source, with other parameters.
ue_rtl *ring_engine_new(const ue_needs &needs);
ue_rtl *two_sorter_engine_new(const ue_needs &needs);

template <class Model> class ue_model final : public ue_rtl
{
  public:
    explicit ue_model(const ue_needs &needs) : model(needs.waveform, needs.power_up_seed)
    {
    }

    void clock(const ue_inputs &in, ue_outputs &out, uint64_t start_ns, uint64_t period_ns) override
    {
        bool may_open_gate =
            in.reset || in.register_write || (in.out_ready && model.pins().out_ready_i == 0);
        drive_pins(model.pins(), in);
        model.enable_assertions(!in.reset);
        model.clock(start_ns, period_ns, may_open_gate);
        read_pins(model.pins(), out);
        out.broke_assertion = model.broke_assertion();
    }

    uint64_t counter(uint32_t number) override
    {
        return model.counter(number);
    }

  private:
    traced_model<Model> model;
};

#endif
