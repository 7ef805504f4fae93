/* What the files that mark answers share. Both the answer and the right value are first rewritten
 * in one standard spelling, so that they are equal as mathematics just when the texts are equal. */
#ifndef GAMMAWALK_EXPLORE_TASKS_ANSWER_PARTS_H
#define GAMMAWALK_EXPLORE_TASKS_ANSWER_PARTS_H

#include "gammawalk/explore/state/walk_facts.h"
#include "gammawalk/explore/tasks/answer.h"
#include "gammawalk/explore/tasks/answer_text.h"

/* Nobody works a larger order by hand, and its diagnoses would take time. */
enum { GW_DIAGNOSED_ORDER_MAX = 10 };

/* The columns in which an answer is repeated back. */
enum { GW_REPEATED_MAX = 72 };

/* The sort of a single value, or of each value in a list. */
typedef enum {
    GW_SORT_POLY,
    GW_SORT_PARTIAL, /* coefficients, with ? for those that are open */
    GW_SORT_BITS,
    GW_SORT_VERTEX,
    GW_SORT_LABEL,
    GW_SORT_NUMBER,
    GW_SORT_SHARE,
    GW_SORT_YES_NO,
    GW_SORT_RULE, /* of feedback */
    GW_SORT_WORD,
    GW_SORT_PAIR,
    GW_SORT_ARC,
    GW_SORT_CYCLE
} gw_sort;

/* What is asked for. */
typedef struct {
    const char *name; /* the last word of its key */
    const char *expected;
    gw_sort sort;
    bool is_list;
    bool any_order;
    const gw_state *state; /* may be NULL */
    gw_reading how;        /* for the answer */
} gw_asked;

static inline bool gw_asked_is(const gw_asked *asked, const char *name)
{
    return strcmp(asked->name, name) == 0;
}

/* False unless the state is a Hamiltonian cycle of a small order. Clear the facts either way. */
bool gw_asked_cycle(gw_walk_facts *facts, const gw_asked *asked);

static inline bool gw_mark_is_unexplained(const gw_mark *mark)
{
    return !mark->right && mark->slip == NULL;
}

/* Writes one value in its standard spelling. A polynomial comes out as its coefficients. */
bool gw_answer_spell(gw_buffer *out, gw_sort sort, const char *text, const gw_reading *how,
                     gw_error *error);

/* gw_mark_value and gw_answer_write for a list. */
bool gw_mark_list(gw_mark *mark, const gw_asked *asked, const char *text, gw_error *error);
void gw_answer_write_list(gw_buffer *out, const gw_asked *asked);

/* These mark a value that has been read, and diagnose it by the name and the state of `asked`. */
void gw_mark_poly(gw_mark *mark, const gw_asked *asked, const gw_poly *given, const gw_poly *right);
void gw_mark_bits(gw_mark *mark, const gw_asked *asked, const gw_bits *given, const gw_bits *right);
void gw_diagnose_number(gw_mark *mark, const gw_asked *asked, uint64_t given, uint64_t right);

/* Diagnoses a vertex that is not among the two `right` ends of the arcs at some vertex. */
void gw_diagnose_neighbour(gw_mark *mark, const gw_asked *asked, uint64_t given,
                           const uint64_t right[2], bool other_is_right);

/* A share, and how far the true one may be from it: half a unit of its last digit, if it has at
 * least two that count. */
typedef struct {
    double value;
    double slack;
} gw_share;

/* Reads 0.625, 62.5% or 5/8, written without blanks. */
bool gw_answer_share(gw_share *out, const char *text);

/* Says where a row of `given` things, such as "bits", first differs from one of `right`. */
void gw_remark_on_place(gw_mark *mark, size_t place, size_t given, size_t right, const char *noun);

#endif
