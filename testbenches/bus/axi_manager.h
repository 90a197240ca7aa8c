/* The other end of a wrapper's channels. It stalls each of them at random. */
#ifndef KBSIM_TESTBENCHES_BUS_AXI_MANAGER_H
#define KBSIM_TESTBENCHES_BUS_AXI_MANAGER_H

#include "models/support/allocate.h"
#include "testbenches/bus/axi_rtl.h"
#include "testbenches/harness/test.h"

#define AXI_LAST (UINT64_C(1) << 32)

enum axi_response {
    AXI_OKAY = 0,
    AXI_SLVERR = 2,
};

typedef VECTOR(uint64_t) beat_vector; /* the side above the data */

struct axi_manager {
    struct axi_rtl *rtl;
    struct axi_pins pins;
    struct random *random;
    uint32_t stall_percent;
    uint64_t clocks;
    beat_vector beats[AXI_CHANNELS]; /* to be sent, or received */
    size_t sent[AXI_CHANNELS];
};

/* Out of reset. */
struct axi_manager axi_manager_new(bool is_clare, struct random *random, uint32_t stall_percent);
void axi_manager_free(struct axi_manager *manager);

void axi_clock(struct axi_manager *manager);

/* Addresses are of words. */
enum axi_response axi_try_write(struct axi_manager *manager, uint32_t address, uint32_t data,
                                uint32_t strobes);
enum axi_response axi_try_read(struct axi_manager *manager, uint32_t address, uint32_t *data);

/* These must succeed. */
void axi_write(struct axi_manager *manager, uint32_t address, uint32_t data);
uint32_t axi_read(struct axi_manager *manager, uint32_t address);

#endif
