/* Progress from run to run, with sessions standing for copies of the program. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/tasks/progress.h"
#include "gammawalk/explore/teach/lesson.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const char text[] = "# Title\n\n# Look.\n\n# Order?\nask order\n\n# Walk?\nask walk\n";

static gw_session sessions[2];
static char folder[32];
static char lesson[512];

static gw_session *new_run(size_t index)
{
    gw_session_clear(&sessions[index]);
    gw_session_init(&sessions[index], 1);
    gw_progress_begin(&sessions[index]);
    return &sessions[index];
}

static const char *state_file(const char *name)
{
    return format("%s/gammawalk/%s", folder, name);
}

static int new_folder(void **unused)
{
    (void)unused;
    static uint32_t folders;
    snprintf(folder, sizeof folder, "state%u", ++folders);
    snprintf(lesson, sizeof lesson, "lesson '%s'", scratch_file("my \xff lesson", text));
    return mkdir(scratch_path(folder), 0700) || mkdir(scratch_path(state_file("")), 0700) ||
           setenv("XDG_STATE_HOME", scratch_path(folder), 1);
}

static int end(void **unused)
{
    (void)unused;
    gw_session_clear(&sessions[0]);
    gw_session_clear(&sessions[1]);
    return 0;
}

static void assert_holds(const char *name, const char *expected)
{
    char *const content = read_file(scratch_path(state_file(name)));
    assert_string_equal(content, expected);
    free(content);
}

TEST(the_page_and_the_tasks_last)
{
    run(new_run(0), format("%s --step; lesson --next; answer 4; lesson --next; answer ?", lesson));
    assert_contains(run(new_run(0), "lesson"), "Title (page 3 of 3, 1 of 2 tasks done)");
    assert_string_equal(value(new_run(0), "lesson --continue", "page"), "3");
    run(&sessions[0], "answer 15; lesson --finish");
    assert_contains(run(new_run(0), "lesson"), "[x] my ");
    assert_string_equal(value(new_run(0), format("%s --continue", lesson), "page"), "1");
}

TEST(skipping_and_printing_tick_nothing)
{
    run(new_run(0), lesson);
    assert_int_not_equal(access(scratch_path(state_file("progress.json")), F_OK), 0);
    run(new_run(0), format("%s --step; lesson --next; task --skip; lesson --next", lesson));
    assert_contains(run(new_run(0), "lesson"), "Title (page 3 of 3, 2 tasks)");
}

TEST(a_tick_stays_with_its_task_when_the_lesson_is_edited)
{
    run(new_run(0), format("%s --page 2; answer 4", lesson));
    scratch_file("my \xff lesson",
                 "# Title\n\n# New.\nask labels of step r\n\n# Which order?\nask order\n");
    assert_contains(run(new_run(0), "lesson"), "1 of 2 tasks done");
    run(&sessions[0], format("%s --page 1; answer 1", lesson));
    assert_contains(run(new_run(0), "lesson"), "[x] my ");
}

/* The page on which --continue opens is that of the first task still to do. */
static const char *first_undone(void)
{
    run(new_run(0), format("%s --page 1; lesson --finish", lesson));
    return value(new_run(0), format("%s --continue", lesson), "page");
}

TEST(a_tick_does_not_move_to_a_new_page_with_the_same_task)
{
    scratch_file("my \xff lesson", "# Title\n\n# One.\nrandom\n\n# Its span?\nask span\n");
    const char *const span =
        format("%s", value(new_run(0), format("%s --page 2; show", lesson), "span"));
    run(&sessions[0], format("answer %s", span));
    scratch_file("my \xff lesson",
                 "# Title\n\n# One.\nrandom\n\n# Guess.\nask span\n\n# Its span?\nask span\n");
    assert_string_equal(first_undone(), "2");
    scratch_file("my \xff lesson", "# Title\n\n# One.\nrandom\n\n# Its span?\nask span\n\n"
                                   "# Guess.\nask span\n");
    assert_string_equal(first_undone(), "3");
}

TEST(a_finished_lesson_opens_again_on_the_task_that_is_left)
{
    run(new_run(0), format("%s --page 2; answer 4; lesson --next; task --skip", lesson));
    assert_string_equal(first_undone(), "3");
}

TEST(the_place_stays_with_its_page_when_the_lesson_is_edited)
{
    static const char *const edits[][2] = {
        {"# Title\n\n# New.\n\n# Look.\n\n# Which order?\nask order\n\n# End.\n", "3"},
        {"# Title\n\n# Order?\nask order\n\n# Look.\n", "1"},
        {"# Title\n\n# Only this.\n", "1"}};
    run(new_run(0), format("%s --page 2", lesson));
    for (size_t i = 0; i < GW_COUNT(edits); i++) {
        scratch_file("my \xff lesson", edits[i][0]);
        assert_string_equal(value(new_run(0), "lesson --continue", "page"), edits[i][1]);
    }
}

/* The file's ticks are hashes of the pages, so this holds the hash too. */
TEST(a_file_of_format_version_1_opens_whole)
{
    char *const content = read_file(source_path("tests/fixtures/version1-progress.json"));
    const char *const name = strstr(content, "LESSON");
    char *const path = realpath(source_path("tests/fixtures/version1-tasks.lesson"), NULL);
    gw_buffer file = {0};
    gw_put_bytes(&file, content, (size_t)(name - content));
    gw_state_folder_encode(&file, path);
    gw_put(&file, name + strlen("LESSON"));
    scratch_file(state_file("progress.json"), gw_buffer_text(&file));
    assert_contains(run(new_run(0), "lesson --json"),
                    "\"page\": 3, \"tasks\": 4, \"tasks_done\": 2");
    assert_int_equal(sessions[0].warnings.length, 0);
    assert_int_equal(gw_progress_place(&sessions[0], "graph").page, 2);
    const gw_score score = gw_progress_score(&sessions[0], "trees");
    assert_true(score.answered == 5 && score.right == 3 && score.wrong_lately == 1);
    gw_buffer_clear(&file);
    free(path);
    free(content);
}

static const json_t *listed(const json_t *report, const char *name)
{
    const json_t *const contents = json_object_get(report, "contents");
    for (size_t i = 0; i < json_array_size(contents); i++) {
        const json_t *const entry = json_array_get(contents, i);
        if (strcmp(json_string_value(json_object_get(entry, "name")), name) == 0) {
            return entry;
        }
    }
    fail_msg("the list has no lesson %s", name);
    return NULL;
}

static json_int_t number_of(const json_t *entry, const char *key)
{
    return json_integer_value(json_object_get(entry, key));
}

/* Version 1.1.0 wrote this file for a reader who had done every page of every lesson. */
TEST(lessons_that_were_finished_stay_finished_and_show_their_new_pages)
{
    char *const content = read_file(source_path("tests/fixtures/version1-progress-all.json"));
    json_t *const old = json_loads(content, 0, NULL);
    scratch_file(state_file("progress.json"), content);
    json_t *const report = json_report(new_run(0), "lesson");
    const json_t *const records = json_object_get(old, "lessons");
    for (size_t i = 0; i < json_array_size(records); i++) {
        const char *const name =
            json_string_value(json_object_get(json_array_get(records, i), "name"));
        const json_t *const entry = listed(report, name);
        assert_true(json_is_true(json_object_get(entry, "done")));
        assert_between(number_of(entry, "tasks") - number_of(entry, "tasks_done"), 0,
                       number_of(entry, "new_pages"));
    }
    assert_int_equal(number_of(listed(report, "cipher"), "new_pages"), 1);
    assert_int_equal(number_of(listed(report, "lemma4"), "new_pages"), 0);
    assert_contains(run(new_run(0), "lesson"), "six bits (9 pages, 1 new page)");
    assert_string_equal(value(new_run(0), "lesson cipher --continue", "page"), "5");
    assert_true(gw_lesson_current(gw_lesson_of(&sessions[0])).is_new);
    run(&sessions[0], "answer b; lesson --finish");
    assert_contains(run(new_run(0), "lesson"), "six bits\n");
    json_decref(report);
    json_decref(old);
    free(content);
}

TEST(the_readers_own_cycle_lasts_with_the_place)
{
    scratch_file("my \xff lesson",
                 "# Go.\ngoal hamiltonian = yes\nsolution finish\n\n# Yours.\nown\n");
    run(new_run(0), format("%s --step; sequence 011110010100011; lesson --next", lesson));
    assert_string_equal(value(new_run(0), "lesson --continue", "labels"), "011110010100011");
    assert_string_equal(value(new_run(0), "step r; lesson --continue", "labels"),
                        "011110010100011");
}

TEST(two_copies_lose_nothing)
{
    run(new_run(0), format("%s --step; lesson --next", lesson));
    run(new_run(1), format("%s --page 3", lesson));
    run(&sessions[0], "answer 4");
    run(&sessions[1], "answer 15");
    assert_contains(run(new_run(0), "lesson"), "[x] my ");
}

TEST(copies_that_race_lose_nothing)
{
    enum { COPIES = 4, EACH = 10 };
    for (uint32_t copy = 0; copy < COPIES; copy++) {
        if (fork() == 0) {
            gw_session *const session = new_run(0);
            for (uint32_t i = 0; i < EACH; i++) {
                gw_call call = {0};
                gw_progress_stage_score(&call, "trees", i % 2 == 0);
                gw_staged_apply_changes(&call.staged, session);
            }
            _exit(0);
        }
    }
    while (wait(NULL) > 0) {
    }
    const gw_score score = gw_progress_score(new_run(0), "trees");
    assert_int_equal(score.answered, COPIES * EACH);
    assert_int_equal(score.right, COPIES * EACH / 2);
}

TEST(a_damaged_file_is_set_aside)
{
    static const char *const damage[][2] = {
        {"{\"format\": 1, \"lessons\": [{\"na", "progress.json.damaged"},
        {"", "progress.json.damaged-2"},
        {"{\"format\": 1, \"lessons\": [3], \"scores\": []}", "progress.json.damaged-3"}};
    for (size_t i = 0; i < GW_COUNT(damage); i++) {
        scratch_file(state_file("progress.json"), damage[i][0]);
        run(new_run(0), format("%s --page 2", lesson));
        assert_contains(gw_buffer_text(&sessions[0].warnings), "was damaged");
        assert_holds(damage[i][1], damage[i][0]);
        assert_string_equal(value(new_run(0), "lesson --continue", "page"), "2");
    }
}

TEST(a_newer_file_is_left_alone)
{
    static const char newer[] = "{\"format\": 2, \"anything\": true}";
    scratch_file(state_file("progress.json"), newer);
    run(new_run(0), format("%s --page 2; answer 4; lesson --stop", lesson));
    assert_int_equal(occurrences(gw_buffer_text(&sessions[0].warnings), "a newer gammawalk"), 1);
    assert_string_equal(value(&sessions[0], "lesson --continue", "page"), "2");
    assert_holds("progress.json", newer);
}

TEST(a_folder_that_cannot_be_written_stops_no_lesson)
{
    setenv("XDG_STATE_HOME", scratch_file("no folder", "x"), 1);
    run(new_run(0), format("%s --step; lesson --next; answer 4", lesson));
    assert_int_equal(occurrences(gw_buffer_text(&sessions[0].warnings), "will not be kept"), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(the_page_and_the_tasks_last, new_folder),
        cmocka_unit_test_setup(skipping_and_printing_tick_nothing, new_folder),
        cmocka_unit_test_setup(a_tick_stays_with_its_task_when_the_lesson_is_edited, new_folder),
        cmocka_unit_test_setup(a_tick_does_not_move_to_a_new_page_with_the_same_task, new_folder),
        cmocka_unit_test_setup(a_finished_lesson_opens_again_on_the_task_that_is_left, new_folder),
        cmocka_unit_test_setup(the_place_stays_with_its_page_when_the_lesson_is_edited, new_folder),
        cmocka_unit_test_setup(a_file_of_format_version_1_opens_whole, new_folder),
        cmocka_unit_test_setup(lessons_that_were_finished_stay_finished_and_show_their_new_pages,
                               new_folder),
        cmocka_unit_test_setup(the_readers_own_cycle_lasts_with_the_place, new_folder),
        cmocka_unit_test_setup(two_copies_lose_nothing, new_folder),
        cmocka_unit_test_setup(copies_that_race_lose_nothing, new_folder),
        cmocka_unit_test_setup(a_damaged_file_is_set_aside, new_folder),
        cmocka_unit_test_setup(a_newer_file_is_left_alone, new_folder),
        cmocka_unit_test_setup(a_folder_that_cannot_be_written_stops_no_lesson, new_folder),
    };
    return cmocka_run_group_tests(tests, NULL, end);
}
