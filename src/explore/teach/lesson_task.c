/* The task of a page: working it out when the page runs, and serving it to the reader. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/pencil/pencil.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/wrap.h"

#include <stdlib.h>
#include <string.h>

static const char pencil_goal[] = "pencil";

static const char any_answer[] = "*";

static const char *query_of(const gw_page *page)
{
    return gw_page_line(page->plan, GW_LINE_ASK)->text;
}

static bool is_pencil_goal(const char *goal)
{
    return strcmp(goal, pencil_goal) == 0;
}

/* The index of the first goal that does not hold, or their number. */
static size_t first_unmet(const gw_page *page, const gw_context *context, bool pencil_is_finished,
                          gw_error *error)
{
    size_t i = 0;
    while (i < page->goals.count && (is_pencil_goal(page->goals.items[i])
                                         ? pencil_is_finished
                                         : gw_lesson_holds(page->goals.items[i], context, error))) {
        i++;
    }
    return i;
}

static bool is_hamiltonian(const gw_state *state)
{
    gw_walk walk = {0};
    gw_state_walk(&walk, state);
    const bool closed = gw_walk_is_hamiltonian(&walk);
    gw_walk_clear(&walk);
    return closed;
}

bool gw_page_suits(const gw_page_plan *plan, const gw_context *reader, const gw_state *usual)
{
    const gw_state *const state = &reader->now->state;
    const bool is_alike = state->route.order == usual->route.order &&
                          (is_hamiltonian(state) || !is_hamiltonian(usual)) &&
                          (gw_state_has_psi(state) || !gw_state_has_psi(usual));
    gw_error why = {0};
    for (size_t i = 0; i < plan->count; i++) {
        const gw_lesson_line *const line = &plan->lines[i];
        if (line->kind == GW_LINE_OWN &&
            !(*line->text == '\0' ? is_alike : gw_lesson_holds(line->text, reader, &why))) {
            return false;
        }
    }
    return true;
}

static bool check_own(gw_page_run *run)
{
    return *run->line->text == '\0' || gw_lesson_check_condition(run->line->text, run->error);
}

static bool fill_word(gw_words *out, gw_page_run *run)
{
    const gw_context context = gw_page_context(run->page, run->lesson);
    gw_buffer text = {0};
    const bool ok = gw_lesson_fill(&text, run->line->text, &context, run->error);
    gw_words_push(out, gw_buffer_text(&text), text.length);
    gw_buffer_clear(&text);
    return ok;
}

static bool add_hint(gw_page_run *run)
{
    return fill_word(&run->page->hints, run);
}

static bool add_goal(gw_page_run *run)
{
    gw_words *const goals = &run->page->goals;
    return fill_word(goals, run) &&
           (is_pencil_goal(run->line->text) ||
            gw_lesson_check_condition(goals->items[goals->count - 1], run->error));
}

static bool add_then(gw_page_run *run)
{
    gw_page *const page = run->page;
    const gw_context context =
        gw_page_context(page->solved != NULL ? page->solved : page, run->lesson);
    gw_put(&page->then, page->then.length > 0 ? " " : "");
    return gw_lesson_fill(&page->then, run->line->text, &context, run->error);
}

static bool work_out_answer(gw_page_run *run)
{
    gw_page *const page = run->page;
    const char *const query = run->line->text;
    gw_context context = gw_page_context(page, run->lesson);
    context.refuses_null = true;
    if (!gw_lesson_value(&page->expected, &page->asked, query, &context, run->error)) {
        return false;
    }
    char *const key = gw_duplicate(query, gw_lesson_key_length(query));
    const gw_reading how = {.order = page->asked.route.order};
    gw_mark mark = {0};
    gw_answer_write(&page->answer, key, gw_buffer_text(&page->expected));
    const bool ok =
        (page->answer.length > 0 &&
         gw_mark_value(&mark, key, gw_buffer_text(&page->expected), &page->asked,
                       gw_buffer_text(&page->answer), &how, NULL) &&
         mark.right) ||
        GW_REFUSE(run->error, "the value of '%s' is nothing that a reader could type: \"%s\"", key,
                  gw_excerpt_of(gw_buffer_text(&page->expected)).text);
    gw_mark_clear(&mark);
    gw_free(key);
    return ok;
}

/* Whether `text` is the same answer as `value`. Fails if it cannot be read. */
static bool is_same(bool *same, const gw_page *page, const char *value, const char *text,
                    const gw_reading *how, gw_error *error)
{
    gw_mark mark = {0};
    value = strcmp(value, "yes") == 0 ? "true" : strcmp(value, "no") == 0 ? "false" : value;
    const bool ok = gw_lesson_mark(&mark, query_of(page), value, NULL, text, how, error);
    *same = ok && mark.right;
    gw_mark_clear(&mark);
    return ok;
}

/* The vertices of a goal such as "walk = 7 1 5", or NULL if the page has none. */
static const char *walk_wanted(const gw_page *page)
{
    for (size_t i = 0; i < page->goals.count; i++) {
        const char *const goal = page->goals.items[i];
        const char *const sign = goal + gw_begins(goal, "walk");
        if (sign > goal && sign[strspn(sign, " \t")] == '=') {
            return strchr(sign, '=') + 1;
        }
    }
    return NULL;
}

/* On the reader's own state a foreseen answer may be the right one, and is then never met. */
static bool add_foreseen(gw_page_run *run)
{
    gw_page *const page = run->page;
    if (!fill_word(&page->foreseen, run)) {
        return false;
    }
    char *const value = page->foreseen.items[page->foreseen.count - 1];
    char *const colon = strstr(value, ": ");
    if (colon == NULL) {
        return GW_REFUSE(run->error, "write the answer, a colon and the reply, as in "
                                     "'wrong 7: That is the period.'");
    }
    gw_words_push(&page->replies, colon + 2, strlen(colon + 2));
    *colon = '\0';
    if (page->goals.count > 0) {
        return strcmp(value, any_answer) != 0
                   ? gw_lesson_check_condition(value, run->error)
                   : walk_wanted(page) != NULL ||
                         GW_REFUSE(run->error,
                                   "'wrong *' needs a line 'goal walk = ...'; otherwise "
                                   "write a condition, as in 'wrong span = 14: Too large.'");
    }
    const gw_reading how = {.order = page->asked.route.order};
    bool is_right = false;
    return strcmp(value, any_answer) == 0 ||
           (is_same(&is_right, page, gw_buffer_text(&page->expected), value, &how, run->error) &&
            (!is_right || page->is_own ||
             GW_REFUSE(run->error, "%s is the right answer here", gw_excerpt_of(value).text)));
}

/* Where a value is asked for, the report of the solution is the working. */
static bool add_working(gw_page_run *run)
{
    gw_context context = gw_page_context(run->page, run->lesson);
    context.hidden = 0;
    return gw_page_capture(&run->page->working, run->line->text, &context, run->lesson->full,
                           run->error);
}

static bool run_solution(gw_page_run *run)
{
    gw_page *const page = run->page;
    if (page->solved == NULL) {
        page->solved = gw_alloc(1, sizeof *page->solved);
        *page->solved =
            (gw_page){.is_own = page->is_own, .census = page->census, .hidden = page->hidden};
    }
    if (!gw_page_run_commands(page->solved, run, run->line->text)) {
        return false;
    }
    gw_snapshot_take(&page->solved->snapshot, run->session);
    page->solved->view = page->view != GW_SHOW_REPORT ? page->view : page->solved->view;
    return true;
}

static void blame_goal(gw_page_run *run, size_t index)
{
    run->line = gw_page_line(run->page->plan, GW_LINE_GOAL);
    while (index > 0) {
        index -= (++run->line)->kind == GW_LINE_GOAL;
    }
}

/* Without a solution, it is enough that each goal can be asked of some state: that of the page, a
 * cycle or a Psi. Returns the index of the first that cannot, or their number. */
static size_t first_senseless(const gw_page *page, const gw_context *context, gw_error *error)
{
    static const char *const trials[] = {"psi --random", "random", ""};
    size_t index = 0;
    for (bool is_sound = true; is_sound && index < page->goals.count; index += is_sound) {
        is_sound = is_pencil_goal(page->goals.items[index]);
        for (size_t i = 0; !is_sound && i < GW_COUNT(trials); i++) {
            gw_session trial;
            gw_snapshot after = {0};
            gw_context there = *context;
            there.now = &after;
            if (gw_lesson_scratch(&trial, context, error) &&
                gw_dispatch_line(&trial, trials[i], &(gw_output){0}, error)) {
                gw_snapshot_take(&after, &trial);
                is_sound = gw_lesson_holds(page->goals.items[index], &there, error) ||
                           error->fault == GW_OK;
            }
            gw_snapshot_clear(&after);
            gw_session_clear(&trial);
        }
    }
    return index;
}

static bool check_goals(gw_page_run *run)
{
    gw_page *const page = run->page;
    gw_context context = gw_page_context(page, run->lesson);
    gw_error why = {0};
    size_t unmet = first_unmet(page, &context, false, &why);
    if (unmet == page->goals.count) {
        blame_goal(run, 0);
        return GW_REFUSE(run->error, "this goal holds already when the page opens, so the reader "
                                     "would have nothing to do");
    }
    if (why.fault != GW_STOPPED && !gw_page_each(run, GW_LINE_SOLUTION, run_solution)) {
        return false;
    }
    if (page->solved != NULL) {
        context = gw_page_context(page->solved, run->lesson);
        unmet = first_unmet(page, &context, true, &why);
        gw_put(&page->answer, gw_buffer_text(&page->solved->commands));
    }
    if (page->solved == NULL && why.fault != GW_STOPPED) {
        unmet = first_senseless(page, &context, &why);
    }
    if (unmet == page->goals.count) {
        return true;
    }
    blame_goal(run, unmet);
    return GW_FAIL(run->error, why.fault == GW_STOPPED ? GW_STOPPED : GW_REFUSED, "%s%s",
                   why.fault == GW_STOPPED ? ""
                   : page->solved != NULL  ? "the solution does not reach this goal: "
                                           : "without a 'solution' this goal cannot be checked: ",
                   why.text);
}

bool gw_page_prepare_task(gw_page_run *run)
{
    const bool asks = gw_page_line(run->page->plan, GW_LINE_ASK) != NULL;
    return gw_page_each(run, GW_LINE_OWN, check_own) && gw_page_each(run, GW_LINE_HINT, add_hint) &&
           gw_page_each(run, GW_LINE_ASK, work_out_answer) &&
           gw_page_each(run, GW_LINE_GOAL, add_goal) &&
           gw_page_each(run, GW_LINE_WRONG, add_foreseen) &&
           (asks ? gw_page_each(run, GW_LINE_SOLUTION, add_working)
                 : run->page->goals.count == 0 || check_goals(run)) &&
           gw_page_each(run, GW_LINE_THEN, add_then);
}

static const gw_page *page_of(const gw_task *task)
{
    return ((const gw_lesson *)task->data)->page;
}

static bool check(gw_task *task, const char *text, const gw_reading *how, gw_call *call)
{
    const gw_page *const page = page_of(task);
    gw_reading at_its_order = *how;
    at_its_order.order = page->asked.route.order;
    if (!gw_lesson_mark(&task->mark, query_of(page), gw_buffer_text(&page->expected), &page->asked,
                        text, &at_its_order, call->error)) {
        return false;
    }
    at_its_order.notes = NULL;
    bool is_foreseen = false;
    for (size_t i = 0; i < page->foreseen.count && !task->mark.right && !is_foreseen; i++) {
        is_foreseen = strcmp(page->foreseen.items[i], any_answer) == 0;
        if (is_foreseen ||
            (is_same(&is_foreseen, page, page->foreseen.items[i], text, &at_its_order, NULL) &&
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
    return gw_lesson_value(&out->value, NULL, query_of(page), &context, call->error);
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
        char *const key = gw_duplicate(query_of(page), gw_lesson_key_length(query_of(page)));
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
        if (strcmp(page->foreseen.items[i], any_answer) == 0
                ? write_stray_arc(&mark.given, walk_wanted(page), &reader->now->state)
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
    if (first_unmet(page, &reader, gw_pencil_finished(session), &why) == page->goals.count) {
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
