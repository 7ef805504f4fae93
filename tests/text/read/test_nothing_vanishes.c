/* A character that could carry meaning is read, or passed over with a note, or refused. */
#include "reading.h"

#include "gammawalk/core/base/rng.h"
#include "gammawalk/text/words.h"

static bool rule(gw_buffer *out, const gw_source *source, const gw_reading *how, gw_error *error)
{
    gw_rule read = {0};
    const bool done = gw_read_rule(&read, source, GW_RULE_AS_WRITTEN, how, error);
    gw_putf(out, "%u:", read.stages);
    for (size_t i = 0; done && i < read.terms.count; i++) {
        gw_putf(out, " %llu", (unsigned long long)read.terms.items[i]);
    }
    gw_rule_clear(&read);
    return done;
}

static const char *const marks[] = {
    "~",      "~ ",     "!",      "&",      "|",      "^",      "+",      "-",
    "*",      "/",      "%",      "#",      "<",      ">",      "=",      "?",
    "@",      "$",      "'",      "\"",     "`",      "\u2019", "\u2018", "\u201d",
    "\u00ab", "\u2032", "\u00b4", "\u02bc", "\u00ac", "\u2295", "\u2227", "\u2228",
    "\u2212", "\u0304", "\u0305", "\u2064", "\u202e"};

/* The value and the notes, or nothing if the text is refused. */
static void read_into(gw_buffer *out, reader *read, const char *text)
{
    gw_source source = {0};
    gw_buffer notes = {0};
    gw_buffer_reset(out);
    gw_source_from_text(&source, text);
    if (read(out, &source, &(gw_reading){.order = 5, .notes = &notes}, NULL)) {
        gw_putf(out, "\n%s", gw_buffer_text(&notes));
    } else {
        gw_buffer_reset(out);
    }
    gw_buffer_clear(&notes);
    gw_source_clear(&source);
}

static bool is_one_of(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

/* The places where a mark is read for what it is, and yet leaves the value as it was. */
static bool is_read_to_no_effect(reader *read, const char *text, const char *mark, char before,
                                 char after)
{
    const bool formula = read == poly || read == rule;
    const bool sign = strcmp(mark, "-") == 0 || strcmp(mark, "\u2212") == 0;
    const bool plus = *mark == '+' || strcmp(mark, "\u2295") == 0;
    const bool times =
        *mark == '*' || (read == rule && (*mark == '&' || strcmp(mark, "\u2227") == 0));
    if (read == bits && *mark == '-' && gw_begins(text, "FF")) {
        return true; /* FF-48 */
    }
    if (read == rule && is_one_of(*mark, "<=") && (before == '=' || after == '=')) {
        return true; /* == and Verilog's <= */
    }
    return (is_one_of(*mark, ">?") &&
            (before == '\0' || is_one_of(before, "$\"'"))) || /* a prompt */
           (is_one_of(*mark, "#%") && is_one_of(before, "\n)]}$\"") &&
            (after == '\0' || after == '\n')) || /* an empty comment */
           (formula && (sign || plus) && !is_one_of(before, "0123456789)]}x")) || /* -x is x */
           (formula && (sign || plus) && is_one_of(after, "+-")) ||
           (formula && times && !is_one_of(after, "+")) || /* x1*x2 is x1 x2 */
           (read == rule && *mark == '|' && (before == '|' || after == '|')) ||
           (!formula && read != bits &&
            (sign || (*mark == '*' && read == cycles))); /* 1-13 is an arc */
}

static void check_insertions(reader *read, const char *text)
{
    gw_buffer plain = {0};
    gw_buffer changed = {0};
    gw_buffer result = {0};
    size_t vanished = 0;
    read_into(&plain, read, text);
    assert_true(plain.length > 0);
    for (size_t at = 0; at <= strlen(text); at++) {
        size_t before = at;
        while (before > 0 && text[before - 1] == ' ') {
            before--;
        }
        for (size_t i = 0; i < GW_COUNT(marks) && ((uint8_t)text[at] & 0xc0) != 0x80; i++) {
            gw_buffer_reset(&changed);
            gw_putf(&changed, "%.*s%s%s", (int32_t)at, text, marks[i], text + at);
            read_into(&result, read, changed.data);
            if (strcmp(gw_buffer_text(&result), plain.data) == 0 &&
                !is_read_to_no_effect(read, text, marks[i],
                                      (char)(before > 0 ? text[before - 1] : '\0'),
                                      text[at + strspn(text + at, " ")])) {
                print_error("%s vanished from: %s\n", marks[i], changed.data);
                vanished++;
            }
        }
    }
    assert_int_equal(vanished, 0);
    gw_buffer_clear(&plain);
    gw_buffer_clear(&changed);
    gw_buffer_clear(&result);
}

TEST(a_mark_in_a_valid_text_changes_the_value_or_is_noted_or_refused)
{
    static const struct {
        reader *read;
        const char *text;
    } valid[] = {{bits, "0010111"},
                 {bits, "001 0111"},
                 {bits, "[0, 1, 1]"},
                 {bits, "0x17"},
                 {bits, "FF 48"},
                 {bits, "\"0110\""},
                 {bits, "$(0,1,1)$"},
                 {bits, "0\n1\n1\n"},
                 {bits, "0,1\n1,0\n2,1\n3,1\n"},
                 {poly, "x^4 + x + 1"},
                 {poly, "(x+1)(x^2+x+1)"},
                 {poly, "$x^{10} + 1$"},
                 {poly, "10011"},
                 {rule, "x0 + x1*x2"},
                 {rule, "x0 ^ (x1 & x2)"},
                 {rule, "x₀ + x₁x₂"},
                 {rule, "x_0 \\oplus x_1 x_2"},
                 {rule, "'x0 + x1 + x3'"},
                 {rule, "s[i] = s[i-3] + s[i-4]"},
                 {rule, "1 + z^-4 + z^-7"},
                 {rule, "0,1,2,(1,2)"},
                 {rule, "x^4+x+1"},
                 {walk, "1, 13, 5"},
                 {walk, "1 13 5"},
                 {cycles, "(1 2 3)(4 7)"}};
    for (size_t i = 0; i < GW_COUNT(valid); i++) {
        check_insertions(valid[i].read, valid[i].text);
    }
}

TEST(the_same_holds_for_random_rules_and_lists)
{
    static const char *const sums[] = {" + ", "+", " ^ ", " \u2295 "};
    static const char *const products[] = {"*", " & ", "", " "};
    static const char *const gaps[] = {"", " ", ", ", "\n"};
    gw_rng rng = gw_rng_seeded(21);
    gw_buffer text = {0};
    for (uint32_t round = 0; round < 20; round++) {
        const char *const sum = sums[gw_rng_below(&rng, GW_COUNT(sums))];
        const char *const gap = gaps[gw_rng_below(&rng, GW_COUNT(gaps))];
        const uint32_t first = 1 + (uint32_t)gw_rng_below(&rng, 2);
        gw_buffer_reset(&text);
        gw_putf(&text, "x0%sx%u%sx3%sx4", sum, first,
                products[gw_rng_below(&rng, GW_COUNT(products))], sum);
        check_insertions(rule, text.data);
        gw_buffer_reset(&text);
        for (uint32_t i = 0; i < 5; i++) {
            gw_putf(&text, "%s%u", i > 0 ? gap : "", (uint32_t)gw_rng_below(&rng, 2));
        }
        check_insertions(bits, text.data);
    }
    gw_buffer_clear(&text);
}

TEST(every_spelling_of_a_complement_is_read)
{
    SPELLINGS(rule, "4: 1 4 6", NULL, "x0 + x1\u2019x2", "x0 + x₁'x₂", "x0 + x₁\u2019x₂",
              "'x0 + x1'x2'", "\u2018x0 + x1\u2019x2\u2019", "x0 + ~ x1 & x2", "x0 + x1\'\'\'x2",
              "x0 ^ ~x1 && x2 # see C:\\rules");
    SPELLINGS(rule, "4: 0 1 8", NULL, "~ (x0 ^ x3)", "~s[i+4] = s[i+3] + s[i]",
              "not s[i+4] = s[i+3] + s[i]", "\\overline{s_{i+4}} = s_{i+3} + s_i");
    TYPED(rule, {"x_0 \\oplus ~x_1", "4: 1 2", "as a space and not a complement"},
          {"f(x1, x2, x3, x4) = x1 + x2 + x4", "4: 1 2 8", "Counted the bits from 1"});
    TYPED(bits, {"~(0x17)", "!'~' would complement", NULL}, {"s = ~ [0 1 1]", "!'~'", NULL},
          {"0101 & 0011", "01010011", "not 'and'"}, {"$10 $11", "1011", "no partner"},
          {"s != 0101", "!does not belong", NULL});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_mark_in_a_valid_text_changes_the_value_or_is_noted_or_refused),
        cmocka_unit_test(the_same_holds_for_random_rules_and_lists),
        cmocka_unit_test(every_spelling_of_a_complement_is_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
