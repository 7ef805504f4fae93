/* Taking the pencil out: what it is to work on, how far, and from which line. */
#include "pencil_parts.h"

#include "gammawalk/explore/files/state_folder.h"
#include "gammawalk/explore/practice/practice.h"

static bool is_about(const gw_pencil *pencil, const gw_state *state)
{
    const gw_state *const own = &pencil->subject.state;
    if (pencil->page.plan.goal == GW_PENCIL_TREES) {
        return gw_psi_equal(&own->psi, &state->psi);
    }
    gw_walk ours = {0};
    gw_walk theirs = {0};
    gw_state_route(&ours, own);
    gw_state_route(&theirs, state);
    const bool same = gw_walk_equal(&ours, &theirs);
    gw_walk_clear(&ours);
    gw_walk_clear(&theirs);
    return same;
}

static void put_answer(gw_buffer *commands, gw_buffer *value)
{
    gw_put(commands, "answer ");
    gw_state_folder_encode(commands, gw_buffer_text(value));
    gw_put_char(commands, '\n');
    gw_buffer_clear(value);
}

/* Only the state is kept between runs, so the working must be about that. */
void gw_pencil_bookmark(const void *data, const gw_session *session, gw_buffer *commands)
{
    static const char *const goals[] = {" generator", " gcd", " minpoly", " trees", ""};
    const bool is_out = data == gw_pencil_of(session);
    gw_pencil *const pencil =
        gw_session_attached(session, is_out ? &gw_pencil_attachment : &gw_pencil_put_away);
    const gw_pencil_page *const page = &pencil->page;
    if (gw_pencil_is_complete(page) || page->plan.of_exercise ||
        !is_about(pencil, &session->state)) {
        return;
    }
    gw_buffer value = {0};
    gw_putf(commands, "pencil%s%s\n", goals[page->plan.goal],
            page->plan.by_factors ? " --factors" : "");
    for (size_t i = 0; i < page->hand; i++) {
        if (page->lines[i].status == GW_LINE_RIGHT) {
            gw_pencil_write_value(&value, pencil, &page->lines[i], GW_POLY_TERMS);
            put_answer(commands, &value);
        } else if (page->lines[i].status == GW_LINE_SHOWN) {
            gw_put(commands, "task --skip\n");
        }
    }
    const gw_pencil_line *const line = &page->lines[page->hand];
    if (page->is_open && gw_line_divides(line)) {
        gw_put(commands, "pencil --open\n");
        for (size_t step = 1; step <= page->steps; step++) {
            gw_write_packed(&value, gw_line_left_after(line, step), GW_POLY_TERMS);
            put_answer(commands, &value);
        }
    }
    gw_put(commands, is_out ? "" : "pencil --stop\n");
}

bool gw_pencil_finished(const gw_session *session)
{
    const gw_pencil *const pencil = gw_pencil_of(session);
    return pencil != NULL && gw_pencil_is_complete(&pencil->page) &&
           pencil->page.lines[pencil->page.count - 1].status == GW_LINE_RIGHT &&
           is_about(pencil, &session->state);
}

/* A cycle counts even while the user has stepped back along it. */
static bool has_cycle(const gw_state *state)
{
    return state->route.length + 1 == gw_gamma_size(state->route.order);
}

/* Loads a new cycle or Psi, drawn as for an exercise so that its working is worth doing. */
static void load_fresh(gw_call *call, bool psi, bool asked)
{
    const uint32_t order = gw_call_order(call);
    gw_exercise drawn = {0};
    gw_exercise_draw(&drawn, psi ? &gw_exercise_trees : &gw_exercise_minpoly, order,
                     gw_call_rng(call));
    if (psi) {
        gw_state_set_psi(call->state, &drawn.state.psi);
    } else {
        gw_walk *const cycle = &gw_exercise_facts(&drawn)->walk;
        gw_cycle_restart(cycle, gw_gamma_size(order));
        gw_state_set_route(call->state, cycle);
    }
    gw_putf(&call->report->note, "%s is a fresh %s; undo brings back what you had.",
            asked ? "This"
            : psi ? "There was no Psi, so this"
                  : "There was no cycle, so this",
            psi ? "Psi" : "cycle");
    gw_exercise_clear(&drawn);
}

static bool reaches_d(gw_pencil_goal goal)
{
    return goal != GW_PENCIL_TREES && goal != GW_PENCIL_GENERATOR;
}

static bool check_limits(gw_call *call, const gw_pencil_plan *plan, const gw_state *state)
{
    const size_t cycles = state->psi.starts.count;
    const bool keeps_psi = plan->goal == GW_PENCIL_TREES && !plan->fresh && cycles > 0;
    if (state->route.order > GW_PENCIL_ORDER_MAX) {
        return GW_FAIL(call->error, GW_LIMIT,
                       "the pencil goes up to n = %d, and here n = %u: choose a lower order, or "
                       "read the working with 'explain'",
                       GW_PENCIL_ORDER_MAX, state->route.order);
    }
    if (keeps_psi && cycles > GW_PENCIL_CYCLES_MAX) {
        return GW_FAIL(call->error, GW_LIMIT,
                       "the pencil counts the trees of up to %d cycles, and this Psi has %zu: "
                       "'pencil trees --fresh' draws a smaller one",
                       GW_PENCIL_CYCLES_MAX, cycles);
    }
    if (keeps_psi && cycles == 1) {
        return GW_REFUSE(call->error, "this Psi is a single cycle, so there is nothing to join: "
                                      "'pencil trees --fresh' draws another");
    }
    return !plan->names_method || reaches_d(plan->goal) ||
           GW_FAIL(call->error, GW_USAGE,
                   "--factors and --euclid are ways to d, which this working does not reach");
}

/* What the user leaves open is as in the pencil that is `out`, or else as suits the state. The way
 * to d stays that of the `last` one. */
static gw_pencil_plan complete_plan(gw_pencil_plan plan, const gw_pencil *out,
                                    const gw_pencil *last, const gw_state *state)
{
    if (out != NULL && plan.goal == GW_PENCIL_ANY &&
        (plan.names_method ? reaches_d(out->page.plan.goal) : plan.fresh)) {
        plan.goal = out->page.plan.goal;
    } else if (plan.goal == GW_PENCIL_ANY) {
        const bool on_psi = gw_state_has_psi(state) && !has_cycle(state) && !plan.names_method;
        plan.goal = on_psi ? GW_PENCIL_TREES : GW_PENCIL_SPAN;
    }
    if (last != NULL && !plan.names_method && plan.goal == last->page.plan.goal &&
        !gw_pencil_is_complete(&last->page) && is_about(last, state)) {
        plan.by_factors = last->page.plan.by_factors;
    }
    return plan;
}

/* Keeps the lines that were settled, up to the first that was not or that the other way lacks. */
static void carry_over(gw_pencil_page *page, const gw_pencil_page *last)
{
    while (page->hand < last->hand &&
           page->lines[page->hand].kind == last->lines[page->hand].kind) {
        gw_pencil_settle(page, page->hand, last->lines[page->hand].status);
    }
}

gw_pencil_goal gw_pencil_goal_for(const gw_exercise_kind *kind)
{
    return kind == &gw_exercise_generator ? GW_PENCIL_GENERATOR
           : kind == &gw_exercise_minpoly ? GW_PENCIL_MINPOLY
           : kind == &gw_exercise_trees   ? GW_PENCIL_TREES
                                          : GW_PENCIL_ANY;
}

/* The state of the open exercise, and the plan that answers it. NULL, with the call's error set, if
 * there is none that takes several lines. */
static const gw_state *take_exercise(gw_pencil_plan *plan, gw_call *call)
{
    const gw_practice *const practice = gw_practice_of(call->session);
    const gw_exercise_kind *const kind = practice != NULL ? practice->exercise.kind : NULL;
    plan->goal = gw_pencil_goal_for(kind);
    if (plan->goal == GW_PENCIL_ANY) {
        gw_error_set(call->error, GW_REFUSED, "%s",
                     kind == NULL ? "no exercise is waiting: 'practice' poses one"
                                  : "this exercise is a single step, with no working to check");
        return NULL;
    }
    return &practice->exercise.state;
}

bool gw_pencil_begin(gw_call *call, const gw_pencil_plan *wanted)
{
    const gw_pencil *const out = gw_pencil_of(call->session);
    const gw_pencil *const last =
        out != NULL ? out : gw_session_attached(call->session, &gw_pencil_put_away);
    gw_pencil_plan plan = *wanted;
    plan.of_exercise |= out != NULL && out->page.plan.of_exercise && plan.names_method &&
                        plan.goal == GW_PENCIL_ANY && !plan.fresh;
    const gw_state *const state = plan.of_exercise ? take_exercise(&plan, call) : call->state;
    if (state == NULL) {
        return false;
    }
    plan = complete_plan(plan, out, last, state);
    const bool on_psi = plan.goal == GW_PENCIL_TREES;
    if (!check_limits(call, &plan, state)) {
        return false;
    }
    if (plan.fresh || !(on_psi ? gw_state_has_psi(state) : has_cycle(state))) {
        load_fresh(call, on_psi, plan.fresh);
    }
    gw_pencil *const next = gw_pencil_stage(call, &gw_pencil_attachment);
    gw_state *const subject = &next->subject.state;
    gw_state_copy(subject, state);
    if (on_psi) {
        next->subject.kind = &gw_exercise_trees;
        gw_state_set_psi(subject, &state->psi);
    } else {
        subject->route.position = subject->route.length;
    }
    if (plan.of_exercise) {
        next->subject.of_series = gw_practice_of(call->session)->exercise.of_series;
        gw_practice_stage_checked(call);
    }
    next->page.plan = plan;
    gw_pencil_lay_lines(next);
    if (last != NULL && !plan.fresh && last->page.plan.goal == plan.goal && is_about(last, state) &&
        (!gw_pencil_is_complete(&last->page) || last->page.plan.by_factors != plan.by_factors)) {
        carry_over(&next->page, &last->page);
    }
    gw_pencil_pose(next);
    gw_task_report(call, &next->task);
    gw_task_say_how(call, &next->task);
    return true;
}
