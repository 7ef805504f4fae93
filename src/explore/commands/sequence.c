/* Analysing any bits, and loading the cycle of a de Bruijn sequence. */
#include "gammawalk/explore/language/command.h"

#include "each.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/capture.h"
#include "gammawalk/explore/language/call_values.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_sequence.h"

static bool read_bits(gw_call *call, gw_bits *bits)
{
    const char *const file = gw_call_option(call, "--file");
    if (gw_call_option(call, "--bytes") == NULL) {
        return gw_call_sequence(call, bits, 0);
    }
    if (call->words.count + (file != NULL) != 1) {
        return GW_FAIL(call->error, GW_USAGE, "--bytes needs one file: write --bytes --file F");
    }
    char *const path = gw_call_input_path(call, file != NULL ? file : call->words.items[0]);
    const bool ok = path != NULL && gw_read_raw_file(bits, path, call->job, call->error);
    if (ok && gw_call_option(call, "--lsb-first") != NULL) {
        gw_turn_bytes(bits);
    }
    gw_free(path);
    return ok;
}

/* The lengths 2^n - 1 and 2^n in turn: 7, 8, 15, 16, ... */
static size_t next_whole_length(size_t length)
{
    return length % 2 == 1 ? length + 1 : 2 * length - 1;
}

/* Bits that go round a de Bruijn sequence more than once are analysed as they are, but whoever gave
 * them probably meant that sequence. */
static void point_to_a_cycle(gw_analysis *a)
{
    gw_bits head = {0};
    gw_sequence within = {0};
    const size_t length = a->bits.length;
    for (size_t count = gw_gamma_size(GW_ORDER_MIN); count < length;
         count = next_whole_length(count)) {
        if (gw_bits_same_run(&a->bits, 0, count, length - count) && length - count >= 2) {
            gw_bits_slice(&head, &a->bits, 0, count);
            gw_sequence_recognise(&within, &head);
            if (within.kind != GW_KIND_OTHER && length - count + 1 >= within.order) {
                gw_putf(
                    &a->report->warnings,
                    "The first %zu bits are a %sde Bruijn sequence, and the rest repeat them: give "
                    "just those to load its cycle.\n",
                    count, within.kind == GW_KIND_MODIFIED ? "modified " : "");
            }
            break;
        }
    }
    gw_bits_clear(&head);
    gw_sequence_clear(&within);
}

/* As a period, a stretch of a register's output has a span near its length. */
static bool point_to_a_register(gw_call *call, const gw_analysis *a)
{
    size_t span = 0;
    if (!gw_capture_span(&span, &a->bits, call->job, call->error)) {
        return false;
    }
    if (span > 0) {
        gw_buffer text = {0};
        gw_putf(&text,
                "A register of span %zu fits these %zu bits as a prefix: if they are a capture "
                "and not one whole period, add --prefix.\n",
                span, a->bits.length);
        gw_call_caution(call, gw_buffer_text(&text));
        gw_buffer_clear(&text);
    }
    return true;
}

static bool analyse(gw_call *call, gw_analysis *a)
{
    if (a->prefix) {
        if (!gw_analysis_minpoly(a)) {
            return false;
        }
        if (!gw_analysis_is_unique(a) && gw_analysis_shows(a, GW_PART_SPANS)) {
            gw_putf(&call->report->warnings,
                    "The polynomial is not unique: it takes %zu bits to fix one of degree %zu, and "
                    "this prefix has only %zu.\n",
                    2 * (a->minpoly.length - 1), a->minpoly.length - 1, a->bits.length);
        }
        return true;
    }
    gw_sequence_recognise(&a->sequence, &a->bits);
    if (a->sequence.kind == GW_KIND_OTHER) {
        point_to_a_cycle(a);
        return !gw_analysis_shows(a, GW_PART_SPANS) || point_to_a_register(call, a);
    }
    if (a->sequence.unwrapped) {
        gw_putf(&call->report->warnings,
                "The %zu bits are the unwrapped form: the last %u repeat the first, and were left "
                "out.\n",
                a->bits.length, a->sequence.order - 1);
    }
    if (!gw_call_adopt_order(call, a->sequence.order, "this sequence")) {
        return false;
    }
    gw_state_set_route(call->state, &a->sequence.cycle);
    return true;
}

static bool run_sequence(gw_call *call)
{
    static const char *const ways[] = {"--each", "--bytes"};
    size_t way = 0;
    gw_analysis a = {.report = call->report,
                     .prefix = gw_call_option(call, "--prefix") != NULL,
                     .brief = gw_call_option(call, "--brief") != NULL};
    if (!gw_call_one_option(call, &way, ways, GW_COUNT(ways))) {
        return false;
    }
    if (way == 0) {
        return gw_run_each(call);
    }
    const bool ok = read_bits(call, &a.bits) && analyse(call, &a) && gw_report_analysis(&a);
    if (ok) {
        const bool is_loaded = !a.prefix && a.sequence.kind != GW_KIND_OTHER;
        gw_call_feed(call, is_loaded ? NULL : &a.bits, !a.prefix);
    }
    gw_analysis_clear(&a);
    return ok;
}

const gw_command gw_command_sequence = {
    .name = "sequence",
    .arguments = "BITS",
    .summary = "span and minimal polynomial of any bits",
    .details = "The bits are one period of the sequence. If they are a de Bruijn sequence, "
               "modified or not, they are also loaded as the labels of a cycle."
               "\n  --prefix          the bits are only the beginning of the sequence"
               "\n  --each            read one sequence from each line"
               "\n  --bytes           read the file as raw bytes, each from its top bit"
               "\n  --brief           leave the loaded cycle out of the report" GW_HELP_BITS,
    .example = "sequence 000100110101111",
    .options = GW_READS_BITS " --prefix --bytes --brief --each",
    .run = run_sequence,
};

static bool refuse_series(gw_call *call, const gw_sequence *s, size_t length)
{
    gw_buffer why = {0};
    if (gw_order_of_size(length) == 0) {
        gw_putf(&why, "it has 2^n - 1 bits, such as 7, 15 or 31, and this has %zu", length);
    } else {
        gw_put_repeat(&why, s);
    }
    gw_error_set(call->error, GW_REFUSED,
                 "a series is a modified de Bruijn sequence: %s ('sequence' analyses any bits)",
                 gw_buffer_text(&why));
    gw_buffer_clear(&why);
    return false;
}

static bool run_series(gw_call *call)
{
    gw_bits bits = {0};
    gw_sequence s = {0};
    bool ok = read_bits(call, &bits);
    if (ok) {
        gw_sequence_recognise(&s, &bits);
        ok = s.kind == GW_KIND_MODIFIED ? gw_call_adopt_order(call, s.order, "this series")
                                        : refuse_series(call, &s, bits.length);
    }
    if (ok) {
        gw_bits_reverse(&bits, &s.period);
        gw_cycle_from_n(&s.cycle, s.order, &bits);
        gw_state_set_route(call->state, &s.cycle);
        gw_note_add(&call->report->note, "The labels are these bits reversed, up to rotation.");
    }
    gw_bits_clear(&bits);
    gw_sequence_clear(&s);
    return ok && gw_report_walk(call->report);
}

const gw_command gw_command_series = {
    .name = "series",
    .arguments = "BITS",
    .summary = "load the cycle whose series this is",
    .details = "Table 2 prints each cycle as its series c_H/F. The series is the labels read "
               "backwards, from some starting place." GW_HELP_BITS,
    .example = "series 101001101111000",
    .options = GW_READS_BITS,
    .run = run_series,
    .shows = GW_SHOW_WALK,
};
