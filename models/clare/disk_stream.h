/* When each word of a file comes off the disk, and how many turns were lost in going back for one.
 *
 * The controller reads whole sectors, passes on the words asked for as they come under the head,
 * and holds at most a sector of them. A gap passes before each sector's words, so they come faster
 * than the track's average.
 */
#ifndef KBSIM_MODELS_CLARE_DISK_STREAM_H
#define KBSIM_MODELS_CLARE_DISK_STREAM_H

#include "models/clare/clause_file.h"
#include "models/clare/parameters.h"

struct disk_stream {
    bool is_present; /* if not, every word is there at once */
    struct disk disk;
    uint32_t gap_bytes;
    uint64_t turns_lost;

    uint64_t first_sector;             /* of the file */
    bool has_read, is_transferring;    /* this file */
    uint64_t sector, start_ns, end_ns; /* the last one read */
    uint32_t furthest_cylinder;
};

struct disk_stream disk_stream_new(const struct clare_settings *parameters);

/* Memory and a solid-state disk can wait for their reader. A platter cannot. */
static inline bool disk_stream_can_wait(const struct disk_stream *stream)
{
    return !disk_rotates(&stream->disk);
}

/* The rate of the words within a sector. There must be a disk. */
double disk_stream_burst_bytes_per_s(const struct disk_stream *stream);

void disk_stream_open(struct disk_stream *stream, uint64_t first_sector);

/* The time at which a word of the file has been read. Words are asked for in order, each when the
 * one before has been passed on, until disk_stream_stop(). */
uint64_t disk_stream_word(struct disk_stream *stream, uint64_t word, uint64_t now_ns);
void disk_stream_stop(struct disk_stream *stream);

#endif
