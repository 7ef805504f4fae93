/* The JSON keys of `measure`. Its text is a topic of the working. */
#include "gammawalk/explore/report/report_register.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/feedback.h"
#include "gammawalk/core/registers/measure.h"
#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/text/write_register.h"

static void put_runs(gw_json *json, const gw_walk *cycle)
{
    const gw_runs runs = gw_measure_runs(cycle);
    gw_json_open_object(json);
    for (size_t bit = 0; bit < 2; bit++) {
        if (gw_json_key(json, bit ? "ones" : "zeros")) {
            gw_json_open_numbers(json);
            for (size_t length = 1; length <= cycle->order; length++) {
                gw_json_number(json, runs.count[bit][length]);
            }
            gw_json_close_array(json);
        }
    }
    gw_json_close_object(json);
}

static bool put_autocorrelation(gw_report *report, const gw_walk *cycle)
{
    gw_json *const json = report->json;
    if (cycle->order > GW_AUTOCORRELATION_ORDER_MAX) {
        gw_json_text(json, NULL);
        return json->only == NULL ||
               GW_FAIL(report->error, GW_LIMIT,
                       "the autocorrelation is listed up to n = %d, and this is n = %u",
                       GW_AUTOCORRELATION_ORDER_MAX, cycle->order);
    }
    int32_t *const values = gw_measure_autocorrelation(cycle);
    gw_json_open_numbers(json);
    for (size_t t = 0; t < cycle->labels.length; t++) {
        gw_json_integer(json, values[t]);
    }
    gw_json_close_array(json);
    gw_free(values);
    return true;
}

static void put_feedback_keys(gw_json *json, const gw_walk *cycle)
{
    if (gw_json_key(json, "feedback")) {
        gw_rule rule = {0};
        gw_register r = {0};
        gw_feedback_rule(&rule, cycle);
        gw_register_from_rule(&r, &rule, &cycle->labels);
        gw_rule_clear(&rule);
        gw_json_rule(json, gw_write_feedback, &r);
        gw_register_clear(&r);
    }
    if (gw_json_key(json, "feedback_degree")) {
        uint32_t degree = 0;
        size_t terms = 0;
        gw_feedback_size(&degree, &terms, cycle);
        gw_json_number(json, degree);
    }
}

static bool put_span_keys(gw_report *report, gw_walk_facts *facts)
{
    size_t span = 0;
    bool ok = true;
    if (gw_json_key(report->json, "de_bruijn_span")) {
        ok = gw_measure_de_bruijn_span(&span, &facts->walk, report->job, report->error);
        gw_json_number(report->json, span);
    }
    if (ok && gw_json_key(report->json, "span")) {
        ok = gw_facts_span(&span, facts, report->job, report->error);
        gw_json_number(report->json, span);
    }
    return ok;
}

bool gw_report_measure_keys(gw_report *report)
{
    gw_json *const json = report->json;
    gw_walk_facts *const facts = gw_report_walk_facts(report);
    const gw_walk *const cycle = &facts->walk;
    gw_json_put_number(json, "order", cycle->order);
    if (gw_json_key(json, "de_bruijn")) {
        gw_bits bits = {0};
        gw_sequence_de_bruijn(&bits, cycle);
        gw_json_bits(json, &bits);
        gw_bits_clear(&bits);
    }
    if (!put_span_keys(report, facts) ||
        (gw_json_key(json, "autocorrelation") && !put_autocorrelation(report, cycle))) {
        return false;
    }
    if (gw_json_key(json, "runs")) {
        put_runs(json, cycle);
    }
    if (gw_json_key(json, "discrepancy")) {
        gw_json_number(json, gw_measure_discrepancy(cycle));
    }
    put_feedback_keys(json, cycle);
    return gw_report_goes_ahead(report);
}
