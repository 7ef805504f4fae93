/* A lesson as a whole: running its pages, each once, and turning them. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/saved.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/explore/language/load.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { SEED = 1 };

static char *identity_of(const char *name, const char *path)
{
    if (path == NULL) {
        return gw_duplicate(name, strlen(name));
    }
    struct stat file;
    char *const resolved = strcmp(path, "-") != 0 ? realpath(path, NULL) : NULL;
    char *const identity = resolved != NULL && stat(resolved, &file) == 0 && S_ISREG(file.st_mode)
                               ? gw_duplicate(resolved, strlen(resolved))
                               : NULL;
    free(resolved);
    return identity;
}

gw_lesson *gw_lesson_new(const char *text, const char *name, const char *path, bool full,
                         const gw_session *parent, gw_error *error)
{
    gw_lesson *const lesson = gw_alloc(1, sizeof *lesson);
    if (!gw_session_init_scratch(&lesson->scratch, parent, error) ||
        !gw_lesson_plan_read(&lesson->plan, text, name, error)) {
        gw_lesson_free(lesson);
        return NULL;
    }
    lesson->name = gw_duplicate(name, strlen(name));
    lesson->identity = identity_of(name, path);
    lesson->folder = path != NULL ? gw_script_folder(path) : NULL;
    lesson->scratch.folder = lesson->folder;
    lesson->scratch.chance = gw_chance_seeded(SEED);
    lesson->full = full;
    lesson->pages = gw_alloc(lesson->plan.page_count + 1, sizeof *lesson->pages);
    lesson->own_pages = gw_alloc(lesson->plan.page_count + 1, sizeof(gw_page *));
    lesson->pages[0].view = GW_SHOW_WALK;
    gw_snapshot_take(&lesson->pages[0].snapshot, &lesson->scratch);
    return lesson;
}

static void free_page(gw_page *page)
{
    if (page != NULL) {
        gw_page_clear(page);
        gw_free(page);
    }
}

void gw_lesson_free(gw_lesson *lesson)
{
    if (lesson == NULL) {
        return;
    }
    for (size_t i = 0; lesson->pages != NULL && i <= lesson->run; i++) {
        gw_page_clear(&lesson->pages[i]);
        free_page(lesson->own_pages[i]);
    }
    gw_free(lesson->pages);
    gw_free((void *)lesson->own_pages);
    gw_task_clear(&lesson->task);
    gw_buffer_clear(&lesson->then);
    gw_buffer_clear(&lesson->notes);
    gw_state_clear(&lesson->seen);
    gw_state_clear(&lesson->left_state);
    gw_session_clear(&lesson->scratch);
    gw_lesson_plan_clear(&lesson->plan);
    gw_free(lesson->folder);
    gw_free(lesson->identity);
    gw_free(lesson->name);
    gw_free(lesson);
}

const char *gw_lesson_notes(const gw_lesson *lesson)
{
    return gw_buffer_text(&lesson->notes);
}

size_t gw_lesson_page_count(const gw_lesson *lesson)
{
    return lesson->plan.page_count;
}

size_t gw_lesson_page_named(const gw_lesson *lesson, const char *name)
{
    return gw_lesson_plan_named(&lesson->plan, name);
}

size_t gw_lesson_page_marked(const gw_lesson *lesson, const char *mark, bool *is_gone)
{
    char *rest = NULL;
    gw_bookmark place = {.page = strtoul(mark, &rest, 10)};
    if (*rest != '@') {
        return 0;
    }
    for (size_t i = 0; i < GW_PRINT_PARTS && *rest == '@'; i++) {
        place.print.parts[i] = (uint32_t)strtoul(rest + 1, &rest, 10);
    }
    return gw_lesson_plan_find(&lesson->plan, place, is_gone);
}

static size_t last_page_of(const gw_lesson *lesson, size_t named)
{
    return named != 0 ? gw_lesson_plan_section_end(&lesson->plan, named) : lesson->plan.page_count;
}

size_t gw_lesson_page_left(const gw_lesson *lesson, size_t named, const gw_session *session)
{
    const size_t page =
        lesson->identity != NULL
            ? gw_lesson_plan_find(&lesson->plan, gw_progress_place(session, lesson->identity), NULL)
            : 0;
    return page >= named && page <= last_page_of(lesson, named) ? page : 0;
}

/* Release the result with gw_free. */
static bool *pages_done(const gw_lesson *lesson, const gw_session *session)
{
    return lesson->identity != NULL
               ? gw_progress_pages_done(session,
                                        gw_lesson_plan_prints(&lesson->plan, lesson->identity))
               : gw_alloc(lesson->plan.page_count, sizeof(bool));
}

static bool was_finished(const gw_lesson *lesson, const gw_session *session)
{
    return lesson->identity != NULL &&
           gw_lesson_plan_was_finished(&lesson->plan, session, lesson->identity);
}

size_t gw_lesson_task_left(const gw_lesson *lesson, size_t named, const gw_session *session)
{
    bool *const is_done = pages_done(lesson, session);
    const size_t page =
        gw_lesson_plan_page_to_do(&lesson->plan, is_done, was_finished(lesson, session),
                                  GW_MAX(named, 1), last_page_of(lesson, named));
    gw_free(is_done);
    return page;
}

const gw_page *gw_page_before(const gw_lesson *lesson, size_t number)
{
    const gw_page *const before = &lesson->pages[number - 1];
    return before->solved != NULL ? before->solved : before;
}

bool gw_lesson_run_to(gw_lesson *lesson, size_t number, const gw_job *job, gw_error *error)
{
    lesson->scratch.job = *job;
    for (; lesson->run < number; lesson->run++) {
        const gw_page *const before = gw_page_before(lesson, lesson->run + 1);
        gw_page *const page = &lesson->pages[lesson->run + 1];
        page->plan = &lesson->plan.pages[lesson->run];
        /* An interrupted try at this page may have moved the session on. */
        gw_snapshot_restore(&lesson->scratch, &before->snapshot);
        if (!gw_page_run_in(page, before, &lesson->scratch, lesson, error)) {
            gw_page_clear(page);
            return false;
        }
    }
    return true;
}

static gw_lesson_page describe(const gw_lesson *lesson, const gw_page *page)
{
    const bool has_census =
        page->view == GW_SHOW_CENSUS || (page->last != NULL && page->census == &page->last->census);
    return (gw_lesson_page){.title = gw_buffer_text(&lesson->plan.title),
                            .number = (size_t)(page->plan - lesson->plan.pages) + 1,
                            .count = lesson->plan.page_count,
                            .narration = gw_buffer_text(&page->narration),
                            .question = gw_buffer_text(&page->narration) + page->question_at,
                            .commands = gw_buffer_text(&page->commands),
                            .report = page->withholds_report ? GW_LESSON_WITHHELD
                                                             : gw_buffer_text(page->reports[0]),
                            .view = page->withholds_view ? GW_SHOW_REPORT : page->view,
                            .is_bare = page->is_bare,
                            .state = &page->snapshot.state,
                            .transcript = gw_buffer_text(&page->transcript),
                            .census = has_census ? page->census : NULL,
                            .marks = &page->marks,
                            .quotes = &page->quotes,
                            .is_goal = page->goals.count > 0,
                            .hints = &page->hints,
                            .replies = &page->replies,
                            .answer = gw_buffer_text(&page->answer),
                            .then = gw_buffer_text(&page->then)};
}

gw_lesson_page gw_lesson_page_at(const gw_lesson *lesson, size_t number)
{
    return describe(lesson, &lesson->pages[number]);
}

gw_lesson_page gw_lesson_current(const gw_lesson *lesson)
{
    gw_lesson_page page = describe(lesson, lesson->page);
    if (!gw_task_is_open(&lesson->task)) {
        page.report = gw_buffer_text(lesson->page->reports[1]);
        page.view = lesson->page->view;
    }
    page.is_new = lesson->is_new;
    page.then = gw_buffer_text(&lesson->then);
    if (lesson->has_wandered) {
        page.view = lesson->picture;
        page.is_bare = false;
    }
    return page;
}

bool gw_lesson_has_reached(const gw_lesson *lesson)
{
    return lesson->has_reached;
}

bool gw_lesson_has_left_start(const gw_lesson *lesson)
{
    return lesson->has_left_start;
}

static bool is_ticked(const gw_lesson *lesson, const gw_session *session)
{
    bool *const is_done = pages_done(lesson, session);
    const bool found = is_done[lesson->open - 1];
    gw_free(is_done);
    return found;
}

bool gw_lesson_was_done(const gw_lesson *lesson, const gw_session *session)
{
    return lesson->page->has_task && is_ticked(lesson, session);
}

bool gw_lesson_page_is_new(const gw_lesson *lesson, const gw_session *session)
{
    return was_finished(lesson, session) && !is_ticked(lesson, session);
}

/* Takes the state that this page went on from when the lesson was left on it, if there is one. */
static void recall_own_state(gw_state *state, const gw_lesson *lesson, size_t number,
                             const gw_session *session)
{
    const gw_bookmark place = lesson->identity != NULL && lesson->open == 0
                                  ? gw_progress_place(session, lesson->identity)
                                  : (gw_bookmark){0};
    if (place.own != NULL && gw_lesson_plan_find(&lesson->plan, place, NULL) == number) {
        gw_source source = {0};
        gw_chance chance = gw_chance_seeded(SEED);
        gw_error why = {0};
        gw_source_from_text(&source, place.own);
        gw_load_saved(state, &chance, &source, "progress.json", &lesson->scratch, &why);
        gw_source_clear(&source);
    }
}

/* Runs an `own` page on the reader's state. `*out` stays NULL if that does not suit. Fails only
 * when stopped. */
static bool run_own_page(gw_page **out, gw_lesson *lesson, size_t number, gw_call *call)
{
    const gw_page *const before = gw_page_before(lesson, number);
    gw_snapshot reader = {0};
    gw_snapshot_take(&reader, call->session);
    reader.chance = before->snapshot.chance;
    const gw_context context = {.parent = &lesson->scratch, .now = &reader, .style = GW_POLY_TERMS};
    const gw_page_plan *const plan = lesson->pages[number].plan;
    gw_error why = {0};
    if (!gw_page_suits(plan, &context, &before->snapshot.state) ||
        call->session->history.count == 0) {
        recall_own_state(&reader.state, lesson, number, call->session);
    }
    if (!gw_state_equal(&reader.state, &before->snapshot.state) &&
        gw_page_suits(plan, &context, &before->snapshot.state)) {
        gw_session session;
        *out = gw_alloc(1, sizeof **out);
        **out = (gw_page){.plan = plan, .is_own = true};
        gw_state_copy(&(*out)->own_start, &reader.state);
        if (!gw_lesson_scratch(&session, &context, &why) ||
            !gw_page_run_in(*out, before, &session, lesson, &why)) {
            free_page(*out);
            *out = NULL;
        }
        gw_session_clear(&session);
    }
    gw_snapshot_clear(&reader);
    return why.fault != GW_STOPPED || GW_FAIL(call->error, GW_STOPPED, "%s", why.text);
}

typedef struct {
    gw_lesson *lesson;
    size_t number;
    gw_page *own; /* newly run, or NULL */
    const gw_page *page;
    gw_task task;
} turn;

static void discard_turn(void *data)
{
    turn *const to = data;
    free_page(to->own);
    gw_task_clear(&to->task);
    gw_free(to);
}

static void apply_turn(gw_session *session, void *data)
{
    turn *const to = data;
    gw_lesson *const lesson = to->lesson;
    gw_snapshot_hand_on(session, &to->page->snapshot);
    gw_session_attach(session, &gw_lesson_attachment, lesson);
    if (to->own != NULL) {
        free_page(lesson->own_pages[to->number]);
        lesson->own_pages[to->number] = to->own;
        to->own = NULL;
    }
    if (lesson->identity != NULL && lesson->open != to->number) {
        gw_bookmark place = gw_lesson_plan_place(&lesson->plan, to->number);
        gw_buffer own = {0};
        if (to->page->is_own && to->page->own_start.route.order <= GW_OWN_KEPT_ORDER_MAX) {
            gw_saved_write(&own, &to->page->own_start);
        }
        place.own = own.data;
        gw_progress_set_place(session, lesson->identity, place);
        gw_buffer_clear(&own);
    }
    if (lesson->open != to->number && gw_task_is_open(&lesson->task) && lesson->task.is_goal &&
        !gw_state_equal(&lesson->seen, &lesson->page->snapshot.state)) {
        lesson->left_page = lesson->open;
        gw_state_copy(&lesson->left_state, &lesson->seen);
    } else if (lesson->left_page == to->number) {
        lesson->left_page = 0;
    }
    lesson->open = to->number;
    lesson->page = to->page;
    lesson->is_recorded = lesson->has_wandered = lesson->has_left_start = false;
    lesson->turned_at = session->history.done;
    gw_task_copy(&lesson->task, &to->task);
    gw_buffer_reset(&lesson->then);
    gw_put(&lesson->then, gw_buffer_text(&to->page->then));
    gw_state_copy(&lesson->seen, &session->state);
    discard_turn(to);
}

bool gw_lesson_turn(gw_lesson_page *page, const gw_task **task, gw_lesson *lesson, size_t number,
                    gw_call *call)
{
    gw_page *own = NULL;
    if (!gw_lesson_run_to(lesson, number, call->job, call->error) ||
        (number > lesson->open && gw_page_line(lesson->pages[number].plan, GW_LINE_OWN) != NULL &&
         !run_own_page(&own, lesson, number, call))) {
        return false;
    }
    turn *const to = gw_alloc(1, sizeof *to);
    *to = (turn){.lesson = lesson, .number = number, .own = own};
    to->page = own != NULL                         ? own
               : lesson->own_pages[number] != NULL ? lesson->own_pages[number]
                                                   : &lesson->pages[number];
    if (number == lesson->open && gw_task_is_open(&lesson->task)) {
        gw_task_copy(&to->task, &lesson->task); /* with its tries and hints */
        if (to->task.is_goal) {
            gw_task_miss(&to->task, &(gw_mark){0});
        }
    } else {
        gw_page_pose(&to->task, to->page, lesson);
    }
    gw_stage_change(&call->staged, apply_turn, discard_turn, to);
    *page = describe(lesson, to->page);
    *task = to->task.source != NULL ? &to->task : NULL;
    gw_state_copy(call->state, number == lesson->left_page ? &lesson->left_state : page->state);
    if (number == lesson->left_page) {
        gw_put(&call->report->note, "Your own try at this page is as you left it.");
    } else if (number > lesson->open && !to->page->is_own && lesson->open == 0 &&
               gw_page_line(to->page->plan, GW_LINE_OWN) != NULL &&
               call->session->history.count == 0) {
        gw_put(&call->report->note, "With nothing of yours at hand, this page uses an example.");
    }
    call->order_is_fixed = false;
    return true;
}

static void finish(gw_session *session, void *data)
{
    (void)data;
    const char *const identity = gw_lesson_of(session)->identity;
    if (identity != NULL) {
        gw_progress_set_place(session, identity, (gw_bookmark){0});
    }
}

void gw_lesson_stage_finish(gw_staged *staged)
{
    gw_stage_change(staged, finish, NULL, NULL);
}
