/* Saved files. test_round_trip.c saves and loads random states. */
#include "support/run.h"

#include <dirent.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *loading(const char *text)
{
    return format("load %s", scratch_file("work.gw", text));
}

TEST(files_of_format_version_1_load_whole)
{
    const char *small = format("load '%s'", source_path("tests/fixtures/version1-small.gw"));
    assert_string_equal(value(NULL, small, "walk"), "1 13 5 10 11");
    assert_string_equal(value(NULL, small, "cycles"),
                        "[[6, 3, 9, 13, 5, 10, 4, 7, 1, 2, 11], [14, 12, 8, 15]]");
    assert_string_equal(value(NULL, format("%s; next 99", small), "generator"), "10100100011");
    assert_string_equal(value(NULL, format("%s; join c", small), "minpoly"), "10011");
    assert_contains(run(NULL, format("%s; next", small)), "Prefer Complement");

    gw_session loaded;
    gw_session made;
    gw_session_init(&loaded, 1);
    gw_session_init(&made, 1);
    run(&loaded, format("load '%s'", source_path("tests/fixtures/version1-large.gw")));
    run(&made, "psi --lfsr x^9+x+1; join a; construct grandmama; back 100");
    assert_true(gw_state_equal(&loaded.state, &made.state));
    gw_session_clear(&loaded);
    gw_session_clear(&made);
}

TEST(a_file_cut_short_anywhere_is_refused)
{
    char *whole = strdup(run(NULL, "psi --starts 6 4 14; join b; step r r; save -"));
    for (size_t length = strlen(whole) - 1; length-- > 1;) {
        whole[length] = '\0';
        assert_contains(refusal(NULL, loading(whole), GW_REFUSED), "work.gw, line ");
    }
    free(whole);
}

TEST(a_damaged_file_names_its_line_and_changes_nothing)
{
    static const char *const cases[][2] = {
        {"order 4\n", "line 1: this is not saved work"},
        {"gammawalk 2\norder 4\n", "line 1: this file has format version 2"},
        {"gammawalk 1\norder 5\n\n# so far so good\nwalk 31 1 7\n", "line 5: 1 -> 7 is not an arc"},
        {"gammawalk 1\r\nstpe r\r\n", "line 2: unknown command 'stpe'"},
        {"gammawalk 1\nquit\n", "line 2: 'quit' cannot stand"},
        {"gammawalk 1\nsequence --file -\n", "line 2: standard input"},
        {"gammawalk 1\npsi --switches 0101 from 1\n", "line 2: in Gamma_4 --switches takes 7 bits"},
        {"gammawalk 1\nload work.gw\n", "more than 8 deep"}};
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, "greedy double 5");
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        assert_contains(refusal(&session, loading(cases[i][0]), GW_REFUSED), cases[i][1]);
    }
    gw_session_clear(&session);
}

TEST(a_file_may_be_edited_as_people_do)
{
    static const char *const texts[] = {
        "gammawalk 1\nwalk 15 1 13 5",
        "\xef\xbb\xbfgammawalk 1\r\n\r\n  walk 15 1 # the first arc\r\n\t13 5\r\n",
        "# For Tuesday\ngammawalk 1\rbegin\rwalk 15 1\rend\rstep r; step r\r"};
    for (size_t i = 0; i < 3; i++) {
        assert_string_equal(value(NULL, loading(texts[i]), "walk"), "15 1 13 5");
    }
    assert_string_equal(value(NULL, format("step b; %s; undo", loading(texts[0])), "walk"),
                        "15 14");
}

TEST(a_script_on_standard_output_has_nothing_after_it)
{
    assert_string_equal(value(NULL, loading(run(NULL, "random; save -")), "hamiltonian"), "true");
}

TEST(a_loaded_file_cannot_write)
{
    char *target = strdup(scratch_path("victim"));
    assert_contains(refusal(NULL, loading(format("gammawalk 1\nsave %s\n", target)), GW_REFUSED),
                    "cannot write");
    assert_contains(
        refusal(NULL, loading(format("gammawalk 1\nexport dot %s\n", target)), GW_REFUSED),
        "cannot write");
    assert_int_not_equal(access(target, F_OK), 0);
    free(target);
}

static size_t entries_in(const char *folder)
{
    size_t count = 0;
    DIR *listing = opendir(folder);
    while (readdir(listing) != NULL) {
        count++;
    }
    closedir(listing);
    return count;
}

TEST(a_failed_write_leaves_the_old_file_and_no_other)
{
    char *path = strdup(scratch_file("precious.gw", "precious\n"));
    const size_t entries = entries_in(scratch_path(""));
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1 << 16, limit.rlim_max});
    const char *error = refusal(NULL, format("order 17; random; save %s", path), GW_REFUSED);
    setrlimit(RLIMIT_FSIZE, &limit);
    assert_contains(error, "precious.gw: File too large");
    char *text = read_file(path);
    assert_string_equal(text, "precious\n");
    assert_int_equal(entries_in(scratch_path("")), entries);
    if (access("/dev/full", W_OK) == 0) {
        assert_contains(refusal(NULL, "save /dev/full", GW_REFUSED), "No space left");
    }
    assert_contains(refusal(NULL, format("save %s", scratch_path("no/such.gw")), GW_REFUSED),
                    "No such file");
    free(text);
    free(path);
}

TEST(saving_follows_a_link_and_keeps_permissions)
{
    char *path = strdup(scratch_file("real.gw", ""));
    struct stat status;
    assert_int_equal(chmod(path, 0640), 0);
    assert_int_equal(symlink(path, scratch_path("link.gw")), 0);
    run(NULL, format("order 5; save %s", scratch_path("link.gw")));
    assert_string_equal(value(NULL, format("load %s", path), "order"), "5");
    assert_int_equal(stat(path, &status), 0);
    assert_int_equal(status.st_mode & 0777, 0640);
    free(path);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_of_format_version_1_load_whole),
        cmocka_unit_test(a_file_cut_short_anywhere_is_refused),
        cmocka_unit_test(a_damaged_file_names_its_line_and_changes_nothing),
        cmocka_unit_test(a_file_may_be_edited_as_people_do),
        cmocka_unit_test(a_script_on_standard_output_has_nothing_after_it),
        cmocka_unit_test(a_loaded_file_cannot_write),
        cmocka_unit_test(a_failed_write_leaves_the_old_file_and_no_other),
        cmocka_unit_test(saving_follows_a_link_and_keeps_permissions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
