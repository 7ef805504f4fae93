/* Tables of text, as spreadsheets and forms save them. */
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/read/csv.h"
#include "support/check.h"

#include <string.h>

/* Each row as "line:cell/cell", or the error. */
static void check(const char *text, const char *expected)
{
    gw_source source = {0};
    gw_csv table = {0};
    gw_buffer result = {0};
    gw_error error = {0};
    assert_true(gw_source_from_bytes(&source, "t.csv", text, strlen(text), NULL));
    const bool done = gw_read_csv(&table, &source, NULL, &error);
    for (size_t i = 0; done && i < table.count; i++) {
        gw_putf(&result, "%s%zu:", i > 0 ? " " : "", table.rows[i].line);
        for (size_t k = 0; k < table.rows[i].cells.count; k++) {
            gw_putf(&result, "%s%s", k > 0 ? "/" : "", gw_csv_cell(&table.rows[i], k));
        }
        assert_string_equal(gw_csv_cell(&table.rows[i], table.rows[i].cells.count), "");
    }
    assert_string_equal(done ? gw_buffer_text(&result) : error.text, expected);
    gw_source_clear(&source);
    gw_csv_clear(&table);
    gw_buffer_clear(&result);
}

TEST(the_separator_is_the_one_that_most_rows_agree_on)
{
    check("a,b\n1,2\n", "1:a/b 2:1/2");
    check("a;b\r\n1,5;2,5\r\n", "1:a/b 2:1,5/2,5");
    check("a\tb\rx, y\t2", "1:a/b 2:x, y/2");
    check("| a | b |\n| 1 | 2 |\n", "1:a/b 2:1/2");
    check("Marks; week 1\na,b,c\n1,2,3\n4,5,\n", "1:Marks; week 1 2:a/b/c 3:1/2/3 4:4/5");
    check("sep=;\n1,2;3\n4,5;6,7,8\n", "2:1,2/3 3:4,5/6,7,8");
    check("Ada Lovelace\nAlan Turing\n", "1:Ada Lovelace 2:Alan Turing");
    check("Ada;\nAlan;\n", "1:Ada 2:Alan");
}

TEST(quotes_keep_a_cell_whole)
{
    check("\"Noether, Emmy\",\"say \"\"1\"\"\"\n", "1:Noether, Emmy/say \"1\"");
    check("a,\"two\nlines\"\nb,c\n", "1:a/two\nlines 3:b/c");
    check("a, \"b,c\" ,=\"0011\"\n", "1:a/b,c/0011");
    check("5\" disk,b\n", "1:5\" disk/b");
    check("a,b\nc,\"d\ne,f\n",
          "t.csv, line 2: a quote opens a cell and is never closed; close it, or remove it");
}

TEST(blanks_and_empty_rows_are_left_out)
{
    check("\xef\xbb\xbf a ,\u00a0b\u00a0\n\n,,\n\"\",\"\"\n,c\n#1,d", "1:a/b 5:/c 6:#1/d");
    check("Ren\xe9,1\n", "1:Ren\u00e9/1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_separator_is_the_one_that_most_rows_agree_on),
        cmocka_unit_test(quotes_keep_a_cell_whole),
        cmocka_unit_test(blanks_and_empty_rows_are_left_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
