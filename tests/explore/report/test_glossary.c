/* The glossary: finding a term by its name, and in a text. */
#include "gammawalk/explore/report/glossary.h"
#include "support/run.h"

static const char *terms_in(const char *text)
{
    gw_buffer out = {0};
    gw_glossary_write(&out, text, 0);
    const char *const terms = format("\n%s", gw_buffer_text(&out));
    gw_buffer_clear(&out);
    return terms;
}

TEST(help_explains_every_term)
{
    for (const gw_glossary_term *term = gw_glossary; term->name != NULL; term++) {
        assert_ptr_equal(gw_glossary_find(term->name), term);
        assert_string_equal(value(NULL, format("help %s", term->name), "term"), term->name);
        assert_contains(run(NULL, "help glossary"), term->name);
    }
}

TEST(a_term_has_other_spellings)
{
    static const char *const cases[][2] = {{"f", "f"},
                                           {"F", "F"},
                                           {"VERTICES", "vertex"},
                                           {"labels", "label"},
                                           {"Ψ", "Psi"},
                                           {"c_h", "c_H"},
                                           {"minimal polynomial", "minpoly"},
                                           {"dead ends", "dead end"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_string_equal(value(NULL, format("help %s", cases[i][0]), "term"), cases[i][1]);
    }
    assert_contains(refusal(NULL, "help gredy", GW_USAGE), "'greedy'");
}

TEST(a_word_may_be_a_command_too)
{
    assert_contains(run(NULL, "help walk"), "Example: walk");
    assert_contains(run(NULL, "help walk"), "In the glossary, walk: ");
}

TEST(only_the_terms_of_a_text_are_listed)
{
    const char *const text = "Labels f* = x^4; G_Psi, at a dead end. g greedy";
    assert_contains(terms_in(text), "\nlabel ");
    assert_contains(terms_in(text), "\nf* ");
    assert_contains(terms_in(text), "\nG_Psi ");
    assert_contains(terms_in(text), "\ndead end ");
    assert_lacks(terms_in(text), "\ng ");
    assert_string_equal(terms_in("search bored spanner"), "\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(help_explains_every_term),
        cmocka_unit_test(a_term_has_other_spellings),
        cmocka_unit_test(a_word_may_be_a_command_too),
        cmocka_unit_test(only_the_terms_of_a_text_are_listed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
