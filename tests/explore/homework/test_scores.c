/* Marking tables of answers against the key of format 1 in tests/fixtures. José's answers are 1;
 * (2,13), (3,12) or (4,11); 8; 10100111001; and F. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/homework/scores.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool read_key(gw_worksheet *out, const char *text, gw_error *error)
{
    gw_source source = {0};
    const bool ok = gw_source_from_bytes(&source, "key", text, strlen(text), error) &&
                    gw_worksheet_read_key(out, &source, NULL, error);
    gw_source_clear(&source);
    return ok;
}

static char *fixture(void)
{
    return read_file(source_path("tests/fixtures/version1-key.csv"));
}

/* The first student's verdicts, a sign each, and then the problems and the notes; or the error. */
static const char *marked_by(const char *key, const char *table)
{
    static const char signs[] = {[GW_ANSWER_BLANK] = '.',
                                 [GW_ANSWER_UNMARKED] = '!',
                                 [GW_ANSWER_UNREADABLE] = '?',
                                 [GW_ANSWER_WRONG] = '0',
                                 [GW_ANSWER_RIGHT] = '1'};
    gw_worksheet worksheet = {0};
    gw_scores scores = {0};
    gw_source source = {0};
    gw_buffer out = {0};
    gw_error error = {0};
    const bool ok =
        read_key(&worksheet, key, &error) &&
        gw_source_from_bytes(&source, "t", table, strlen(table), &error) &&
        gw_scores_read(&scores, &worksheet, &source, &(gw_marking_options){0}, NULL, &error);
    for (size_t i = 0; ok && i < worksheet.questions; i++) {
        gw_put_char(&out, signs[gw_scores_answer(&scores, 0, i)->verdict]);
    }
    gw_put(&out, scores.problems.count > 0 ? " problems: " : " notes: ");
    gw_words_join(&out, &scores.problems, 0);
    gw_words_join(&out, &scores.notes, 0);
    const char *const result = format("%s", ok ? out.data : error.text);
    gw_scores_clear(&scores);
    gw_worksheet_clear(&worksheet);
    gw_source_clear(&source);
    gw_buffer_clear(&out);
    return result;
}

static const char *marked(const char *table)
{
    char *const key = fixture();
    const char *const result = marked_by(key, table);
    free(key);
    return result;
}

static const char *folder_with_key(void)
{
    char *const key = fixture();
    mkdir(scratch_path("kept"), 0700);
    scratch_file("kept/key.csv", key);
    free(key);
    return scratch_path("kept");
}

TEST(a_key_of_format_1_marks_itself_right)
{
    const char *const folder = folder_with_key();
    assert_string_equal(value(NULL, format("mark %s %s/key.csv", folder, folder), "students.right"),
                        "5 5 5");
}

TEST(every_key_that_is_written_reads_back)
{
    for (uint32_t order = 4; order <= 7; order++) {
        run(NULL,
            format("worksheet %s%u -n %u --students 12", scratch_path("order"), order, order));
        const char *const folder = format("%s%u", scratch_path("order"), order);
        const char *const report = run(NULL, format("mark %s %s/key.csv", folder, folder));
        assert_int_equal(occurrences(report, order < 6 ? "5/5" : order == 6 ? "4/4" : "1/1"), 12);
    }
}

TEST(answers_in_any_spelling)
{
    static const struct {
        size_t question;
        const char *text;
        char sign;
    } cases[] = {
        {1, "1", '1'},
        {1, "1.0", '1'},
        {1, "7 -> 1", '1'},
        {1, "Stuck.", '0'},
        {1, "red", '?'},
        {1, "to vertex 1 (red)", '1'},
        {1, "From 7 to 1.", '1'},
        {1, "vertex 14", '0'},
        {1, "not 1", '?'},
        {1, "It gets stuck", '0'},
        {2, "r=2, s=13", '1'},
        {2, "2 and 13", '1'},
        {2, "4/11", '1'},
        {2, "1 and 14", '0'},
        {2, "2 or 1", '0'},
        {2, "(2,13) or (4,11)", '1'},
        {2, "(2,13) or (1,14)", '0'},
        {3, "t != 8", '?'},
        {4, "X^10+x^8+x^5+x^4+x^3+1", '1'},
        {3, "8 spanning trees", '1'},
        {3, "-8 trees", '0'},
        {3, "8.5 trees", '?'},
        {1, "", '.'},
        {2, "(13, 2)", '1'},
        {2, "3,12", '1'},
        {2, "11", '1'},
        {2, "(1,14)", '0'},
        {2, "a", '?'},
        {2, "5,1", '!'},
        {2, "-3,12", '!'},
        {2, "3.12", '!'},
        {2, "12-Mar", '!'},
        {2, "03. Dez", '!'},
        {2, "03/12/2026", '!'},
        {2, "2026-03-12 00:00:00", '!'},
        {2, "46093", '!'},
        {2, "0011", '1'},
        {2, "100", '!'},
        {3, "８", '1'},
        {3, "#DIV/0!", '!'},
        {3, "8,00", '1'},
        {3, "-8", '0'},
        {3, "80", '0'},
        {3, "#NAME?", '!'},
        {4, "10100111001", '1'},
        {4, "'10100111001", '1'},
        {4, "10,100,111,001", '1'},
        {4, "10100111001.00", '1'},
        {4, "0x539", '1'},
        {4, "1+x³+x⁴+x⁵+x⁸+x¹⁰", '1'},
        {4, "10011100101", '0'},
        {4, "x^^", '?'},
        {4, "1.01E+10", '!'},
        {4, "1,01e+10", '!'},
        {4, "10100111001101100000", '!'},
        {5, "x^14+x^13+...+1", '1'},
        {5, "F", '1'},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        const char *const result = marked(format("student;question;answer\nJosé Ñúñez;%zu;%s\n",
                                                 cases[i].question, cases[i].text));
        if (result[cases[i].question - 1] != cases[i].sign) {
            fail_msg("%s gives %s", cases[i].text, result);
        }
        assert_int_equal(strstr(result, "problems: t, line 2") != NULL, cases[i].sign == '!');
    }
}

TEST(tables_as_they_are_saved)
{
    static const char *const tables[] = {
        "Week 3\n\nAnswer\tRemark\tQuestion\tStudent\n1\tgood\tQ1\tJOSÉ  "
        "ÑÚÑEZ\n4\t\t2.0\tJose\u0301 N\u0303u\u0301n\u0303ez\n",
        "José Ñúñez,1,1\nJosé Ñúñez,2,(4,11)\n",
        "student,question,answer\nJosé Ñúñez,greedy,1\nstudent,question,answer\nJosé "
        "Ñúñez,pair,4\n",
        "Timestamp,Q2,Who are you?,1. Where does it go?,Q3,Q4,Q5\n1/2/2026 9:00,4,José Ñúñez,1\n",
        "ID,Name,Student,Question 1,Points - Question 1,Question 2,Question 2 "
        "[Score],3,4,5\n1,anonymous,José Ñúñez,1,0,4,0\n",
        "Surname,First name,Question 1,Response 1,Response 2,Response 3,Response 4,Response "
        "5\nÑúñez,José,Where?,1,4\n",
    };
    for (size_t i = 0; i < GW_COUNT(tables); i++) {
        assert_contains(marked(tables[i]), "11... notes");
    }
}

TEST(nothing_is_assumed_in_silence)
{
    static const char *const cases[][2] = {
        {"Jos\351 \321\372\361ez,1,1\n", "1.... notes: t is not UTF-8"},
        {"\"Nunez, Jose\",1,1\n",
         "1.... notes: t, line 2: 'Nunez, Jose' is taken for 'José Ñúñez'."},
        {"José Ñúñez,1,1\n", "no row for the student '=Bo'"},
        {"José,1,1\n", "..... problems: t, line 2: the student 'José' is unknown"},
        {"José Ñúñez,2,10\n", ".0... notes: t, line 2: 10, for question 2"},
        {",1,1\n", "problems: t, line 2: this row names no student"},
        {"José Ñúñez,6,1\n", "problems: t, line 2: '6' is not a question from 1 to 5"},
        {"José Ñúñez,1,1\nJosé Ñúñez,1,1\n",
         "1.... problems: t, line 3: question 1 of 'José Ñúñez' is repeated from line 2"},
        {"José Ñúñez,1,1\nJosé Ñúñez,1,2\nJosé Ñúñez,1,1\n", "!.... problems: t, line 3"},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        assert_contains(marked(format("student,question,answer\n%s", cases[i][0])), cases[i][1]);
    }
    assert_contains(marked("name,1,2,3,4,5\nJosé Ñúñez,1,4\nJosé Ñúñez,1,5\n"),
                    "1!... problems: t, line 3");
    assert_contains(marked("name,Q1,Q2,Q3,Q5\nJosé Ñúñez,1\n"),
                    "problems: t has no column for question 4");
    assert_contains(marked("name,Q1,Q1\nJosé Ñúñez,1,2\n"), "two columns on line 1");
    assert_contains(marked("some,other,table\n1,2,3\n"), "no row heads the answers");
}

static const char *key_of(const char *name, const char *rest)
{
    return format("Key\nformat;given;order;kind;answer;question;student\n%s;%s\n", rest, name);
}

TEST(names_in_another_case_or_form)
{
    static const char *const names[][2] = {{"Nguyễn Thị", "NGUYE\u0302\u0303N THI\u0323"},
                                           {"Việt", "Vie\u0302\u0323t"},
                                           {"Strauß", "STRAUSS"},
                                           {"Işık İz", "IŞIK İZ"},
                                           {"Νίκος", "ΝΊΚΟΣ"},
                                           {"Андрей", "АНДРЕИ\u0306"},
                                           {"한", "\u1112\u1161\u11ab"},
                                           {"O'Neil", "o’neil"},
                                           {"00123", "123"},
                                           {"'=Bo", "=bo"}};
    for (size_t i = 0; i < GW_COUNT(names); i++) {
        assert_string_equal(
            marked_by(key_of(names[i][0], "gammawalk 1;psi: 1 5 2 4 7 / 3 6;3;trees;;1"),
                      format("student,question,answer\n%s,1,2\n", names[i][1])),
            "1 notes: ");
    }
}

TEST(a_changed_key_is_refused)
{
    static const char *const cases[][2] = {
        {"gammawalk 1;join 3: 1 5 2 4 7 / 3 6;3,0;pair;-3,4;1", "1 notes"},
        {"gammawalk 3;psi: 1 5 2 4 7 / 3 6;3;trees;2;1", "line 3: this key has format 3"},
        {"gammawalk 1;psi: 1 5 2 4 7 / 3 6;3;trees;7;1", "'7' is not a valid answer"},
        {"gammawalk 1;psi: 1 5 2 4 7;3;trees;2;1", "is not a valid question of this kind"},
        {"gammawalk 1;join 2: 1 5 2 4 7 / 3 6;3;pair;;1", "is not a valid question of this kind"},
        {"gammawalk 1;labels: 1 5 2;3;minpoly;;1", "is not a valid question of this kind"},
        {"gammawalk 1;psi: 1 5 2 4 7 / 3 6;26;trees;2;1", "'26' is not a valid order"},
        {"gammawalk 1;psi: 1 5 2 4 7 / 3 6;3;trees;2;2", "lacks question 1 of 'Ann'"},
    };
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        assert_contains(marked_by(key_of("Ann", cases[i][0]), "student,question,answer\nAnn,1,4\n"),
                        cases[i][1]);
    }
    assert_contains(marked_by("student,question,answer\nAnn,1,4\n", "x"), "is not a key");
}

TEST(reports)
{
    char *const command = strdup(format("mark %s", folder_with_key()));
    scratch_file("kept/answers.csv", "student,Q1,Q2,Q3,Q4,Q5\n'=Bo,2,6,,=1+,x^4+x^3+1\n");
    assert_contains(run(NULL, command), "2/5  =Bo\n     Q3 (trees): blank.\n");
    assert_contains(run(NULL, format("%s --json", command)),
                    "{\"student\": \"=Bo\", \"right\": 2, \"total\": 5,");
    assert_contains(run(NULL, format("%s --json", command)),
                    "\"expected\": \"x^4 + x + 1\", \"slip\": \"reciprocal\"");
    assert_contains(run(NULL, format("%s --csv", command)),
                    "\n'=Bo,2,5,1,1,0,0,0,\"Q3 (trees): blank.");
    scratch_file("kept/answers.csv", "student,question,answer\nEve,1,2\n");
    assert_contains(refusal(NULL, command, GW_REFUSED), "not final");
    free(command);
}

TEST(a_table_of_scores_leaves_every_problem_and_note_to_the_warnings)
{
    enum { STRANGERS = 30 };
    gw_session session = {0};
    gw_buffer table = {0};
    gw_put(&table, "student,question,answer\n");
    for (size_t i = 0; i < STRANGERS; i++) {
        gw_putf(&table, "Stranger %zu,1,2\n", i);
    }
    const char *const folder = folder_with_key();
    scratch_file("kept/answers.csv", table.data);
    gw_session_init(&session, 1);
    assert_contains(refusal(&session, format("mark %s --csv", folder), GW_REFUSED), "30 problems");
    assert_true(session.fell_short);
    assert_int_equal(occurrences(gw_buffer_text(&session.warnings), "is unknown"), STRANGERS);
    assert_int_equal(occurrences(gw_buffer_text(&session.warnings), "has no row"), 3);
    refusal(&session, format("mark %s", scratch_path("nowhere")), GW_REFUSED);
    assert_false(session.fell_short);
    gw_session_clear(&session);
    gw_buffer_clear(&table);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_key_of_format_1_marks_itself_right),
        cmocka_unit_test(every_key_that_is_written_reads_back),
        cmocka_unit_test(answers_in_any_spelling),
        cmocka_unit_test(tables_as_they_are_saved),
        cmocka_unit_test(nothing_is_assumed_in_silence),
        cmocka_unit_test(names_in_another_case_or_form),
        cmocka_unit_test(a_changed_key_is_refused),
        cmocka_unit_test(reports),
        cmocka_unit_test(a_table_of_scores_leaves_every_problem_and_note_to_the_warnings),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
