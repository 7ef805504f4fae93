/* Typed values: when two are the same, and how they are written. */
#include "support/check.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/value.h"

static gw_value a, b;
static gw_buffer text;

static int end(void **unused)
{
    (void)unused;
    gw_value_clear(&a);
    gw_value_clear(&b);
    gw_buffer_clear(&text);
    return 0;
}

/* Each digit is one vertex. */
static gw_value *set_vertices(gw_value *out, gw_value_type type, const char *digits)
{
    gw_value_begin(out, type);
    for (; *digits != '\0'; digits++) {
        gw_value_set_number(gw_value_add(out), GW_TYPE_VERTEX, *digits - '0');
    }
    return out;
}

static const char *written(const gw_value *value, gw_poly_style style)
{
    gw_buffer_reset(&text);
    gw_value_write(&text, value, style);
    return gw_buffer_text(&text);
}

TEST(lists_pairs_arcs_and_cycles_have_their_own_equality)
{
    static const struct {
        const char *first, *second;
        gw_value_type type;
        bool in_order, in_any_order;
    } cases[] = {
        {"123", "123", GW_TYPE_LIST, true, true},   {"123", "312", GW_TYPE_LIST, false, true},
        {"112", "122", GW_TYPE_LIST, false, false}, {"12", "123", GW_TYPE_LIST, false, false},
        {"34", "43", GW_TYPE_PAIR, true, true},     {"34", "43", GW_TYPE_ARC, false, false},
        {"123", "312", GW_TYPE_CYCLE, true, true},  {"123", "321", GW_TYPE_CYCLE, false, false}};
    for (size_t i = 0; i < GW_COUNT(cases); i++) {
        set_vertices(&a, cases[i].type, cases[i].first);
        set_vertices(&b, cases[i].type, cases[i].second);
        assert_int_equal(gw_value_equal(&a, &b, true), cases[i].in_order);
        assert_int_equal(gw_value_equal(&b, &a, false), cases[i].in_any_order);
    }
}

TEST(the_same_digits_are_another_value_in_another_type)
{
    gw_bits bits = bits_of("1011");
    gw_value_set_bits(&a, GW_TYPE_BITS, &bits);
    gw_value_set_bits(&b, GW_TYPE_POLY, &bits);
    assert_false(gw_value_equal(&a, &b, true));
    assert_string_equal(written(&a, GW_POLY_TERMS), "1011");
    assert_string_equal(written(&b, GW_POLY_TERMS), "x^3 + x^2 + 1");
    assert_string_equal(written(&b, GW_POLY_BITS), "1101");
    gw_bits_clear(&bits);
}

TEST(a_count_may_have_any_size)
{
    static const char huge[] = "1329227995784915872903807060280344576";
    gw_value_set_count(&a, huge);
    gw_value_set_count(&b, "1329227995784915872903807060280344577");
    assert_false(gw_value_equal(&a, &b, true));
    gw_value_copy(&b, &a);
    assert_true(gw_value_equal(&a, &b, true));
    assert_string_equal(written(&b, GW_POLY_TERMS), huge);
    gw_value_set_count(&a, "12");
    gw_value_set_number(&b, GW_TYPE_NUMBER, 12);
    assert_true(gw_value_equal(&a, &b, true));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_pairs_arcs_and_cycles_have_their_own_equality),
        cmocka_unit_test(the_same_digits_are_another_value_in_another_type),
        cmocka_unit_test(a_count_may_have_any_size),
    };
    return cmocka_run_group_tests(tests, NULL, end);
}
