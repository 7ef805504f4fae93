#include "reading.h"

/* `open` many times, then `middle`, then `close` as often. */
static void nest(gw_source *out, const char *open, const char *middle, const char *close,
                 size_t times)
{
    gw_buffer text = {0};
    gw_put_repeated(&text, open, times);
    gw_put(&text, middle);
    gw_put_repeated(&text, close, times);
    gw_source_from_text(out, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static void assert_fails(reader *read, const gw_source *source, const gw_job *job, gw_fault fault,
                         const char *part)
{
    gw_buffer result = {0};
    gw_error error = {0};
    assert_false(read(&result, source, &(gw_reading){.order = 26, .job = job}, &error));
    assert_contains(error.text, part);
    assert_int_equal(error.fault, fault);
    gw_buffer_clear(&result);
}

static void assert_past_limit(const char *text, const char *part)
{
    gw_source source = {0};
    gw_source_from_text(&source, text);
    assert_fails(poly, &source, NULL, GW_LIMIT, part);
    gw_source_clear(&source);
}

TEST(brackets_go_64_deep)
{
    reader *const readers[] = {bits, poly, walk, cycles};
    gw_source source = {0};
    for (size_t i = 0; i < GW_COUNT(readers); i++) {
        nest(&source, "(", "1", ")", 64);
        check_source(readers[i], &source, (gw_reading){0},
                     &(example){source.text, readers[i] == cycles ? "(1)" : "1", NULL});
        nest(&source, "(", "1", ")", 65);
        assert_fails(readers[i], &source, NULL, GW_LIMIT, "column 65: brackets may be at most 64");
    }
    static const char *const openings[] = {"x+(", "x^(2^(", "\\frac{", "x*\\mathbf{", "x+[<"};
    for (size_t i = 0; i < GW_COUNT(openings); i++) {
        nest(&source, openings[i], "x", "", 100000);
        gw_buffer result = {0};
        assert_false(poly(&result, &source, &(gw_reading){0}, NULL));
    }
    gw_source_clear(&source);
}

TEST(the_degree_is_limited)
{
    static const char *const texts[] = {"x^99999999999999999999+1",
                                        "x^67108865",
                                        "x^18446744073709551617",
                                        "x^(2^64)",
                                        "x^(9^(9^9))",
                                        "x^67108864 * x",
                                        "(x^8192+1)^8193",
                                        "(x^65536)^(2^16)",
                                        "F*F",
                                        "x⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹",
                                        "1+x+...+x^4294967297",
                                        "\\sum_{i=0}^{2^30} x^i"};
    for (size_t i = 0; i < GW_COUNT(texts); i++) {
        assert_past_limit(texts[i], "limit, which is 2^26");
    }
    gw_source source = {0};
    gw_poly p = {0};
    gw_source_from_text(&source, "x^67108864 + x");
    assert_true(gw_read_poly(&p, &source, &(gw_reading){0}, NULL));
    assert_int_equal(gw_poly_degree(&p), GW_DEGREE_MAX);
    gw_bits_clear(&p);
    gw_source_clear(&source);
}

TEST(work_and_memory_are_limited)
{
    assert_past_limit("(x^67108864+1)/(x^8000+1)", "limit of a few seconds");
    assert_past_limit("(1+x+...+x^30000000)(1+x+...+x^30000000)", "limit of a few seconds");
    gw_source source = {0};
    nest(&source, "x^67000000+1+(", "x", ")", 60);
    assert_fails(poly, &source, NULL, GW_LIMIT, "limit of a few seconds");
    gw_source_clear(&source);
}

TEST(the_number_of_bits_is_limited)
{
    gw_source source = {.length = GW_BITS_MAX + 1};
    source.block = source.text = gw_alloc(source.length + 1, 1);
    memset(source.text, '1', source.length);
    assert_fails(bits, &source, NULL, GW_LIMIT, "past 67108889 bits");
    source.text[--source.length] = '\0';
    gw_bits read = {0};
    assert_true(gw_read_bits(&read, &source, &(gw_reading){0}, NULL));
    assert_int_equal(gw_bits_weight(&read), (1 << 26) + 25);
    gw_bits_clear(&read);
    gw_source_clear(&source);
}

static bool halt(void *data, const char *what, uint64_t done, uint64_t total)
{
    (void)data;
    assert_string_equal(what, "reading");
    assert_true(done <= total);
    return false;
}

TEST(a_long_reading_can_be_stopped)
{
    const gw_job job = {.tick = halt};
    reader *const readers[] = {bits, poly, walk, cycles};
    gw_source source = {0};
    nest(&source, "1 ", "1", "", 100000);
    for (size_t i = 0; i < GW_COUNT(readers); i++) {
        assert_fails(readers[i], &source, &job, GW_STOPPED, "stopped");
    }
    nest(&source, "x+", "1", "", 100000);
    assert_fails(poly, &source, &job, GW_STOPPED, "stopped");
    gw_source_from_text(&source, "F/(x^2+x+1)");
    assert_fails(poly, &source, &job, GW_STOPPED, "stopped");
    gw_source_clear(&source);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(brackets_go_64_deep),
        cmocka_unit_test(the_degree_is_limited),
        cmocka_unit_test(work_and_memory_are_limited),
        cmocka_unit_test(the_number_of_bits_is_limited),
        cmocka_unit_test(a_long_reading_can_be_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
