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
    if (size % 2 == 0) {
        return gw_source_from_bytes(&run->source, "f", (const char *)data, size, &run->error);
    }
    gw_put_bytes(&run->plain, (const char *)data, size);
    gw_source_from_text(&run->source, gw_buffer_text(&run->plain));
    gw_buffer_reset(&run->plain);
    return true;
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
