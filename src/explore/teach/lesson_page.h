/* The inside of a lesson: its pages as they have run. lesson_page.c runs a page, lesson_display.c
 * obeys the lines on what it shows, lesson_task.c works out its task, lesson_secret.c keeps the
 * answer out of sight, lesson_replies.c serves the task, lesson.c turns the pages, and
 * lesson_reader.c follows the reader. */
#ifndef GAMMAWALK_EXPLORE_TEACH_LESSON_PAGE_H
#define GAMMAWALK_EXPLORE_TEACH_LESSON_PAGE_H

#include "lesson_fill.h"
#include "lesson_plan.h"
#include "gammawalk/explore/teach/lesson.h"

#define GW_LESSON_WITHHELD "What this gives is kept back until you have answered.\n"

/* A zeroed struct is empty. Its pointers may lead into earlier pages. */
typedef struct gw_page gw_page;

struct gw_page {
    const gw_page_plan *plan;
    bool is_own;   /* it went on from the reader's state */
    gw_buffer own; /* that state as saved work, unless it is large */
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

    gw_buffer expected; /* the value asked for, as --only prints it */
    gw_state asked;     /* what it is asked of */
    gw_words goals;     /* with their values filled in */
    gw_words hints;
    gw_words foreseen; /* wrong answers, each with its reply at the same index */
    gw_words replies;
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
    gw_session scratch;
    gw_page *pages;      /* pages[0] is how things stand before the first */
    gw_page **own_pages; /* for each, NULL or its latest run on the reader's state */
    size_t run;          /* how many have run */

    /* Where the reader is. */
    size_t open;
    const gw_page *page;
    gw_task task;
    bool is_recorded;  /* as done */
    gw_buffer then;    /* filled in for what the reader did */
    gw_state seen;     /* after the last command */
    bool has_wandered; /* to `picture`, from the page's own */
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

/* Runs a line of commands as the page's last. */
bool gw_page_run_commands(gw_page *page, gw_page_run *run, const char *line);

/* For the values of a page whose commands have run. */
gw_context gw_page_context(const gw_page *page, const gw_lesson *lesson);

/* Writes the report of a line of commands, run on a copy of the context. */
bool gw_page_capture(gw_buffer *out, const char *line, const gw_context *context, bool full,
                     gw_error *error);

/* Calls `obey` for each line of this kind, in order, up to the first that fails. */
bool gw_page_each(gw_page_run *run, gw_line_kind kind, bool (*obey)(gw_page_run *run));

/* `hide` and `reveal`, before the commands run; `picture` and `mark`, after them. */
bool gw_page_choose_hidden(gw_page_run *run);
bool gw_page_choose_picture(gw_page_run *run);

/* Works out the answer or checks the solution, and fills in the hints. */
bool gw_page_prepare_task(gw_page_run *run);

/* Stands in a `wrong` line for whatever is not right. */
#define GW_ANY_ANSWER "*"

/* What the page's `ask` line names. */
const char *gw_page_query(const gw_page *page);

/* Whether `text` is the same answer as `value`. Fails if it cannot be read. */
bool gw_page_is_same(bool *same, const gw_page *page, const char *value, const char *text,
                     const gw_reading *how, gw_error *error);

/* The index of the first goal that does not hold, or their number. */
size_t gw_page_first_unmet(const gw_page *page, const gw_context *context, bool pencil_is_finished,
                           gw_error *error);

/* The vertices of a goal such as "walk = 7 1 5", or NULL if the page has none. */
const char *gw_page_walk_wanted(const gw_page *page);

/* The parts that would give away the value of a query, but for those `revealed` to work from. */
uint32_t gw_lesson_telling_parts(const char *query, uint32_t revealed);

/* Once the answer is known: decides whether the picture and the last report must wait for it. */
void gw_page_choose_withheld(gw_page *page);

/* Whether the report of one of the page's earlier commands has its answer. */
bool gw_page_is_told_by(const gw_page *page, const char *report);

/* Whether the reader's state meets the page's `own` lines. `usual` is the lesson's own. */
bool gw_page_suits(const gw_page_plan *plan, const gw_context *reader, const gw_state *usual);

/* The page's task, undone, or a zeroed one if it has none. */
void gw_page_pose(gw_task *out, const gw_page *page, gw_lesson *lesson);

/* Sees whether the session has reached the goal of the open page, and says so. */
void gw_lesson_notice_goal(gw_lesson *lesson, gw_session *session, gw_buffer *text);

#endif
