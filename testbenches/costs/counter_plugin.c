/* A plugin for QEMU. It prints to standard error the instructions that the guest executes between
 * each call of start_counting() and the next of stop_counting(). */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Debian has no header for QEMU's plugins. This much of it is the same from QEMU 7.2 to 10. */
struct block;
struct instruction;
void qemu_plugin_register_vcpu_tb_trans_cb(uint64_t plugin, void (*on)(uint64_t, struct block *));
void qemu_plugin_register_vcpu_tb_exec_cb(struct block *block, void (*on)(unsigned, void *),
                                          int flags, void *data);
size_t qemu_plugin_tb_n_insns(const struct block *block);
struct instruction *qemu_plugin_tb_get_insn(const struct block *block, size_t index);
const char *qemu_plugin_insn_symbol(const struct instruction *instruction);
int qemu_plugin_install(uint64_t plugin, const void *information, int argc, char **argv);

#ifndef PLUGIN_VERSION
#define PLUGIN_VERSION 1
#endif
const int qemu_plugin_version = PLUGIN_VERSION;

enum {
    MAX_BLOCK_INSTRUCTIONS = 512
};

static uint64_t count;

/* A block's size is passed as a place in this. */
static char sizes[MAX_BLOCK_INSTRUCTIONS + 1];

static void add(unsigned processor, void *size)
{
    (void)processor;
    count += (uint64_t)((char *)size - sizes);
}

static void start(unsigned processor, void *size)
{
    (void)processor, (void)size;
    count = 0;
}

static void stop(unsigned processor, void *size)
{
    (void)processor, (void)size;
    fprintf(stderr, "%" PRIu64 "\n", count);
}

static void watch_block(uint64_t plugin, struct block *block)
{
    (void)plugin;
    const char *function = qemu_plugin_insn_symbol(qemu_plugin_tb_get_insn(block, 0));
    function = function ? function : "";
    qemu_plugin_register_vcpu_tb_exec_cb(block,
                                         strcmp(function, "start_counting") == 0  ? start
                                         : strcmp(function, "stop_counting") == 0 ? stop
                                                                                  : add,
                                         0, sizes + qemu_plugin_tb_n_insns(block));
}

int qemu_plugin_install(uint64_t plugin, const void *information, int argc, char **argv)
{
    (void)information, (void)argc, (void)argv;
    qemu_plugin_register_vcpu_tb_trans_cb(plugin, watch_block);
    return EXIT_SUCCESS;
}
