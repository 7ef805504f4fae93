/* The matrix M, and its cofactor worked out (Theorem 13). */
#include "parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/phrases.h"

#include <inttypes.h>
#include <stdlib.h>

enum {
    SHOWN_MAX = 12,
    CORNER = 8,
    FULL_SHOWN_MAX = 40,
    LISTED_TREES_MAX = 60,
    LISTED_ORDER_MAX = 8
};

/* The rows and columns from `first` on, of a matrix with at most FULL_SHOWN_MAX of them. */
typedef struct {
    int64_t at[FULL_SHOWN_MAX][FULL_SHOWN_MAX];
    size_t first;
    size_t size;
    char letter; /* of the cycles' names */
} block;

static void tabulate(gw_working *w, const block *b)
{
    gw_table table = {.columns = "lr"};
    gw_buffer *const row = gw_working_piece(w);
    for (size_t k = b->first; k < b->size; k++) {
        gw_putf(row, "\t$%c%s%zu$", b->letter, gw_cycle_subscript(w->document), k + 1);
    }
    gw_table_row(&table, "%s", gw_buffer_text(row));
    for (size_t i = b->first; i < b->size; i++) {
        gw_buffer_reset(row);
        for (size_t k = b->first; k < b->size; k++) {
            gw_putf(row, "\t$%" PRId64 "$", b->at[i][k]);
        }
        gw_table_row(&table, "$%c%s%zu$%s", b->letter, gw_cycle_subscript(w->document), i + 1,
                     gw_buffer_text(row));
    }
    gw_document_table(w->document, &table);
}

static const char *factor(gw_working *w, int64_t value)
{
    return gw_working_format(w, value < 0 ? "(%" PRId64 ")" : "%" PRId64, value);
}

/* The determinant of rows i and j and columns k and l, and the same written out. */
static int64_t cross(const block *b, size_t i, size_t j, size_t k, size_t l)
{
    return b->at[i][k] * b->at[j][l] - b->at[i][l] * b->at[j][k];
}

static const char *cross_text(gw_working *w, const block *b, size_t i, size_t j, size_t k, size_t l)
{
    return gw_working_format(w, "%s*%s - %s*%s", factor(w, b->at[i][k]), factor(w, b->at[j][l]),
                             factor(w, b->at[i][l]), factor(w, b->at[j][k]));
}

static void expand(gw_working *w, const block *b)
{
    gw_buffer *const sum = gw_working_piece(w);
    int64_t total = 0;
    gw_document_paragraph(w->document, "Expand along the top row. Its entries have the minors");
    for (size_t column = 1; column <= 3; column++) {
        const size_t k = column == 1 ? 2 : 1;
        const size_t l = column == 3 ? 2 : 3;
        const int64_t minor = cross(b, 2, 3, k, l);
        gw_document_formula(w->document, "$%s = %" PRId64 "$", cross_text(w, b, 2, 3, k, l), minor);
        static const char *const signs[] = {"", " - ", " + "};
        gw_putf(sum, "%s%s*%s", signs[column - 1], factor(w, b->at[1][column]), factor(w, minor));
        total += (column == 2 ? -minor : minor) * b->at[1][column];
    }
    gw_document_formula(w->document, "$det = %s = %" PRId64 "$", gw_buffer_text(sum), total);
}

/* Bareiss's elimination. G_Psi is connected, so the block is positive definite and no pivot is 0.
 */
static void condense(gw_working *w, block *b)
{
    gw_working_theory(
        w,
        "Shrink it by Bareiss's rule, which needs no fractions. With $p$ the top left entry, "
        "replace each $m$ outside the top row and left column by $(p m - a b) / q$. Here $a$ heads "
        "its column, $b$ begins its row, and $q$ is the $p$ of the step before, at first 1. The "
        "last entry left is the determinant.");
    for (int64_t before = 1; b->first + 1 < b->size; b->first++) {
        const size_t top = b->first;
        const char *const example = cross_text(w, b, top, top + 1, top, top + 1);
        for (size_t i = top + 1; i < b->size; i++) {
            for (size_t k = top + 1; k < b->size; k++) {
                b->at[i][k] = cross(b, top, i, top, k) / before;
            }
        }
        const bool last = top + 2 == b->size;
        gw_document_formula(w->document, "%s(%s) / %" PRId64 " = %" PRId64 "$",
                            last ? "$det = " : "the next $p = ", example, before,
                            b->at[top + 1][top + 1]);
        before = b->at[top][top];
        if (!last) {
            block rest = *b;
            rest.first++;
            tabulate(w, &rest);
        }
    }
}

/* No minor of a positive definite matrix exceeds the product of its diagonal. */
static bool has_small_minors(const block *b)
{
    int64_t bound = 1;
    for (size_t i = b->first; i < b->size && bound <= INT32_MAX; i++) {
        bound *= b->at[i][i];
    }
    return bound <= INT32_MAX;
}

/* Shows the cofactor being worked out. False, with nothing written, if its numbers are too large.
 */
static bool work_cofactor(gw_working *w, block *b)
{
    b->first = 1;
    if (b->size > 3 && !has_small_minors(b)) {
        return false;
    }
    gw_document_paragraph(w->document, "Strike out the row and the column of $%c_1$.%s", b->letter,
                          b->size == 1   ? " Nothing is left, and an empty determinant is 1."
                          : b->size == 2 ? " One entry is left, and that is the cofactor."
                                         : " The cofactor is the determinant of the rest:");
    if (b->size > 2) {
        tabulate(w, b);
    }
    if (b->size == 3) {
        gw_document_formula(w->document, "$det = %s = %" PRId64 "$", cross_text(w, b, 1, 2, 1, 2),
                            cross(b, 1, 2, 1, 2));
    } else if (b->size == 4) {
        expand(w, b);
    } else if (b->size > 4) {
        condense(w, b);
    }
    return true;
}

static void work_stage(gw_working *w, gw_stage stage, char letter)
{
    const gw_matrix *const m = gw_facts_matrix(w->psi, stage);
    if (m == NULL) {
        gw_document_paragraph(
            w->document, "There are %zu cycles, and trees are not counted past %d.",
            gw_facts_cycles(w->psi, stage)->starts.count, GW_TREE_COUNT_CYCLES_MAX);
        return;
    }
    const size_t usually = m->size <= SHOWN_MAX ? SHOWN_MAX : CORNER;
    const size_t most = w->full ? FULL_SHOWN_MAX : usually;
    block b = {.size = GW_MIN(m->size, most), .letter = letter};
    for (size_t i = 0; i < b.size * b.size; i++) {
        b.at[i / b.size][i % b.size] = gw_matrix_get(m, i / b.size, i % b.size);
    }
    tabulate(w, &b);
    if (b.size < m->size) {
        gw_document_paragraph(w->document, "[...] That is the top left of %zu rows and columns.",
                              m->size);
        w->shortened = true;
    }
    if (b.size < m->size || !work_cofactor(w, &b)) {
        gw_document_paragraph(w->document, "This cofactor is too large for a pencil. The program "
                                           "finds it in exact integers.");
    }
    gw_document_formula(w->document, "spanning trees: #%s#", gw_facts_trees(w->psi, stage));
}

static bool name_tree(void *data, const gw_numbers *tree, const gw_walk *cycle)
{
    gw_buffer *const out = data;
    (void)cycle;
    gw_put(out, out->length > 0 ? "; " : "");
    gw_write_pair_names(out, tree, ",");
    return true;
}

static void list_trees(gw_working *w)
{
    const char *const count = gw_facts_trees(w->psi, GW_AS_SET);
    const gw_cycles *const cycles = gw_facts_cycles(w->psi, GW_AS_SET);
    if (count != NULL && strtod(count, NULL) <= LISTED_TREES_MAX && cycles->starts.count > 1 &&
        gw_working_order(w) <= LISTED_ORDER_MAX) {
        gw_buffer *const names = gw_working_piece(w);
        gw_trees_each(&w->psi->psi.cover, cycles, gw_facts_pairs(w->psi), name_tree, names);
        gw_document_paragraph(w->document, "By their pairs, the trees are %s.",
                              gw_buffer_text(names));
    }
}

static void work_cycles_of_now(gw_working *w)
{
    const gw_cycles *const cycles = gw_facts_cycles(w->psi, GW_NOW);
    const size_t count = cycles->starts.count;
    gw_table table = {.columns = "lr"};
    gw_buffer *const flips = gw_working_piece(w);
    gw_phrase_flips(flips, w->psi);
    gw_document_heading(w->document, 2, "The trees that are left");
    gw_document_paragraph(w->document, "After %s there are other cycles, with their own matrix.",
                          gw_buffer_text(flips));
    gw_table_row(&table, "cycle\tlength\tthrough");
    for (size_t i = 0; i < count; i = gw_working_next_row(w, &table, i, count)) {
        gw_table_row(&table, "$D%s%zu$\t%u\t%u", gw_cycle_subscript(w->document), i + 1,
                     cycles->lengths.items[i], cycles->starts.items[i]);
    }
    gw_document_table(w->document, &table);
    work_stage(w, GW_NOW, 'D');
}

bool gw_working_trees(gw_working *w)
{
    gw_document_heading(w->document, 1, "Counting the trees (Theorem 13)");
    gw_working_theory(
        w,
        "The graph $G_Psi$ has an edge for each pair $r + s = %u$ that lies on two cycles. Joining "
        "along any of its spanning trees gives a Hamiltonian cycle (Theorem 12). The matrix $M$ "
        "has the number of edges at each cycle on its diagonal, and elsewhere minus the number "
        "between two cycles, so each row adds up to 0. Any cofactor of $M$ counts the trees "
        "(Theorem 13).",
        gw_working_size(w));
    if (w->psi == NULL) {
        gw_working_needs_psi(w, "The count");
        return true;
    }
    if (!gw_facts_find_all(w->psi, w->job, w->error)) {
        return false;
    }
    work_stage(w, GW_AS_SET, 'C');
    list_trees(w);
    if (w->psi->flips > 0 && gw_facts_cycles(w->psi, GW_NOW)->starts.count > 1) {
        work_cycles_of_now(w);
    }
    return true;
}
