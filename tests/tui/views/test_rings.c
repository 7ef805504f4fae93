/* Follows the rings of the Join view as an eye would, arc by arc, and holds them to the cycles. */
#include "support/user.h"

#include <ctype.h>

enum { BEADS_MAX = 140, NO_BEAD = -1, MARKED = 100 /* the colour of what a lesson marks */ };

typedef enum { WEST, EAST, NORTH, SOUTH } heading; /* h ^ 1 is the opposite of h */

static const int32_t dx[] = {-1, 1, 0, 0};
static const int32_t dy[] = {0, 0, -1, 1};
static const wchar_t heads[] = L"<>^v";

/* Blue strokes and red ones, and the two sides that each shape connects. */
enum { SHAPES = 6 };
static const wchar_t strokes[] = L"─│┌┐└┘═║╔╗╚╝";
static const heading sides[SHAPES][2] = {{WEST, EAST},  {NORTH, SOUTH}, {EAST, SOUTH},
                                         {WEST, SOUTH}, {EAST, NORTH},  {WEST, NORTH}};

/* A vertex, or the count that stands for a row's middle. */
typedef struct {
    int32_t x, y, width;
    uint32_t number;
    bool is_count;
    int32_t next;
    bool red; /* the arc to the next */
    bool met;
} bead;

typedef struct {
    bead beads[BEADS_MAX];
    int32_t count;
} rings;

static wchar_t glyph(int32_t x, int32_t y)
{
    return (wchar_t)GW_MAX(terminal_cell(&tty, x, y).chars[0], ' ');
}

static int32_t row_with(const char *text, int32_t from)
{
    while (strstr(terminal_row(&tty, from), text) == NULL) {
        expect(++from < tty.rows, format("a row with \"%s\"", text));
    }
    return from;
}

static void find_beads(rings *r, int32_t y)
{
    for (int32_t x = 1; x < tty.columns; x++) {
        bead b = {.x = x - 1, .y = y, .next = NO_BEAD};
        for (; glyph(x, y) < 0x80 && isdigit(glyph(x, y)); x++) {
            b.number = 10 * b.number + (uint32_t)(glyph(x, y) - '0');
        }
        b.is_count = glyph(x + 1, y) == 'm';
        b.width = x + 1 - b.x + (b.is_count ? (int32_t)strlen("more ") : 0);
        if (b.number != 0) {
            r->beads[r->count++] = b;
        }
    }
}

static int32_t bead_at(const rings *r, int32_t x, int32_t y)
{
    for (int32_t i = 0; i < r->count; i++) {
        if (r->beads[i].y == y && x >= r->beads[i].x && x < r->beads[i].x + r->beads[i].width) {
            return i;
        }
    }
    return NO_BEAD;
}

/* The stroke in this cell, if it can be entered on this heading; otherwise -1. */
static int32_t stroke_at(int32_t x, int32_t y, heading h)
{
    const wchar_t *const found = wcschr(strokes, glyph(x, y));
    const heading *const ends = sides[found != NULL ? (found - strokes) % SHAPES : 0];
    return found != NULL && (ends[0] == (h ^ 1) || ends[1] == (h ^ 1)) ? (int32_t)(found - strokes)
                                                                       : -1;
}

/* Follows the arc that leaves a bead through this cell, if one does. */
static void follow(rings *r, bead *from, int32_t x, int32_t y, heading h)
{
    if (stroke_at(x, y, h) < 0) {
        return;
    }
    expect(from->next == NO_BEAD, format("one arc out of %u", from->number));
    from->red = stroke_at(x, y, h) >= SHAPES;
    for (; wcschr(heads, glyph(x, y)) == NULL; x += dx[h], y += dy[h]) {
        const bool labelled = glyph(x, y) == ' ' && h <= EAST;
        while (labelled && glyph(x, y) < 0x80 && x >= 0 && x < tty.columns) {
            x += dx[h];
        }
        const int32_t stroke = stroke_at(x, y, h);
        expect(stroke >= 0 && (stroke >= SHAPES) == from->red,
               format("the arc to go on at (%d, %d)", x, y));
        const colour c = colour_of(terminal_cell(&tty, x, y));
        expect((c.red > c.blue) == from->red, format("the arc's colour at (%d, %d)", x, y));
        const heading *const ends = sides[GW_MAX(stroke, 0) % SHAPES];
        h = ends[ends[0] == (h ^ 1)];
    }
    h = (heading)(wcschr(heads, glyph(x, y)) - heads);
    from->next = bead_at(r, x + dx[h], y + dy[h]);
    expect(from->next != NO_BEAD, format("the head at (%d, %d) to point at a vertex", x, y));
}

static void read_rings(rings *r)
{
    const int32_t title = row_with("Pair ", 0);
    const int32_t top = row_with("]", title + 1);
    const int32_t bottom = row_with("]", top + 1);
    r->count = 0;
    const int32_t caption = GW_MIN(row_with(" trade", bottom), row_with(" dotted", bottom));
    for (int32_t y = title + 1; y < caption; y = y == top ? bottom : y + 1) {
        find_beads(r, y);
    }
    for (bead *b = r->beads; b < r->beads + r->count; b++) {
        follow(r, b, b->x - 1, b->y, WEST);
        follow(r, b, b->x + b->width, b->y, EAST);
        for (int32_t x = b->x; x < b->x + b->width && (b->y == top || b->y == bottom); x++) {
            follow(r, b, x, b->y == top ? top + 1 : bottom - 1, b->y == top ? SOUTH : NORTH);
        }
    }
}

/* Goes once round the drawn ring through `start`, and round the true cycle beside it. Returns the
 * colour that its vertices share. */
static uint32_t check_ring(rings *r, const gw_cover *cover, uint32_t start)
{
    int32_t first = 0;
    while (r->beads[first].is_count || r->beads[first].number != start) {
        expect(++first < r->count, format("vertex %u on a ring", start));
    }
    uint32_t tint = MARKED;
    uint32_t vertex = start;
    int32_t at = first;
    do {
        bead *const b = &r->beads[at];
        const VTermScreenCell cell = terminal_cell(&tty, b->x, b->y);
        expect(b->next != NO_BEAD && (b->is_count || b->number == vertex),
               format("%u next", vertex));
        for (uint32_t i = 0; i < (b->is_count ? b->number : 1); i++) {
            vertex = gw_cover_next(cover, vertex);
        }
        const bool traded = gw_gamma_switch_before(cover->order, vertex) ==
                            gw_gamma_switch_before(cover->order, start);
        expect(b->red == vertex % 2, format("the right kind of arc into %u", vertex));
        if (!b->is_count && cell.fg.indexed.idx != MARKED) {
            expect(tint == MARKED || tint == cell.fg.indexed.idx, "one colour all round");
            tint = cell.fg.indexed.idx;
        }
        expect(!traded || cell.attrs.reverse, "the rewired vertices to stand out");
        b->met = true;
        at = b->next;
    } while (at != first && at != NO_BEAD);
    assert_int_equal(vertex, start);
    return tint;
}

static void check_rings(const gw_session *model, uint32_t vertex)
{
    static rings r;
    const gw_cover *const cover = &model->state.cover;
    const uint32_t partner = gw_gamma_size(cover->order) - vertex;
    read_rings(&r);
    const bool same_colour = check_ring(&r, cover, vertex) == check_ring(&r, cover, partner);
    for (int32_t i = 0; i < r.count; i++) {
        expect(r.beads[i].met, "nothing but the pair's cycles");
    }
    if (cover->order <= 4) { /* with more cycles the colours come round again */
        assert_int_equal(same_colour, gw_cover_together(cover, vertex, partner));
    }
}

/* It names the arcs into the pair, r first. */
static void see_caption(gw_session *model, uint32_t vertex)
{
    gw_psi_facts *const facts = &model->psi_facts;
    gw_psi_facts_update(facts, &model->state);
    const gw_pair pair = gw_facts_pair(facts, gw_pairs_find(gw_facts_pairs(facts), vertex));
    const uint32_t into_r = gw_cover_previous(&facts->cover, pair.r);
    const uint32_t into_s = gw_cover_previous(&facts->cover, pair.s);
    see_at_rest(pair.flipped
                    ? format("traded for %u -> %u and %u -> %u.", into_s, pair.s, into_r, pair.r)
                    : format("Enter trades %u -> %u and %u -> %u", into_r, pair.r, into_s, pair.s));
}

/* Flips pairs at random and takes each back, leaving every other one flipped for the next. */
static void check_flips(uint32_t order, int32_t columns, int32_t rows, gw_rng *rng, size_t *joins)
{
    enum { FLIPS = 6 };
    gw_session model;
    gw_session_init(&model, 1);
    const uint32_t seed = (uint32_t)gw_rng_below(rng, 1000);
    run(&model, format("psi -n %u --random --seed %u --only order", order, seed));
    explore_sized("gammawalk", columns, rows);
    command(format("psi -n %u --random --seed %u", order, seed));
    for (size_t i = 0; i < FLIPS; i++) {
        const uint32_t vertex = 1 + (uint32_t)gw_rng_below(rng, gw_gamma_size(order) - 1);
        *joins += !gw_cover_together(&model.state.cover, vertex, gw_gamma_size(order) - vertex);
        for (size_t flips = 0; flips < 2 + i % 2; flips++) {
            run(&model, format("flip %u --only order", vertex));
            press(flips == 0 ? format(":flip %u" ENTER, vertex) : ENTER);
            see_caption(&model, vertex);
            check_rings(&model, vertex);
        }
    }
    quit();
    gw_session_clear(&model);
}

TEST(the_rings_are_the_cycles_before_and_after_a_join_or_a_split)
{
    static const int32_t cases[][3] = {{3, 80, 24},  {4, 80, 24},  {4, 56, 15},  {4, 132, 43},
                                       {5, 80, 24},  {6, 100, 30}, {7, 200, 60}, {9, 56, 15},
                                       {12, 80, 24}, {16, 56, 15}, {5, 132, 43}, {6, 160, 50}};
    gw_rng rng = gw_rng_seeded(11);
    size_t joins = 0;
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        check_flips((uint32_t)cases[i][0], cases[i][1], cases[i][2], &rng, &joins);
    }
    assert_true(joins >= 10 && joins <= 60);
}

TEST(a_large_window_folds_a_long_ring_and_shows_it_whole)
{
    static const char start[] = "order 5; greedy complement 1; split 3";
    gw_session model;
    gw_session_init(&model, 1);
    run(&model, start);
    explore_sized("gammawalk", 120, 43);
    command(start);
    for (uint32_t vertex = 1; vertex < 16; vertex++) {
        run(&model, format("flip %u --only order", vertex));
        command(format("flip %u", vertex));
        see_caption(&model, vertex);
        check_rings(&model, vertex);
        see_gone(" more ");
    }
    quit();
    gw_session_clear(&model);
}

TEST(a_loop_is_a_ring_of_one_vertex)
{
    gw_session model;
    gw_session_init(&model, 1);
    run(&model, "psi --starts 6 4 14");
    explore("gammawalk");
    press("2g");
    see_at_rest("Enter trades 13 -> 5 and 5 -> 10 for the dotted 13 -> 10 and 5 -> 5.");
    check_rings(&model, 5);
    press(ENTER);
    run(&model, "split g");
    see_at_rest("a cycle of 1 vertex");
    check_rings(&model, 5);
    quit();
    gw_session_clear(&model);
}

TEST(the_screen_says_which_arcs_are_traded_and_why)
{
    explore("gammawalk --ascii");
    press("2b");
    see_at_rest("Enter trades 10 -> 11 and 2 -> 4 for the dotted 10 -> 4 and 2 -> 11.");
    see("[11]--->(6)===>(3)");
    see("b (11,4) joins (C1) {C2}");
    see("M counts edges");
    press(ENTER);
    see_at_rest("The dotted 10 -> 11 and 2 -> 4 were traded for 10 -> 4 and 2 -> 11.");
    see("runs on into the other");
    see("a (13,2) splits (C1+C2)");
    see("c (7,8) joins (C2) /C3/ 4");
    press("H");
    see_gone("spanning trees");
    see_gone("/C3/ 4");
    quit();
}

TEST(what_the_least_window_leaves_out_is_a_key_away)
{
    explore_sized("gammawalk", 56, 15);
    press("2");
    see_at_rest("p: more");
    press("p");
    see_at_rest("M =");
    press("p");
    see_at_rest("14 12 8 15");
    press("p");
    see_at_rest("Ways to finish");
    press("p");
    see_at_rest("Enter trades");
    quit();
}

TEST(a_lesson_holds_the_rings_whole_on_its_own_pair)
{
    gw_session model;
    gw_session_init(&model, 1);
    run(&model, "psi --starts 6 4 14");
    explore("gammawalk");
    home_file("own.lesson", "# One.\npsi --starts 6 4 14\nhide trees\nmark d\n\n"
                            "# Two.\nreveal trees\nmark matrix\n\n"
                            "# Three.\nhide all\n");
    command("lesson own.lesson");
    see_at_rest("Pair d (1,14)");
    check_rings(&model, 1);
    see_gone("spanning tree");
    press(" ");
    see_at_rest("cofactor counts trees");
    press(" ");
    see_at_rest("/14/──>/12/");
    see_gone("Pair");
    quit();
    gw_session_clear(&model);
}

TEST(k_leads_from_a_stuck_walk_to_example_5)
{
    explore("gammawalk");
    press("s6" ENTER "g" ENTER);
    see_at_rest("short cycle");
    press("2");
    see_at_rest("11 -> 6 closes a short cycle");
    press("1k4" ENTER "2");
    see_at_rest("Still free: 8, 12, 14 and 15.");
    press("k14" ENTER "1k");
    see_at_rest("Pair a (13,2)");
    see("e (3,12) joins (C1) /C3/");
    press("u");
    see_at_rest("2 cycles kept");
    quit();
    launch("gammawalk --resume");
    see_at_rest("n=4");
    press("k");
    see_at_rest("8 spanning trees");
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_rings_are_the_cycles_before_and_after_a_join_or_a_split),
        cmocka_unit_test(a_large_window_folds_a_long_ring_and_shows_it_whole),
        cmocka_unit_test(a_loop_is_a_ring_of_one_vertex),
        cmocka_unit_test(the_screen_says_which_arcs_are_traded_and_why),
        cmocka_unit_test(what_the_least_window_leaves_out_is_a_key_away),
        cmocka_unit_test(a_lesson_holds_the_rings_whole_on_its_own_pair),
        cmocka_unit_test(k_leads_from_a_stuck_walk_to_example_5),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
