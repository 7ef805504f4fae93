/* The commands xor and poly. */
#include "gammawalk/core/base/memory.h"
#include "support/run.h"

#include <stdlib.h>
#include <string.h>

TEST(xor_agrees_with_adding_digit_by_digit)
{
    enum { LONGEST = 130 };
    gw_rng rng = gw_rng_seeded(20);
    for (size_t length = 1; length <= LONGEST; length++) {
        gw_bits first = random_bits(&rng, length);
        gw_bits second = random_bits(&rng, 1 + gw_rng_below(&rng, LONGEST));
        char *const a = text_of_bits(&first);
        char *const b = text_of_bits(&second);
        char sum[LONGEST + 1] = "";
        for (size_t i = 0; a[i] != '\0' && b[i] != '\0'; i++) {
            sum[i] = "01"[a[i] != b[i]];
        }
        assert_string_equal(value(NULL, format("xor %s %s", a, b), "bits"), sum);
        free(a);
        free(b);
        gw_bits_clear(&first);
        gw_bits_clear(&second);
    }
}

TEST(xor_writes_the_sum_under_its_terms)
{
    assert_string_equal(run(NULL, "hide; xor '00100 11000' 1011001110"),
                        "first   0010011000\nsecond  1011001110\nxor     1001010110\n");
    assert_contains(run(NULL, "xor 0011 01"), "The lengths differ (4 and 2)");
}

TEST(xor_names_the_sequence_that_it_cannot_read)
{
    assert_contains(refusal(NULL, "xor 0011 0121", GW_REFUSED), "in the second sequence: ");
    assert_contains(refusal(NULL, "xor 00 11 01 10", GW_USAGE), "needs quotes");
    assert_contains(refusal(NULL, "xor 0011", GW_USAGE), "an argument is missing");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(xor_agrees_with_adding_digit_by_digit),
        cmocka_unit_test(xor_writes_the_sum_under_its_terms),
        cmocka_unit_test(xor_names_the_sequence_that_it_cannot_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
