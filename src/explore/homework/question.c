#include "question.h"

#include "cells.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write_walk.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

void gw_question_write(gw_document *document, gw_exercise *exercise)
{
    if (exercise->kind != &gw_exercise_greedy) {
        gw_exercise_question(document, exercise);
        return;
    }
    exercise->kind->give(document, exercise);
    gw_document_paragraph(
        document,
        "To which vertex does it go from %u? Give its number, not the arc's colour. "
        "If it cannot go on, write `stuck`.",
        gw_walk_end(&gw_exercise_facts(exercise)->walk));
}

void gw_question_answers(gw_words *out, gw_exercise *exercise)
{
    const uint32_t size = gw_gamma_size(gw_exercise_order(exercise));
    gw_buffer text = {0};
    gw_mark mark = {0};
    if (!exercise->kind->has_several_answers) {
        exercise->kind->solve(&text, exercise, GW_POLY_TERMS);
        gw_words_push(out, gw_buffer_text(&text), text.length);
    }
    for (uint32_t r = 1; exercise->kind->has_several_answers && r <= size / 2; r++) {
        gw_buffer_reset(&text);
        gw_putf(&text, "(%u,%u)", r, size - r);
        if (gw_question_mark(&mark, exercise, text.data) == GW_ANSWER_RIGHT) {
            gw_words_push(out, text.data, text.length);
        }
    }
    gw_buffer_clear(&text);
    gw_mark_clear(&mark);
}

static bool wants_vertices(const gw_exercise_kind *kind)
{
    return kind == &gw_exercise_greedy || kind == &gw_exercise_pair;
}

/* Cuts an answer such as "to vertex 3", "r = 2, s = 13" or "8 trees" down to its numbers. Any other
 * word or sign may change the meaning, as in "not 8", and then the text stays as it is. */
static void drop_idle_words(gw_buffer *text, const gw_exercise_kind *kind)
{
    const char *const idle =
        kind == &gw_exercise_greedy
            ? "|it|goes|from|to|the|next|vertex|is|answer|by|via|along|arc|blue|red|"
        : kind == &gw_exercise_pair ? "|the|pair|vertex|vertices|is|are|answer|r|s|and|with|"
                                    : "|it|has|there|is|are|the|answer|spanning|tree|trees|";
    gw_buffer numbers = {0};
    size_t count = 0;
    bool worded = false;
    bool known = true;
    for (const char *at = gw_buffer_text(text); known && *at != '\0';) {
        size_t length = strspn(at, "0123456789");
        if (length > 0) {
            gw_putf(&numbers, "%s%.*s", count++ > 0 ? " " : "", (int32_t)length, at);
        } else if (isalpha((uint8_t)*at)) {
            while (isalpha((uint8_t)at[length])) {
                length++;
            }
            char *const word = gw_duplicate(at, length);
            known = gw_heading_is(word, idle);
            worded = true;
            gw_free(word);
        } else {
            known = strchr(" ,;:=().", *at) != NULL || (*at == '/' && kind == &gw_exercise_pair);
            worded |= *at == '/';
        }
        at += GW_MAX(length, 1);
    }
    if (known && worded && count > 0 && count <= (wants_vertices(kind) ? 2 : 1)) {
        gw_buffer_reset(text);
        gw_put(text, numbers.data);
    }
    gw_buffer_clear(&numbers);
}

static gw_verdict mark_text(gw_mark *mark, gw_exercise *exercise, const char *text)
{
    static const char stuck[] =
        "|stuck|it is stuck|its stuck|it gets stuck|gets stuck|none|nowhere|"
        "dead end|it cannot go on|cannot go on|";
    const gw_reading how = {.direction = GW_DESCENDING};
    const bool is_greedy = exercise->kind == &gw_exercise_greedy;
    gw_error why = {0};
    if (wants_vertices(exercise->kind) && strpbrk(text, "0123456789") == NULL) {
        if (!is_greedy || !gw_heading_is(text, stuck)) {
            gw_putf(&mark->remark, "The sheet asks for %s.",
                    is_greedy ? "the number of a vertex, or stuck" : "a pair in numbers");
            return GW_ANSWER_UNREADABLE;
        }
        text = "stuck";
    }
    if (gw_exercise_mark(mark, exercise, text, &how, &why)) {
        return mark->right ? GW_ANSWER_RIGHT : GW_ANSWER_WRONG;
    }
    gw_mark_reset(mark);
    if (is_greedy && strstr(why.text, "is no answer here") != NULL) {
        gw_put(&mark->remark, "The sheet asks for the number of a vertex, or stuck.");
    } else if (gw_begins(why.text, "column ")) { /* which here would mean one of the table */
        gw_putf(&mark->remark, "At character %s.", why.text + strlen("column "));
    } else {
        gw_putf(&mark->remark, "%c%s.", toupper((uint8_t)why.text[0]), why.text + 1);
    }
    return GW_ANSWER_UNREADABLE;
}

gw_verdict gw_question_mark(gw_mark *mark, gw_exercise *exercise, const char *cell)
{
    enum { LONGEST = 2000 };
    const bool is_poly = gw_wants_poly(exercise->kind);
    const uint32_t size = gw_gamma_size(gw_exercise_order(exercise));
    gw_buffer text = {0};
    gw_verdict verdict = GW_ANSWER_BLANK;
    gw_put_unformatted(&text, cell, is_poly);
    if (!is_poly) {
        drop_idle_words(&text, exercise->kind);
    }
    const char *const damage =
        gw_cell_damage(gw_buffer_text(&text), is_poly, wants_vertices(exercise->kind) ? size : 0);
    gw_mark_reset(mark);
    if (damage != NULL) {
        gw_putf(&mark->remark, "A spreadsheet seems to have turned the answer into %s.", damage);
        verdict = GW_ANSWER_UNMARKED;
    } else if (text.length > LONGEST) {
        gw_put(&mark->remark, "That is far too long for an answer.");
        verdict = GW_ANSWER_UNREADABLE;
    } else if (text.length > 0) {
        verdict = mark_text(mark, exercise, text.data);
    }
    gw_buffer_clear(&text);
    return verdict;
}

bool gw_question_may_lack_zeros(gw_exercise *exercise, const char *cell)
{
    const uint32_t order = gw_exercise_order(exercise);
    const size_t length = strlen(cell);
    if (!wants_vertices(exercise->kind) || length >= order || strspn(cell, "01") < length) {
        return false;
    }
    gw_buffer bits = {0};
    gw_mark mark = {0};
    gw_put_repeated(&bits, "0", order - length);
    gw_put(&bits, cell);
    const bool right = mark_text(&mark, exercise, bits.data) == GW_ANSWER_RIGHT;
    gw_buffer_clear(&bits);
    gw_mark_clear(&mark);
    return right;
}

static void write_cycles(gw_buffer *out, const gw_psi *psi)
{
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_put(out, i > 0 ? " / " : "");
        gw_write_psi_cycle(out, psi, i, GW_WHOLE);
    }
}

void gw_question_write_given(gw_buffer *out, gw_exercise *exercise)
{
    if (exercise->kind == &gw_exercise_pair) {
        gw_putf(out, "join %u: ", gw_facts_pairs(gw_exercise_psi(exercise))->r[exercise->pair]);
    } else if (exercise->kind == &gw_exercise_trees) {
        gw_put(out, "psi: ");
    } else if (exercise->kind == &gw_exercise_greedy) {
        gw_put(out, exercise->state.route.rule == GW_PREFER_DOUBLE ? "double: " : "complement: ");
    } else {
        gw_put(out, exercise->of_series ? "series: " : "labels: ");
    }
    if (gw_state_has_psi(&exercise->state)) {
        write_cycles(out, &exercise->state.psi);
    } else {
        const gw_walk *const walk = &gw_exercise_facts(exercise)->walk;
        gw_write_vertices(out, walk, gw_walk_size(walk), GW_WHOLE);
    }
}

/* A key must mean the same to every release, so this does not go through the lenient readers. */
static bool read_cycles(gw_cycle_list *out, const char *text, uint32_t order)
{
    uint32_t length = 0;
    for (const char *at = text;; at += strspn(at, " ")) {
        char *end = NULL;
        if (length > 0 && (*at == '/' || *at == '\0')) {
            gw_numbers_push(&out->lengths, length);
            length = 0;
            if (*at++ == '\0') {
                return true;
            }
            continue;
        }
        const uint64_t vertex = strtoull(at, &end, 10);
        if (vertex == 0 || vertex > gw_gamma_size(order)) {
            return false;
        }
        gw_numbers_push(&out->vertices, (uint32_t)vertex);
        length++;
        at = end;
    }
}

static bool set_pair(gw_exercise *out, const char *word)
{
    const uint64_t vertex =
        gw_begins(word, "join ") ? strtoull(word + strlen("join "), NULL, 10) : 0;
    const gw_pairs *const pairs = gw_facts_pairs(gw_exercise_psi(out));
    if (vertex == 0 || vertex >= gw_gamma_size(gw_exercise_order(out))) {
        return false;
    }
    out->pair = gw_pairs_find(pairs, (uint32_t)vertex);
    gw_cover_flip(&out->state.cover, (uint32_t)vertex);
    return out->pair < pairs->edges;
}

static bool set_psi(gw_exercise *out, const char *word, const gw_cycle_list *list)
{
    gw_psi psi = {0};
    const bool ok = gw_psi_from_cycles(&psi, gw_exercise_order(out), list, NULL);
    if (ok) {
        gw_state_set_psi(&out->state, &psi);
    }
    gw_psi_clear(&psi);
    return ok &&
           (out->kind == &gw_exercise_pair ? set_pair(out, word) : gw_begins(word, "psi:") > 0);
}

static bool set_walk(gw_exercise *out, const char *word, const gw_cycle_list *list)
{
    const bool is_greedy = out->kind == &gw_exercise_greedy;
    const bool is_second = gw_begins(word, is_greedy ? "double:" : "series:") > 0;
    gw_walk walk = {0};
    const bool ok = (is_second || gw_begins(word, is_greedy ? "complement:" : "labels:")) &&
                    list->lengths.count == 1 &&
                    gw_walk_from_vertices(&walk, gw_exercise_order(out), &list->vertices, NULL) &&
                    gw_walk_is_hamiltonian(&walk) != is_greedy;
    if (ok) {
        gw_state_set_route(&out->state, &walk);
        out->state.route.greedy = is_greedy;
        out->state.route.rule = is_greedy && is_second ? GW_PREFER_DOUBLE : GW_PREFER_COMPLEMENT;
        out->of_series = !is_greedy && is_second;
    }
    gw_walk_clear(&walk);
    return ok;
}

bool gw_question_read_given(gw_exercise *out, const gw_exercise_kind *kind, uint32_t order,
                            const char *text)
{
    const char *const colon = strchr(text, ':');
    const bool has_psi = kind == &gw_exercise_pair || kind == &gw_exercise_trees;
    gw_cycle_list list = {0};
    gw_exercise_clear(out);
    gw_state_reset(&out->state, order);
    out->kind = kind;
    const bool ok = colon != NULL && read_cycles(&list, colon + 1, order) &&
                    (has_psi ? set_psi : set_walk)(out, text, &list);
    gw_cycle_list_clear(&list);
    return ok;
}
