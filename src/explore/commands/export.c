/* Figures and tables for slides and handouts. */
#include "census.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/state/families.h"
#include "gammawalk/explore/working/working.h"
#include "gammawalk/text/document/tree_table.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/figure/census_export.h"
#include "gammawalk/text/figure/figure.h"

#include <string.h>

typedef enum { DOT, TIKZ, SVG, LATEX, CSV, FORMATS } export_format;
typedef enum { GRAPH, CYCLES, PSI, TREES, WORKING, CENSUS, SUBJECTS } export_subject;

static const char *const FORMAT_NAMES[FORMATS] = {"dot", "tikz", "svg", "latex", "csv"};
static const char *const SUBJECT_NAMES[SUBJECTS] = {"graph", "cycles",  "psi",
                                                    "trees", "working", "census"};

typedef struct {
    export_format format;
    export_subject subject;
    bool bare, steps, unmarked;
    const char *topic; /* as typed, or NULL */
} request;

typedef bool exporter(gw_buffer *out, gw_call *call, request wanted);

static bool build_graph(gw_figure *figure, gw_call *call, gw_figure_options options, bool unmarked)
{
    const gw_walk *const walk = &gw_call_walk_facts(call)->walk;
    if (unmarked) {
        const gw_walk none = {.order = walk->order, .start = gw_gamma_size(walk->order)};
        return gw_figure_of_walk(figure, &none, options, call->error);
    }
    if (options.steps && walk->labels.length == 0) {
        return GW_REFUSE(call->error,
                         "--steps shows a walk arc by arc, and no arc is walked yet: %s",
                         gw_state_has_psi(call->state)
                             ? "'export tikz cycles FILE --steps' shows the joins of Psi"
                             : "walk first, as with 'greedy complement 1'");
    }
    return gw_figure_of_walk(figure, walk, options, call->error);
}

/* Lists the flipped pairs in the order in which they were flipped, as far back as undo reaches.
 * Those of one command, or from before that, go by their letters. */
static void find_turns(gw_numbers *turns, const gw_call *call, const gw_pairs *pairs)
{
    const gw_psi *const psi = &call->state->psi;
    gw_history past = call->session->history; /* only read, so it is not cleared */
    gw_state earlier = {0};
    gw_numbers later = {0};
    for (uint32_t i = 0; i < pairs->count; i++) {
        if (gw_cover_is_flipped(&call->state->cover, &psi->cover, pairs->r[i])) {
            gw_numbers_push(turns, i);
        }
    }
    gw_state_copy(&earlier, &call->session->state);
    /* The turns from `open` on are settled. Each step back settles those that it takes away. */
    for (size_t open = turns->count;
         open > 1 && gw_history_earlier(&earlier, &past) && gw_psi_equal(&earlier.psi, psi);
         past.done--) {
        size_t kept = 0;
        later.count = 0;
        for (size_t i = 0; i < open; i++) {
            if (gw_cover_is_flipped(&earlier.cover, &psi->cover, pairs->r[turns->items[i]])) {
                turns->items[kept++] = turns->items[i];
            } else {
                gw_numbers_push(&later, turns->items[i]);
            }
        }
        for (size_t i = 0; i < later.count; i++) {
            turns->items[kept + i] = later.items[i];
        }
        open = kept;
    }
    gw_state_clear(&earlier);
    gw_numbers_clear(&later);
}

static bool build_figure(gw_figure *figure, gw_call *call, request wanted)
{
    const gw_figure_options options = {.placer = wanted.format == DOT ? GW_PLACED_BY_GRAPHVIZ
                                                                      : GW_PLACED_BY_US,
                                       .bare = wanted.bare,
                                       .steps = wanted.steps};
    if (wanted.subject == GRAPH) {
        return build_graph(figure, call, options, wanted.unmarked);
    }
    gw_psi_facts *const facts = gw_call_psi_facts(call);
    if (facts == NULL || !gw_facts_find_pairs(facts, call->job, call->error)) {
        return false;
    }
    if (wanted.steps && facts->flips == 0) {
        return GW_REFUSE(call->error, "--steps shows the joins one by one, and none is made yet: "
                                      "join first, as with 'join --random'");
    }
    gw_numbers turns = {0};
    if (wanted.steps) {
        find_turns(&turns, call, gw_facts_pairs(facts));
    }
    const gw_joining joining = {&facts->psi, gw_facts_cycles(facts, GW_AS_SET),
                                gw_facts_pairs(facts), &facts->cover, &turns};
    const bool ok = (wanted.subject == PSI ? gw_figure_of_psi : gw_figure_of_cycles)(
        figure, &joining, options, call->error);
    gw_numbers_clear(&turns);
    return ok;
}

static void advise(gw_call *call, request wanted, const gw_figure *figure)
{
    gw_buffer *const warnings = &call->report->warnings;
    if (wanted.subject == GRAPH && !wanted.unmarked && gw_state_has_psi(call->state)) {
        gw_putf(warnings,
                "This is Gamma_%u without Psi: 'export %s cycles FILE' draws its cycles.\n",
                gw_call_order(call), FORMAT_NAMES[wanted.format]);
    }
    if (wanted.format == TIKZ && (wanted.bare || wanted.steps) && !gw_figure_fits_slide(figure)) {
        gw_putf(warnings, "On a slide this figure is too small to read: %s.\n",
                wanted.subject == PSI ? "G_Psi needs fewer cycles or pairs for that"
                                      : "Gamma_5 is the largest that a slide holds");
    }
}

static bool export_figure(gw_buffer *out, gw_call *call, request wanted)
{
    static void (*const writers[])(gw_buffer *, const gw_figure *) = {
        [DOT] = gw_figure_write_dot, [TIKZ] = gw_figure_write_tikz, [SVG] = gw_figure_write_svg};
    gw_figure figure = {0};
    const bool ok = build_figure(&figure, call, wanted);
    if (ok) {
        writers[wanted.format](out, &figure);
        advise(call, wanted, &figure);
    }
    gw_figure_clear(&figure);
    return ok;
}

static bool export_trees(gw_buffer *out, gw_call *call, request wanted)
{
    gw_tree_table table = {0};
    gw_pairs pairs = {0};
    if (!gw_call_tree_table(call, &table, &pairs)) {
        return false;
    }
    const gw_options *const options = &call->report->output.options;
    table.left = gw_call_option(call, "--left") != NULL;
    if (options->has_poly) {
        table.style = options->poly;
    }
    if (wanted.bare) {
        return gw_tree_table_write_bare(out, &table, call->error);
    }
    return wanted.format == CSV ? gw_tree_table_write_csv(out, &table, call->error)
                                : gw_tree_table_write_latex(out, &table, call->error);
}

static bool export_working(gw_buffer *out, gw_call *call, request wanted)
{
    size_t index = 0;
    if (wanted.topic != NULL &&
        !gw_word_choose(&index, wanted.topic, gw_topic_names, "topic", call->error)) {
        return false;
    }
    const gw_topic topic = (gw_topic)index;
    return gw_working_latex(out, call->report, wanted.topic != NULL ? &topic : NULL, wanted.bare);
}

static bool count_cycles(gw_census *census, gw_call *call)
{
    const uint32_t order = gw_call_order(call);
    if (order > GW_ENUMERATE_ANY_ORDER_MAX && !gw_call_names_census(call)) {
        return GW_FAIL(
            call->error, GW_LIMIT,
            "there is no census of Gamma_%u yet, and the exact one stops at n = %d: draw a sample "
            "first, as in 'census --sample 1000; export svg census spans.svg'",
            order, GW_ENUMERATE_ANY_ORDER_MAX);
    }
    return gw_call_census(call, census, false) &&
           (census->total > 0 ||
            GW_REFUSE(call->error, "this walk is a dead end, so it has no completions to count: "
                                   "take arcs back first"));
}

static bool export_census(gw_buffer *out, gw_call *call, request wanted)
{
    gw_census fresh = {0};
    const bool at_hand =
        call->session->census.order == gw_call_order(call) && !gw_call_names_census(call);
    const bool ok = at_hand || count_cycles(&fresh, call);
    const gw_census *const census = at_hand ? &call->session->census : &fresh;
    if (at_hand && !gw_census_is_current(census, call->state)) {
        gw_put(&call->report->warnings, "This is the last census, of a family that the state no "
                                        "longer has: --of counts one afresh.\n");
    }
    if (ok && wanted.format == CSV) {
        gw_census_write_csv(out, census);
    } else if (ok) {
        (wanted.format == SVG ? gw_census_write_svg : gw_census_write_tikz)(out, census,
                                                                            wanted.bare);
    }
    gw_census_clear(&fresh);
    return ok;
}

static exporter *const EXPORTERS[SUBJECTS][FORMATS] = {
    [GRAPH] = {[DOT] = export_figure, [TIKZ] = export_figure, [SVG] = export_figure},
    [CYCLES] = {[DOT] = export_figure, [TIKZ] = export_figure, [SVG] = export_figure},
    [PSI] = {[DOT] = export_figure, [TIKZ] = export_figure, [SVG] = export_figure},
    [TREES] = {[LATEX] = export_trees, [CSV] = export_trees},
    [WORKING] = {[LATEX] = export_working},
    [CENSUS] = {[TIKZ] = export_census, [SVG] = export_census, [CSV] = export_census},
};

static bool refuse_combination(gw_call *call, request wanted)
{
    gw_buffer list = {0};
    for (export_subject subject = 0; subject < SUBJECTS; subject++) {
        gw_putf(&list, "%s%s as ", subject > 0 ? "; " : "", SUBJECT_NAMES[subject]);
        const char *separator = "";
        for (export_format format = 0; format < FORMATS; format++) {
            if (EXPORTERS[subject][format] != NULL) {
                gw_putf(&list, "%s%s", separator, FORMAT_NAMES[format]);
                separator = "|";
            }
        }
    }
    if (call->words.count == 2) {
        gw_error_set(call->error, GW_USAGE,
                     "say what to export as %s, as in 'export %s trees FILE': the choices are %s",
                     FORMAT_NAMES[wanted.format], FORMAT_NAMES[wanted.format],
                     gw_buffer_text(&list));
    } else {
        gw_error_set(call->error, GW_REFUSED, "%s cannot be exported as %s: the choices are %s",
                     SUBJECT_NAMES[wanted.subject], FORMAT_NAMES[wanted.format],
                     gw_buffer_text(&list));
    }
    gw_buffer_clear(&list);
    return false;
}

static bool choose(size_t *index, const char *word, const char *const *names, size_t count,
                   const char *what, gw_error *error)
{
    gw_buffer choices = {0};
    for (size_t i = 0; i < count; i++) {
        gw_putf(&choices, "%s%s", i > 0 ? " " : "", names[i]);
    }
    const bool ok = gw_word_choose(index, word, gw_buffer_text(&choices), what, error);
    gw_buffer_clear(&choices);
    return ok;
}

/* Refuses an option that does not apply, with a command in which it does. */
static bool check_options(gw_call *call, request wanted)
{
    const bool figure = EXPORTERS[wanted.subject][DOT] != NULL;
    const char *const subject = SUBJECT_NAMES[wanted.subject];
    if (wanted.bare && wanted.format == CSV) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--bare does not apply to csv: leave it out, or for a slide use 'export %s "
                       "%s FILE --bare'",
                       wanted.subject == TREES ? "latex" : "tikz", subject);
    }
    if (wanted.steps && (!figure || wanted.format != TIKZ)) {
        return GW_FAIL(
            call->error, GW_USAGE,
            "--steps applies only to graph, cycles and psi in tikz: leave it out, or use "
            "'export tikz %s FILE --steps'",
            figure ? subject : "graph");
    }
    if (wanted.unmarked && (wanted.subject != GRAPH || wanted.steps)) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--unmarked applies only to graph, without --steps: leave it out, or use "
                       "'export tikz graph FILE --unmarked'");
    }
    if (wanted.subject != CENSUS && gw_call_names_census(call)) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--of, --plain and --sample apply only to census: leave them out");
    }
    if (wanted.subject != TREES && gw_call_option(call, "--left") != NULL) {
        return GW_FAIL(call->error, GW_USAGE, "--left applies only to trees: leave it out");
    }
    return wanted.topic == NULL || wanted.subject == WORKING ||
           GW_FAIL(call->error, GW_USAGE,
                   "--topic applies only to working: leave it out, or use 'export latex working "
                   "FILE --topic %s'",
                   gw_excerpt_of(wanted.topic).text);
}

static bool read_request(request *wanted, gw_call *call)
{
    char *const *const words = call->words.items;
    size_t format = 0;
    size_t subject = 0;
    if (!choose(&format, words[0], FORMAT_NAMES, FORMATS, "format", call->error)) {
        return false;
    }
    if (call->words.count == 2) {
        /* 'export svg psi' does not mean the graph in a file named psi. */
        if (choose(&subject, words[1], SUBJECT_NAMES, SUBJECTS, "subject", NULL)) {
            return gw_call_usage(call, "the FILE is missing");
        }
        subject = GRAPH;
    } else if (!choose(&subject, words[1], SUBJECT_NAMES, SUBJECTS, "subject", call->error)) {
        return false;
    }
    *wanted = (request){.format = (export_format)format,
                        .subject = (export_subject)subject,
                        .bare = gw_call_option(call, "--bare") != NULL,
                        .steps = gw_call_option(call, "--steps") != NULL,
                        .unmarked = gw_call_option(call, "--unmarked") != NULL,
                        .topic = gw_call_option(call, "--topic")};
    return EXPORTERS[subject][format] != NULL ? check_options(call, *wanted)
                                              : refuse_combination(call, *wanted);
}

static bool write_export(gw_buffer *out, gw_call *call)
{
    request wanted = {0};
    exporter *const write =
        read_request(&wanted, call) ? EXPORTERS[wanted.subject][wanted.format] : NULL;
    return write != NULL && write(out, call, wanted);
}

/* A file is whole, as JSON is. But what is printed must not give away an open task. */
static bool check_task(gw_call *call, export_subject subject, const char *file)
{
    static const uint32_t holds[SUBJECTS] = {[PSI] = GW_PART_G_PSI | GW_PART_PAIRS,
                                             [TREES] = GW_PARTS_ANSWERS | GW_PART_PAIRS,
                                             [WORKING] = GW_PARTS_ALL};
    return strcmp(file, "-") != 0 || call->report->json != NULL ||
           (call->report->display.asked & holds[subject]) == 0 ||
           GW_REFUSE(call->error, "this would give away what the open task asks: finish or end "
                                  "that task first, or export to a file");
}

static bool run_export(gw_call *call)
{
    /* Read here too, so that a wrong word is refused before a file is opened. */
    request wanted = {0};
    if (!gw_call_expect(call, 2, 3) || !read_request(&wanted, call)) {
        return false;
    }
    const char *const file = call->words.items[call->words.count - 1];
    return check_task(call, wanted.subject, file) && gw_call_write(call, file, write_export);
}

static void suggest_exports(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, "dot tikz svg latex csv graph cycles psi trees working census");
}

const gw_command gw_command_export = {
    .name = "export",
    .arguments = "FORMAT [WHAT] FILE",
    .summary = "write a figure or a table",
    .details =
        "FORMAT is dot, tikz, svg, latex or csv. WHAT is graph (the default), cycles (those "
        "of Psi within Gamma_n), psi (G_Psi), trees, working or census. The FILE - is "
        "standard output. --bare gives only the picture or table, to \\input on a slide. "
        "--steps builds a walk arc by arc, or the joins one by one, in tikz for beamer. "
        "--unmarked leaves the walk out of graph. --topic takes one topic of the working, as "
        "'explain' names them. trees takes --left, and census --of, --plain and --sample, as "
        "those commands do; without them it is the last census taken.",
    .example = "export svg graph walk.svg",
    .options = "--bare --steps --unmarked --topic= --left " GW_TAKES_CENSUS,
    .run = run_export,
    .suggest = suggest_exports,
    .flags = GW_TAKES_FILE,
};
