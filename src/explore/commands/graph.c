/* The adjacency list of Gamma_n. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"

static void put_arcs(gw_json *json, uint32_t order, uint32_t from)
{
    for (uint32_t label = 0; label < 2; label++) {
        const uint32_t to = gw_gamma_next(order, from, label);
        if (to != 0) {
            gw_json_open_object(json);
            gw_json_put_number(json, "from", from);
            gw_json_put_number(json, "to", to);
            gw_json_put_number(json, "label", label);
            gw_json_close_object(json);
        }
    }
}

static int32_t bits_width(uint32_t order)
{
    return (int32_t)GW_MAX(order, 4);
}

static void write_arcs(gw_buffer *out, uint32_t order, uint32_t from)
{
    const uint32_t blue = gw_gamma_next(order, from, GW_BLUE);
    gw_putf(out, "%8u  %*s", from, bits_width(order) - (int32_t)order, "");
    gw_write_binary(out, from, order);
    if (blue == 0) {
        gw_putf(out, "  %8s", "-");
    } else {
        gw_putf(out, "  %8u", blue);
    }
    gw_putf(out, "  %8u\n", gw_gamma_next(order, from, GW_RED));
}

static bool list(gw_call *call, uint32_t first, uint32_t last)
{
    for (uint32_t from = first; from <= last && gw_report_has_reader(call->report); from++) {
        if (call->report->json != NULL) {
            put_arcs(call->report->json, gw_call_order(call), from);
        } else {
            write_arcs(call->report->out, gw_call_order(call), from);
        }
        if (from % 65536 == 0 && !gw_job_tick(call->job, "listing arcs", from, last, call->error)) {
            return false;
        }
    }
    return true;
}

/* Both arcs into a vertex have one label, and come from vertices 2^(n-1) apart. */
static void report_predecessors(gw_report *report, uint32_t vertex)
{
    const uint32_t order = gw_report_order(report);
    const uint32_t low = gw_gamma_switch_before(order, vertex);
    if (report->json == NULL) {
        gw_buffer list = {0};
        gw_phrase_predecessors(&list, order, vertex);
        gw_report_line(report, "The %s of %u %s %s, by %s%s arc%s.",
                       low != 0 ? "predecessors" : "only predecessor", vertex,
                       low != 0 ? "are" : "is", gw_buffer_text(&list), low != 0 ? "" : "a ",
                       gw_gamma_colour(gw_gamma_label_into(vertex)), low != 0 ? "s" : "");
        gw_buffer_clear(&list);
    } else if (gw_json_key(report->json, "predecessors")) {
        gw_json_open_numbers(report->json);
        if (low != 0) {
            gw_json_number(report->json, low);
        }
        gw_json_number(report->json, low + gw_gamma_half(order));
        gw_json_close_array(report->json);
    }
}

static bool run_graph(gw_call *call)
{
    const uint32_t order = gw_call_order(call);
    uint32_t first = 1;
    if (!gw_call_expect(call, 0, 1) ||
        (call->words.count == 1 && !gw_call_vertex(call, &first, call->words.items[0]))) {
        return false;
    }
    const uint32_t last = call->words.count == 1 ? first : gw_gamma_size(order);
    bool ok = true;
    if (call->report->json == NULL) {
        gw_putf(call->report->out, "%8s  %*s  %8s  %8s\n", "vertex", bits_width(order), "bits",
                "blue (0)", "red (1)");
        ok = list(call, first, last);
    } else {
        gw_json_put_number(call->report->json, "order", order);
        if (gw_json_key(call->report->json, "arcs")) {
            gw_json_open_array(call->report->json);
            ok = list(call, first, last);
            gw_json_close_array(call->report->json);
        }
    }
    if (call->words.count == 1) {
        report_predecessors(call->report, first);
    }
    return ok;
}

const gw_command gw_command_graph = {
    .name = "graph",
    .arguments = "[V]",
    .summary = "list the arcs, of all vertices or of V",
    .details = "The blue arc (label 0) goes from A to 2A mod 2^n, and the red arc (label 1) to 2^n "
               "- 1 minus that. With V it also names the vertices whose arcs lead to V.",
    .example = "graph 10",
    .options = "",
    .run = run_graph,
};
