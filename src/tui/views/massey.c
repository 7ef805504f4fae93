/* The view of Berlekamp-Massey, a bit at a time. */
#include "gammawalk/tui/views/stepping.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/tui/pictures/algebra.h"
#include "gammawalk/tui/views/host.h"

enum { PAGE_BITS = 10, PLAY_MS = 600 };

static gw_feed feed_of(gw_view *view)
{
    gw_host *const host = view->host;
    gw_feed feed = {0};
    gw_feed_current(&feed, host->session, gw_host_state(host), &gw_host_walk_facts(host)->walk);
    return feed;
}

static void draw(gw_view *view, gw_area area)
{
    gw_feed feed = feed_of(view);
    const gw_display display = gw_host_display(view->host);
    if (gw_feed_check(&feed, &display, NULL)) {
        gw_picture_massey(gw_area_inside(area), &feed, &display);
    } else {
        gw_draw_wrapped(gw_area_inside(area), 1, GW_ROLE_PLAIN,
                        feed.length > 0
                            ? "The labels are hidden just now, but e lets you type any bits."
                            : "Berlekamp-Massey finds the shortest rule for some bits, but there "
                              "are none yet.\n\nR takes the labels of a random cycle, and e lets "
                              "you type any bits.");
    }
    gw_feed_clear(&feed);
}

static void summarise(gw_buffer *out, gw_view *view)
{
    gw_feed feed = feed_of(view);
    if (feed.length > 0) {
        gw_putf(out, "bit %zu of %zu", feed.at, gw_feed_steps(&feed));
    }
    gw_feed_clear(&feed);
}

static void hint(gw_buffer *out, gw_view *view)
{
    gw_feed feed = feed_of(view);
    if (feed.length > 0) {
        gw_put(out, feed.at < gw_feed_steps(&feed)
                        ? "] reads the next bit. Will the rule predict it?"
                        : "Home goes back to the start, and ] then reads one bit at a time.");
    }
    gw_feed_clear(&feed);
}

/* Moves by so many bits, as far as there are any. Returns whether some are still to be read. */
static bool read_on(gw_view *view, int64_t bits)
{
    gw_feed feed = feed_of(view);
    const int64_t steps = (int64_t)gw_feed_steps(&feed);
    const int64_t at = GW_MAX(GW_MIN((int64_t)feed.at + bits, steps), 0);
    const bool ok = gw_host_run(view->host, "massey --at %zu", (size_t)at);
    if (ok && at == (int64_t)feed.at) {
        gw_host_say(view->host, at == 0 ? "This is the start." : "Every bit has been read.");
    }
    gw_feed_clear(&feed);
    return ok && at < steps;
}

static void move(gw_view *view, gw_motion motion)
{
    const int64_t bits = motion.stride == GW_MOVE_ALL    ? GW_MASSEY_BITS_MAX
                         : motion.stride == GW_MOVE_PAGE ? PAGE_BITS
                                                         : 1;
    read_on(view, motion.forward ? bits : -bits);
}

static void step(gw_view *view, uint32_t code)
{
    read_on(view, code == '[' || code == GW_KEY_LEFT ? -1 : 1);
}

static bool play_step(gw_view *view)
{
    return read_on(view, 1);
}

/* After the last bit, playing begins again. */
static void play(gw_view *view)
{
    gw_feed feed = feed_of(view);
    if (read_on(view, feed.at < gw_feed_steps(&feed) ? 1 : -GW_MASSEY_BITS_MAX)) {
        gw_host_play(view, play_step, PLAY_MS);
    }
    gw_feed_clear(&feed);
}

static void type_bits(gw_view *view)
{
    gw_host_take_item(view->host, &(gw_menu_item){.command = "massey --at 0 ",
                                                  .hint = "Type any bits, such as 100111."});
}

static const gw_binding keys[] = {
    {GW_RANK_MAIN, ']', 0, "], Right", "read the next bit", "]/[ bit", .act_on = step},
    {GW_RANK_MAIN, '[', 0, "[, Left", "take one bit back", .act_on = step},
    {GW_RANK_MAIN, GW_KEY_LEFT, GW_KEY_RIGHT, .act_on = step},
    {GW_RANK_MINOR, ' ', .act_on = step},
    {GW_RANK_USUAL, 'e', 0, "e", "enter bits of your own", "e bits", .act = type_bits},
    {GW_RANK_MINOR, 'p', 0, "p", "read on by itself; any key pauses", "p play", .act = play},
    {GW_RANK_MINOR, 'c', 0, "c", "the labels of the current cycle", "c cycle",
     .command = "massey --cycle --at 0"},
    {GW_RANK_MINOR, 'f', 0, "f", "finish the walk at random", .command = "finish"},
    {GW_RANK_MINOR, 'R', 0, "R", "a random Hamiltonian cycle", .command = "random"},
    {GW_RANK_MINOR, GW_KEY_HOME, GW_KEY_END, "Home, End", "to no bit read, or to all of them",
     .act_on = gw_view_move_by_key},
    {0}};

const gw_view_kind gw_view_massey = {
    .name = "Berlekamp-Massey",
    .guide =
        "Berlekamp-Massey keeps the shortest rule for the bits that it has read, and predicts the "
        "next bit with it. While the predictions are right, the rule stays.\n\n"
        "When a prediction is wrong, it adds an earlier rule that also failed. One of the two is "
        "multiplied by a power of x, so that their errors fall on the same bit and cancel. If bit "
        "number k is wrong and the span L is less than k/2, the span must grow to k - L.\n\n"
        "The profile has a bar for the span after each bit, and dots for half the number of bits. "
        "After two periods of a cycle's labels the rule is f, which the paper finds with one gcd.",
    .keys = keys,
    .draw = draw,
    .summarise = summarise,
    .move = move,
    .hint = hint};
