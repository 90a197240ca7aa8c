#include "models/software/computer.h"

enum {
    SECTOR_WORDS = SECTOR_BYTES / sizeof(uint32_t)
};

struct computer computer_new(const struct sections *parameters, const char *engine)
{
    const struct disk_parameters *disk = &SECTION(parameters, disk);
    struct computer computer = {SECTION(parameters, cp), step_costs_of(engine),
                                .disk_count = disk->model == DISK_NONE ? 0 : disk->count};
    for (uint32_t i = 0; i < computer.disk_count; i++) {
        computer.disks[i] = disk_new(disk);
    }
    return computer;
}

void computer_free(struct computer *computer)
{
    VECTOR_FREE(computer->files);
}

void computer_run(struct computer *computer, uint64_t instructions)
{
    computer->instructions += instructions;
    computer->now_ns += cp_time_ns(&computer->cp, instructions);
}

static void await_disk(struct computer *computer, uint64_t until_ns)
{
    computer->disk_wait_ns += greatest_of(until_ns, computer->now_ns) - computer->now_ns;
    computer->now_ns = greatest_of(until_ns, computer->now_ns);
}

static uint64_t words_of(const struct predicate *predicate, size_t first, size_t end)
{
    uint64_t words = 0;
    for (size_t i = first; i < end; i++) {
        words += predicate->clauses.items[i].term->size;
    }
    return words;
}

/* NULL if the predicate is on no disk. A new file holds its first `clauses` clauses. */
static struct relation_file *file_of(struct computer *computer, const struct predicate *predicate,
                                     size_t clauses)
{
    if (!predicate || predicate->is_derived || computer->disk_count == 0) {
        return NULL;
    }
    for (size_t i = 0; i < computer->files.count; i++) {
        if (computer->files.items[i].predicate == predicate) {
            return &computer->files.items[i];
        }
    }
    uint64_t words = words_of(predicate, 0, clauses);
    uint64_t track = computer->disks[0].track_sectors;
    VECTOR_PUSH(computer->files,
                (struct relation_file){predicate, computer->next_sector, .words = words});
    computer->next_sector += divide_up(words, track * SECTOR_WORDS) * track;
    return &VECTOR_LAST(computer->files);
}

/* Starts to move the sectors that hold the file's words from `first` on, and says when it ends. */
static uint64_t start_transfer(struct computer *computer, const struct relation_file *file,
                               uint64_t first)
{
    uint64_t end = file->first_sector + divide_up(file->words, SECTOR_WORDS);
    uint64_t track = computer->disks[0].track_sectors;
    uint64_t end_ns = 0;
    computer_run(computer, computer->cp.job_instructions);
    for (uint64_t sector = file->first_sector + first / SECTOR_WORDS; sector < end; sector++) {
        struct disk *disk = &computer->disks[sector / track % computer->disk_count];
        uint64_t place = sector / track / computer->disk_count * track + sector % track;
        end_ns = greatest_of(end_ns, disk_read(disk, place % disk_sectors(disk), computer->now_ns));
    }
    return end_ns;
}

static void time_step(struct computer *computer, const struct index_counts *counts,
                      uint64_t arrival_ns)
{
    struct instructions due = instructions_for(computer->costs, counts);
    computer_run(computer, due.preparing - computer->charged.preparing);
    await_disk(computer, arrival_ns);
    computer_run(computer, due.joining - computer->charged.joining);
    computer->charged = due;
}

/* Asks for those of the step's relations that have not been, and says when all are there. */
static uint64_t read_inputs(struct computer *computer, const struct step_record *step)
{
    uint64_t arrival_ns = 0;
    for (int side = 0; side < 2; side++) {
        const struct predicate *input = step->inputs[side];
        struct relation_file *file = input ? file_of(computer, input, input->clauses.count) : NULL;
        if (file && !file->was_read) {
            file->was_read = true;
            file->arrival_ns = start_transfer(computer, file, 0);
        }
        arrival_ns = greatest_of(arrival_ns, file ? file->arrival_ns : 0);
    }
    return arrival_ns;
}

static void ask_for_inputs(struct computer *computer, const struct executor *executor)
{
    for (size_t i = 0; i < executor->steps.count; i++) {
        read_inputs(computer, &executor->steps.items[i]);
    }
}

void computer_time_query(struct computer *computer, const struct executor *executor)
{
    const struct step_record *steps = executor->steps.items;
    ask_for_inputs(computer, executor);
    for (size_t i = 0; i < executor->steps.count; i++) {
        time_step(computer, &steps[i].counts, read_inputs(computer, &steps[i]));
    }
}

void computer_time_machine_query(struct computer *computer, const struct executor *executor,
                                 size_t goals)
{
    const struct step_record *steps = executor->steps.items;
    computer_run(computer, goals * computer->cp.goal_instructions);
    ask_for_inputs(computer, executor);
    for (size_t i = 0; i < executor->steps.count; i++) {
        computer_run(computer, computer->cp.job_instructions);
        await_disk(computer, read_inputs(computer, &steps[i]));
        computer->now_ns += steps[i].counts.machine_ns - computer->machine_ns;
        computer->machine_ns = steps[i].counts.machine_ns;
    }
    computer->charged = instructions_for(computer->costs, &executor->context.counts);
}

void computer_time_update(struct computer *computer, const struct executor *executor,
                          const struct change *change)
{
    const struct predicate *predicate = change->predicate;
    size_t clauses = predicate->clauses.count;
    time_step(computer, &executor->context.counts, 0);
    computer_run(computer, (clauses - change->unchanged) * computer->cp.symbol_instructions);
    struct relation_file *file = file_of(computer, predicate, change->unchanged);
    if (!file) {
        return;
    }
    uint64_t kept =
        change->kind == CHANGE_INSERT ? file->words : words_of(predicate, 0, change->unchanged);
    if (!file->was_read && kept / SECTOR_WORDS * SECTOR_WORDS < file->words) {
        await_disk(computer, start_transfer(computer, file, kept));
    }
    file->words = kept + words_of(predicate, change->unchanged, clauses);
    computer->sectors_written += divide_up(file->words, SECTOR_WORDS) - kept / SECTOR_WORDS;
    await_disk(computer, start_transfer(computer, file, kept));
}

void computer_forget(struct computer *computer, const struct predicate *predicate)
{
    for (size_t i = computer->files.count; i-- > 0;) {
        if (!predicate || computer->files.items[i].predicate == predicate) {
            computer->files.items[i] = VECTOR_POP(computer->files);
        }
    }
}
