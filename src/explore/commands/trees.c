/* Listing the spanning trees of G_Psi, each with its cycle, as Table 4 does. */
#include "census.h"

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
    gw_entries_note_gap(
        &entries,
        gw_write_vertices(gw_entries_add(&entries, tree->count > 0 ? gw_buffer_text(&name) : "none",
                                         GW_ENTRY_PLAIN),
                          cycle, gw_walk_size(cycle), entries.width));
    gw_buffer *value = gw_entries_add(&entries, "", GW_ENTRY_PLAIN);
    if (gw_entries_show(&entries, GW_PART_LABELS)) {
        gw_entries_put_bits(&entries, value, &cycle->labels, 0);
    }
    if (cycle->order > 4) {
        value = gw_entries_add(&entries, "", GW_ENTRY_PLAIN);
    }
    if (gw_entries_show(&entries, GW_PART_SPANS)) {
        gw_putf(value, "%sspan %-2zu", value->length > 0 ? "  " : "", f->length - 1);
    }
    if (gw_entries_show(&entries, GW_PART_MINPOLY)) {
        gw_putf(value, "%sf = ", value->length > 0 ? "  " : "");
        gw_entries_put_poly(&entries, value, f, 0);
    }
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

static gw_stage stage_of(const gw_call *call)
{
    return gw_call_option(call, "--left") != NULL ? GW_NOW : GW_AS_SET;
}

bool gw_call_tree_table(gw_call *call, gw_tree_table *out, gw_pairs *pairs)
{
    gw_psi_facts *const facts = gw_call_psi_facts(call);
    const gw_stage stage = stage_of(call);
    if (facts == NULL || !gw_facts_find_pairs(facts, call->job, call->error) ||
        !gw_facts_find_cycles(facts, stage, call->job, call->error)) {
        return false;
    }
    *out = gw_facts_tree_table(facts, call->job);
    if (stage == GW_NOW) {
        /* The pairs keep their letters. After a split, any of them may join two cycles. */
        *pairs = *out->pairs;
        pairs->edges = gw_facts_only_joined(facts) ? pairs->edges : pairs->count;
        out->pairs = pairs;
        out->psi = &facts->cover;
        out->cycles = gw_facts_cycles(facts, GW_NOW);
        out->count = gw_facts_trees(facts, GW_NOW);
    }
    return true;
}

static bool list_trees(gw_call *call)
{
    gw_tree_table table = {0};
    gw_pairs pairs = {0};
    return gw_call_tree_table(call, &table, &pairs) &&
           gw_tree_table_each(&table, report_row, call, call->error);
}

static bool check_listable(gw_call *call, const char *count)
{
    gw_error why = {0};
    return gw_trees_check_listable(count, &why) ||
           GW_FAIL(call->error, why.fault,
                   "%s, and 'census --of trees' gives the spans of those left", why.text);
}

static bool write_trees(gw_call *call, const char *count)
{
    const gw_display *const display = &call->report->display;
    /* Each tree is listed with its pairs and its walk. */
    if (!gw_display_shows(display, GW_PART_TREES) ||
        (display->asked & (GW_PART_PAIRS | GW_PART_WALK)) != 0) {
        gw_report_line(call->report, "The trees are listed once they are no longer hidden, by "
                                     "`hide` (the key H), a task or a lesson.");
        return true;
    }
    if (!check_listable(call, count)) {
        return false;
    }
    const bool whole = gw_display_shows(display, GW_PART_SPANS | GW_PART_MINPOLY);
    gw_report_line(
        call->report,
        "%s: %s. For each, its pairs and the cycle they give; then that cycle's labels%s.",
        stage_of(call) == GW_NOW ? "Ways to finish joining, from the cycles as they are now"
                                 : "Spanning trees of G_Psi, for Psi as it was set",
        count, whole ? ", and the labels' span and minimal polynomial f" : "");
    return !call->report->text || list_trees(call);
}

static bool run_trees(gw_call *call)
{
    gw_psi_facts *const facts = gw_call_expect(call, 0, 0) ? gw_call_psi_facts(call) : NULL;
    if (facts == NULL || !gw_facts_find_cycles(facts, stage_of(call), call->job, call->error)) {
        return false;
    }
    const char *const count = gw_facts_trees(facts, stage_of(call));
    gw_json *const json = call->report->json;
    if (json == NULL) {
        return write_trees(call, count);
    }
    gw_json_put_number(json, "order", gw_call_order(call));
    gw_json_put_count(json, "trees", count);
    if (!gw_json_key(json, "list")) {
        return true;
    }
    if (!check_listable(call, count)) {
        return false;
    }
    gw_json_open_array(json);
    const bool ok = list_trees(call);
    gw_json_close_array(json);
    return ok;
}

const gw_command gw_command_trees = {
    .name = "trees",
    .arguments = "[--left]",
    .summary = "list the spanning trees of G_Psi",
    .details = "Each spanning tree gives a Hamiltonian cycle, as in Table 4. The trees are those "
               "of Psi before any join. At most 100000 are listed; 'census --of trees' can count "
               "more, by their spans."
               "\n  --left            list the ways to finish from the cycles as they are now",
    .example = "trees",
    .options = "--left",
    .run = run_trees,
};
