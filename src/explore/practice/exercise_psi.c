/* The exercises on Psi: a pair that joins (Lemma 11), and the number of trees (Theorem 13). */
#include "gammawalk/explore/practice/exercise.h"

#include "gammawalk/core/search/sample.h"
#include "gammawalk/text/write_walk.h"

#include <ctype.h>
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

static void give_psi(gw_document *document, gw_exercise *exercise)
{
    const gw_psi *const psi = &exercise->state.psi;
    gw_buffer vertices = {0};
    gw_document_paragraph(document, "In $Gamma_%u$, $Psi$ has the cycles", psi->cover.order);
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_buffer_reset(&vertices);
        gw_write_psi_cycle(&vertices, psi, i, GW_WHOLE);
        gw_document_formula(document, "$C_%zu$ = (%s)", i + 1, gw_buffer_text(&vertices));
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
                          "Which pair $(r,s)$, with $r + s = %u$, joins $C_%u$ and $C_%u$? If "
                          "several do, any will do. Give the pair, or either of its vertices.",
                          gw_gamma_size(gw_exercise_order(exercise)), wanted.low, wanted.high);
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
        gw_mark_slip(mark, "no-pair", "A pair adds up to %u, but %u + %u = %u.", size, r, s, r + s);
        return;
    }
    const place wanted = place_of(exercise, chosen_vertex(exercise));
    const place given = place_of(exercise, r);
    mark->right = given.low == wanted.low && given.high == wanted.high;
    gw_buffer pair = {0};
    gw_putf(&pair, "(%u,%u)", r, s);
    const char *const name = /* the verdict has just repeated the answer */
        strcmp(pair.data, gw_buffer_text(&mark->given)) == 0 ? "That pair" : pair.data;
    if (given.low == given.high) {
        gw_mark_slip(mark, "splits", "%s lies within C%u, which it would split.", name, given.low);
    }
    gw_mark_slip(mark, "other-cycles", "%s joins C%u and C%u.", name, given.low, given.high);
    gw_buffer_clear(&pair);
}

/* The letter that `join` knows the pair by. */
static bool read_letter(gw_vertices *out, gw_mark *mark, gw_exercise *exercise, const char *text)
{
    const gw_pairs *const pairs = gw_facts_pairs(gw_exercise_psi(exercise));
    gw_pair_name name = {{0}};
    if (strlen(text) >= sizeof name.text) {
        return false;
    }
    for (size_t i = 0; text[i] != '\0'; i++) {
        name.text[i] = (char)tolower((uint8_t)text[i]);
    }
    const uint32_t index = gw_pair_index_of(name.text);
    if (index < pairs->count) {
        gw_numbers_push(out, pairs->r[index]);
        gw_put(&mark->given, name.text);
    }
    return index < pairs->count;
}

static bool mark_pair(gw_mark *mark, gw_exercise *exercise, const char *text, const gw_reading *how,
                      gw_error *error)
{
    gw_vertices given = {0};
    const bool ok = read_letter(&given, mark, exercise, text) ||
                    gw_exercise_read_vertices(&given, mark, text, how,
                                              "a pair (r,s), or one of its vertices", error);
    if (ok) {
        const uint32_t complement = gw_gamma_size(gw_exercise_order(exercise)) - given.items[0];
        mark_vertices(mark, exercise, given.items[0],
                      given.count == 2 ? given.items[1] : complement);
    }
    gw_numbers_clear(&given);
    return ok;
}

const gw_exercise_kind gw_exercise_pair = {.name = "pair",
                                           .summary = "a pair that joins two cycles",
                                           .form = "a pair, or a vertex",
                                           .order_max = ORDER_MAX,
                                           .topic = GW_TOPIC_JOIN,
                                           .has_several_answers = true,
                                           .hint_count = 2,
                                           .draw = draw_pair,
                                           .give = give_psi,
                                           .ask = ask_pair,
                                           .hint = hint_pair,
                                           .solve = solve_pair,
                                           .mark = mark_pair};

static void ask_trees(gw_document *document, gw_exercise *exercise)
{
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

static bool mark_trees(gw_mark *mark, gw_exercise *exercise, const char *text,
                       const gw_reading *how, gw_error *error)
{
    return gw_mark_value(mark, "trees", gw_facts_trees(gw_exercise_psi(exercise), GW_AS_SET),
                         &exercise->state, text, how, error);
}

const gw_exercise_kind gw_exercise_trees = {.name = "trees",
                                            .summary = "the number of spanning trees",
                                            .form = "a whole number",
                                            .order_max = ORDER_MAX,
                                            .topic = GW_TOPIC_TREES,
                                            .hint_count = 3,
                                            .draw = draw_psi,
                                            .give = give_psi,
                                            .ask = ask_trees,
                                            .hint = hint_trees,
                                            .solve = solve_trees,
                                            .mark = mark_trees};
