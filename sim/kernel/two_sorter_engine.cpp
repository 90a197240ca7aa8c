#include "Vtwo_sorters.h"
#include "sim/kernel/ue_model.hpp"

ue_rtl *two_sorter_engine_new(const ue_needs &needs)
{
    return new ue_model<Vtwo_sorters>(needs);
}
