/* Writing homework: fairness, seeds, names, and the files that are never overwritten. */
#include "support/run.h"
#include "support/tools.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/homework/worksheet.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static gw_worksheet dealt(gw_fairness *fairness, uint32_t order, size_t students, uint64_t seed,
                          const gw_exercise_kind *only)
{
    gw_worksheet worksheet = {.order = order, .seed = seed};
    for (size_t i = 0; i < gw_exercise_kind_count(); i++) {
        const gw_exercise_kind *const kind = gw_exercise_kind_at(i);
        if (only != NULL ? kind == only : kind->is_in_mix) {
            worksheet.kinds[worksheet.questions++] = kind;
        }
    }
    for (size_t i = 1; i <= students; i++) {
        gw_class_add(&worksheet.students, format("%zu", i));
    }
    assert_true(gw_worksheet_deal(&worksheet, fairness, NULL, NULL));
    return worksheet;
}

/* Hands in each answer for everybody, as a copier would. */
static size_t most_gained_by_copying(const gw_worksheet *worksheet, size_t question)
{
    const gw_reading how = {0};
    gw_buffer answer = {0};
    gw_mark mark = {0};
    size_t most = 0;
    const bool several = worksheet->kinds[question]->solve_all != NULL;
    const size_t sources = several ? gw_gamma_size(worksheet->order) : worksheet->students.count;
    for (size_t from = 0; from < sources; from++) {
        size_t right = 0;
        gw_buffer_reset(&answer);
        if (several) {
            gw_put_number(&answer, from + 1);
        } else {
            gw_exercise_write_solution(&answer, gw_worksheet_exercise(worksheet, from, question),
                                       GW_POLY_TERMS);
        }
        for (size_t to = 0; to < worksheet->students.count; to++) {
            right += gw_exercise_mark(&mark, gw_worksheet_exercise(worksheet, to, question),
                                      answer.data, &how, NULL) &&
                     mark.right;
        }
        most = GW_MAX(most, right);
    }
    gw_buffer_clear(&answer);
    gw_mark_clear(&mark);
    return most;
}

TEST(no_answer_serves_more_than_a_third)
{
    static const size_t classes[][2] = {{4, 3}, {4, 8}, {4, 40}, {5, 5}};
    for (size_t i = 0; i < GW_COUNT(classes); i++) {
        gw_fairness fairness = {0};
        gw_worksheet worksheet = dealt(&fairness, (uint32_t)classes[i][0], classes[i][1], i, NULL);
        assert_true(fairness.is_fair);
        for (size_t question = 0; question < worksheet.questions; question++) {
            assert_int_equal(most_gained_by_copying(&worksheet, question),
                             fairness.shared[question]);
            const size_t third = classes[i][1] / 3;
            assert_between(fairness.shared[question], 1, third);
        }
        for (size_t student = 0; student < classes[i][1]; student++) {
            /* The question on the minimal polynomial would print the answer to that on c_H. */
            assert_false(gw_exercise_is_like(gw_worksheet_exercise(&worksheet, student, 3),
                                             gw_worksheet_exercise(&worksheet, student, 4)));
        }
        gw_worksheet_clear(&worksheet);
    }
}

TEST(sheets_differ_while_they_can)
{
    /* Gamma_4 has 16 Hamiltonian cycles, each with 15 starts. */
    gw_fairness fairness = {0};
    gw_worksheet worksheet = dealt(&fairness, 4, 250, 1, &gw_exercise_generator);
    size_t alike = 0;
    for (size_t i = 0; i < 250; i++) {
        size_t first = 0;
        while (!gw_state_equal(&worksheet.exercises[first].state, &worksheet.exercises[i].state)) {
            first++;
        }
        alike += first < i;
    }
    assert_int_equal(alike, 250 - 16 * 15);
    assert_int_equal(fairness.alike, alike);
    assert_false(fairness.is_fair);
    gw_worksheet_clear(&worksheet);
}

TEST(a_small_order_names_one_that_does)
{
    const char *const report =
        run(NULL, format("worksheet %s -n 3 --students 9 --kinds minpoly", scratch_path("small")));
    assert_contains(report, "one is right for 5 of");
    assert_contains(report, "Order 4 has enough");
    assert_string_equal(
        value(NULL, format("worksheet %s --students 9 --kinds minpoly", scratch_path("enough")),
              "fair"),
        "true");
    /* Order 4 has four minimal polynomials. */
    assert_string_equal(
        value(NULL, format("worksheet %s --students 5 --kinds minpoly", scratch_path("five")),
              "fair_order"),
        "5");
}

static bool same_file(const char *a, const char *b)
{
    char *const first = read_file(scratch_path(a));
    char *const second = read_file(scratch_path(b));
    const bool same = strcmp(first, second) == 0;
    free(first);
    free(second);
    return same;
}

TEST(the_reported_seed_gives_the_same_sheets)
{
    char *const seed = strdup(value(
        NULL, format("random; worksheet %s --students 3 --kinds trees", scratch_path("first")),
        "seed"));
    run(NULL,
        format("worksheet %s --students 3 --kinds trees --seed %s", scratch_path("again"), seed));
    run(NULL, format("worksheet %s --students 3 --kinds trees --seed 2", scratch_path("other")));
    assert_true(same_file("first/sheets.tex", "again/sheets.tex"));
    assert_true(same_file("first/key.csv", "again/key.csv"));
    assert_false(same_file("first/sheets.tex", "other/sheets.tex"));
    char *const key = read_file(scratch_path("first/key.tex"));
    assert_contains(key, seed);
    free(key);
    free(seed);
}

TEST(nothing_is_overwritten_or_half_written)
{
    run(NULL, format("worksheet %s --students 2 --kinds pair", scratch_path("deep/er/")));
    scratch_file("deep/answers.csv", "filled in");
    assert_contains(
        refusal(NULL, format("worksheet %s --students 2", scratch_path("deep/er")), GW_REFUSED),
        "never overwritten");
    assert_contains(
        refusal(NULL, format("worksheet %s --students 2", scratch_path("deep")), GW_REFUSED),
        "answers.csv exists");
    assert_int_not_equal(access(scratch_path("deep/key.csv"), F_OK), 0);
    /* This fails only once the files are written. */
    refusal(
        NULL,
        format("worksheet %s --students 2 --kinds pair --only nothing", scratch_path("gone/too")),
        GW_REFUSED);
    assert_int_not_equal(access(scratch_path("gone"), F_OK), 0);
}

TEST(bad_requests_are_refused)
{
    static const struct {
        const char *options;
        gw_fault fault;
        const char *says;
    } cases[] = {{"", GW_USAGE, "--students K"},
                 {"--students 0", GW_REFUSED, "from 1 to 1000"},
                 {"--students 1001", GW_LIMIT, "from 1 to 1000"},
                 {"--students 2 --kinds ,", GW_USAGE, "takes a list"},
                 {"--students 2 --kinds minpoly -n 6", GW_LIMIT, "up to n = 5"},
                 {"--students 2 -n 13", GW_LIMIT, "up to n = 12"}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        assert_contains(refusal(NULL,
                                format("worksheet %s %s", scratch_path("bad"), cases[i].options),
                                cases[i].fault),
                        cases[i].says);
    }
}

/* The names with bars between them, and then the notes or the error. */
static const char *class_of(const char *text)
{
    gw_source source = {0};
    gw_class students = {0};
    gw_buffer notes = {0};
    gw_buffer names = {0};
    gw_error error = {0};
    assert_true(gw_source_from_bytes(&source, "list", text, strlen(text), NULL));
    const bool ok = gw_read_class(&students, &source, &notes, &error);
    for (size_t i = 0; ok && i < students.count; i++) {
        gw_putf(&names, "%s|", gw_class_name(&students, i));
    }
    const char *const result =
        format("%s%s", gw_buffer_text(&names), ok ? gw_buffer_text(&notes) : error.text);
    gw_source_clear(&source);
    gw_class_clear(&students);
    gw_buffer_clear(&notes);
    gw_buffer_clear(&names);
    return result;
}

TEST(class_lists)
{
    assert_string_equal(class_of("Name\r\nAda\r\n\r\n Noether, Emmy \r\n"), "Ada|Noether, Emmy|");
    assert_contains(class_of("Nom;Groupe\nAda;2\n"),
                    "each whole line is a name, such as 'Nom Groupe'");
    assert_contains(class_of("Algebra II\nID;Last name;First name\n7;Borel;Émile\n"),
                    "Émile Borel|The names are those below");
    assert_contains(class_of("\x8a\xe1rka\n"), "Šárka|list is not UTF-8");
    assert_contains(class_of("Zoë\nZOE\u0308\n"), "line 2: 'ZOE\u0308' is on line 1 too");
    assert_contains(class_of("ID,Name\n7,Wei\n8,Ada\n9,WEI\n"), "Wei (7)|Ada|WEI (9)|");
    assert_contains(class_of("ID,Name\n7,Wei\n7,Wei\n"), "'Wei (7)' is on line 2 too");
    assert_contains(class_of("Group,Name\n7,Wei\n9,Wei\n"), "'Wei' is on line 2 too");
    assert_contains(class_of("id,name\n7,\n"), "line 2: '' is not a name");
    assert_contains(class_of("Student,ID,SIS User ID,Section\n,,,,Manual Posting\n    Points "
                             "Possible,,,,5\n\"Li, Bo\",7,1004,A\n\"Student, Test\",9,,A\n"),
                    "Li, Bo|The names");
    assert_contains(class_of("Name,ID\nAda,1.2E+11\n"), "has rounded an ID");
    assert_contains(class_of("Name,ID\nAda,7\nBo,7\n"), "Lines 2 and 3 both have '7'");
    assert_contains(class_of("Student\n"), "has no names");
}

TEST(a_sheet_says_what_counts_and_whose_it_is)
{
    const char *const list = scratch_file("two.txt", "Ada\n李明\n");
    run(NULL, format("worksheet %s --names %s --kinds greedy,pair", scratch_path("two"), list));
    char *const sheets = read_file(scratch_path("two/sheets.tex"));
    assert_contains(sheets, "not the arc's colour");
    assert_contains(sheets, "not by a letter");
    assert_contains(sheets, "\\sheet{Ada}");
    assert_contains(sheets, "(no.~2 on the list)");
    free(sheets);
}

TEST(a_sheet_needs_no_other_text_and_the_key_has_the_theory_once)
{
    run(NULL, format("worksheet %s --students 6", scratch_path("six")));
    char *const sheets = read_file(scratch_path("six/sheets.tex"));
    char *const working = read_file(scratch_path("six/key.tex"));
    char *const answers = read_file(scratch_path("six/key-short.tex"));
    assert_null(strstr(sheets, "Theorem"));
    assert_int_equal(occurrences(working, "By Theorem 17"), 1);
    assert_int_equal(occurrences(working, "Answer:"), 6 * 5);
    assert_int_equal(occurrences(answers, "Q5:"), 6);
    free(sheets);
    free(working);
    free(answers);
}

TEST(the_first_weeks_kinds_have_enough_for_a_large_class)
{
    const gw_exercise_kind *const kinds[] = {&gw_exercise_register, &gw_exercise_prefix,
                                             &gw_exercise_window};
    for (size_t i = 0; i < GW_COUNT(kinds); i++) {
        gw_fairness fairness = {0};
        gw_worksheet worksheet = dealt(&fairness, 4, 400, i, kinds[i]);
        assert_true(fairness.is_fair);
        gw_worksheet_clear(&worksheet);
    }
}

TEST(a_title_heads_each_students_own_file)
{
    const char *const list = scratch_file("split.txt", "../Ada & Co\nÉmile Borel\n");
    run(NULL,
        format("worksheet %s --names %s --kinds register,prefix,window --split --title '50%% \\x'",
               scratch_path("split"), list));
    char *const sheet = read_file(scratch_path("split/sheets/2-Émile-Borel.tex"));
    assert_contains(sheet, "50\\% ");
    assert_null(strstr(sheet, "Ada"));
    free(sheet);
    refusal(NULL,
            format("worksheet %s --students 2 --split --only nothing", scratch_path("undone")),
            GW_REFUSED);
    assert_int_not_equal(access(scratch_path("undone"), F_OK), 0);
    assert_int_equal(compile_latex("pdflatex", "split/sheets/1-Ada-Co.tex"), 1);
    assert_int_equal(compile_latex("pdflatex", "split/key-short.tex"), 1);
    assert_true(compile_latex("pdflatex", "split/key.tex") >= 3);
}

TEST(names_stay_text_and_everything_compiles)
{
    const char *const list = scratch_file(
        "class.txt",
        "=1+2 \\input{x} & 50% #_\nŁukasz \"Nguyễn\" "
        "Müller-Lüdenscheidt-Featherstonehaugh-Cholmondeley-Montgomery-Wolfeschlegelstein\n");
    run(NULL, format("worksheet %s --names %s", scratch_path("tex4"), list));
    run(NULL, format("worksheet %s --students 1 -n 5", scratch_path("tex5")));
    char *const blanks = read_file(scratch_path("tex4/answers.csv"));
    assert_contains(blanks, "\xef\xbb\xbfstudent,question,answer\n'=1+2 \\input{x} & 50% #_,1,\n");
    assert_contains(blanks, "\n\"Łukasz \"\"Nguyễn\"\" M");
    free(blanks);
    assert_int_equal(compile_latex("pdflatex", "tex4/sheets.tex"), 4);
    assert_int_equal(compile_latex("pdflatex", "tex5/sheets.tex"), 4);
    /* Beyond the title page there is the working of every question. */
    assert_true(compile_latex("pdflatex", "tex5/key.tex") >= 3);
    assert_true(compile_latex("lualatex", "tex4/key.tex") >= 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_answer_serves_more_than_a_third),
        cmocka_unit_test(sheets_differ_while_they_can),
        cmocka_unit_test(a_small_order_names_one_that_does),
        cmocka_unit_test(the_reported_seed_gives_the_same_sheets),
        cmocka_unit_test(nothing_is_overwritten_or_half_written),
        cmocka_unit_test(bad_requests_are_refused),
        cmocka_unit_test(class_lists),
        cmocka_unit_test(a_sheet_says_what_counts_and_whose_it_is),
        cmocka_unit_test(a_sheet_needs_no_other_text_and_the_key_has_the_theory_once),
        cmocka_unit_test(the_first_weeks_kinds_have_enough_for_a_large_class),
        cmocka_unit_test(a_title_heads_each_students_own_file),
        cmocka_unit_test(names_stay_text_and_everything_compiles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
