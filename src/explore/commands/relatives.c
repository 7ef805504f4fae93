/* The relatives and the measures of a cycle. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/registers/measure.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_register.h"
#include "gammawalk/explore/working/working.h"

/* The facts of the cycle that the command is about. One that was rewound is first walked to its
 * end. */
static gw_walk_facts *whole_cycle(gw_call *call)
{
    gw_route *const route = &call->state->route;
    if (!gw_call_expect(call, 0, 0)) {
        return NULL;
    }
    if (route->length + 1 < gw_gamma_size(route->order)) {
        gw_error_set(
            call->error, GW_REFUSED,
            "'%s' needs a Hamiltonian cycle: 'finish' the walk, or load one with 'random', "
            "'construct' or 'sequence'",
            call->command->name);
        return NULL;
    }
    route->position = route->length;
    return gw_call_walk_facts(call);
}

/* `what` begins the note. The two spans are computed only if somebody will read it. */
static bool load_relative(gw_call *call, gw_relative *make, const char *what)
{
    gw_report *const report = call->report;
    gw_walk_facts *const facts = whole_cycle(call);
    const bool tells_span = report->text && gw_display_shows(&report->display, GW_PART_SPANS);
    size_t before = 0;
    size_t after = 0;
    if (facts == NULL || (tells_span && !gw_facts_span(&before, facts, call->job, call->error))) {
        return false;
    }
    gw_walk relative = {0};
    make(&relative, &facts->walk);
    gw_state_set_route(call->state, &relative);
    gw_walk_clear(&relative);
    if (!gw_report_walk(report) ||
        (tells_span && !gw_facts_span(&after, gw_call_walk_facts(call), call->job, call->error))) {
        return false;
    }
    gw_note_add(&report->note, "%s.", what);
    if (tells_span && after == before) {
        gw_note_add(&report->note, "The span stays %zu.", after);
    } else if (tells_span) {
        gw_note_add(&report->note, "The span goes from %zu to %zu.", before, after);
    }
    return true;
}

static bool run_reverse(gw_call *call)
{
    return load_relative(call, gw_cycle_reverse,
                         gw_display_shows(&call->report->display, GW_PART_SERIES)
                             ? "The reverse has the labels backwards, so f and f* change places"
                             : "The reverse has the labels backwards");
}

const gw_command gw_command_reverse = {
    .name = "reverse",
    .arguments = "",
    .summary = "load the cycle with the labels backwards",
    .details = "Its minimal polynomial is the reciprocal f*, so its span is the same.",
    .example = "reverse",
    .options = "",
    .run = run_reverse,
    .shows = GW_SHOW_WALK,
};

static bool run_complement(gw_call *call)
{
    return load_relative(
        call, gw_cycle_complement,
        "The complement has every bit of the de Bruijn sequence flipped, less one zero");
}

const gw_command gw_command_complement = {
    .name = "complement",
    .arguments = "",
    .summary = "load the cycle with every bit flipped",
    .details = "It puts the missing zero back, flips every bit, and takes a zero from the new "
               "longest run. The span may change greatly.",
    .example = "complement",
    .options = "",
    .run = run_complement,
    .shows = GW_SHOW_WALK,
};

static bool run_measure(gw_call *call)
{
    const uint32_t position = call->state->route.position;
    gw_report *const report = call->report;
    const bool ok =
        whole_cycle(call) != NULL &&
        (report->json != NULL ? gw_report_measure_keys(report)
                              : !report->text || gw_working_report(report, GW_TOPIC_MEASURES));
    call->state->route.position = position;
    return ok;
}

const gw_command gw_command_measure = {
    .name = "measure",
    .arguments = "",
    .summary = "compare the cycle with an m-sequence",
    .details = "It gives the spans of the cycle, of its reverse and complement, and of its de "
               "Bruijn sequence. It also gives the runs, the autocorrelation (up to n = 16), the "
               "discrepancy, and the feedback function in a form that 'register' reads.",
    .example = "measure",
    .options = "",
    .run = run_measure,
};
