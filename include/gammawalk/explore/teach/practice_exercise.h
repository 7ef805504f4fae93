/* One exercise: drawing it, asking it, and marking an answer. */
#ifndef GAMMAWALK_EXPLORE_TEACH_PRACTICE_EXERCISE_H
#define GAMMAWALK_EXPLORE_TEACH_PRACTICE_EXERCISE_H

#include "gammawalk/explore/language/call.h"
#include "gammawalk/explore/teach/answer.h"
#include "gammawalk/explore/working/working.h"

typedef struct gw_exercise_kind gw_exercise_kind;

/* A zeroed struct is empty. */
typedef struct {
    const gw_exercise_kind *kind;
    gw_state state; /* whose working is the solution */
    gw_walk_facts facts;
    gw_psi_facts psi;
    uint32_t pair;  /* the index of one that is right, where a pair is asked for */
    bool of_series; /* whose minimal polynomial is asked for */
} gw_exercise;

struct gw_exercise_kind {
    const char *name;
    uint32_t order_max; /* for a pencil */
    gw_topic topic;
    /* Fills in `state`, which is fresh at the order wanted. */
    void (*draw)(gw_exercise *exercise, gw_rng *rng);
    void (*ask)(gw_document *document, gw_exercise *exercise);
    /* Writes a right answer, in a form that `mark` reads. */
    void (*solve)(gw_buffer *out, gw_exercise *exercise, gw_poly_style style);
    /* Marks the call's arguments. Fails if they cannot be read. */
    bool (*mark)(gw_mark *mark, gw_exercise *exercise, gw_call *call);
};

extern const gw_exercise_kind gw_exercise_greedy, gw_exercise_pair, gw_exercise_trees,
    gw_exercise_generator, gw_exercise_minpoly;

static inline uint32_t gw_exercise_order(const gw_exercise *exercise)
{
    return exercise->state.route.order;
}

/* The facts of the exercise's state as it is now. The second is NULL if that has no Psi. */
gw_walk_facts *gw_exercise_facts(gw_exercise *exercise);
gw_psi_facts *gw_exercise_psi(gw_exercise *exercise);

void gw_exercise_clear(gw_exercise *exercise);

/* Reads the call's arguments as one or two vertices of the exercise's order. `wanted` says what
 * would be right, as in "a vertex". */
bool gw_exercise_read_vertices(gw_vertices *out, const gw_exercise *exercise, gw_call *call,
                               const char *wanted);

#endif
