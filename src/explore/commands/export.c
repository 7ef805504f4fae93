/* Figures and tables for slides and handouts. */
#include "census.h"
#include "export_figures.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/state/families.h"
#include "gammawalk/explore/tasks/task.h"
#include "gammawalk/explore/working/working.h"
#include "gammawalk/text/document/tree_table.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/figure/census_export.h"

#include <string.h>

typedef enum { DOT, TIKZ, SVG, LATEX, CSV, FORMATS } export_format;
typedef enum {
    GRAPH,
    CYCLES,
    PSI,
    TREES,
    WORKING,
    CENSUS,
    RINGS,
    REGISTER,
    CIRCLE,
    ROW,
    COMPONENTS,
    PROFILE,
    SUBJECTS
} export_subject;

enum { AS_SCENE = 1 << TIKZ | 1 << SVG, AS_GRAPH = AS_SCENE | 1 << DOT };

enum { OF_THE_SPAN = GW_PART_GCD | GW_PART_MINPOLY | GW_PART_SERIES | GW_PART_SPANS };

static const char *const FORMAT_NAMES[FORMATS] = {"dot", "tikz", "svg", "latex", "csv"};

typedef struct {
    export_format format;
    export_subject subject;
    bool bare, steps, unmarked, as_on_screen;
    const char *topic; /* as typed, or NULL */
} request;

typedef struct {
    const char *name;
    uint32_t formats; /* a bit for each */
    bool has_steps;
    uint32_t tells;          /* the parts that can be read off it */
    gw_graph_builder *graph; /* a graph has this, */
    gw_scene_builder *scene; /* and any other figure but the census has this */
} subject_row;

static const subject_row SUBJECT_ROWS[SUBJECTS] = {
    [GRAPH] = {"graph", AS_GRAPH, true, .graph = gw_export_graph},
    [CYCLES] = {"cycles", AS_GRAPH, true, .graph = gw_export_cycles},
    [PSI] = {"psi", AS_GRAPH, true, GW_PART_G_PSI | GW_PART_PAIRS, .graph = gw_export_psi},
    [TREES] = {"trees", 1 << LATEX | 1 << CSV, .tells = GW_PARTS_ANSWERS | GW_PART_PAIRS},
    [WORKING] = {"working", 1 << LATEX, .tells = GW_PARTS_ALL},
    [CENSUS] = {"census", AS_SCENE | 1 << CSV, .has_steps = false},
    [RINGS] = {"rings", AS_SCENE, true, GW_PART_PAIRS | GW_PART_WALK | GW_PART_LABELS,
               .scene = gw_export_rings},
    [REGISTER] = {"register", AS_SCENE, true, GW_PART_LABELS | OF_THE_SPAN,
                  .scene = gw_export_register},
    [CIRCLE] = {"circle", AS_SCENE, true, GW_PART_WALK | GW_PART_LABELS | OF_THE_SPAN,
                .scene = gw_export_circle},
    [ROW] = {"row", AS_SCENE, true, GW_PART_WALK | GW_PART_LABELS | GW_PART_GENERATOR,
             .scene = gw_export_row},
    [COMPONENTS] = {"components", AS_SCENE, false,
                    GW_PART_COMPONENTS | GW_PART_LABELS | GW_PART_GENERATOR | OF_THE_SPAN,
                    .scene = gw_export_components},
    [PROFILE] = {"profile", AS_SCENE, true, GW_PART_LABELS | OF_THE_SPAN,
                 .scene = gw_export_profile},
};

static void write_scene(gw_buffer *out, gw_call *call, request wanted, const gw_scene *scene)
{
    (wanted.format == SVG ? gw_scene_write_svg : gw_scene_write_tikz)(out, scene);
    if (wanted.format == TIKZ && (wanted.bare || wanted.steps) && !gw_scene_fits_slide(scene)) {
        gw_putf(&call->report->warnings, "On a slide this figure is too small to read: %s.\n",
                wanted.subject == PSI      ? "G_Psi needs fewer cycles or pairs for that"
                : wanted.subject <= CYCLES ? "Gamma_5 is the largest that a slide holds"
                                           : "choose a smaller example, or give it a page");
    }
}

static bool export_scene(gw_buffer *out, gw_call *call, request wanted)
{
    gw_scene scene = {.bare = wanted.bare};
    const bool ok = SUBJECT_ROWS[wanted.subject].scene(&scene, call, wanted.steps);
    if (ok) {
        write_scene(out, call, wanted, &scene);
    }
    gw_scene_clear(&scene);
    return ok;
}

static bool export_graph(gw_buffer *out, gw_call *call, request wanted)
{
    const gw_figure_options options = {.placer = wanted.format == DOT ? GW_PLACED_BY_GRAPHVIZ
                                                                      : GW_PLACED_BY_US,
                                       .bare = wanted.bare,
                                       .as_on_screen = wanted.as_on_screen,
                                       .steps = wanted.steps};
    gw_figure figure = {0};
    gw_scene scene = {0};
    const bool ok = SUBJECT_ROWS[wanted.subject].graph(&figure, call, options);
    if (ok && wanted.subject == GRAPH && !wanted.unmarked && gw_state_has_psi(call->state)) {
        gw_putf(&call->report->warnings,
                "This is Gamma_%u without Psi: 'export %s cycles FILE' draws its cycles.\n",
                gw_call_order(call), FORMAT_NAMES[wanted.format]);
    }
    if (ok && wanted.format == DOT) {
        gw_figure_write_dot(out, &figure);
    } else if (ok) {
        gw_figure_draw(&scene, &figure);
        write_scene(out, call, wanted, &scene);
    }
    gw_scene_clear(&scene);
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
        gw_scene scene = {0};
        gw_census_draw(&scene, census, wanted.bare);
        write_scene(out, call, wanted, &scene);
        gw_scene_clear(&scene);
    }
    gw_census_clear(&fresh);
    return ok;
}

static bool has_format(export_subject subject, export_format format)
{
    return (SUBJECT_ROWS[subject].formats >> format & 1U) != 0;
}

static bool refuse_combination(gw_call *call, request wanted)
{
    gw_buffer list = {0};
    for (export_subject subject = 0; subject < SUBJECTS; subject++) {
        gw_putf(&list, "%s%s as ", subject > 0 ? "; " : "", SUBJECT_ROWS[subject].name);
        const char *separator = "";
        for (export_format format = 0; format < FORMATS; format++) {
            if (has_format(subject, format)) {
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
                     SUBJECT_ROWS[wanted.subject].name, FORMAT_NAMES[wanted.format],
                     gw_buffer_text(&list));
    }
    gw_buffer_clear(&list);
    return false;
}

static void put_formats(gw_buffer *out)
{
    for (export_format format = 0; format < FORMATS; format++) {
        gw_putf(out, "%s%s", format > 0 ? " " : "", FORMAT_NAMES[format]);
    }
}

static void put_subjects(gw_buffer *out)
{
    for (export_subject subject = 0; subject < SUBJECTS; subject++) {
        gw_putf(out, "%s%s", subject > 0 ? " " : "", SUBJECT_ROWS[subject].name);
    }
}

static bool choose(size_t *index, const char *word, void (*put_choices)(gw_buffer *out),
                   const char *what, gw_error *error)
{
    gw_buffer choices = {0};
    put_choices(&choices);
    const bool ok = gw_word_choose(index, word, gw_buffer_text(&choices), what, error);
    gw_buffer_clear(&choices);
    return ok;
}

/* Refuses an option that does not apply, with a command in which it does. */
static bool check_options(gw_call *call, request wanted)
{
    const bool has_steps = SUBJECT_ROWS[wanted.subject].has_steps;
    const char *const subject = SUBJECT_ROWS[wanted.subject].name;
    if (wanted.bare && wanted.format == CSV) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--bare does not apply to csv: leave it out, or for a slide use 'export %s "
                       "%s FILE --bare'",
                       wanted.subject == TREES ? "latex" : "tikz", subject);
    }
    if (wanted.steps && (!has_steps || wanted.format != TIKZ)) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--steps applies only to a figure in tikz, other than census and "
                       "components: leave it out, or use "
                       "'export tikz %s FILE --steps'",
                       has_steps ? subject : "graph");
    }
    if (wanted.unmarked && (wanted.subject != GRAPH || wanted.steps)) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--unmarked applies only to graph, without --steps: leave it out, or use "
                       "'export tikz graph FILE --unmarked'");
    }
    if (wanted.as_on_screen && wanted.subject != GRAPH && wanted.subject != CYCLES) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--layout applies only to graph and cycles: leave it out");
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
    const char *const layout = gw_call_option(call, "--layout");
    size_t placing = 0;
    size_t format = 0;
    size_t subject = 0;
    if (!choose(&format, words[0], put_formats, "format", call->error) ||
        (layout != NULL && !gw_word_choose(&placing, layout, "screen", "layout", call->error))) {
        return false;
    }
    if (call->words.count == 2) {
        /* 'export svg psi' does not mean the graph in a file named psi. But the subjects from RINGS
         * on do name a file here, so that the scripts of version 1.1 keep working. */
        if (choose(&subject, words[1], put_subjects, "subject", NULL) && subject < RINGS) {
            return gw_call_usage(call, "the FILE is missing");
        }
        subject = GRAPH;
    } else if (!choose(&subject, words[1], put_subjects, "subject", call->error)) {
        return false;
    }
    *wanted = (request){.format = (export_format)format,
                        .subject = (export_subject)subject,
                        .bare = gw_call_option(call, "--bare") != NULL,
                        .steps = gw_call_option(call, "--steps") != NULL,
                        .unmarked = gw_call_option(call, "--unmarked") != NULL,
                        .as_on_screen = layout != NULL,
                        .topic = gw_call_option(call, "--topic")};
    return has_format(wanted->subject, wanted->format) ? check_options(call, *wanted)
                                                       : refuse_combination(call, *wanted);
}

static bool write_export(gw_buffer *out, gw_call *call)
{
    request wanted = {0};
    if (!read_request(&wanted, call)) {
        return false;
    }
    switch (wanted.subject) {
    case TREES:
        return export_trees(out, call, wanted);
    case WORKING:
        return export_working(out, call, wanted);
    case CENSUS:
        return export_census(out, call, wanted);
    default:
        return (SUBJECT_ROWS[wanted.subject].graph != NULL ? export_graph : export_scene)(out, call,
                                                                                          wanted);
    }
}

/* A file is whole, as JSON is. But what is printed must not give away an open task. The steps of a
 * walk spell out its labels. Those of a scene can run ahead of the session, to values that no part
 * holds, such as a register's next bit. */
static bool check_task(gw_call *call, request wanted, const char *file)
{
    const subject_row *const row = &SUBJECT_ROWS[wanted.subject];
    const uint32_t parts = row->tells | (wanted.steps ? GW_PART_LABELS : 0U);
    const bool tells =
        (call->report->display.asked & parts) != 0 ||
        (wanted.steps && row->scene != NULL && gw_task_wants_answer(gw_task_of(call->session)));
    return strcmp(file, "-") != 0 || call->report->json != NULL || !tells ||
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
    return check_task(call, wanted, file) && gw_call_write(call, file, write_export);
}

static void suggest_exports(gw_buffer *out, gw_session *session)
{
    (void)session;
    put_formats(out);
    gw_put_char(out, ' ');
    put_subjects(out);
}

const gw_command gw_command_export = {
    .name = "export",
    .arguments = "FORMAT [WHAT] FILE",
    .summary = "write a figure or a table",
    .details =
        "FORMAT is dot, tikz, svg, latex or csv. The FILE - is standard output. WHAT is one of:\n"
        "  graph       Gamma_n with the walk; the default\n"
        "  cycles      the cycles of Psi within Gamma_n\n"
        "  psi         G_Psi\n"
        "  rings       the two cycles of the last join, and the arcs that they traded\n"
        "  register    the register that 'tick' runs, with its output\n"
        "  circle      the bits of 'window', with the windows seen\n"
        "  row         the row, and how the last arc shifted it\n"
        "  components  the labels as a sum of short registers\n"
        "  profile     the span after each bit that 'massey' has read\n"
        "  trees       the table of 'trees'\n"
        "  working     the working of 'explain'\n"
        "  census      the last census, or the one that the options name\n"
        "The options are:\n"
        "  --bare           only the picture or table, to \\input on a slide\n"
        "  --steps          in tikz, a slide for each arc, join, tick, window or bit\n"
        "  --unmarked       graph without the walk\n"
        "  --layout screen  Gamma_n laid out as in the explorer\n"
        "  --topic TOPIC    one topic of the working\n"
        "  --left           the trees of the cycles as they are now\n"
        "  --of FAMILY      the census of a family, as for 'census'\n"
        "  --plain          the census of the unmodified de Bruijn sequences\n"
        "  --sample K       the census of K random cycles",
    .example = "export svg graph walk.svg",
    .options = "--bare --steps --unmarked --layout= --topic= --left " GW_TAKES_CENSUS,
    .run = run_export,
    .suggest = suggest_exports,
    .flags = GW_TAKES_FILE,
};
