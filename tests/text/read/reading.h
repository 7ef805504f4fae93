/* What the tests of the readers share: running a reader, and tables of texts with their results. */
#ifndef GAMMAWALK_TESTS_TEXT_READING_H
#define GAMMAWALK_TESTS_TEXT_READING_H

#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/read/read.h"
#include "gammawalk/text/write.h"

#include <string.h>

/* A reader that writes its result plainly: 0101, 10011 (highest power first), 1 13 5, (1 2)(3). */
typedef bool reader(gw_buffer *out, const gw_source *source, const gw_reading *how,
                    gw_error *error);

static inline bool bits(gw_buffer *out, const gw_source *source, const gw_reading *how,
                        gw_error *error)
{
    gw_bits read = {0};
    const bool done = gw_read_bits(&read, source, how, error);
    gw_write_bit_range(out, &read, 0, done ? read.length : 0);
    gw_bits_clear(&read);
    return done;
}

static inline bool poly(gw_buffer *out, const gw_source *source, const gw_reading *how,
                        gw_error *error)
{
    gw_poly read = {0};
    const bool done = gw_read_poly(&read, source, how, error);
    if (done) {
        gw_write_poly(out, &read, GW_POLY_BITS);
    }
    gw_bits_clear(&read);
    return done;
}

static inline void put_vertices(gw_buffer *out, const uint32_t *items, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        gw_put(out, i > 0 ? " " : "");
        gw_put_number(out, items[i]);
    }
}

static inline bool walk(gw_buffer *out, const gw_source *source, const gw_reading *how,
                        gw_error *error)
{
    gw_vertices read = {0};
    const bool done = gw_read_vertices(&read, source, how, error);
    put_vertices(out, read.items, done ? read.count : 0);
    gw_numbers_clear(&read);
    return done;
}

static inline bool cycles(gw_buffer *out, const gw_source *source, const gw_reading *how,
                          gw_error *error)
{
    gw_cycle_list read = {0};
    const bool done = gw_read_cycles(&read, source, how, error);
    for (size_t i = 0, at = 0; done && i < read.lengths.count; at += read.lengths.items[i++]) {
        gw_put(out, "(");
        put_vertices(out, read.vertices.items + at, read.lengths.items[i]);
        gw_put(out, ")");
    }
    gw_cycle_list_clear(&read);
    return done;
}

/* A text with its result and a part of its notes; a NULL note asks for none at all, and "" allows
 * any. A result that begins with ! is a part of the error instead, which may come with any note. */
typedef struct {
    const char *text;
    const char *result;
    const char *note;
} example;

static inline void check_source(reader *read, const gw_source *source, gw_reading how,
                                const example *wanted)
{
    gw_buffer result = {0};
    gw_buffer notes = {0};
    gw_error error = {0};
    how.notes = &notes;
    const bool done = read(&result, source, &how, &error);
    const bool right = wanted->result[0] == '!'
                           ? !done && strstr(error.text, wanted->result + 1) != NULL
                           : done && strcmp(gw_buffer_text(&result), wanted->result) == 0;
    const bool noted = wanted->note == NULL ? notes.length == 0 || !done
                                            : strstr(gw_buffer_text(&notes), wanted->note) != NULL;
    if (!right || !noted) {
        fail_msg("%.300s\n  wanted %.300s\n  got    %.300s%s\n  notes  %s", wanted->text,
                 wanted->result, gw_buffer_text(&result), error.text, gw_buffer_text(&notes));
    }
    gw_buffer_clear(&result);
    gw_buffer_clear(&notes);
}

static inline void check_typed(reader *read, gw_reading how, const example *examples, size_t count)
{
    gw_source source = {0};
    for (size_t i = 0; i < count; i++) {
        gw_source_from_text(&source, examples[i].text);
        check_source(read, &source, how, &examples[i]);
    }
    gw_source_clear(&source);
}

static inline void check_files(reader *read, const example *examples, size_t count)
{
    gw_source source = {0};
    for (size_t i = 0; i < count; i++) {
        const char *const text = examples[i].text;
        assert_true(gw_source_from_bytes(&source, "data.txt", text, strlen(text), NULL));
        check_source(read, &source, (gw_reading){.order = 4}, &examples[i]);
    }
    gw_source_clear(&source);
}

/* Spellings of one value, which all give the same note or none. */
static inline void check_spellings(reader *read, const char *result, const char *note,
                                   const char *const *texts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        check_typed(read, (gw_reading){.order = 4}, &(example){texts[i], result, note}, 1);
    }
}

#define LISTED(type, ...) (type[]){__VA_ARGS__}, GW_COUNT(((type[]){__VA_ARGS__}))
#define TYPED(read, ...) check_typed(read, (gw_reading){.order = 4}, LISTED(example, __VA_ARGS__))
#define FILES(read, ...) check_files(read, LISTED(example, __VA_ARGS__))
#define SPELLINGS(read, result, note, ...)                                                         \
    check_spellings(read, result, note, LISTED(const char *, __VA_ARGS__))

#endif
