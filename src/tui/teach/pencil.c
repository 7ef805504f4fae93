/* The pencil's sheet, with the line in hand always in sight. */
#include "pencil.h"

#include "lessons.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/tui/views/host.h"

#include <string.h>

enum { SHEET_COLUMNS_MAX = 150 };

typedef struct {
    size_t back;   /* the rows by which the user has scrolled up */
    size_t rows;   /* in sight, as last drawn */
    size_t length; /* of the sheet then; any change brings the end back into sight */
} pencil_state;

static gw_pencil *pencil_of(const gw_view *view)
{
    return gw_pencil_of(view->host->session);
}

static size_t count_divisions(gw_view *view)
{
    size_t count = 0;
    while (gw_pencil_division(NULL, pencil_of(view), count) != NULL) {
        count++;
    }
    return count;
}

static bool has_divisions(gw_view *view)
{
    return count_divisions(view) > 0;
}

static bool is_dividing(gw_view *view)
{
    return has_divisions(view) && gw_pencil_in_hand(pencil_of(view)) != NULL;
}

/* Going back to an earlier division takes the menu, so that a stray d does not do it. */
static bool can_open(gw_view *view)
{
    return gw_pencil_can_open(pencil_of(view));
}

static bool by_euclid(gw_view *view)
{
    return has_divisions(view) && !gw_pencil_plan_of(pencil_of(view))->by_factors;
}

static bool by_factors(gw_view *view)
{
    return has_divisions(view) && !by_euclid(view);
}

static gw_role role_of(char ink, char character)
{
    switch (ink) {
    case GW_INK_QUIET:
        return GW_ROLE_MUTED;
    case GW_INK_STRONG:
        return GW_ROLE_STRONG;
    case GW_INK_RIGHT:
        return GW_ROLE_CHOSEN;
    case GW_INK_WRONG:
        return GW_ROLE_ERROR;
    case GW_INK_LABEL:
        return gw_arc_role(character == '1', true);
    default:
        return GW_ROLE_PLAIN;
    }
}

static void draw_row(gw_area area, int32_t y, const gw_sheet *sheet, size_t at)
{
    const char *const text = sheet->text.data;
    const char *const inks = sheet->inks.data;
    for (int32_t x = 0; text[at] != '\n';) {
        const gw_role role = role_of(inks[at], text[at]);
        size_t end = at;
        while (text[end] != '\n' && role_of(inks[end], text[end]) == role) {
            end++;
        }
        x = gw_draw_bytes(area, x, y, role, text + at, end - at);
        at = end;
    }
}

/* Where rows are out of sight, the row at that edge says so instead. */
static void draw_sheet(pencil_state *state, gw_area area, const gw_sheet *sheet, size_t count)
{
    state->rows = (size_t)GW_MAX(area.height, 1);
    const size_t hidden = count - GW_MIN(count, state->rows);
    state->back = state->length == sheet->text.length ? GW_MIN(state->back, hidden) : 0;
    state->length = sheet->text.length;
    const size_t top = hidden - state->back;
    size_t at = 0;
    for (size_t row = 0; row < count - state->back; row++) {
        if (row == top && top > 0 && state->rows > 2) {
            gw_draw_text(area, 0, 0, GW_ROLE_MUTED, "Up shows the lines above.");
        } else if (row + 1 == count - state->back && state->back > 0) {
            gw_draw_text(area, 0, area.height - 1, GW_ROLE_MUTED,
                         "Down leads back to the line in hand.");
        } else if (row >= top) {
            draw_row(area, (int32_t)(row - top), sheet, at);
        }
        at += strcspn(sheet->text.data + at, "\n") + 1;
    }
}

/* The key bar has these keys too, so this is left out unless all of it fits. */
static void draw_advice(gw_view *view, gw_area area)
{
    gw_buffer text = {0};
    gw_putf(&text, "The key %ss %s.",
            can_open(view)              ? "d opens this long division, and "
            : count_divisions(view) > 1 ? "d goes back to a long division, and "
                                        : "",
            by_euclid(view) ? "takes the shorter way, by factors" : "goes back to Euclid");
    if (gw_rows_for(text.data, area.width) <= area.height) {
        gw_draw_wrapped(area, 0, GW_ROLE_MUTED, text.data);
    }
    gw_buffer_clear(&text);
}

static void draw(gw_view *view, gw_area area)
{
    gw_sheet sheet = {0};
    size_t count = 0;
    area = gw_area_inside(area);
    gw_pencil_sheet(&sheet, pencil_of(view),
                    (size_t)GW_MIN(GW_MAX(area.width, 0), SHEET_COLUMNS_MAX));
    for (size_t i = 0; i < sheet.text.length; i++) {
        count += sheet.text.data[i] == '\n';
    }
    gw_exercise *const cycle = gw_pencil_picture(pencil_of(view));
    gw_area above = area;
    const gw_area below = gw_area_cut_bottom(&above, (int32_t)count);
    draw_sheet(view->state, cycle != NULL && gw_draw_exercise(above, cycle) ? below : area, &sheet,
               count);
    if (is_dividing(view)) {
        draw_advice(view, (gw_area){area.x, area.y + (int32_t)count + 1, area.width,
                                    area.height - (int32_t)count - 1});
    }
    gw_sheet_clear(&sheet);
}

static void summarise(gw_buffer *out, gw_view *view)
{
    const char *const line = gw_pencil_in_hand(pencil_of(view));
    gw_putf(out, "pencil: %s", line != NULL ? line : "complete");
}

static void move(gw_view *view, gw_motion motion)
{
    pencil_state *const state = view->state;
    const size_t rows = motion.stride == GW_MOVE_LINE   ? 1
                        : motion.stride == GW_MOVE_PAGE ? state->rows
                                                        : state->length;
    state->back = motion.forward ? state->back - GW_MIN(state->back, rows) : state->back + rows;
}

static void label_division(gw_buffer *out, gw_view *view, uint32_t number)
{
    gw_putf(out, "%-6s", gw_pencil_division(NULL, pencil_of(view), number - 1));
    gw_pencil_division(out, pencil_of(view), number - 1);
}

static void open_division(gw_view *view, uint32_t number)
{
    gw_host_run(view->host, "pencil --open %s",
                gw_pencil_division(NULL, pencil_of(view), number - 1));
}

static uint32_t latest_division(gw_view *view)
{
    return (uint32_t)count_divisions(view);
}

static const gw_menu divisions = {.title = "Do a long division row by row",
                                  .first = 1,
                                  .count = count_divisions,
                                  .label = label_division,
                                  .choose = open_division,
                                  .current = latest_division};

static bool asks_f(gw_view *view)
{
    return gw_pencil_asks_for_f(pencil_of(view));
}

/* F is often the answer for f. */
static const gw_binding keys[] = {
    {GW_RANK_MAIN, 'F', .act_on = gw_lessons_open_field, .when = asks_f},
    {GW_RANK_MAIN, 'd', 0, "d", "open a long division, and do it row by row", "d divide",
     .command = "pencil --open", .when = can_open},
    {GW_RANK_MAIN, 'd', .bar = "d divide again", .menu = &divisions, .when = has_divisions},
    {GW_RANK_MAIN, 's', 0, "s", "the other way to d: by the factors of F, or by Euclid",
     "s shorter way", .command = "pencil --factors", .when = by_euclid},
    {GW_RANK_MAIN, 's', 0, NULL, NULL, "s Euclid", .command = "pencil --euclid",
     .when = by_factors},
    {GW_RANK_USUAL, 'R', 0, "R", "begin again on a fresh cycle or Psi", "R fresh",
     .command = "pencil --fresh"},
    {0}};

const gw_view_kind gw_view_pencil = {
    .name = "Pencil",
    .guide =
        "Work on paper, and type each line as you get it: a polynomial as its coefficients "
        "from the highest power, or in terms of x. A ^ points at the first wrong place. If you "
        "are further on, give a later line, or name it as in 'f = x^4+x+1'.\n\n"
        "A hint opens the long division of the line in hand. Until the last line is done, the "
        "other views hide the answers.",
    .keys = keys,
    .state_size = sizeof(pencil_state),
    .draw = draw,
    .summarise = summarise,
    .move = move};
