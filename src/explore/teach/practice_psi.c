/* The exercises on Psi: a pair that joins (Lemma 11), and the number of trees (Theorem 13). */
#include "gammawalk/explore/teach/practice_exercise.h"

#include "gammawalk/core/search/sample.h"
#include "gammawalk/text/write_walk.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Four cycles leave a 3 by 3 determinant. Two leave none, so they are taken only after so many
 * draws that the order can have little else. */
enum { ORDER_MAX = 6, CYCLES_MAX = 4, FUSSY_DRAWS = 8 };

static void draw_psi(gw_exercise *exercise, gw_rng *rng)
{
    gw_psi psi = {0};
    size_t draws = 0;
    do {
        gw_sample_psi(&psi, gw_exercise_order(exercise), rng, NULL, NULL);
    } while (psi.starts.count > CYCLES_MAX || (psi.starts.count == 2 && ++draws < FUSSY_DRAWS));
    gw_state_set_psi(&exercise->state, &psi);
    gw_psi_clear(&psi);
}

static void state_psi(gw_document *document, const gw_psi *psi)
{
    gw_walk path = {0};
    gw_buffer vertices = {0};
    gw_document_paragraph(document, "In $Gamma_%u$, $Psi$ has the cycles", psi->cover.order);
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_cover_path(&path, &psi->cover, psi->starts.items[i], NULL, NULL);
        gw_buffer_reset(&vertices);
        gw_write_vertices(&vertices, &path, (uint32_t)path.labels.length, GW_WHOLE);
        gw_document_formula(document, "$C_%zu$ = (%s)", i + 1, gw_buffer_text(&vertices));
    }
    gw_walk_clear(&path);
    gw_buffer_clear(&vertices);
}

/* The numbers, from 1, of the cycles on which a vertex and its complement lie: the less first. */
typedef struct {
    uint32_t low;
    uint32_t high;
} place;

static place place_of(gw_exercise *exercise, uint32_t vertex)
{
    const uint32_t *const of = gw_facts_cycles(gw_exercise_psi(exercise), GW_AS_SET)->of;
    const uint32_t a = of[vertex] + 1;
    const uint32_t b = of[gw_gamma_size(gw_exercise_order(exercise)) - vertex] + 1;
    return a < b ? (place){a, b} : (place){b, a};
}

static uint32_t chosen_vertex(gw_exercise *exercise)
{
    return gw_facts_pairs(gw_exercise_psi(exercise))->r[exercise->pair];
}

/* The pair is flipped in the state, so that the working shows that very join. */
static void draw_pair(gw_exercise *exercise, gw_rng *rng)
{
    draw_psi(exercise, rng);
    exercise->pair = (uint32_t)gw_rng_below(rng, gw_facts_pairs(gw_exercise_psi(exercise))->edges);
    gw_cover_flip(&exercise->state.cover, chosen_vertex(exercise));
}

static void ask_pair(gw_document *document, gw_exercise *exercise)
{
    const place wanted = place_of(exercise, chosen_vertex(exercise));
    state_psi(document, &exercise->state.psi);
    gw_document_paragraph(document,
                          "Which pair $(r,s)$, with $r + s = %u$, joins $C_%u$ and $C_%u$? If "
                          "several do, any will do. Give the pair, or either of its vertices.",
                          gw_gamma_size(gw_exercise_order(exercise)), wanted.low, wanted.high);
}

static void solve_pair(gw_buffer *out, gw_exercise *exercise, gw_poly_style style)
{
    const uint32_t r = chosen_vertex(exercise);
    (void)style;
    gw_putf(out, "(%u,%u)", r, gw_gamma_size(gw_exercise_order(exercise)) - r);
}

static void mark_vertices(gw_mark *mark, gw_exercise *exercise, uint32_t r, uint32_t s)
{
    const uint32_t size = gw_gamma_size(gw_exercise_order(exercise));
    if (r == size || s == size) {
        gw_mark_slip(mark, "no-pair", "%u is in no pair, since 0 is no vertex.", size);
        return;
    }
    if (r + s != size) {
        gw_mark_slip(mark, "no-pair", "A pair adds up to %u, but $%u + %u = %u$.", size, r, s,
                     r + s);
        return;
    }
    const place wanted = place_of(exercise, chosen_vertex(exercise));
    const place given = place_of(exercise, r);
    mark->right = given.low == wanted.low && given.high == wanted.high;
    if (given.low == given.high) {
        gw_mark_slip(mark, "splits", "(%u,%u) lies within $C_%u$, which it would split.", r, s,
                     given.low);
    }
    gw_mark_slip(mark, "other-cycles", "(%u,%u) joins $C_%u$ and $C_%u$.", r, s, given.low,
                 given.high);
}

/* The letter that `join` knows the pair by. */
static bool read_letter(gw_vertices *out, gw_exercise *exercise, const gw_words *words)
{
    const gw_pairs *const pairs = gw_facts_pairs(gw_exercise_psi(exercise));
    gw_pair_name name = {{0}};
    if (words->count != 1 || strlen(words->items[0]) >= sizeof name.text) {
        return false;
    }
    for (size_t i = 0; words->items[0][i] != '\0'; i++) {
        name.text[i] = (char)tolower((uint8_t)words->items[0][i]);
    }
    const uint32_t index = gw_pair_index_of(name.text);
    if (index < pairs->count) {
        gw_numbers_push(out, pairs->r[index]);
    }
    return index < pairs->count;
}

static bool mark_pair(gw_mark *mark, gw_exercise *exercise, gw_call *call)
{
    gw_vertices given = {0};
    const bool ok =
        read_letter(&given, exercise, &call->words) ||
        gw_exercise_read_vertices(&given, exercise, call, "a pair (r,s), or one of its vertices");
    if (ok) {
        const uint32_t complement = gw_gamma_size(gw_exercise_order(exercise)) - given.items[0];
        mark_vertices(mark, exercise, given.items[0],
                      given.count == 2 ? given.items[1] : complement);
    }
    gw_numbers_clear(&given);
    return ok;
}

const gw_exercise_kind gw_exercise_pair = {"pair",   ORDER_MAX,  GW_TOPIC_JOIN, draw_pair,
                                           ask_pair, solve_pair, mark_pair};

static void ask_trees(gw_document *document, gw_exercise *exercise)
{
    state_psi(document, &exercise->state.psi);
    gw_document_paragraph(document,
                          "$G_Psi$ has an edge for each pair $r + s = %u$ that lies on two cycles. "
                          "How many spanning trees has it?",
                          gw_gamma_size(gw_exercise_order(exercise)));
}

static void solve_trees(gw_buffer *out, gw_exercise *exercise, gw_poly_style style)
{
    (void)style;
    gw_put(out, gw_facts_trees(gw_exercise_psi(exercise), GW_AS_SET));
}

static bool mark_trees(gw_mark *mark, gw_exercise *exercise, gw_call *call)
{
    gw_psi_facts *const psi = gw_exercise_psi(exercise);
    gw_buffer text = {0};
    uint64_t given = 0;
    gw_words_join(&text, &call->words, 0);
    const bool ok = gw_word_number(&given, gw_buffer_text(&text), "the count", call->error);
    gw_buffer_clear(&text);
    const uint64_t trees = strtoull(gw_facts_trees(psi, GW_AS_SET), NULL, 10);
    mark->right = given == trees;
    if (given == 0) {
        gw_mark_slip(mark, "determinant",
                     "The determinant of all of $M$ is always 0: strike out a row and a column.");
    } else if (given == gw_facts_pairs(psi)->edges) {
        gw_mark_slip(mark, "edges", "That is the number of edges.");
    } else if (given == trees * psi->psi.starts.count) {
        gw_mark_slip(mark, "roots", "That counts each tree once for each root; fix one root.");
    }
    return ok;
}

const gw_exercise_kind gw_exercise_trees = {"trees",   ORDER_MAX,   GW_TOPIC_TREES, draw_psi,
                                            ask_trees, solve_trees, mark_trees};
