/* Homework for a class: a sheet of exercises for each student, and the files that hold them. */
#ifndef GAMMAWALK_EXPLORE_HOMEWORK_WORKSHEET_H
#define GAMMAWALK_EXPLORE_HOMEWORK_WORKSHEET_H

#include "gammawalk/explore/homework/class.h"
#include "gammawalk/explore/practice/exercise.h"

enum { GW_QUESTIONS_MAX = 20, GW_WORKSHEET_ORDER_MAX = 12 };

/* A zeroed struct is empty. */
typedef struct {
    uint32_t order;
    uint64_t seed;
    char *title; /* the lecturer's own text; or NULL */
    gw_class students;
    size_t questions; /* on each sheet */
    const gw_exercise_kind *kinds[GW_QUESTIONS_MAX];
    gw_exercise *exercises; /* sheet after sheet; NULL until they are dealt or read */
} gw_worksheet;

static inline gw_exercise *gw_worksheet_exercise(const gw_worksheet *worksheet, size_t student,
                                                 size_t question)
{
    return &worksheet->exercises[student * worksheet->questions + question];
}

void gw_worksheet_clear(gw_worksheet *worksheet);

/* How little there is to gain by copying. */
typedef struct {
    size_t alike;                    /* the sheets that repeat an earlier one */
    size_t share;                    /* a third of the class, but at least 1 */
    size_t shared[GW_QUESTIONS_MAX]; /* the most students for whom one answer is right */
    bool is_fair;                    /* no sheet repeats, and no answer passes the share */
} gw_fairness;

/* Draws the exercises from the seed, as fairly as the order allows. Fails with GW_STOPPED. */
bool gw_worksheet_deal(gw_worksheet *worksheet, gw_fairness *fairness, const gw_job *job,
                       gw_error *error);

/* Finds the next higher order at which the same class, kinds and seed are dealt fairly, or 0.
 * Fails with GW_STOPPED. */
bool gw_worksheet_fair_order(uint32_t *order, const gw_worksheet *worksheet, const gw_job *job,
                             gw_error *error);

/* Whole LaTeX documents: the sheets of `count` students from `first` on, the short list of every
 * answer, and every student's working. They fail only with GW_STOPPED. */
bool gw_worksheet_write_sheets(gw_buffer *out, const gw_worksheet *worksheet, size_t first,
                               size_t count, const gw_job *job, gw_error *error);
void gw_worksheet_write_answers(gw_buffer *out, const gw_worksheet *worksheet);
bool gw_worksheet_write_working(gw_buffer *out, const gw_worksheet *worksheet, const gw_job *job,
                                gw_error *error);

/* Tables in CSV: the key, and one with the answers left to fill in. */
void gw_worksheet_write_key(gw_buffer *out, const gw_worksheet *worksheet);
void gw_worksheet_write_blanks(gw_buffer *out, const gw_worksheet *worksheet);

/* Fills an empty worksheet, all but its seed, from a key that a spreadsheet may have saved again.
 */
bool gw_worksheet_read_key(gw_worksheet *out, const gw_source *source, const gw_job *job,
                           gw_error *error);

#endif
