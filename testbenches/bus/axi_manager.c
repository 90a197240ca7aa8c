#include "testbenches/bus/axi_manager.h"

enum {
    RESET_CLOCKS = 3,
    MAX_CLOCKS = 2000000,
    WHOLE_WORD = 0xF,
};

struct axi_manager axi_manager_new(bool is_clare, struct random *random, uint32_t stall_percent)
{
    struct axi_manager manager = {axi_rtl_new(is_clare, random_power_up_seed(random)),
                                  {.reset = true},
                                  random,
                                  .stall_percent = stall_percent};
    for (int i = 0; i < RESET_CLOCKS; i++) {
        axi_rtl_clock(manager.rtl, &manager.pins);
        for (int name = AXI_B; name < AXI_CHANNELS; name++) {
            assert_false(manager.pins.channels[name].valid);
        }
    }
    manager.pins.reset = false;
    return manager;
}

void axi_manager_free(struct axi_manager *manager)
{
    for (int name = 0; name < AXI_CHANNELS; name++) {
        VECTOR_FREE(manager->beats[name]);
    }
    axi_rtl_free(manager->rtl);
}

void axi_clock(struct axi_manager *manager)
{
    bool moves[AXI_CHANNELS];
    for (int name = 0; name < AXI_CHANNELS; name++) {
        struct axi_channel *channel = &manager->pins.channels[name];
        beat_vector *beats = &manager->beats[name];
        bool goes = !random_percent(manager->random, manager->stall_percent);
        if (name >= AXI_B) {
            channel->ready = goes;
        } else if (!channel->valid && goes && manager->sent[name] < beats->count) {
            uint64_t beat = beats->items[manager->sent[name]++];
            *channel =
                (struct axi_channel){true, channel->ready, (uint32_t)beat, (uint32_t)(beat >> 32)};
        } else if (!channel->valid) {
            channel->side = random_below(manager->random, 2); /* it means nothing now */
        }
        moves[name] = channel->valid && channel->ready;
        if (name >= AXI_B && moves[name]) {
            VECTOR_PUSH(*beats, (uint64_t)channel->side << 32 | channel->data);
        }
    }
    axi_rtl_clock(manager->rtl, &manager->pins);
    for (int name = 0; name < AXI_B; name++) {
        manager->pins.channels[name].valid &= !moves[name];
    }
    assert_false(manager->pins.broke_assertion);
    assert_true(++manager->clocks < MAX_CLOCKS);
}

static uint64_t await_beat(struct axi_manager *manager, enum axi_channel_name name)
{
    while (manager->beats[name].count == 0) {
        axi_clock(manager);
    }
    assert_int_equal(manager->beats[AXI_B].count + manager->beats[AXI_R].count, 1);
    return VECTOR_POP(manager->beats[name]);
}

enum axi_response axi_try_write(struct axi_manager *manager, uint32_t address, uint32_t data,
                                uint32_t strobes)
{
    VECTOR_PUSH(manager->beats[AXI_AW], (uint64_t)address * sizeof data);
    VECTOR_PUSH(manager->beats[AXI_W], (uint64_t)strobes << 32 | data);
    return (enum axi_response)(await_beat(manager, AXI_B) >> 32);
}

enum axi_response axi_try_read(struct axi_manager *manager, uint32_t address, uint32_t *data)
{
    VECTOR_PUSH(manager->beats[AXI_AR], (uint64_t)address * sizeof *data);
    uint64_t beat = await_beat(manager, AXI_R);
    *data = (uint32_t)beat;
    return (enum axi_response)(beat >> 32);
}

void axi_write(struct axi_manager *manager, uint32_t address, uint32_t data)
{
    assert_int_equal(axi_try_write(manager, address, data, WHOLE_WORD), AXI_OKAY);
}

uint32_t axi_read(struct axi_manager *manager, uint32_t address)
{
    uint32_t data;
    assert_int_equal(axi_try_read(manager, address, &data), AXI_OKAY);
    return data;
}
