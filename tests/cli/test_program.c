/* The real program, run by sh with no terminal. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

/* Standard output, then "[status]", then standard error. `g` is the program. */
static const char *shell(const char *script)
{
    static char *output;
    const char *file = scratch_file(
        "script",
        format("g() { \"$GAMMAWALK\" \"$@\"; }\ncd '%s'\nexport XDG_STATE_HOME=\"$PWD/state\"\n"
               "{ %s\n} </dev/null >out 2>err\necho \"[$?]\" >>out\ncat err >>out\n",
               scratch_path(""), script));
    assert_int_equal(system(format("sh '%s'", file)), 0);
    free(output);
    output = read_file(scratch_path("out"));
    assert_null(strstr(output, "Sanitizer"));
    return output;
}

TEST(options_stand_before_or_after_the_command)
{
    assert_string_equal(shell("g -n 5 --only starts greedy double --all"), "10 21\n[0]\n");
    assert_string_equal(shell("g greedy double --all --only=starts -n5"), "10 21\n[0]\n");
    assert_string_equal(shell("g --prefix --only span sequence 011101"), "3\n[0]\n");
    assert_string_equal(shell("g -c 'psi --starts 6 4 14; join b c' --only minpoly"),
                        "10011\n[0]\n");
    assert_string_equal(shell("g -c 'step r' -c 'step r' --json --only walk"),
                        "[15, 1, 13]\n[0]\n");
    assert_string_equal(shell("echo 0010111 | g sequence --file - --only minpoly"), "1011\n[0]\n");
}

/* Runs the commands as a link, and then the user's own in the line shell. */
static const char *follow(const char *link, const char *own)
{
    scratch_file("link", link);
    return shell(format("echo '%s' | g --link link --seed 1", own));
}

TEST(a_link_sets_a_state_but_does_not_act_for_the_reader)
{
    static const char *const refused[][2] = {
        {"save linked.gw", "a link may not run 'save'"},
        {"step r; --json EXPORT svg linked.gw", "a link may not run 'export'"},
        {"worksheet linked.gw --students 2", "a link may not run 'worksheet'"},
        {"load state/gammawalk/last.gw", "a link may not run 'load'"},
        {"practice; answer 3", "a link may not run 'answer'"},
        {"pencil; task --skip", "a link may not run 'task'"},
        {"lesson graph --step; lesson --next", "this one goes on with 'lesson'"},
        {"lesson graph --step; step r", "this one goes on with 'step'"}};
    for (size_t i = 0; i < GW_COUNT(refused); i++) {
        assert_non_null(strstr(follow(refused[i][0], ""), refused[i][1]));
    }
    assert_string_equal(shell("test -e linked.gw"), "[1]\n");
    assert_non_null(strstr(follow("step r r", "save own.gw; show --only walk"), "15 1 13\n[0]"));
    assert_string_equal(shell("g load own.gw --only walk"), "15 1 13\n[0]\n");
}

TEST(a_link_leaves_the_readers_work_and_place_until_they_go_on)
{
    shell("rm -rf state; printf 'lesson graph --page 3\\nstep b\\n' | g; cp "
          "state/gammawalk/last.gw before");
    follow("order 5; lesson graph --page 1", "");
    assert_string_equal(shell("cmp before state/gammawalk/last.gw"), "[0]\n");
    assert_non_null(strstr(shell("g lesson graph --continue --only page"), "3\n[0]"));
    follow("order 5", "step r; step r");
    assert_string_equal(shell("g --resume --only order"), "5\n[0]\n");
    assert_string_equal(shell("g --resume-from before --only order"), "3\n[0]\n");
    shell("rm -r state");
}

TEST(the_exit_status_tells_a_refusal_from_a_misuse)
{
    static const char *const cases[][2] = {
        {"g find --span 5 --only found", "false\n[0]\n"},
        {"g order 27", "[1]\ngammawalk: order 27 is out of range"},
        {"g -n 2", "[1]\ngammawalk: order 2 is out of range"},
        {"g -n 5 sequence 0010111", "[1]\ngammawalk: this sequence has order 3"},
        {"g load nothing", "[1]\ngammawalk: cannot read nothing"},
        {"g --threads 0 show", "[1]\ngammawalk: --threads"},
        {"g --color purple show", "[1]\ngammawalk: unknown value of --color"},
        {"g -c 'step r; step x; show'", "[1]\ngammawalk: 'x' is not an arc"},
        {"g gredy --all", "[2]\ngammawalk: unknown command 'gredy': did you mean 'greedy'?"},
        {"g --verison", "[2]\ngammawalk: unknown option '--verison': did you mean --version?"},
        {"g start", "[2]\ngammawalk: an argument is missing"},
        {"g -n", "[2]\ngammawalk: option -n needs a value"},
        {"g -c show show", "[2]\ngammawalk: 'show' stands outside -c"}};
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        assert_contains(format("^%s", shell(cases[i][0])), format("^%s", cases[i][1]));
    }
}

TEST(the_seed_that_was_drawn_repeats_the_result)
{
    assert_string_equal(shell("g -n 9 -c 'psi --random; join --random' >first\n"
                              "g -n 9 -c 'psi --random; join --random' --seed $(sed -n 's/^seed "
                              "*//p' first) | cmp - first"),
                        "[0]\n");
}

TEST(with_only_a_warning_goes_to_standard_error)
{
    assert_contains(shell("g sequence --prefix 0001 --only span"),
                    "4\n[0]\nThe polynomial is not unique");
    assert_contains(shell("g --seed 15 -c 'register x^4+x+1; reverse' --only span"),
                    "4\n[0]\n--seed 15 has no effect");
    assert_string_equal(shell("g --seed 15 -c 'register x^4+x+1; random' --only order"),
                        "4\n[0]\n");
}

TEST(a_pipe_of_commands_gets_one_line_of_data_for_each)
{
    assert_string_equal(shell("printf 'step r\\nstep r\\nquit\\n' | g shell --only walk"),
                        "15 1\n15 1 13\n[0]\n");
    assert_contains(shell("echo 'step r' | g --json --only walk"), "[15, 1]\n[0]\n");
    assert_contains(shell("g random --only order"), "4\n[0]\nseed ");
    assert_string_equal(shell("g random --only order --seed 5"), "4\n[0]\n");
    assert_contains(shell("g -n 9 show --extras"), "\nseed ");
}

TEST(help_fits_one_screen)
{
    assert_string_equal(shell("g --help | awk 'length > 79 || NR > 23'"), "[0]\n");
    assert_contains(shell("g psi --help"), "psi CYCLES");
    assert_contains(shell("g --version"), "gammawalk ");
}

TEST(colour_comes_only_when_asked_for)
{
    assert_lacks(shell("g step r b"), "\033");
    assert_contains(shell("g --color always step r b"), "\033[31m1\033[0m\033[38;5;32m0");
}

TEST(the_shell_keeps_its_state_for_resume)
{
    assert_contains(shell("rm -rf state; g --resume show"),
                    "[1]\ngammawalk: there is nothing to resume");
    assert_string_equal(
        shell(
            "printf 'order 5\\nstep r r\\n' | g shell >/dev/null; g shell; g --resume --only walk"),
        "31 1 29\n[0]\n");
    assert_contains(shell("g --resume -n 4 show"),
                    "[1]\ngammawalk: the state to resume has order 5");
}

TEST(bash_completes_from_the_table_of_commands)
{
    const char *setup = format("PATH=\"${GAMMAWALK%%/*}:$PATH\" bash -c '. \"$0\"; "
                               "COMP_WORDS=(gammawalk \"$@\"); COMP_CWORD=$#; "
                               "_gammawalk; echo \"${COMPREPLY[*]}\"' '%s'",
                               source_path("src/cli/bash/gammawalk"));
    char *prefix = strdup(setup);
    assert_string_equal(shell(format("%s gr", prefix)), "graph greedy\n[0]\n");
    assert_string_equal(shell(format("%s -n 5 greedy ''", prefix)), "complement double\n[0]\n");
    assert_string_equal(shell(format("%s --res", prefix)), "--resume --resume-from\n[0]\n");
    assert_string_equal(shell(format("%s --color n", prefix)), "never\n[0]\n");
    assert_string_equal(shell(format("%s load scr", prefix)), "script\n[0]\n");
    free(prefix);
}

TEST(bash_completes_without_mapfile_and_for_a_program_under_the_home_folder)
{
    assert_string_equal(shell(format("touch homework.gw; HOME=\"${GAMMAWALK%%/*}\" bash -c 'enable "
                                     "-n mapfile readarray compopt; . \"$0\"; "
                                     "COMP_WORDS=(\"~/gammawalk\" load homew); COMP_CWORD=2; "
                                     "_gammawalk; echo \"${COMPREPLY[*]}\"' '%s'",
                                     source_path("src/cli/bash/gammawalk"))),
                        "homework.gw\n[0]\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(options_stand_before_or_after_the_command),
        cmocka_unit_test(a_link_sets_a_state_but_does_not_act_for_the_reader),
        cmocka_unit_test(a_link_leaves_the_readers_work_and_place_until_they_go_on),
        cmocka_unit_test(the_exit_status_tells_a_refusal_from_a_misuse),
        cmocka_unit_test(the_seed_that_was_drawn_repeats_the_result),
        cmocka_unit_test(with_only_a_warning_goes_to_standard_error),
        cmocka_unit_test(a_pipe_of_commands_gets_one_line_of_data_for_each),
        cmocka_unit_test(help_fits_one_screen),
        cmocka_unit_test(colour_comes_only_when_asked_for),
        cmocka_unit_test(the_shell_keeps_its_state_for_resume),
        cmocka_unit_test(bash_completes_from_the_table_of_commands),
        cmocka_unit_test(bash_completes_without_mapfile_and_for_a_program_under_the_home_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
