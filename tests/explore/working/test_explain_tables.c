/* The tables behind Theorems 1, 2, 14 and 17 and Lemmas 4, 5 and 16, read back and compared with
 * what other commands say of the same cycle. */
#include "support/run.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { ROWS_MAX = 40, CYCLES = 12 };

typedef struct {
    gw_words rows[ROWS_MAX];
    size_t count;
} table;

/* The words of each row below the rule of the report's table. */
static table table_of(gw_session *session, const char *topic)
{
    table t = {0};
    const char *at = strstr(run(session, format("explain %s", topic)), "-----\n");
    assert_non_null(at);
    for (at = strchr(at, '\n') + 1; *at != '\n'; at = strchr(at, '\n') + 1) {
        assert_true(t.count < ROWS_MAX);
        gw_words_split(&t.rows[t.count++], format("%.*s", (int)strcspn(at, "\n"), at));
    }
    return t;
}

static void clear(table *t)
{
    for (size_t i = 0; i < t->count; i++) {
        gw_words_clear(&t->rows[i]);
    }
}

/* A word of a row, counted from its end, since the bits may be one word or two. */
static const char *from_end(const table *t, size_t row, size_t place)
{
    return t->rows[row].items[t->rows[row].count - 1 - place];
}

/* The bits of a row of remainders. */
static const char *remainder_of(const table *t, size_t row)
{
    const gw_words *const words = &t->rows[row];
    return format("%s%s", words->items[1], words->count == 5 ? words->items[2] : "");
}

static const char *without_zeros(const char *bits)
{
    return bits + strspn(bits, "0");
}

static void assert_values_are_omega(const table *t, uint32_t order)
{
    uint64_t seen = 0;
    assert_int_equal(t->count, (1U << order) - 1);
    for (size_t i = 0; i < t->count; i++) {
        seen |= UINT64_C(1) << strtoul(from_end(t, i, 1), NULL, 10);
    }
    assert_int_equal(seen, (UINT64_C(2) << t->count) - 2);
}

static void for_random_cycles(void (*check)(gw_session *session, uint32_t order))
{
    for (uint32_t seed = 0; seed < CYCLES; seed++) {
        gw_session session;
        gw_session_init(&session, seed);
        run(&session, format("order %u; random", 3 + seed % 3));
        check(&session, 3 + seed % 3);
        gw_session_clear(&session);
    }
}

static void check_witness(gw_session *session, uint32_t order)
{
    run(session, format("find --minpoly %s", value(session, "show", "minpoly")));
    table t = table_of(session, "witness");
    assert_values_are_omega(&t, order);
    assert_int_equal(strtoul(from_end(&t, 0, 0), NULL, 10) + order,
                     strtoul(value(session, "show", "span"), NULL, 10));
    const char *const find = format("find --minpoly %s", value(session, "show", "minpoly"));
    assert_string_equal(value(session, find, "witness"), without_zeros(remainder_of(&t, 0)));
    clear(&t);
}

TEST(a_witness_takes_every_value)
{
    for_random_cycles(check_witness);
}

/* Divides each numerator by f, from the lowest power up, to get the series from that place. */
static void check_fraction(gw_session *session, uint32_t order)
{
    table t = table_of(session, "fraction");
    const uint64_t f = strtoull(value(session, "show", "minpoly"), NULL, 2);
    char *const series = strdup(value(session, "show", "series"));
    assert_values_are_omega(&t, order);
    for (size_t k = 0; k < t.count; k++) {
        uint64_t g = strtoull(remainder_of(&t, k), NULL, 2);
        for (size_t i = 0; i < t.count; i++) {
            const char bit = series[(k + i) % t.count];
            assert_int_equal('0' + (g & 1), bit);
            assert_true(i >= order || from_end(&t, k, 0)[i] == bit);
            g = ((g & 1) != 0 ? g ^ f : g) >> 1;
        }
    }
    free(series);
    clear(&t);
}

TEST(numerators_give_the_shifted_series)
{
    for_random_cycles(check_fraction);
}

static void check_shifts(gw_session *session, uint32_t order)
{
    table t = table_of(session, "shifts");
    const size_t least = t.count - order - 1;
    assert_values_are_omega(&t, order);
    for (size_t i = 0; i < t.count; i++) {
        const size_t degree = strtoul(from_end(&t, i, 0), NULL, 10);
        assert_true(i == 0 ? degree == least : degree > least);
        const char *const start = from_end(&t, i, 1);
        const char *const line = format("order %u; generator %s", order, remainder_of(&t, i));
        assert_int_equal(strtoul(value(session, line, "walk"), NULL, 10), strtoul(start, NULL, 10));
        assert_string_equal(value(session, "show", "generator"),
                            without_zeros(remainder_of(&t, 0)));
    }
    clear(&t);
}

TEST(every_row_generates_the_cycle_and_the_first_is_least)
{
    for_random_cycles(check_shifts);
}

static void check_differences(gw_session *session, uint32_t order)
{
    table t = table_of(session, "differences");
    assert_string_equal(from_end(&t, 0, 0), value(session, "measure", "de_bruijn"));
    assert_string_equal(from_end(&t, t.count - 1, 1), value(session, "measure", "de_bruijn_span"));
    assert_int_equal(strspn(from_end(&t, t.count - 2, 0), "1"), 1U << order);
    assert_int_equal(strspn(from_end(&t, t.count - 1, 0), "0"), 1U << order);
    clear(&t);
}

TEST(differences_end_after_as_many_rounds_as_the_span)
{
    for_random_cycles(check_differences);
}

static void check_windows(gw_session *session, uint32_t order)
{
    table t = table_of(session, "windows");
    assert_int_equal(t.count, (1U << order) - 1);
    for (size_t i = 0; i < t.count; i++) {
        const char *const rest = t.rows[i].items[3] + 1;
        const bool has_blue = *without_zeros(rest) != '\0';
        assert_string_equal(t.rows[i].items[4], has_blue ? format("%s0", rest) : "none");
        assert_string_equal(from_end(&t, i, 1), format("%s1", rest));
    }
    clear(&t);
}

TEST(every_arc_shifts_its_label_into_the_window)
{
    for_random_cycles(check_windows);
}

TEST(what_cannot_be_shown_is_said)
{
    static const char *const topics[] = {"witness", "fraction", "shifts", "differences"};
    for (size_t i = 0; i < GW_COUNT(topics); i++) {
        assert_contains(run(NULL, format("step red; explain %s", topics[i])), "'finish'");
        assert_contains(run(NULL, format("order 12; random; explain %s", topics[i])), "more rows");
        assert_contains(run(NULL, format("order 13; random; explain %s", topics[i])), "n = 12");
        assert_contains(run(NULL, format("random; hide; explain %s", topics[i])), "answers away");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_witness_takes_every_value),
        cmocka_unit_test(numerators_give_the_shifted_series),
        cmocka_unit_test(every_row_generates_the_cycle_and_the_first_is_least),
        cmocka_unit_test(differences_end_after_as_many_rounds_as_the_span),
        cmocka_unit_test(every_arc_shifts_its_label_into_the_window),
        cmocka_unit_test(what_cannot_be_shown_is_said),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
