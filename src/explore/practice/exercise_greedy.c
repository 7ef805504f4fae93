/* The exercise on the next arc of Algorithm 1 or 2. */
#include "exercise_given.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/words.h"
#include "gammawalk/text/write_walk.h"

#include <inttypes.h>

/* Either rule runs into its first obstacle within n + 1 arcs, so this is enough at every order. */
enum { ARCS_MAX = 30 };

/* Half of the exercises stop where the rule cannot have its way. */
static void draw(gw_exercise *exercise, gw_rng *rng)
{
    const uint32_t order = gw_exercise_order(exercise);
    const gw_greedy_rule rule = gw_rng_below(rng, 2) == 0 ? GW_PREFER_COMPLEMENT : GW_PREFER_DOUBLE;
    const bool thwarted = gw_rng_below(rng, 2) == 0;
    const uint32_t longest = GW_MIN(ARCS_MAX, gw_gamma_size(order) - 2);
    gw_walk walk = {0};
    gw_bits visited = {0};
    gw_vertices stops = {0};
    while (stops.count == 0) {
        gw_walk_begin(&walk, order, 1 + (uint32_t)gw_rng_below(rng, gw_gamma_size(order)));
        gw_walk_visited(&visited, &walk);
        for (uint32_t arcs = 0, at = walk.start; at != 0 && arcs <= longest; arcs++) {
            const uint32_t preferred = gw_gamma_next(order, at, gw_greedy_preference(rule));
            at = gw_greedy_next(order, rule, at, &visited);
            if (arcs > 0 && thwarted == (at != preferred || at == 0)) {
                gw_numbers_push(&stops, arcs);
            }
            if (at != 0) {
                gw_walk_step(&walk, &visited, gw_gamma_label_into(at), NULL);
            }
        }
    }
    gw_bits_resize(&walk.labels, stops.items[gw_rng_below(rng, stops.count)]);
    gw_state_set_route(&exercise->state, &walk);
    exercise->state.route.greedy = true;
    exercise->state.route.rule = rule;
    gw_walk_clear(&walk);
    gw_bits_clear(&visited);
    gw_numbers_clear(&stops);
}

static void give(gw_document *document, gw_exercise *exercise)
{
    const gw_walk *const walk = &gw_exercise_facts(exercise)->walk;
    const gw_greedy_rule rule = exercise->state.route.rule;
    const uint32_t size = gw_gamma_size(walk->order);
    gw_buffer vertices = {0};
    gw_write_vertices(&vertices, walk, gw_walk_size(walk), GW_WHOLE);
    gw_document_paragraph(
        document,
        "In $Gamma_%u$ the blue arc from $A$ goes to $2A mod %u$, and the red one "
        "to %u minus that. %s, which tries %s first, has walked",
        walk->order, size + 1, size, gw_greedy_name(rule),
        gw_gamma_colour(gw_greedy_preference(rule)));
    gw_document_formula(document, "%s", gw_buffer_text(&vertices));
    gw_buffer_clear(&vertices);
}

static void ask(gw_document *document, gw_exercise *exercise)
{
    gw_document_paragraph(document,
                          "Where does it go from %u? Give the vertex, the arc's colour, "
                          "or `stuck`.",
                          gw_walk_end(&gw_exercise_facts(exercise)->walk));
}

static void hint(gw_buffer *out, gw_exercise *exercise, uint32_t index)
{
    const uint32_t order = gw_exercise_order(exercise);
    const uint32_t size = gw_gamma_size(order);
    const uint32_t at = gw_walk_end(&gw_exercise_facts(exercise)->walk);
    const uint32_t blue = gw_gamma_next(order, at, GW_BLUE);
    const bool first = gw_greedy_preference(exercise->state.route.rule);
    if (index == 0) {
        gw_putf(out,
                "First find where both arcs lead: blue to %u mod %u, and red to %u minus that. "
                "The rule never goes to a vertex that it has visited.",
                2 * at, size + 1, size);
        return;
    }
    gw_putf(out,
            "Blue leads to %u%s and red to %u. Look for each in the walk. The rule takes %s if "
            "that is new, or else %s if that is; with neither it is stuck.",
            blue, blue == 0 ? ", which is not a vertex," : "", size - blue, gw_gamma_colour(first),
            gw_gamma_colour(!first));
}

/* 0 if the rule is stuck. */
static uint32_t next_vertex(gw_exercise *exercise)
{
    gw_walk_facts *const facts = gw_exercise_facts(exercise);
    return gw_greedy_next(facts->walk.order, exercise->state.route.rule, gw_walk_end(&facts->walk),
                          gw_facts_visited(facts));
}

/* `to` is 0 for the blue arc that is missing. */
static void mark_vertex(gw_mark *mark, gw_exercise *exercise, uint32_t to)
{
    gw_walk_facts *const facts = gw_exercise_facts(exercise);
    const uint32_t order = facts->walk.order;
    const uint32_t size = gw_gamma_size(order);
    const uint32_t at = gw_walk_end(&facts->walk);
    const uint32_t blue = gw_gamma_next(order, at, GW_BLUE);
    mark->right = to != 0 && to == next_vertex(exercise);
    if (to == 0) {
        gw_mark_slip(mark, "no-arc", "%u has no blue arc, since 0 is not a vertex.", at);
    } else if (to != blue && to != size - blue) {
        if (to == 2 * at % size || to == size - 2 * at % size) {
            gw_mark_slip(mark, "modulus", "You doubled modulo %u. The modulus is %u.", size,
                         size + 1);
        }
        gw_mark_slip(mark, "no-arc", "No arc leads from %u to %u.", at, to);
    } else if (gw_bits_get(gw_facts_visited(facts), to)) {
        gw_mark_slip(mark, "visited", "That arc leads to %u, which is visited.", to);
    } else {
        gw_mark_slip(mark, "other-rule", "That arc is open too, but this rule tries %s first.",
                     gw_gamma_colour(gw_greedy_preference(exercise->state.route.rule)));
    }
}

static bool judge(gw_mark *mark, const gw_value *given, void *data, gw_error *error)
{
    gw_exercise *const exercise = data;
    const uint32_t order = gw_exercise_order(exercise);
    const uint32_t at = gw_walk_end(&gw_exercise_facts(exercise)->walk);
    if (given->type == GW_TYPE_STUCK) {
        mark->right = next_vertex(exercise) == 0;
        gw_put(&mark->remark,
               mark->right ? "" : "The rule is stuck only when neither arc leads to a new vertex.");
        return true;
    }
    if (given->type == GW_TYPE_LABEL) {
        mark_vertex(mark, exercise, gw_gamma_next(order, at, given->number == GW_RED));
        return true;
    }
    const bool is_arc = given->type == GW_TYPE_ARC;
    const uint64_t to = (uint64_t)(is_arc ? &given->items[1] : given)->number;
    if (is_arc && given->items[0].number != at) {
        return GW_REFUSE(error, "the walk stands at %u, so its next arc cannot begin at %" PRId64,
                         at, given->items[0].number);
    }
    if (to > gw_gamma_size(order) && to == (uint64_t)2 * at) {
        return GW_REFUSE(error, "there is no vertex %u: take the double mod %u", 2 * at,
                         gw_gamma_size(order) + 1);
    }
    const bool ok = gw_gamma_check_vertex(order, to, error);
    if (ok) {
        mark_vertex(mark, exercise, (uint32_t)to);
    }
    return ok;
}

static void solve(gw_asked *out, gw_exercise *exercise)
{
    const uint32_t next = next_vertex(exercise);
    const gw_value right = {.type = next != 0 ? GW_TYPE_VERTEX : GW_TYPE_STUCK, .number = next};
    gw_ask_value(out, &right, &exercise->state);
    out->form.types = GW_TYPE_SET(GW_TYPE_VERTEX) | GW_TYPE_SET(GW_TYPE_LABEL) |
                      GW_TYPE_SET(GW_TYPE_STUCK) | GW_TYPE_SET(GW_TYPE_ARC);
    out->judge = judge;
    out->data = exercise;
}

static void ask_on_sheet(gw_document *document, gw_exercise *exercise)
{
    gw_document_paragraph(
        document,
        "To which vertex does it go from %u? Give its number, not the arc's colour. "
        "If it cannot go on, write `stuck`.",
        gw_walk_end(&gw_exercise_facts(exercise)->walk));
}

static void write_given(gw_buffer *out, gw_exercise *exercise)
{
    gw_given_write(out, exercise->state.route.rule == GW_PREFER_DOUBLE ? "double" : "complement",
                   exercise);
}

static bool read_given(gw_exercise *exercise, const char *text)
{
    const bool is_double = gw_begins(text, "double:") > 0;
    const bool ok = (is_double || gw_begins(text, "complement:") > 0) &&
                    gw_given_read_walk(exercise, text, false);
    exercise->state.route.greedy = true;
    exercise->state.route.rule = is_double ? GW_PREFER_DOUBLE : GW_PREFER_COMPLEMENT;
    return ok;
}

const gw_exercise_kind gw_exercise_greedy = {
    .name = "greedy",
    .summary = "the next arc of a greedy rule",
    .is_in_mix = true,
    .order_max = GW_ORDER_MAX,
    .topic = GW_TOPIC_GREEDY,
    .hint_count = 2,
    .draw = draw,
    .give = give,
    .ask = ask,
    .hint = hint,
    .solve = solve,
    .sheet = {.ask = ask_on_sheet,
              .instruction = "A greedy algorithm tries one colour first and then the other, and "
                             "never returns to a vertex that it has visited. There is no vertex 0.",
              .needs_graph = true,
              .room = 8,
              .write = write_given,
              .read = read_given},
};
