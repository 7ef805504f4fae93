/* The choices of Algorithms 1 and 2. */
#include "parts.h"

static void state_rule(gw_working *w, gw_greedy_rule rule)
{
    const bool first = gw_greedy_preference(rule);
    gw_working_theory(w,
                      "%s (Algorithm %d) takes the %s arc if that leads to a new vertex, or "
                      "else the %s one, and stops when neither does.",
                      gw_greedy_name(rule), rule == GW_PREFER_COMPLEMENT ? 1 : 2,
                      gw_gamma_colour(first), gw_gamma_colour(!first));
}

static const char *verdict_on(uint32_t vertex, bool fresh)
{
    return vertex == 0 ? "no vertex" : fresh ? "new" : "visited";
}

/* A row for each choice. The rule does not choose the arc that closes the cycle, so that has none.
 */
static void tabulate_choices(gw_working *w, gw_greedy_rule rule)
{
    const gw_walk *const walk = gw_working_walk(w);
    const size_t arcs = gw_walk_size(walk) - 1;
    const bool first = gw_greedy_preference(rule);
    gw_table table = {.columns = "rrlrl"};
    gw_table_row(&table, "at\t%s\t\tgo to\tby", gw_gamma_colour(first));
    for (size_t i = 0; i < arcs; i = gw_working_next_row(w, &table, i, arcs)) {
        const uint32_t at = gw_walk_vertex(walk, i);
        const uint32_t tried = gw_gamma_next(walk->order, at, first);
        const bool label = gw_bits_get(&walk->labels, i);
        gw_table_row(&table, "%u\t%u\t%s\t%u\t%s", at, tried, verdict_on(tried, label == first),
                     gw_gamma_next(walk->order, at, label), gw_gamma_colour(label));
    }
    gw_document_table(w->document, &table);
}

/* Returns whether the rule can go on. */
static bool work_next_choice(gw_working *w, gw_greedy_rule rule)
{
    const gw_walk *const walk = gw_working_walk(w);
    const gw_bits *const visited = gw_facts_visited(w->facts);
    const uint32_t size = gw_working_size(w);
    const uint32_t at = gw_walk_end(walk);
    const uint32_t next = gw_greedy_next(walk->order, rule, at, visited);
    gw_document_paragraph(w->document, "The next choice, at %u:", at);
    for (uint32_t turn = 0; turn < 2; turn++) {
        const bool label = gw_greedy_preference(rule) != (turn == 1);
        const uint32_t to = gw_gamma_next(walk->order, at, label);
        const char *const doubled = gw_working_format(w, "2*%u mod %u", at, size + 1);
        gw_document_formula(w->document, "%s: $%s = %u$ is %s", gw_gamma_colour(label),
                            label == GW_RED ? gw_working_format(w, "%u - (%s)", size, doubled)
                                            : doubled,
                            to, verdict_on(to, !gw_bits_get(visited, to)));
        if (to == next && next != 0) {
            gw_document_paragraph(w->document, "So it takes the %s arc, to %u.",
                                  gw_gamma_colour(label), next);
            return true;
        }
    }
    gw_document_paragraph(w->document, "So it is stuck, after %u of the %u vertices.",
                          gw_walk_size(walk), size);
    return false;
}

static void work_route(gw_working *w, gw_greedy_rule rule)
{
    const gw_walk *const walk = gw_working_walk(w);
    state_rule(w, rule);
    if (walk->labels.length > 0) {
        tabulate_choices(w, rule);
    }
    if (gw_working_is_closed(w)) {
        gw_document_paragraph(w->document,
                              "All %u vertices are met, and the arc $%u -> %u$ closes a "
                              "Hamiltonian cycle. %s",
                              gw_working_size(w), gw_walk_vertex(walk, walk->labels.length - 1),
                              walk->start,
                              rule == GW_PREFER_COMPLEMENT && walk->start == 1
                                  ? "Theorem 9 proves that this start succeeds at every order."
                                  : "Section 4.1 says which starts succeed.");
    } else if (!work_next_choice(w, rule)) {
        gw_document_paragraph(
            w->document,
            "That can only happen just before the start, %u. Two vertices share two successors; "
            "the other one has led to one of them at most, and only the start is visited without "
            "an arc into it. So the path closes into a short cycle, as those of $Psi$ do (Theorem "
            "6).",
            walk->start);
    }
}

/* How many arcs at the start of the walk are those that the rule would take. */
static size_t arcs_that_obey(const gw_walk *walk, gw_greedy_rule rule)
{
    const size_t chosen = gw_walk_size(walk) - 1;
    gw_bits visited = {0};
    gw_none_visited(&visited, walk->order);
    size_t arcs = 0;
    for (uint32_t at = walk->start; arcs < chosen; arcs++) {
        gw_bits_set(&visited, at, true);
        const uint32_t wanted = gw_greedy_next(walk->order, rule, at, &visited);
        at = gw_gamma_next(walk->order, at, gw_bits_get(&walk->labels, arcs));
        if (at != wanted) {
            break;
        }
    }
    gw_bits_clear(&visited);
    return arcs;
}

static void compare_with_rule(gw_working *w, gw_greedy_rule rule)
{
    const gw_walk *const walk = gw_working_walk(w);
    const size_t obeyed = arcs_that_obey(walk, rule);
    gw_document_heading(w->document, 2, "%s", gw_greedy_name(rule));
    if (obeyed + 1 == gw_walk_size(walk)) {
        work_route(w, rule);
        return;
    }
    const uint32_t at = gw_walk_vertex(walk, obeyed);
    state_rule(w, rule);
    gw_document_paragraph(w->document,
                          "This walk first departs from it at %u: the rule would go to %u, which "
                          "was new, but the walk went to %u.",
                          at, gw_gamma_next(walk->order, at, gw_greedy_preference(rule)),
                          gw_walk_vertex(walk, obeyed + 1));
    if (!gw_working_is_closed(w)) {
        work_next_choice(w, rule);
    }
}

bool gw_working_greedy(gw_working *w)
{
    gw_document_heading(w->document, 1, "Greedy walks (Section 4.1)");
    if (w->state->route.greedy) {
        work_route(w, w->state->route.rule);
        return true;
    }
    compare_with_rule(w, GW_PREFER_COMPLEMENT);
    compare_with_rule(w, GW_PREFER_DOUBLE);
    gw_put(&w->advice, "To follow a rule all the way: `greedy complement` or `greedy double`.");
    return true;
}
