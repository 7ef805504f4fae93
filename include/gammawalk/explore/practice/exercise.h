/* One exercise: drawing it, asking it, marking an answer and showing the working. None of this
 * needs a session, so practice and worksheets share it.
 *
 * To add a kind of exercise, write its gw_exercise_kind in a file of this folder, and name it at
 * the end of the table in exercise.c. Practice, its menu and homework then all have it. */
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

    /* For a kind that is about bits, and leaves `state` fresh. */
    gw_bits bits;
    gw_bits gaps; /* a 1 for each of the bits that the question leaves out */
    gw_poly rule; /* the characteristic polynomial of the register that makes them */
} gw_exercise;

/* What homework needs to know of a kind. */
typedef struct {
    /* What is asked, if a sheet must word it otherwise; or NULL. */
    void (*ask)(gw_document *document, gw_exercise *exercise);
    const char *instruction; /* sentences in LaTeX for the head of the sheet; or NULL */
    bool needs_graph;        /* the sheet shows Gamma_n */
    uint32_t room;           /* the least room to work at order 4, in millimetres */
    uint32_t room_per_order; /* and how much more each higher order takes */

    /* What the question gives, as a key keeps it: a word, a colon and the values. Every release
     * must read what an earlier one wrote. `read` gets a fresh state at the key's order. */
    void (*write)(gw_buffer *out, gw_exercise *exercise);
    bool (*read)(gw_exercise *exercise, const char *text);
} gw_sheet_rules;

struct gw_exercise_kind {
    const char *name;
    const char *summary; /* for a menu */
    /* Whether it comes in mixed practice, and on a sheet whose kinds are not named. Leave this
     * false in a new kind, or released seeds would give other exercises. */
    bool is_in_mix;
    uint32_t order_max; /* for a pencil */
    gw_topic topic;
    const char *pencil; /* the working of `pencil` that answers it; NULL for a single step */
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
    /* Fills in a right answer and the way to mark others. The result points into the exercise. */
    void (*solve)(gw_asked *out, gw_exercise *exercise);
    /* Adds every right answer to a list. NULL if there is only ever one. */
    void (*solve_all)(gw_value *out, gw_exercise *exercise);
    /* The working of a kind that is about bits; NULL for a kind whose working is its `topic`. */
    void (*work)(gw_document *document, gw_exercise *exercise);

    gw_sheet_rules sheet;
};

extern const gw_exercise_kind gw_exercise_greedy, gw_exercise_pair, gw_exercise_trees,
    gw_exercise_generator, gw_exercise_minpoly, gw_exercise_register, gw_exercise_prefix,
    gw_exercise_window;

enum { GW_EXERCISE_KINDS_MAX = 16 };

/* The kinds, with those of the mix in the order of the paper. */
size_t gw_exercise_kind_count(void);
const gw_exercise_kind *gw_exercise_kind_at(size_t index);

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

/* Whether it is about a walk or a Psi in Gamma_n, and not just about bits. */
static inline bool gw_exercise_is_on_graph(const gw_exercise *exercise)
{
    return exercise->bits.length == 0;
}

/* The facts of the exercise's state as it is now. The second is NULL if that has no Psi. */
gw_walk_facts *gw_exercise_facts(gw_exercise *exercise);
gw_psi_facts *gw_exercise_psi(gw_exercise *exercise);

/* Whether two have the same state and bits, or the same cycle from another start. */
bool gw_exercise_is_like(const gw_exercise *a, const gw_exercise *b);

/* The whole question, with all that is needed to answer it. */
void gw_exercise_question(gw_document *document, gw_exercise *exercise);

/* The working of its solution. `said` is as in gw_working, and may be NULL. */
void gw_exercise_working(gw_document *document, gw_exercise *exercise, gw_words *said);

/* Writes one right answer. */
void gw_exercise_write_solution(gw_buffer *out, gw_exercise *exercise, gw_poly_style style);

/* Marks an answer. Fails if it cannot be read. */
bool gw_exercise_mark(gw_mark *mark, gw_exercise *exercise, const char *text, const gw_reading *how,
                      gw_error *error);

#endif
