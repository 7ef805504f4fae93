/* Berlekamp-Massey: the bits above their predictions, the last step in words, and the profile. */
#include "gammawalk/tui/pictures/algebra.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/widgets/entries.h"

enum {
    NAME_COLUMNS = 10,
    LEAST_PLOT_COLUMNS = 24,
    LEAST_PLOT_ROWS = 5,
    MOST_PLOT_ROWS = 24,
    WORDS_COLUMNS = 50
};

/* The lines of the table. */
enum { BITS, PREDICTED, WRONG, SPAN, LINES };

typedef struct {
    gw_massey_move move;
    const gw_display *display;
} subject;

static void draw_step(gw_area cell, const subject *s, size_t i)
{
    const gw_massey *const run = &s->move.run;
    const int32_t x = cell.width - 1;
    const bool is_read = i < gw_massey_at(run);
    const bool is_latest = i + 1 == gw_massey_at(run);
    gw_draw_glyph(cell, x, BITS,
                  is_latest ? GW_ROLE_CURSOR
                  : is_read ? GW_ROLE_STRONG
                            : GW_ROLE_MUTED,
                  (uint32_t)'0' + gw_bits_get(&run->bits, i));
    if (!is_read) {
        return;
    }
    const bool missed = gw_massey_missed(run, i);
    const gw_role if_latest = missed ? GW_ROLE_ERROR_FILLED : GW_ROLE_CHOSEN_FILLED;
    gw_draw_glyph(cell, x, PREDICTED,
                  is_latest ? if_latest
                  : missed  ? GW_ROLE_ERROR
                            : GW_ROLE_PLAIN,
                  (uint32_t)'0' + gw_bits_get(&run->predicted, i));
    gw_draw_glyph(cell, x, WRONG, GW_ROLE_ERROR, missed ? 'x' : ' ');
    if (gw_display_shows(s->display, GW_PART_SPANS)) {
        const uint32_t span = run->profile.items[i];
        const bool grew = span > (i > 0 ? run->profile.items[i - 1] : 0);
        gw_drawf(cell, 0, SPAN, grew ? GW_ROLE_STRONG : GW_ROLE_MUTED, "%*u", cell.width, span);
    }
}

/* The table scrolls so that a few of the bits to come are in sight. */
static void draw_table(gw_area area, const subject *s)
{
    const gw_massey *const run = &s->move.run;
    const gw_area names = gw_area_cut_left(&area, NAME_COLUMNS - 1);
    const int32_t pitch = (int32_t)gw_digits(gw_massey_span(run)) + 1;
    const size_t room = (size_t)GW_MAX((area.width - 8) / pitch, 1);
    const bool fits = run->bits.length * (size_t)pitch <= (size_t)area.width;
    const size_t end = fits ? run->bits.length
                            : GW_MIN(GW_MAX(gw_massey_at(run) + room / 4, room), run->bits.length);
    const size_t first = fits ? 0 : end - GW_MIN(end, room);
    gw_draw_text(names, 0, BITS, GW_ROLE_PLAIN, "bits");
    gw_draw_text(names, 0, PREDICTED, GW_ROLE_PLAIN, "predicted");
    gw_draw_text(names, 0, WRONG, GW_ROLE_PLAIN, "wrong");
    if (gw_display_shows(s->display, GW_PART_SPANS)) {
        gw_draw_text(names, 0, SPAN, gw_unless_marked(GW_ROLE_PLAIN, s->display, GW_PART_SPANS),
                     "span");
    }
    gw_area_cut_left(&area, gw_draw_text(area, 0, BITS, GW_ROLE_MUTED, first > 0 ? " ..." : ""));
    for (size_t i = first; i < end; i++) {
        draw_step(gw_area_cut_left(&area, pitch), s, i);
    }
    gw_draw_text(area, 0, BITS, GW_ROLE_MUTED, end < run->bits.length ? " ..." : "");
}

static size_t divided_up(size_t a, size_t b)
{
    return (a + b - 1) / b;
}

/* A bar for the span after each bit read, and dots for half the number of bits. The axes are those
 * of all the bits, so that the profile grows within them. */
static void draw_profile(gw_area area, const gw_massey *run)
{
    const size_t count = run->bits.length;
    const size_t top = GW_MAX(gw_massey_span(run), divided_up(count, 2));
    const int32_t margin = (int32_t)gw_digits(top) + 1;
    const size_t levels = GW_MIN((size_t)area.height - 3, top);
    const size_t room = (size_t)(area.width - margin - 1);
    const size_t columns = count <= room ? count * GW_MIN(room / count, 3) : room;
    const int32_t axis = (int32_t)levels + 1;
    gw_draw_text(area, 0, 0, GW_ROLE_MUTED, "profile: the span so far");
    gw_drawf(area, 0, 1, GW_ROLE_MUTED, "%zu", top);
    gw_draw_down(area, margin, 1, axis, GW_ROLE_MUTED, L'│');
    gw_draw_glyph(area, margin, axis, GW_ROLE_MUTED, L'└');
    gw_draw_across(area, margin + 1, axis, (int32_t)columns, GW_ROLE_MUTED, L'─');
    gw_drawf(area, margin + 1, axis + 1, GW_ROLE_MUTED, "%*zu bits",
             GW_MAX((int32_t)columns - 5, 0), count);
    for (size_t column = 0; column < columns; column++) {
        const int32_t x = margin + 1 + (int32_t)column;
        const size_t first = column * count / columns;
        const size_t read = GW_MAX((column + 1) * count / columns, first + 1);
        gw_draw_glyph(area, x, axis - (int32_t)divided_up(read * levels, 2 * top), GW_ROLE_MUTED,
                      L'·');
        if (first < gw_massey_at(run)) {
            const size_t span = run->profile.items[GW_MIN(read, gw_massey_at(run)) - 1];
            const int32_t height = (int32_t)divided_up(span * levels, top);
            gw_draw_down(area, x, axis - height, height,
                         read >= gw_massey_at(run) ? GW_ROLE_STRONG : GW_ROLE_MUTED,
                         read >= gw_massey_at(run) ? L'█' : L'▒');
        }
    }
}

static void list_entries(gw_entries *entries, void *data)
{
    const subject *const s = data;
    entries->display = *s->display;
    gw_entries_of_massey(entries, &s->move);
}

void gw_picture_massey(gw_area area, const gw_feed *feed, const gw_display *display)
{
    const bool is_roomy = area.height > 15;
    subject s = {.display = display};
    gw_buffer text = {0};
    gw_massey_move_of(&s.move, feed);
    gw_phrase_feed(&text, feed);
    gw_draw_text(gw_area_cut_top(&area, area.height > 11 ? 1 + is_roomy : 0), 0, 0, GW_ROLE_STRONG,
                 text.data);
    draw_table(gw_area_cut_top(&area, LINES + (area.height > 9)), &s);

    if (gw_display_shows(display, GW_PART_SPANS) && area.height >= LEAST_PLOT_ROWS &&
        area.width >= WORDS_COLUMNS + LEAST_PLOT_COLUMNS) {
        gw_area plot = gw_area_cut_right(
            &area, GW_MAX((area.width - WORDS_COLUMNS) * 3 / 4, LEAST_PLOT_COLUMNS + 2));
        gw_area_cut_right(&area, 2);
        draw_profile(gw_area_cut_top(&plot, MOST_PLOT_ROWS), &s.move.run);
    }
    gw_buffer_reset(&text);
    gw_phrase_massey_step(&text, &s.move, display);
    gw_area_cut_top(&area, gw_draw_wrapped(area, 0, GW_ROLE_STRONG, text.data) + is_roomy);
    gw_draw_entries(area, list_entries, &s);
    gw_buffer_clear(&text);
    gw_massey_move_clear(&s.move);
}
