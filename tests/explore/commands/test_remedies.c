/* Every remedy that a refusal offers is itself accepted. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char TABLE[] = "t,a,b\n0,0,1\n5,1,1\n9,1,0\n";

/* A refused line, the remedies that its refusal names, and for each the line that follows it. */
typedef struct {
    const char *line;
    const char *file; /* the contents of a file that every line is given; or NULL */
    struct {
        const char *words;
        const char *line;
    } remedies[4];
} refused_line;

static const refused_line cases[] = {
    {"register q[31] xnor q[21] xnor q[1] xnor q[0]",
     NULL,
     {{"'f(q0, ..., q31) ='", "register f(q0, ..., q31) = q[31] xnor q[21] xnor q[1] xnor q[0]"},
      {"--expect", "register q[31] xnor q[21] xnor q[1] xnor q[0] --expect 0110"}}},
    {"register x0 + x3*x29",
     NULL,
     {{"'f(x0, ..., x29) ='", "register f(x0, ..., x29) = x0 + x3*x29"},
      {"--expect", "register x0 + x3*x29 --expect 0110"}}},
    {"register x0 + x1*x6",
     NULL,
     {{"'f(x0, ..., x6) ='", "register f(x0, ..., x6) = x0 + x1*x6"},
      {"-n 7", "register x0 + x1*x6 -n 7"},
      {"--expect", "register x0 + x1*x6 --expect 01100100"}}},
    {"register f(x1, x2, x3) = x1 + x2*x5",
     NULL,
     {{"'f(x1, ..., x5) ='", "register f(x1, ..., x5) = x1 + x2*x5"},
      {"--expect", "register f(x1, x2, x3) = x1 + x2*x5 --expect 01100"}}},
    {"register 0,1,(2,6)",
     NULL,
     {{"-n 7", "register 0,1,(2,6) -n 7"},
      {"--taps", "register 0,1,(2,6) --taps"},
      {"--expect", "register 0,1,(2,6) --expect 0110010"}}},
    {"register [1,0,0,1] --state [1,1,0,1]",
     NULL,
     {{"--state has 4", "register [1,0,0,1] --state [1,1,0]"},
      {"--expect", "register [1,0,0,1] --state [1,1,0,1] --expect 110101100100"}}},
    {"register [1,1,0,1]",
     NULL,
     {{"--ascending", "register [1,1,0,1] --ascending"},
      {"--descending", "register [1,1,0,1] --descending"},
      {"--expect", "register [1,1,0,1] --expect 0010111"}}},
    {"register --taps [1,1,0,1]",
     NULL,
     {{"--ascending", "register [1,1,0,1] --ascending"},
      {"--descending", "register [1,1,0,1] --descending"},
      {"--expect", "register --taps [1,1,0,1] --expect 0010111"}}},
    {"register 7,4",
     NULL,
     {{"--taps", "register 7,4 --taps"}, {"--expect", "register 7,4 --expect 111111100001110"}}},
    {"register x0 + x1*x2 --galois", NULL, {{"leave --galois out", "register x0 + x1*x2"}}},
    {"register x^3+x+1 --state '1 -1 1'",
     NULL,
     {{"--signs", "register x^3+x+1 --state '1 -1 1' --signs"}}},
    {"register x^4+x+1 --state 0001 --expect 00101110010111",
     NULL,
     {{"register 'x^3 + x + 1' --state 001 --length 14",
       "register 'x^3 + x + 1' --state 001 --length 14"}}},
    {"register x^5+x^2+1 -n 4", NULL, {{"leave -n out", "register x^5+x^2+1"}}},
    {"register --prefix", TABLE, {{"--column", "register --prefix --column a"}}},
    {"window", TABLE, {{"--column", "window --column a"}}},
    {"window [1,-1,1]", NULL, {{"--signs", "window [1,-1,1] --signs"}}},
    {"series 0010111...", NULL, {{"'sequence --prefix'", "sequence --prefix 0010111..."}}},
    {"window",
     "name,bits\na,011\nb,110\n",
     {{"'sequence --each'", "sequence --each"}, {"--column 2", "window --column 2"}}},
    {"series", "\1\2\3\4\5", {{"'sequence --bytes'", "sequence --bytes"}}},
    {"walk", "PK\3\4\5\6", {{"save it as CSV", "walk 1 13 5"}}},
    {"generator 1 + z^-4 + z^-7", NULL, {{"'register'", "register 1 + z^-4 + z^-7"}}},
    {"construct lfsr 0xb354", NULL, {{"--koopman", "construct lfsr 0xb354 --koopman"}}},
    {"construct lfsr 45",
     NULL,
     {{"--octal", "construct lfsr 45 --octal"}, {"(--koopman)", "register 45 --koopman"}}},
    {"construct lfsr x^4+x^2+1", NULL, {{"'psi --lfsr'", "psi --lfsr x^4+x^2+1"}}}};

/* Whether one of the remedies covers the option at `at`, or the line has it already. */
static bool is_covered(const refused_line *tried, const char *at)
{
    char *const option = strndup(at, 2 + strspn(at + 2, "abcdefghijklmnopqrstuvwxyz"));
    bool covered = strstr(tried->line, option) != NULL;
    for (size_t i = 0; i < GW_COUNT(tried->remedies) && tried->remedies[i].line != NULL; i++) {
        covered |= strstr(tried->remedies[i].words, option) != NULL;
    }
    free(option);
    return covered;
}

static const char *with_file(const char *line, const char *file)
{
    return file == NULL || gw_begins(line, "walk ")
               ? line
               : format("%s --file %s", line, scratch_file("input", file));
}

TEST(every_remedy_in_a_refusal_is_accepted)
{
    for (const refused_line *tried = cases; tried < cases + GW_COUNT(cases); tried++) {
        char *const error = strdup(refusal(NULL, with_file(tried->line, tried->file), GW_REFUSED));
        for (size_t i = 0; i < GW_COUNT(tried->remedies) && tried->remedies[i].line != NULL; i++) {
            assert_contains(error, tried->remedies[i].words);
            run(NULL, with_file(tried->remedies[i].line, tried->file));
        }
        for (const char *at = strchr(error, '-'); at != NULL; at = strchr(at + 1, '-')) {
            const bool option = (at[1] == '-' && isalpha((uint8_t)at[2])) || gw_begins(at, "-n ");
            if (option && !is_covered(tried, at)) {
                fail_msg("'%s' offers a remedy that is not tried: %s", tried->line, at);
            }
        }
        free(error);
    }
}

/* The forms that the readers hold up as examples. */
TEST(the_examples_in_a_refusal_are_accepted)
{
    static const char *const examples[][3] = {
        {"register x0 + ?", "register", "x0 + x1 + x1*x2"},
        {"register x0 + ?", "register", "s[i+4] = s[i+1] + s[i]"},
        {"register x0 + ?", "register", "--taps 4,3"},
        {"register 0,1,(2,40)", "register", "s[i+31] = s[i+3] + s[i]"},
        {"register z^-1*z^-2", "register", "1 + z^-4 + z^-7"},
        {"register 1 + ~z^-4 + z^-7", "register", "s[i] = s[i-4] + s[i-7] + 1"},
        {"register --taps 7,7", "register --taps", "7,4"},
        {"register --octal 9", "register --octal", "45"},
        {"register --koopman z", "register --koopman", "0xb354"},
        {"psi --lfsr x+1, x", "psi --lfsr", "(x + 1)(x^2 + x + 1)"},
        {"sequence 0?1", "sequence", "0010111"},
        {"walk 1 ?", "walk", "1, 13, 5"}};
    for (size_t i = 0; i < GW_COUNT(examples); i++) {
        assert_contains(refusal(NULL, examples[i][0], GW_REFUSED), examples[i][2]);
        run(NULL, format("%s %s", examples[i][1], examples[i][2]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_remedy_in_a_refusal_is_accepted),
        cmocka_unit_test(the_examples_in_a_refusal_are_accepted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
