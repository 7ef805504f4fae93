/* The exercises on Psi: a pair that joins (Lemma 11), and the number of trees (Theorem 13). */
#include "exercise_given.h"

#include "gammawalk/core/search/sample.h"
#include "gammawalk/explore/tasks/keys.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/words.h"
#include "gammawalk/text/write_walk.h"

#include <stdlib.h>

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

static void give_psi(gw_document *document, gw_exercise *exercise)
{
    const gw_psi *const psi = &exercise->state.psi;
    gw_buffer vertices = {0};
    gw_document_paragraph(document, "In $Gamma_%u$, $Psi$ has the cycles", psi->cover.order);
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_buffer_reset(&vertices);
        gw_write_psi_cycle(&vertices, psi, i, GW_WHOLE);
        gw_document_formula(document, "$C%s%zu$ = (%s)", gw_cycle_subscript(document), i + 1,
                            gw_buffer_text(&vertices));
    }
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
    gw_document_paragraph(document,
                          "Which pair $(r,s)$, with $r + s = %u$, joins $C%s%u$ and $C%s%u$? If "
                          "several do, any will do. Give the pair, or either of its vertices.",
                          gw_gamma_size(gw_exercise_order(exercise)), gw_cycle_subscript(document),
                          wanted.low, gw_cycle_subscript(document), wanted.high);
}

/* The second hint lists a few vertices of the shorter cycle, among them one that will do. */
static void hint_pair(gw_buffer *out, gw_exercise *exercise, uint32_t index)
{
    enum { LISTED = 5 };
    const gw_cycles *const cycles = gw_facts_cycles(gw_exercise_psi(exercise), GW_AS_SET);
    const gw_cover *const cover = &exercise->state.psi.cover;
    const uint32_t size = gw_gamma_size(cover->order);
    const uint32_t r = chosen_vertex(exercise);
    const uint32_t *const lengths = cycles->lengths.items;
    const uint32_t goal = lengths[cycles->of[r]] <= lengths[cycles->of[size - r]] ? r : size - r;
    const uint32_t near = cycles->of[goal];
    const uint32_t far = cycles->of[size - goal];
    if (index == 0) {
        gw_putf(out, "Take the vertices r of C%u one by one, and look for %u - r on C%u.", near + 1,
                size, far + 1);
        return;
    }
    gw_vertices stretch = {0};
    bool met = false;
    for (uint32_t i = 0, at = cycles->starts.items[near];
         i < lengths[near] && !(met && i % LISTED == 0); i++) {
        stretch.count = i % LISTED;
        gw_numbers_push(&stretch, at);
        met |= at == goal;
        at = gw_cover_next(cover, at);
    }
    gw_putf(out, "On C%u lie", near + 1);
    for (size_t i = 0; i < stretch.count; i++) {
        gw_putf(out, "%s %u", i > 0 ? "," : "", stretch.items[i]);
    }
    gw_putf(out, ". Taken from %u they leave", size);
    for (size_t i = 0; i < stretch.count; i++) {
        gw_putf(out, "%s %u", i > 0 ? "," : "", size - stretch.items[i]);
    }
    gw_putf(out, ". Which of those is on C%u?", far + 1);
    gw_numbers_clear(&stretch);
}

static bool joins_as_wanted(gw_exercise *exercise, uint32_t vertex)
{
    const place wanted = place_of(exercise, chosen_vertex(exercise));
    const place given = place_of(exercise, vertex);
    return given.low == wanted.low && given.high == wanted.high;
}

/* With `is_repeated` the verdict has just repeated the pair. */
static void mark_vertices(gw_mark *mark, gw_exercise *exercise, uint32_t r, uint32_t s,
                          bool is_repeated)
{
    const uint32_t size = gw_gamma_size(gw_exercise_order(exercise));
    if (r == size || s == size) {
        gw_mark_slip(mark, "no-pair", "%u is in no pair, since 0 is not a vertex.", size);
        return;
    }
    if (r + s != size) {
        gw_mark_slip(mark, "no-pair", "A pair adds up to %u, but %u + %u = %u.", size, r, s, r + s);
        return;
    }
    const place given = place_of(exercise, r);
    mark->right = joins_as_wanted(exercise, r);
    gw_buffer pair = {0};
    gw_putf(&pair, "(%u,%u)", r, s);
    const char *const name = is_repeated ? "That pair" : pair.data;
    if (given.low == given.high) {
        gw_mark_slip(mark, "splits", "%s lies within C%u, which it would split.", name, given.low);
    }
    gw_mark_slip(mark, "other-cycles", "%s joins C%u and C%u.", name, given.low, given.high);
    gw_buffer_clear(&pair);
}

/* A pair may be given whole, by one vertex, or by the letter that `join` knows it by. */
static bool judge_pair(gw_mark *mark, const gw_value *given, void *data, gw_error *error)
{
    gw_exercise *const exercise = data;
    const gw_pairs *const pairs = gw_facts_pairs(gw_exercise_psi(exercise));
    const uint32_t order = gw_exercise_order(exercise);
    const bool is_whole = given->type == GW_TYPE_PAIR;
    uint64_t r = (uint64_t)(is_whole ? &given->items[0] : given)->number;
    if (given->type == GW_TYPE_LETTER) {
        const uint32_t index = gw_pair_index_of(given->text.data);
        if (index >= pairs->count) {
            return GW_REFUSE(error, "there is no pair '%s': give the pair in numbers, as (r,s)",
                             gw_excerpt_of(given->text.data).text);
        }
        r = pairs->r[index];
    }
    const bool ok =
        gw_gamma_check_vertex(order, r, error) &&
        (!is_whole || gw_gamma_check_vertex(order, (uint64_t)given->items[1].number, error));
    if (ok) {
        const uint64_t s = is_whole ? (uint64_t)given->items[1].number : gw_gamma_size(order) - r;
        mark_vertices(mark, exercise, (uint32_t)r, (uint32_t)s, is_whole);
    }
    return ok;
}

static void solve_pair(gw_asked *out, gw_exercise *exercise)
{
    const uint32_t r = chosen_vertex(exercise);
    gw_value right = {0};
    gw_value_set_ends(&right, GW_TYPE_PAIR, r, gw_gamma_size(gw_exercise_order(exercise)) - r);
    gw_ask_key(out, "pairs", &right, &exercise->state);
    gw_value_clear(&right);
    out->form.types |= GW_TYPE_SET(GW_TYPE_VERTEX) | GW_TYPE_SET(GW_TYPE_LETTER);
    out->judge = judge_pair;
    out->data = exercise;
}

static void solve_all_pairs(gw_value *out, gw_exercise *exercise)
{
    const uint32_t size = gw_gamma_size(gw_exercise_order(exercise));
    for (uint32_t r = 1; r <= size / 2; r++) {
        if (joins_as_wanted(exercise, r)) {
            gw_value_set_ends(gw_value_add(out), GW_TYPE_PAIR, r, size - r);
        }
    }
}

/* The word has a vertex of one pair that is right, as in "join 7". */
static void write_pair(gw_buffer *out, gw_exercise *exercise)
{
    char word[24];
    snprintf(word, sizeof word, "join %u", chosen_vertex(exercise));
    gw_given_write(out, word, exercise);
}

static bool read_pair(gw_exercise *exercise, const char *text)
{
    const size_t word = gw_begins(text, "join ");
    const uint64_t vertex = word > 0 ? strtoull(text + word, NULL, 10) : 0;
    if (vertex == 0 || vertex >= gw_gamma_size(gw_exercise_order(exercise)) ||
        !gw_given_read_psi(exercise, text)) {
        return false;
    }
    const gw_pairs *const pairs = gw_facts_pairs(gw_exercise_psi(exercise));
    exercise->pair = gw_pairs_find(pairs, (uint32_t)vertex);
    gw_cover_flip(&exercise->state.cover, (uint32_t)vertex);
    return exercise->pair < pairs->edges;
}

const gw_exercise_kind gw_exercise_pair = {
    .name = "pair",
    .summary = "a pair that joins two cycles",
    .is_in_mix = true,
    .order_max = ORDER_MAX,
    .topic = GW_TOPIC_JOIN,
    .hint_count = 2,
    .draw = draw_pair,
    .give = give_psi,
    .ask = ask_pair,
    .hint = hint_pair,
    .solve = solve_pair,
    .solve_all = solve_all_pairs,
    .sheet = {.instruction = "A pair joins two cycles if it has a vertex on each. Give a pair in "
                             "numbers, not by a letter.",
              .room = 8,
              .write = write_pair,
              .read = read_pair},
};

static void ask_trees(gw_document *document, gw_exercise *exercise)
{
    gw_document_paragraph(document,
                          "$G_Psi$ has an edge for each pair $r + s = %u$ that lies on two cycles. "
                          "How many spanning trees has it?",
                          gw_gamma_size(gw_exercise_order(exercise)));
}

static void solve_trees(gw_asked *out, gw_exercise *exercise)
{
    gw_value right = {0};
    gw_value_set_count(&right, gw_facts_trees(gw_exercise_psi(exercise), GW_AS_SET));
    gw_ask_key(out, "trees", &right, &exercise->state);
    gw_value_clear(&right);
}

static void put_edge_counts(gw_buffer *out, const gw_matrix *m)
{
    gw_put(out, "The edges number");
    for (size_t i = 0; i < m->size; i++) {
        for (size_t k = i + 1; k < m->size; k++) {
            gw_putf(out, "%s %d from C%zu to C%zu", k > 1 ? "," : "", -gw_matrix_get(m, i, k),
                    i + 1, k + 1);
        }
    }
    gw_put(out, ". M has minus these off its diagonal, and each of its rows adds up to 0.");
}

static void put_minor(gw_buffer *out, const gw_matrix *m)
{
    gw_put(out, "Without the row and the column of C1, M has the rows");
    for (size_t i = 1; i < m->size; i++) {
        for (size_t k = 1; k < m->size; k++) {
            gw_putf(out, "%s%d", k == 1 ? " (" : ",", gw_matrix_get(m, i, k));
        }
        gw_put_char(out, ')');
    }
    gw_put(out, m->size == 3 ? ". The determinant of (a,b) (c,d) is ad - bc."
                             : ". Expand their determinant along the first row.");
}

/* With two cycles the number of edges is the answer, so no hint may count them. */
static void hint_trees(gw_buffer *out, gw_exercise *exercise, uint32_t index)
{
    const gw_matrix *const m = gw_facts_matrix(gw_exercise_psi(exercise), GW_AS_SET);
    const uint32_t size = gw_gamma_size(gw_exercise_order(exercise));
    if (index == 0) {
        gw_putf(out,
                "For each r from 1 to %u, see on which cycles r and %u - r lie. Where these "
                "differ, draw an edge between them.",
                size / 2, size);
    } else if (m->size == 2) {
        gw_put(out, index == 1 ? "A spanning tree has just enough edges to connect all the cycles."
                               : "With two cycles, any one edge is a spanning tree by itself.");
    } else if (index == 1) {
        put_edge_counts(out, m);
    } else {
        put_minor(out, m);
    }
}

static void write_trees(gw_buffer *out, gw_exercise *exercise)
{
    gw_given_write(out, "psi", exercise);
}

static bool read_trees(gw_exercise *exercise, const char *text)
{
    return gw_begins(text, "psi:") > 0 && gw_given_read_psi(exercise, text) &&
           gw_facts_trees(gw_exercise_psi(exercise), GW_AS_SET) != NULL;
}

const gw_exercise_kind gw_exercise_trees = {
    .name = "trees",
    .summary = "the number of spanning trees",
    .is_in_mix = true,
    .order_max = ORDER_MAX,
    .topic = GW_TOPIC_TREES,
    .pencil = "trees",
    .hint_count = 3,
    .draw = draw_psi,
    .give = give_psi,
    .ask = ask_trees,
    .hint = hint_trees,
    .solve = solve_trees,
    .sheet = {.room = 28, .room_per_order = 20, .write = write_trees, .read = read_trees},
};
