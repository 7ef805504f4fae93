#include "typed_state.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Pads or trims a number on the left, unless that would lose a 1. */
static void fit_number(gw_bits *number, size_t length)
{
    gw_bits reversed = {0};
    gw_bits_reverse(&reversed, number);
    if (gw_bits_find(&reversed, GW_MIN(length, reversed.length), true) == reversed.length) {
        gw_bits_resize(&reversed, length);
        gw_bits_reverse(number, &reversed);
    }
    gw_bits_clear(&reversed);
}

bool gw_call_typed_bits(gw_call *call, gw_typed_state *out, const char *option, bool prefix)
{
    const char *const word = gw_call_option(call, option);
    if (word == NULL) {
        return true;
    }
    /* Verilog's 7'h5D and 7'b1 give their own width. */
    char *mark = NULL;
    const uint64_t width = strtoull(word, &mark, 10);
    const bool sized = width >= 1 && width <= GW_RULE_STAGES_MAX && *mark == '\'' &&
                       (mark[1] == 'h' || mark[1] == 'b');
    gw_buffer text = {0};
    gw_buffer notes = {0};
    gw_source source = {0};
    gw_putf(&text, "%s%s", sized && mark[1] == 'h' ? "0x" : "", sized ? mark + 2 : word);
    gw_source_from_text(&source, gw_buffer_text(&text));
    out->hex = strncasecmp(source.text, "0x", 2) == 0;
    out->number = out->hex && !sized;
    const gw_reading how = {.job = call->job,
                            .notes = out->hex && !prefix ? NULL : &notes,
                            .prefix = prefix,
                            .lsb_first = prefix && gw_call_option(call, "--lsb-first") != NULL,
                            .signs = gw_call_option(call, "--signs") != NULL};
    const bool ok = gw_read_bits(&out->bits, &source, &how, call->error);
    if (!ok) {
        gw_error_prefix(call->error, "%s takes bits: ", option);
    } else if (sized) {
        fit_number(&out->bits, (size_t)width);
    }
    for (const char *note = gw_buffer_text(&notes); *note != '\0';
         note += strcspn(note, "\n") + 1) {
        gw_putf(&call->report->warnings, "In %s: %.*s\n", option, (int32_t)strcspn(note, "\n"),
                note);
    }
    gw_buffer_clear(&text);
    gw_buffer_clear(&notes);
    gw_source_clear(&source);
    return ok;
}

bool gw_typed_state_fit(gw_bits *out, const gw_typed_state *state, uint32_t stages)
{
    gw_bits_copy(out, &state->bits);
    if (out->length == 0) {
        gw_bits_push(out, true);
    }
    if (state->number || state->bits.length == 0) {
        fit_number(out, stages);
    }
    return out->length == stages;
}
