/* Analysing any bits, and loading the cycle of a de Bruijn sequence. */
#include "gammawalk/explore/language/command.h"

#include "each.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/berlekamp.h"
#include "gammawalk/core/gf2/period.h"
#include "gammawalk/core/registers/capture.h"
#include "gammawalk/core/registers/sequence.h"
#include "gammawalk/explore/report/notes.h"

typedef struct {
    gw_call *call;
    gw_bits bits;
    gw_sequence sequence;
    bool prefix;
    bool brief;
    gw_poly minpoly; /* empty until computed */
    gw_poly connection;
} analysis;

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

static bool find_minpoly(analysis *a)
{
    gw_call *const call = a->call;
    if (a->minpoly.length > 0) {
        return true;
    }
    bool ok = true;
    if (a->prefix) {
        ok = gw_berlekamp_massey(&a->minpoly, NULL, &a->bits, call->job, call->error);
    } else if (a->sequence.kind != GW_KIND_MODIFIED) {
        ok = gw_period_minpoly(&a->minpoly, &a->sequence.period, call->job, call->error);
    } else {
        gw_walk_facts *const facts = gw_call_walk_facts(call);
        ok = gw_facts_minpolys(facts, call->job, call->error) != NULL;
        gw_bits_copy(&a->minpoly, &facts->minpolys.f);
    }
    gw_poly_reciprocal(&a->connection, &a->minpoly);
    return ok;
}

static bool is_unique(const analysis *a)
{
    return 2 * (a->minpoly.length - 1) <= a->bits.length;
}

static bool has_repeat(const gw_sequence *s)
{
    return s->kind == GW_KIND_OTHER && s->order != 0;
}

/* Why bits of a length that fits an order are no de Bruijn sequence, without a full stop. */
static void put_repeat(gw_buffer *out, const gw_sequence *s)
{
    gw_put(out, "the window ");
    gw_write_binary(out, s->window, s->order);
    if (s->first == s->second) {
        gw_putf(out, " stands at bit %zu, and a modified sequence lacks it", s->first + 1);
    } else {
        gw_putf(out, " repeats, at bits %zu and %zu", s->first + 1, s->second + 1);
    }
}

/* The bits of the period, which for an unwrapped sequence are fewer than were given. */
static size_t length_of(const analysis *a)
{
    return a->sequence.unwrapped ? a->sequence.period.length : a->bits.length;
}

/* `p` is one of the two that find_minpoly computes. */
static bool put_poly_key(analysis *a, const char *key, const gw_poly *p)
{
    if (!gw_json_key(a->call->report->json, key)) {
        return true;
    }
    const bool ok = find_minpoly(a);
    if (ok) {
        gw_json_poly(a->call->report->json, p);
    }
    return ok;
}

static bool put_minpoly_keys(analysis *a)
{
    gw_call *const call = a->call;
    gw_json *const json = call->report->json;
    const bool in_walk_report = a->sequence.kind == GW_KIND_MODIFIED;
    if (!in_walk_report && gw_json_key(json, "span")) {
        size_t span = 0;
        const bool alone = json->only != NULL && !a->prefix;
        if (alone ? !gw_period_span(&span, &a->sequence.period, call->job, call->error)
                  : !find_minpoly(a)) {
            return false;
        }
        gw_json_number(json, alone ? span : a->minpoly.length - 1);
    }
    return (in_walk_report || put_poly_key(a, "minpoly", &a->minpoly)) &&
           put_poly_key(a, "connection", &a->connection);
}

static void put_repeat_keys(gw_json *json, const gw_sequence *s)
{
    gw_buffer window = {0};
    gw_write_binary(&window, s->window, s->order);
    gw_json_open_object(json);
    gw_json_put_text(json, "window", gw_buffer_text(&window));
    gw_json_put_number(json, "first", s->first + 1);
    gw_json_put_number(json, "second", s->second + 1);
    gw_json_close_object(json);
    gw_buffer_clear(&window);
}

static bool put_json(analysis *a)
{
    gw_json *const json = a->call->report->json;
    const gw_sequence *const s = &a->sequence;
    gw_json_put_text(json, "kind", gw_kind_name(s->kind));
    gw_json_put_number(json, "length", length_of(a));
    gw_json_put_text(json, "reading", a->prefix ? "prefix" : s->unwrapped ? "unwrapped" : "period");
    if (a->prefix) {
        gw_json_put_bool(json, "unique", is_unique(a));
    } else {
        gw_json_put_number(json, "period", s->period.length);
    }
    if (has_repeat(s) && gw_json_key(json, "repeat")) {
        put_repeat_keys(json, s);
    }
    bool ok = put_minpoly_keys(a);
    if (ok && s->kind == GW_KIND_MODIFIED) {
        ok = gw_report_walk(a->call->report);
    } else if (ok && s->kind == GW_KIND_DE_BRUIJN) {
        gw_json_put_number(json, "order", s->order);
        if (gw_json_key(json, "modified")) {
            gw_json_open_object(json);
            ok = gw_report_walk(a->call->report);
            gw_json_close_object(json);
        }
    }
    return ok;
}

static void write_heading(analysis *a)
{
    const gw_sequence *const s = &a->sequence;
    gw_buffer text = {0};
    gw_put_counted(&text, length_of(a), "bit");
    gw_put(&text, a->prefix ? ", read as a prefix: only the beginning of a sequence."
                            : ", read as one period");
    if (s->kind != GW_KIND_OTHER) {
        gw_putf(&text, ": a %sde Bruijn sequence of order %u.",
                s->kind == GW_KIND_MODIFIED ? "modified " : "", s->order);
    } else if (!a->prefix) {
        gw_put(&text, " (--prefix reads them as a beginning).");
    }
    if (s->kind == GW_KIND_OTHER && !a->prefix && s->period.length < a->bits.length) {
        gw_note_add(&text, "They repeat: the true period is %zu.", s->period.length);
    }
    if (has_repeat(s)) {
        gw_putf(&text, "\nThe length fits order %u, but this is no de Bruijn sequence:\n",
                s->order);
        put_repeat(&text, s);
        gw_put_char(&text, '.');
    }
    gw_report_line(a->call->report, "%s", gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

/* Table 2 prints series, so a reader may well have typed one in. */
static void write_other_reading(analysis *a)
{
    gw_entries entries = gw_report_new_entries(a->call->report);
    gw_bits reversed = {0};
    gw_walk cycle = {0};
    gw_poly generator = {0};
    gw_buffer text = {0};
    gw_bits_reverse(&reversed, &a->sequence.cycle.labels);
    gw_cycle_from_labels(&cycle, a->sequence.order, &reversed);
    gw_cycle_generator(&generator, &cycle);
    gw_entries_put_poly(&entries, &text, &generator, 0);
    gw_report_line(
        a->call->report,
        "The bits were taken as the labels of a cycle. As a series, which is what Table 2 "
        "prints, they have c_H = %s; the command 'series' loads that cycle.",
        gw_buffer_text(&text));
    a->call->report->shortened |= entries.shortened;
    gw_bits_clear(&reversed);
    gw_walk_clear(&cycle);
    gw_bits_clear(&generator);
    gw_buffer_clear(&text);
}

static bool shows(const analysis *a, gw_part part)
{
    return a->call->report->json != NULL || gw_display_shows(&a->call->report->display, part);
}

static void add_polynomials(gw_entries *entries, const analysis *a)
{
    gw_buffer *value = gw_entries_add(entries, "minimal polynomial", GW_ENTRY_PLAIN);
    if (a->sequence.kind == GW_KIND_DE_BRUIJN) {
        gw_putf(value, "(x + 1)^%zu = ", a->minpoly.length - 1);
    }
    gw_entries_put_poly(entries, value, &a->minpoly, 0);
    if (shows(a, GW_PART_SERIES)) {
        value = gw_entries_add(entries, "connection polynomial", GW_ENTRY_PLAIN);
        gw_entries_put_poly(entries, value, &a->connection, 0);
    }
}

static bool write_text(analysis *a)
{
    gw_call *const call = a->call;
    const bool has_modified = a->sequence.kind == GW_KIND_DE_BRUIJN && shows(a, GW_PART_SPANS);
    size_t modified_span = 0;
    if (!find_minpoly(a) ||
        (has_modified &&
         !gw_facts_span(&modified_span, gw_call_walk_facts(call), call->job, call->error))) {
        return false;
    }
    write_heading(a);
    gw_entries entries = gw_report_new_entries(call->report);
    if (shows(a, GW_PART_SPANS)) {
        gw_putf(gw_entries_add(&entries, "span", GW_ENTRY_RESULT), "%zu", a->minpoly.length - 1);
    }
    if (shows(a, GW_PART_MINPOLY)) {
        add_polynomials(&entries, a);
    }
    if (has_modified) {
        gw_putf(gw_entries_add(&entries, "modified sequence", GW_ENTRY_RESULT),
                "span %zu, once a zero is taken from the longest run", modified_span);
    }
    gw_report_entries(call->report, &entries);
    if (a->sequence.kind == GW_KIND_OTHER || a->brief) {
        return true;
    }
    gw_put_char(call->report->out, '\n');
    if (!gw_report_walk(call->report)) {
        return false;
    }
    if (shows(a, GW_PART_GENERATOR) && shows(a, GW_PART_SERIES)) {
        write_other_reading(a);
    }
    return true;
}

/* The lengths 2^n - 1 and 2^n in turn: 7, 8, 15, 16, ... */
static size_t next_whole_length(size_t length)
{
    return length % 2 == 1 ? length + 1 : 2 * length - 1;
}

/* Bits that go round a de Bruijn sequence more than once are analysed as they are, but whoever gave
 * them probably meant that sequence. */
static void point_to_a_cycle(analysis *a)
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
                    &a->call->report->warnings,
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
static bool point_to_a_register(analysis *a)
{
    size_t span = 0;
    if (!gw_capture_span(&span, &a->bits, a->call->job, a->call->error)) {
        return false;
    }
    if (span > 0) {
        gw_buffer text = {0};
        gw_putf(&text,
                "A register of span %zu fits these %zu bits as a prefix: if they are a capture "
                "and not one whole period, add --prefix.\n",
                span, a->bits.length);
        gw_call_caution(a->call, gw_buffer_text(&text));
        gw_buffer_clear(&text);
    }
    return true;
}

static bool analyse(analysis *a)
{
    gw_call *const call = a->call;
    if (a->prefix) {
        if (!find_minpoly(a)) {
            return false;
        }
        if (!is_unique(a) && shows(a, GW_PART_SPANS)) {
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
        return !shows(a, GW_PART_SPANS) || point_to_a_register(a);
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
    analysis a = {.call = call,
                  .prefix = gw_call_option(call, "--prefix") != NULL,
                  .brief = gw_call_option(call, "--brief") != NULL};
    if (!gw_call_one_option(call, &way, ways, GW_COUNT(ways))) {
        return false;
    }
    if (way == 0) {
        return gw_run_each(call);
    }
    const bool ok =
        read_bits(call, &a.bits) && analyse(&a) &&
        (call->report->json != NULL ? put_json(&a) : !call->report->text || write_text(&a));
    gw_bits_clear(&a.bits);
    gw_sequence_clear(&a.sequence);
    gw_bits_clear(&a.minpoly);
    gw_bits_clear(&a.connection);
    return ok;
}

const gw_command gw_command_sequence = {
    .name = "sequence",
    .arguments = "BITS",
    .summary = "span and minimal polynomial of any bits",
    .details = "The bits are one period, or with --prefix only a beginning. A de Bruijn sequence, "
               "modified or not, is loaded as the labels of a cycle. --file F reads a file, - "
               "being standard input; with --bytes the file is raw, top bit first. --each reads a "
               "sequence from each line, --column NAME or K one column of a table, --lsb-first "
               "bytes from their low bit, and --signs +1 as 0 and -1 as 1. --brief leaves the "
               "cycle out of the report.",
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
        put_repeat(&why, s);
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
        gw_cycle_from_labels(&s.cycle, s.order, &bits);
        gw_cycle_restart(&s.cycle, gw_gamma_size(s.order));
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
    .details = "The series c_H/F, which Table 2 prints, is the labels reversed, up to rotation. "
               "--file, --column, --lsb-first and --signs are as for 'sequence'.",
    .example = "series 101001101111000",
    .options = GW_READS_BITS,
    .run = run_series,
    .shows = GW_SHOW_WALK,
};
