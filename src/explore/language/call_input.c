/* Reading a command's input, and remembering how it was understood. */
#include "call_input.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

bool gw_call_source(gw_call *call, gw_source *out, size_t first)
{
    const char *const file = gw_call_option(call, "--file");
    if (!gw_call_expect(call, first + (file == NULL), file == NULL ? SIZE_MAX : first)) {
        return false;
    }
    if (file == NULL) {
        gw_buffer text = {0};
        gw_words_join(&text, &call->words, first);
        gw_source_from_text(out, gw_buffer_text(&text));
        gw_buffer_clear(&text);
        return true;
    }
    char *const path = gw_call_input_path(call, file);
    const bool ok = path != NULL && gw_source_from_file(out, path, call->job, call->error);
    gw_free(path);
    return ok;
}

gw_reading gw_call_reading(gw_call *call)
{
    gw_reading how = {.order = gw_call_order(call),
                      .greatest_order = gw_session_greatest_order(call->session),
                      .direction = GW_DIRECTION_UNKNOWN,
                      .notes = &call->report->warnings,
                      .job = call->job,
                      .column = gw_call_option(call, "--column"),
                      .prefix = gw_call_option(call, "--prefix") != NULL,
                      .lsb_first = gw_call_option(call, "--lsb-first") != NULL,
                      .signs = gw_call_option(call, "--signs") != NULL};
    if (gw_call_option(call, "--ascending") != NULL) {
        how.direction = GW_ASCENDING;
    } else if (gw_call_option(call, "--descending") != NULL) {
        how.direction = GW_DESCENDING;
    }
    return how;
}

void gw_call_caution(gw_call *call, const char *sentences)
{
    gw_report *const report = call->report;
    if (*sentences == '\0') {
        return;
    }
    gw_put(&call->cautions, sentences);
    if (gw_report_wants_state(report)) {
        gw_report_line(report, "%s", sentences);
        return;
    }
    const char *const notes = gw_buffer_text(&report->warnings);
    const size_t earlier =
        GW_MIN(call->cautions.length - strlen(sentences), report->warnings.length);
    gw_buffer all = {0};
    gw_putf(&all, "%s%s", gw_buffer_text(&call->cautions), notes + earlier);
    gw_buffer_clear(&report->warnings);
    report->warnings = all;
}

bool gw_input_open(gw_input *in, gw_call *call, size_t first)
{
    static const char *const directions[] = {"--ascending", "--descending"};
    size_t chosen = 0;
    *in = (gw_input){.how = gw_call_reading(call)};
    in->how.cautions = &in->cautions;
    in->how.notation = &in->notation;
    return gw_call_one_option(call, &chosen, directions, GW_COUNT(directions)) &&
           gw_call_source(call, &in->source, first);
}

bool gw_input_close(gw_input *in, gw_call *call, bool ok)
{
    gw_call_caution(call, gw_buffer_text(&in->cautions));
    gw_source_clear(&in->source);
    gw_buffer_clear(&in->cautions);
    return ok;
}

bool gw_call_sequence(gw_call *call, gw_bits *out, size_t first)
{
    gw_input in;
    const bool ok =
        gw_input_open(&in, call, first) && gw_read_bits(out, &in.source, &in.how, call->error);
    if (in.source.binary) {
        gw_put(&call->understood, "'sequence --bytes' reads a raw file as bits.\n");
    }
    return gw_input_close(&in, call, ok);
}

bool gw_call_vertices(gw_call *call, gw_vertices *out, size_t first)
{
    gw_input in;
    const bool ok =
        gw_input_open(&in, call, first) && gw_read_vertices(out, &in.source, &in.how, call->error);
    return gw_input_close(&in, call, ok);
}

void gw_call_remember(gw_call *call, const char *what, const gw_poly *p)
{
    gw_putf(&call->understood, "The %s was read as ", what);
    gw_write_poly_within(&call->understood, p, GW_ECHO_WIDTH);
    gw_put(&call->understood, ".\n");
}

bool gw_call_poly(gw_call *call, gw_poly *out, size_t first)
{
    gw_input in;
    const bool ok =
        gw_input_open(&in, call, first) && gw_read_poly(out, &in.source, &in.how, call->error);
    if (ok && in.notation != GW_WRITTEN_AS_CODE) {
        gw_call_remember(call, "polynomial", out);
    }
    return gw_input_close(&in, call, ok);
}

bool gw_call_operand(gw_call *call, gw_bits *out, gw_bits_reader *read, const char *word,
                     const char *what)
{
    gw_input in = {.how = gw_call_reading(call)};
    in.how.cautions = &in.cautions;
    gw_source_from_text(&in.source, word);
    const bool ok = read(out, &in.source, &in.how, call->error);
    if (!ok && call->error != NULL && call->error->fault != GW_STOPPED) {
        gw_error_prefix(call->error, "in %s: ", what);
    }
    return gw_input_close(&in, call, ok);
}
