/* Practice: a run of seeded exercises, each a task. They have a state of their own, and leave the
 * user's alone. */
#ifndef GAMMAWALK_EXPLORE_PRACTICE_PRACTICE_H
#define GAMMAWALK_EXPLORE_PRACTICE_PRACTICE_H

#include "gammawalk/explore/practice/exercise.h"
#include "gammawalk/explore/tasks/task.h"

typedef struct {
    const gw_exercise_kind *only; /* NULL to mix them */
    uint32_t order;               /* 0 to follow the user's */
    uint32_t tries;               /* for each exercise; 0 for any number */
    bool reviews;                 /* a mixed run brings back the kinds that went wrong */
} gw_practice_plan;

typedef struct {
    gw_practice_plan plan;
    gw_exercise exercise;
    gw_task task;
    uint32_t telling_parts;                 /* those that would give its answer away */
    bool went_wrong[GW_EXERCISE_KINDS_MAX]; /* the last time that each kind was asked */
    bool is_review;                         /* which is why this exercise came */
    bool was_checked;                       /* its working, with the pencil */
    uint32_t answered;
    uint32_t right;
    uint32_t unaided; /* right at the first try, and without a hint or the pencil */
} gw_practice;

/* How a session holds the practice that is under way. */
extern const gw_attachment_kind gw_practice_attachment;

/* The practice that is under way in the session, or NULL. */
static inline gw_practice *gw_practice_of(const gw_session *session)
{
    return gw_session_attached(session, &gw_practice_attachment);
}

/* Such as "2 of 3 right, 1 unaided". */
void gw_practice_write_score(gw_buffer *out, const gw_practice *practice);

/* These stage the change and report it. A run that replaces another keeps its score. */
void gw_practice_begin(gw_call *call, const gw_practice_plan *plan);
void gw_practice_end(gw_call *call);

/* Stages the fact that the open exercise has been worked with the pencil. There must be one. */
void gw_practice_stage_checked(gw_call *call);

#endif
