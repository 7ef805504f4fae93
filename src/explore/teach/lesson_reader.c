/* An open lesson in the reader's session: it follows their commands, and keeps their place. */
#include "lesson_page.h"

#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/state/stepping.h"

#include <inttypes.h>

/* Chooses the picture that shows what the reader's last command did. */
static void follow_reader(gw_lesson *lesson, const gw_session *session)
{
    const gw_state *const now = &session->state;
    const gw_shown shown = session->shown;
    if (shown != GW_SHOW_REPORT && shown != GW_SHOW_WALK && shown != GW_SHOW_JOIN) {
        lesson->picture = shown;
        lesson->has_wandered = true;
    } else if (!gw_state_equal(now, &lesson->seen)) {
        const bool same_psi = gw_psi_equal(&now->psi, &lesson->seen.psi) &&
                              gw_cover_equal(&now->cover, &lesson->seen.cover);
        lesson->picture = gw_state_has_psi(now) && !same_psi ? GW_SHOW_JOIN : GW_SHOW_WALK;
        lesson->has_wandered = !gw_state_equal(now, &lesson->page->snapshot.state);
    }
    gw_state_copy(&lesson->seen, now);
}

static void after_command(void *data, gw_session *session, gw_buffer *text)
{
    gw_lesson *const lesson = data;
    if (gw_task_is_open(&lesson->task) && lesson->task.is_goal) {
        gw_lesson_notice_goal(lesson, session, text);
    }
    follow_reader(lesson, session);
    if (!lesson->is_recorded && lesson->identity != NULL &&
        (lesson->task.source == NULL || lesson->task.status == GW_TASK_DONE)) {
        gw_progress_set_done(session, lesson->identity, lesson->page->plan->fingerprint);
        lesson->is_recorded = true;
    }
}

static void display(const void *data, gw_display *out)
{
    const gw_lesson *const lesson = data;
    const gw_page *const page = lesson->page;
    const gw_display before = *out;
    if (lesson->seen.route.order == page->snapshot.state.route.order) {
        *out = page->marks;
    }
    out->hidden = before.hidden | page->hidden;
    out->asked = before.asked;
}

static uint32_t telling_parts(const void *data)
{
    const gw_lesson *const lesson = data;
    return gw_task_is_open(&lesson->task) ? lesson->page->task_hides : 0;
}

static gw_task *task_of(void *lesson)
{
    return &((gw_lesson *)lesson)->task;
}

/* How far the window has slid, or the register has run. */
static int64_t steps_of(const gw_attachment *attachments, size_t count,
                        const gw_attachment_kind *kind)
{
    for (size_t i = 0; i < count; i++) {
        if (attachments[i].kind == kind) {
            const void *const data = attachments[i].data;
            return kind == &gw_circle_attachment
                       ? ((const gw_circle *)data)->slid
                       : (int64_t)gw_register_ticks(&((const gw_running *)data)->reg);
        }
    }
    return 0;
}

static void bookmark(const void *data, const gw_session *session, gw_buffer *commands)
{
    const gw_lesson *const lesson = data;
    const gw_page *const page = lesson->page;
    if (lesson->identity == NULL) {
        return;
    }
    gw_put(commands, "lesson ");
    gw_state_folder_encode(commands, lesson->identity);
    gw_putf(commands, " --page=%zu@%u\n", lesson->open, page->plan->landmark);
    const gw_attachment_kind *const kind = page->view == GW_SHOW_CIRCLE     ? &gw_circle_attachment
                                           : page->view == GW_SHOW_REGISTER ? &gw_running_attachment
                                                                            : NULL;
    const int64_t steps =
        steps_of(session->attachments, session->attachment_count, kind) -
        steps_of(page->snapshot.attachments, page->snapshot.attachment_count, kind);
    if (steps != 0) {
        gw_putf(commands, "%s %" PRId64 "\n", page->view == GW_SHOW_CIRCLE ? "slide" : "tick",
                steps);
    }
    for (uint32_t i = 0; gw_task_is_open(&lesson->task) && i < lesson->task.hints_given; i++) {
        gw_put(commands, "hint\n");
    }
}

static void release(void *lesson)
{
    gw_lesson_free(lesson);
}

const gw_attachment_kind gw_lesson_attachment = {.release = release,
                                                 .after_command = after_command,
                                                 .display = display,
                                                 .telling_parts = telling_parts,
                                                 .task = task_of,
                                                 .bookmark = bookmark};
