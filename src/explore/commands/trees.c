/* Listing the spanning trees of G_Psi, each with its cycle, as Table 4 does. */
#include "gammawalk/explore/language/command.h"

static void put_tree(gw_json *json, const gw_numbers *tree, const gw_walk *cycle, const gw_poly *f)
{
    gw_json_open_object(json);
    if (gw_json_key(json, "pairs")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < tree->count; i++) {
            gw_json_text(json, gw_pair_name_of(tree->items[i]).text);
        }
        gw_json_close_array(json);
    }
    if (gw_json_key(json, "walk")) {
        gw_report_vertices(json, cycle, gw_walk_size(cycle));
    }
    gw_json_put_bits(json, "labels", &cycle->labels);
    gw_json_put_poly(json, "minpoly", f);
    gw_json_put_number(json, "span", f->length - 1);
    gw_json_close_object(json);
}

static void write_tree(gw_call *call, const gw_numbers *tree, const gw_walk *cycle,
                       const gw_poly *f)
{
    gw_entries entries = gw_report_new_entries(call->report);
    gw_buffer name = {0};
    if (entries.width < GW_WHOLE && cycle->order > 6) {
        entries.width = gw_report_width(call->report) - 8; /* a list is for scanning */
    }
    gw_write_pair_names(&name, tree, ",");
    if (name.length > 16) {
        gw_report_line(call->report, "%s", gw_buffer_text(&name));
        gw_buffer_reset(&name);
    }
    entries.shortened |= !gw_write_vertices(
        gw_entries_add(&entries, tree->count > 0 ? gw_buffer_text(&name) : "none", GW_ENTRY_PLAIN),
        cycle, gw_walk_size(cycle), entries.width);
    gw_buffer *value = gw_entries_add(&entries, "", GW_ENTRY_PLAIN);
    gw_entries_put_bits(&entries, value, &cycle->labels, 0);
    if (cycle->order > 4) {
        value = gw_entries_add(&entries, "", GW_ENTRY_PLAIN);
    }
    gw_putf(value, "%sspan %-2zu  f = ", value->length > 0 ? "  " : "", f->length - 1);
    gw_entries_put_poly(&entries, value, f, 0);
    gw_report_entries(call->report, &entries);
    gw_buffer_clear(&name);
}

static bool report_row(void *data, const gw_tree_row *row)
{
    gw_call *const call = data;
    if (call->report->json != NULL) {
        put_tree(call->report->json, row->pairs, row->cycle, row->f);
    } else {
        write_tree(call, row->pairs, row->cycle, row->f);
    }
    return gw_report_has_reader(call->report);
}

static bool list_trees(gw_call *call, gw_psi_facts *facts)
{
    if (!gw_facts_find_pairs(facts, call->job, call->error)) {
        return false;
    }
    const gw_tree_table table = gw_facts_tree_table(facts, call->job);
    return gw_tree_table_each(&table, report_row, call, call->error);
}

static bool run_trees(gw_call *call)
{
    gw_psi_facts *const facts = gw_call_expect(call, 0, 0) ? gw_call_psi_facts(call) : NULL;
    if (facts == NULL || !gw_facts_find_cycles(facts, GW_AS_SET, call->job, call->error)) {
        return false;
    }
    const char *const count = gw_facts_trees(facts, GW_AS_SET);
    gw_json *const json = call->report->json;
    if (json != NULL) {
        gw_json_put_number(json, "order", gw_call_order(call));
        gw_json_put_text(json, "trees", count);
        if (!gw_json_key(json, "list")) {
            return true;
        }
    }
    if (!gw_trees_check_listable(count, call->error)) {
        return false;
    }
    if (json != NULL) {
        gw_json_open_array(json);
        const bool ok = list_trees(call, facts);
        gw_json_close_array(json);
        return ok;
    }
    gw_report_line(call->report,
                   "Spanning trees of G_Psi, for Psi as it was set: %s. For each, its pairs and "
                   "the cycle they give; then that cycle's labels, and the labels' span and "
                   "minimal polynomial f.",
                   count);
    return !call->report->text || list_trees(call, facts);
}

const gw_command gw_command_trees = {
    .name = "trees",
    .arguments = "",
    .summary = "list the spanning trees of G_Psi",
    .details = "Each gives a Hamiltonian cycle, as in Table 4. At most 100000 are listed.",
    .example = "trees",
    .options = "",
    .run = run_trees,
};
