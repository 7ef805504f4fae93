/* Copies of progress: saving one, merging it in on another machine, and the table of a class. */
#include "support/run.h"

#include "gammawalk/explore/tasks/progress.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char LESSON[] = "# Title\n\n# Order?\nask order\n\n# Walk?\nask walk\n";

static gw_session session;

/* A new run of the program, with the state folder of this name. */
static gw_session *on_machine(const char *name)
{
    mkdir(scratch_path(name), 0700);
    setenv("XDG_STATE_HOME", scratch_path(name), 1);
    gw_session_clear(&session);
    gw_session_init(&session, 1);
    gw_progress_begin(&session);
    return &session;
}

static const char *fixture(void)
{
    return source_path("tests/fixtures/version1-progress-copy.json");
}

TEST(what_two_machines_have_done_adds_up)
{
    char *const open = strdup(format("lesson %s", scratch_file("two.lesson", LESSON)));
    run(on_machine("home"), format("%s --page 1; answer 4", open));
    run(&session, format("progress --save %s --name Ada", scratch_path("ada.json")));
    run(on_machine("school"), format("%s --page 2; answer 15", open));
    assert_contains(run(on_machine("school"), "progress"), "1 of 2 tasks");
    assert_contains(run(&session, format("progress --load %s", scratch_path("ada.json"))), "Added");
    assert_contains(run(on_machine("school"), "progress --json"),
                    "two.lesson\", \"tasks\": 2, \"tasks_done\": 2, \"done\": true}");
    assert_contains(run(&session, format("progress --load %s", scratch_path("ada.json"))),
                    "already");
    assert_string_equal(
        value(NULL, format("progress --class %s", scratch_path("ada.json")), "students.tasks_done"),
        "1");
    free(open);
}

TEST(a_copy_of_format_1_is_merged_whole_and_once)
{
    run(on_machine("new"), format("progress --load %s", fixture()));
    run(&session, format("progress --load %s", fixture()));
    assert_int_equal(gw_progress_score(on_machine("new"), "trees").answered, 5);
    assert_contains(run(&session, "progress --save - --name Bo"),
                    "{\"name\": \"graph\", \"page\": 2, \"at\": 685202565, \"done\": [11, 12], "
                    "\"later\": true}");
    const char *const fewer =
        scratch_file("fewer.json",
                     "{\"format\": 1, \"lessons\": [{\"name\": \"graph\", \"page\": 1, \"done\": "
                     "[13]}], \"scores\": [{\"name\": \"trees\", \"answered\": 4, \"right\": 4}]}");
    run(&session, format("progress --load %s", fewer));
    assert_int_equal(gw_progress_score(&session, "trees").right, 3);
    assert_contains(run(&session, "progress --save - --name Bo"),
                    "\"page\": 2, \"at\": 685202565, \"done\": [11, 12, 13]");
}

TEST(a_class_in_one_table)
{
    mkdir(scratch_path("in"), 0700);
    mkdir(scratch_path("in/bo"), 0700);
    run(on_machine("bo"),
        format("progress --save %s --name 'Li, Bo'", scratch_path("in/bo/p.json")));
    const char *const table =
        run(NULL, format("progress --class %s %s --csv", fixture(), scratch_path("in")));
    assert_contains(table, "\n'=Emmy Nöther,2,9,5,3,2026-03-12\n\"Li, Bo\",0,0,0,0,2");
    scratch_file("in/essay.txt", "Dear lecturer");
    assert_contains(refusal(NULL, format("progress --class %s", scratch_path("in")), GW_REFUSED),
                    "1 of the 2 files");
}

TEST(a_bad_copy_is_named)
{
    static const char *const cases[][2] = {
        {"{\"format\": 2}", "needs a later release"},
        {"{\"format\": 1,\n\"lessons\": [", "is damaged on line 2"},
        {"{\"format\": 1, \"lessons\": [{\"name\": \"a\", \"done\": 3}], \"scores\": []}",
         "is not a file from"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *const path = scratch_file("bad.json", cases[i][0]);
        assert_contains(refusal(NULL, format("progress --load %s", path), GW_REFUSED), cases[i][1]);
    }
    assert_contains(refusal(NULL, "progress --save -", GW_USAGE), "--name");
    assert_contains(refusal(NULL, "progress --save - --name Emmy Noether", GW_USAGE), "quotes");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_two_machines_have_done_adds_up),
        cmocka_unit_test(a_copy_of_format_1_is_merged_whole_and_once),
        cmocka_unit_test(a_class_in_one_table),
        cmocka_unit_test(a_bad_copy_is_named),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    gw_session_clear(&session);
    return failures;
}
