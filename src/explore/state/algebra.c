#include "gammawalk/explore/state/algebra.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/state/stepping.h"

void gw_row_of_state(gw_row *out, const gw_state *state, size_t arcs)
{
    gw_walk route = {0};
    gw_state_route(&route, state);
    gw_row_after(out, &route, state->given.length > 0 ? &state->given : NULL, arcs);
    gw_walk_clear(&route);
}

static void release_trial(void *data)
{
    gw_trial *const trial = data;
    gw_bits_clear(&trial->rule);
    gw_free(trial);
}

static void *duplicate_trial(const void *data)
{
    const gw_trial *const trial = data;
    gw_trial *const copy = gw_alloc(1, sizeof *copy);
    gw_bits_copy(&copy->rule, &trial->rule);
    copy->order = trial->order;
    return copy;
}

const gw_attachment_kind gw_trial_attachment = {.release = release_trial, .copy = duplicate_trial};

const gw_poly *gw_trial_rule(const gw_session *session, uint32_t order)
{
    const gw_trial *const trial = gw_session_attached(session, &gw_trial_attachment);
    return trial != NULL && trial->order == order ? &trial->rule : NULL;
}

bool gw_components_exist(const gw_state *state, gw_error *error)
{
    const gw_route *const route = &state->route;
    if (route->order > GW_COMPONENTS_ORDER_MAX) {
        return GW_FAIL(error, GW_LIMIT, "the components are listed up to n = %d, and this n is %u",
                       GW_COMPONENTS_ORDER_MAX, route->order);
    }
    return route->length + 1 == gw_gamma_size(route->order) ||
           GW_REFUSE(error, "only a Hamiltonian cycle has components: 'finish' the walk, or take "
                            "a 'random' cycle");
}

void gw_components_of_state(gw_components *out, const gw_state *state, const gw_poly *rule)
{
    gw_walk cycle = {0};
    gw_poly one = {0};
    gw_state_route(&cycle, state);
    gw_poly_set_word(&one, 1);
    if (!gw_bits_equal(&out->labels, &cycle.labels)) {
        gw_components_of(out, &cycle);
    }
    const gw_poly *const wanted = rule != NULL ? rule : &one;
    if (!gw_bits_equal(&out->rule, wanted)) {
        gw_components_apply(out, wanted);
    }
    gw_walk_clear(&cycle);
    gw_bits_clear(&one);
}

void gw_feed_clear(gw_feed *feed)
{
    gw_bits_clear(&feed->bits);
    gw_walk_clear(&feed->walk);
    *feed = (gw_feed){0};
}

static void copy_feed(gw_feed *out, const gw_feed *feed)
{
    gw_feed_clear(out);
    *out = (gw_feed){
        .length = feed->length, .period = feed->period, .at = feed->at, .typed = feed->typed};
    gw_bits_copy(&out->bits, &feed->bits);
    gw_walk_copy(&out->walk, &feed->walk);
}

static void release_feed(void *data)
{
    gw_feed_clear(data);
    gw_free(data);
}

static void *duplicate_feed(const void *data)
{
    gw_feed *const copy = gw_alloc(1, sizeof *copy);
    copy_feed(copy, data);
    return copy;
}

const gw_attachment_kind gw_feed_attachment = {.release = release_feed, .copy = duplicate_feed};

void gw_feed_of_bits(gw_feed *out, const gw_bits *bits, bool is_period, const gw_walk *walk)
{
    gw_feed_clear(out);
    out->period = is_period ? bits->length : 0;
    out->length = bits->length + out->period;
    const size_t kept = GW_MIN(out->length, GW_FEED_BITS_MAX);
    gw_bits_slice(&out->bits, bits, 0, GW_MIN(kept, bits->length));
    gw_bits_append(&out->bits, bits, 0, kept - out->bits.length);
    out->at = gw_feed_steps(out);
    out->typed = true;
    gw_walk_copy(&out->walk, walk);
}

void gw_feed_of_walk(gw_feed *out, const gw_state *state, const gw_walk *walk)
{
    gw_walk route = {0};
    gw_state_route(&route, state);
    const bool is_cycle = gw_walk_is_hamiltonian(&route);
    gw_feed_of_bits(out, is_cycle ? &route.labels : &walk->labels, is_cycle, walk);
    out->typed = false;
    gw_walk_clear(&route);
}

void gw_feed_current(gw_feed *out, const gw_session *session, const gw_state *state,
                     const gw_walk *walk)
{
    const gw_feed *const kept = gw_session_attached(session, &gw_feed_attachment);
    if (kept != NULL && gw_stepping_lasts(kept->typed, &kept->walk, walk)) {
        copy_feed(out, kept);
    } else {
        gw_feed_of_walk(out, state, walk);
    }
}
