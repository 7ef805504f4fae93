/* What the files that mark answers share. marking.c gives the verdict on all that an answer claims.
 * The others compare one value of their type with the right one, and diagnose it by the key and the
 * state of what is asked. */
#ifndef GAMMAWALK_EXPLORE_TASKS_MARKING_H
#define GAMMAWALK_EXPLORE_TASKS_MARKING_H

#include "gammawalk/explore/state/walk_facts.h"
#include "gammawalk/explore/tasks/answer.h"

#include <string.h>

/* Nobody works a larger order by hand, and its diagnoses would take time. */
enum { GW_DIAGNOSED_ORDER_MAX = 10 };

static inline bool gw_asked_is(const gw_asked *asked, const char *key)
{
    return strcmp(asked->key, key) == 0;
}

/* False unless the state is a Hamiltonian cycle of a small order. Clear the facts either way. */
bool gw_asked_cycle(gw_walk_facts *facts, const gw_asked *asked);

static inline bool gw_mark_is_unexplained(const gw_mark *mark)
{
    return !mark->right && mark->slip == NULL;
}

void gw_mark_poly(gw_mark *mark, const gw_asked *asked, const gw_poly *given, const gw_poly *right);
void gw_mark_bits(gw_mark *mark, const gw_asked *asked, const gw_bits *given, const gw_bits *right);
void gw_mark_list(gw_mark *mark, const gw_asked *asked, const gw_value *given);

/* Says so if the number is not that of any vertex. */
void gw_diagnose_vertex(gw_mark *mark, const gw_asked *asked, uint64_t given);

/* For a number or a vertex that is not the right one. */
void gw_diagnose_number(gw_mark *mark, const gw_asked *asked, uint64_t given, uint64_t right);

/* Diagnoses a vertex that is not among the two `right` ends of the arcs at some vertex. */
void gw_diagnose_neighbour(gw_mark *mark, const gw_asked *asked, uint64_t given,
                           const uint64_t right[2], bool other_is_right);

/* Says where a row of `given` things, such as "bits", first differs from one of `right`. */
void gw_remark_on_place(gw_mark *mark, size_t place, size_t given, size_t right, const char *noun);

#endif
