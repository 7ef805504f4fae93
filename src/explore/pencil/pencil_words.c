/* What the pencil says about the line in hand: its question, and its hints. */
#include "pencil_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

static const gw_pencil_line *in_hand(const gw_pencil *pencil)
{
    return &pencil->page.lines[pencil->page.hand];
}

static void write_conclusion(gw_buffer *out, gw_pencil *pencil)
{
    const gw_pencil_page *const page = &pencil->page;
    const gw_pencil_line *const last = &page->lines[page->count - 1];
    size_t asked = 0;
    size_t own = 0;
    for (size_t i = 0; i < page->count; i++) {
        asked += page->lines[i].status != GW_LINE_PREMISE;
        own += page->lines[i].status == GW_LINE_RIGHT;
    }
    if (own == asked) {
        gw_put(out, "The working is complete, and every line of it is yours.");
    } else {
        gw_putf(out, "The working is complete: you gave %zu of its %zu lines.", own, asked);
    }
    if (last->kind == GW_LINE_SPAN) {
        gw_putf(out, " The shortest register that makes these labels has %zu cells.",
                (size_t)last->is.value);
    } else if (last->kind == GW_LINE_TREES) {
        gw_put(out, " Each tree joins these cycles into a Hamiltonian one.");
    } else if (pencil->subject.of_series) {
        gw_put(out, " The exercise asks for f*, which has the coefficients of f in reverse.");
    }
}

static void ask_step(gw_buffer *out, const gw_pencil_page *page, const gw_pencil_line *line)
{
    if (page->steps == gw_line_steps(line)) {
        gw_put(out, "Nothing is left over. What is f, the sum of the powers of x that multiply d?");
    } else {
        gw_putf(out,
                "Add the last two rows, column by column, with 1 + 1 = 0. What is the next row? "
                "You may also give %s at once.",
                line->is.name);
    }
}

static void ask_line(gw_buffer *out, gw_pencil *pencil, const gw_pencil_line *line)
{
    const uint32_t order = gw_exercise_order(&pencil->subject);
    const uint32_t start = pencil->subject.state.route.start;
    switch (line->kind) {
    case GW_LINE_LABELS:
        gw_putf(
            out,
            "What are the labels of H? From vertex %u, write 0 for each blue arc and 1 for each "
            "red one, until you are back at %u.",
            start, start);
        break;
    case GW_LINE_GENERATOR:
        gw_putf(out,
                "What is c_H, of degree %u? Write 1. Then, from vertex %u on, repeat the last bit "
                "for a label 0 and change it for a 1, until you have %u bits.",
                gw_generator_degree(order), gw_gamma_size(order), gw_generator_degree(order) + 1);
        break;
    case GW_LINE_REMAINDER:
        gw_putf(out, "What is %s, the remainder when %s is divided by %s?", line->is.name,
                line->dividend.name, line->divisor.name);
        gw_put(out, line->divisor.value == 1 ? " Dividing by 1 takes no work." : "");
        break;
    case GW_LINE_RESIDUE:
        gw_putf(out, "What is %s, the remainder when c_H is divided by %s, a factor of F?",
                line->is.name, line->divisor.name);
        break;
    case GW_LINE_GCD:
        gw_put(out, "What is d, the greatest common divisor of c_H and F?");
        break;
    case GW_LINE_MINPOLY:
        gw_put(out, "What is f = F / d, the minimal polynomial of the labels?");
        break;
    case GW_LINE_SPAN:
        gw_put(out, "What is the span of the labels?");
        break;
    case GW_LINE_PAIRS:
        gw_putf(out,
                "Which pairs (r,s), with r + s = %u, lie on two different cycles? They are the "
                "edges of G_Psi.",
                gw_gamma_size(order));
        break;
    case GW_LINE_MATRIX:
        gw_putf(out,
                "What is the row of M for C%zu? Under C%zu it has the number of its edges, and "
                "under each other cycle minus the number between the two.",
                (size_t)line->is.value + 1, (size_t)line->is.value + 1);
        break;
    case GW_LINE_TREES:
        gw_put(out, "How many spanning trees has G_Psi? Any cofactor of M counts them.");
        break;
    }
}

void gw_pencil_write_question(gw_buffer *out, gw_pencil *pencil)
{
    if (gw_pencil_is_complete(&pencil->page)) {
        write_conclusion(out, pencil);
    } else if (pencil->page.is_open && gw_line_divides(in_hand(pencil))) {
        ask_step(out, &pencil->page, in_hand(pencil));
    } else {
        ask_line(out, pencil, in_hand(pencil));
    }
}

/* One hint opens a division, one does each step but the last, and one helps with that. */
uint32_t gw_pencil_hint_count(const gw_pencil_page *page)
{
    const gw_pencil_line *const line = &page->lines[page->hand];
    if (gw_line_divides(line)) {
        return !page->is_open + (uint32_t)GW_MAX(gw_line_steps(line) - page->steps, 1);
    }
    if (line->kind == GW_LINE_GENERATOR) {
        return !page->is_open + 1;
    }
    return line->kind == GW_LINE_LABELS || line->kind >= GW_LINE_PAIRS ? 2 : 1;
}

static void hint_division(gw_buffer *out, gw_pencil_page *page, const gw_pencil_line *line)
{
    if (!page->is_open) {
        page->is_open = true;
        gw_putf(out, "Here is the long division of %s by %s. Put ", line->dividend.name,
                line->divisor.name);
        gw_write_packed(out, line->divisor.value, GW_POLY_BITS);
        gw_putf(out, " under the leading 1 and add. Do so until what is left is shorter than %s.",
                line->divisor.name);
    } else if (page->steps + 1 < gw_line_steps(line)) {
        gw_put(out, "A column gives 1 where its two bits differ, and the rest comes down. That "
                    "makes the row ");
        gw_write_packed(out, gw_line_left_after(line, ++page->steps), GW_POLY_BITS);
        gw_put_char(out, '.');
    } else if (line->kind == GW_LINE_MINPOLY) {
        gw_put(out, "The last sum is 0. Each row that was added is d times a power of x, or times "
                    "1; those powers are the terms of f.");
    } else {
        gw_putf(out,
                "This is the last step, so the sum is %s. A column gives 1 where its two bits "
                "differ. Leave out the zeros in front, and write 0 if nothing is left.",
                line->is.name);
    }
}

static void hint_labels(gw_buffer *out, const gw_walk *cycle, uint32_t index)
{
    const uint32_t modulus = gw_gamma_size(cycle->order) + 1;
    const bool label = gw_bits_get(&cycle->labels, 0);
    if (index > 0) {
        gw_put(out, "There is a quick way. Twice a vertex is even, so an arc into an even vertex "
                    "has the label 0, and one into an odd vertex 1.");
        return;
    }
    gw_putf(out,
            "An arc is blue if it doubles the vertex, mod %u. Twice %u gives %u, and the first arc "
            "goes to %u, so it is %s: %d.",
            modulus, cycle->start, 2 * cycle->start % modulus, gw_walk_vertex(cycle, 1),
            gw_gamma_colour(label), label);
}

static void hint_generator(gw_buffer *out, gw_pencil_page *page, uint32_t order)
{
    if (!page->is_open) {
        page->is_open = true;
        gw_putf(out,
                "Here are the arcs from %u on, with a place for a coefficient under each vertex. A "
                "label 0 repeats the coefficient before it, and a label 1 changes it.",
                gw_gamma_size(order));
    } else {
        page->steps = gw_generator_degree(order) / 2;
        page->has_slip = false;
        gw_put(out, "The first half is filled in. Go on in the same way; the last coefficient "
                    "must come out as 1.");
    }
}

static void hint_matrix(gw_buffer *out, gw_psi_facts *psi, uint32_t row, uint32_t index)
{
    const uint32_t *const of = gw_facts_cycles(psi, GW_AS_SET)->of;
    if (index == 0) {
        gw_putf(out,
                "For each pair with a vertex on C%u, see on which cycle its other vertex lies. "
                "Give %zu numbers, which must add up to 0.",
                row + 1, psi->psi.starts.count);
        return;
    }
    gw_putf(out, "From C%u", row + 1);
    for (uint32_t i = 0, listed = 0; i < gw_facts_pairs(psi)->edges; i++) {
        const gw_pair pair = gw_facts_pair(psi, i);
        if (of[pair.r] == row || of[pair.s] == row) {
            gw_putf(out, "%s (%u,%u) %sto C%u", listed > 0 ? "," : "", pair.r, pair.s,
                    listed > 0 ? "" : "leads ", of[pair.r] + of[pair.s] - row + 1);
            listed++;
        }
    }
    gw_put_char(out, '.');
}

static void hint_trees(gw_buffer *out, gw_exercise *subject, const gw_pencil_line *line,
                       uint32_t index)
{
    gw_psi_facts *const psi = gw_exercise_psi(subject);
    if (line->kind == GW_LINE_MATRIX) {
        hint_matrix(out, psi, (uint32_t)line->is.value, index);
    } else if (line->kind == GW_LINE_PAIRS && index == 0) {
        gw_exercise_trees.hint(out, subject, 0);
    } else if (line->kind == GW_LINE_PAIRS) {
        gw_put(out, "You should find ");
        gw_put_counted(out, gw_facts_pairs(psi)->edges, "pair");
        gw_put(out, ". Write each as (r,s), in any order.");
    } else if (index == 0) {
        gw_put(out, "Strike out the first row and the first column of M, and take the determinant "
                    "of what is left.");
    } else {
        gw_exercise_trees.hint(out, subject, gw_exercise_trees.hint_count - 1);
    }
}

void gw_pencil_give_hint(gw_buffer *out, gw_pencil_page *page, gw_exercise *subject, uint32_t index)
{
    const gw_pencil_line *const line = &page->lines[page->hand];
    const uint32_t order = gw_exercise_order(subject);
    page->has_slip &= !gw_line_divides(line);
    if (gw_line_divides(line)) {
        hint_division(out, page, line);
    } else if (line->kind == GW_LINE_LABELS) {
        hint_labels(out, &gw_exercise_facts(subject)->walk, index);
    } else if (line->kind == GW_LINE_GENERATOR) {
        hint_generator(out, page, order);
    } else if (line->kind == GW_LINE_GCD) {
        gw_put(out, page->plan.by_factors
                        ? "Multiply the factors that left the remainder 0. If none did, the "
                          "product of no factors is 1."
                        : "Euclid ends at the remainder 0. The divisor that left it is d.");
    } else if (line->kind == GW_LINE_MINPOLY) {
        gw_putf(out,
                "Dividing by 1 changes nothing. You need not write out all %u terms: the "
                "letter that names a polynomial will do.",
                gw_gamma_size(order));
    } else if (line->kind == GW_LINE_SPAN) {
        gw_put(out, "The span is the degree of f: its highest power of x.");
    } else {
        hint_trees(out, subject, line, index);
    }
}
