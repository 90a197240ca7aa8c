#include "Vticked_clare.h"
#include "sim/kernel/clare_model.hpp"

template <> inline constexpr bool is_ticked<Vticked_clare> = true;

clare_rtl *ticked_clare_new(uint32_t power_up_seed)
{
    return new clare_model<Vticked_clare>(nullptr, power_up_seed);
}
