/* An open lesson in the reader's session: it follows their commands, and keeps their place. */
#include "lesson_page.h"

#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/state/algebra.h"
#include "gammawalk/explore/state/stepping.h"
#include "gammawalk/text/wrap.h"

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
        const gw_shown before = lesson->has_wandered ? lesson->picture : lesson->page->view;
        lesson->picture = gw_state_has_psi(now) && !same_psi ? GW_SHOW_JOIN
                          : gw_shown_follows_walk(before)    ? before
                                                             : GW_SHOW_WALK;
        lesson->has_wandered = !gw_state_equal(now, &lesson->page->snapshot.state);
    }
    gw_state_copy(&lesson->seen, now);
}

/* Undo can go back beyond the turn to this page, to a state that its text and hints are not about.
 * Returns whether the state stands there by undo alone, which must not count as reaching a goal. */
static bool notice_undo(gw_lesson *lesson, gw_session *session, gw_buffer *text)
{
    const gw_history *const history = &session->history;
    const bool is_at_start = gw_state_equal(&session->state, &lesson->page->snapshot.state);
    if (history->done == history->count && history->done <= lesson->turned_at &&
        lesson->has_left_start && !is_at_start) {
        lesson->turned_at = 0; /* the reader has gone on from there */
    }
    const bool is_behind = history->done < lesson->turned_at && !is_at_start;
    if (is_behind && !gw_state_equal(&session->state, &lesson->seen)) {
        gw_buffer warning = {0};
        gw_putf(&warning,
                "You have left this page's start, so its text and hints no longer apply. %s "
                "returns to it.",
                session->in_explorer ? "The key ." : "'lesson --again'");
        gw_note_add(&session->note, "%s", warning.data);
        if (text != NULL) {
            gw_put_wrapped(text, warning.data, 0, GW_LESSON_WIDTH);
        }
        gw_buffer_clear(&warning);
    }
    lesson->has_left_start = is_behind || (lesson->has_left_start && !is_at_start);
    return is_behind;
}

static void keep_progress(gw_lesson *lesson, gw_session *session)
{
    const bool is_done = lesson->task.source == NULL || lesson->task.status == GW_TASK_DONE;
    if (!lesson->is_checked) {
        lesson->is_new = gw_lesson_page_is_new(lesson, session);
    }
    if (lesson->identity != NULL && (!lesson->is_checked || (is_done && !lesson->is_recorded))) {
        gw_progress_set_done(session, gw_lesson_plan_prints(&lesson->plan, lesson->identity),
                             is_done ? lesson->open - 1 : lesson->plan.page_count);
        lesson->is_checked = true;
        lesson->is_recorded = is_done;
    }
}

static void after_command(void *data, gw_session *session, gw_buffer *text)
{
    gw_lesson *const lesson = data;
    lesson->has_reached = false;
    if (!notice_undo(lesson, session, text) && gw_task_is_open(&lesson->task) &&
        lesson->task.is_goal) {
        gw_lesson_notice_goal(lesson, session, text);
    }
    follow_reader(lesson, session);
    keep_progress(lesson, session);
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
    /* Where the page's own picture is the circle or the register, its keys must work. */
    out->asked = page->view == GW_SHOW_CIRCLE || page->view == GW_SHOW_REGISTER ? 0 : before.asked;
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

/* The attachment of a kind that the page handed on, or NULL. */
static const void *handed_on(const gw_page *page, const gw_attachment_kind *kind)
{
    for (size_t i = 0; i < page->snapshot.attachment_count; i++) {
        if (page->snapshot.attachments[i].kind == kind) {
            return page->snapshot.attachments[i].data;
        }
    }
    return NULL;
}

static void write_slide(gw_buffer *commands, const gw_circle *now, const gw_circle *then)
{
    const int64_t steps = (now != NULL ? now->slid : 0) - (then != NULL ? then->slid : 0);
    if (steps != 0) {
        gw_putf(commands, "slide %" PRId64 "\n", steps);
    }
}

static void write_tick(gw_buffer *commands, const gw_running *now, const gw_running *then)
{
    const int64_t steps = (int64_t)(now != NULL ? gw_register_ticks(&now->reg) : 0) -
                          (int64_t)(then != NULL ? gw_register_ticks(&then->reg) : 0);
    if (steps != 0) {
        gw_putf(commands, "tick %" PRId64 "\n", steps);
    }
}

static void write_rule(gw_buffer *commands, const gw_session *session, const gw_trial *then)
{
    const gw_poly *const rule = gw_trial_rule(session, session->state.route.order);
    if (rule != NULL && gw_components_exist(&session->state, NULL) &&
        (then == NULL || !gw_bits_equal(rule, &then->rule))) {
        gw_put(commands, "components --apply ");
        gw_write_poly(commands, rule, GW_POLY_HEX);
        gw_put_char(commands, '\n');
    }
}

static void write_feed(gw_buffer *commands, const gw_session *session, const gw_feed *then)
{
    gw_walk walk = {0};
    gw_feed now = {0};
    gw_state_walk(&walk, &session->state);
    gw_feed_current(&now, session, &session->state, &walk);
    const bool same_bits = then != NULL ? gw_bits_equal(&now.bits, &then->bits) : !now.typed;
    if (now.length > 0 &&
        (!same_bits || now.at != (then != NULL ? then->at : gw_feed_steps(&now)))) {
        gw_putf(commands, "massey --at=%zu ", now.at);
        if (!now.typed) {
            gw_put(commands, "--cycle");
        } else if (!same_bits) {
            gw_write_bit_range(commands, &now.bits, 0, gw_feed_steps(&now));
        }
        gw_put_char(commands, '\n');
    }
    gw_feed_clear(&now);
    gw_walk_clear(&walk);
}

/* The command that takes the page's picture to where the reader has it, if they have moved it. */
static void write_picture(gw_buffer *commands, const gw_page *page, const gw_session *session)
{
    if (page->view == GW_SHOW_CIRCLE) {
        write_slide(commands, gw_session_attached(session, &gw_circle_attachment),
                    handed_on(page, &gw_circle_attachment));
    } else if (page->view == GW_SHOW_REGISTER) {
        write_tick(commands, gw_session_attached(session, &gw_running_attachment),
                   handed_on(page, &gw_running_attachment));
    } else if (page->view == GW_SHOW_COMPONENTS) {
        write_rule(commands, session, handed_on(page, &gw_trial_attachment));
    } else if (page->view == GW_SHOW_MASSEY) {
        write_feed(commands, session, handed_on(page, &gw_feed_attachment));
    }
}

/* An `own` page must open again on the state that it went on from, wherever the reader is now. */
static void write_start(gw_buffer *commands, const gw_lesson *lesson)
{
    const gw_page *const page = lesson->page;
    const gw_state *const start =
        page->is_own ? &page->own_start : &gw_page_before(lesson, lesson->open)->snapshot.state;
    if (start->route.order <= GW_OWN_KEPT_ORDER_MAX) {
        gw_putf(commands, "%s ", gw_state_restorer.word);
        gw_resume_write_state(commands, start);
        gw_put_char(commands, '\n');
    }
}

static void bookmark(const void *data, const gw_session *session, gw_buffer *commands)
{
    const gw_lesson *const lesson = data;
    const gw_page *const page = lesson->page;
    if (lesson->identity == NULL) {
        return;
    }
    if (gw_page_line(page->plan, GW_LINE_OWN) != NULL) {
        write_start(commands, lesson);
    }
    const gw_bookmark place = gw_lesson_plan_place(&lesson->plan, lesson->open);
    gw_put(commands, "lesson ");
    gw_state_folder_encode(commands, lesson->identity);
    gw_putf(commands, " --page=%zu", place.page);
    for (size_t i = 0; i < GW_PRINT_PARTS; i++) {
        gw_putf(commands, "@%u", place.print.parts[i]);
    }
    gw_put_char(commands, '\n');
    if (lesson->task.source != NULL) {
        gw_putf(commands, "%s %u %d %u\n", gw_lesson_task_restorer.word,
                place.print.parts[GW_PRINT_WORK], (int32_t)lesson->task.status, lesson->task.tries);
    }
    write_picture(commands, page, session);
    for (uint32_t i = 0; gw_task_is_open(&lesson->task) && i < lesson->task.hints_given; i++) {
        gw_put(commands, "hint\n");
    }
}

/* The line has the hash of the page's task, its status and its tries. If the lesson has been edited
 * and this is another task, it stays open. */
static bool restore_task(gw_session *session, const gw_words *words)
{
    enum { WORK, STATUS, TRIES, NUMBERS };
    gw_lesson *const lesson = gw_lesson_of(session);
    uint64_t numbers[NUMBERS] = {0};
    if (lesson == NULL || !gw_resume_read_numbers(numbers, NUMBERS, words) ||
        numbers[STATUS] > GW_TASK_SKIPPED) {
        return false;
    }
    gw_task *const task = &lesson->task;
    if (!gw_task_is_open(task) ||
        numbers[WORK] != lesson->plan.prints[lesson->open - 1].parts[GW_PRINT_WORK]) {
        return true;
    }
    task->tries = (uint32_t)numbers[TRIES];
    if (numbers[STATUS] == GW_TASK_DONE) {
        if (task->is_goal) {
            gw_lesson_notice_goal(lesson, session, NULL); /* for the words that follow it */
        }
        gw_task_reach(task);
    }
    return numbers[STATUS] <= GW_TASK_DONE ||
           gw_dispatch_line(session,
                            numbers[STATUS] == GW_TASK_SKIPPED ? "task --skip" : "answer ?",
                            &(gw_output){0}, NULL);
}

const gw_restorer gw_lesson_task_restorer = {"lesson-task", restore_task};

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
