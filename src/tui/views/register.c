/* The view of a running register. */
#include "gammawalk/tui/views/stepping.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/report_stepping.h"
#include "gammawalk/text/write_register.h"
#include "gammawalk/tui/pictures/register.h"
#include "gammawalk/tui/views/host.h"

enum { NAMES = 8, LEAST_HISTORY_ROWS = 5, PLAY_MS = 600 };

static gw_running running_of(gw_view *view)
{
    const gw_display display = gw_host_display(view->host);
    gw_running running = {0};
    gw_running_current(&running, view->host->session, gw_host_walk_facts(view->host),
                       gw_display_shows_taps(&display), NULL, NULL);
    return running;
}

static size_t value_width(gw_area area)
{
    return (size_t)GW_MAX(area.width - NAMES, NAMES);
}

/* Cuts a row off the top of the area for a named value, and empties the value. */
static void draw_value(gw_area *area, const char *name, gw_role role, gw_buffer *value)
{
    const gw_area row = gw_area_cut_top(area, 1);
    gw_draw_text(row, 0, 0, GW_ROLE_PLAIN, name);
    gw_draw_text(row, NAMES, 0, role, gw_buffer_text(value));
    gw_buffer_reset(value);
}

/* The latest ticks, a row each: what the cells held, and the bit that they made or put out. */
static void draw_history(gw_area area, const gw_register *r)
{
    const size_t ticks = gw_register_ticks(r);
    const size_t cells = gw_register_cells(r);
    const int32_t sums = NAMES + (int32_t)GW_MAX(GW_MIN(cells, 1000), 5) + 3;
    if (area.height < LEAST_HISTORY_ROWS || sums + 12 > area.width || ticks == 0) {
        return;
    }
    gw_draw_text(area, 0, 0, GW_ROLE_MUTED, "tick    cells");
    gw_draw_text(area, sums, 0, GW_ROLE_MUTED, r->style.galois ? "went out" : "came in");
    gw_buffer text = {0};
    gw_bits state = {0};
    int32_t y = 1;
    for (size_t tick = ticks - GW_MIN(ticks, (size_t)area.height - 1); tick < ticks; tick++, y++) {
        gw_drawf(area, 0, y, GW_ROLE_PLAIN, "%zu", tick + 1);
        gw_register_state(&state, r, tick);
        gw_write_bits(&text, &state);
        gw_draw_labels(area, NAMES, y, gw_buffer_text(&text), text.length);
        gw_buffer_reset(&text);
        const bool whole = !r->style.galois &&
                           gw_write_feedback_sum(&text, r, tick, (size_t)(area.width - sums - 4));
        gw_drawf(area, sums, y, GW_ROLE_PLAIN, "%s%s%d", whole ? text.data : "", whole ? " = " : "",
                 gw_bits_get(&r->bits, r->style.galois ? tick : tick + cells));
        gw_buffer_reset(&text);
    }
    gw_bits_clear(&state);
    gw_buffer_clear(&text);
}

/* The cells and the tape come first. Then, as rows are left, the products, the taps and air. */
static void draw_running(gw_area area, const gw_running *running, const gw_display *display)
{
    enum { TEXT_ROWS = 2, GAPS = 3 };
    const gw_register *const r = &running->reg;
    const int32_t most = area.height - TEXT_ROWS - GW_TAPE_ROWS;
    const int32_t products = r->others.count <= (size_t)GW_MAX(most - GW_REGISTER_LEAST_ROWS + 1, 0)
                                 ? (int32_t)r->others.count
                                 : 0;
    const int32_t left = most - GW_REGISTER_LEAST_ROWS - products;
    const bool has_taps =
        left > 0 && gw_register_is_linear(r) && gw_display_shows(display, GW_PART_MINPOLY);
    const int32_t spare = left - has_taps;
    gw_buffer text = {0};
    gw_phrase_register(&text, running, display);
    gw_draw_text(gw_area_cut_top(&area, 1 + (spare >= 1)), 0, 0,
                 gw_unless_marked(GW_ROLE_STRONG, display, GW_PART_SPANS), text.data);
    gw_buffer_reset(&text);
    gw_area cells = area;
    cells.height = GW_MIN(most, GW_REGISTER_LEAST_ROWS + products);
    gw_area_cut_top(&area, gw_draw_register(cells, r) + (spare >= GAPS));
    if (r->style.galois) {
        gw_phrase_galois_tick(&text, gw_bits_get(&r->bits, gw_register_ticks(r)));
    } else {
        gw_put(&text, "= ");
        gw_phrase_next_bit(&text, r, value_width(area) - 2);
    }
    draw_value(&area, r->style.galois ? "next" : "new bit", GW_ROLE_STRONG, &text);
    if (has_taps) {
        gw_put(&text, "the lower powers in ");
        gw_write_poly_within(&text, &r->taps,
                             value_width(area) - GW_MIN(value_width(area), text.length));
        draw_value(&area, "taps", gw_unless_marked(GW_ROLE_PLAIN, display, GW_PART_MINPOLY), &text);
    }
    gw_area_cut_top(&area, spare >= 2);
    const gw_role role = gw_unless_marked(GW_ROLE_PLAIN, display, GW_PART_LABELS);
    gw_area_cut_top(
        &area, gw_draw_tape(area, running, gw_running_target_name(running, display), role) + 1);
    draw_history(area, r);
    gw_buffer_clear(&text);
}

static void draw(gw_view *view, gw_area area)
{
    const gw_display display = gw_host_display(view->host);
    gw_running running = running_of(view);
    if (running.kind == GW_RUNS_NOTHING) {
        gw_draw_wrapped(
            gw_area_inside(area), 1, GW_ROLE_PLAIN,
            "A shift register can make the labels of a cycle, but this walk is not a cycle yet.\n\n"
            "f finishes it, R takes a random cycle, and e lets you type a rule or any bits.");
    } else {
        draw_running(gw_area_inside(area), &running, &display);
    }
    gw_running_clear(&running);
}

/* SIZE_MAX if there is no register. */
static size_t ticks_of(gw_view *view)
{
    gw_running running = running_of(view);
    const size_t ticks =
        running.kind != GW_RUNS_NOTHING ? gw_register_ticks(&running.reg) : SIZE_MAX;
    gw_running_clear(&running);
    return ticks;
}

static void summarise(gw_buffer *out, gw_view *view)
{
    const size_t ticks = ticks_of(view);
    if (ticks != SIZE_MAX) {
        gw_put_counted(out, ticks, "tick");
    }
}

static void hint(gw_buffer *out, gw_view *view)
{
    gw_running running = running_of(view);
    const gw_register_style style = running.reg.style;
    gw_putf(out, "At each tick the bits move %s, and %s. Bits add without a carry: 1 + 1 = 0.",
            style.output_right ? "right" : "left",
            style.galois ? "the bit that goes out is added at each tap"
                         : "the lit cells make the bit that comes in");
    gw_running_clear(&running);
}

static void move(gw_view *view, gw_motion motion)
{
    if (motion.stride == GW_MOVE_ALL) {
        gw_host_run(view->host, "tick -%zu", GW_MIN(ticks_of(view), UINT32_MAX >> 6));
    } else {
        gw_host_run(view->host, "tick %s10", motion.forward ? "" : "-");
    }
}

static bool play_step(gw_view *view)
{
    return gw_host_run(view->host, "tick");
}

static void play(gw_view *view)
{
    if (play_step(view)) {
        gw_host_play(view, play_step, PLAY_MS);
    }
}

static const gw_menu_item registers[] = {
    {"a rule of your own...", "register ",
     "Type a polynomial, such as x^4+x+1, or a feedback, such as x0 + x1 + x2 + x1*x2."},
    {"the shortest linear one that begins with some bits...", "register --prefix ",
     "Type the bits that you know, such as 01011110."},
    {"the shortest linear one that repeats some bits...", "register --repeat ",
     "Type one period, such as 00010111."},
    {"the shortest linear one for the labels", "tick 0 --cycle", NULL},
    {"the one of only n cells for the labels", "tick 0 --nonlinear", NULL}};

static const gw_menu register_menu = {
    .title = "Run another register", .items = registers, .item_count = GW_COUNT(registers)};

static const gw_binding keys[] = {
    {GW_RANK_MAIN, GW_KEY_RIGHT, 0, "Right, ]", "one tick", "Right/Left tick", .command = "tick"},
    {GW_RANK_MAIN, GW_KEY_LEFT, 0, "Left, [", "one tick back", .command = "tick -1"},
    {GW_RANK_MAIN, ']', .command = "tick"},
    {GW_RANK_MAIN, '[', .command = "tick -1"},
    {GW_RANK_MINOR, ' ', .command = "tick"},
    {GW_RANK_USUAL, 'e', 0, "e", "enter another register", "e register", .menu = &register_menu},
    {GW_RANK_USUAL, 'p', 0, "p", "let it run; any key pauses", "p play", .act = play},
    {GW_RANK_MINOR, 'f', 0, "f", "finish the walk at random", .command = "finish"},
    {GW_RANK_MINOR, 'R', 0, "R", "a random Hamiltonian cycle", .command = "random"},
    {GW_RANK_MINOR, GW_KEY_HOME, 0, "Home", "back to the start", .act_on = gw_view_move_by_key},
    {0}};

const gw_view_kind gw_view_register = {
    .name = "Register",
    .guide =
        "Each cell holds a bit. At each tick the bit of cell x0 goes out, the others move left, "
        "and a new bit comes in on the right. The lit cells make it: (+) adds, with 1 + 1 = 0, "
        "and a wire through cells marked (*) multiplies them. A register that only adds cells "
        "is linear.\n\n"
        "In Galois form the gates stand between the cells, and add the bit that goes out. The "
        "cells hold a polynomial, and a tick multiplies it by x modulo the characteristic "
        "polynomial.\n\n"
        "The output grows beneath the bits that the register is meant to make. The bits in "
        "brackets are still in the cells. Past the known bits it predicts: a linear register "
        "of L cells is fixed by any 2L of its bits in a row.\n\n"
        "While answers are hidden, a cycle shows its register of n cells, since the shortest "
        "linear one would give the minimal polynomial away.",
    .keys = keys,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .hint = hint};
