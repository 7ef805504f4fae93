#include "each.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/registers/capture.h"
#include "gammawalk/explore/report/report_sequence.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum { FAULTS_KEPT = 1000, LINES_NAMED = 10, NAME_WIDTH_MAX = 24, POLY_WIDTH = 40 };

typedef struct {
    gw_call *call;
    gw_json *json; /* NULL unless the list is wanted in JSON */
    bool prefix;
    size_t name_width; /* 0 if no line has a name */
    size_t count;
    gw_sequence sequence;
    gw_poly minpoly;

    size_t faults;
    size_t fault_lines[FAULTS_KEPT];
    gw_words fault_texts;
    bool first_has_column;
    size_t doubts; /* prefixes with no unique polynomial, or periods that look like captures */
    size_t first_doubt;
    size_t capture_span; /* of that line */
} listing;

static bool analyse(listing *all, const gw_bit_line *line, gw_error *error)
{
    const gw_job *const job = all->call->job;
    size_t span = 0;
    bool ok = true;
    if (all->prefix) {
        ok = gw_berlekamp_massey(&all->minpoly, NULL, line->bits, job, error);
    } else {
        gw_sequence_recognise(&all->sequence, line->bits);
        ok =
            gw_period_minpoly(&all->minpoly, &all->sequence.period, job, error) &&
            (all->sequence.kind != GW_KIND_OTHER || gw_capture_span(&span, line->bits, job, error));
    }
    const bool doubt = all->prefix ? 2 * (all->minpoly.length - 1) > line->bits->length : span > 0;
    if (ok && doubt && all->doubts++ == 0) {
        all->first_doubt = line->number;
        all->capture_span = span;
    }
    return ok;
}

static size_t length_of(const listing *all, const gw_bit_line *line)
{
    return all->sequence.unwrapped ? all->sequence.period.length : line->bits->length;
}

static void put_keys(const listing *all, const gw_bit_line *line)
{
    gw_json *const json = all->json;
    gw_json_open_object(json);
    gw_json_put_number(json, "line", line->number);
    if (line->name != NULL) {
        gw_json_put_text(json, "name", line->name);
    }
    gw_json_put_text(json, "kind", gw_kind_name(all->sequence.kind));
    gw_json_put_number(json, "length", length_of(all, line));
    gw_json_put_number(json, "span", all->minpoly.length - 1);
    gw_json_put_poly(json, "minpoly", &all->minpoly);
    gw_json_close_object(json);
}

static size_t columns_of(const char *name)
{
    gw_buffer shown = {0};
    gw_put_escaped(&shown, name, strlen(name));
    const size_t columns = gw_text_columns(gw_buffer_text(&shown), shown.length);
    gw_buffer_clear(&shown);
    return columns;
}

static void begin_row(const listing *all, const char *number, const char *name)
{
    gw_buffer *const out = all->call->report->out;
    gw_putf(out, "%6s  ", number);
    if (all->name_width > 0) {
        const char *const text = name != NULL ? name : "";
        const size_t columns = columns_of(text);
        gw_put_escaped(out, text, strlen(text));
        gw_put_repeated(out, " ", all->name_width - GW_MIN(columns, all->name_width) + 2);
    }
}

static bool shows(const listing *all, gw_part part)
{
    return all->call->report->json != NULL || gw_display_shows(&all->call->report->display, part);
}

/* The first line has the heading above it. */
static void begin_line(const listing *all, const gw_bit_line *line)
{
    gw_report *const report = all->call->report;
    char number[24];
    if (all->count == 1) {
        begin_row(all, "line", "name");
        gw_putf(report->out, "%-9s  %6s%s%s\n", "kind", "length",
                shows(all, GW_PART_SPANS) ? "    span" : "",
                shows(all, GW_PART_MINPOLY) ? "  minimal polynomial" : "");
    }
    snprintf(number, sizeof number, "%zu", line->number);
    begin_row(all, number, line->name);
}

static void write_row(const listing *all, const gw_bit_line *line)
{
    gw_report *const report = all->call->report;
    begin_line(all, line);
    gw_entries entries = gw_report_new_entries(report);
    entries.width = report->output.options.full ? entries.width : POLY_WIDTH;
    gw_putf(report->out, "%-9s  %6zu", all->prefix ? "prefix" : gw_kind_name(all->sequence.kind),
            length_of(all, line));
    gw_putf(gw_entries_add_part(&entries, GW_PART_SPANS, "", GW_ENTRY_PLAIN), "%6zu",
            all->minpoly.length - 1);
    gw_entries_put_poly(&entries,
                        gw_entries_add_part(&entries, GW_PART_MINPOLY, "", GW_ENTRY_PLAIN),
                        &all->minpoly, 0);
    for (size_t i = 0; i < entries.count; i++) {
        gw_putf(report->out, "  %s", gw_buffer_text(&entries.items[i].value));
    }
    gw_put_char(report->out, '\n');
    report->shortened |= entries.shortened;
    gw_entries_clear(&entries);
}

static void leave_out(listing *all, const gw_bit_line *line, const char *fault)
{
    if (all->faults < FAULTS_KEPT) {
        all->fault_lines[all->faults] = line->number;
        gw_words_push(&all->fault_texts, fault, strlen(fault));
    }
    all->first_has_column |= all->faults == 0 && line->has_column;
    all->faults++;
    if (all->call->report->text) {
        begin_line(all, line);
        gw_putf(all->call->report->out, "left out: %s\n", fault);
    }
}

static bool take_line(void *data, const gw_bit_line *line)
{
    listing *const all = data;
    gw_error error = {0};
    all->count++;
    if (line->bits == NULL) {
        leave_out(all, line, line->fault);
    } else if (!analyse(all, line, &error)) {
        if (error.fault == GW_STOPPED) {
            return GW_FAIL(all->call->error, GW_STOPPED, "%s", error.text);
        }
        leave_out(all, line, error.text);
    } else if (all->json != NULL) {
        put_keys(all, line);
    } else if (all->call->report->text) {
        write_row(all, line);
    }
    return true;
}

/* A first pass, which also finds what would refuse the whole input before any row is written. */
static bool measure_name(void *data, const gw_bit_line *line)
{
    listing *const all = data;
    if (line->name != NULL) {
        const size_t columns = GW_MAX(columns_of(line->name), strlen("name"));
        all->name_width = GW_MAX(all->name_width, GW_MIN(columns, NAME_WIDTH_MAX));
    }
    return true;
}

static void put_fault_keys(const listing *all, gw_json *json)
{
    gw_json_open_array(json);
    for (size_t i = 0; i < all->fault_texts.count; i++) {
        gw_json_open_object(json);
        gw_json_put_number(json, "line", all->fault_lines[i]);
        gw_json_put_text(json, "error", all->fault_texts.items[i]);
        gw_json_close_object(json);
    }
    gw_json_close_array(json);
}

static void note_doubts(const listing *all)
{
    gw_buffer *const notes = &all->call->report->warnings;
    if (all->prefix) {
        gw_putf(notes,
                "The polynomial of line %zu is not unique, since its span is more than half "
                "its length.",
                all->first_doubt);
    } else {
        gw_putf(notes,
                "A register of span %zu fits line %zu as a prefix: if the lines are captures "
                "and not whole periods, add --prefix.",
                all->capture_span, all->first_doubt);
    }
    if (all->doubts > 1) {
        gw_putf(notes, " The like holds for %zu lines in all.", all->doubts);
    }
    gw_put_char(notes, '\n');
}

static void fall_short(const listing *all, const gw_source *source)
{
    gw_buffer text = {0};
    const char *const first = all->fault_texts.items[0];
    gw_putf(&text, "%s%sline %zu%s %s", source->name != NULL ? source->name : "",
            source->name != NULL ? ", " : "", all->fault_lines[0],
            all->first_has_column ? "," : ":", first);
    for (size_t i = 1; i < GW_MIN(all->faults, LINES_NAMED); i++) {
        gw_putf(&text, "%sline %zu", i == 1 ? ". Also left out: " : ", ", all->fault_lines[i]);
    }
    if (all->faults > LINES_NAMED) {
        gw_putf(&text, " and %zu more", all->faults - LINES_NAMED);
    }
    gw_error_set(all->call->error, GW_REFUSED, "read %zu of %zu sequences; %s",
                 all->count - all->faults, all->count, gw_buffer_text(&text));
    all->call->fell_short = true;
    gw_buffer_clear(&text);
}

/* Without a file each argument is a line. */
static bool open_source(gw_call *call, gw_source *source)
{
    if (gw_call_option(call, "--file") != NULL || call->words.count == 0) {
        return gw_call_source(call, source, 0);
    }
    gw_buffer text = {0};
    for (size_t i = 0; i < call->words.count; i++) {
        gw_putf(&text, "%s\n", call->words.items[i]);
    }
    gw_source_from_text(source, gw_buffer_text(&text));
    gw_buffer_clear(&text);
    return true;
}

static bool list_lines(listing *all, const gw_source *source)
{
    gw_call *const call = all->call;
    gw_json *const json = call->report->json;
    const gw_reading how = gw_call_reading(call);
    gw_reading quietly = how;
    quietly.notes = NULL;
    if (!gw_read_lines(measure_name, all, source, &quietly, call->error)) {
        return false;
    }
    const bool listed = json != NULL && gw_json_key(json, "list");
    all->json = listed ? json : NULL;
    if (listed) {
        gw_json_open_array(json);
    }
    const bool ok = gw_read_lines(take_line, all, source, &how, call->error);
    if (listed) {
        gw_json_close_array(json);
    }
    if (json != NULL && gw_json_key(json, "errors")) {
        put_fault_keys(all, json);
    }
    return ok;
}

bool gw_run_each(gw_call *call)
{
    listing all = {.call = call, .prefix = gw_call_option(call, "--prefix") != NULL};
    gw_source source = {0};
    const bool ok = open_source(call, &source) && list_lines(&all, &source);
    /* Among thousands of lines a few look like captures by chance. */
    if (ok && shows(&all, GW_PART_SPANS) && all.doubts > (all.prefix ? 0 : all.count / 100)) {
        note_doubts(&all);
    }
    if (ok && all.faults > 0) {
        fall_short(&all, &source);
    }
    gw_source_clear(&source);
    gw_sequence_clear(&all.sequence);
    gw_bits_clear(&all.minpoly);
    gw_words_clear(&all.fault_texts);
    return ok;
}
