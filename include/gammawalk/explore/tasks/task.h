/* Tasks: the one mechanism under lessons, practice and the pencil. A task either asks for a value
 * or sets a goal for the state. This file counts the tries, repeats a wrong answer back, gives
 * hints one at a time and the solution only on request.
 *
 * A source of tasks is an attachment that holds a gw_task, and hands it out through the `task`
 * operation of its kind. The session's task is that of the latest such attachment, so a lesson's
 * task waits while the pencil is open, and comes back afterwards. All text here is safe to print.
 */
#ifndef GAMMAWALK_EXPLORE_TASKS_TASK_H
#define GAMMAWALK_EXPLORE_TASKS_TASK_H

#include "gammawalk/explore/language/call.h"
#include "gammawalk/explore/tasks/answer.h"

/* A task may offer choices, which have the letters from a on. */
enum { GW_CHOICES_MAX = 9 };

typedef enum {
    GW_TASK_OPEN,
    GW_TASK_DONE,
    GW_TASK_GIVEN_AWAY, /* its solution was asked for, or the tries ran out */
    GW_TASK_SKIPPED
} gw_task_status;

typedef enum { GW_REPLY_NONE, GW_REPLY_RIGHT, GW_REPLY_WRONG, GW_REPLY_NEUTRAL } gw_reply_tone;

/* What was said to the latest answer. When one task leads to another, the new one inherits it. */
typedef struct {
    gw_reply_tone tone;
    gw_buffer verdict;  /* a paragraph, not wrapped */
    gw_buffer working;  /* laid out; empty unless the solution was given */
    gw_buffer question; /* the one that the working is for */
} gw_reply;

typedef struct {
    gw_buffer value; /* a right answer, or the commands that reach the goal */
    bool is_one_of_several;
    gw_buffer working; /* laid out within gw_task_width; may stay empty */
} gw_solution;

/* Like a command, these change nothing themselves: they stage it. Those with a call fail by its
 * error. Each from `hint` on may be NULL. */
typedef struct {
    const char *stop;   /* the command that ends this source's tasks, such as "practice --stop" */
    bool clears_answer; /* the next task takes the screen at once, so the verdict repeats it */

    /* Marks an answer in `task->mark`, and may set `task->step`; the task is a draft. Fails if the
     * text cannot be read, which costs no try. */
    bool (*check)(gw_task *task, const char *text, const gw_reading *how, gw_call *call);
    /* Writes polynomials in `style`. For a goal it also brings the call's state there. */
    bool (*solve)(gw_solution *out, const gw_task *task, gw_poly_style style, gw_call *call);
    /* Writes the hint of this index, which is below `hint_count`. A newline ends a paragraph. */
    bool (*hint)(gw_buffer *out, const gw_task *task, uint32_t index, gw_call *call);
    /* Adds the source's own keys to a JSON report, or else writes the text that stands above the
     * question where no view draws a picture. */
    void (*report)(const gw_task *task, gw_call *call);
    /* Called after every answer, hint and skip, with the task as that left it. It may add to the
     * report, and stage changes to the source. If it stages a new attachment, it returns the task
     * in that: the next one, or a gw_task_copy of this one. Otherwise it returns NULL. */
    gw_task *(*follow)(const gw_task *task, gw_call *call);
} gw_task_source;

/* A zeroed struct stands for no task. */
struct gw_task {
    /* The source sets these. */
    const gw_task_source *source;
    void *data; /* the source's own, which the task does not release */
    bool is_goal;
    gw_buffer question; /* a newline ends a paragraph, and a line that fits is left as it is */
    gw_buffer brief;    /* the question as it reads under its picture; empty for the same */
    gw_buffer label;    /* before the answer field, such as "r_2 ="; empty for "Answer:" */
    gw_form form;       /* of the answer, unless it is a goal */
    uint32_t hint_count;
    uint32_t try_limit; /* 0 for none */
    uint32_t step;      /* for `check` to tell `follow` how far an answer went */

    gw_task_status status;
    uint32_t tries;
    uint32_t hints_given;
    bool was_hinted;      /* the latest thing asked of it was a hint */
    bool offers_solution; /* it was, but none was left */
    gw_buffer hint;       /* the latest */
    gw_mark mark;         /* of the latest answer, if `tries` is not 0 */
    gw_reply reply;
};

void gw_task_copy(gw_task *out, const gw_task *task);
void gw_task_clear(gw_task *task);

/* The session's task, whatever its status, or NULL. */
gw_task *gw_task_of(const gw_session *session);

static inline bool gw_task_is_open(const gw_task *task)
{
    return task != NULL && task->source != NULL && task->status == GW_TASK_OPEN;
}

static inline bool gw_task_wants_answer(const gw_task *task)
{
    return gw_task_is_open(task) && !task->is_goal;
}

/* The columns in which to lay out a question or a working. */
size_t gw_task_width(const gw_call *call);

/* Reports a task, for the command that poses it: the source's `report`, then the JSON key `task` or
 * the question. It asks the front end to wait for the user. The task may be NULL. */
void gw_task_report(gw_call *call, const gw_task *task);

/* The value of the JSON key `task`. */
void gw_task_write_json(gw_json *json, const gw_task *task);

/* Says how to answer in the line shell, if the report is for that. */
void gw_task_say_how(gw_call *call, const gw_task *task);

/* What the commands do to the session's task. They fail unless that is open. */
bool gw_task_answer(gw_call *call, const char *text);
bool gw_task_give_away(gw_call *call);
bool gw_task_hint(gw_call *call);
bool gw_task_skip(gw_call *call);

/* For a source that finds, after some command, that its goal is reached. */
void gw_task_reach(gw_task *task);

/* For one that finds it not reached. The mark's remark becomes the verdict; a mark without one
 * takes the last verdict away. Returns whether there is a new verdict to tell. */
bool gw_task_miss(gw_task *task, const gw_mark *mark);

#endif
