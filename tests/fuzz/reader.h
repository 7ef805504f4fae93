/* What the fuzz targets of the readers share. Beyond surviving, a reader must give a message that
 * is safe to show, and whatever it accepts must read the same once it is written out plainly. */
#ifndef GAMMAWALK_TESTS_FUZZ_READER_H
#define GAMMAWALK_TESTS_FUZZ_READER_H

#include "gammawalk/text/escape.h"
#include "gammawalk/text/read/read.h"
#include "gammawalk/text/write.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), abort()))

typedef struct {
    gw_source source;
    gw_reading how;
    gw_buffer notes;
    gw_buffer plain; /* the result, written out again */
    gw_error error;
} trial;

static inline void require_safe(const char *text, size_t length)
{
    gw_buffer escaped = {0};
    gw_put_escaped(&escaped, text, length);
    REQUIRE(escaped.length == length);
    gw_buffer_clear(&escaped);
}

/* Short inputs cannot show quadratic time. So what stands between a pair of the bytes 0x01 is
 * repeated until the text is long. */
static inline void put_stretched(gw_buffer *out, const char *text, size_t size)
{
    enum { MARK = 1, STRETCHED = 1 << 17 };
    const char *const open = size > 0 ? memchr(text, MARK, size) : NULL;
    const char *const end = text + size;
    const char *const close =
        open != NULL ? memchr(open + 1, MARK, (size_t)(end - open) - 1) : NULL;
    if (close == NULL || close == open + 1) {
        gw_put_bytes(out, text, size);
        return;
    }
    gw_put_bytes(out, text, (size_t)(open - text));
    while (out->length < STRETCHED) {
        gw_put_bytes(out, open + 1, (size_t)(close - open) - 1);
    }
    gw_put_bytes(out, close + 1, (size_t)(end - close) - 1);
}

/* The size chooses between a file and typed text, and the options, so that any text is a seed. */
static inline bool begin_trial(trial *run, const uint8_t *data, size_t size)
{
    static const char *const columns[] = {"2", "bit", NULL, NULL, NULL};
    *run = (trial){.how = {.order = 4,
                           .direction = (gw_direction)(size % 3),
                           .column = columns[size % 5],
                           .prefix = size % 7 < 3,
                           .signs = size % 11 == 0,
                           .lsb_first = size % 13 == 0}};
    run->how.notes = &run->notes;
    put_stretched(&run->plain, (const char *)data, size);
    const char *const text = gw_buffer_text(&run->plain);
    bool opened = true;
    if (size % 2 == 0) {
        opened = gw_source_from_bytes(&run->source, "f", text, run->plain.length, &run->error);
    } else {
        gw_source_from_text(&run->source, text);
    }
    gw_buffer_reset(&run->plain);
    return opened;
}

/* Makes the plain text the source. */
static inline void read_again(trial *run)
{
    /* At a lower order a decimal 10011 would be taken for an n-string. */
    run->how = (gw_reading){.order = GW_ORDER_MAX, .notes = &run->notes};
    gw_source_from_text(&run->source, gw_buffer_text(&run->plain));
}

static inline int end_trial(trial *run, bool accepted)
{
    REQUIRE(accepted || (run->error.fault != GW_OK && run->error.text[0] != '\0'));
    require_safe(run->error.text, strlen(run->error.text));
    for (const char *note = gw_buffer_text(&run->notes); *note != '\0';) {
        const size_t length = strcspn(note, "\n");
        REQUIRE(length > 0 && note[length - 1] == '.' && note[length] == '\n');
        require_safe(note, length);
        note += length + 1;
    }
    gw_source_clear(&run->source);
    gw_buffer_clear(&run->notes);
    gw_buffer_clear(&run->plain);
    return 0;
}

static inline bool same_vertices(const gw_vertices *a, const gw_vertices *b)
{
    return a->count == b->count && memcmp(a->items, b->items, a->count * sizeof *a->items) == 0;
}

#endif
