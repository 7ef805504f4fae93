/* The task of a page as the reader meets it: replies to answers and moves, hints, the solution. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/wrap.h"

#include <stdlib.h>
#include <string.h>

static const gw_page *page_of(const gw_task *task)
{
    return ((const gw_lesson *)task->data)->page;
}

static bool check(gw_task *task, const char *text, const gw_reading *how, gw_call *call)
{
    const gw_page *const page = page_of(task);
    gw_reading at_its_order = *how;
    at_its_order.order = page->asked.route.order;
    if (!gw_lesson_mark(&task->mark, gw_page_query(page), gw_buffer_text(&page->expected),
                        &page->asked, text, &at_its_order, call->error)) {
        return false;
    }
    at_its_order.notes = NULL;
    bool is_foreseen = false;
    for (size_t i = 0; i < page->foreseen.count && !task->mark.right && !is_foreseen; i++) {
        is_foreseen = strcmp(page->foreseen.items[i], GW_ANY_ANSWER) == 0;
        if (is_foreseen || (gw_page_is_same(&is_foreseen, page, page->foreseen.items[i], text,
                                            &at_its_order, NULL) &&
                            is_foreseen)) {
            gw_buffer_reset(&task->mark.remark);
            gw_put(&task->mark.remark, page->replies.items[i]);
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
    gw_lesson *const lesson = task->data;
    const gw_page *const page = lesson->page;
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
    gw_context context = gw_page_context(page, lesson);
    context.style = style;
    lesson->scratch.job = *call->job;
    return gw_lesson_value(&out->value, NULL, gw_page_query(page), &context, call->error);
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
    if (!gw_page_has_task(page->plan)) {
        return;
    }
    *out = (gw_task){.source = &source,
                     .data = lesson,
                     .is_goal = page->goals.count > 0,
                     .hint_count = (uint32_t)page->hints.count};
    gw_put(&out->question, gw_buffer_text(&page->narration) + page->question_at);
    if (!out->is_goal) {
        char *const key =
            gw_duplicate(gw_page_query(page), gw_lesson_key_length(gw_page_query(page)));
        out->form = gw_answer_form(key, gw_buffer_text(&page->expected));
        gw_free(key);
    }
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
static bool write_stray_arc(gw_buffer *out, const char *wanted, const gw_state *state)
{
    gw_walk walk = {0};
    gw_state_walk(&walk, state);
    size_t same = 0;
    uint64_t next = 0;
    for (char *rest = NULL; same < gw_walk_size(&walk); same++, wanted = rest) {
        next = strtoull(wanted + strcspn(wanted, "0123456789"), &rest, 10);
        if (next != gw_walk_vertex(&walk, same)) {
            break;
        }
    }
    const bool strays = same > 0 && same < gw_walk_size(&walk) && next != 0;
    if (strays) {
        gw_putf(out, "%u -> %u", gw_walk_vertex(&walk, same - 1), gw_walk_vertex(&walk, same));
    }
    gw_walk_clear(&walk);
    return strays;
}

/* The page's reply stands for as long as the reader's state is one that it foresees. */
static void reply_to_state(gw_lesson *lesson, const gw_context *reader, gw_buffer *text)
{
    const gw_page *const page = lesson->page;
    gw_mark mark = {0};
    gw_error why = {0};
    for (size_t i = 0; i < page->foreseen.count && mark.remark.length == 0; i++) {
        if (strcmp(page->foreseen.items[i], GW_ANY_ANSWER) == 0
                ? write_stray_arc(&mark.given, gw_page_walk_wanted(page), &reader->now->state)
                : gw_lesson_holds(page->foreseen.items[i], reader, &why)) {
            gw_put(&mark.remark, page->replies.items[i]);
        }
    }
    if (gw_task_miss(&lesson->task, &mark) && text != NULL) {
        gw_put_char(text, '\n');
        gw_put_wrapped(text, gw_buffer_text(&lesson->task.reply.verdict), 0, GW_LESSON_WIDTH);
    }
    gw_mark_clear(&mark);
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
    if (gw_page_first_unmet(page, &reader, gw_pencil_finished(session), &why) ==
        page->goals.count) {
        gw_task_reach(&lesson->task);
        fill_then(lesson, &reader);
        gw_note_add(&session->note, "%s", GW_LESSON_GOAL_NOTE);
        if (text != NULL) {
            gw_putf(text, "\n%s\n", GW_LESSON_GOAL_NOTE);
            say_what_follows(text, lesson, gw_buffer_text(&lesson->then));
        }
    } else if (!gw_state_equal(&now.state, &lesson->seen)) {
        reply_to_state(lesson, &reader, text);
    }
    gw_snapshot_clear(&now);
}
