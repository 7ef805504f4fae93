#include "gammawalk/explore/report/report_stepping.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"

#include <stdlib.h>
#include <string.h>

static uint32_t window_of(const gw_circle *circle)
{
    return gw_window_at(&circle->bits, circle->width, gw_circle_place(circle));
}

static uint32_t vertex_of(const gw_circle *circle)
{
    return circle->width >= GW_ORDER_MIN ? gw_window_vertex(window_of(circle), circle->width) : 0;
}

uint32_t gw_circle_vertex(const gw_circle *circle, const gw_display *display)
{
    return gw_display_shows(display, GW_PART_WALK) ? vertex_of(circle) : 0;
}

void gw_phrase_circle(gw_buffer *out, const gw_circle *circle, const gw_display *display)
{
    const bool labels = !circle->typed && gw_display_shows(display, GW_PART_LABELS);
    gw_put(out, labels ? "The cycle's " : "");
    gw_put_counted(out, circle->bits.length, labels ? "label" : "bit");
    gw_put(out, " on a circle");
}

/* The bits in a line, with the window in brackets. One that runs past the end opens the line too.
 */
static void put_line(gw_buffer *out, const gw_circle *circle)
{
    const size_t length = circle->bits.length;
    const size_t at = gw_circle_place(circle);
    const size_t end = at + GW_MIN(circle->width, length);
    for (size_t i = 0; i < length; i++) {
        gw_put(out, i == at || (i == 0 && end > length) ? "[" : "");
        gw_put_number(out, gw_bits_get(&circle->bits, i));
        gw_put(out, i + 1 == GW_MIN(end, length) || i + 1 + length == end ? "]" : "");
    }
}

/* Of too many bits for the entry, those on either side of the window. */
static void add_bits(gw_entries *entries, const gw_circle *circle)
{
    enum { BRACKETS = 4, SIDE_MAX = 24 };
    gw_buffer *const value = gw_entries_add(entries, "bits", GW_ENTRY_LABELS);
    gw_entries_mark(entries, GW_PART_LABELS);
    const size_t length = circle->bits.length;
    const size_t marks = circle->width + 2 * strlen(GW_GAP) + BRACKETS;
    if (length + BRACKETS <= GW_MAX(entries->width, marks)) {
        put_line(value, circle);
        return;
    }
    const size_t side = GW_MIN((entries->width - GW_MIN(entries->width, marks)) / 2, SIDE_MAX);
    const size_t first = gw_circle_place(circle) + length - side;
    gw_put(value, GW_GAP);
    for (size_t i = 0; i < 2 * side + circle->width; i++) {
        gw_put(value, i == side ? "[" : "");
        gw_put_number(value, gw_bits_get(&circle->bits, (first + i) % length));
        gw_put(value, i + 1 == side + circle->width ? "]" : "");
    }
    gw_put(value, GW_GAP);
    entries->shortened = true;
}

/* How many of `count` windows an entry has room for, beside their number. */
static size_t windows_that_fit(gw_entries *entries, size_t count, uint32_t width)
{
    const size_t room = entries->width - GW_MIN(entries->width, gw_digits(count) + 2);
    if (count <= room / (width + 1)) {
        return count;
    }
    entries->shortened = true;
    return GW_MAX((room - GW_MIN(room, sizeof GW_GAP)) / (width + 1), 1);
}

static void add_windows(gw_entries *entries, const char *name, const uint32_t *windows,
                        size_t count, uint32_t width, bool latest)
{
    gw_buffer *const value = gw_entries_add(entries, name, GW_ENTRY_PLAIN);
    const size_t shown = windows_that_fit(entries, count, width);
    gw_put(value, latest && shown < count ? GW_GAP " " : "");
    for (size_t i = 0; i < shown; i++) {
        gw_write_binary(value, windows[i + (latest ? count - shown : 0)], width);
        gw_put_char(value, ' ');
    }
    gw_put(value, !latest && shown < count ? GW_GAP " " : "");
    if (count > 1) {
        gw_putf(value, "(%zu)", count);
    }
    gw_put(value, count == 0 ? "none" : "");
}

static size_t count_missing(const gw_windows *windows)
{
    return windows->occurs.length - windows->found.count;
}

/* The first of the words that stand nowhere on the circle. */
static gw_numbers list_missing(const gw_windows *windows, size_t most)
{
    gw_numbers missing = {0};
    for (size_t word = gw_bits_find(&windows->occurs, 0, false);
         word < windows->occurs.length && missing.count < most;
         word = gw_bits_find(&windows->occurs, word + 1, false)) {
        gw_numbers_push(&missing, (uint32_t)word);
    }
    return missing;
}

void gw_entries_of_circle(gw_entries *entries, const gw_circle *circle, const gw_windows *windows,
                          const gw_display *display)
{
    add_bits(entries, circle);
    gw_write_binary(gw_entries_add(entries, "window", GW_ENTRY_RESULT), window_of(circle),
                    circle->width);
    if (gw_circle_vertex(circle, display) != 0) {
        gw_putf(gw_entries_add_part(entries, GW_PART_WALK, "vertex", GW_ENTRY_PLAIN),
                "%u, where it leads in Gamma_%u", vertex_of(circle), circle->width);
    }
    add_windows(entries, "seen", windows->found.items, windows->seen, circle->width, true);
    if (!gw_display_shows(display, GW_PART_COUNTS)) {
        return;
    }
    add_windows(entries, "left", windows->found.items + windows->seen,
                windows->found.count - windows->seen, circle->width, false);
    gw_numbers missing = list_missing(windows, GW_MAX(entries->width, 1));
    if (missing.items != NULL) {
        add_windows(entries, "missing", missing.items, count_missing(windows), circle->width,
                    false);
    }
    gw_numbers_clear(&missing);
}

static void note_window(gw_buffer *out, const gw_circle *circle, const gw_windows *windows)
{
    const size_t length = circle->bits.length;
    const size_t steps = (size_t)llabs(circle->slid);
    gw_note_add(out, "The window shows ");
    gw_write_binary(out, window_of(circle), circle->width);
    gw_put(out, steps == 0        ? "."
                : steps >= length ? ": it has gone once round already."
                : windows->is_new ? ", which is new."
                                  : ", which it has shown before.");
    if (steps + 1 == length && windows->found.count == length) {
        gw_note_add(out, "That was the last place, and no window came twice.");
    } else if (steps + 1 == length) {
        gw_note_add(out, "That was the last place: %zu places, but only ", length);
        gw_put_counted(out, windows->found.count, "different window");
        gw_put_char(out, '.');
    }
}

static void put_windows(gw_json *json, const uint32_t *windows, size_t count, uint32_t width)
{
    gw_json_open_array(json);
    for (size_t i = 0; i < count && json->out->failure == 0; i++) {
        gw_json_window(json, windows[i], width);
    }
    gw_json_close_array(json);
}

static void put_keys(gw_json *json, const gw_circle *circle, const gw_windows *windows)
{
    gw_json_put_bits(json, "bits", &circle->bits);
    gw_json_put_number(json, "width", circle->width);
    gw_json_put_number(json, "at", gw_circle_place(circle));
    if (gw_json_key(json, "window")) {
        gw_json_window(json, window_of(circle), circle->width);
    }
    if (vertex_of(circle) != 0) {
        gw_json_put_number(json, "vertex", vertex_of(circle));
    } else {
        gw_json_put_text(json, "vertex", NULL);
    }
    if (gw_json_key(json, "seen")) {
        put_windows(json, windows->found.items, windows->seen, circle->width);
    }
    if (gw_json_key(json, "left")) {
        put_windows(json, windows->found.items + windows->seen,
                    windows->found.count - windows->seen, circle->width);
    }
    gw_json_put_number(json, "seen_count", windows->seen);
    gw_json_put_number(json, "different", windows->found.count);
    if (gw_json_key(json, "missing")) {
        gw_numbers missing = list_missing(windows, SIZE_MAX);
        put_windows(json, missing.items, missing.count, circle->width);
        gw_numbers_clear(&missing);
    }
}

void gw_report_circle(gw_report *report, const gw_circle *circle)
{
    gw_windows windows = {0};
    gw_windows_find(&windows, &circle->bits, circle->width, circle->slid);
    note_window(&report->note, circle, &windows);
    if (report->json != NULL) {
        put_keys(report->json, circle, &windows);
    } else if (gw_report_wants_state(report)) {
        gw_entries entries = gw_report_new_entries(report);
        gw_phrase_circle(report->out, circle, &report->display);
        gw_put_char(report->out, '\n');
        gw_entries_of_circle(&entries, circle, &windows, &report->display);
        gw_report_entries(report, &entries);
    }
    gw_windows_clear(&windows);
}
