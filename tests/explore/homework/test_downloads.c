/* Marking what course systems write, against the key of format 2 in tests/fixtures. The answers are
 * 8 and 1 for Søren Kjær, 8 and "stuck" for one Wei Chen, and 3 and 1 for the other. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *command_for(const char *table, const char *options)
{
    char *const key = read_file(source_path("tests/fixtures/version2-key.csv"));
    mkdir(scratch_path("week"), 0700);
    scratch_file("week/key.csv", key);
    scratch_file("week/answers.csv", table);
    free(key);
    return format("mark %s %s", scratch_path("week"), options);
}

static const char *scores_of(const char *table, const char *options)
{
    return value(NULL, command_for(table, options), "students.right");
}

/* What a table of scores leaves for standard error, which is not wrapped. */
static const char *warnings_of(const char *table, const char *options, bool falls_short)
{
    gw_session session = {0};
    gw_session_init(&session, 1);
    if (falls_short) {
        refusal(&session, command_for(table, options), GW_REFUSED);
    } else {
        run(&session, command_for(table, options));
    }
    const char *const text = format("%s", gw_buffer_text(&session.warnings));
    gw_session_clear(&session);
    return text;
}

static const char CANVAS[] =
    "name,id,sis_id,section,section_id,submitted,attempt,48211: 2 cycles?,1.0,48212: "
    "Where?,1.0,n correct,n incorrect,score\n"
    "Wei Chen,73,1006,B,5,2026-03-12 09:05:00 UTC,1,3,0.0,2,0.0,0,2,0.0\n"
    "Wei Chen,72,1005,A,4,2026-03-12 09:06:00 UTC,1,7,0.0,2,0.0,0,2,0.0\n"
    "Test Student,99,,A,4,2026-03-11 09:06:00 UTC,1,7,0.0,2,0.0,0,2,0.0\n"
    "S. K.,71,001004,A,4,2026-03-12 09:07:00 UTC,1,8,0.0,1,0.0,0,2,0.0\n";

TEST(each_layout_gives_the_same_scores)
{
    static const char *const tables[] = {
        CANVAS,
        /* Moodle, with a second attempt that is blank. */
        "Last name,First name,ID number,Email address,Status,Started,Completed,Duration,Grade/2.00,"
        "Question 1,Response 1,Right answer 1,Question 2,Response 2,Right answer 2\n"
        "Kjær,Søren,1004,,Finished,,,,0,How many?,8,-,Where?,1,-\n"
        "Kjær,Søren,1004,,In progress,,-,-,-,How many?,'-,-,Where?,-,-\n"
        "Chen,Wei,,wei2@example.edu,Finished,,,,0,How many?,3,-,Where?,-,-\n",
        "Nachname;Vorname;ID-Nummer;Bewertung/2,00;Frage 1;Antwort 1;Frage 2;Antwort 2\n"
        "Kjaer;Soeren;;0;?;8;?;1\nChen;Wei;1006;0;?;3;?;2\n",
        "Vezetéknév,Keresztnév,Azonosító,Kérdés 1,Válasz 1,Helyes válasz 1,Kérdés 2,Válasz "
        "2,Helyes válasz 2\nKjaer,Soren,,?,8,0,?,1,0\nChen,Wei,1006,?,3,0,?,2,0\n",
        /* Google Forms. */
        "Timestamp,Username,Total score,Trees?,Trees? [Score],Trees? [Feedback],Where?,Where? "
        "[Score],Where? [Feedback]\n2026/03/12 9:05:00 AM GMT+1,SOREN@example.edu,0 / 2,8,-- / "
        "1,,1,-- / 1,\n2026/03/12 9:06:00 AM GMT+1,wchen2@mail.example.edu,0 / 2,3,-- / 1,,2,,\n",
        /* Microsoft Forms, whose ID is here that of another student by chance. */
        "ID,Start time,Completion time,Email,Name,Total points,Quiz feedback,Last modified "
        "time,Trees?,Points - Trees?,Feedback - Trees?,Where?,Points - Where?,Feedback - Where?\n"
        "1005,3/12/26 9:05:00,3/12/26 9:06:00,anonymous,Soren Kjaer,0,,,8,0,,1,0,\n"
        "1004,3/12/26 9:05:00,3/12/26 9:06:00,wei2@example.edu,Wei Chen,0,,,3,0,,2,0,\n",
        "EMAIL,A [SCORE],a,Points - "
        "B,b,Remarks\nsoren@example.edu,0,8,0,1,\nwei2@example.edu,0,3,0,2,\n",
        "Who?,Q1,Q2\n1004,8,1\n1006.00,3,2\n",
    };
    for (size_t i = 0; i < GW_COUNT(tables); i++) {
        assert_string_equal(scores_of(tables[i], ""), "2 0 1");
    }
}

TEST(the_columns_are_always_named)
{
    assert_contains(warnings_of(CANVAS, "--csv", false),
                    "column 1 'name' and column 2 'id' and column 3 'sis_id'; Q1 from column 8 "
                    "'48211: 2 cycles?'; Q2 from column 10");
    assert_contains(warnings_of(CANVAS, "--csv --answers 9,10", false),
                    "no right answer to question 1: all 3 are wrong or unreadable");
}

TEST(titles_in_free_text_go_by_their_order)
{
    static const char *const headers[] = {
        "sis_id,\"48211: Give the answer to question 1, as a number\",1.0,48212: Question 2,1.0",
        "ID number,2 cycles of Gamma_4?,2 cycles of Gamma_4? [Score],2 arcs leave 7,Remarks"};
    for (size_t i = 0; i < GW_COUNT(headers); i++) {
        char *const table = strdup(format("%s\n1004,8,0,1,0\n", headers[i]));
        assert_string_equal(scores_of(table, ""), "2 0 0");
        assert_contains(warnings_of(table, "--csv", false), "in the order of their columns");
        free(table);
    }
}

TEST(a_question_without_a_column_leaves_every_grade_blank)
{
    static const char table[] = "ID number,Q2,Mood\n1004,1,8\n";
    const char *const warnings = warnings_of(table, "--gradebook canvas", true);
    assert_contains(warnings, "no column for question 1");
    assert_int_equal(occurrences(warnings, "gets no grade yet"), 3);
}

TEST(columns_can_be_chosen)
{
    static const char table[] = "Week 3\nWho,\"Next, please\",Count,Mood\nskjaer,1,8,2\n";
    assert_contains(refusal(NULL, command_for(table, ""), GW_REFUSED), "are 3, not 2");
    assert_string_equal(scores_of(table, "--answers 3,2"), "2 0 0");
    assert_string_equal(scores_of(table, "--student who --answers 'count,Next, please'"), "2 0 0");
    assert_string_equal(scores_of("1004,8,1\n1005,8,2\n", "--student 1 --answers 2,3"), "2 1 0");
    assert_string_equal(scores_of("name,2,1\nSøren Kjær,1,8\n", "--answers 1,2"), "2 0 0");
    assert_string_equal(scores_of(CANVAS, "--student sis_id --answers 48211,48212"), "2 0 1");
    assert_contains(refusal(NULL, command_for(table, "--answers 3"), GW_REFUSED), "so 2 and not 1");
    assert_contains(refusal(NULL, command_for(table, "--answers 3,9"), GW_REFUSED),
                    "'9' names no single column on line 2");
}

TEST(a_doubtful_identity_is_told)
{
    assert_contains(warnings_of("name,Q1,Q2\nWei Chen,8,1\n", "--csv", true),
                    "several students are called 'Wei Chen'");
    assert_contains(warnings_of("name,student id,Q1,Q2\nSøren Kjær,1005,8,1\n", "--csv", false),
                    "names both 'Wei Chen (1005)' and 'Søren Kjær'");
    assert_contains(warnings_of("name,student id,Q1,Q2\nSøren Kjær,1009,8,1\n", "--csv", false),
                    "the ID '1009' is not theirs");
}

/* The later attempt, with one right answer, stands above the earlier one, with two. */
static const char *two_attempts(const char *heading, const char *earlier, const char *later)
{
    return format("email;%s;Q1;Q2\nsoren@example.edu;%s;8;2\nsoren@example.edu;%s;8;1\n", heading,
                  later, earlier);
}

TEST(attempts_go_by_their_time_and_not_their_row)
{
    static const char *const cases[][3] = {
        {"attempt", "9", "10"},
        {"submitted", "2026-03-31 23:05:00 UTC", "2026-04-01 01:05:00 UTC"},
        {"Timestamp", "2026/03/12 12:05:00 AM GMT+1", "2026/03/12 9:05:00 AM GMT+1"},
        {"Timestamp", "2026/03/12 11:05:00 AM EST", "2026/03/12 1:05:00 PM EST"},
        {"Timestamp", "2026/10/25 2:50:00 AM GMT+2", "2026/10/25 2:10:00 AM GMT+1"},
        {"Completed", "30 March 2026  9:05 PM", "2 April 2026  9:05 AM"},
        {"Started", "March 30 2026 9:05 PM", "April 2 2026 9:05 AM"},
        {"Beendet", "30. März 2026 21:05", "2. Mai 2026 09:05"},
        {"Completion time", "3/30/26 9:05:00", "4/2/26 8:05:00"},
        {"Any words", "30/03/2026 09:05", "02/04/2026 08:05"},
        {"Date", "04.03.2026", "03.04.2026"},
        {"Completion time", "46093.378", "46093.5"},
        {"Time", "9:05", "10:00"},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        char *const table = strdup(two_attempts(cases[i][0], cases[i][1], cases[i][2]));
        assert_string_equal(scores_of(table, "--attempt first"), "2 0 0");
        assert_string_equal(scores_of(table, "--attempt last"), "1 0 0");
        assert_string_equal(scores_of(table, "--attempt best"), "2 0 0");
        free(table);
    }
}

TEST(attempts_that_cannot_be_ordered_are_not_marked)
{
    assert_contains(warnings_of(two_attempts("attempt", "1", "2"), "--csv", true),
                    "the answers that differ are not marked");
    assert_contains(warnings_of(two_attempts("Mood", "1", "2"), "--csv --attempt last", true),
                    "no time or number");
    assert_contains(warnings_of(two_attempts("Timestamp", "3/4/2026 9:00", "4/3/2026 9:00"),
                                "--csv --attempt last", true),
                    "the day or the month first");
}

TEST(unreadable_answers_come_first)
{
    static const char table[] = "email,Q1,Q2\nsoren@example.edu,8,1\nwei2@example.edu,t != 3,1\n";
    static const char line[] =
        "To review: Q1 of 'Wei Chen (1006)', on line 3. 't != 3' cannot be read";
    assert_int_equal(strncmp(run(NULL, command_for(table, "")), line, strlen(line)), 0);
    assert_int_equal(strncmp(warnings_of(table, "--gradebook canvas", false), line, strlen(line)),
                     0);
    assert_contains(run(NULL, command_for(table, "--json")),
                    "\"review\": [{\"student\": \"Wei Chen (1006)\", \"question\": 1, \"answer\": "
                    "\"t != 3\"}]");
}

TEST(gradebooks)
{
    assert_string_equal(run(NULL, command_for(CANVAS, "--gradebook canvas")),
                        "\xef\xbb\xbfStudent,ID,SIS User ID,SIS Login ID,Section,Week 3\n"
                        "Points Possible,,,,,2\nSøren Kjær,71,001004,skjaer,A,2\n"
                        "Wei Chen (1005),72,1005,wchen1,A,0\nWei Chen (1006),73,1006,wchen2,B,1\n");
    assert_contains(run(NULL, command_for(CANVAS, "--gradebook moodle")),
                    "Student,ID number,Email address,Username,Week 3,Feedback\n"
                    "Søren Kjær,001004,soren@example.edu,skjaer,2,\n");
    assert_contains(warnings_of(two_attempts("attempt", "1", "2"), "--gradebook moodle", true),
                    "'Søren Kjær' gets no grade yet");
    refusal(NULL, command_for(CANVAS, "--gradebook moodle --csv"), GW_USAGE);
}

TEST(a_table_goes_to_a_new_file_even_if_the_scores_are_not_final)
{
    char *const options = strdup(format("--csv --to %s", scratch_path("marks.csv")));
    refusal(NULL, command_for("name,Q1,Q2\nSøren Kjær,8,1\nEve,1,1\n", options), GW_REFUSED);
    char *const marks = read_file(scratch_path("marks.csv"));
    assert_contains(marks, "\nSøren Kjær,2,2,1,1,\n");
    assert_contains(refusal(NULL, command_for(CANVAS, options), GW_REFUSED), "exists already");
    free(marks);
    free(options);
}

TEST(a_key_without_ids_takes_them_from_the_answers)
{
    const char *const list = scratch_file("plain.txt", "=Bo\nAda\n");
    run(NULL, format("worksheet %s --names %s --kinds trees", scratch_path("plain"), list));
    char *const command = strdup(format("mark %s --gradebook moodle", scratch_path("plain")));
    assert_contains(refusal(NULL, command, GW_REFUSED), "ID number, email or username");
    scratch_file("plain/answers.csv", "Name,ID number,Response 1\n'=Bo,0042,-\n");
    assert_string_equal(run(NULL, command),
                        "Student,ID number,plain,Feedback\n'=Bo,0042,0,Q1 (trees): blank.\n");
    free(command);
}

TEST(namesakes_in_a_key_of_format_1_are_found_by_id)
{
    const char *const command = command_for("Name,ID,Q1\nWei,8,3\nWei,7,2\n", "");
    scratch_file("week/key.csv", "student,question,answer,kind,order,given,format\n"
                                 "Wei (7),1,2,trees,3,psi: 1 5 2 4 7 / 3 6,gammawalk 1\n"
                                 "Wei (8),1,2,trees,3,psi: 1 5 2 4 7 / 3 6,gammawalk 1\n");
    assert_string_equal(value(NULL, command, "students.right"), "1 0");
}

TEST(a_key_keeps_the_fields_of_the_class_list)
{
    const char *const list = scratch_file(
        "canvas.csv", "Student,ID,SIS User ID,SIS Login ID,Section\n\"Li, Bo\",7,0042,bo,A\n");
    run(NULL, format("worksheet %s --names %s --kinds trees", scratch_path("kept"), list));
    assert_contains(run(NULL, format("mark %s --gradebook canvas", scratch_path("kept"))),
                    "\n\"Li, Bo\",7,0042,bo,A,0\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_layout_gives_the_same_scores),
        cmocka_unit_test(the_columns_are_always_named),
        cmocka_unit_test(titles_in_free_text_go_by_their_order),
        cmocka_unit_test(a_question_without_a_column_leaves_every_grade_blank),
        cmocka_unit_test(columns_can_be_chosen),
        cmocka_unit_test(a_doubtful_identity_is_told),
        cmocka_unit_test(attempts_go_by_their_time_and_not_their_row),
        cmocka_unit_test(attempts_that_cannot_be_ordered_are_not_marked),
        cmocka_unit_test(unreadable_answers_come_first),
        cmocka_unit_test(gradebooks),
        cmocka_unit_test(a_table_goes_to_a_new_file_even_if_the_scores_are_not_final),
        cmocka_unit_test(a_key_without_ids_takes_them_from_the_answers),
        cmocka_unit_test(namesakes_in_a_key_of_format_1_are_found_by_id),
        cmocka_unit_test(a_key_keeps_the_fields_of_the_class_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
