/* The view of a window on a circle of bits. */
#include "gammawalk/tui/views/stepping.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/report_stepping.h"
#include "gammawalk/tui/pictures/circle.h"
#include "gammawalk/tui/views/host.h"
#include "gammawalk/tui/widgets/entries.h"

enum { LEAST_TEXT_COLUMNS = 30, MOST_TEXT_COLUMNS = 72, PLAY_MS = 600 };

typedef struct {
    gw_circle circle;
    gw_windows windows;
    gw_display display;
} subject;

static gw_circle circle_of(gw_view *view)
{
    gw_host *const host = view->host;
    gw_circle circle = {0};
    gw_circle_current(&circle, host->session, gw_host_state(host), gw_host_walk_facts(host));
    return circle;
}

static void list_entries(gw_entries *entries, void *data)
{
    const subject *const s = data;
    entries->display = s->display;
    gw_entries_of_circle(entries, &s->circle, &s->windows, &s->display);
}

static void draw_words(gw_area area, subject *s)
{
    gw_buffer title = {0};
    gw_phrase_circle(&title, &s->circle, &s->display);
    gw_area_cut_top(&area, gw_draw_wrapped(area, 0, GW_ROLE_STRONG, gw_buffer_text(&title)) + 1);
    gw_windows_find(&s->windows, &s->circle.bits, s->circle.width, s->circle.slid);
    gw_draw_entries(area, list_entries, s);
    gw_windows_clear(&s->windows);
    gw_buffer_clear(&title);
}

static void draw(gw_view *view, gw_area area)
{
    subject s = {.circle = circle_of(view), .display = gw_host_display(view->host)};
    area = gw_area_inside(area);
    if (s.circle.bits.length == 0) {
        gw_draw_wrapped(
            area, 1, GW_ROLE_PLAIN,
            "The labels of a cycle stand on a circle, but this walk is not a cycle yet.\n\n"
            "f finishes it, R takes a random cycle, and e lets you type any bits.");
    } else {
        gw_area picture = area;
        const int32_t kept =
            GW_MAX(LEAST_TEXT_COLUMNS, area.width * 2 / 5) + (s.circle.bits.length < 32 ? 5 : 3);
        gw_area_cut_right(&picture, kept);
        gw_draw_circle(&picture, &s.circle, &s.display);
        gw_area_cut_left(&area, picture.x - area.x + 3);
        gw_area_cut_top(&area, s.circle.bits.length <= 32 ? (area.height - 14) / 2 : 0);
        draw_words(gw_area_cut_left(&area, MOST_TEXT_COLUMNS), &s);
    }
    gw_circle_clear(&s.circle);
}

static void summarise(gw_buffer *out, gw_view *view)
{
    gw_circle circle = circle_of(view);
    if (circle.bits.length > 0) {
        gw_putf(out, "window at %zu", gw_circle_place(&circle));
    }
    gw_circle_clear(&circle);
}

static void hint(gw_buffer *out, gw_view *view)
{
    (void)view;
    gw_put(out, "Slide the window round with Right. Does it ever show the same bits twice?");
}

static void move(gw_view *view, gw_motion motion)
{
    gw_circle circle = circle_of(view);
    if (motion.stride == GW_MOVE_ALL) {
        gw_host_run(view->host, "window --at %zu",
                    motion.forward ? GW_MAX(circle.bits.length, 1) - 1 : 0);
    } else {
        gw_host_run(view->host, "slide %s10", motion.forward ? "" : "-");
    }
    gw_circle_clear(&circle);
}

static void change_width(gw_view *view, uint32_t code)
{
    gw_circle circle = circle_of(view);
    gw_host_run(view->host, "window --width %u", code == '+' ? circle.width + 1 : circle.width - 1);
    gw_circle_clear(&circle);
}

/* Playing stops at the last place. */
static bool play_step(gw_view *view)
{
    const bool ok = gw_host_run(view->host, "slide");
    gw_circle circle = circle_of(view);
    const bool more = ok && gw_circle_place(&circle) + 1 < circle.bits.length;
    gw_circle_clear(&circle);
    return more;
}

static void play(gw_view *view)
{
    if (play_step(view)) {
        gw_host_play(view, play_step, PLAY_MS);
    }
}

static void type_bits(gw_view *view)
{
    gw_host_take_item(view->host, &(gw_menu_item){.command = "window ",
                                                  .hint = "Type any bits, such as 00010111."});
}

static const gw_binding keys[] = {
    {GW_RANK_MAIN, GW_KEY_RIGHT, 0, "Right, ]", "slide the window on", "Right/Left slide",
     .command = "slide"},
    {GW_RANK_MAIN, GW_KEY_LEFT, 0, "Left, [", "slide it back", .command = "slide -1"},
    {GW_RANK_MAIN, ']', .command = "slide"},
    {GW_RANK_MAIN, '[', .command = "slide -1"},
    {GW_RANK_MINOR, ' ', .command = "slide"},
    {GW_RANK_USUAL, '+', 0, "+, -", "a wider or a narrower window", "+/- width",
     .act_on = change_width},
    {GW_RANK_USUAL, '-', .act_on = change_width},
    {GW_RANK_USUAL, 'e', 0, "e", "enter bits of your own", "e bits", .act = type_bits},
    {GW_RANK_MINOR, 'p', 0, "p", "play once round; any key pauses", "p play", .act = play},
    {GW_RANK_MINOR, 'c', 0, "c", "the labels of the current cycle", "c cycle",
     .command = "window --cycle"},
    {GW_RANK_MINOR, 'f', 0, "f", "finish the walk at random", .command = "finish"},
    {GW_RANK_MINOR, 'R', 0, "R", "a random Hamiltonian cycle", .command = "random"},
    {GW_RANK_MINOR, GW_KEY_HOME, GW_KEY_END, "Home, End", "to the first or the last place",
     .act_on = gw_view_move_by_key},
    {0}};

const gw_view_kind gw_view_circle = {
    .name = "Window",
    .guide =
        "The bits stand on a circle and are read clockwise. The window, in brackets, shows a few "
        "neighbours at a time. Beside it are the different windows seen so far, those left to "
        "see, and the missing ones, which stand nowhere on this circle.\n\n"
        "In a de Bruijn sequence every window of n bits comes exactly once. A modified one "
        "lacks only the window of n zeros. Each window stands for a vertex of Gamma_n: the one "
        "that a walk reaches by arcs with those labels, wherever it began.",
    .keys = keys,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .hint = hint};
