/* Readline's history-size governs what is kept between runs. */
#include "support/user.h"

#include <sys/stat.h>

static void assert_history_after(const char *size, const char *expected)
{
    new_home();
    home_file("inputrc", format("set history-size %s\n", size));
    assert_int_equal(mkdir(scratch_path(format("%s/state", home)), 0700), 0);
    assert_int_equal(mkdir(scratch_path(format("%s/state/gammawalk", home)), 0700), 0);
    home_file("state/gammawalk/history", "order 3\norder 5\norder 6\n");
    launch("INPUTRC=inputrc gammawalk shell");
    see("gammawalk>");
    press("start 7" ENTER);
    see("from vertex 7");
    press("quit" ENTER);
    see_exit(0);
    char *const text = read_file(scratch_path(format("%s/state/gammawalk/history", home)));
    assert_string_equal(text, expected);
    free(text);
}

TEST(at_size_zero_no_line_is_saved)
{
    assert_history_after("0", "order 3\norder 5\norder 6\n");
}

TEST(a_small_size_drops_the_oldest_lines)
{
    assert_history_after("2", "order 5\norder 6\nstart 7\nquit\n");
}

TEST(a_negative_size_keeps_them_all)
{
    assert_history_after("-1", "order 3\norder 5\norder 6\nstart 7\nquit\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(at_size_zero_no_line_is_saved, leave_terminal),
        cmocka_unit_test_teardown(a_small_size_drops_the_oldest_lines, leave_terminal),
        cmocka_unit_test_teardown(a_negative_size_keeps_them_all, leave_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
