/* Counting the cycles of each span, or drawing a sample of them. */
#include "census.h"

#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/report/report_census.h"
#include "gammawalk/explore/state/families.h"

#include <inttypes.h>

/* Days of work at the smallest order, and still exact as a JSON number. */
#define SAMPLE_MAX UINT64_C(1000000000000)

static bool read_family(gw_call *call, gw_family *family)
{
    const char *const word = gw_call_option(call, "--of");
    size_t kind = GW_FAMILY_ALL;
    if ((word != NULL && !gw_word_choose(&kind, word, gw_family_names, "family", call->error)) ||
        !gw_state_family(family, call->state, (gw_family_kind)kind, call->error)) {
        return false;
    }
    if (kind == GW_FAMILY_TREES) {
        gw_psi_facts *const facts = gw_call_psi_facts(call);
        if (!gw_facts_find_cycles(facts, GW_NOW, call->job, call->error)) {
            return false;
        }
        family->cycles = gw_facts_cycles(facts, GW_NOW);
    }
    return true;
}

static bool read_sample(gw_call *call, gw_census_plan *plan)
{
    const char *const word = gw_call_option(call, "--sample");
    if (word == NULL) {
        return true;
    }
    if (!gw_word_number(&plan->draws, word, "the size of the sample", call->error)) {
        return false;
    }
    if (plan->draws == 0 || plan->draws > SAMPLE_MAX) {
        return GW_FAIL(call->error, plan->draws == 0 ? GW_REFUSED : GW_LIMIT,
                       "a sample has from 1 to %" PRIu64 " cycles, not %" PRIu64, SAMPLE_MAX,
                       plan->draws);
    }
    plan->seed = gw_rng_next(gw_call_rng(call));
    return true;
}

bool gw_call_names_census(const gw_call *call)
{
    return gw_call_option(call, "--of") != NULL || gw_call_option(call, "--plain") != NULL ||
           gw_call_option(call, "--sample") != NULL;
}

bool gw_call_census(gw_call *call, gw_census *out, bool lists)
{
    gw_family family = {0};
    gw_census_plan plan = {.plain = gw_call_option(call, "--plain") != NULL, .lists = lists};
    gw_error why = {0};
    const bool ok = read_family(call, &family) && read_sample(call, &plan) &&
                    gw_census_take(out, &family, plan, call->job, &why);
    if (why.fault == GW_LIMIT) {
        gw_buffer command = {0};
        gw_write_census_command(&command, family.kind, plan.plain, 100);
        gw_error_set(call->error, GW_LIMIT, "%s: draw some instead, as with '%s'", why.text,
                     gw_buffer_text(&command));
        gw_buffer_clear(&command);
    } else if (why.fault != GW_OK) {
        gw_error_set(call->error, why.fault, "%s", why.text);
    }
    gw_family_clear(&family);
    return ok;
}

static bool run_census(gw_call *call)
{
    const char *const listed = gw_call_option(call, "--span");
    uint64_t span = 0;
    gw_census census = {0};
    if (!gw_call_expect(call, 0, 0) ||
        (listed != NULL && !gw_word_number(&span, listed, "the span", call->error)) ||
        !gw_call_census(call, &census, listed != NULL || call->session->in_explorer)) {
        return false;
    }
    if (listed != NULL) {
        gw_report_census_cycles(call->report, &census, span);
    } else {
        gw_report_census(call->report, &census);
    }
    if (census.total > 0) {
        gw_stage_census(&call->staged, &census);
    }
    if (census.total > 0 && listed == NULL) {
        call->request = GW_WANT_CENSUS;
    } else {
        call->shown = GW_SHOW_REPORT;
    }
    gw_census_clear(&census);
    return true;
}

static void suggest_families(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, gw_family_names);
}

const gw_command gw_command_census = {
    .name = "census",
    .arguments = "[--of FAMILY] [--sample K]",
    .summary = "count the cycles of each span",
    .details = "The count of all cycles is exact up to n = 6, and --full then lists every minimal "
               "polynomial. A family of up to 2^(32-n) cycles is counted exactly too."
               "\n  --sample K        draw K cycles, and give shares with 95% intervals"
               "\n  --of completions  count only the cycles that extend this walk"
               "\n  --of trees        count only the ways to finish joining Psi"
               "\n  --of neighbours   count only the cycles one split and one join away"
               "\n  --plain           take the spans of the unmodified de Bruijn sequences"
               "\n  --span L          list the first cycles of span L",
    .example = "census",
    .options = GW_TAKES_CENSUS " --span=",
    .run = run_census,
    .suggest = suggest_families,
    .shows = GW_SHOW_CENSUS,
};
