#include "gammawalk/explore/tasks/task.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/wrap.h"

#include <string.h>

enum { PAGE_WIDTH = 78, GIVEN_MAX = 60 };

static void copy_text(gw_buffer *out, const gw_buffer *text)
{
    *out = (gw_buffer){0};
    gw_put(out, gw_buffer_text(text));
}

static void clear_reply(gw_reply *reply)
{
    gw_buffer_clear(&reply->verdict);
    gw_buffer_clear(&reply->working);
    gw_buffer_clear(&reply->question);
    *reply = (gw_reply){0};
}

static void copy_reply(gw_reply *out, const gw_reply *reply)
{
    out->tone = reply->tone;
    copy_text(&out->verdict, &reply->verdict);
    copy_text(&out->working, &reply->working);
    copy_text(&out->question, &reply->question);
}

void gw_task_clear(gw_task *task)
{
    gw_buffer_clear(&task->question);
    gw_buffer_clear(&task->brief);
    gw_buffer_clear(&task->label);
    gw_buffer_clear(&task->hint);
    gw_mark_clear(&task->mark);
    clear_reply(&task->reply);
    *task = (gw_task){0};
}

void gw_task_copy(gw_task *out, const gw_task *task)
{
    gw_task_clear(out);
    *out = *task;
    copy_text(&out->question, &task->question);
    copy_text(&out->brief, &task->brief);
    copy_text(&out->label, &task->label);
    copy_text(&out->hint, &task->hint);
    out->mark = (gw_mark){0};
    gw_mark_copy(&out->mark, &task->mark);
    copy_reply(&out->reply, &task->reply);
}

gw_task *gw_task_of(const gw_session *session)
{
    const gw_attachment *const front = gw_session_task_source(session);
    gw_task *const task = front != NULL ? front->kind->task(front->data) : NULL;
    return task != NULL && task->source != NULL ? task : NULL;
}

size_t gw_task_width(const gw_call *call)
{
    return GW_MIN(gw_report_width(call->report), PAGE_WIDTH);
}

static void put_paragraphs(gw_call *call, const gw_buffer *text)
{
    if (gw_report_wants_state(call->report) && text->length > 0) {
        gw_put_wrapped(call->report->out, gw_buffer_text(text), 0, gw_report_width(call->report));
    }
}

void gw_task_write_json(gw_json *json, const gw_task *task)
{
    if (task == NULL) {
        gw_json_text(json, NULL);
        return;
    }
    gw_json_open_object(json);
    gw_json_put_text(json, "kind", task->is_goal ? "goal" : "ask");
    gw_json_put_text(json, "question", gw_buffer_text(&task->question));
    gw_json_put_bool(json, "done", task->status == GW_TASK_DONE);
    gw_json_put_number(json, "tries", task->tries);
    gw_json_close_object(json);
}

static void report_keys(gw_call *call, const gw_task *task)
{
    gw_json *const json = call->report->json;
    if (json != NULL && task != NULL && task->source->report != NULL) {
        task->source->report(task, call);
    }
    if (json != NULL && gw_json_key(json, "task")) {
        gw_task_write_json(json, task);
    }
    call->request = task != NULL ? GW_WANT_REPLY : call->request;
}

void gw_task_report(gw_call *call, const gw_task *task)
{
    report_keys(call, task);
    if (task != NULL && gw_report_wants_state(call->report)) {
        if (task->source->report != NULL) {
            task->source->report(task, call);
        }
        put_paragraphs(call, &task->question);
    }
}

void gw_task_say_how(gw_call *call, const gw_task *task)
{
    if (gw_task_is_open(task) && gw_report_wants_state(call->report)) {
        gw_put_char(call->report->out, '\n');
        gw_report_line(call->report, "%s. %s%s the solution, 'task --skip' skips and '%s' ends.",
                       task->is_goal ? "Do it with any commands" : "Type your answer",
                       task->hint_count > 0 ? "'hint' helps, " : "",
                       task->is_goal ? "'answer ?' gives" : "? gives", task->source->stop);
    }
}

/* A changed copy of the session's task, which takes its place once the command has succeeded. */
typedef struct {
    gw_task *place;
    gw_task draft;
} change;

static void discard_change(void *data)
{
    gw_task_clear(&((change *)data)->draft);
    gw_free(data);
}

static void apply_change(gw_session *session, void *data)
{
    (void)session;
    change *const c = data;
    gw_task_copy(c->place, &c->draft);
    discard_change(c);
}

/* NULL, with the call's error set, unless a task is open. */
static gw_task *draft_task(gw_call *call)
{
    gw_task *const task = gw_task_of(call->session);
    if (!gw_task_is_open(task)) {
        gw_error_set(call->error, GW_REFUSED, "%s",
                     gw_session_task_source(call->session) == NULL
                         ? "no exercise is waiting: 'practice' poses one"
                     : task == NULL ? "there is no task here: 'lesson --next' turns the page"
                                    : "this task is over, and waits for nothing more");
        return NULL;
    }
    change *const c = gw_alloc(1, sizeof *c);
    c->place = task;
    gw_task_copy(&c->draft, task);
    c->draft.was_hinted = c->draft.offers_solution = false;
    clear_reply(&c->draft.reply);
    gw_stage_change(&call->staged, apply_change, discard_change, c);
    return &c->draft;
}

/* Lets the source go on from what has happened, and reports the next question if there is one. */
static bool follow(gw_call *call, const gw_task *task)
{
    gw_task *const next = task->source->follow != NULL ? task->source->follow(task, call) : NULL;
    if (next != NULL) {
        clear_reply(&next->reply);
        copy_reply(&next->reply, &task->reply);
    }
    if (next != NULL && !gw_task_is_open(task)) {
        gw_put(call->report->out, gw_report_wants_state(call->report) ? "\n" : "");
        gw_task_report(call, next);
    } else {
        report_keys(call, next != NULL ? next : task);
    }
    return true;
}

static void add_remark(gw_task *task)
{
    if (task->mark.remark.length > 0) {
        gw_note_add(&task->reply.verdict, "%s", gw_buffer_text(&task->mark.remark));
    }
}

/* Begins the verdict afresh, with `word` and the answer that was given. */
static void repeat_answer(gw_task *task, const char *word)
{
    const gw_buffer *const given = &task->mark.given;
    gw_buffer *const verdict = &task->reply.verdict;
    gw_buffer_reset(verdict);
    if (given->length > GIVEN_MAX) {
        gw_putf(verdict, "%s: %.*s ... %s.", word, GIVEN_MAX / 2, given->data,
                given->data + given->length - GIVEN_MAX / 3);
    } else {
        gw_putf(verdict, "%s%s%s.", word, given->length > 0 ? ": " : "", gw_buffer_text(given));
    }
}

static void say_wrong(gw_task *task)
{
    task->reply.tone = GW_REPLY_WRONG;
    repeat_answer(task, task->mark.is_unfinished ? "Not right yet" : "Not right");
    add_remark(task);
}

static void say_solution(gw_task *task, const gw_solution *solution, bool in_explorer)
{
    const char *const value = gw_buffer_text(&solution->value);
    gw_buffer *const verdict = &task->reply.verdict;
    if (*value == '\0') {
        gw_note_add(verdict, "This task comes without a solution.");
    } else if (task->is_goal) {
        gw_note_add(verdict, "One way is '%s%s', and here it is.", in_explorer ? ":" : "", value);
    } else {
        gw_note_add(verdict, "%s answer is %s.", solution->is_one_of_several ? "One" : "The",
                    value);
    }
}

static bool give_solution(gw_call *call, gw_task *task)
{
    gw_solution solution = {0};
    const bool ok = task->source->solve(&solution, task, GW_POLY_TERMS, call);
    if (ok) {
        task->status = GW_TASK_GIVEN_AWAY;
        say_solution(task, &solution, call->session->in_explorer);
        gw_put(&task->reply.working, gw_buffer_text(&solution.working));
        gw_put(&task->reply.question, gw_buffer_text(&task->question));
    }
    gw_buffer_clear(&solution.value);
    gw_buffer_clear(&solution.working);
    return ok;
}

static bool put_expected(gw_call *call, const gw_task *task)
{
    gw_json *const json = call->report->json;
    gw_solution solution = {0};
    const bool over = !gw_task_is_open(task);
    const bool ok = !over || task->source->solve(&solution, task, json->poly, call);
    gw_json_put_text(json, "expected", over ? gw_buffer_text(&solution.value) : NULL);
    gw_buffer_clear(&solution.value);
    gw_buffer_clear(&solution.working);
    return ok;
}

/* The verdict comes first, and the working after it. */
static bool report_reply(gw_call *call, const gw_task *task)
{
    const gw_reply *const reply = &task->reply;
    gw_json *const json = call->report->json;
    put_paragraphs(call, &reply->verdict);
    if (json == NULL) {
        if (gw_report_wants_state(call->report) && reply->working.length > 0) {
            gw_putf(call->report->out, "\n%s\n", gw_buffer_text(&reply->working));
        }
        return true;
    }
    gw_json_put_bool(json, "correct", task->status == GW_TASK_DONE);
    if (!put_expected(call, task)) {
        return false;
    }
    gw_buffer verdict = {0};
    gw_put_wrapped(&verdict, gw_buffer_text(&reply->verdict), 0, gw_task_width(call));
    gw_json_put_text(json, "slip", task->mark.slip);
    gw_json_put_text(json, "verdict", gw_buffer_text(&verdict));
    gw_json_put_text(json, "working",
                     task->status == GW_TASK_GIVEN_AWAY ? gw_buffer_text(&reply->working) : NULL);
    if (task->mark.wrong_at >= 0) {
        gw_json_put_integer(json, "wrong_at", task->mark.wrong_at);
    } else {
        gw_json_put_text(json, "wrong_at", NULL);
    }
    gw_buffer_clear(&verdict);
    return true;
}

void gw_task_reach(gw_task *task)
{
    clear_reply(&task->reply);
    task->status = GW_TASK_DONE;
    task->was_hinted = false;
    task->reply.tone = GW_REPLY_RIGHT;
    gw_put(&task->reply.verdict, task->is_goal ? "Done." : "Right.");
}

bool gw_task_miss(gw_task *task, const gw_mark *mark)
{
    const bool is_wrong = mark->remark.length > 0;
    const bool is_new =
        is_wrong && (task->reply.tone != GW_REPLY_WRONG ||
                     strcmp(mark->remark.data, gw_buffer_text(&task->mark.remark)) != 0);
    if (is_wrong || task->reply.tone == GW_REPLY_WRONG) {
        clear_reply(&task->reply);
    }
    if (is_wrong) {
        gw_mark_copy(&task->mark, mark);
        task->tries += is_new;
        task->was_hinted = task->offers_solution = false;
        say_wrong(task);
    }
    return is_new;
}

bool gw_task_answer(gw_call *call, const char *text)
{
    gw_task *const task = draft_task(call);
    if (task == NULL) {
        return false;
    }
    if (task->is_goal) {
        return GW_REFUSE(call->error, "this task wants no answer: do what it says with keys or "
                                      "commands, and it will be noticed");
    }
    const gw_reading how = gw_call_reading(call);
    gw_mark_reset(&task->mark);
    if (!task->source->check(task, text, &how, call)) {
        return false;
    }
    task->tries++;
    if (task->mark.right) {
        gw_task_reach(task);
        if (task->source->clears_answer && call->session->in_explorer) {
            repeat_answer(task, "Right");
        }
        add_remark(task);
    } else {
        say_wrong(task);
    }
    const bool is_last_try = !task->mark.right && task->tries == task->try_limit;
    return (!is_last_try || give_solution(call, task)) && report_reply(call, task) &&
           follow(call, task);
}

bool gw_task_give_away(gw_call *call)
{
    gw_task *const task = draft_task(call);
    if (task == NULL) {
        return false;
    }
    gw_mark_reset(&task->mark);
    task->reply.tone = GW_REPLY_NEUTRAL;
    return give_solution(call, task) && report_reply(call, task) && follow(call, task);
}

bool gw_task_hint(gw_call *call)
{
    gw_task *const task = draft_task(call);
    if (task == NULL) {
        return false;
    }
    const bool has_more = task->hints_given < task->hint_count;
    if (has_more) {
        gw_buffer_reset(&task->hint);
        if (!task->source->hint(&task->hint, task, task->hints_given++, call)) {
            return false;
        }
        task->was_hinted = true;
    } else {
        task->reply.tone = GW_REPLY_NEUTRAL;
        gw_putf(&task->reply.verdict, "There %s. %s gives the solution.",
                task->hint_count > 0 ? "are no more hints" : "is no hint for this task",
                call->session->in_explorer ? "Pressing ! once more" : "'answer ?'");
        task->offers_solution = true;
    }
    if (call->report->json != NULL) {
        gw_json_put_text(call->report->json, "hint", has_more ? gw_buffer_text(&task->hint) : NULL);
    }
    if (has_more && gw_report_wants_state(call->report)) {
        gw_report_line(call->report, "Hint %u of %u: %s", task->hints_given, task->hint_count,
                       gw_buffer_text(&task->hint));
    }
    put_paragraphs(call, &task->reply.verdict);
    return follow(call, task);
}

bool gw_task_skip(gw_call *call)
{
    gw_task *const task = draft_task(call);
    if (task == NULL) {
        return false;
    }
    task->status = GW_TASK_SKIPPED;
    task->reply.tone = GW_REPLY_NEUTRAL;
    gw_put(&task->reply.verdict, "Skipped.");
    put_paragraphs(call, &task->reply.verdict);
    return follow(call, task);
}
