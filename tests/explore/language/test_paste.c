/* Text that is pasted after a command reads as the same text in a file does. */
#include "gammawalk/explore/language/paste.h"

#include "gammawalk/core/base/memory.h"
#include "support/run.h"

#include <stdlib.h>
#include <string.h>

TEST(pasted_text_reads_like_a_file)
{
    static const struct {
        const char *head, *text, *tail, *key, *value;
    } cases[] = {{"sequence", "0010 # first half\n111", "", "length", "7"},
                 {"sequence", "Title\nbit\n0\n1\n1\n", " --prefix", "length", "3"},
                 {"sequence --column b", "a;b\n\"x; \"\"y\"\"\";1\n'z';0\n", "", "length", "2"},
                 {"sequence", "t\tbit\n0.5\t1\n1.5\t0\n2.5\t1", "", "length", "3"},
                 {"sequence --each", "\"a b\",011\nc,0010111", "", "list.span", "2 3"},
                 {"order 4; psi", "6 3 9 13 5 10 11\n4 7 1 2\n14 12 8 15\n", "", "trees", "8"},
                 {"construct lfsr", "x^4 +\nx + 1", "; show", "minpoly", "10011"},
                 {"register --state '1 0 1'", "x^3 + x\n+ 1", " --length 4", "bits", "1011"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        gw_buffer line = {0};
        const char *const head = cases[i].head;
        assert_true(gw_put_with_paste_quoted(
            &line, format("%s %s%s", head, cases[i].text, cases[i].tail), NULL));
        assert_string_equal(value(NULL, line.data, cases[i].key), cases[i].value);
        const char *const path = scratch_file("pasted", cases[i].text);
        assert_string_equal(
            value(NULL, format("%s --file %s%s", head, path, cases[i].tail), cases[i].key),
            cases[i].value);
        gw_buffer_clear(&line);
    }
}

TEST(several_commands_are_no_text_to_read)
{
    static const char *const lines[] = {"sequence 0010111\nshow\n# done\n", "order 4\n5",
                                        "sequence 0010111\n", "sequence", ""};
    gw_buffer out = {0};
    for (size_t i = 0; i < GW_COUNT(lines); i++) {
        assert_false(gw_put_with_paste_quoted(&out, lines[i], NULL));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pasted_text_reads_like_a_file),
        cmocka_unit_test(several_commands_are_no_text_to_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
