/* The one rule for answers, in practice, the pencil, lessons and homework: every solution that the
 * program prints is right, and no negation or hedge of it is. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/practice/practice.h"
#include "gammawalk/explore/teach/lesson_list.h"

#include <stdlib.h>
#include <string.h>

/* Table 4's cycle b,c, whose f is x^4 + x + 1. */
#define CYCLE "walk 6 3 9 13 5 10 4 8 15 14 12 7 1 2 11"

typedef enum { RIGHT, WRONG, UNREADABLE } verdict;

static gw_session session;

static int end(void **unused)
{
    (void)unused;
    gw_session_clear(&session);
    return 0;
}

static void begin(uint64_t seed, const char *line)
{
    gw_session_clear(&session);
    gw_session_init(&session, seed);
    run(&session, line);
}

/* The answer goes in as one word, as the explorer's field gives it. */
static verdict verdict_on(const char *text)
{
    gw_words words = {0};
    gw_buffer out = {0};
    gw_value correct = {0};
    gw_output output = {.out = &out, .value = &correct, .options.only = "correct"};
    gw_words_push(&words, "answer", strlen("answer"));
    gw_words_push(&words, text, strlen(text));
    const uint32_t tries = gw_task_of(&session)->tries;
    const bool is_read = gw_dispatch_words(&session, &words, &output, NULL);
    assert_true(is_read || gw_task_of(&session)->tries == tries);
    const verdict found = !is_read ? UNREADABLE : correct.number == 1 ? RIGHT : WRONG;
    gw_words_clear(&words);
    gw_buffer_clear(&out);
    gw_value_clear(&correct);
    return found;
}

/* The text that the program shows for `answer ?`. Release it with free. */
static char *printed_solution(void)
{
    return strdup(value(&session, "answer ?", "expected"));
}

/* Each has %s for a solution. */
static const char *const harmless[] = {
    "%s", "%s.", "  %s ", "Answer: %s", "My answer is %s", "it is %s", "The answer is %s."};

static const char *const denials[] = {
    "not %s",         "t != %s",          "it is not %s",  "It isn't %s",    "t >= %s",
    "t < %s",         "t <> %s",          "\u2260 %s",     "t \u2264 %s",    "t =/= %s",
    "t ~= %s",        "anything but %s",  "never %s",      "no, not %s",     "%s is wrong",
    "%s is not it",   "maybe %s",         "about %s",      "at least %s",    "more than %s",
    "%s or more",     "%s or not",        "%s # not",      "%s (or less)",   "!%s",
    "%s, I'm unsure", "%s or 1234567 or", "either not %s", "%s // is false", "t ! = %s"};

/* `opening` brings the session to a task that wants an answer. */
static void check_task(uint64_t seed, const char *opening_text)
{
    char *const opening = strdup(opening_text);
    begin(seed, opening);
    char *const solution = printed_solution();
    for (size_t i = 0; i < GW_COUNT(harmless); i++) {
        begin(seed, opening);
        if (verdict_on(format(harmless[i], solution)) != RIGHT) {
            fail_msg("--seed %u, %s: '%s'", (unsigned)seed, opening, format(harmless[i], solution));
        }
    }
    begin(seed, opening);
    for (size_t i = 0; i < GW_COUNT(denials); i++) {
        const verdict found = verdict_on(format(denials[i], solution));
        if (found == RIGHT) {
            fail_msg("--seed %u, %s: '%s'", (unsigned)seed, opening, format(denials[i], solution));
        } else if (found == WRONG) {
            begin(seed, opening);
        }
    }
    free(solution);
    free(opening);
}

TEST(in_practice)
{
    static const char *const styles[] = {"", " --poly bits", " --poly latex"};
    for (uint64_t seed = 0; seed < 60; seed++) {
        const gw_exercise_kind *const kind = gw_exercise_kind_at(seed % gw_exercise_kind_count());
        const uint32_t order = GW_MIN(3 + (uint32_t)seed % 4, kind->order_max);
        check_task(seed, format("order %u; practice %s", order, kind->name));
        begin(seed, format("order %u; practice %s", order, kind->name));
        const char *const text = run(&session, format("answer ?%s", styles[seed % 3]));
        const char *const after = strstr(text, " is ") + strlen(" is ");
        char *const shown = strndup(after, strcspn(after, ".;"));
        begin(seed, format("order %u; practice %s", order, kind->name));
        if (verdict_on(shown) != RIGHT) {
            fail_msg("--seed %u, %s: '%s'", (unsigned)seed, kind->name, shown);
        }
        free(shown);
    }
}

TEST(on_each_line_of_the_pencil)
{
    static const char *const workings[] = {"pencil --fresh", "pencil --fresh --factors",
                                           "pencil trees --fresh"};
    for (uint64_t seed = 0; seed < 6; seed++) {
        gw_buffer opening = {0};
        gw_putf(&opening, "order %u; %s", 4 + (uint32_t)seed % 2, workings[seed % 3]);
        for (begin(seed, opening.data); gw_task_is_open(gw_task_of(&session));
             begin(seed, opening.data)) {
            check_task(seed, opening.data);
            gw_put(&opening, "; task --skip");
        }
        gw_buffer_clear(&opening);
    }
}

TEST(in_every_lesson)
{
    size_t tasks = 0;
    json_t *const list = json_report(NULL, "lesson");
    for (size_t i = 0; i < json_array_size(json_object_get(list, "lessons")); i++) {
        const json_t *const entry = json_array_get(json_object_get(list, "lessons"), i);
        const char *const name = json_string_value(json_object_get(entry, "name"));
        const size_t pages =
            strtoul(value(NULL, format("lesson %s", name), "page_count"), NULL, 10);
        for (size_t page = 1; page <= pages; page++) {
            begin(1, format("lesson %s --page %zu", name, page));
            if (gw_task_wants_answer(gw_task_of(&session))) {
                check_task(1, format("lesson %s --page %zu", name, page));
                tasks++;
            }
        }
    }
    json_decref(list);
    assert_true(tasks > 30);
}

/* Marks a table in which each answer is that of the printed key, within `form`. Returns the number
 * that are right. */
static size_t mark_printed_key(const char *folder, const char *form)
{
    static const char before[] = "\\formula{Answer: ";
    enum { QUESTIONS = 5 };
    char *const key = read_file(format("%s/key.tex", folder));
    gw_buffer table = {0};
    size_t count = 0;
    gw_put(&table, "student,question,answer\n");
    for (const char *at = strstr(key, before); at != NULL; at = strstr(at, before), count++) {
        at += strlen(before);
        const char *const answer = format("%.*s", (int)(strstr(at, "}\n\n") - at), at);
        gw_putf(&table, "%zu,%zu,\"%s\"\n", count / QUESTIONS + 1, count % QUESTIONS + 1,
                format(form, answer));
    }
    json_t *const report =
        json_report(NULL, format("mark %s %s", folder, scratch_file("copied.csv", table.data)));
    const json_t *const students = json_object_get(report, "students");
    size_t right = 0;
    for (size_t i = 0; i < json_array_size(students); i++) {
        right += (size_t)json_integer_value(json_object_get(json_array_get(students, i), "right"));
    }
    json_decref(report);
    gw_buffer_clear(&table);
    free(key);
    return right;
}

TEST(in_homework)
{
    for (uint32_t order = 4; order <= 5; order++) {
        char *const folder = strdup(scratch_path(format("sheets%u", order)));
        run(NULL, format("worksheet %s -n %u --students 12", folder, order));
        for (size_t i = 0; i < GW_COUNT(harmless); i++) {
            assert_int_equal(mark_printed_key(folder, harmless[i]), 12 * 5);
        }
        for (size_t i = 0; i < GW_COUNT(denials); i++) {
            assert_int_equal(mark_printed_key(folder, denials[i]), 0);
        }
        free(folder);
    }
}

TEST(the_rule_by_example)
{
    static const struct {
        const char *key;
        const char *text;
        verdict verdict;
    } examples[] = {{"minpoly", "The minimal polynomial is x^4+x+1.", RIGHT},
                    {"minpoly", "X^4+x+1", RIGHT},
                    {"minpoly", "F = X^4 + X + 1", RIGHT},
                    {"minpoly", "x^4+x+1 (span 4)", RIGHT},
                    {"minpoly", "x^4+x+1 (degree 4)", RIGHT},
                    {"minpoly", "x^4+x+1 (span 5)", WRONG},
                    {"minpoly", "f = F/d = x^4+x+1 = 10011", RIGHT},
                    {"minpoly", "f = x^4+x^3+1 = 10011", WRONG},
                    {"minpoly", "x^4+x+1 or 10011", RIGHT},
                    {"minpoly", "x^4+x^3+1 or x^4+x+1", WRONG},
                    {"minpoly", "f != x^4+x+1", UNREADABLE},
                    {"span", "4?", RIGHT},
                    {"span", "There are 4 cells", RIGHT},
                    {"span", "14 - 10 = 4", RIGHT},
                    {"span", "14 - 9 = 4", WRONG},
                    {"span", "t = 8 or t = 4", WRONG},
                    {"span", "8 = 4", WRONG},
                    {"span", "5", WRONG},
                    {"span", "t != 4", UNREADABLE},
                    {"span", "t >= 4", UNREADABLE},
                    {"span", "it is not 4", UNREADABLE},
                    {"span", "it is not 5", UNREADABLE}};
    for (size_t i = 0; i < GW_COUNT(examples); i++) {
        const char *const text = format("# Well?\n" CYCLE "\nask %s\n", examples[i].key);
        begin(1, format("lesson %s --step", scratch_file("asks.lesson", text)));
        if (verdict_on(examples[i].text) != examples[i].verdict) {
            fail_msg("'%s' has another verdict", examples[i].text);
        }
    }
}

TEST(a_denial_of_the_count_of_trees_is_not_right)
{
    begin(1, "practice trees");
    assert_int_equal(verdict_on("t != 3"), UNREADABLE);
    assert_int_equal(verdict_on("There are 3 spanning trees"), RIGHT);
    begin(1, "practice trees");
    assert_int_equal(verdict_on("t = 8 or t = 3"), WRONG);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_practice),
        cmocka_unit_test(on_each_line_of_the_pencil),
        cmocka_unit_test(in_every_lesson),
        cmocka_unit_test(in_homework),
        cmocka_unit_test(the_rule_by_example),
        cmocka_unit_test(a_denial_of_the_count_of_trees_is_not_right),
    };
    return cmocka_run_group_tests(tests, NULL, end);
}
