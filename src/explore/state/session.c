#include "gammawalk/explore/state/session.h"

#include "gammawalk/core/base/memory.h"

#include <inttypes.h>

gw_chance gw_chance_seeded(uint64_t seed)
{
    return (gw_chance){.seed = seed, .rng = gw_rng_seeded(seed)};
}

void gw_session_init(gw_session *session, uint64_t seed)
{
    *session = (gw_session){.chance = gw_chance_seeded(seed),
                            .may_write = true,
                            .may_read_files = true,
                            .may_read_stdin = true,
                            .greatest_order = GW_ORDER_MAX};
    gw_state_reset(&session->state, GW_FIRST_ORDER);
}

bool gw_session_init_scratch(gw_session *session, const gw_session *parent, gw_error *error)
{
    gw_session_init(session, parent->chance.seed);
    session->chance = parent->chance;
    session->job = parent->job;
    session->in_explorer = parent->in_explorer;
    session->greatest_order = parent->greatest_order;
    session->has_memory_for = parent->has_memory_for;
    session->may_read_files = parent->may_read_files;
    session->may_write = false;
    session->may_read_stdin = false;
    session->depth = parent->depth + 1;
    return session->depth <= GW_SCRIPT_DEPTH_MAX ||
           GW_FAIL(error, GW_LIMIT,
                   "files load each other more than %d deep: does one load itself?",
                   GW_SCRIPT_DEPTH_MAX);
}

void gw_session_clear(gw_session *session)
{
    gw_state_clear(&session->state);
    gw_history_clear(&session->history);
    gw_walk_facts_clear(&session->walk_facts);
    gw_psi_facts_clear(&session->psi_facts);
    gw_census_clear(&session->census);
    while (session->attachment_count > 0) {
        gw_session_attach(session, session->attachments[0].kind, NULL);
    }
    gw_free(session->attachments);
    session->attachments = NULL;
    gw_buffer_clear(&session->note);
    gw_buffer_clear(&session->warnings);
}

void *gw_session_attached(const gw_session *session, const gw_attachment_kind *kind)
{
    for (size_t i = 0; i < session->attachment_count; i++) {
        if (session->attachments[i].kind == kind) {
            return session->attachments[i].data;
        }
    }
    return NULL;
}

void gw_session_attach(gw_session *session, const gw_attachment_kind *kind, void *data)
{
    size_t count = 0;
    for (size_t i = 0; i < session->attachment_count; i++) {
        const gw_attachment held = session->attachments[i];
        if (held.kind != kind) {
            session->attachments[count++] = held;
        } else if (held.data != data) {
            kind->release(held.data);
        }
    }
    if (data != NULL) {
        session->attachments = gw_resize(session->attachments, count + 1, sizeof(gw_attachment));
        session->attachments[count++] = (gw_attachment){.kind = kind, .data = data};
    }
    session->attachment_count = count;
}

const gw_attachment *gw_session_task_source(const gw_session *session)
{
    for (size_t i = session->attachment_count; i > 0; i--) {
        if (session->attachments[i - 1].kind->task != NULL) {
            return &session->attachments[i - 1];
        }
    }
    return NULL;
}

uint32_t gw_session_asked_parts(const gw_session *session, const gw_attachment_kind *except)
{
    uint32_t parts = 0;
    for (size_t i = 0; i < session->attachment_count; i++) {
        const gw_attachment *const held = &session->attachments[i];
        if (held->kind != except && held->kind->telling_parts != NULL) {
            parts |= held->kind->telling_parts(held->data);
        }
    }
    return parts;
}

gw_display gw_session_display(const gw_session *session)
{
    gw_display display = {.asked = gw_session_asked_parts(session, NULL)};
    display.hidden = display.asked | (session->hides_answers ? GW_PARTS_ANSWERS : 0);
    for (size_t i = 0; i < session->attachment_count; i++) {
        const gw_attachment *const held = &session->attachments[i];
        const bool waits = held->kind->task != NULL && held != gw_session_task_source(session);
        if (held->kind->display != NULL && !waits) {
            held->kind->display(held->data, &display);
        }
    }
    return display;
}

bool gw_session_check_order(const gw_session *session, uint64_t order, gw_error *error)
{
    if (session->in_explorer && (order < GW_ORDER_MIN || order > GW_EXPLORER_ORDER_MAX)) {
        return GW_REFUSE(error,
                         "order %" PRIu64 " is out of range: the explorer has n from %d to %d, and "
                         "the command line up to %d",
                         order, GW_ORDER_MIN, GW_EXPLORER_ORDER_MAX, GW_ORDER_MAX);
    }
    return gw_gamma_check_order(order, error) &&
           (order <= session->greatest_order ||
            GW_FAIL(error, GW_LIMIT, "orders stop at %u here", session->greatest_order)) &&
           (session->has_memory_for == NULL || session->has_memory_for((uint32_t)order) ||
            GW_FAIL(error, GW_LIMIT,
                    "there is not enough memory for order %" PRIu64 " here: choose a lower order",
                    order));
}

void gw_session_commit(gw_session *session, gw_state *state)
{
    if (gw_state_equal(&session->state, state)) {
        return;
    }
    gw_history_record(&session->history, &session->state, state);
    gw_state_swap(&session->state, state);
}
