// The Verilated models of CLARE, behind one interface.
#ifndef KBSIM_SIM_KERNEL_CLARE_MODEL_HPP
#define KBSIM_SIM_KERNEL_CLARE_MODEL_HPP

#include "sim/kernel/clare_pins.h"
#include "sim/kernel/traced_model.hpp"

struct clare_rtl {
    virtual ~clare_rtl() = default;
    virtual void clock(const clare_inputs &in, clare_outputs &out, uint64_t start_ns,
                       uint64_t period_ns) = 0;
    virtual uint64_t counter(uint32_t number) = 0;
};

clare_rtl *ticked_clare_new(uint32_t power_up_seed);

template <class Model> class clare_model final : public clare_rtl
{
  public:
    clare_model(waveform *waveform, uint32_t power_up_seed) : model(waveform, power_up_seed)
    {
    }

    void clock(const clare_inputs &in, clare_outputs &out, uint64_t start_ns,
               uint64_t period_ns) override
    {
        Model &pins = model.pins();
        pins.rst_i = in.reset;
        pins.write_i = in.write;
        pins.address_i = static_cast<SData>(in.address);
        pins.data_i = in.data;

        model.enable_assertions(!in.reset);
        model.clock(start_ns, period_ns, in.reset);

        out.data = pins.data_o;
        out.has_room = pins.has_room_o;
        out.status = pins.status_o;
        out.judged = pins.judged_o;
        out.accepted = pins.accepted_o;
        out.polling = pins.polling_o;
        out.micro_address = pins.micro_address_o;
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
