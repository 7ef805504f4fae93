/* One exercise: drawing it, asking it, marking an answer and showing the working. None of this
 * needs a session, so practice and worksheets share it. */
#ifndef GAMMAWALK_EXPLORE_PRACTICE_EXERCISE_H
#define GAMMAWALK_EXPLORE_PRACTICE_EXERCISE_H

#include "gammawalk/explore/tasks/answer.h"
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
    const char *summary; /* for a menu */
    const char *form;    /* of an answer, such as "a polynomial" */
    uint32_t order_max;  /* for a pencil */
    gw_topic topic;
    bool has_several_answers;
    uint32_t hint_count;

    /* Fills in `state`, which is fresh at the order wanted. */
    void (*draw)(gw_exercise *exercise, gw_rng *rng);
    /* The two parts of its question: what is given, and what is asked. */
    void (*give)(gw_document *document, gw_exercise *exercise);
    void (*ask)(gw_document *document, gw_exercise *exercise);
    /* What is asked, as it reads under its picture; NULL for the same. */
    void (*ask_briefly)(gw_document *document, gw_exercise *exercise);
    /* The results of a long working, to stand before it; may be NULL. */
    void (*outline)(gw_document *document, gw_exercise *exercise);
    /* Writes a plain paragraph. Each hint goes further than the last, and none to the answer. */
    void (*hint)(gw_buffer *out, gw_exercise *exercise, uint32_t index);
    /* Writes a right answer, in a form that `mark` reads. */
    void (*solve)(gw_buffer *out, gw_exercise *exercise, gw_poly_style style);
    /* For gw_exercise_mark. */
    bool (*mark)(gw_mark *mark, gw_exercise *exercise, const char *text, const gw_reading *how,
                 gw_error *error);
};

extern const gw_exercise_kind gw_exercise_greedy, gw_exercise_pair, gw_exercise_trees,
    gw_exercise_generator, gw_exercise_minpoly;

enum { GW_EXERCISE_KINDS = 5 };

extern const gw_exercise_kind *const gw_exercise_kinds[GW_EXERCISE_KINDS];

/* Writes their names, separated by spaces. */
void gw_exercise_write_kinds(gw_buffer *out);

/* The kind that a word names. Fails, with NULL, if there is none. */
const gw_exercise_kind *gw_exercise_kind_named(const char *word, gw_error *error);

/* Replaces the exercise by a new one. `order` is at most the kind's greatest. */
void gw_exercise_draw(gw_exercise *exercise, const gw_exercise_kind *kind, uint32_t order,
                      gw_rng *rng);

void gw_exercise_copy(gw_exercise *out, const gw_exercise *exercise);
void gw_exercise_clear(gw_exercise *exercise);

static inline uint32_t gw_exercise_order(const gw_exercise *exercise)
{
    return exercise->state.route.order;
}

/* The facts of the exercise's state as it is now. The second is NULL if that has no Psi. */
gw_walk_facts *gw_exercise_facts(gw_exercise *exercise);
gw_psi_facts *gw_exercise_psi(gw_exercise *exercise);

/* Whether two have the same state, or the same cycle from another start. */
bool gw_exercise_is_like(const gw_exercise *a, const gw_exercise *b);

/* The whole question, with all that is needed to answer it. */
void gw_exercise_question(gw_document *document, gw_exercise *exercise);

/* The working of its solution. */
void gw_exercise_working(gw_document *document, gw_exercise *exercise);

/* Marks an answer, which is read at the exercise's order. Fails if it cannot be read. */
bool gw_exercise_mark(gw_mark *mark, gw_exercise *exercise, const char *text, const gw_reading *how,
                      gw_error *error);

/* For the kinds: reads an answer as one or two vertices, and repeats them in the mark. `wanted`
 * says what would be right, as in "a vertex". */
bool gw_exercise_read_vertices(gw_vertices *out, gw_mark *mark, const char *text,
                               const gw_reading *how, const char *wanted, gw_error *error);

#endif
