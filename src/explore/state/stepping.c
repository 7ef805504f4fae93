#include "gammawalk/explore/state/stepping.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/feedback.h"

bool gw_stepping_lasts(bool typed, const gw_walk *then, const gw_walk *now)
{
    return gw_walk_equal(then, now) || (typed && !gw_walk_is_hamiltonian(now));
}

void gw_circle_clear(gw_circle *circle)
{
    gw_bits_clear(&circle->bits);
    gw_walk_clear(&circle->walk);
    *circle = (gw_circle){0};
}

static void copy_circle(gw_circle *out, const gw_circle *circle)
{
    gw_circle_clear(out);
    *out = (gw_circle){.width = circle->width, .slid = circle->slid, .typed = circle->typed};
    gw_bits_copy(&out->bits, &circle->bits);
    gw_walk_copy(&out->walk, &circle->walk);
}

static void release_circle(void *data)
{
    gw_circle_clear(data);
    gw_free(data);
}

static void *duplicate_circle(const void *data)
{
    gw_circle *const copy = gw_alloc(1, sizeof *copy);
    copy_circle(copy, data);
    return copy;
}

const gw_attachment_kind gw_circle_attachment = {.release = release_circle,
                                                 .copy = duplicate_circle};

void gw_circle_of_walk(gw_circle *out, const gw_state *state, const gw_walk_facts *facts)
{
    const gw_walk *const walk = &facts->walk;
    const bool closing = gw_gamma_label_into(walk->start);
    gw_walk route = {0};
    gw_circle_clear(out);
    out->width = walk->order;
    gw_walk_copy(&out->walk, walk);
    gw_state_route(&route, state);
    if (gw_walk_is_hamiltonian(&route)) {
        gw_bits_swap(&out->bits, &route.labels);
    } else if (gw_gamma_next(walk->order, gw_walk_end(walk), closing) == walk->start) {
        gw_bits_copy(&out->bits, &walk->labels);
        gw_bits_push(&out->bits, closing);
    }
    gw_walk_clear(&route);
}

void gw_circle_current(gw_circle *out, const gw_session *session, const gw_state *state,
                       const gw_walk_facts *facts)
{
    const gw_circle *const kept = gw_session_attached(session, &gw_circle_attachment);
    if (kept != NULL && gw_stepping_lasts(kept->typed, &kept->walk, &facts->walk)) {
        copy_circle(out, kept);
    } else {
        gw_circle_of_walk(out, state, facts);
    }
}

size_t gw_circle_place(const gw_circle *circle)
{
    const int64_t length = (int64_t)circle->bits.length;
    return (size_t)((circle->slid % length + length) % length);
}

void gw_running_clear(gw_running *running)
{
    gw_register_clear(&running->reg);
    gw_bits_clear(&running->target);
    gw_walk_clear(&running->walk);
    *running = (gw_running){0};
}

static void copy_running(gw_running *out, const gw_running *running)
{
    gw_running_clear(out);
    *out = (gw_running){.kind = running->kind,
                        .known = running->known,
                        .typed = running->typed,
                        .wants_feedback = running->wants_feedback};
    gw_register_copy(&out->reg, &running->reg);
    gw_bits_copy(&out->target, &running->target);
    gw_walk_copy(&out->walk, &running->walk);
}

static void release_running(void *data)
{
    gw_running_clear(data);
    gw_free(data);
}

static void *duplicate_running(const void *data)
{
    gw_running *const copy = gw_alloc(1, sizeof *copy);
    copy_running(copy, data);
    return copy;
}

const gw_attachment_kind gw_running_attachment = {.release = release_running,
                                                  .copy = duplicate_running};

bool gw_running_of_walk(gw_running *out, gw_walk_facts *facts, bool feedback, const gw_job *job,
                        gw_error *error)
{
    const gw_walk *const walk = &facts->walk;
    gw_running_clear(out);
    gw_walk_copy(&out->walk, walk);
    gw_bits_copy(&out->target, &walk->labels);
    out->known = walk->labels.length;
    if (!gw_walk_is_hamiltonian(walk)) {
        const gw_poly *const p =
            feedback || out->known == 0 ? NULL : gw_facts_prefix_minpoly(facts);
        if (p != NULL) {
            out->kind = GW_RUNS_PREFIX;
            gw_register_from_poly(&out->reg, p, &walk->labels);
        }
    } else if (feedback) {
        gw_rule rule = {0};
        out->kind = GW_RUNS_FEEDBACK;
        gw_feedback_rule(&rule, walk);
        gw_register_from_rule(&out->reg, &rule, &walk->labels);
        gw_rule_clear(&rule);
    } else {
        const gw_minpolys *const found = gw_facts_minpolys(facts, job, error);
        if (found == NULL) {
            return false;
        }
        out->kind = GW_RUNS_PERIOD;
        gw_register_from_poly(&out->reg, &found->f, &walk->labels);
    }
    return true;
}

bool gw_running_current(gw_running *out, const gw_session *session, gw_walk_facts *facts,
                        bool shows_taps, const gw_job *job, gw_error *error)
{
    const gw_running *const kept = gw_session_attached(session, &gw_running_attachment);
    if (kept == NULL || !gw_stepping_lasts(kept->typed, &kept->walk, &facts->walk)) {
        return gw_running_of_walk(out, facts, !shows_taps, job, error);
    }
    const bool feedback = kept->wants_feedback || !shows_taps;
    if (kept->typed || feedback == (kept->kind == GW_RUNS_FEEDBACK)) {
        copy_running(out, kept);
        return true;
    }
    const bool ok = gw_running_of_walk(out, facts, feedback, job, error);
    return ok && (out->kind == GW_RUNS_NOTHING ||
                  gw_register_run(&out->reg, gw_register_ticks(&kept->reg), job, error));
}

bool gw_running_target(bool *bit, const gw_running *running, size_t place)
{
    const bool repeats = running->kind == GW_RUNS_PERIOD || running->kind == GW_RUNS_FEEDBACK;
    const bool there = repeats || place < running->target.length;
    *bit = there && gw_bits_get(&running->target, place % running->target.length);
    return there;
}

size_t gw_running_wrong(const gw_running *running)
{
    const gw_bits *const made = &running->reg.bits;
    size_t wrong = 0;
    for (size_t i = running->known; i < GW_MIN(made->length, running->target.length); i++) {
        wrong += gw_bits_get(made, i) != gw_bits_get(&running->target, i);
    }
    return wrong;
}
