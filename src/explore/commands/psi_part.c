#include "psi_part.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <string.h>

/* "1,3": places in the list of the cycles as they are now. */
static bool read_cycles(gw_call *call, gw_psi_part *part, const char *text, size_t count)
{
    bool ok = true;
    for (const char *at = text; ok && *at != '\0'; at += *at == ',') {
        const size_t length = strcspn(at, ",");
        char *const word = gw_duplicate(at, length);
        uint64_t place = 0;
        ok = gw_word_number(&place, word, "the place of a cycle", call->error) &&
             ((place >= 1 && place <= count) ||
              GW_REFUSE(call->error, "there is no cycle %s: they count from 1 to %zu",
                        gw_excerpt_of(word).text, count));
        gw_numbers_push(&part->cycles, (uint32_t)place - 1);
        gw_free(word);
        at += length;
    }
    return ok;
}

/* "c", or "a-g". */
static bool read_pairs(gw_call *call, gw_psi_part *part, const char *text, uint32_t count)
{
    const size_t length = strcspn(text, "-");
    char *const word = gw_duplicate(text, length);
    const uint32_t first = gw_pair_index_of(word);
    const uint32_t last = text[length] == '-' ? gw_pair_index_of(text + length + 1) : first;
    gw_free(word);
    part->first_pair = first;
    part->pair_count = last - first + 1;
    return (first <= last && last < count) ||
           GW_REFUSE(call->error,
                     "'%s' is not a run of pairs: write a letter, or a range within a-%s",
                     gw_excerpt_of(text).text, gw_pair_name_of(count - 1).text);
}

static void put_keys(gw_json *json, const gw_psi_facts *facts)
{
    const gw_psi_extras *const extras = &facts->extras;
    gw_json_put_number(json, "order", facts->cover.order);
    if (gw_json_key(json, "minpolys")) {
        gw_json_open_array(json);
        for (size_t i = 0; i < extras->part.cycles.count; i++) {
            gw_json_poly(json, &extras->minpolys[i]);
        }
        gw_json_close_array(json);
    }
    if (gw_json_key(json, "spans")) {
        gw_json_open_array(json);
        for (uint32_t i = 0; i < extras->spans.count; i++) {
            if (extras->spans.items[i] != 0) {
                gw_json_open_object(json);
                gw_json_put_text(json, "name", gw_pair_name_of(extras->part.first_pair + i).text);
                gw_json_put_number(json, "span", extras->spans.items[i]);
                gw_json_close_object(json);
            }
        }
        gw_json_close_array(json);
    }
}

static void write_text(gw_report *report, gw_psi_facts *facts)
{
    const gw_psi_extras *const extras = &facts->extras;
    const bool shows_minpolys = gw_display_shows(&report->display, GW_PART_MINPOLY);
    const bool shows_pairs = gw_display_shows(&report->display, GW_PART_PAIRS);
    gw_buffer text = {0};
    if ((extras->part.cycles.count > 0 && !shows_minpolys) ||
        (extras->spans.count > 0 && !shows_pairs)) {
        gw_report_line(report, "Some of this is hidden, by 'hide', a task or a lesson.");
    }
    for (size_t i = 0; i < extras->part.cycles.count && shows_minpolys; i++) {
        gw_entries entries = gw_report_new_entries(report);
        gw_buffer_reset(&text);
        gw_phrase_cycle_name(&text, facts, extras->part.cycles.items[i], 20);
        gw_buffer *const value = gw_entries_add(&entries, gw_buffer_text(&text), GW_ENTRY_PLAIN);
        gw_put(value, "minpoly of the labels ");
        gw_entries_put_poly(&entries, value, &extras->minpolys[i], 0);
        gw_report_entries(report, &entries);
    }
    for (uint32_t i = 0; i < extras->spans.count && shows_pairs; i++) {
        const gw_pair pair = gw_facts_pair(facts, extras->part.first_pair + i);
        gw_buffer_reset(&text);
        if (extras->spans.items[i] != 0 && gw_display_shows(&report->display, GW_PART_SPANS)) {
            gw_putf(&text, "gives span %u", extras->spans.items[i]);
        } else {
            gw_put(&text, pair.joins ? "joins two cycles" : "splits a cycle");
        }
        gw_report_line(report, "%s (%u,%u) %s", pair.name.text, pair.r, pair.s,
                       gw_buffer_text(&text));
    }
    gw_buffer_clear(&text);
}

bool gw_show_psi_part(gw_call *call)
{
    gw_psi_facts *const facts = gw_call_psi_facts(call);
    if (facts == NULL || !gw_facts_find_all(facts, call->job, call->error)) {
        return false;
    }
    const char *const cycles = gw_call_option(call, "--cycles");
    const char *const pairs = gw_call_option(call, "--pairs");
    gw_psi_part part = {0};
    const bool ok =
        (cycles == NULL ||
         read_cycles(call, &part, cycles, gw_facts_cycles(facts, GW_NOW)->starts.count)) &&
        (pairs == NULL || read_pairs(call, &part, pairs, gw_facts_pairs(facts)->count)) &&
        gw_facts_compute_psi_extras(facts, &part, call->job, call->error);
    gw_numbers_clear(&part.cycles);
    if (ok && call->report->json != NULL) {
        put_keys(call->report->json, facts);
    } else if (ok && call->report->text) {
        write_text(call->report, facts);
    }
    return ok;
}
