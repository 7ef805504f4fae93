#include "support/run.h"

#include <stdlib.h>
#include <string.h>

#define assert_value(line, key, expected) assert_string_equal(value(NULL, line, key), expected)

TEST(the_window_slides_round_and_keeps_count)
{
    assert_value("window 00010111", "width", "3");
    assert_value("window 00010111", "vertex", "null");
    assert_value("window 00010111; slide; slide", "window", "010");
    assert_value("window 00010111; slide 2; window", "vertex", "6");
    assert_value("window 00010111 --at 2", "seen", "[\"000\", \"001\", \"010\"]");
    assert_value("window 00010111 --at 2", "left", "[\"101\", \"011\", \"111\", \"110\", \"100\"]");
    assert_value("window 00010111; slide -1", "at", "7");
    assert_value("window 00010111; slide -1", "seen", "[\"000\", \"100\"]");
    assert_value("window 00010111; slide 9", "left", "[]");
    assert_value("window 0010111", "missing", "[\"000\"]");
    assert_value("window 00010111; window --width 2", "different", "4");
}

TEST(the_shell_has_words_for_the_circle)
{
    assert_contains(run(NULL, "window 00010111 --at 2"), "00[010]111\n");
    assert_contains(run(NULL, "window 00010111 --at 7"), "[00]01011[1]\n");
    assert_contains(run(NULL, "window 00010111 --at 7"), "and no window came");
    assert_contains(run(NULL, "window 00110011 --at 4"), "001, which it has shown before");
    assert_contains(run(NULL, "window 00110011 --at 7"), "only 4 different windows");
    assert_contains(run(NULL, "order 12; random; slide 2000"), "[...]");
}

TEST(the_circle_is_the_cycle_unless_bits_were_typed_since)
{
    assert_value("sequence 000100110101111; slide 3", "window", "1001");
    assert_value("sequence 000100110101111; back 4; window", "bits", "000100110101111");
    assert_value("walk 4 7 1 2; window", "bits", "1100");
    assert_value("window 0011; step red; order 5; slide", "window", "01");
    assert_value("window 0011; slide; sequence 0010111; window", "window", "001");
    assert_value("sequence 0010111; window 0011; window --cycle", "bits", "0010111");
    assert_contains(refusal(NULL, "slide", GW_REFUSED), "not a cycle yet");
}

TEST(a_refusal_leaves_the_window_where_it_was)
{
    gw_session session;
    gw_session_init(&session, 1);
    run(&session, "window 00010111 --at 3");
    assert_contains(refusal(&session, "window --at 8", GW_REFUSED), "from 0 to 7");
    assert_contains(refusal(&session, "window --width 9", GW_REFUSED), "from 1 to 8");
    assert_contains(refusal(&session, "window 0120", GW_REFUSED), "2");
    assert_contains(refusal(&session, "slide far", GW_REFUSED), "far");
    refusal(&session, "slide 99999999999", GW_LIMIT);
    refusal(&session, "window 01 --cycle", GW_USAGE);
    assert_string_equal(value(&session, "window", "at"), "3");
    gw_session_clear(&session);
}

TEST(a_register_ticks_on_and_back)
{
    assert_value("register x^4+x+1; tick 5", "output", "00010");
    assert_value("register x^4+x+1; tick 5", "state", "0110");
    assert_value("register x^4+x+1; tick 5", "next", "1");
    assert_value("register x^4+x+1; tick 5; tick -2", "ticks", "3");
    assert_value("register x^4+x+1; tick -2", "state", "0001");
    assert_value("register 0,1,2,(1,2); tick 15", "output", "000101101001111");
    assert_contains(run(NULL, "register x^4+x+1; tick 15"), "as they began");
    assert_contains(run(NULL, "register x^4+x+1; tick 3"), "x0 + x1 = 1 + 0 = ?\n");
    assert_contains(refusal(NULL, "tick", GW_REFUSED), "no register");
}

TEST(both_registers_of_a_cycle_put_out_its_labels)
{
    for (uint32_t order = 3; order <= 9; order++) {
        gw_session session;
        gw_session_init(&session, order);
        char *const labels =
            strdup(value(&session, format("register x^3+1; order %u; random", order), "labels"));
        const size_t size = strlen(labels);
        for (size_t way = 0; way < 2; way++) {
            const char *const output = value(
                &session, format("tick %zu %s", 2 * size, way ? "--nonlinear" : ""), "output");
            assert_memory_equal(output, labels, size);
            assert_string_equal(output + size, labels);
        }
        assert_string_equal(value(&session, "tick", "stages"), format("%u", order));
        free(labels);
        gw_session_clear(&session);
    }
}

TEST(a_few_known_bits_give_the_register_that_predicts_the_rest)
{
    assert_value("register --prefix 00010011", "polynomial", "10011");
    assert_value("register --prefix 00010011; tick 11", "predicted", "0101111");
    assert_value("register --prefix 000100110101111 --known 8; tick 20", "wrong", "0");
    assert_value("register --prefix 000100111101111 --known 8; tick 20", "wrong", "1");
    assert_contains(run(NULL, "register --prefix 000100111 --known 8; tick 5"), "bit 9, wrongly");
    assert_contains(run(NULL, "register --prefix 0001"), "it takes 8 bits");
    assert_value("register --prefix 0000; tick 3", "output", "000");
    assert_value("register --repeat 00010111", "stages", "7");
    assert_value("register --repeat 00010111; tick 10", "output", "0001011100");
    assert_value("step 0110; tick 4", "output", "0110");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_window_slides_round_and_keeps_count),
        cmocka_unit_test(the_shell_has_words_for_the_circle),
        cmocka_unit_test(the_circle_is_the_cycle_unless_bits_were_typed_since),
        cmocka_unit_test(a_refusal_leaves_the_window_where_it_was),
        cmocka_unit_test(a_register_ticks_on_and_back),
        cmocka_unit_test(both_registers_of_a_cycle_put_out_its_labels),
        cmocka_unit_test(a_few_known_bits_give_the_register_that_predicts_the_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
