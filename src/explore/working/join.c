/* The cycles of Psi, the edges of G_Psi, and joins arc by arc (Lemma 11). */
#include "parts.h"

#include "gammawalk/core/base/memory.h"

/* Each cycle or flip that is written out takes a pass over the vertices, so large orders have
 * fewer. */
enum { SMALL_ORDER_MAX = 12, FLIPS_MAX = 8, FULL_FLIPS_MAX = 64 };

static const char *cycle_from(gw_working *w, const gw_cover *cover, uint32_t start)
{
    gw_walk path = {0};
    gw_cover_path(&path, cover, start, NULL, NULL);
    const char *const text = gw_working_vertices(w, &path, (uint32_t)path.labels.length);
    gw_walk_clear(&path);
    return gw_working_format(w, "(%s)", text);
}

static void tabulate_cycles(gw_working *w)
{
    const gw_cycles *const cycles = gw_facts_cycles(w->psi, GW_AS_SET);
    const size_t count = cycles->starts.count;
    const bool listed = gw_working_order(w) <= SMALL_ORDER_MAX;
    gw_table table = {.columns = listed ? "lrw" : "lr"};
    gw_table_row(&table, "cycle\tlength\t%s", listed ? "vertices" : "first vertex");
    for (size_t i = 0; i < count; i = gw_working_next_row(w, &table, i, count)) {
        const uint32_t start = cycles->starts.items[i];
        gw_table_row(&table, "$C%s%zu$\t%u\t%s", gw_cycle_subscript(w->document), i + 1,
                     cycles->lengths.items[i],
                     listed ? cycle_from(w, &w->psi->psi.cover, start)
                            : gw_working_format(w, "%u", start));
    }
    gw_document_table(w->document, &table);
}

static void tabulate_edges(gw_working *w)
{
    const gw_pairs *const pairs = gw_facts_pairs(w->psi);
    const uint32_t *const of = gw_facts_cycles(w->psi, GW_AS_SET)->of;
    gw_table table = {.columns = "lrrl"};
    gw_document_paragraph(w->document,
                          "The pairs that lie on two cycles are the edges of the graph $G_Psi$:");
    gw_table_row(&table, "pair\t$r$\t$s$\tcycles");
    for (size_t i = 0; i < pairs->edges; i = gw_working_next_row(w, &table, i, pairs->edges)) {
        const uint32_t r = pairs->r[i];
        const uint32_t s = gw_working_size(w) - r;
        gw_table_row(&table, "%s\t%u\t%u\t$C%s%u$, $C%s%u$", gw_pair_name_of((uint32_t)i).text, r,
                     s, gw_cycle_subscript(w->document), of[r] + 1, gw_cycle_subscript(w->document),
                     of[s] + 1);
    }
    gw_document_table(w->document, &table);
}

/* Writes the cycle through r, and the one through its partner s if that is another. Begun at r and
 * s, the two read as the joined cycle cut in two. */
static void state_cycles(gw_working *w, const char *when, const gw_cover *cover, uint32_t r,
                         bool together)
{
    const char *const first = cycle_from(w, cover, r);
    gw_document_formula(w->document, "%s %s%s%s", when, first, together ? "" : " ",
                        together ? "" : cycle_from(w, cover, gw_working_size(w) - r));
}

static const char *arc_into(gw_working *w, const gw_cover *cover, uint32_t from)
{
    return gw_working_format(w, "$%u -> %u$ %s", from, gw_cover_next(cover, from),
                             gw_gamma_colour(gw_cover_label(cover, from)));
}

/* Exchanges the predecessors of a pair in `cover`, and shows the cycles and arcs before and after.
 */
static void work_flip(gw_working *w, gw_cover *cover, uint32_t index, const char *title)
{
    const uint32_t r = gw_facts_pairs(w->psi)->r[index];
    const uint32_t s = gw_working_size(w) - r;
    const uint32_t from[] = {gw_cover_previous(cover, r), gw_cover_previous(cover, s)};
    const char *const before[] = {arc_into(w, cover, from[0]), arc_into(w, cover, from[1])};
    const bool together = gw_cover_together(cover, r, s);
    gw_table table = {.columns = "l"};
    gw_document_heading(w->document, 2, "%s %s", title, gw_pair_name_of(index).text);
    gw_document_paragraph(w->document,
                          "$%u + %u = %u$, and the two lie on %s. Their predecessors, %u and %u, "
                          "each take their other arc.",
                          r, s, r + s,
                          together ? "one cycle, which splits" : "different cycles, which join",
                          from[0], from[1]);
    state_cycles(w, "before:", cover, r, together);
    gw_cover_flip(cover, r);
    state_cycles(w, "after: ", cover, r, !together);
    gw_table_row(&table, "arc before\tarc after");
    for (size_t i = 0; i < GW_COUNT(from); i++) {
        gw_table_row(&table, "%s\t%s", before[i], arc_into(w, cover, from[i]));
    }
    gw_document_table(w->document, &table);
}

/* The state does not keep the order of the flips, and their result does not depend on it. */
static bool work_flips(gw_working *w)
{
    const size_t affordable = w->full ? FULL_FLIPS_MAX : FLIPS_MAX;
    const size_t most = gw_working_order(w) > SMALL_ORDER_MAX ? 1 : affordable;
    const size_t flips = w->psi->flips;
    gw_cover cover = {0};
    gw_cover_copy(&cover, &w->psi->psi.cover);
    bool ok = true;
    for (uint32_t i = 0, done = 0; ok && done < GW_MIN(flips, most); i++) {
        const uint32_t r = gw_facts_pairs(w->psi)->r[i];
        if (gw_cover_is_flipped(&w->psi->cover, &cover, r)) {
            work_flip(w, &cover, i, "Pair");
            ok = gw_job_tick(w->job, "following the joins", ++done, flips, w->error);
        }
    }
    if (flips > most) {
        gw_document_paragraph(w->document, "[...] The same for the rest of the %zu pairs chosen.",
                              flips);
        w->shortened = true;
    }
    gw_cover_clear(&cover);
    return ok;
}

static void work_next_join(gw_working *w)
{
    uint32_t index = 0;
    while (!gw_facts_pair(w->psi, index).joins) {
        index++;
    }
    gw_cover cover = {0};
    gw_cover_copy(&cover, &w->psi->cover);
    work_flip(w, &cover, index, "A join to try:");
    gw_cover_clear(&cover);
    gw_putf(&w->advice, "`join %s` makes this join.", gw_pair_name_of(index).text);
}

bool gw_working_join(gw_working *w)
{
    gw_document *const document = w->document;
    gw_document_heading(document, 1, "Joining cycles (Lemma 11)");
    gw_working_theory(w,
                      "$Psi$ parts the vertices into cycles (Theorem 6). Two vertices with "
                      "$r + s = %u$ are a pair: the same two vertices have arcs to both. If "
                      "$r$ and $s$ lie on different cycles, exchanging their predecessors "
                      "makes one cycle of the two (Lemma 11).",
                      gw_working_size(w));
    if (w->psi == NULL) {
        gw_working_needs_psi(w, "Joining");
        return true;
    }
    if (!gw_facts_find_all(w->psi, w->job, w->error)) {
        return false;
    }
    tabulate_cycles(w);
    if (gw_facts_pairs(w->psi)->edges > 0) {
        tabulate_edges(w);
    }
    if (!work_flips(w)) {
        return false;
    }
    const size_t left = gw_facts_cycles(w->psi, GW_NOW)->starts.count;
    if (left == 1) {
        gw_document_paragraph(document, "There is one cycle, so it is Hamiltonian: %s.",
                              cycle_from(w, &w->psi->cover, w->psi->psi.starts.items[0]));
        return true;
    }
    gw_document_paragraph(document,
                          "There are %zu cycles now. While there are two or more, some pair joins "
                          "two of them (Theorem 12).",
                          left);
    if (w->psi->flips == 0 || !w->is_example) {
        work_next_join(w);
    }
    return true;
}
