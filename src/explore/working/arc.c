/* The arcs of Gamma_n (Section 3), and a walk's labels (Theorem 14). */
#include "parts.h"

#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_kept.h"

static void put_forms(gw_working *w, gw_table *table, const char *name, uint32_t vertex)
{
    gw_poly p = {0};
    gw_poly_set_word(&p, vertex);
    gw_table_row(table, "%s\t%u\t#%s#\t$%s$", name, vertex, gw_working_binary(w, vertex),
                 gw_working_poly(w, &p));
    gw_bits_clear(&p);
}

static void work_successors(gw_working *w, uint32_t from)
{
    const uint32_t size = gw_working_size(w);
    const uint32_t blue = gw_gamma_next(gw_working_order(w), from, GW_BLUE);
    gw_table table = {.columns = "lrlw"};
    gw_document_formula(w->document, "blue: $2*%u mod %u = %u$%s", from, size + 1, blue,
                        blue == 0 ? ", which is not a vertex" : "");
    gw_document_formula(w->document, "red:  $%u - %u = %u$", size, blue, size - blue);
    gw_table_row(&table, "\tvertex\tbits\tpolynomial");
    put_forms(w, &table, "from", from);
    if (blue != 0) {
        put_forms(w, &table, "blue", blue);
    }
    put_forms(w, &table, "red", size - blue);
    gw_document_table(w->document, &table);
}

static const char *offer_of(gw_working *w, bool label)
{
    const gw_offer *const offer = gw_facts_offer(w->facts, label);
    if (offer->status == GW_ARC_MISSING) {
        return "There is no blue arc.";
    }
    gw_buffer *const text = gw_working_piece(w);
    gw_putf(text, "%s leads to %u, ", label == GW_RED ? "Red" : "Blue", offer->to);
    const gw_display display = gw_display_for_walk(w->facts, w->display);
    if (offer->status == GW_ARC_VISITED) {
        gw_put(text, "which is visited.");
    } else if (offer->completions != NULL && gw_display_shows(&display, GW_PART_COUNTS)) {
        gw_put(text, "which is new, with ");
        gw_phrase_offer(text, offer, &display, 20);
        gw_put(text, " beyond it.");
    } else if (!gw_display_shows(&display, GW_PART_DEAD_ENDS)) {
        gw_put(text, "which is new.");
    } else {
        gw_put(text, offer->status == GW_ARC_DEAD_END
                         ? "which is new, but a dead end."
                         : "which is new, and the walk can still close.");
    }
    return gw_buffer_text(text);
}

bool gw_working_arc(gw_working *w)
{
    gw_document *const document = w->document;
    const gw_walk *const walk = gw_working_walk(w);
    const uint32_t size = gw_working_size(w);
    const uint32_t end = gw_walk_end(walk);
    gw_document_heading(document, 1, "The arcs of $Gamma_%u$ (Section 3)", walk->order);
    gw_document_paragraph(
        document,
        "A vertex $A$ is a number from 1 to %u, or its %u bits, or the polynomial with those "
        "coefficients. Its blue arc (label 0) goes to $2A mod %u$: drop the first bit and append a "
        "0, which is to multiply by $x$ modulo $x^%u$. Its red arc (label 1) goes to %u minus "
        "that: flip every bit as well. (Section 3 prints the modulus as %u; Figure 1 and both "
        "algorithms use %u.)",
        size, walk->order, size + 1, walk->order, size, size, size + 1);
    if (walk->labels.length > 0) {
        const uint32_t from = gw_walk_vertex(walk, walk->labels.length - 1);
        const bool label = gw_gamma_label_into(end);
        gw_document_heading(document, 2, "The last arc");
        work_successors(w, from);
        gw_document_paragraph(document, "So $%u -> %u$ is %s, and its label is %d.%s", from, end,
                              gw_gamma_colour(label), label,
                              gw_working_is_closed(w) ? " It closes the Hamiltonian cycle." : "");
    }
    if (!gw_facts_find_offers(w->facts, w->job, w->error)) {
        return false;
    }
    if (!gw_working_is_closed(w)) {
        gw_document_heading(document, 2, "The arcs out of %u", end);
        work_successors(w, end);
        gw_document_paragraph(document, "%s %s", offer_of(w, GW_BLUE), offer_of(w, GW_RED));
    }
    return true;
}

static void tabulate_arcs(gw_working *w)
{
    const gw_walk *const walk = gw_working_walk(w);
    const size_t arcs = walk->labels.length;
    gw_table table = {.columns = "rrrrlr"};
    gw_table_row(&table, "$i$\t$A$\t$2A mod %u$\tto\tarc\t$e[i]$", gw_working_size(w) + 1);
    for (size_t i = 0; i < arcs; i = gw_working_next_row(w, &table, i, arcs)) {
        const uint32_t from = gw_walk_vertex(walk, i);
        const bool label = gw_bits_get(&walk->labels, i);
        gw_table_row(&table, "%zu\t%u\t%u\t%u\t%s\t%d", i, from,
                     gw_gamma_next(walk->order, from, GW_BLUE),
                     gw_gamma_next(walk->order, from, label), gw_gamma_colour(label), label);
    }
    gw_document_table(w->document, &table);
}

bool gw_working_labels(gw_working *w)
{
    gw_document *const document = w->document;
    const gw_walk *const walk = gw_working_walk(w);
    const uint32_t size = gw_working_size(w);
    gw_document_heading(document, 1, "The walk and its labels (Theorem 14)");
    gw_document_paragraph(document,
                          "An arc from $A$ is blue, with label 0, if it goes to $2A mod %u$, and "
                          "red, with label 1, if it goes to %u minus that. So an arc is red just "
                          "when it ends at an odd vertex.",
                          size + 1, size);
    if (walk->labels.length == 0) {
        gw_document_paragraph(document, "The walk stands at %u, and has no arcs yet.", walk->start);
        return true;
    }
    tabulate_arcs(w);
    gw_document_formula(document, "labels $e$: #%s#", gw_working_bits(w, &walk->labels));
    if (gw_working_is_closed(w)) {
        gw_document_paragraph(document,
                              "The walk meets all %u vertices and closes. So by Theorem 14 its "
                              "labels, repeated for ever, are a modified de Bruijn sequence: each "
                              "word of %u bits but #%s# begins once in a period.",
                              size, walk->order, gw_working_binary(w, 0));
        return true;
    }
    gw_document_paragraph(document, "The walk has met %u of the %u vertices.", gw_walk_size(walk),
                          size);
    if (!gw_facts_find_offers(w->facts, w->job, w->error)) {
        return false;
    }
    gw_buffer *const outlook = gw_working_piece(w);
    gw_note_outlook(outlook, w->facts, &w->display);
    if (gw_facts_stuck(w->facts)) {
        gw_note_short_cycle(outlook, walk);
    }
    if (outlook->length > 0) {
        gw_document_paragraph(document, "%s", gw_buffer_text(outlook));
    }
    return true;
}
