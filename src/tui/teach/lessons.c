/* The Lessons view: the list, or under its picture a lesson's page, an exercise or the pencil. */
#include "lessons.h"

#include "pencil.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/practice/practice.h"
#include "gammawalk/tui/views/stepping.h"

/* The pictures that the host does not have. */
static const gw_view_kind *const own_pictures[GW_OWN_PICTURES] = {&gw_view_pencil,
                                                                  &gw_view_practice};

bool gw_lessons_serve(const gw_view *view, const gw_attachment_kind *kind)
{
    const gw_attachment *const source = gw_session_task_source(view->host->session);
    return (source != NULL ? source->kind : NULL) == kind;
}

bool gw_lessons_on_list(gw_view *view)
{
    return gw_lessons_serve(view, NULL);
}

bool gw_lessons_on_page(gw_view *view)
{
    return gw_lesson_is_in_front(view->host->session);
}

bool gw_lessons_show_working(gw_view *view)
{
    const gw_task *const task = gw_task_of(view->host->session);
    return gw_lessons_state_of(view)->screen.shows_working && task != NULL &&
           task->reply.working.length > 0;
}

gw_lesson_page gw_lessons_page(const gw_view *view)
{
    return gw_lesson_current(gw_lesson_of(view->host->session));
}

const gw_view_kind *gw_lessons_picture(gw_view *view)
{
    if (gw_lessons_on_list(view) || gw_lessons_show_working(view)) {
        return NULL;
    }
    if (gw_lessons_on_page(view)) {
        return gw_lessons_page(view).is_bare ? NULL : gw_view_showing(gw_lessons_page(view).view);
    }
    return gw_lessons_serve(view, &gw_pencil_attachment) ? &gw_view_pencil : &gw_view_practice;
}

static gw_view *held_view(gw_view *view)
{
    gw_lessons_state *const state = view->state;
    const gw_view_kind *const kind = gw_lessons_picture(view);
    for (size_t i = 0; i < GW_COUNT(own_pictures); i++) {
        if (own_pictures[i] == kind) {
            if (state->pictures[i] == NULL) {
                state->pictures[i] = gw_view_create(kind, view->host);
            }
            return state->pictures[i];
        }
    }
    return kind != NULL ? gw_host_view(view->host, kind) : NULL;
}

gw_contents *gw_lessons_contents(gw_view *view)
{
    gw_contents_update(&gw_lessons_state_of(view)->contents, view->host->session);
    return &gw_lessons_state_of(view)->contents;
}

/* A new census opens on its greatest span, as it does in its own view. */
static void notice_census(gw_view *view)
{
    gw_lessons_state *const state = view->state;
    const gw_census *const census = &view->host->session->census;
    if (gw_lessons_picture(view) == &gw_view_census &&
        (census->order != state->census_order || census->total != state->census_total)) {
        state->census_order = census->order;
        state->census_total = census->total;
        gw_view_census.move(held_view(view), (gw_motion){GW_MOVE_ALL, true});
    }
}

static void draw(gw_view *view, gw_area area)
{
    gw_lessons_state *const state = view->state;
    if (gw_lessons_on_list(view)) {
        gw_contents_draw(gw_lessons_contents(view), view->host, area);
        return;
    }
    state->contents.is_current = false;
    notice_census(view);
    state->screen.shows_working = gw_lessons_show_working(view);
    const gw_lesson_page page =
        gw_lessons_on_page(view) ? gw_lessons_page(view) : (gw_lesson_page){0};
    gw_page_screen_draw(&state->screen, view->host, area, gw_lessons_on_page(view) ? &page : NULL,
                        held_view(view));
}

static void summarise(gw_buffer *out, gw_view *view)
{
    gw_view *const held = held_view(view);
    if (gw_lessons_on_page(view)) {
        const gw_lesson_page page = gw_lessons_page(view);
        gw_putf(out, "%spage %zu of %zu", page.is_new ? "new: " : "", page.number, page.count);
    } else if (held != NULL) {
        held->kind->summarise(out, held);
    } else if (gw_lessons_serve(view, &gw_practice_attachment)) {
        gw_practice_write_score(out, gw_practice_of(view->host->session));
    }
}

static void move(gw_view *view, gw_motion motion)
{
    gw_view *const held = held_view(view);
    if (held != NULL) {
        held->kind->move(held, motion);
    } else if (gw_lessons_on_list(view)) {
        gw_contents_move(gw_lessons_contents(view), motion);
        gw_host_clear_status(view->host);
    } else {
        gw_lessons_state_of(view)->screen.seeks_marks = false;
        gw_pager_move(&gw_lessons_state_of(view)->screen.pager, motion);
    }
}

static bool take_request(gw_view *view, gw_request request)
{
    gw_lessons_state *const state = view->state;
    state->contents.is_current = false;
    if (request != GW_WANT_REPLY) {
        return false;
    }
    const gw_task *const task = gw_task_of(view->host->session);
    if (task == NULL || !gw_task_is_open(task) || task->tries + task->hints_given == 0) {
        state->screen.pager.top = 0;
        state->screen.seeks_marks = true;
    }
    state->screen.shows_working = true; /* if there is any */
    return true;
}

static void enter(gw_view *view)
{
    gw_lessons_state_of(view)->contents.is_current = false;
}

static void refused(gw_view *view, const char *line)
{
    if (gw_task_wants_answer(gw_task_of(view->host->session)) && gw_begins(line, "answer ") > 0) {
        gw_host_open_prompt(view->host, line);
    }
}

static void destroy(gw_view *view)
{
    gw_lessons_state *const state = view->state;
    gw_pager_clear(&state->screen.pager);
    gw_lesson_list_clear(&state->contents.lessons);
    for (size_t i = 0; i < GW_COUNT(own_pictures); i++) {
        if (state->pictures[i] != NULL) {
            gw_view_destroy(state->pictures[i]);
        }
    }
}

const gw_view_kind gw_view_lessons = {
    .name = "Lessons",
    .guide =
        "A lesson is a row of pages. Each sets up the state that it speaks of, and the picture "
        "above its words takes keys: walk, join pairs, or go to another view with Tab and return "
        "with 5. The key . puts the page's state back.\n\n"
        "Many pages set a task. Type the answer, or do what it says, and it is checked. ! gives a "
        "hint, and after the last offers the solution. Space skips a task. The list ticks a lesson "
        "once all its tasks are done, and keeps your place from run to run.\n\n"
        "Practice poses exercises, and the pencil checks your own working a line at a time.",
    .keys = gw_lessons_keys,
    .state_size = sizeof(gw_lessons_state),
    .needs_every_row = true,
    .destroy = destroy,
    .held = held_view,
    .enter = enter,
    .take_request = take_request,
    .refused = refused,
    .draw = draw,
    .summarise = summarise,
    .move = move};
