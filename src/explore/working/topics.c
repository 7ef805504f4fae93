/* Which sections make up each topic, and the handout. */
#include "parts.h"

#include "gammawalk/core/base/memory.h"

const char gw_topic_names[] =
    "arc greedy walk generator gcd minpoly series join trees factors "
    "register feedback profile measures witness fraction shifts windows differences";

enum { SECTIONS_MAX = 7, CHAIN_WHILE_OPEN = 4 };

static gw_section *const topics[][SECTIONS_MAX] = {
    [GW_TOPIC_ARC] = {gw_working_arc},
    [GW_TOPIC_GREEDY] = {gw_working_greedy},
    [GW_TOPIC_WALK] = {gw_working_labels, gw_working_powers},
    [GW_TOPIC_GENERATOR] = {gw_working_generator},
    [GW_TOPIC_GCD] = {gw_working_euclid, gw_working_factors},
    [GW_TOPIC_MINPOLY] = {gw_working_minpoly, gw_working_register},
    [GW_TOPIC_SERIES] = {gw_working_series},
    [GW_TOPIC_JOIN] = {gw_working_join},
    [GW_TOPIC_TREES] = {gw_working_trees},
    [GW_TOPIC_FACTORS] = {gw_working_factors},
    [GW_TOPIC_REGISTER] = {gw_working_register},
    [GW_TOPIC_FEEDBACK] = {gw_working_feedback},
    [GW_TOPIC_PROFILE] = {gw_working_profile},
    [GW_TOPIC_MEASURES] = {gw_working_measures},
    [GW_TOPIC_WITNESS] = {gw_working_witness},
    [GW_TOPIC_FRACTION] = {gw_working_fraction},
    [GW_TOPIC_SHIFTS] = {gw_working_shifts},
    [GW_TOPIC_WINDOWS] = {gw_working_windows},
    [GW_TOPIC_DIFFERENCES] = {gw_working_differences},
    [GW_TOPIC_FROM_GENERATOR] = {gw_working_euclid, gw_working_minpoly},
    [GW_TOPIC_CHAIN] = {gw_working_summary, gw_working_labels, gw_working_generator,
                        gw_working_powers, gw_working_euclid, gw_working_factors,
                        gw_working_minpoly}};

/* What a section gives away as a whole. The others leave out what is hidden themselves. */
static bool is_hidden(const gw_working *w, gw_section *section)
{
    enum { RESULT = GW_PART_GCD | GW_PART_MINPOLY | GW_PART_SPANS };
    static const struct {
        gw_section *section;
        uint32_t parts;
    } shows[] = {{gw_working_summary, GW_PART_LABELS | GW_PART_GENERATOR | RESULT},
                 {gw_working_labels, GW_PART_LABELS},
                 {gw_working_generator, GW_PART_GENERATOR},
                 {gw_working_powers, GW_PART_GENERATOR},
                 {gw_working_series, GW_PART_GENERATOR | GW_PART_SERIES},
                 {gw_working_euclid, GW_PART_GENERATOR | GW_PART_GCD},
                 {gw_working_factors, RESULT},
                 {gw_working_minpoly, RESULT | GW_PART_SERIES},
                 {gw_working_register, GW_PART_MINPOLY | GW_PART_SPANS},
                 {gw_working_feedback, GW_PART_LABELS},
                 {gw_working_profile, GW_PART_LABELS | GW_PART_SPANS},
                 {gw_working_witness, GW_PART_GENERATOR | RESULT},
                 {gw_working_fraction, GW_PART_GENERATOR | GW_PART_SERIES | RESULT},
                 {gw_working_shifts, GW_PART_GENERATOR},
                 {gw_working_differences, GW_PART_LABELS | GW_PART_SPANS},
                 {gw_working_join, GW_PART_PAIRS},
                 {gw_working_trees, GW_PART_MATRIX | GW_PART_TREES}};
    for (size_t i = 0; i < GW_COUNT(shows); i++) {
        if (shows[i].section == section) {
            return (shows[i].parts & w->display.hidden) != 0;
        }
    }
    return false;
}

static bool write_section(gw_working *w, gw_section *section)
{
    return gw_job_tick(w->job, "writing the working", 0, 0, w->error) && section(w);
}

static void write_closing(gw_working *w)
{
    if (w->shortened) {
        gw_document_paragraph(w->document, "[...] marks what is left out%s.",
                              w->full || w->is_example ? "" : "; --full shows more rows and terms");
    }
    if (w->advice.length > 0 && !w->is_example) {
        gw_document_paragraph(w->document, "%s", gw_buffer_text(&w->advice));
    }
    gw_document_end(w->document);
}

static bool write_topic(gw_working *working, gw_topic topic)
{
    const bool cut_short = topic == GW_TOPIC_CHAIN && !gw_working_is_closed(working);
    bool ok = true;
    bool empty = true;
    for (size_t i = 0; ok && i < (cut_short ? CHAIN_WHILE_OPEN : SECTIONS_MAX); i++) {
        if (topics[topic][i] != NULL && !is_hidden(working, topics[topic][i])) {
            ok = write_section(working, topics[topic][i]);
            empty = false;
        }
    }
    if (empty) {
        gw_document_paragraph(working->document,
                              "This working would give answers away. It comes back when they are "
                              "no longer hidden, by `hide` (the key H), a task or a lesson.");
    } else if (cut_short && gw_working_shows(working, GW_PART_MINPOLY)) {
        gw_working_needs_cycle(working, "The rest of the way to the minimal polynomial");
    }
    return ok;
}

bool gw_working_explain(gw_working *working, gw_topic topic)
{
    const bool ok = write_topic(working, topic);
    write_closing(working);
    gw_working_clear(working);
    return ok;
}

static gw_working working_of(gw_report *report, gw_document *document)
{
    const gw_options *const options = &report->output.options;
    return (gw_working){
        .document = document,
        .session = report->session,
        .state = report->state,
        .facts = gw_report_walk_facts(report),
        .psi = gw_report_psi_facts(report),
        .is_example = document->latex,
        .display = report->json == NULL && !document->latex ? report->display : (gw_display){0},
        .full = options->full,
        .poly = options->has_poly && !document->latex ? options->poly : GW_POLY_TERMS,
        .job = report->job,
        .error = report->error};
}

bool gw_working_report(gw_report *report, gw_topic topic)
{
    gw_document document =
        gw_document_plain(report->out, gw_report_width(report), report->output.width);
    gw_working working = working_of(report, &document);
    return gw_working_explain(&working, topic);
}

static bool write_handout(gw_working *w)
{
    gw_document_paragraph(w->document,
                          "Results go by their numbers in the preprint of Musthofa, Wijayanti, "
                          "Palupi and Ezerman on the minimal polynomials of modified de Bruijn "
                          "sequences. Here $n = %u$ and $N = 2^n - 1 = %u$. Bits and coefficients "
                          "are added modulo 2.",
                          gw_working_order(w), gw_working_size(w));
    w->session = NULL; /* the handout is about the state */
    const bool walked = w->state->route.position > 0;
    const bool closed = gw_working_is_closed(w);
    const struct {
        gw_section *section;
        bool applies;
    } handout[] = {{gw_working_arc, true},
                   {gw_working_greedy, w->state->route.greedy},
                   {gw_working_join, w->psi != NULL},
                   {gw_working_trees, w->psi != NULL},
                   {gw_working_labels, walked},
                   {gw_working_generator, walked},
                   {gw_working_powers, walked},
                   {gw_working_series, closed},
                   {gw_working_euclid, closed},
                   {gw_working_factors, closed},
                   {gw_working_minpoly, closed},
                   {gw_working_register, closed},
                   {gw_working_feedback, closed},
                   {gw_working_profile, walked}};
    bool ok = true;
    for (size_t i = 0; ok && i < GW_COUNT(handout); i++) {
        ok = !handout[i].applies || write_section(w, handout[i].section);
    }
    return ok;
}

bool gw_working_latex(gw_buffer *out, gw_report *report, const gw_topic *topic, bool bare)
{
    gw_buffer title = {0};
    gw_putf(&title, "The working in $Gamma_%u$", gw_report_order(report));
    gw_document document =
        bare ? gw_document_bare(out) : gw_document_latex(out, gw_buffer_text(&title));
    gw_buffer_clear(&title);
    gw_working w = working_of(report, &document);
    const bool ok = topic != NULL ? write_topic(&w, *topic) : write_handout(&w);
    if (topic != NULL && w.advice.length > 0) {
        gw_document warning = gw_document_plain(&report->warnings, UINT16_MAX, 0); /* one line */
        gw_document_paragraph(&warning, "%s", gw_buffer_text(&w.advice));
    }
    write_closing(&w);
    gw_working_clear(&w);
    return ok;
}
