#include "Vring.h"
#include "sim/kernel/ue_model.hpp"

template <> inline constexpr bool is_ticked<Vring> = true;

ue_rtl *ring_engine_new(const ue_needs &needs)
{
    return new ue_model<Vring>(needs);
}
