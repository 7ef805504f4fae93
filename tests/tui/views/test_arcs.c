/* Reads Gamma_n off the screen as an eye would, from the glyphs alone, and then checks the colour
 * of each cell against the arc that it turned out to belong to. */
#include "support/user.h"

enum { COLUMNS_MAX = 200, ROWS_MAX = 60, VERTEX_WIDTH = 4, VERTICES_MAX = 32 };

typedef enum { WEST, EAST, NORTH, SOUTH } heading; /* h ^ 1 is the opposite of h */

static const int32_t dx[] = {-1, 1, 0, 0};
static const int32_t dy[] = {0, 0, -1, 1};
static const wchar_t heads[] = L"<>^v";

/* Single strokes, double ones and heavy ones; and the two sides that each shape connects. */
enum { HEAVY = 2 };
static const wchar_t strokes[3][7] = {L"─│┌┐└┘", L"═║╔╗╚╝", L"━┃┏┓┗┛"};
static const heading sides[][2] = {{WEST, EAST},  {NORTH, SOUTH}, {EAST, SOUTH},
                                   {WEST, SOUTH}, {EAST, NORTH},  {WEST, NORTH}};

typedef struct {
    int32_t top, left, width, height; /* of the picture's pane; it is below the row `top` */
    uint32_t vertex[ROWS_MAX][COLUMNS_MAX];
    bool explained[ROWS_MAX][COLUMNS_MAX];
    wchar_t bracket[VERTICES_MAX];
    uint32_t target[VERTICES_MAX][2]; /* by single and by double stroke */
    bool bright[VERTICES_MAX][2];
    bool heavy[VERTICES_MAX][2];
    bool filled[VERTICES_MAX][2];
    uint32_t tags; /* the labels met on heavy arcs */
} picture;

static wchar_t glyph(int32_t x, int32_t y)
{
    return (wchar_t)GW_MAX(terminal_cell(&tty, x, y).chars[0], ' ');
}

static void find_pane(picture *p)
{
    for (int32_t y = tty.rows - 1; y >= 0; y--) {
        for (int32_t x = 0; x < tty.columns; x++) {
            if (glyph(x, y) == L'┴') {
                p->width = x;
                p->height = y;
            }
        }
    }
    expect(p->width > 0, "the lines around the picture");
}

static void find_vertex(picture *p, int32_t x, int32_t y)
{
    const wchar_t text[] = {glyph(x, y), glyph(x + 1, y), glyph(x + 2, y), 0};
    const wchar_t closing = text[0] == '('   ? ')'
                            : text[0] == '[' ? ']'
                            : text[0] == '<' ? '>'
                            : text[0] == '{' ? '}'
                            : text[0] == '/' ? '/'
                                             : 0;
    const uint32_t number = (uint32_t)wcstoul(text + 1, NULL, 10);
    if (closing != glyph(x + 3, y) || number == 0) {
        return;
    }
    expect(number < VERTICES_MAX && p->bracket[number] == 0, "each vertex once");
    p->bracket[number] = text[0];
    for (int32_t i = 0; i < VERTEX_WIDTH; i++) {
        p->vertex[y][x + i] = number;
        p->explained[y][x + i] = true;
    }
}

static void claim(picture *p, int32_t x, int32_t y, bool twofold, bool bright)
{
    const VTermScreenCell cell = terminal_cell(&tty, x, y);
    const colour c = colour_of(cell);
    expect(!p->explained[y][x], format("one arc only at (%d, %d)", x, y));
    expect(twofold ? c.red > c.green && c.red > c.blue : c.blue > c.red && c.blue > c.green,
           format("%s at (%d, %d)", twofold ? "red" : "blue", x, y));
    expect(cell.attrs.bold == bright && (abs(c.red - c.blue) > 128) == bright,
           format("a %s colour at (%d, %d)", bright ? "bright" : "muted", x, y));
    p->explained[y][x] = true;
}

/* From an arc's first cell to the vertex at its head. */
static uint32_t follow(picture *p, int32_t x, int32_t y, heading h, bool twofold, bool bright,
                       bool heavy)
{
    const wchar_t *const own = strokes[heavy ? HEAVY : twofold];
    for (;; x += dx[h], y += dy[h]) {
        expect(x >= 0 && x < p->width && y > 0 && y < p->height, "an arc within the picture");
        const wchar_t here = glyph(x, y);
        const size_t crosswise = h <= EAST;
        if (here == strokes[0][crosswise] || here == strokes[1][crosswise] ||
            here == strokes[HEAVY][crosswise]) {
            continue; /* under another arc */
        }
        claim(p, x, y, twofold, bright);
        if (heavy && here == L"01"[twofold]) {
            p->tags++;
            continue;
        }
        if (here == heads[h]) {
            expect(x + dx[h] >= 0 && p->vertex[y + dy[h]][x + dx[h]] != 0, "a head at a vertex");
            return p->vertex[y + dy[h]][x + dx[h]];
        }
        const wchar_t *const shape = wcschr(own, here);
        const heading *const ends = sides[shape != NULL ? shape - own : 0];
        expect(shape != NULL && (ends[0] == (h ^ 1) || ends[1] == (h ^ 1)),
               format("the arc to go on at (%d, %d)", x, y));
        h = ends[ends[0] == (h ^ 1)];
    }
}

/* Follows the arc whose first cell this is, if there is one. A heavy arc may begin with its label.
 */
static void follow_arc(picture *p, uint32_t from, int32_t x, int32_t y, heading h)
{
    const VTermScreenCell cell = terminal_cell(&tty, x, y);
    const wchar_t first = glyph(x, y);
    const bool heavy = first == strokes[HEAVY][h > EAST] ||
                       ((first == '0' || first == '1') && p->vertex[y][x] == 0);
    if (!heavy && first != strokes[0][h > EAST] && first != strokes[1][h > EAST]) {
        return;
    }
    const bool twofold =
        heavy ? colour_of(cell).red > colour_of(cell).blue : first == strokes[1][h > EAST];
    expect(p->target[from][twofold] == 0, "one arc of each kind from a vertex");
    p->bright[from][twofold] = cell.attrs.bold;
    p->heavy[from][twofold] = heavy;
    p->filled[from][twofold] = cell.attrs.reverse;
    p->target[from][twofold] = follow(p, x, y, h, twofold, cell.attrs.bold, heavy);
}

static void follow_arcs_from(picture *p, int32_t x, int32_t y)
{
    for (heading h = WEST; p->vertex[y][x] != 0 && h <= SOUTH; h++) {
        if (x + dx[h] < p->width && y + dy[h] < p->height && y + dy[h] > p->top) {
            follow_arc(p, p->vertex[y][x], x + dx[h], y + dy[h], h);
        }
    }
}

static void expect_nothing_else(picture *p, int32_t x, int32_t y)
{
    expect(p->explained[y][x] || glyph(x, y) == ' ', format("no stray glyph at (%d, %d)", x, y));
}

static void for_each_cell(picture *p, void (*visit)(picture *, int32_t, int32_t))
{
    for (int32_t y = p->top + 1; y < p->height; y++) {
        for (int32_t x = p->left; x < p->width; x++) {
            visit(p, x, y);
        }
    }
}

static uint32_t next_vertex(uint32_t last, uint32_t from, bool red)
{
    return red ? last - (2 * from & last) : 2 * from & last;
}

/* `keys` are the arcs that have been taken from the last vertex. */
static void check_picture(uint32_t order, const char *keys)
{
    static picture p;
    const uint32_t last = (1U << order) - 1;
    see_at_rest(format(" %zu of %u", strlen(keys) + 1, last));
    p = (picture){.top = tty.rows > 24 ? 2 : 1}; /* the row that says what has just happened */
    find_pane(&p);
    for_each_cell(&p, find_vertex);
    for_each_cell(&p, follow_arcs_from);
    for_each_cell(&p, expect_nothing_else);

    char taken[VERTICES_MAX] = {0};
    uint32_t here = last;
    for (const char *key = keys; *key != '\0'; key++) {
        taken[here] = *key;
        here = next_vertex(last, here, *key == 'r');
    }
    assert_int_equal(p.tags, strlen(keys));
    for (uint32_t v = 1; v < VERTICES_MAX; v++) {
        assert_int_equal(p.bracket[v], v > last ? 0 : v == here ? '<' : taken[v] ? '[' : '(');
        for (size_t red = 0; v <= last && red < 2; red++) {
            const uint32_t to = next_vertex(last, v, red);
            const bool on_offer = v == here && to != 0 && to != here && !taken[to];
            assert_int_equal(p.target[v][red], to);
            assert_int_equal(p.bright[v][red], on_offer || taken[v] == "br"[red]);
            assert_int_equal(p.heavy[v][red], taken[v] == "br"[red]);
            assert_int_equal(p.filled[v][red], taken[v] == "br"[red] && to == here);
        }
    }
}

/* At each of a few steps, since which arc is on top at a crossing depends on the walk. */
static void check_order(uint32_t order, int32_t columns, int32_t rows)
{
    const char *const labels = value(NULL, format("order %u; random", order), "labels");
    char keys[VERTICES_MAX] = {0};
    explore_sized(format("gammawalk -n %u", order), columns, rows);
    check_picture(order, keys);
    for (size_t i = 0; i + 3 < strlen(labels); i++) {
        keys[i] = labels[i] == '1' ? 'r' : 'b';
        press(keys + i);
        if (order < 5 || i % 4 == 3) {
            check_picture(order, keys);
        }
    }
    quit();
}

TEST(gamma_3_and_gamma_4_are_whole_at_80x24)
{
    check_order(3, 80, 24);
    check_order(4, 80, 24);
}

TEST(gamma_5_is_whole_at_120x40)
{
    check_order(5, 120, 40);
}

TEST(each_is_whole_when_stretched)
{
    for (uint32_t order = 3; order <= 5; order++) {
        check_order(order, 132, 43);
        check_order(order, COLUMNS_MAX, ROWS_MAX);
    }
}

/* `cycles` lists the vertices of each cycle, its first again, and a 0. Each has its opening
 * bracket. */
static void check_cover(const char *title, const uint32_t *cycles, size_t count,
                        const char *brackets)
{
    static picture p;
    see_at_rest(title);
    p = (picture){0};
    while (strstr(terminal_row(&tty, p.top), "The cycles in") == NULL) {
        p.top++;
    }
    while (glyph(p.width + 1, p.top) != L'│' || glyph(p.width - 1, p.top) != L'─') {
        p.width++;
    }
    while (glyph(p.left + 2, p.top) != 'T') {
        p.left++;
    }
    p.height = p.top + 1;
    while (glyph(0, p.height) != L'─' && strstr(terminal_row(&tty, p.height), "Ways") == NULL) {
        p.height++;
    }
    for_each_cell(&p, find_vertex);
    for_each_cell(&p, follow_arcs_from);
    for (size_t i = 0, cycle = 0; i + 1 < count; i++) {
        const uint32_t from = cycles[i];
        cycle += from == 0;
        const uint32_t to = cycles[i + 1];
        if (from != 0 && to != 0) {
            const bool red = to % 2;
            assert_int_equal(p.bracket[from], brackets[cycle]);
            assert_int_equal(p.target[from][red], to);
            assert_true(p.bright[from][red]);
            assert_int_equal(p.target[from][!red], 0);
        }
    }
}

TEST(a_large_join_view_draws_the_cycles_within_the_graph)
{
    static const uint32_t example_5[] = {6, 3, 9, 13, 5, 10, 11, 6, 0,  4,
                                         7, 1, 2, 4,  0, 14, 12, 8, 15, 14};
    static const uint32_t with_b[] = {6, 3, 9, 13, 5, 10, 4, 7, 1, 2, 11, 6, 0, 14, 12, 8, 15, 14};
    explore_sized("gammawalk", 132, 43);
    press("2");
    check_cover("Pair a", example_5, GW_COUNT(example_5), "({/");
    press(DOWN ENTER DOWN);
    check_cover("Pair c", with_b, GW_COUNT(with_b), "(/");
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gamma_3_and_gamma_4_are_whole_at_80x24),
        cmocka_unit_test(gamma_5_is_whole_at_120x40),
        cmocka_unit_test(each_is_whole_when_stretched),
        cmocka_unit_test(a_large_join_view_draws_the_cycles_within_the_graph),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
