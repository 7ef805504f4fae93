/* A mark, and what all the diagnoses use. A diagnosis works out what a likely mistake would give,
 * and compares the answer with that. None states the right value. */
#include "marking.h"

void gw_mark_reset(gw_mark *mark)
{
    gw_mark_clear(mark);
    mark->wrong_at = -1;
}

void gw_mark_clear(gw_mark *mark)
{
    gw_value_clear(&mark->value);
    gw_buffer_clear(&mark->given);
    gw_buffer_clear(&mark->remark);
    *mark = (gw_mark){0};
}

void gw_mark_copy(gw_mark *out, const gw_mark *mark)
{
    gw_mark_clear(out);
    *out = (gw_mark){.right = mark->right,
                     .is_unfinished = mark->is_unfinished,
                     .slip = mark->slip,
                     .wrong_at = mark->wrong_at};
    gw_value_copy(&out->value, &mark->value);
    gw_put(&out->given, gw_buffer_text(&mark->given));
    gw_put(&out->remark, gw_buffer_text(&mark->remark));
}

void gw_mark_slip(gw_mark *mark, const char *slip, const char *format, ...)
{
    if (gw_mark_is_unexplained(mark)) {
        va_list arguments;
        va_start(arguments, format);
        gw_buffer_reset(&mark->remark);
        gw_vputf(&mark->remark, format, arguments);
        va_end(arguments);
        mark->slip = slip;
    }
}

void gw_mark_unfinished(gw_mark *mark, const char *slip, const char *rest)
{
    mark->is_unfinished |= gw_mark_is_unexplained(mark);
    gw_mark_slip(mark, slip, "Right so far, but %s.", rest);
}

void gw_remark_on_place(gw_mark *mark, size_t place, size_t given, size_t right, const char *noun)
{
    if (!gw_mark_is_unexplained(mark)) {
        return;
    }
    if (place == given) {
        gw_mark_unfinished(mark, NULL, "there is more");
    } else if (place == right) {
        gw_put(&mark->remark, "It begins right, but goes on too long.");
    } else {
        gw_putf(&mark->remark, "The first difference is at %s number %zu.", noun, place + 1);
    }
}

bool gw_asked_cycle(gw_walk_facts *facts, const gw_asked *asked)
{
    if (asked->state->route.order > GW_DIAGNOSED_ORDER_MAX) {
        return false;
    }
    gw_walk_facts_update(facts, asked->state);
    return gw_walk_is_hamiltonian(&facts->walk) && gw_facts_minpolys(facts, NULL, NULL) != NULL;
}
