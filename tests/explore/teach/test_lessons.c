/* The built-in lessons: each runs to its end, fits the screen, and agrees with the paper. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/complete.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/explore/teach/lesson_list.h"
#include "gammawalk/text/wrap.h"

#include <stdlib.h>
#include <string.h>

/* The report of the whole lesson and its last state. A census at n = 6 is worth running once. */
typedef struct {
    char *text;
    gw_state state;
} whole_lesson;

static whole_lesson *wholes;

static int run_all(void **unused)
{
    (void)unused;
    wholes = gw_alloc(gw_lesson_count(), sizeof *wholes);
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        gw_session session;
        gw_session_init(&session, 7);
        wholes[i].text = strdup(run(&session, format("lesson %s", gw_lesson_name(i))));
        gw_state_copy(&wholes[i].state, &session.state);
        gw_session_clear(&session);
    }
    return 0;
}

static int free_all(void **unused)
{
    (void)unused;
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        free(wholes[i].text);
        gw_state_clear(&wholes[i].state);
    }
    gw_free(wholes);
    return 0;
}

static size_t index_of(const char *name)
{
    size_t index = 0;
    if (!gw_lesson_find(&index, name)) {
        fail_msg("there is no lesson %s", name);
    }
    return index;
}

/* Wherever the lines happen to break. */
static void assert_says(const char *name, const char *phrase)
{
    char *const words = unwrapped(wholes[index_of(name)].text);
    if (strstr(words, phrase) == NULL) {
        fail_msg("lesson %s does not say \"%s\"", name, phrase);
    }
    free(words);
}

static size_t lines_of(const char *text, size_t width)
{
    size_t count = 0;
    for (; *text != '\0'; count++) {
        gw_wrap_line(text, width, &text);
    }
    return count;
}

TEST(pages_fit_the_screen_and_add_up_to_the_whole)
{
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        assert_contains(run(NULL, format("lesson %s --check", gw_lesson_name(i))),
                        "every page fits");
        gw_session session;
        gw_session_init(&session, 8);
        run(&session, format("lesson %s --step", gw_lesson_name(i)));
        for (size_t number = 1; number <= gw_lesson_page_count(gw_lesson_of(&session)); number++) {
            run(&session, number == 1 ? "random; lesson --again" : "order 3; lesson --next");
            const gw_lesson_page page = gw_lesson_current(gw_lesson_of(&session));
            assert_int_equal(page.number, number);
            assert_contains(wholes[i].text, page.transcript);
        }
        assert_true(gw_state_equal(&session.state, &wholes[i].state));
        assert_int_equal(lines_of(wholes[i].text, 80), lines_of(wholes[i].text, SIZE_MAX));
        gw_session_clear(&session);
    }
}

static void check_item(const char *kind, const char *title, uint32_t number)
{
    gw_session session;
    gw_words offers = {0};
    gw_session_init(&session, 1);
    assert_contains(value(NULL, format("lesson %s%u --step", kind, number), "title"),
                    format("%s %u", title, number));
    assert_contains(value(NULL, format("lesson %s %u --step", title, number), "title"), title);
    gw_complete(&offers, &session, "lesson ", format("%s%u", kind, number));
    size_t exact = 0; /* theorem1 also begins theorem13 */
    for (size_t i = 0; i < offers.count; i++) {
        exact += strcmp(offers.items[i], format("%s%u", kind, number)) == 0;
    }
    assert_int_equal(exact, 1);
    gw_words_clear(&offers);
    gw_session_clear(&session);
}

TEST(every_item_of_the_paper_has_a_lesson)
{
    for (uint32_t number = 1; number <= 8; number++) {
        check_item("example", "Example", number);
    }
    for (uint32_t number = 1; number <= 4; number++) {
        check_item("table", "Table", number);
    }
    for (uint32_t number = 1; number <= 3; number++) {
        check_item("figure", "Figure", number);
    }
    check_item("theorem", "Theorem", 1);
}

TEST(the_list_names_them_all)
{
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        assert_contains(run(NULL, "lesson"), gw_lesson_name(i));
        assert_int_equal(index_of(gw_lesson_name(i)), i);
    }
    const char *const list = run(NULL, "lesson");
    assert_int_equal(lines_of(list, GW_LESSON_WIDTH + 1), lines_of(list, SIZE_MAX));
    assert_contains(run(NULL, "lesson --json"),
                    "{\"name\": \"example2\", \"title\": \"Example 2 and Table 2: the ten of "
                    "greatest span\", \"aliases\": [\"table2\"]}");
    assert_contains(run(NULL, "lesson example1 --json"), "\"pages\": [{\"page\": 1, \"narration\"");
}

TEST(lessons_that_narration_points_to_exist)
{
    static const char mention[] = "lesson ";
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        for (const char *at = strstr(gw_lesson_text(i), mention); at != NULL;
             at = strstr(at, mention)) {
            const bool is_command = at > gw_lesson_text(i) && strchr(":'", at[-1]) != NULL;
            at += strlen(mention);
            if (is_command) {
                const size_t length = strspn(at, "abcdefghijklmnopqrstuvwxyz0123456789");
                assert_true(index_of(format("%.*s", (int)length, at)) < gw_lesson_count());
            }
        }
    }
}

TEST(values_are_the_published_ones)
{
    static const char *const says[][2] = {
        {"cipher", "the output 0010111 now repeats"},
        {"span", "000100110101111 4 000000000000001 15 000111101100101 14"},
        {"windows", "there are 16 modified de Bruijn sequences, and at order 6 there are 67108864"},
        {"greedy", "The good starts are 1 3 7 8 12 14 15,"},
        {"joining", "C1 6 3 9 13 5 10 11 C2 4 7 1 2 C3 14 12 8 15"},
        {"joining", "3*4 - (-2)*(-2) = 8."},
        {"generator", "has the coefficients 10100100011."},
        {"minpoly", "x^12 + x^9 + x^6 + x^3 + 1 That is the whole"},
        {"census", "there are 2048 cycles. Span 10 is missing, and 1722 have"},
        {"theorem1", "g = 1 is a witness"},
        {"theorem1", "The search covered all 2048 cycles"},
        {"example1", "Its linear span is 15,"},
        {"example1", "it has span 4 and obeys x^4 + x + 1:"},
        {"example2", "10 cycles have span 14."},
        {"example3", "5 0101 10 5 "},
        {"figure1", "the cycle 1 2 4 8 15 14 3 9 13 5 10 11 6 12 7."},
        {"example4", "Figure 2: 1 13 5 10 11 9 2 4 7 14 3 6 12 8 15."},
        {"figure2", "sequence, 000111101100101. Their span is 14,"},
        {"example5", "C1 6 3 9 13 5 10 11"},
        {"example5", "M 3 -2 -1 -2 4 -2 -1 -2 3 "},
        {"example6", "x^3 g = x^13 + x^12 + x^10 + x^8 + x^7 + x^3."},
        {"example6", "mod F = x^12 + x^10 + x^7 + x^6 + x^5 + x^3 + x^2 + x + 1."},
        {"example7", "c_8 differs from c_9: 101???????1."},
        {"example7", "In the end c_H = x^10 + x^8 + x^5 + x + 1."},
        {"example8", "labels are 011110010100011,"},
        {"example8", "f = F/d = x^12 + x^9 + x^6 + x^3 + 1, and the span is 12."},
        {"figure3", "a (13,2) C1 C2"},
        {"table1", "15 10 0.49%"},
        {"table1", "27 10 <0.01%"},
        {"table2", "10100100011 101001101111000 11011000101 111100101101000 "
                   "10011010111 100111101011000 10100011011 101101001111000 "
                   "11101011001 110101111001000 11010111011 101100111101000 "
                   "10001101011 101111010011000 11011101011 101111001101000 "
                   "11010110001 110010111101000 11000100101 ?"},
        {"table2", "Page 4 111101100101000"},
        {"table3", "n = 6: 1 3 7 15 31 32 48 56 60 62 63 "},
        {"table3", "From 7 or 12: 7 1 13 5 10 11 9 2 4 8 15 14 3 6 12 "},
        {"table3",
         "from 10 or 21: 10 20 8 16 31 30 28 24 15 1 2 4 23 14 3 6 12 7 17 29 26 11 22 19 "
         "25 18 27 9 13 5 21 "},
        {"table4", "gives 6 3 9 2 4 7 14 12 8 15 1 13 5 10 11, with labels 110010001111010 and "
                   "f = x^4 + x^3 + 1."},
        {"table4", "b,c 6 3 9 13 5 10 4 8 15 14 12 7 1 2 11 111100010011010 span 4"},
    };
    for (size_t i = 0; i < GW_COUNT(says); i++) {
        assert_says(says[i][0], says[i][1]);
    }
}

/* No key holds a row of working, so the course writes these out. */
TEST(rows_of_working_are_those_that_explain_gives)
{
    static const struct {
        const char *lesson, *command;
        const char *rows[7];
    } tables[] = {
        {"generator", "order 3; generator x^3+x+1; back 6; row --only row", {"001011"}},
        {"generator", "order 3; poly 0011101", {"x^4 + x^3 + x^2 + 1"}},
        {"massey", "massey 100111 --at 5", {"x^3 + 1", "x^3 + x^2 + 1"}},
        {"roots", "walk 15 1 2 11 9 13 5 10 4 7 14 3 6 12 8; components", {"1, 2, 4, 8", "5, 10"}},
        {"minpoly",
         "generator x^10+x^7+x^5+x+1; explain gcd",
         {" 11010111001111", " 1000011010111", " 1001011011", " 10101", " x^4 + x^3 + x^2",
          " x^4 + x^2 + 1"}}};
    for (size_t i = 0; i < GW_COUNT(tables); i++) {
        for (const char *const *row = tables[i].rows; *row != NULL; row++) {
            assert_says(tables[i].lesson, *row);
            assert_contains(run(NULL, tables[i].command), *row);
        }
    }
    assert_says("generator", format("Page 4 %s ", value(NULL, "order 3; walk 1 5 2 3 6 4 7", "g")));
}

/* The bits of the next row of this name, up to any ?, as a number. */
static uint32_t next_row(const char **at, const char *name)
{
    *at = strstr(*at, format("    %s ", name));
    assert_non_null(*at);
    uint32_t bits = 0;
    for (*at += strlen("    ") + strlen(name); strchr(" 01", **at) != NULL; ++*at) {
        bits = **at == ' ' ? bits : 2 * bits + (**at == '1');
    }
    return bits;
}

static uint32_t answer_on(uint32_t page)
{
    const char *const answers = strstr(wholes[index_of("cipher")].text, "--- Answers ---");
    const char *const at = strstr(answers, format("Page %u ", page));
    return (uint32_t)strtoul(at + strlen("Page 1 "), NULL, 2);
}

TEST(the_cipher_adds_up)
{
    const char *at = wholes[index_of("cipher")].text;
    const uint32_t message = next_row(&at, "message");
    const uint32_t keystream = next_row(&at, "keystream");
    assert_int_equal(next_row(&at, "sent"), message ^ keystream);

    const uint32_t received = next_row(&at, "sent");
    assert_int_equal(answer_on(2), received ^ next_row(&at, "keystream"));

    const uint32_t overheard = next_row(&at, "sent");
    const uint32_t greeting = next_row(&at, "message");
    assert_int_equal(overheard, (greeting ^ answer_on(6)) << 4 | (answer_on(7) ^ answer_on(8)));
}

/* Each row is a lesson and a page whose answer is a constant, and then the command and the key
 * that compute the same value. */
TEST(constants_are_true)
{
    static const char *const constants[][4] = {
        {"windows", "4", "window 00010111", "window"},
        {"windows", "5", "order 3; generator x^3+x+1", "labels"},
        {"census", "3", "order 5; find --span 25", "span"}};
    for (size_t i = 0; i < GW_COUNT(constants); i++) {
        const char *const *const c = constants[i];
        assert_says(c[0], format("Page %s %s", c[1], value(NULL, c[2], c[3])));
    }
    assert_string_equal(value(NULL, "sequence 0011101", "kind"), "modified");
    assert_says("greedy", format("Page 2 %zu",
                                 occurrences(value(NULL, "greedy complement 1", "labels"), "1")));
    assert_says("span", "sent 1 0 0 1 0 0 1 0 message 1 1 0 0 1 1 0 0");
    assert_says("span",
                format("register --prefix %s", value(NULL, "xor 10010010 11001100", "bits")));
    assert_says("theorem1", "Page 2 3");
    assert_says("minpoly", "(x + 1) / (x^3 + x + 1) 0111001 x / (x^3 + x^2 + 1) 0111010");
    assert_string_equal(value(NULL, "poly x^8+x^7 --divide x^3+x+1", "quotient"), "111001");
    assert_string_equal(value(NULL, "poly x^8 --divide x^3+x^2+1", "quotient"), "111010");
    assert_string_equal(value(NULL, "poly x^7 --divide 1111111", "quotient"), "11");
    assert_says("generator", "101100 1011000 yes, so the digit is 1 100111");
    assert_string_equal(value(NULL, "order 3; generator x^3+x+1; back 4; row", "row"), "101100");
    assert_string_equal(value(NULL, "order 3; generator x^3+x+1; back 3; row", "row"), "100111");
    assert_says("massey", "x^3 + 1 01 the earlier rule x 0011");
    assert_string_equal(value(NULL, "xor 10 11", "bits"), "01");
    assert_says("roots", "Page 2 11");
    assert_contains(run(NULL, "random; components"), "7, 11, 13, 14");
    assert_says("roots", "a^6 = a^3 + a^2");
    assert_string_equal(value(NULL, "poly x^6 --divide x^4+x+1", "remainder"), "1100");
    assert_contains(value(NULL, "order 5; find --span 20; components", "components.residue"),
                    "[\"0\", \"0\", \"1100\", \"100\", \"10010\", \"111\"]");
    assert_contains(value(NULL, "order 5; random; components", "components.roots"),
                    "[[1, 2, 4, 8, 16], [15, ");
    assert_contains(run(NULL, "order 5; census"), "84.08%");
    assert_says("table1", "49.83%");
    assert_says("census", "5 5 84.08% 6 2, 3 and 6 49.83%");
}

/* At n = 6, F has one factor of degree 2, two of degree 3 and nine of degree 6. */
TEST(the_factors_allow_41_spans_at_order_6)
{
    uint64_t sums = 1;
    for (size_t i = 0; i < 1 + 2 + 9; i++) {
        sums |= sums << (i < 1 ? 2 : i < 3 ? 3 : 6);
    }
    assert_says("theorem3", format("allow %d of the 62", __builtin_popcountll(sums) - 1));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pages_fit_the_screen_and_add_up_to_the_whole),
        cmocka_unit_test(every_item_of_the_paper_has_a_lesson),
        cmocka_unit_test(the_list_names_them_all),
        cmocka_unit_test(lessons_that_narration_points_to_exist),
        cmocka_unit_test(values_are_the_published_ones),
        cmocka_unit_test(rows_of_working_are_those_that_explain_gives),
        cmocka_unit_test(the_cipher_adds_up),
        cmocka_unit_test(constants_are_true),
        cmocka_unit_test(the_factors_allow_41_spans_at_order_6),
    };
    return cmocka_run_group_tests(tests, run_all, free_all);
}
