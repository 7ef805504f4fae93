/* The layout of reports, whatever they are about. */
#include "gammawalk/explore/report/report.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"

#include <inttypes.h>
#include <string.h>

/* Without --full a value is shortened to this many columns: enough for every walk up to n = 8. */
enum { VALUE_WIDTH = 1200, NAME_WIDTH = 8 };

gw_walk_facts *gw_report_walk_facts(gw_report *report)
{
    gw_walk_facts_update(report->walk_facts, report->state);
    return report->walk_facts;
}

gw_psi_facts *gw_report_psi_facts(gw_report *report)
{
    if (!gw_state_has_psi(report->state)) {
        return NULL;
    }
    gw_psi_facts_update(report->psi_facts, report->state);
    return report->psi_facts;
}

void gw_report_vertices(gw_json *json, const gw_walk *path, uint32_t count)
{
    gw_json_open_numbers(json);
    uint32_t at = path->start;
    for (uint32_t i = 0; i < count && json->out->failure == 0; i++) {
        at = i == 0 ? at : gw_gamma_next(path->order, at, gw_bits_get(&path->labels, i - 1));
        gw_json_number(json, at);
    }
    gw_json_close_array(json);
}

bool gw_report_goes_ahead(gw_report *report)
{
    return gw_report_order(report) <= GW_EXPLORER_ORDER_MAX ||
           gw_job_tick(report->job, "making the report", 0, 0, report->error);
}

size_t gw_report_width(const gw_report *report)
{
    enum { USUAL = 79, READABLE = 100 };
    return report->output.width == 0 ? USUAL : GW_MIN(report->output.width, READABLE);
}

void gw_report_line(gw_report *report, const char *format, ...)
{
    gw_buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&text, format, arguments);
    va_end(arguments);
    gw_put_wrapped(report->out, gw_buffer_text(&text), 0, gw_report_width(report));
    gw_buffer_clear(&text);
}

gw_entries gw_report_new_entries(const gw_report *report)
{
    const gw_options *const options = &report->output.options;
    return (gw_entries){.width = options->full ? GW_WHOLE : VALUE_WIDTH,
                        .poly = options->has_poly ? options->poly : GW_POLY_TERMS,
                        .extras = "'show --extras'",
                        .job = report->job,
                        .display = report->display};
}

static const char PLAIN[] = "\033[0m";

/* Each run of 0s in blue, and each run of 1s in red. */
static void put_labels(gw_buffer *out, const char *text)
{
    for (const char *at = text; *at != '\0';) {
        if (*at != '0' && *at != '1') {
            gw_put_char(out, *at++);
            continue;
        }
        const bool red = *at == '1';
        const size_t run = strspn(at, red ? "1" : "0");
        gw_put(out, red ? "\033[31m" : "\033[38;5;32m");
        gw_put_bytes(out, at, run);
        gw_put(out, PLAIN);
        at += run;
    }
}

/* `text` ends in a newline. */
static void put_coloured(gw_buffer *out, const char *text, gw_entry_kind kind)
{
    if (kind == GW_ENTRY_RESULT || kind == GW_ENTRY_PROVISIONAL) {
        gw_putf(out, "\033[%sm%.*s%s\n", kind == GW_ENTRY_RESULT ? "1" : "38;5;244",
                (int32_t)strlen(text) - 1, text, PLAIN);
    } else if (kind == GW_ENTRY_LABELS) {
        put_labels(out, text);
    } else {
        gw_put(out, text);
    }
}

void gw_report_entries(gw_report *report, gw_entries *entries)
{
    size_t indent = NAME_WIDTH;
    for (size_t i = 0; i < entries->count; i++) {
        indent = GW_MAX(indent, strlen(entries->items[i].name) + 1);
    }
    gw_buffer lines = {0};
    for (size_t i = 0; i < entries->count; i++) {
        gw_entry *const entry = &entries->items[i];
        gw_put(&entry->value, entry->marked ? "   <--" : "");
        gw_putf(report->out, "%-*s", (int32_t)indent, entry->name);
        gw_buffer_reset(&lines);
        gw_put_wrapped(report->output.colour ? &lines : report->out, gw_buffer_text(&entry->value),
                       indent, report->output.width);
        if (report->output.colour) {
            put_coloured(report->out, gw_buffer_text(&lines), entry->kind);
        }
    }
    report->shortened |= entries->shortened;
    gw_buffer_clear(&lines);
    gw_entries_clear(entries);
}

void gw_report_close_text(gw_report *report, gw_chance *chance)
{
    if (report->output.brief) {
        return;
    }
    if (report->shortened) {
        gw_report_line(report, "[...] marks what is left out; --full prints everything.");
    }
    if (report->note.length > 0) {
        gw_report_line(report, "%s", gw_buffer_text(&report->note));
    }
    if (report->warnings.length > 0) {
        gw_report_line(report, "%s", gw_buffer_text(&report->warnings));
        gw_buffer_reset(&report->warnings);
    }
    if (chance->used && !chance->told) {
        gw_putf(report->out, "seed    %" PRIu64 "\n", chance->seed);
        chance->told = true;
    }
}

void gw_report_close_json(gw_report *report, gw_chance *chance)
{
    gw_json *const json = report->json;
    if (report->out->length > 0) {
        gw_json_put_text(json, "text", gw_buffer_text(report->out));
    }
    if (report->warnings.length > 0 && gw_json_key(json, "notes")) {
        gw_json_open_array(json);
        for (const char *at = gw_buffer_text(&report->warnings); *at != '\0';) {
            const size_t length = strcspn(at, "\n");
            char *const sentence = gw_duplicate(at, length);
            gw_json_text(json, sentence);
            gw_free(sentence);
            at += length + (at[length] != '\0');
        }
        gw_json_close_array(json);
        gw_buffer_reset(&report->warnings);
    }
    if (chance->used) {
        gw_json_put_number(json, "seed", chance->seed);
    }
    if (json->only != NULL && strcmp(json->only, "seed") != 0 && chance->drawn && chance->used &&
        !chance->told) {
        gw_putf(&report->warnings, "seed    %" PRIu64 "\n", chance->seed);
        chance->told = true;
    }
}
