# The costs of the software engines' steps, from their own code on a 68020.

COSTS := $(BUILD)/costs
# No 128-bit product is run there. The libraries' headers are this computer's, and none is linked.
M68K_FLAGS := -m68020 -O2 $(C_LANGUAGE) -DNDEBUG -D__int128='long long' -DXXH_INLINE_ALL= \
	-I. -I$(BUILD) -idirafter /usr/include -ffunction-sections -fdata-sections
M68K_SOURCES := testbenches/costs/on_68020.c $(filter-out models/syntax/% models/reference/% \
	models/query/%,$(MODEL_SOURCES)) models/query/plan.c models/query/answer.c
M68K_OBJECTS := $(M68K_SOURCES:%.c=$(COSTS)/objects/%.o)

.PHONY: fit-costs cost-programs

fit-costs: ## Count the software engines' instructions on a 68020, and check the costs of their steps
	@scripts/packages.sh install build test fit-costs
	@$(MAKE) $(JOBS) all cost-programs
	@BUILD=$(BUILD) KBSIM=$(KBSIM) testbenches/costs/fit_costs.sh

cost-programs: $(addprefix $(COSTS)/,on_68020 counter.so write_image fit)

$(COSTS)/objects/%.o: %.c mk/targets/costs.mk | $(UE_DEFS) $(CLARE_DEFS)
	@mkdir -p $(@D)
	@m68k-linux-gnu-gcc $(M68K_FLAGS) -MMD -MP -c $< -o $@
-include $(M68K_OBJECTS:.o=.d)

$(COSTS)/on_68020: $(M68K_OBJECTS)
	@m68k-linux-gnu-gcc -static -Wl,--gc-sections,--wrap=answer_builder_take $^ -lm -o $@

$(COSTS)/write_image $(COSTS)/fit: $(COSTS)/%: $(BUILD)/objects/testbenches/costs/%.c.o $(ENGINE_ARCHIVES)
	$(call link,$(SIM_LIBRARIES))

# QEMU 9 and later refuse the first version of the plugins' interface.
$(COSTS)/counter.so: testbenches/costs/counter_plugin.c
	@mkdir -p $(@D)
	@$(CC) $(C_LANGUAGE) $(WARNINGS) -O2 -shared -fPIC $< -o $@ -DPLUGIN_VERSION=$$(qemu-m68k --version | \
		awk 'NR == 1 { print ($$3 + 0 < 9 ? 1 : 2) }')
