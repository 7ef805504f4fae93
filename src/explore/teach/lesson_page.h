/* The inside of a lesson: its pages as they have run. lesson_run.c runs a page, lesson_display.c
 * obeys the lines on what it shows, lesson_task.c works out its task, lesson_answer.c the answer
 * that a task asks for, lesson_replies.c serves the task, lesson.c turns the pages, and
 * lesson_reader.c follows the reader. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_PAGE_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_PAGE_H

#include "lesson_fill.h"
#include "lesson_plan.h"
#include "gammawalk/explore/teach/lesson.h"

#define GW_LESSON_WITHHELD "What this gives is kept back until you have answered.\n"

/* Up to this order the state that an `own` page went on from is kept from run to run. */
enum { GW_OWN_KEPT_ORDER_MAX = 10 };

/* A zeroed struct is empty. Its pointers may lead into earlier pages. */
typedef struct gw_page gw_page;

struct gw_page {
    const gw_page_plan *plan;
    bool is_own;        /* it went on from the reader's state */
    gw_state own_start; /* that state */
    gw_buffer narration;
    size_t question_at; /* within the narration; its length if there is no task */
    gw_buffer commands;
    gw_buffer transcript;
    gw_snapshot snapshot; /* after its commands */

    gw_rerun rerun;          /* of its last line of commands, if it has one */
    const gw_rerun *last;    /* that, or the latest before it, or NULL */
    const gw_census *census; /* the latest, or NULL */

    gw_shown view;
    bool is_bare;
    uint32_t hidden;       /* by `hide`, on this page or before */
    uint32_t task_hides;   /* besides, while the task is open */
    bool withholds_report; /* that of its last command, while the task is open */
    bool withholds_view;
    gw_display marks;
    gw_words quotes;
    /* Of `last`: while the task is open, and otherwise. `redone` holds those that it has not. */
    const gw_buffer *reports[2];
    gw_buffer redone[2];

    bool has_task;
    gw_found found; /* what its `ask` line gives */
    gw_asked asked; /* empty unless the task wants an answer */
    gw_words choices;
    gw_words goals; /* with their values filled in */
    gw_words hints;
    gw_words replies;  /* those of its `wrong` lines, each of which foresees, at the same index, */
    gw_value mistakes; /* an answer, or "none" for any; */
    gw_words missteps; /* or for a goal, a condition */
    gw_buffer answer;
    gw_buffer working;
    gw_buffer then;
    gw_page *solved; /* how things stand after a goal's solution, or NULL */
};

struct gw_lesson {
    gw_lesson_plan plan;
    char *name;     /* for messages */
    char *identity; /* for progress and --resume; NULL if it cannot be opened again */
    char *folder;
    bool full;
    gw_buffer notes; /* on tasks that were left out: a line each */
    gw_session scratch;
    gw_page *pages;      /* pages[0] is how things stand before the first */
    gw_page **own_pages; /* for each, NULL or its latest run on the reader's state */
    size_t run;          /* how many have run */

    /* Where the reader is. */
    size_t open;
    const gw_page *page;
    gw_task task;
    bool is_recorded;    /* as done */
    bool is_checked;     /* the fingerprints of its ticks have been brought up to date */
    bool is_new;         /* as gw_lesson_page_is_new said when the page opened */
    bool has_reached;    /* the last command reached the goal */
    size_t turned_at;    /* the place in the history at which the page opened */
    bool has_left_start; /* undo has gone back beyond that place, and nothing has led back yet */
    gw_buffer then;      /* filled in for what the reader did */
    gw_state seen;       /* after the last command */
    bool has_wandered;   /* to `picture`, from the page's own */
    gw_shown picture;
    size_t left_page; /* the latest that was left with its goal half done, or 0 */
    gw_state left_state;
};

/* One run of one page. A function that fails on some line leaves that in `line`. */
typedef struct {
    gw_lesson *lesson;
    gw_page *page;
    const gw_page *before;
    gw_session *session; /* in which its commands run */
    const gw_lesson_line *line;
    gw_error *error;
} gw_page_run;

/* Runs a page in a session that stands as the page is to find it. An error names the line. The page
 * must be cleared either way. */
bool gw_page_run_in(gw_page *out, const gw_page *before, gw_session *session, gw_lesson *lesson,
                    gw_error *error);

void gw_page_clear(gw_page *page);

/* What the page of this number goes on from: the page before it, after its solution. */
const gw_page *gw_page_before(const gw_lesson *lesson, size_t number);

/* Whether the reader finished an earlier edition of the lesson, and has not done the open page. */
bool gw_lesson_page_is_new(const gw_lesson *lesson, const gw_session *session);

/* Runs a line of commands as the page's last. */
bool gw_page_run_commands(gw_page *page, gw_page_run *run, const char *line);

/* For the values of a page whose commands have run. */
gw_context gw_page_context(const gw_page *page, const gw_lesson *lesson);

/* Writes the report of a line of commands, run on a copy of the context. */
bool gw_page_capture(gw_buffer *out, const char *line, const gw_context *context, bool full,
                     gw_error *error);

/* Makes this the line in hand. Fails with GW_STOPPED. */
bool gw_page_begin_line(gw_page_run *run, const gw_lesson_line *line);

/* Calls `obey` for each line of this kind, in order, up to the first that fails. */
bool gw_page_each(gw_page_run *run, gw_line_kind kind, bool (*obey)(gw_page_run *run));

/* `hide` and `reveal`, before the commands run; `picture` and `mark`, after them. */
bool gw_page_choose_hidden(gw_page_run *run);
bool gw_page_choose_picture(gw_page_run *run);

/* Works out the answer or checks the solution, and fills in the hints. */
bool gw_page_prepare_task(gw_page_run *run);

/* Stands in a `wrong` line for whatever is not right. */
#define GW_ANY_ANSWER "*"

/* Works out the answer to an `ask`, `expect` or `choice`. If that is nothing that can be asked for,
 * the page loses its task. */
bool gw_page_prepare_answer(gw_page_run *run);

/* Reads the page's `ask` line. False if it has none. */
bool gw_page_query(gw_query *out, const gw_page *page);

/* The index of the first goal that does not hold, or their number. */
size_t gw_page_first_unmet(const gw_page *page, const gw_context *context, bool pencil_is_finished,
                           gw_error *error);

bool gw_page_wants_pencil(const gw_page *page);

/* The vertices of a goal such as "walk = 7 1 5". False if the page has none. */
bool gw_page_walk_wanted(gw_value *out, const gw_page *page);

/* Once the answer is known: decides whether the picture and the last report must wait for it. */
void gw_page_choose_withheld(gw_page *page);

/* For a command that is not the page's last, and has just run: what it gives for the key that the
 * page asks for, if no part can hide that. Otherwise `out` stays "none". */
void gw_page_peek(gw_value *out, const gw_page *page, const gw_lesson *lesson);

/* Whether the reader's state meets the page's `own` lines. `usual` is the lesson's own. */
bool gw_page_suits(const gw_page_plan *plan, const gw_context *reader, const gw_state *usual);

/* The page's task, undone, or a zeroed one if it has none. */
void gw_page_pose(gw_task *out, const gw_page *page, gw_lesson *lesson);

/* Sees whether the session has reached the goal of the open page, and says so. */
void gw_lesson_notice_goal(gw_lesson *lesson, gw_session *session, gw_buffer *text);

#endif
