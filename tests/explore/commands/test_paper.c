/* The paper's tables and examples, through the commands. Table 4 is as corrected. */
#include "support/run.h"

#include <stdlib.h>
#include <string.h>

#define EXAMPLE_5 "psi (6, 3, 9, 13, 5, 10, 11) (4, 7, 1, 2) (14, 12, 8, 15)"
#define FIGURE_2 "1 13 5 10 11 9 2 4 7 14 3 6 12 8 15"
#define F "111111111111111"

TEST(example_1)
{
    assert_string_equal(value(NULL, "sequence 0000100110101111", "span"), "15");
    assert_string_equal(value(NULL, "sequence 0000100110101111", "modified.span"), "4");
    assert_string_equal(value(NULL, "sequence 000100110101111", "span"), "4");
}

TEST(table_2)
{
    static const char *const rows[][2] = {
        {"10100100011", "101001101111000"}, {"11011000101", "111100101101000"},
        {"10011010111", "100111101011000"}, {"10100011011", "101101001111000"},
        {"11101011001", "110101111001000"}, {"11010111011", "101100111101000"},
        {"10001101011", "101111010011000"}, {"11011101011", "101111001101000"},
        {"11010110001", "110010111101000"}, {"11000100101", "111101100101000"}};
    for (size_t i = 0; i < 10; i++) {
        assert_string_equal(value(NULL, format("generator %s", rows[i][0]), "series"), rows[i][1]);
        assert_string_equal(value(NULL, format("series %s", rows[i][1]), "generator"), rows[i][0]);
        assert_string_equal(value(NULL, format("series %s", rows[i][1]), "series_minpoly"), F);
    }
}

TEST(table_3)
{
    static const struct {
        int order;
        const char *rule;
        const char *starts;
        const char *cycle;
    } rows[] = {
        {4, "complement", "1 15 8", "1 13 5 10 11 9 2 4 7 14 3 6 12 8 15"},
        {4, "complement", "3 14", "3 9 13 5 10 11 6 12 7 1 2 4 8 15 14"},
        {4, "complement", "7 12", "7 1 13 5 10 11 9 2 4 8 15 14 3 6 12"},
        {5, "complement", "1 31 16",
         "1 29 5 21 10 11 9 13 26 20 23 17 2 27 22 19 25 18 4 8 15 30 3 6 12 7 14 28 24 16 31"},
        {5, "complement", "3 30",
         "3 25 13 5 21 10 11 9 18 27 22 19 6 12 7 17 29 26 20 23 14 28 24 15 1 2 4 8 16 31 30"},
        {5, "complement", "7 28",
         "7 17 29 5 21 10 11 9 13 26 20 23 14 3 25 18 27 22 19 6 12 24 15 1 2 4 8 16 31 30 28"},
        {5, "complement", "15 24",
         "15 1 29 5 21 10 11 9 13 26 20 23 17 2 27 22 19 25 18 4 8 16 31 30 3 6 12 7 14 28 24"},
        {6, "complement", "1 63 32",
         "1 61 5 53 21 42 43 41 45 37 10 20 23 17 29 58 11 22 19 25 13 26 52 40 47 33 2 59 9 18 "
         "27 54 44 39 49 34 4 55 46 35 57 50 36 8 16 31 62 3 6 51 38 12 24 15 30 60 7 14 28 56 "
         "48 32 63"},
        {6, "complement", "3 62",
         "3 57 13 37 53 21 42 43 41 45 26 11 22 19 25 50 27 9 18 36 55 17 29 5 10 20 23 46 35 6 "
         "51 38 12 39 49 34 59 54 44 24 15 33 61 58 52 40 47 30 60 7 14 28 56 48 31 1 2 4 8 16 "
         "32 63 62"},
        {6, "complement", "7 60",
         "7 49 29 5 53 21 42 43 41 45 37 10 20 23 17 34 59 9 18 27 54 19 25 13 26 11 22 44 39 14"
         " 35 57 50 36 55 46 28 56 15 33 61 58 52 40 47 30 3 6 51 38 12 24 48 31 1 2 4 8 16 32 "
         "63 62 60"},
        {6, "complement", "15 56",
         "15 33 61 5 53 21 42 43 41 45 37 10 20 23 17 29 58 11 22 19 25 13 26 52 40 47 30 3 57 "
         "50 27 9 18 36 55 46 35 6 51 38 12 39 49 34 59 54 44 24 48 31 1 2 4 8 16 32 63 62 60 7 "
         "14 28 56"},
        {6, "complement", "31 48",
         "31 1 61 5 53 21 42 43 41 45 37 10 20 23 17 29 58 11 22 19 25 13 26 52 40 47 33 2 59 9 "
         "18 27 54 44 39 49 34 4 55 46 35 57 50 36 8 16 32 63 62 3 6 51 38 12 24 15 30 60 7 14 "
         "28 56 48"},
        {4, "double", "5 10", "5 10 4 8 15 14 12 7 1 2 11 6 3 9 13"},
        {5, "double", "10 21",
         "10 20 8 16 31 30 28 24 15 1 2 4 23 14 3 6 12 7 17 29 26 11 22 19 25 18 27 9 13 5 21"},
        {6, "double", "21 42",
         "21 42 20 40 16 32 63 62 60 56 48 31 1 2 4 8 47 30 3 6 12 24 15 33 61 58 52 23 46 28 7 "
         "14 35 57 50 36 55 17 34 59 54 44 39 49 29 5 10 43 22 19 38 51 25 13 26 11 41 18 27 9 "
         "45 37 53"},
    };
    for (size_t i = 0; i < sizeof rows / sizeof rows[0]; i++) {
        const char *twice = format(" %s %s ", rows[i].cycle, rows[i].cycle);
        for (char *at = (char *)rows[i].starts; *at != '\0';) {
            const long start = strtol(at, &at, 10);
            const char *walk = value(
                NULL, format("greedy %s %ld -n %d", rows[i].rule, start, rows[i].order), "walk");
            assert_int_equal(strlen(walk), strlen(rows[i].cycle));
            assert_int_equal(strtol(walk, NULL, 10), start);
            assert_contains(twice, format(" %s ", walk));
        }
    }
    assert_string_equal(value(NULL, "greedy complement --all", "starts"), "1 3 7 8 12 14 15");
    assert_string_equal(value(NULL, "-n 6 greedy double --all", "starts"), "21 42");
}

TEST(table_4)
{
    static const char *const rows[][4] = {
        {"a c", "6 3 9 2 4 8 15 14 12 7 1 13 5 10 11", "110001001111010", F},
        {"a d", "6 3 9 2 4 7 14 12 8 15 1 13 5 10 11", "110010001111010", "11001"},
        {"b c", "6 3 9 13 5 10 4 8 15 14 12 7 1 2 11", "111100010011010", "10011"},
        {"b d", "6 3 9 13 5 10 4 7 14 12 8 15 1 2 11", "111100100011010", F},
        {"e a", "6 12 8 15 14 3 9 2 4 7 1 13 5 10 11", "001011001111010", F},
        {"e b", "6 12 8 15 14 3 9 13 5 10 4 7 1 2 11", "001011110011010", F},
        {"e c", "6 12 7 1 2 4 8 15 14 3 9 13 5 10 11", "011000101111010", F},
        {"e d", "6 12 8 15 1 2 4 7 14 3 9 13 5 10 11", "001100101111010", F}};
    for (size_t i = 0; i < 8; i++) {
        const char *line = format(EXAMPLE_5 "; join %s", rows[i][0]);
        assert_string_equal(value(NULL, line, "walk"), rows[i][1]);
        assert_string_equal(value(NULL, line, "labels"), rows[i][2]);
        assert_string_equal(value(NULL, line, "minpoly"), rows[i][3]);
        assert_contains(value(NULL, EXAMPLE_5 "; trees", "list"),
                        format("\"labels\": \"%s\", \"minpoly\": \"%s\"", rows[i][2], rows[i][3]));
    }
}

TEST(example_3_and_the_loop_of_every_order)
{
    assert_string_equal(
        value(NULL, "graph 5", "arcs"),
        "[{\"from\": 5, \"to\": 10, \"label\": 0}, {\"from\": 5, \"to\": 5, \"label\": 1}]");
    assert_string_equal(value(NULL, "graph 8", "arcs"),
                        "[{\"from\": 8, \"to\": 15, \"label\": 1}]");
    assert_contains(value(NULL, "graph 21 -n 5", "arcs"), "\"from\": 21, \"to\": 21");
}

TEST(examples_4_and_7)
{
    assert_string_equal(value(NULL, "greedy complement 1", "walk"), FIGURE_2);
    assert_string_equal(value(NULL, "walk " FIGURE_2, "generator"), "10100100011");
    assert_string_equal(value(NULL, "walk " FIGURE_2, "span"), "14");
    assert_string_equal(value(NULL, "generator x^10+x^8+x^5+x+1", "labels"), "000111101100101");
    assert_string_equal(value(NULL, "walk 15 1", "generator"), "10????????1");
    assert_string_equal(value(NULL, "walk 15 1 13", "generator"), "101???????1");
}

TEST(example_5)
{
    assert_string_equal(value(NULL, "psi --starts 6 4 14", "cycles"),
                        "[[6, 3, 9, 13, 5, 10, 11], [4, 7, 1, 2], [14, 12, 8, 15]]");
    assert_string_equal(
        value(NULL, EXAMPLE_5, "pairs"),
        "[{\"name\": \"a\", \"r\": 13, \"s\": 2}, {\"name\": \"b\", \"r\": 11, \"s\": 4}, "
        "{\"name\": \"c\", \"r\": 7, \"s\": 8}, {\"name\": \"d\", \"r\": 1, \"s\": 14}, "
        "{\"name\": \"e\", \"r\": 3, \"s\": 12}]");
    assert_contains(run(NULL, EXAMPLE_5), " 3 -2 -1\n        -2  4 -2\n        -1 -2  3\n");
    assert_string_equal(value(NULL, EXAMPLE_5 "; join b", "trees"), "8");
    assert_string_equal(value(NULL, EXAMPLE_5 "; join b", "trees_left"), "3");
}

TEST(example_6)
{
    static const char *const generators[] = {
        "x^10+x^9+x^7+x^5+x^4+1", "x^11+x^10+x^8+x^6+x^5+x", "x^12+x^11+x^9+x^7+x^6+x^2",
        "x^13+x^12+x^10+x^8+x^7+x^3", "x^12+x^10+x^7+x^6+x^5+x^3+x^2+x+1"};
    for (size_t i = 0; i < 5; i++) {
        const char *line = format("generator %s", generators[i]);
        assert_string_equal(value(NULL, line, "generator"), "11010110001");
        assert_contains("1 2 4 8 15 14 3 9 13 5 10 11 6 12 7 1 2 4 8", value(NULL, line, "walk"));
    }
}

TEST(example_8)
{
    const char *line = "walk 1 2 11 9 13 5 10 4 7 14 3 6 12 8 15";
    assert_string_equal(value(NULL, line, "generator"), "10010100011");
    assert_string_equal(value(NULL, line, "labels"), "011110010100011");
    assert_string_equal(value(NULL, line, "gcd"), "111");
    assert_string_equal(value(NULL, line, "minpoly"), "1001001001001");
    assert_string_equal(value(NULL, line, "series_minpoly"), "1001001001001");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(example_1),
        cmocka_unit_test(table_2),
        cmocka_unit_test(table_3),
        cmocka_unit_test(table_4),
        cmocka_unit_test(example_3_and_the_loop_of_every_order),
        cmocka_unit_test(examples_4_and_7),
        cmocka_unit_test(example_5),
        cmocka_unit_test(example_6),
        cmocka_unit_test(example_8),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
