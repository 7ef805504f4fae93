/* The window on the circle, the running register and the menu of measures, in the real terminal. */
#include "support/user.h"

#include "gammawalk/core/base/memory.h"

#include <math.h>

/* The bits left of `columns`, clockwise by their angle from the middle of them all. The row of the
 * middle repeats the window, so only its outermost bits count. */
static const char *read_ring(int32_t columns)
{
    enum { MOST = 128 };
    static char bits[MOST + 1];
    VTermPos places[MOST];
    VTermRect box = {.start_row = tty.rows, .start_col = columns};
    size_t count = 0;
    for (int32_t y = 1; y < tty.rows - 3; y++) {
        for (int32_t x = 0; x < columns && count < MOST; x++) {
            if ((terminal_cell(&tty, x, y).chars[0] | 1U) == '1') {
                places[count++] = (VTermPos){y, x};
                box = (VTermRect){GW_MIN(box.start_row, y), y, GW_MIN(box.start_col, x),
                                  GW_MAX(box.end_col, x)};
            }
        }
    }
    double angles[MOST];
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        const double dx =
            (2.0 * places[i].col - box.start_col - box.end_col) / (box.end_col - box.start_col);
        const double dy =
            (2.0 * places[i].row - box.start_row - box.end_row) / (box.end_row - box.start_row);
        if (hypot(dx, dy) > 0.7) {
            size_t at = kept++;
            for (; at > 0 && angles[at - 1] > atan2(dx, -dy); at--) {
                angles[at] = angles[at - 1];
                bits[at] = bits[at - 1];
            }
            angles[at] = atan2(dx, -dy);
            bits[at] = (char)terminal_cell(&tty, places[i].col, places[i].row).chars[0];
        }
    }
    bits[kept] = '\0';
    return bits;
}

static int32_t column_of_words(const char *words)
{
    for (int32_t y = 0; y < tty.rows; y++) {
        for (int32_t x = 0; x < tty.columns; x++) {
            int32_t i = 0;
            while (words[i] != '\0' &&
                   terminal_cell(&tty, x + i, y).chars[0] == (uint32_t)words[i]) {
                i++;
            }
            if (words[i] == '\0') {
                return x;
            }
        }
    }
    return 0;
}

TEST(the_ring_has_every_bit_in_clockwise_order)
{
    static const struct {
        const char *bits;
        int32_t columns, rows;
    } cases[] = {{"00010111", 80, 18},
                 {"000100110101111", 80, 18},
                 {"000100110101111", 80, 24},
                 {"00000111110111001101011000101001", 80, 24},
                 {"0000001111110111100111010111000110110100110010110000101010001001", 132, 43}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        explore_sized("gammawalk", cases[i].columns, cases[i].rows);
        command(format("window %s --at 3", cases[i].bits));
        see_at_rest("window at 3");
        const char *const ring = read_ring(column_of_words("seen"));
        assert_int_equal(strlen(ring), strlen(cases[i].bits));
        assert_contains(format("%s%s", ring, ring), cases[i].bits);
        quit();
    }
}

TEST(w_opens_the_window_on_the_labels_and_esc_returns)
{
    explore("gammawalk");
    press("W");
    see("not a cycle yet");
    press(ESC);
    see_gone("not a cycle yet");
    command("construct lfsr x^4+x+1");
    press("W" RIGHT "]]" LEFT);
    see("00[1101]011110001");
    see("vertex 11");
    press("-");
    see("00[110]1011110001");
    press(ESC "3W" END);
    see("window at 14");
    press(ESC);
    see("overview");
    quit();
}

TEST(l_runs_the_register_beneath_the_labels)
{
    explore("NO_COLOR=1 gammawalk --ascii");
    command("construct lfsr x^4+x+1");
    press("L" RIGHT RIGHT RIGHT);
    see("labels 0 0 1 1 0 1 0 1");
    see("output 0 0 1[1 0 1 0]");
    see("| 1 | 0 | 1 | 0 |<-");
    see_at_rest("x0 + x1 = 1 + 0 = ?");
    assert_true(cell_of(L"1  |  0  |  1  |  0").attrs.reverse);
    assert_false(cell_of(L"1  |  0  |<").attrs.reverse);
    press(HOME);
    see("0 ticks");
    quit();
}

TEST(a_typed_register_opens_its_picture)
{
    explore_sized("gammawalk", 80, 18);
    command("register x0+x1+x2+x1*x2");
    see("(*)───(*)");
    see("15 = 2^4 - 1: maximal");
    command("register --prefix 000100111101 --known 8");
    see("real 0 0 0 1 0 0 1 1 ? ?");
    press("]]]]]]");
    see("! ^ predicted, 1 wrong");
    command("order 12; random; tick 5 --nonlinear");
    see("terms]");
    command("tick 100 --cycle");
    see("tapped cells");
    quit();
}

TEST(m_measures_the_cycle_and_loads_its_relatives)
{
    explore("gammawalk");
    command("construct lfsr x^4+x+1");
    press("M3" ENTER);
    see("from 4 to 14");
    press("M1" ENTER);
    see("span of the complement 4 14");
    press(ESC "3" LEFT);
    see("Beside an m-sequence");
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(the_ring_has_every_bit_in_clockwise_order, leave_terminal),
        cmocka_unit_test_teardown(w_opens_the_window_on_the_labels_and_esc_returns, leave_terminal),
        cmocka_unit_test_teardown(l_runs_the_register_beneath_the_labels, leave_terminal),
        cmocka_unit_test_teardown(a_typed_register_opens_its_picture, leave_terminal),
        cmocka_unit_test_teardown(m_measures_the_cycle_and_loads_its_relatives, leave_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
