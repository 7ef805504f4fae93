/* The inverse problem of Theorem 1: from a span or a minimal polynomial to a cycle. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/paper/minpoly.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/notes_find.h"

#include <inttypes.h>
#include <string.h>

/* The witness follows from c_H and d. */
enum { WITNESS_PARTS = GW_PART_GENERATOR | GW_PART_GCD };

static const char *const METHOD_NAMES[] = {
    [GW_FIND_RULED_OUT] = "theorem", [GW_FIND_EXHAUSTIVE] = "enumeration",
    [GW_FIND_PREFIXES] = "prefixes", [GW_FIND_DECIMATION] = "decimation",
    [GW_FIND_REGISTER] = "register", [GW_FIND_RANDOM] = "sampling",
    [GW_FIND_DIRECTED] = "directed",
};

/* `poly` holds the goal's polynomial, if it has one. */
static bool read_goal(gw_call *call, gw_goal *goal, gw_poly *poly, bool all)
{
    const char *const span = gw_call_option(call, "--span");
    *goal = (gw_goal){.order = gw_call_order(call)};
    if (gw_call_option(call, "--minpoly") == NULL) {
        goal->any = span == NULL;
        return (span != NULL || all || gw_call_usage(call, "say what to look for")) &&
               (gw_call_option(call, "--file") == NULL ||
                gw_call_usage(call, "--file goes with --minpoly")) &&
               gw_call_expect(call, 0, 0) &&
               (goal->any || gw_word_number(&goal->span, span, "the span", call->error));
    }
    goal->minpoly = poly;
    return (span == NULL || gw_call_usage(call, "give --span or --minpoly, not both")) &&
           gw_call_poly(call, poly, 0) &&
           (poly->length > 0 ||
            GW_REFUSE(call->error, "the zero polynomial is not a minimal polynomial: try 'find "
                                   "--minpoly x^4+x+1' at order 4"));
}

static bool read_effort(gw_call *call, uint64_t *effort)
{
    const char *const word = gw_call_option(call, "--effort");
    *effort = 1;
    return (word == NULL || gw_word_number(effort, word, "the effort", call->error)) &&
           ((*effort >= 1 && *effort <= GW_FIND_EFFORT_MAX) ||
            GW_REFUSE(call->error,
                      "the effort multiplies the usual budget, and is from 1 to %u, not %" PRIu64,
                      GW_FIND_EFFORT_MAX, *effort));
}

/* A proof owes nothing to the seed, which then appears only as a key of the JSON. */
static bool names_seed(const gw_call *call, const gw_finding *finding)
{
    const gw_json *const json = call->report->json;
    return !gw_find_is_exhaustive(finding->method) ||
           (json != NULL && (json->only == NULL || strcmp(json->only, "seed") == 0));
}

static bool search(gw_call *call, gw_finding *finding, const gw_goal *goal, uint64_t effort,
                   bool all)
{
    if (all) {
        return gw_find_all(finding, goal, effort, call->job, call->error);
    }
    gw_rng preview = call->chance.rng;
    const bool ok = gw_find(finding, goal, gw_rng_next(&preview), effort, call->job, call->error);
    if (finding->spent_seed) {
        *(names_seed(call, finding) ? gw_call_rng(call) : &call->chance.rng) = preview;
    }
    return ok;
}

/* The witness of the route, which is a cycle. */
static bool find_witness(gw_call *call, gw_poly *g)
{
    gw_walk_facts *const facts = gw_call_walk_facts(call);
    const gw_minpolys *const polys = gw_facts_minpolys(facts, call->job, call->error);
    if (polys != NULL) {
        gw_minpoly_witness(g, &facts->walk, &polys->d);
    }
    return polys != NULL;
}

typedef struct {
    gw_call *call;
    uint64_t done;
    uint64_t total;
    gw_poly generator;
    gw_poly d;
    gw_poly witness;
} listing;

static void put_entry(gw_json *json, const listing *list, const gw_walk *cycle, const gw_poly *f)
{
    gw_json_open_object(json);
    if (gw_json_key(json, "walk")) {
        gw_report_vertices(json, cycle, gw_walk_size(cycle));
    }
    gw_json_put_bits(json, "labels", &cycle->labels);
    gw_json_put_poly(json, "generator", &list->generator);
    gw_json_put_poly(json, "minpoly", f);
    gw_json_put_number(json, "span", f->length - 1);
    gw_json_put_poly(json, "witness", &list->witness);
    gw_json_close_object(json);
}

static void add_poly(gw_entries *entries, uint32_t parts, const char *name, const char *prefix,
                     const gw_poly *p)
{
    gw_buffer *const value = gw_entries_add_part(entries, parts, name, GW_ENTRY_PLAIN);
    gw_put(value, prefix);
    gw_entries_put_poly(entries, value, p, 0);
}

static void write_entry(gw_call *call, const listing *list, const gw_walk *cycle, const gw_poly *f)
{
    gw_entries entries = gw_report_new_entries(call->report);
    gw_putf(call->report->out, "Cycle %" PRIu64 " of %" PRIu64 "\n", list->done, list->total);
    gw_write_vertices(gw_entries_add_part(&entries, GW_PART_WALK, "walk", GW_ENTRY_PLAIN), cycle,
                      gw_walk_size(cycle), GW_WHOLE);
    gw_write_bits(gw_entries_add_part(&entries, GW_PART_LABELS, "labels", GW_ENTRY_LABELS),
                  &cycle->labels);
    add_poly(&entries, GW_PART_GENERATOR, "c_H", "", &list->generator);
    add_poly(&entries, GW_PART_MINPOLY, "minpoly", "of the labels f = ", f);
    add_poly(&entries, WITNESS_PARTS, "witness", "g = ", &list->witness);
    gw_report_entries(call->report, &entries);
    gw_put_char(call->report->out, '\n');
}

static bool list_cycle(void *data, const gw_walk *cycle, const gw_poly *f)
{
    listing *const list = data;
    gw_call *const call = list->call;
    list->done++;
    gw_cycle_generator(&list->generator, cycle);
    gw_poly_all_ones(&list->d, cycle->labels.length);
    gw_poly_divrem(&list->d, NULL, &list->d, f);
    gw_minpoly_witness(&list->witness, cycle, &list->d);
    if (call->report->json != NULL) {
        put_entry(call->report->json, list, cycle, f);
    } else {
        write_entry(call, list, cycle, f);
    }
    return gw_report_has_reader(call->report);
}

static bool list_cycles(gw_call *call, const gw_goal *goal, const gw_finding *finding)
{
    listing list = {.call = call, .total = finding->count};
    const bool ok = gw_find_list(finding, goal, list_cycle, &list, call->job, call->error);
    gw_bits_clear(&list.generator);
    gw_bits_clear(&list.d);
    gw_bits_clear(&list.witness);
    return ok;
}

static bool put_found_keys(gw_call *call)
{
    bool ok = true;
    if (gw_json_key(call->report->json, "witness")) {
        gw_poly g = {0};
        ok = find_witness(call, &g);
        if (ok) {
            gw_json_poly(call->report->json, &g);
        }
        gw_bits_clear(&g);
    }
    return ok && gw_report_walk_keys(call->report);
}

static void put_method(gw_json *json, const gw_goal *goal, const gw_finding *finding)
{
    const bool exhaustive = gw_find_is_exhaustive(finding->method);
    gw_json_put_bool(json, "exhaustive", exhaustive);
    gw_json_put_text(json, "method", METHOD_NAMES[finding->method]);
    if (finding->spent_seed) {
        gw_json_put_number(json, "tried", finding->tried);
    }
    if (finding->method == GW_FIND_DECIMATION) {
        gw_json_put_number(json, "polynomials", finding->polynomials);
    }
    if (!exhaustive && finding->count == 0 && gw_exact_effort(goal) <= GW_FIND_EFFORT_MAX) {
        gw_json_put_number(json, "exact_effort", gw_exact_effort(goal));
    }
}

static bool put_finding(gw_call *call, const gw_goal *goal, const gw_finding *finding, bool all)
{
    gw_json *const json = call->report->json;
    gw_json_put_number(json, "order", goal->order);
    gw_json_put_bool(json, "found", finding->count > 0);
    put_method(json, goal, finding);
    if (finding->count == 0) {
        gw_json_put_text(json, "reason", gw_buffer_text(&call->report->note));
        gw_json_put_text(json, "witness", NULL);
    } else if (!put_found_keys(call)) {
        return false;
    }
    if (!all) {
        return true;
    }
    gw_json_put_number(json, "count", finding->count);
    bool ok = true;
    if (gw_json_key(json, "list")) {
        gw_json_open_array(json);
        ok = list_cycles(call, goal, finding);
        gw_json_close_array(json);
    }
    return ok;
}

static bool write_witness(gw_call *call)
{
    gw_poly g = {0};
    const bool ok = find_witness(call, &g);
    if (ok) {
        gw_entries entries = gw_report_new_entries(call->report);
        add_poly(&entries, WITNESS_PARTS, "witness", "of Theorem 1, g = (c_H/d)* = ", &g);
        gw_report_entries(call->report, &entries);
    }
    gw_bits_clear(&g);
    return ok;
}

/* Beside a view there is no report of the state, so the note carries the witness. */
static bool note_witness(gw_call *call)
{
    enum { WIDTH = 40 };
    if (!gw_display_shows(&call->report->display, WITNESS_PARTS)) {
        return true;
    }
    gw_poly g = {0};
    const bool ok = find_witness(call, &g);
    gw_put(&call->report->note, " Theorem 1's witness is g = ");
    gw_write_poly_within(&call->report->note, &g, WIDTH);
    gw_put_char(&call->report->note, '.');
    gw_bits_clear(&g);
    return ok;
}

static bool report_finding(gw_call *call, const gw_goal *goal, const gw_finding *finding, bool all)
{
    gw_note_finding(&call->report->note, goal, finding, all);
    const int64_t degree = goal->minpoly != NULL ? gw_poly_degree(goal->minpoly) : 0;
    if (finding->count == 0 && degree >= GW_ORDER_MIN && degree <= GW_ORDER_MAX &&
        degree % gw_call_order(call) != 0) {
        gw_note_add(&call->report->note,
                    "This search was at n = %u; -n or 'order' chooses another.",
                    gw_call_order(call));
    }
    if (call->report->json != NULL) {
        return put_finding(call, goal, finding, all);
    }
    if (!call->report->text || finding->count == 0) {
        return true;
    }
    if (all) {
        return list_cycles(call, goal, finding);
    }
    return call->report->output.brief ? note_witness(call)
                                      : gw_report_walk(call->report) && write_witness(call);
}

static bool run_find(gw_call *call)
{
    const bool all = gw_call_option(call, "--all") != NULL;
    gw_goal goal;
    gw_poly poly = {0};
    gw_finding finding = {0};
    uint64_t effort = 0;
    bool ok = read_goal(call, &goal, &poly, all) && read_effort(call, &effort) &&
              search(call, &finding, &goal, effort, all);
    if (ok && finding.count > 0) {
        gw_state_set_route(call->state, &finding.cycle);
    }
    ok = ok && report_finding(call, &goal, &finding, all);
    gw_finding_clear(&finding);
    gw_bits_clear(&poly);
    return ok;
}

const gw_command gw_command_find = {
    .name = "find",
    .arguments = "--span L | --minpoly POLY",
    .summary = "find a cycle with such labels",
    .details = "Up to n = 6, and beyond that for low spans, the search is exact, so \"none\" is a "
               "proof. Otherwise it tries random cycles, and then makes a directed search."
               "\n  --span L          the labels must have the span L"
               "\n  --minpoly POLY    the labels must have this minimal polynomial"
               "\n  --all             list every such cycle; by itself, all cycles up to n = 5"
               "\n  --effort K        allow K times the usual work" GW_HELP_POLY,
    .example = "find --span 12",
    .options = "--span= --minpoly+ --all --effort= " GW_READS_POLY,
    .run = run_find,
};
