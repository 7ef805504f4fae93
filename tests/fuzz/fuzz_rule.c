#include "reader.h"

enum { LONGEST_TO_REWRITE = 1 << 10 };

/* As a recurrence, whose first and last bits are named even if the rule has no use for them. */
static void write_rule(gw_buffer *out, const gw_rule *rule)
{
    gw_putf(out, "s[i+%u] = s[i] + s[i]", rule->stages);
    for (size_t i = 0; i < rule->terms.count; i++) {
        gw_put(out, " + 1");
        for (uint64_t left = rule->terms.items[i]; left != 0; left &= left - 1) {
            gw_putf(out, "*s[i+%d]", __builtin_ctzll(left));
        }
    }
}

static bool same_rule(const gw_rule *a, const gw_rule *b)
{
    return a->stages == b->stages && a->terms.count == b->terms.count &&
           (a->terms.count == 0 ||
            memcmp(a->terms.items, b->terms.items, a->terms.count * sizeof *a->terms.items) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run;
    gw_rule rule = {0};
    gw_rule again = {0};
    const gw_rule_form form = (gw_rule_form)(size % 7 <= GW_RULE_KOOPMAN ? size % 7 : 0);
    const bool accepted = begin_trial(&run, data, size) &&
                          gw_read_rule(&rule, &run.source, form, &run.how, &run.error);
    REQUIRE(!accepted || (rule.stages >= 1 && rule.stages <= GW_RULE_STAGES_MAX &&
                          gw_terms_variables(&rule.terms) >> (rule.stages - 1) <= 1));
    if (accepted && rule.terms.count <= LONGEST_TO_REWRITE && rule.stages < GW_RULE_STAGES_MAX) {
        write_rule(&run.plain, &rule);
        read_again(&run);
        REQUIRE(gw_read_rule(&again, &run.source, GW_RULE_AS_WRITTEN, &run.how, NULL));
        REQUIRE(same_rule(&rule, &again));
    }
    gw_rule_clear(&rule);
    gw_rule_clear(&again);
    return end_trial(&run, accepted);
}
