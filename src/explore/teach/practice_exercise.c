#include "gammawalk/explore/teach/practice_exercise.h"

#include "gammawalk/text/escape.h"

gw_walk_facts *gw_exercise_facts(gw_exercise *exercise)
{
    gw_walk_facts_update(&exercise->facts, &exercise->state);
    return &exercise->facts;
}

gw_psi_facts *gw_exercise_psi(gw_exercise *exercise)
{
    if (!gw_state_has_psi(&exercise->state)) {
        return NULL;
    }
    gw_psi_facts_update(&exercise->psi, &exercise->state);
    return &exercise->psi;
}

void gw_exercise_clear(gw_exercise *exercise)
{
    gw_state_clear(&exercise->state);
    gw_walk_facts_clear(&exercise->facts);
    gw_psi_facts_clear(&exercise->psi);
    *exercise = (gw_exercise){0};
}

bool gw_exercise_read_vertices(gw_vertices *out, const gw_exercise *exercise, gw_call *call,
                               const char *wanted)
{
    gw_source source = {0};
    gw_reading how = gw_call_reading(call);
    how.order = gw_exercise_order(exercise);
    bool ok = gw_call_source(call, &source, 0) &&
              ((gw_read_vertices(out, &source, &how, NULL) && out->count <= 2) ||
               GW_REFUSE(call->error, "'%s' is no answer here: give %s",
                         gw_excerpt_of(source.text).text, wanted));
    for (size_t i = 0; ok && i < out->count; i++) {
        ok = gw_gamma_check_vertex(how.order, out->items[i], call->error);
    }
    gw_source_clear(&source);
    return ok;
}
