/* No command gives away what an open task asks: not in its report, its note or its refusal, and not
 * by Tab. JSON has every value all the same. */
#include "support/commands.h"
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/complete.h"
#include "gammawalk/explore/practice/practice.h"

#include <stdlib.h>
#include <string.h>

#define CYCLE "walk 15 1 2 11 6 12 7 14 3 9 13 5 10 4 8"
#define PSI "psi --starts 6 4 14"

/* The values of that cycle and that Psi, in every way in which a report writes them. */
#define LABELS "101001011110001"
#define GENERATOR "10011100101|x^10 + x^7 + x^6 + x^5 + x^2 + 1"
#define MINPOLY "1001001001001|x^12 + x^9 + x^6 + x^3 + 1|span 12|span is 12|span    12"
#define PAIRS "(3,12)|(12,3)|(13,2)|(2,13)|(4,11)|(11,4)|(7,8)|(8,7)|a to e|a b c d e|a, b, c"
#define TREES "8 spanning|8 trees|8 ways|8 Hamiltonian|gives 8|= 8"

static gw_session session;

static int end(void **unused)
{
    (void)unused;
    gw_session_clear(&session);
    return 0;
}

static void begin(const char *line)
{
    gw_session_clear(&session);
    gw_session_init(&session, 1);
    session.may_write = false;
    session.may_read_stdin = false;
    run(&session, line);
}

/* All that the user sees of a command, on one line. Release it with free. */
static char *seen(const char *line)
{
    gw_buffer out = {0};
    gw_error error = {0};
    gw_dispatch_line(&session, line, &(gw_output){.out = &out}, &error);
    gw_putf(&out, " %s %s %s", error.text, gw_buffer_text(&session.note),
            gw_buffer_text(&session.warnings));
    char *const text = unwrapped(out.data);
    gw_buffer_clear(&out);
    return text;
}

/* The first of the secrets, which have | between them, that the text holds; or NULL. */
static const char *secret_in(const char *text, const char *secrets)
{
    for (const char *at = secrets; *at != '\0'; at += *at == '|') {
        const char *const secret = format("%.*s", (int)strcspn(at, "|"), at);
        if (strstr(text, secret) != NULL) {
            return secret;
        }
        at += strlen(secret);
    }
    return NULL;
}

/* These lines end a task, or are about something other than the state. Naming a working of the
 * pencil is also the user's own way to have the lines before it filled in. */
static bool is_exempt(const char *opening, const char *line)
{
    static const char *const beginnings[] = {"help", "lesson", "census", "find", "task --skip"};
    for (size_t i = 0; i < GW_COUNT(beginnings); i++) {
        if (gw_begins(line, beginnings[i]) > 0) {
            return true;
        }
    }
    const char *const last = strrchr(opening, ';');
    const bool is_hide = last != NULL && strcmp(last, "; hide") == 0;
    const bool is_whole_pencil = last != NULL && strcmp(last, "; pencil") == 0;
    return strstr(line, "--stop") != NULL || (is_hide && gw_begins(line, "hide") > 0) ||
           ((is_hide || is_whole_pencil) && gw_begins(line, "pencil") > 0);
}

/* Lines that need more than one word after the command's name. */
static const char *const further_lines[] = {"show --full",
                                            "show --poly bits",
                                            "show --pairs a-e",
                                            "show --cycles 1,2",
                                            ("sequence --each " LABELS),
                                            ("sequence " LABELS),
                                            "generator 10011100101",
                                            "back 3; show",
                                            "back 14; explain arc",
                                            "reverse; reverse",
                                            "complement; complement",
                                            "join b; undo",
                                            "join 3 4",
                                            "join b; join b",
                                            "join b; join c; split zz",
                                            "hint; hint; hint; hint"};

static size_t leaks;

static void check_line(const char *opening, const char *secrets, const char *line)
{
    begin(opening);
    char *const text = seen(line);
    const char *const secret = secret_in(text, secrets);
    if (secret != NULL && strstr(line, secret) == NULL) {
        const char *const at = strstr(text, secret);
        fprintf(stderr, "%s; %s: \"%.120s\"\n", opening, line, at - GW_MIN(at - text, 60));
        leaks++;
    }
    free(text);
}

static void check_completions(const char *secrets, const gw_command *command)
{
    gw_words words = {0};
    gw_buffer text = {0};
    gw_complete(&words, &session, format("%s ", command->name), "");
    gw_words_join(&text, &words, 0);
    assert_null(secret_in(gw_buffer_text(&text), secrets));
    gw_buffer_clear(&text);
    gw_words_clear(&words);
}

/* `opening` sets the state and opens the task. */
static void check_every_command(const char *opening_text, const char *secrets)
{
    char *const opening = strdup(opening_text);
    gw_words lines = {0};
    begin(opening);
    for (size_t i = 0; i < gw_command_count(); i++) {
        command_lines(&lines, gw_command_at(i), &session);
        check_completions(secrets, gw_command_at(i));
    }
    leaks = 0;
    for (size_t i = 0; i < lines.count; i++) {
        if (!is_exempt(opening, lines.items[i])) {
            check_line(opening, secrets, lines.items[i]);
        }
    }
    for (size_t i = 0; i < GW_COUNT(further_lines); i++) {
        check_line(opening, secrets, further_lines[i]);
    }
    gw_words_clear(&lines);
    free(opening);
    assert_int_equal(leaks, 0);
}

static const char *lesson_of(const char *text)
{
    return format("lesson %s --step", scratch_file("asks.lesson", text));
}

TEST(the_secrets_are_those_that_a_report_shows)
{
    static const char *const shown[][2] = {
        {CYCLE, LABELS}, {CYCLE, GENERATOR}, {CYCLE, MINPOLY}, {PSI, PAIRS}, {PSI, TREES}};
    for (size_t i = 0; i < GW_COUNT(shown); i++) {
        assert_non_null(secret_in(run(NULL, shown[i][0]), shown[i][1]));
    }
}

TEST(hide_hides)
{
    check_every_command(CYCLE "; hide", GENERATOR "|" MINPOLY);
    check_every_command(PSI "; hide", TREES);
}

TEST(the_pencil_hides)
{
    check_every_command(CYCLE "; pencil", LABELS "|" GENERATOR "|" MINPOLY);
    check_every_command(CYCLE "; pencil minpoly", MINPOLY);
    check_every_command(PSI "; pencil trees", PAIRS "|" TREES);
}

TEST(a_lesson_hides)
{
    static const char *const pages[][2] = {
        {CYCLE "\nask labels\n", LABELS},   {CYCLE "\nask generator\n", GENERATOR},
        {CYCLE "\nask minpoly\n", MINPOLY}, {CYCLE "\nask span\n", MINPOLY},
        {PSI "\nask pairs\n", PAIRS},       {PSI "\nask trees\n", TREES}};
    for (size_t i = 0; i < GW_COUNT(pages); i++) {
        check_every_command(lesson_of(format("# Well?\n%s", pages[i][0])), pages[i][1]);
    }
}

TEST(practice_hides)
{
    check_every_command(CYCLE "; practice generator", GENERATOR);
    check_every_command(CYCLE "; practice minpoly", MINPOLY);
    check_every_command(PSI "; practice trees", TREES);
}

TEST(a_task_that_waits_behind_another_hides_too)
{
    check_every_command(CYCLE "; pencil minpoly; practice greedy", MINPOLY);
    check_every_command(
        format("%s; pencil generator; practice pair", lesson_of("# Well?\n" CYCLE "\nask span\n")),
        MINPOLY);
}

TEST(an_export_is_not_printed_while_it_would_give_a_task_away)
{
    begin(PSI "; pencil trees");
    assert_contains(refusal(&session, "export svg psi -", GW_REFUSED), "export to a file");
    refusal(&session, "export csv trees -", GW_REFUSED);
    refusal(&session, "export latex working -", GW_REFUSED);
    assert_contains(run(&session, "export dot graph -"), "digraph");
    session.may_write = true;
    run(&session, format("export csv trees %s", scratch_path("trees.csv")));
}

TEST(the_pencil_asks_for_a_premise_that_another_task_hides)
{
    begin(format("%s; pencil gcd", lesson_of("# Well?\n" CYCLE "\nask generator\n")));
    assert_string_equal(value(&session, "task", "line"), "c_H");
    assert_string_equal(value(&session, "answer 10011100101", "line"), "r_1");
}

TEST(json_has_every_value)
{
    static const char *const tasks[] = {"hide", "pencil", "practice minpoly", "pencil; practice"};
    for (size_t i = 0; i < GW_COUNT(tasks); i++) {
        begin(format(CYCLE "; %s", tasks[i]));
        assert_string_equal(value(&session, "show", "minpoly"), "1001001001001");
        assert_string_equal(value(&session, ("sequence --each " LABELS), "list.span"), "12");
    }
}

TEST(what_was_hidden_comes_back_with_the_end_of_the_task)
{
    begin(CYCLE "; pencil; practice minpoly; practice --stop");
    assert_null(secret_in(run(&session, "show"), MINPOLY));
    assert_non_null(secret_in(run(&session, "pencil --stop; show"), MINPOLY));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_secrets_are_those_that_a_report_shows),
        cmocka_unit_test(hide_hides),
        cmocka_unit_test(the_pencil_hides),
        cmocka_unit_test(a_lesson_hides),
        cmocka_unit_test(practice_hides),
        cmocka_unit_test(a_task_that_waits_behind_another_hides_too),
        cmocka_unit_test(an_export_is_not_printed_while_it_would_give_a_task_away),
        cmocka_unit_test(the_pencil_asks_for_a_premise_that_another_task_hides),
        cmocka_unit_test(json_has_every_value),
        cmocka_unit_test(what_was_hidden_comes_back_with_the_end_of_the_task),
    };
    return cmocka_run_group_tests(tests, NULL, end);
}
