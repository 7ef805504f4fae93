/* Takes the course in a terminal of 80x24, as a newcomer would: in order, and with the keys that
 * its pages name. No screen may use a term of the glossary before the page that teaches it. */
#include "support/user.h"

#include "gammawalk/explore/report/glossary.h"
#include "gammawalk/explore/teach/lesson.h"

#include <stdlib.h>

enum { PAGES_MAX = 16, TERMS_MAX = 256, PATIENCE_MS = 30000 };

typedef struct {
    const char *teaches; /* terms of the glossary, with a | between them */
    const char *keys;    /* that do its task */
    const char *slips;   /* likely wrong answers, with a | between them */
} course_page;

#define ANSWER(text) text ENTER

/* What a student brings, and words that the course uses only in their everyday sense. */
static const char everyday[] = "n|polynomial|coefficient|so far|visited|flip|reverse|complement|"
                               "neighbour|quotient|exercise|task";

/* Words of that kind which the glossary lists under a harder term, as "remainder" under Euclid. */
static const char plain_words[] = "arrow|linear|ahead|factor|share|remainder|reciprocal";

static const struct {
    const char *name;
    course_page pages[PAGES_MAX];
} course[] = {
    {"cipher",
     {{"keystream", "", ""},
      {"", ANSWER("1010"), "0101|1111"},
      {"register|cell|tick", "]]]]]]]", ""},
      {"period", ANSWER("110"), "011|111|100"},
      {"", ANSWER("b"), "a|c"},
      {"", ANSWER("100111"), "011000|111001|001111"},
      {"", ANSWER("0100"), "0010|1011"},
      {"", ANSWER("1001"), "1101|0110"}}},
    {"span",
     {{"tap", "]]]", ""},
      {"", ANSWER("x^4+x^3+1"), "x^4+x+1|x^3+1"},
      {"minpoly|span", ANSWER("2"), "3|4"},
      {"", ANSWER("c"), "a|b"},
      {"", ":register --prefix 01011110" ENTER, ""},
      {"", "]]", ""}}},
    {"windows",
     {{"window|de Bruijn", "]]]]]]]", ""},
      {"", "]]]]]", ""},
      {"", ANSWER("a"), "b|c"},
      {"", ANSWER("000"), "001|111"},
      {"", ANSWER("0011101"), "0011110|0010111|0011011|0011100"}}},
    {"graph",
     {{"Gamma_n|N|vertex|arc|blue|mod|walk", "b", ""},
      {"red", "rr", ""},
      {"", ANSWER("6 9"), "7 8|22 7|6 4"},
      {"", "rrb", ""},
      {"cycle|Hamiltonian|short cycle|stuck", "bburrrbb", ""},
      {"label", ANSWER("0111001"), "1000110|1001110|1110010|011100"},
      {"", "]]]]]]", ""},
      {"", ANSWER("b"), "a|c"},
      {"dead end", "bbbuuurrrbrrbbrbrbbb", ""}}},
    {"greedy",
     {{"greedy", "bburbb", ""},
      {"", ANSWER("8"), "15|7"},
      {"", "rbr", ""},
      {"", ANSWER("c"), "a|b"},
      {"", "s4" ENTER "g" ENTER "s3" ENTER "g" ENTER, ""}}},
    {"joining",
     {{"Psi|join", "k" ENTER "k", ""},
      {"pair|predecessor|split", ENTER, ""},
      {"", ANSWER("2 10"), "3 9|6 7"},
      {"", ANSWER("a"), "b|c"},
      {"", ENTER DOWN ENTER, ""},
      {"G_Psi|spanning tree", ANSWER("8"), "10|12"},
      {"M|cofactor", "", ""},
      {"", ANSWER("16"), "25|21|12"}}},
    {"generator",
     {{"", "rr", ""},
      {"F", ANSWER("c"), "a|b"},
      {"g|c_H|the row", "]]]", ""},
      {"", ANSWER("110001"), "001110|100011"},
      {"", ANSWER("a"), "b|c"},
      {"", "", ""},
      {"", "", ""},
      {"", "]]]]", ""},
      {"", ANSWER("b"), "a|c"},
      {"", ANSWER("1101"), "1011|1001"},
      {"", "br", ""},
      {"", "rrbbr", ""},
      {"", ANSWER("10010100011"), "11000101001|10111100101"}}},
    {"minpoly",
     {{"component", ANSWER("0111001"), "1011100|0010111"},
      {"irreducible", "", ""},
      {"", "", ""},
      {"", ANSWER("c"), "a|b"},
      {"", DOWN ENTER, ""},
      {"", DOWN ENTER DOWN ENTER, ""},
      {"", ANSWER("b"), "a|c"},
      {"", ANSWER("b"), "a|c"},
      {"gcd|d|f", ANSWER("x^3+x+1"), "x^3+x^2+1|1111111"},
      {"", "]]]]]]]", ""},
      {"Euclid", ANSWER("10101"), "10111|x"},
      {"", ANSWER("12"), "2|13|14"},
      {"", ANSWER("x^12+x^9+x^6+x^3+1"), "x^12+x^9+x^6+x^3|x^12+x^9"},
      {"series", ANSWER("1011100"), "0011101|10111"},
      {"f*", ANSWER("x^4+x^3+1"), "x^4+x+1"}}},
    {"census",
     {{"census|sample|heuristic", UP ENTER, ""},
      {"still possible|m-sequence", "bbrrbrbrrrrbbb", ""},
      {"", ANSWER("25"), "30|29"},
      {"", "", ""},
      {"", ANSWER("c"), "a|b"},
      {"seed", "", ""}}},
    {"byhand",
     {{"pencil", "", ""},
      {"",
       "y" ANSWER("0111001") ANSWER("1101") ANSWER("0") ANSWER("1101") ANSWER("1011") ANSWER("3")
           ENTER,
       ""},
      {"", "rbrbbrbrrrrbbb", ""},
      {"",
       "y" ANSWER("101001011110001") ANSWER("10011100101") ANSWER("111") ANSWER("1001001001001")
           ANSWER("12") ENTER,
       ""},
      {"", "", ""},
      {"root", "", ""}}},
};

static gw_session model;
static bool is_taught[TERMS_MAX];
static bool is_let_pass[TERMS_MAX]; /* on this page: allowed, or reported already */
static gw_buffer checked;           /* the lines that this page has shown so far */
static gw_buffer too_early;
static char place[64];

/* Copies the next item of a list with a | between its items. False at the end. */
static bool next_item(char *out, size_t size, const char **list)
{
    const size_t length = *list != NULL ? strcspn(*list, "|") : 0;
    if (length > 0) {
        snprintf(out, size, "%.*s", (int)length, *list);
        *list += length + ((*list)[length] == '|');
    }
    return length > 0;
}

static size_t index_of(const char *name)
{
    const gw_glossary_term *const term = gw_glossary_find(name);
    if (term == NULL) {
        fail_msg("the glossary lacks \"%s\"", name);
    }
    assert_true(term - gw_glossary < TERMS_MAX);
    return (size_t)(term - gw_glossary);
}

/* Sets the flag of each term that the text uses. The glossary begins a line with each one's name.
 */
static void find_terms(bool *is_used, const char *text)
{
    gw_buffer entries = {0};
    gw_glossary_write(&entries, text, 80);
    for (const char *at = gw_buffer_text(&entries); *at != '\0'; at += strcspn(at, "\n") + 1) {
        size_t length = 0;
        while (at[length] != '\n' && strncmp(at + length, "  ", 2) != 0) {
            length++;
        }
        if (length > 0) {
            is_used[index_of(format("%.*s", (int)length, at))] = true;
        }
    }
    gw_buffer_clear(&entries);
}

static void check_line(char *line)
{
    bool is_used[TERMS_MAX] = {0};
    const char *words = plain_words;
    for (char word[32]; next_item(word, sizeof word, &words);) {
        for (char *at = strstr(line, word); at != NULL; at = strstr(at, word)) {
            memset(at, '.', strlen(word));
        }
    }
    find_terms(is_used, line);
    for (size_t i = 0; i < TERMS_MAX; i++) {
        if (is_used[i] && !is_taught[i] && !is_let_pass[i]) {
            is_let_pass[i] = true;
            gw_putf(&too_early, "%s uses \"%s\" too early: %s\n", place, gw_glossary[i].name, line);
        }
    }
}

static void check_terms(const char *text)
{
    for (; *text != '\0'; text += *text == '\n') {
        char *const line = gw_duplicate(text, strcspn(text, "\n"));
        if (strstr(gw_buffer_text(&checked), format("\n%s\n", line)) == NULL) {
            gw_putf(&checked, "%s\n", line);
            check_line(line);
        }
        text += strlen(line);
        gw_free(line);
    }
}

/* A lesson's last page gives the name of the next, which may be a term. */
static void begin_page(const char *name)
{
    gw_buffer_reset(&checked);
    gw_put_char(&checked, '\n');
    memset(is_let_pass, 0, sizeof is_let_pass);
    find_terms(is_let_pass, name);
}

static void learn(const char *terms, const gw_lesson_page *page)
{
    bool is_used[TERMS_MAX] = {0};
    find_terms(is_used, page != NULL ? page->narration : NULL);
    find_terms(is_used, page != NULL ? page->then : NULL);
    for (char name[32]; next_item(name, sizeof name, &terms);) {
        if (!is_used[index_of(name)]) {
            gw_putf(&too_early, "%s does not teach \"%s\"\n", place, name);
        }
        is_taught[index_of(name)] = true;
    }
}

/* An open field keeps the cursor. */
static bool is_drawn(terminal *t, const void *unused)
{
    return t->cursor_visible || terminal_has_whole_frame(t, unused);
}

/* All of the screen but the names of the views, which are the same everywhere. */
static void read_screen(void)
{
    static const char last_view[] = "5 Lessons";
    await(terminal_input_is_read, NULL, "the keys to be read");
    await(is_drawn, NULL, "a whole frame");
    const char *const text = strstr(terminal_text(&tty), last_view);
    if (text != NULL) {
        check_terms(text + strlen(last_view));
    }
}

static void press_in_turn(const char *keys)
{
    while (*keys != '\0') {
        const int length = *keys == *ESC ? (int)strlen(DOWN) : 1;
        press(format("%.*s", length, keys));
        expect(terminal_listen(&tty, PATIENCE_MS), "the key to show");
        read_screen();
        keys += length;
    }
}

static void do_task(const gw_lesson_page *page, const course_page *script)
{
    const char *slips = script->slips;
    for (char slip[32]; next_item(slip, sizeof slip, &slips);) {
        press(slip);
        see("Enter check");
        press(ENTER);
        see_at_rest("Not right");
        read_screen();
    }
    for (size_t i = 1; i <= page->hints->count; i++) {
        press("!");
        see_at_rest(format("Hint %zu of", i));
        read_screen();
    }
    press_in_turn(script->keys);
    await(rests_on, page->is_goal ? "Done." : "Right.", format("the task of %s to be done", place));
    read_screen();
}

static void take_lesson(size_t index)
{
    run(&model, format("lesson %s --page 1", course[index].name));
    const size_t count = gw_lesson_page_count(gw_lesson_of(&model));
    for (size_t number = 1; number <= count; number++) {
        const gw_lesson_page page = gw_lesson_current(gw_lesson_of(&model));
        const course_page *const script = &course[index].pages[number - 1];
        snprintf(place, sizeof place, "page %zu of %s", number, course[index].name);
        begin_page(number == count && index + 1 < GW_COUNT(course) ? course[index + 1].name : "");
        learn(script->teaches, &page);
        see_at_rest(format("page %zu of %zu", number, count));
        read_screen();
        check_terms(page.transcript);
        if (*page.question != '\0') {
            do_task(&page, script);
        }
        if (number < count) {
            run(&model, "lesson --next");
        }
        press(" ");
    }
}

TEST(the_named_keys_do_every_task_and_no_term_comes_early)
{
    gw_session_init(&model, 1);
    learn(everyday, NULL);
    explore("gammawalk");
    press("5");
    for (size_t i = 0; i < GW_COUNT(course); i++) {
        see_at_rest("Enter begin");
        press(ENTER);
        take_lesson(i);
    }
    see_at_rest("Enter begin");
    gw_session_clear(&model);
    fputs(gw_buffer_text(&too_early), stderr);
    assert_int_equal(too_early.length, 0);
}

TEST(each_lesson_is_half_tasks_and_leads_to_the_next)
{
    for (size_t i = 0; i < GW_COUNT(course); i++) {
        gw_session session;
        gw_session_init(&session, 1);
        run(&session, format("lesson %s --page 1", course[i].name));
        gw_lesson_page page = gw_lesson_current(gw_lesson_of(&session));
        size_t tasks = 0;
        while (page.number < page.count) {
            tasks += *page.question != '\0';
            assert_true(*page.question == '\0' || page.hints->count > 0);
            run(&session, "lesson --next");
            page = gw_lesson_current(gw_lesson_of(&session));
        }
        assert_true(2 * tasks >= page.count);
        assert_contains(page.narration, i + 1 < GW_COUNT(course)
                                            ? format(":lesson %s.", course[i + 1].name)
                                            : "That ends the course");
        assert_null(strstr(run(NULL, format("lesson %s", course[i].name)), "preprint"));
        gw_session_clear(&session);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_named_keys_do_every_task_and_no_term_comes_early),
        cmocka_unit_test(each_lesson_is_half_tasks_and_leads_to_the_next),
    };
    return cmocka_run_group_tests(tests, NULL, leave_terminal);
}
