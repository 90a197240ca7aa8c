/* Linked in with --wrap, it runs the clock for as long as the control processor has a join. */
#include "models/ue/control_processor.h"
#include "testbenches/benchmarks/clocked.h"

// NOLINTNEXTLINE(bugprone-reserved-identifier): the linker chooses these names
__typeof__(control_processor_join) __real_control_processor_join, __wrap_control_processor_join;

bool __wrap_control_processor_join(struct control_processor *processor, const struct query *query,
                                   struct answer_sink sink, struct error *error)
{
    set_clock_period(processor->context.parameters->ue.clock_ns);
    bool ok = __real_control_processor_join(processor, query, sink, error);
    set_clock_period(0);
    return ok;
}
