/* The report of `sequence` gives nothing away that is hidden. */
#include "support/run.h"

#include <string.h>

TEST(hidden_answers_leave_no_trace)
{
    static const char *const inputs[] = {
        "000100110101111", "0000100110101111", "--prefix 0000010001",
        "101100111010100111110100001110001001001101101011011110110001"};
    static const char *const answers[] = {"span", "polynomial", "c_H"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        assert_contains(run(NULL, format("sequence %s", inputs[i])), "minimal polynomial");
        const char *const text = run(NULL, format("hide; sequence %s", inputs[i]));
        assert_contains(text, "bits, read as");
        for (size_t k = 0; k < sizeof answers / sizeof *answers; k++) {
            assert_null(strstr(text, answers[k]));
        }
    }
    assert_string_equal(value(NULL, "hide; sequence 000100110101111", "minpoly"), "10011");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(hidden_answers_leave_no_trace)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
