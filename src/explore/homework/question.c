#include "question.h"

#include "cells.h"

#include <ctype.h>
#include <string.h>

void gw_question_write(gw_document *document, gw_exercise *exercise)
{
    const gw_exercise_kind *const kind = exercise->kind;
    kind->give(document, exercise);
    (kind->sheet.ask != NULL ? kind->sheet.ask : kind->ask)(document, exercise);
}

void gw_question_answers(gw_value *out, gw_exercise *exercise)
{
    gw_value_begin(out, GW_TYPE_LIST);
    if (exercise->kind->solve_all != NULL) {
        exercise->kind->solve_all(out, exercise);
        return;
    }
    gw_asked asked = {0};
    exercise->kind->solve(&asked, exercise);
    gw_value_copy(gw_value_add(out), &asked.right);
    gw_asked_clear(&asked);
}

static gw_asked asked_on_sheet(gw_exercise *exercise)
{
    gw_asked asked = {0};
    exercise->kind->solve(&asked, exercise);
    if (gw_form_has(&asked.form, GW_TYPE_VERTEX)) {
        asked.form.extras = GW_TYPE_SET(GW_TYPE_LABEL) | GW_TYPE_SET(GW_TYPE_LETTER);
    }
    return asked;
}

static gw_verdict mark_text(gw_mark *mark, const gw_asked *asked, const char *text)
{
    const gw_reading how = {.direction = GW_DESCENDING};
    gw_value unused = {0};
    gw_error why = {0};
    if (gw_mark_answer(mark, asked, text, &how, &why)) {
        return mark->right ? GW_ANSWER_RIGHT : GW_ANSWER_WRONG;
    }
    gw_mark_reset(mark);
    if (gw_read_answer(&unused, asked, text, &how, NULL)) { /* such as a vertex out of range */
        gw_putf(&mark->remark, "%c%s.", toupper((uint8_t)why.text[0]), why.text + 1);
    } else {
        gw_putf(&mark->remark, "The sheet asks for %s.", gw_form_name(&asked->form));
    }
    gw_value_clear(&unused);
    return GW_ANSWER_UNREADABLE;
}

gw_verdict gw_question_mark(gw_mark *mark, gw_exercise *exercise, const char *cell)
{
    gw_asked asked = asked_on_sheet(exercise);
    const bool is_poly = gw_form_has(&asked.form, GW_TYPE_POLY);
    const uint32_t vertices =
        gw_form_has(&asked.form, GW_TYPE_VERTEX) ? gw_gamma_size(gw_exercise_order(exercise)) : 0;
    gw_buffer text = {0};
    gw_verdict verdict = GW_ANSWER_BLANK;
    gw_put_unformatted(&text, cell, is_poly || gw_form_has(&asked.form, GW_TYPE_BITS));
    const char *const damage = gw_cell_damage(gw_buffer_text(&text), is_poly, vertices);
    gw_mark_reset(mark);
    if (damage != NULL) {
        gw_putf(&mark->remark, "A spreadsheet seems to have turned the answer into %s.", damage);
        verdict = GW_ANSWER_UNMARKED;
    } else if (text.length > 0) {
        verdict = mark_text(mark, &asked, text.data);
    }
    gw_buffer_clear(&text);
    gw_asked_clear(&asked);
    return verdict;
}

bool gw_question_may_lack_zeros(gw_exercise *exercise, const char *cell)
{
    const uint32_t order = gw_exercise_order(exercise);
    const size_t length = strlen(cell);
    if (length >= order || strspn(cell, "01") < length) {
        return false;
    }
    gw_asked asked = asked_on_sheet(exercise);
    gw_buffer bits = {0};
    gw_mark mark = {0};
    gw_put_repeated(&bits, "0", order - length);
    gw_put(&bits, cell);
    const bool right = gw_form_has(&asked.form, GW_TYPE_VERTEX) &&
                       mark_text(&mark, &asked, bits.data) == GW_ANSWER_RIGHT;
    gw_buffer_clear(&bits);
    gw_mark_clear(&mark);
    gw_asked_clear(&asked);
    return right;
}
