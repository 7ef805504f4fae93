/* The task of a page as the reader meets it: replies to answers and moves, hints, the solution. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/wrap.h"

#include <stdlib.h>
#include <string.h>

static const char goal_note[] = "That reaches the lesson's goal.";

static const gw_page *page_of(const gw_task *task)
{
    return ((const gw_lesson *)task->data)->page;
}

static bool check(gw_task *task, const char *text, const gw_reading *how, gw_call *call)
{
    const gw_page *const page = page_of(task);
    gw_mark *const mark = &task->mark;
    if (!gw_mark_answer(mark, &page->asked, text, how, call->error)) {
        return false;
    }
    for (size_t i = 0; !mark->right && mark->value.type != GW_TYPE_NONE && i < page->mistakes.count;
         i++) {
        const gw_value *const foreseen = &page->mistakes.items[i];
        if (foreseen->type == GW_TYPE_NONE ||
            gw_value_equal(foreseen, &mark->value, page->asked.form.is_ordered)) {
            gw_buffer_reset(&mark->remark);
            gw_put(&mark->remark, page->replies.items[i]);
            break;
        }
    }
    return true;
}

static void hand_on(gw_session *session, void *snapshot)
{
    gw_snapshot_hand_on(session, snapshot);
}

static bool solve(gw_solution *out, const gw_task *task, gw_poly_style style, gw_call *call)
{
    const gw_page *const page = page_of(task);
    gw_put(&out->working, gw_buffer_text(&page->working));
    if (page->solved != NULL) {
        gw_state_copy(call->state, &page->solved->snapshot.state);
        call->order_is_fixed = false;
        gw_stage_change(&call->staged, hand_on, NULL, &page->solved->snapshot);
    }
    if (task->is_goal || style == GW_POLY_TERMS) {
        gw_put(&out->value, gw_buffer_text(&page->answer));
        return true;
    }
    const gw_value *const right = &page->asked.right;
    if (right->type == GW_TYPE_YES_NO) { /* another style than terms is for JSON */
        gw_put(&out->value, right->number != 0 ? "true" : "false");
    } else {
        gw_value_write(&out->value, right, style);
    }
    return true;
}

static bool hint(gw_buffer *out, const gw_task *task, uint32_t index, gw_call *call)
{
    (void)call;
    gw_put(out, page_of(task)->hints.items[index]);
    return true;
}

static void say_what_follows(gw_buffer *out, const gw_lesson *lesson, const char *then)
{
    gw_put_wrapped(out, then, 0, GW_LESSON_WIDTH);
    gw_put(out, lesson->open < lesson->plan.page_count
                    ? "'lesson --next' turns the page.\n"
                    : "That was the last page. 'lesson --stop' closes the lesson.\n");
}

static gw_task *follow(const gw_task *task, gw_call *call)
{
    if (!gw_task_is_open(task) && gw_report_wants_state(call->report)) {
        if (page_of(task)->withholds_report && task->status != GW_TASK_SKIPPED) {
            gw_putf(call->report->out, "\n%s\n", gw_buffer_text(page_of(task)->reports[1]));
        }
        say_what_follows(call->report->out, task->data,
                         task->status == GW_TASK_SKIPPED ? ""
                                                         : gw_buffer_text(&page_of(task)->then));
    }
    return NULL;
}

static const gw_task_source source = {
    .stop = "lesson --stop", .check = check, .solve = solve, .hint = hint, .follow = follow};

void gw_page_pose(gw_task *out, const gw_page *page, gw_lesson *lesson)
{
    gw_task_clear(out);
    if (!page->has_task) {
        return;
    }
    *out = (gw_task){.source = &source,
                     .data = lesson,
                     .is_goal = page->goals.count > 0,
                     .form = page->asked.form,
                     .hint_count = (uint32_t)page->hints.count};
    gw_put(&out->question, gw_buffer_text(&page->narration) + page->question_at);
}

/* `then` speaks of what the reader has made, where it can. */
static void fill_then(gw_lesson *lesson, const gw_context *reader)
{
    const gw_page_plan *const plan = lesson->page->plan;
    gw_buffer text = {0};
    gw_error why = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < plan->count; i++) {
        if (plan->lines[i].kind == GW_LINE_THEN) {
            gw_put(&text, text.length > 0 ? " " : "");
            ok = gw_lesson_fill(&text, plan->lines[i].text, reader, &why);
        }
    }
    if (ok) {
        gw_buffer_reset(&lesson->then);
        gw_put(&lesson->then, gw_buffer_text(&text));
    }
    gw_buffer_clear(&text);
}

/* Writes the first arc by which the reader's walk leaves the wanted one, if it does. */
static bool write_stray_arc(gw_buffer *out, const gw_page *page, const gw_state *state)
{
    gw_walk walk = {0};
    gw_value wanted = {0};
    gw_state_walk(&walk, state);
    gw_page_walk_wanted(&wanted, page);
    const size_t shared = GW_MIN(gw_walk_size(&walk), wanted.count);
    size_t same = 0;
    while (same < shared && wanted.items[same].number == gw_walk_vertex(&walk, same)) {
        same++;
    }
    const bool strays = same > 0 && same < shared;
    if (strays) {
        gw_putf(out, "%u -> %u", gw_walk_vertex(&walk, same - 1), gw_walk_vertex(&walk, same));
    }
    gw_value_clear(&wanted);
    gw_walk_clear(&walk);
    return strays;
}

static void tell_miss(gw_lesson *lesson, gw_mark *mark, gw_buffer *text)
{
    if (gw_task_miss(&lesson->task, mark) && text != NULL) {
        gw_put_char(text, '\n');
        gw_put_wrapped(text, gw_buffer_text(&lesson->task.reply.verdict), 0, GW_LESSON_WIDTH);
    }
    gw_mark_clear(mark);
}

static void reply_to_pencil(gw_lesson *lesson, gw_pencil_outcome outcome, bool on_psi,
                            gw_buffer *text)
{
    gw_mark mark = {.is_unfinished = true};
    if (outcome == GW_PENCIL_ON_SOMETHING_ELSE) {
        gw_put(&mark.remark, "That working is not for what this page sets. Return to the page, and "
                             "begin the pencil again.");
    } else {
        gw_putf(&mark.remark,
                "This task needs your own %s. Begin the whole working again, with 'pencil', and "
                "give each of those yourself.",
                on_psi ? "pairs, rows of M and count" : "c_H, d, f and span");
    }
    tell_miss(lesson, &mark, text);
}

/* The page's reply stands for as long as the reader's state is one that it foresees. */
static void reply_to_state(gw_lesson *lesson, const gw_context *reader, gw_buffer *text)
{
    const gw_page *const page = lesson->page;
    gw_mark mark = {0};
    gw_error why = {0};
    for (size_t i = 0; i < page->missteps.count && mark.remark.length == 0; i++) {
        if (strcmp(page->missteps.items[i], GW_ANY_ANSWER) == 0
                ? write_stray_arc(&mark.given, page, &reader->now->state)
                : gw_lesson_holds(page->missteps.items[i], reader, &why)) {
            gw_put(&mark.remark, page->replies.items[i]);
        }
    }
    tell_miss(lesson, &mark, text);
}

void gw_lesson_notice_goal(gw_lesson *lesson, gw_session *session, gw_buffer *text)
{
    const gw_page *const page = lesson->page;
    gw_snapshot now = {0};
    gw_snapshot_take(&now, session);
    gw_context reader = gw_page_context(page, lesson);
    reader.now = &now;
    reader.last = NULL;
    reader.refuses_null = true;
    lesson->scratch.job = session->job;
    gw_error why = {0};
    const gw_pencil_outcome working = gw_pencil_outcome_for(session, &page->snapshot.state);
    if (gw_page_first_unmet(page, &reader, working == GW_PENCIL_OWN_WORK, &why) ==
        page->goals.count) {
        gw_task_reach(&lesson->task);
        lesson->has_reached = true;
        fill_then(lesson, &reader);
        gw_note_add(&session->note, "%s", goal_note);
        if (text != NULL) {
            gw_putf(text, "\n%s\n", goal_note);
            say_what_follows(text, lesson, gw_buffer_text(&lesson->then));
        }
    } else if (gw_page_wants_pencil(page) && working != GW_PENCIL_UNFINISHED &&
               working != GW_PENCIL_OWN_WORK) {
        reply_to_pencil(lesson, working,
                        gw_pencil_plan_of(gw_pencil_of(session))->goal == GW_PENCIL_TREES, text);
    } else if (!gw_state_equal(&now.state, &lesson->seen)) {
        reply_to_state(lesson, &reader, text);
    }
    gw_snapshot_clear(&now);
}
