/* The nonlinear feedback function of the de Bruijn sequence, in algebraic normal form. */
#include "parts.h"

#include "gammawalk/core/registers/feedback.h"
#include "gammawalk/core/registers/sequence.h"

static void put_product(gw_buffer *out, size_t picked, const char *between)
{
    gw_put(out, picked == 0 ? "1" : "");
    for (uint32_t j = 1; picked != 0; j++, picked /= 2) {
        if (picked % 2 == 1) {
            gw_putf(out, "y_%u%s", j, picked > 1 ? between : "");
        }
    }
}

/* The next greater number with as many 1 bits, or SIZE_MAX after 0. */
static size_t next_with_same_weight(size_t picked)
{
    if (picked == 0) {
        return SIZE_MAX;
    }
    const size_t carried = picked + (picked & -picked);
    return carried | ((picked ^ carried) >> 2 >> __builtin_ctzll(picked));
}

/* The terms by rising degree. */
static void state_function(gw_working *w, const gw_bits *form)
{
    const size_t terms = gw_bits_weight(form);
    const size_t width = gw_working_value_width(w);
    gw_buffer *const text = gw_working_piece(w);
    size_t done = 0;
    for (uint32_t degree = 0; degree < gw_working_order(w); degree++) {
        for (size_t picked = ((size_t)1 << degree) - 1;
             picked < form->length && done < terms && text->length < width;
             picked = next_with_same_weight(picked)) {
            if (gw_bits_get(form, picked)) {
                gw_put(text, " + ");
                put_product(text, picked, " ");
                done++;
            }
        }
    }
    w->shortened |= done < terms;
    gw_document_formula(w->document, "next bit $= y_0%s%s$ (%zu terms)", gw_buffer_text(text),
                        done < terms ? " + [...]" : "", terms + 1);
}

/* `form` is NULL while the walk is open. */
static void tabulate(gw_working *w, const gw_bits *values, const gw_bits *known,
                     const gw_bits *form)
{
    const uint32_t order = gw_working_order(w);
    gw_table table = {.columns = "lrrw"};
    gw_table_row(&table, "$y_1 ... y_%u$\t$G$%s", order - 1, form != NULL ? "\tsum\tterm" : "");
    for (size_t u = 0; u < values->length; u = gw_working_next_row(w, &table, u, values->length)) {
        gw_buffer *const row = gw_working_piece(w);
        for (uint32_t j = 0; j + 1 < order; j++) {
            gw_put_number(row, (u >> j) % 2);
        }
        gw_putf(row, "#\t%s", !gw_bits_get(known, u) ? "?" : gw_bits_get(values, u) ? "1" : "0");
        if (form != NULL) {
            gw_put(row, gw_bits_get(form, u) ? "\t1\t$" : "\t0\t");
        }
        if (form != NULL && gw_bits_get(form, u)) {
            put_product(row, u, "$ $"); /* so that LaTeX can wrap the cell */
            gw_put_char(row, '$');
        }
        gw_table_row(&table, "#%s", gw_buffer_text(row));
    }
    gw_document_table(w->document, &table);
}

static void work_normal_form(gw_working *w, gw_bits *values, const gw_bits *known)
{
    gw_document *const document = w->document;
    gw_bits form = {0};
    gw_sequence_de_bruijn(&form, gw_working_walk(w));
    gw_document_formula(document, "de Bruijn: #%s#", gw_working_bits(w, &form));
    gw_document_paragraph(
        document, "To write $G$ as a polynomial, its algebraic normal form, take each row "
                  "and add up $G$ over the rows that have no 1 where it has a 0, itself "
                  "included. If the sum is 1, the product of the row's variables is a term.");
    gw_bits_copy(&form, values);
    gw_feedback_normal_form(&form);
    tabulate(w, values, known, &form);
    state_function(w, &form);
    gw_document_paragraph(document,
                          "For the labels, which lack that 0, only the first row changes, "
                          "to $G = 0$. That flips every sum:");
    gw_bits_flip(values, 0);
    gw_feedback_normal_form(values);
    state_function(w, values);
    gw_bits_clear(&form);
}

bool gw_working_feedback(gw_working *w)
{
    const uint32_t order = gw_working_order(w);
    gw_bits values = {0};
    gw_bits known = {0};
    gw_document_heading(w->document, 1, "The feedback function");
    gw_document_paragraph(
        w->document,
        "One more 0 in the labels' longest run of zeros makes a de Bruijn sequence (Section 1). "
        "There any %u bits $y_0 ... y_%u$ fix the next, so a register of only %u cells makes it, "
        "if its feedback need not be linear. Changing $y_0$ alone changes the next bit, which is "
        "therefore $y_0 + G$ for a function $G$ of the others. To read $G$ off, find a 0 followed "
        "by the row's bits, and take the bit after them.",
        order, order - 1, order);
    gw_feedback_table(&values, &known, gw_working_walk(w));
    gw_bits_flip(&values, 0);
    if (gw_working_is_closed(w)) {
        work_normal_form(w, &values, &known);
    } else {
        tabulate(w, &values, &known, NULL);
        gw_document_paragraph(w->document,
                              "A 1 followed by the row's bits gives the opposite of $G$. The first "
                              "row is the same in every de Bruijn sequence, and the labels before "
                              "the start are #%s#.",
                              gw_working_binary(w, gw_walk_window(order, w->state->route.start)));
        gw_working_needs_cycle(w, "All of $G$");
    }
    gw_bits_clear(&values);
    gw_bits_clear(&known);
    return true;
}
