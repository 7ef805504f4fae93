/* The task of a page: working it out when the page runs. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/tasks/keys.h"
#include "gammawalk/text/escape.h"

#include <string.h>

static const char pencil_goal[] = "pencil";

static bool is_pencil_goal(const char *goal)
{
    return strcmp(goal, pencil_goal) == 0;
}

size_t gw_page_first_unmet(const gw_page *page, const gw_context *context, bool pencil_is_finished,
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

bool gw_page_wants_pencil(const gw_page *page)
{
    bool wants = false;
    for (size_t i = 0; i < page->goals.count; i++) {
        wants |= is_pencil_goal(page->goals.items[i]);
    }
    return wants;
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

bool gw_page_walk_wanted(gw_value *out, const gw_page *page)
{
    gw_asked walk = {0};
    bool found = false;
    gw_ask_key(&walk, "walk", &(gw_value){.type = GW_TYPE_LIST}, &page->snapshot.state);
    for (size_t i = 0; !found && i < page->goals.count; i++) {
        found = gw_lesson_value_wanted(out, page->goals.items[i], &walk);
    }
    gw_asked_clear(&walk);
    return found;
}

static bool add_misstep(gw_page_run *run, const char *condition)
{
    gw_value wanted = {0};
    gw_words_push(&run->page->missteps, condition, strlen(condition));
    const bool ok =
        strcmp(condition, GW_ANY_ANSWER) != 0
            ? gw_lesson_check_condition(condition, run->error)
            : gw_page_walk_wanted(&wanted, run->page) ||
                  GW_REFUSE(run->error, "'wrong *' needs a line 'goal walk = ...'; otherwise "
                                        "write a condition, as in 'wrong span = 14: Too large.'");
    gw_value_clear(&wanted);
    return ok;
}

/* On the reader's own state a foreseen answer may be the right one, and is then never met. */
static bool add_mistake(gw_page_run *run, const char *answer)
{
    gw_page *const page = run->page;
    gw_mark mark = {0};
    const bool ok =
        strcmp(answer, GW_ANY_ANSWER) == 0 ||
        (gw_mark_answer(&mark, &page->asked, answer, &(gw_reading){0}, run->error) &&
         (!mark.right || page->is_own ||
          GW_REFUSE(run->error, "%s is the right answer here", gw_excerpt_of(answer).text)) &&
         (mark.value.type != GW_TYPE_NONE ||
          GW_REFUSE(run->error, "a 'wrong' line foresees one answer: write a line for each")));
    gw_value_copy(gw_value_add(&page->mistakes), &mark.value);
    gw_mark_clear(&mark);
    return ok;
}

static bool add_reply(gw_page_run *run)
{
    gw_page *const page = run->page;
    if (!fill_word(&page->replies, run)) {
        return false;
    }
    char *const line = page->replies.items[page->replies.count - 1];
    char *const colon = strstr(line, ": ");
    if (colon == NULL) {
        return GW_REFUSE(run->error, "write the answer, a colon and the reply, as in "
                                     "'wrong 7: That is the period.'");
    }
    *colon = '\0';
    const bool ok = page->goals.count > 0 ? add_misstep(run, line) : add_mistake(run, line);
    memmove(line, colon + 2, strlen(colon + 2) + 1);
    return ok;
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
    size_t unmet = gw_page_first_unmet(page, &context, false, &why);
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
        unmet = gw_page_first_unmet(page, &context, true, &why);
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
    if (!gw_page_each(run, GW_LINE_OWN, check_own) || !gw_page_prepare_answer(run)) {
        return false;
    }
    return !run->page->has_task ||
           (gw_page_each(run, GW_LINE_HINT, add_hint) &&
            gw_page_each(run, GW_LINE_GOAL, add_goal) &&
            gw_page_each(run, GW_LINE_WRONG, add_reply) &&
            (run->page->goals.count > 0 ? check_goals(run)
                                        : gw_page_each(run, GW_LINE_SOLUTION, add_working)) &&
            gw_page_each(run, GW_LINE_THEN, add_then));
}
