/* Taking the pencil out: what it is to work on, how far, and from which line. */
#include "pencil_parts.h"

#include "gammawalk/explore/practice/practice.h"

bool gw_pencil_is_about(const gw_pencil *pencil, const gw_state *state)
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

/* A cycle counts even while the user has stepped back along it. */
static bool has_cycle(const gw_state *state)
{
    return state->route.length + 1 == gw_gamma_size(state->route.order);
}

/* The results, and not the remainders on the way to them, which a reader may find otherwise. */
static bool has_own_results(const gw_pencil_page *page)
{
    bool all = page->plan.goal == GW_PENCIL_SPAN || page->plan.goal == GW_PENCIL_TREES;
    for (size_t i = 0; i < page->count; i++) {
        const gw_pencil_line_kind kind = page->lines[i].kind;
        all &= page->lines[i].status == GW_LINE_RIGHT || kind == GW_LINE_LABELS ||
               kind == GW_LINE_REMAINDER || kind == GW_LINE_RESIDUE;
    }
    return all;
}

gw_pencil_outcome gw_pencil_outcome_for(const gw_session *session, const gw_state *set)
{
    const gw_pencil *const pencil = gw_pencil_of(session);
    if (pencil == NULL || !gw_pencil_is_complete(&pencil->page) ||
        !gw_pencil_is_about(pencil, &session->state)) {
        return GW_PENCIL_UNFINISHED;
    }
    const bool suits = pencil->page.plan.goal == GW_PENCIL_TREES
                           ? gw_state_has_psi(set) || !has_cycle(set)
                           : has_cycle(set) || !gw_state_has_psi(set);
    if (!suits || gw_exercise_order(&pencil->subject) < set->route.order) {
        return GW_PENCIL_ON_SOMETHING_ELSE;
    }
    return has_own_results(&pencil->page) ? GW_PENCIL_OWN_WORK : GW_PENCIL_WITH_GAPS;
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
        !gw_pencil_is_complete(&last->page) && gw_pencil_is_about(last, state)) {
        plan.by_factors = last->page.plan.by_factors;
    }
    return plan;
}

/* The same working goes on just as it was left. On the other way to d, the lines that both ways
 * share stay settled, and the others are as they were when that way was left. */
static void carry_over(gw_pencil_page *page, const gw_pencil_page *last)
{
    if (page->plan.by_factors == last->plan.by_factors) {
        const gw_pencil_plan plan = page->plan;
        *page = *last;
        page->plan = plan;
        return;
    }
    for (size_t i = 0; i < last->count && !gw_pencil_is_complete(last); i++) {
        page->other_way[i] = last->lines[i].status;
    }
    for (size_t i = 0; i < page->count; i++) {
        const bool is_shared = page->lines[i].kind <= GW_LINE_GENERATOR;
        page->lines[i].status = is_shared ? last->lines[i].status : last->other_way[i];
    }
    gw_pencil_seek_waiting(page);
}

/* A working that begins at c_H would show it, and the labels. If another open task asks for one of
 * those, the reader must find it here too. */
static void ask_for_premises(gw_pencil_page *page, uint32_t asked)
{
    for (size_t i = page->count; i-- > 0;) {
        gw_pencil_line *const line = &page->lines[i];
        const uint32_t parts = line->kind == GW_LINE_LABELS      ? GW_PART_LABELS
                               : line->kind == GW_LINE_GENERATOR ? GW_PART_GENERATOR
                                                                 : 0;
        if (line->status == GW_LINE_PREMISE && (parts & asked) != 0) {
            line->status = GW_LINE_WAITING;
            page->hand = i;
            page->is_open = false;
            page->steps = 0;
            page->has_slip = false;
        }
    }
}

void gw_pencil_take_subject(gw_pencil *pencil, const gw_state *state)
{
    gw_state *const subject = &pencil->subject.state;
    gw_state_copy(subject, state);
    if (pencil->page.plan.goal == GW_PENCIL_TREES) {
        pencil->subject.kind = &gw_exercise_trees;
        gw_state_set_psi(subject, &state->psi);
    } else {
        subject->route.position = subject->route.length;
    }
    gw_pencil_lay_lines(pencil);
}

bool gw_pencil_can_take(const gw_pencil_plan *plan, const gw_state *state)
{
    const size_t cycles = state->psi.starts.count;
    return state->route.order <= GW_PENCIL_ORDER_MAX &&
           (plan->goal == GW_PENCIL_TREES ? cycles > 1 && cycles <= GW_PENCIL_CYCLES_MAX
                                          : has_cycle(state));
}

/* The state of the open exercise, and the plan that answers it. NULL, with the call's error set, if
 * there is none that takes several lines. */
static const gw_state *take_exercise(gw_pencil_plan *plan, gw_call *call)
{
    const gw_practice *const practice = gw_practice_of(call->session);
    const gw_exercise_kind *const kind = practice != NULL ? practice->exercise.kind : NULL;
    size_t goal = 0;
    if (kind == NULL || kind->pencil == NULL ||
        !gw_word_choose(&goal, kind->pencil, gw_pencil_goal_names, "", NULL)) {
        gw_error_set(call->error, GW_REFUSED, "%s",
                     kind == NULL ? "no exercise is waiting: 'practice' poses one"
                                  : "this exercise is a single step, with no working to check");
        return NULL;
    }
    plan->goal = (gw_pencil_goal)goal;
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
    next->page.plan = plan;
    gw_pencil_take_subject(next, state);
    if (plan.of_exercise) {
        next->subject.of_series = gw_practice_of(call->session)->exercise.of_series;
        gw_practice_stage_checked(call);
    }
    if (last != NULL && !plan.fresh && last->page.plan.goal == plan.goal &&
        gw_pencil_is_about(last, state) &&
        (!gw_pencil_is_complete(&last->page) || last->page.plan.by_factors != plan.by_factors)) {
        carry_over(&next->page, &last->page);
    }
    if (!plan.of_exercise) {
        ask_for_premises(&next->page, gw_session_asked_parts(call->session, &gw_pencil_attachment));
    }
    gw_pencil_pose(next);
    gw_task_report(call, &next->task);
    gw_task_say_how(call, &next->task);
    return true;
}
