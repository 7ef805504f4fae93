/* What the files of the pencil share. At its orders every polynomial can be packed into 64 bits,
 * of which bit i is the coefficient of x^i. */
#ifndef GAMMAWALK_EXPLORE_PENCIL_PENCIL_PARTS_H
#define GAMMAWALK_EXPLORE_PENCIL_PENCIL_PARTS_H

#include "gammawalk/explore/pencil/pencil.h"

/* Euclid takes at most one step for each coefficient of c_H. */
enum { GW_LINES_MAX = 1 << GW_PENCIL_ORDER_MAX };

/* In place of a line's index: the answer was for a row of the open long division. */
enum { GW_ROW_OF_DIVISION = GW_LINES_MAX };

typedef enum {
    GW_LINE_LABELS,
    GW_LINE_GENERATOR,
    GW_LINE_REMAINDER, /* of Euclid's */
    GW_LINE_RESIDUE,   /* c_H mod a factor of F */
    GW_LINE_GCD,
    GW_LINE_MINPOLY,
    GW_LINE_SPAN,
    GW_LINE_PAIRS,
    GW_LINE_MATRIX, /* one row of M */
    GW_LINE_TREES
} gw_pencil_line_kind;

typedef enum {
    GW_LINE_WAITING,
    GW_LINE_PREMISE, /* the working begins after it, or it takes no work */
    GW_LINE_RIGHT,
    GW_LINE_SHOWN /* passed over, skipped or given up */
} gw_pencil_line_status;

typedef struct {
    char name[32];
    uint64_t value; /* a polynomial or a number; for a row of M, its index */
} gw_named;

typedef struct {
    gw_pencil_line_kind kind;
    gw_pencil_line_status status;
    gw_named is;
    gw_named dividend;
    gw_named divisor; /* its value is 0 if the line has no long division */
} gw_pencil_line;

/* The lines, and how far the user has come. It owns no memory, so it is copied by assignment. */
typedef struct {
    gw_pencil_plan plan;
    gw_pencil_line lines[GW_LINES_MAX];
    size_t count;
    size_t hand;  /* the first line that waits, or `count` */
    bool is_open; /* the steps that lead to that line are laid out, */
    size_t steps; /* and so many of them are done */

    /* The status of each line on the other way to d, as the user left that way. */
    gw_pencil_line_status other_way[GW_LINES_MAX];

    /* The latest answer, if it was a wrong one for the line in hand or for its next step. */
    bool has_slip;
    bool slip_is_step;
    bool slip_is_unfinished; /* it is right as far as it goes */
    uint64_t slip;           /* a polynomial, or labels with the first lowest */
    size_t slip_length;
} gw_pencil_page;

struct gw_pencil {
    gw_exercise subject; /* the cycle or the Psi; only the trees have a kind */
    gw_pencil_page page;
    gw_task task;
};

static inline bool gw_pencil_is_complete(const gw_pencil_page *page)
{
    return page->hand == page->count;
}

/* pencil.c: the pencil as a source of tasks. */

/* A pencil that is put away sets no task and hides nothing, but its lines can be taken up again. */
extern const gw_attachment_kind gw_pencil_put_away;

/* Stages an empty pencil, either out or put away, in place of the session's. */
gw_pencil *gw_pencil_stage(gw_call *call, const gw_attachment_kind *kind);

/* Makes the line in hand a new task. */
void gw_pencil_pose(gw_pencil *pencil);

/* pencil_begin.c: fills in an empty pencil whose plan is set, to work on this state. */
void gw_pencil_take_subject(gw_pencil *pencil, const gw_state *state);

/* Whether it works on the cycle or the Psi of this state. */
bool gw_pencil_is_about(const gw_pencil *pencil, const gw_state *state);

/* Whether the state has what the plan needs, and is within the limits. */
bool gw_pencil_can_take(const gw_pencil_plan *plan, const gw_state *state);

/* pencil_resume.c: the line that takes an unfinished working up again in another run. */
void gw_pencil_bookmark(const void *data, const gw_session *session, gw_buffer *commands);

/* pencil_lines.c: the lines and their values. */

/* Fills in the page, by its plan. */
void gw_pencil_lay_lines(gw_pencil *pencil);

/* Moves on from the line in hand to the first that waits. */
void gw_pencil_seek_waiting(gw_pencil_page *page);

/* Settles line `index`, and shows those before it that still wait. */
void gw_pencil_settle(gw_pencil_page *page, size_t index, gw_pencil_line_status status);

/* The index of the first line of this kind, or `count`. */
size_t gw_pencil_first_of(const gw_pencil_page *page, gw_pencil_line_kind kind);

/* The index of the line of this name, however it is spelt, or `count`. */
size_t gw_pencil_find(const gw_pencil_page *page, const char *name, size_t length);

static inline bool gw_line_is_poly(const gw_pencil_line *line)
{
    return line->kind >= GW_LINE_GENERATOR && line->kind <= GW_LINE_MINPOLY;
}

static inline bool gw_line_divides(const gw_pencil_line *line)
{
    return line->divisor.value != 0;
}

/* The number of a packed polynomial's coefficients: its degree plus one. */
static inline size_t gw_packed_length(uint64_t word)
{
    return word == 0 ? 0 : 64 - (size_t)__builtin_clzll(word);
}

/* The number of steps in a line's long division, and what is left after some of them. */
size_t gw_line_steps(const gw_pencil_line *line);
uint64_t gw_line_left_after(const gw_pencil_line *line, size_t steps);

uint64_t gw_line_quotient(const gw_pencil_line *line);

/* The number of coefficients in which two of them differ. */
static inline size_t gw_packed_distance(uint64_t a, uint64_t b)
{
    return (size_t)__builtin_popcountll(a ^ b);
}

void gw_write_packed(gw_buffer *out, uint64_t word, gw_poly_style style);

/* What the line asks for, and a right answer for it as text. */
void gw_pencil_ask(gw_asked *out, gw_pencil *pencil, const gw_pencil_line *line);
void gw_pencil_write_value(gw_buffer *out, gw_pencil *pencil, const gw_pencil_line *line,
                           gw_poly_style style);

/* pencil_words.c: what is said about the line in hand. */

void gw_pencil_write_question(gw_buffer *out, gw_pencil *pencil);
uint32_t gw_pencil_hint_count(const gw_pencil_page *page);

/* Writes the next hint, which is the task's `index`th, and lays out on the page what it shows. */
void gw_pencil_give_hint(gw_buffer *out, gw_pencil_page *page, gw_exercise *subject,
                         uint32_t index);

/* pencil_slips.c */

/* Adds what only the working can tell to the mark of a wrong answer for this line. */
void gw_pencil_diagnose(gw_mark *mark, gw_pencil *pencil, const gw_pencil_line *line);

/* pencil_marking.c */

/* Marks an answer of one line or several, as far as the first that is wrong, and settles those
 * that are right. It sets the task's mark, and its `step` to the line that the mark is for, or to
 * GW_ROW_OF_DIVISION. */
bool gw_pencil_mark(gw_task *task, gw_pencil *pencil, const char *text, const gw_reading *how,
                    gw_call *call);

/* pencil_sheet.c */

/* The steps that lead to the line in hand, all done. Nothing for a line that has none. */
void gw_pencil_write_steps(gw_buffer *out, gw_pencil *pencil, size_t width);

#endif
