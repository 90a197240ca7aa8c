/* An FST file is a row of blocks, each with a type and a length: a header, blocks of changes, the
 * signals' widths, and the hierarchy. A block of changes covers a span of time. It holds all values
 * at its start, each signal's changes deflated by themselves, an index to those, and its times.
 *
 * No Debian library writes the format, and the copy inside Verilator differs between releases. Only
 * what a two-state model needs is here: wires of 0 and 1, in modules.
 */
#include "sim/observe/fst_writer.h"

#include <errno.h>
#include <math.h>
#include <zlib.h>

#include "models/support/text.h"
#include "sim/observe/vcd_line.h"

enum block_type {
    BLOCK_HEADER = 0,
    BLOCK_WIDTHS = 3,
    BLOCK_HIERARCHY = 4,
    BLOCK_CHANGES = 8,
};

enum {
    TAG_WIRE = 16,
    TAG_SCOPE = 254,
    TAG_UPSCOPE = 255,
    NANOSECOND_EXPONENT = -9,
    HEADER_BYTES = 330,
    ZLIB_WINDOW = 15,
    GZIP_WINDOW = ZLIB_WINDOW + 16,
    DEFLATE_MEMORY_LEVEL = 8,
    BLOCK_CHANGE_BYTES = 4 << 20, /* a block ends at the next time after this many */
};

struct wire {
    uint32_t width;
    size_t first_bit;    /* in `bits` */
    text_buffer changes; /* in this block */
    size_t last_time;    /* of those, as an index among the block's times */
};

struct fst_writer {
    FILE *to;
    bool can_rewind;
    text_buffer out; /* not yet written */

    VECTOR(struct wire) wires;
    VECTOR(size_t) handles; /* by vcd_line's `signal`: the wire's index plus one, or 0 */
    text_buffer hierarchy;
    text_buffer bits; /* every wire's value now, as the digits 0 and 1 */
    uint64_t scopes, variables, blocks, first_ns, last_ns;

    /* The block that is being filled. */
    text_buffer starting_bits, time_steps;
    uint64_t block_ns;
    size_t times, change_bytes;
};

static void put_byte(text_buffer *to, uint64_t byte)
{
    VECTOR_PUSH(*to, (char)byte);
}

static void put_big_endian(text_buffer *to, uint64_t number)
{
    for (int shift = 56; shift >= 0; shift -= 8) {
        put_byte(to, number >> shift);
    }
}

/* LEB128. The signed form of a positive number keeps the last byte's top value bit clear. */
static void put_leb128(text_buffer *to, uint64_t number, bool is_signed)
{
    for (; number >= (is_signed ? 0x40U : 0x80U); number >>= 7) {
        put_byte(to, number | 0x80);
    }
    put_byte(to, number);
}

static void put_varint(text_buffer *to, uint64_t number)
{
    put_leb128(to, number, false);
}

static void put_zeros(text_buffer *to, size_t count)
{
    while (count-- > 0) {
        put_byte(to, 0);
    }
}

static void put_and_free(text_buffer *to, text_buffer *bytes)
{
    text_append(to, text_terminate(bytes), bytes->count);
    VECTOR_FREE(*bytes);
}

static text_buffer deflated(const text_buffer *plain, int window)
{
    z_stream stream = {.next_in = (Bytef *)plain->items, .avail_in = (uInt)plain->count};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, window, DEFLATE_MEMORY_LEVEL,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
        out_of_memory();
    }
    text_buffer packed = {0};
    stream.avail_out = (uInt)deflateBound(&stream, plain->count);
    VECTOR_RESERVE(packed, stream.avail_out);
    stream.next_out = (Bytef *)packed.items;
    deflate(&stream, Z_FINISH);
    packed.count = stream.total_out;
    deflateEnd(&stream);
    return packed;
}

/* A reader takes bytes that are no shorter than their plain length to be plain. */
static text_buffer deflated_if_shorter(const text_buffer *plain)
{
    text_buffer packed = deflated(plain, ZLIB_WINDOW);
    if (packed.count >= plain->count) {
        packed.count = 0;
        text_append(&packed, plain->items ? plain->items : "", plain->count);
    }
    return packed;
}

static void put_block(text_buffer *to, enum block_type type, text_buffer *body)
{
    put_byte(to, type);
    put_big_endian(to, sizeof(uint64_t) + body->count);
    put_and_free(to, body);
}

static text_buffer header(const struct fst_writer *writer)
{
    text_buffer body = {0};
    put_big_endian(&body, writer->first_ns);
    put_big_endian(&body, writer->last_ns);
    const double byte_order_mark = M_E;
    text_append(&body, (const char *)&byte_order_mark, sizeof byte_order_mark);
    put_big_endian(&body, BLOCK_CHANGE_BYTES);
    put_big_endian(&body, writer->scopes);
    put_big_endian(&body, writer->variables);
    put_big_endian(&body, writer->wires.count);
    put_big_endian(&body, writer->blocks);
    put_byte(&body, (uint8_t)NANOSECOND_EXPONENT);
    text_append_string(&body, "kbsim");
    /* No date, the language Verilog, and no offset to the times. */
    put_zeros(&body, HEADER_BYTES - 1 - sizeof(uint64_t) - body.count);
    text_buffer block = {0};
    put_block(&block, BLOCK_HEADER, &body);
    return block;
}

struct fst_writer *fst_writer_new(FILE *to, bool can_rewind)
{
    struct fst_writer *writer = allocate(1, sizeof *writer);
    *writer = (struct fst_writer){.to = to, .can_rewind = can_rewind};
    put_zeros(&writer->out, HEADER_BYTES);
    return writer;
}

void fst_writer_free(struct fst_writer *writer)
{
    for (size_t i = 0; i < writer->wires.count; i++) {
        VECTOR_FREE(writer->wires.items[i].changes);
    }
    VECTOR_FREE(writer->wires);
    VECTOR_FREE(writer->handles);
    VECTOR_FREE(writer->out);
    VECTOR_FREE(writer->hierarchy);
    VECTOR_FREE(writer->bits);
    VECTOR_FREE(writer->starting_bits);
    VECTOR_FREE(writer->time_steps);
    free(writer);
}

/* The index has a step to each wire's changes, and a count for each row of wires that have none. */
static void put_changes(struct fst_writer *writer, text_buffer *body)
{
    text_buffer index = {0};
    size_t previous = body->count;
    size_t unchanged = 0;
    put_byte(body, 'Z');
    for (size_t i = 0; i < writer->wires.count; i++) {
        struct wire *wire = &writer->wires.items[i];
        unchanged += wire->changes.count == 0;
        if (unchanged > 0 && (wire->changes.count > 0 || i + 1 == writer->wires.count)) {
            put_varint(&index, unchanged << 1);
            unchanged = 0;
        }
        if (wire->changes.count > 0) {
            put_leb128(&index, (body->count - previous) << 1 | 1, true);
            previous = body->count;
            text_buffer packed = deflated_if_shorter(&wire->changes);
            put_varint(body, packed.count < wire->changes.count ? wire->changes.count : 0);
            put_and_free(body, &packed);
            VECTOR_FREE(wire->changes);
            wire->last_time = 0;
        }
    }
    size_t index_bytes = index.count;
    put_and_free(body, &index);
    put_big_endian(body, index_bytes);
}

static void end_block(struct fst_writer *writer)
{
    text_buffer body = {0};
    put_big_endian(&body, writer->block_ns);
    put_big_endian(&body, writer->last_ns);
    put_big_endian(&body, writer->change_bytes);

    text_buffer packed = deflated_if_shorter(&writer->starting_bits);
    put_varint(&body, writer->starting_bits.count);
    put_varint(&body, packed.count);
    put_varint(&body, writer->wires.count);
    put_and_free(&body, &packed);

    put_varint(&body, writer->wires.count);
    put_changes(writer, &body);

    packed = deflated_if_shorter(&writer->time_steps);
    size_t packed_bytes = packed.count;
    put_and_free(&body, &packed);
    put_big_endian(&body, writer->time_steps.count);
    put_big_endian(&body, packed_bytes);
    put_big_endian(&body, writer->times);

    put_block(&writer->out, BLOCK_CHANGES, &body);
    writer->blocks++;
    writer->times = writer->change_bytes = writer->time_steps.count = 0;
}

static void put_name(text_buffer *to, struct vcd_line line)
{
    text_append(to, line.text, line.length);
    put_byte(to, '\0');
}

static void declare(struct fst_writer *writer, struct vcd_line line)
{
    while (writer->handles.count <= line.signal) {
        VECTOR_PUSH(writer->handles, 0);
    }
    size_t *handle = &writer->handles.items[line.signal];
    put_byte(&writer->hierarchy, TAG_WIRE);
    put_byte(&writer->hierarchy, 0); /* no direction */
    put_name(&writer->hierarchy, line);
    put_varint(&writer->hierarchy, line.number);
    put_varint(&writer->hierarchy, *handle); /* another name for that wire, unless it is 0 */
    writer->variables++;
    if (*handle == 0) {
        VECTOR_PUSH(writer->wires,
                    (struct wire){(uint32_t)line.number, .first_bit = writer->bits.count});
        *handle = writer->wires.count;
        for (uint64_t bit = 0; bit < line.number; bit++) {
            put_byte(&writer->bits, '0');
        }
    }
}

static void advance(struct fst_writer *writer, uint64_t time_ns)
{
    if (writer->change_bytes >= BLOCK_CHANGE_BYTES) {
        end_block(writer);
    }
    if (writer->times == 0) {
        writer->first_ns = writer->blocks == 0 ? time_ns : writer->first_ns;
        writer->block_ns = time_ns;
        writer->last_ns = 0; /* a block's first step is from time 0 */
        writer->starting_bits.count = 0;
        text_append(&writer->starting_bits, writer->bits.items, writer->bits.count);
    }
    put_varint(&writer->time_steps, time_ns - writer->last_ns);
    writer->last_ns = time_ns;
    writer->times++;
}

/* Verilator writes every bit, leading zeros too. */
static void change(struct fst_writer *writer, struct wire *wire, const char *bits)
{
    size_t old_bytes = wire->changes.count;
    size_t step = writer->times - 1 - wire->last_time;
    wire->last_time += step;
    memcpy(writer->bits.items + wire->first_bit, bits, wire->width);
    if (wire->width == 1) {
        put_varint(&wire->changes, step << 2 | (size_t)(*bits == '1') << 1);
    } else {
        put_varint(&wire->changes, step << 1);
        for (uint32_t first = 0; first < wire->width; first += 8) {
            uint64_t byte = 0;
            for (uint32_t bit = first; bit < first + 8; bit++) {
                byte = byte << 1 | (bit < wire->width && bits[bit] == '1');
            }
            put_byte(&wire->changes, byte);
        }
    }
    writer->change_bytes += wire->changes.count - old_bytes;
}

static int write_out(struct fst_writer *writer)
{
    size_t count = writer->out.count;
    writer->out.count = 0;
    return fwrite(writer->out.items, 1, count, writer->to) == count ? 0 : errno;
}

int fst_writer_take(struct fst_writer *writer, const char *line)
{
    struct vcd_line parsed = vcd_line_parse(line);
    switch (parsed.kind) {
    case VCD_SCOPE:
        put_byte(&writer->hierarchy, TAG_SCOPE);
        put_byte(&writer->hierarchy, 0); /* a module */
        put_name(&writer->hierarchy, parsed);
        put_byte(&writer->hierarchy, '\0'); /* the module's own name */
        writer->scopes++;
        break;
    case VCD_UPSCOPE:
        put_byte(&writer->hierarchy, TAG_UPSCOPE);
        break;
    case VCD_VARIABLE:
        declare(writer, parsed);
        break;
    case VCD_TIME:
        advance(writer, parsed.number);
        break;
    case VCD_CHANGE:
        change(writer, &writer->wires.items[writer->handles.items[parsed.signal] - 1], parsed.text);
        break;
    default:
        break;
    }
    return writer->can_rewind && writer->out.count > 0 ? write_out(writer) : 0;
}

static void put_widths(struct fst_writer *writer)
{
    text_buffer widths = {0};
    for (size_t i = 0; i < writer->wires.count; i++) {
        put_varint(&widths, writer->wires.items[i].width);
    }
    text_buffer body = {0};
    text_buffer packed = deflated_if_shorter(&widths);
    put_big_endian(&body, widths.count);
    put_big_endian(&body, writer->wires.count);
    put_and_free(&body, &packed);
    put_block(&writer->out, BLOCK_WIDTHS, &body);
    VECTOR_FREE(widths);
}

static void put_hierarchy(struct fst_writer *writer)
{
    text_buffer body = {0};
    text_buffer packed = deflated(&writer->hierarchy, GZIP_WINDOW);
    put_big_endian(&body, writer->hierarchy.count);
    put_and_free(&body, &packed);
    put_block(&writer->out, BLOCK_HIERARCHY, &body);
}

int fst_writer_finish(struct fst_writer *writer)
{
    if (writer->times == 0) {
        advance(writer, 0); /* a reader refuses a file with no block of changes */
    }
    end_block(writer);
    put_widths(writer);
    put_hierarchy(writer);
    text_buffer head = header(writer);
    int failure = 0;
    if (writer->can_rewind) {
        failure = write_out(writer);
        failure = failure || fseek(writer->to, 0, SEEK_SET) == 0 ? failure : errno;
        put_zeros(&writer->out, HEADER_BYTES);
    }
    memcpy(writer->out.items, head.items, HEADER_BYTES);
    VECTOR_FREE(head);
    return failure ? failure : write_out(writer);
}
