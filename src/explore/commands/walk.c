/* Walking by hand, and moving along the route. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static bool report_last_arc(gw_call *call)
{
    return (!call->report->text ||
            gw_note_arc(&call->report->note, gw_call_walk_facts(call), &call->state->route,
                        &call->report->display, call->job, call->error)) &&
           gw_report_walk(call->report);
}

static bool run_order(gw_call *call)
{
    uint64_t order = 0;
    if (!gw_call_expect(call, 1, 1) ||
        !gw_word_number(&order, call->words.items[0], "the order", call->error) ||
        !gw_session_check_order(call->session, order, call->error)) {
        return false;
    }
    gw_state_reset(call->state, (uint32_t)order);
    call->order_is_fixed = false;
    gw_note_add(&call->report->note, "A fresh walk in Gamma_%u, from its last vertex, %u.",
                gw_call_order(call), call->state->route.start);
    return gw_report_walk(call->report);
}

const gw_command gw_command_order = {
    .name = "order",
    .arguments = "N",
    .summary = "start afresh at this order",
    .details = "The order n goes from 3 to 26, and in the explorer to 20. The walk begins at the "
               "last vertex, 2^n - 1.",
    .example = "order 5",
    .options = "",
    .run = run_order,
    .shows = GW_SHOW_WALK,
};

static bool run_start(gw_call *call)
{
    uint32_t start = 0;
    if (!gw_call_expect(call, 1, 1) || !gw_call_vertex(call, &start, call->words.items[0])) {
        return false;
    }
    gw_state_set_route(call->state, &(gw_walk){.order = gw_call_order(call), .start = start});
    gw_note_add(&call->report->note, "A fresh walk from vertex %u.", start);
    return gw_report_walk(call->report);
}

const gw_command gw_command_start = {
    .name = "start",
    .arguments = "V",
    .summary = "begin a new walk at vertex V",
    .details = "From the last vertex, 2^n - 1, each arc fixes one more coefficient of c_H.",
    .example = "start 1",
    .options = "",
    .run = run_start,
    .shows = GW_SHOW_WALK,
};

/* k if the list is as long as 1 .. 2^k - 1 and ends there too; else 0. */
static uint32_t order_of_whole_walk(const gw_vertices *list)
{
    const uint32_t greatest = gw_numbers_greatest(list);
    const size_t count = list->count - (list->items[0] == list->items[list->count - 1]);
    return greatest == count ? gw_order_of_size(count) : 0;
}

static bool run_walk(gw_call *call)
{
    gw_vertices list = {0};
    gw_walk walk = {0};
    bool ok = gw_call_vertices(call, &list, 0);
    const uint32_t order = ok ? order_of_whole_walk(&list) : 0;
    ok = ok && (order == 0 || gw_call_adopt_order(call, order, "this walk")) &&
         gw_walk_from_vertices(&walk, gw_call_order(call), &list, call->error);
    if (ok) {
        gw_state_set_route(call->state, &walk);
    }
    gw_numbers_clear(&list);
    gw_walk_clear(&walk);
    if (ok && call->report->text) {
        gw_walk_facts *const facts = gw_call_walk_facts(call);
        if (!gw_facts_find_offers(facts, call->job, call->error)) {
            return false;
        }
        gw_note_outlook(&call->report->note, facts, &call->report->display);
    }
    return ok && gw_report_walk(call->report);
}

const gw_command gw_command_walk = {
    .name = "walk",
    .arguments = "V...",
    .summary = "set a partial or whole walk",
    .details = "Give the vertices or the arcs. A walk through all the vertices from 1 to 2^k - 1 "
               "sets the order to k, and is closed at once."
               "\n  --file F          read the walk from a file",
    .example = "walk 15 1 13 5",
    .options = "--file=",
    .run = run_walk,
    .shows = GW_SHOW_WALK,
};

/* The label that the text begins with, and its length; or 0. */
static size_t match_arc(bool *label, const char *text)
{
    /* Digits first, since a saved walk may have millions. */
    static const char *const names[] = {"0", "1", "blue", "red", "double", "complement", "b", "r"};
    for (size_t i = 0; i < GW_COUNT(names); i++) {
        if (strncasecmp(text, names[i], strlen(names[i])) == 0) {
            *label = i % 2;
            return strlen(names[i]);
        }
    }
    return 0;
}

static bool read_arcs(gw_bits *labels, const char *word, const gw_job *job, gw_error *error)
{
    static const char punctuation[] = " ,;()[]";
    for (const char *at = word + strspn(word, punctuation); *at != '\0';
         at += strspn(at, punctuation)) {
        bool label = false;
        const size_t length = match_arc(&label, at);
        if (length == 0) {
            return GW_REFUSE(error, "'%s' is not an arc: write blue, b or 0, and red, r or 1%s",
                             gw_excerpt_of(word).text,
                             isdigit((uint8_t)*at) ? " ('walk' takes vertices)" : "");
        }
        gw_bits_push(labels, label);
        at += length;
        if (!gw_job_step(job, "reading arcs", labels->length, 0, error)) {
            return false;
        }
    }
    return true;
}

/* Remarks on an arc that a greedy route, being stepped through, would not take. */
static void note_departure(gw_call *call, uint32_t vertex, bool label)
{
    const gw_route *const route = &call->state->route;
    if (route->greedy && route->position < route->length &&
        gw_bits_get(&call->state->arcs, route->position) != label) {
        gw_note_add(&call->report->note, "That breaks the rule: at %u, %s takes %s.", vertex,
                    gw_greedy_name(route->rule), gw_gamma_colour(!label));
    }
}

static bool take_arcs(gw_call *call, const gw_bits *labels)
{
    gw_walk_facts *const facts = gw_call_walk_facts(call);
    gw_walk walk = {0};
    gw_bits visited = {0};
    gw_walk_copy(&walk, &facts->walk);
    gw_bits_copy(&visited, gw_facts_visited(facts));
    bool ok = true;
    for (size_t i = 0; ok && i < labels->length; i++) {
        const bool label = gw_bits_get(labels, i);
        /* The closing arc takes itself, but whoever gives a whole period of labels names it. */
        if (i > 0 && i + 1 == labels->length && gw_walk_is_hamiltonian(&walk) &&
            label == gw_gamma_label_into(walk.start)) {
            break;
        }
        const uint32_t from = gw_walk_end(&walk);
        ok = gw_walk_step(&walk, &visited, label, call->error);
        if (ok) {
            note_departure(call, from, label);
            gw_state_advance(call->state, label);
        } else if (labels->length > 1) {
            gw_error_prefix(call->error, "arc %zu of %zu: ", i + 1, labels->length);
        }
        ok = ok && gw_job_step(call->job, "taking arcs", i, labels->length, call->error);
    }
    gw_walk_clear(&walk);
    gw_bits_clear(&visited);
    return ok;
}

static bool run_step(gw_call *call)
{
    gw_bits labels = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < call->words.count; i++) {
        ok = read_arcs(&labels, call->words.items[i], call->job, call->error);
    }
    ok = ok && (labels.length > 0 || gw_call_usage(call, "an argument is missing")) &&
         take_arcs(call, &labels);
    gw_bits_clear(&labels);
    return ok && report_last_arc(call);
}

static void suggest_arcs(gw_buffer *out, gw_session *session)
{
    (void)session;
    gw_put(out, "blue red");
}

const gw_command gw_command_step = {
    .name = "step",
    .arguments = "ARC...",
    .summary = "take arcs: blue red, b r, or 0110",
    .details = "An arc to a visited vertex is refused. An arc into a dead end is allowed.",
    .example = "step r r r b",
    .options = "",
    .run = run_step,
    .suggest = suggest_arcs,
    .shows = GW_SHOW_WALK,
};

static bool read_distance(gw_call *call, uint64_t *arcs)
{
    *arcs = 1;
    return gw_call_expect(call, 0, 1) &&
           (call->words.count == 0 ||
            gw_word_number(arcs, call->words.items[0], "the number of arcs", call->error));
}

static bool run_next(gw_call *call)
{
    gw_route *const route = &call->state->route;
    uint64_t arcs = 0;
    if (!read_distance(call, &arcs)) {
        return false;
    }
    if (arcs > 0 && route->position == route->length) {
        return GW_REFUSE(call->error, "%s",
                         route->length + 1 == gw_gamma_size(route->order)
                             ? "the cycle is closed: go back to step through it"
                             : "the route ends here: take an arc, blue or red");
    }
    route->position += (uint32_t)GW_MIN(arcs, route->length - route->position);
    return report_last_arc(call);
}

const gw_command gw_command_next = {
    .name = "next",
    .arguments = "[K]",
    .summary = "go K arcs on along the route",
    .details = "The route is the last cycle that was made or loaded. This command follows it, and "
               "stops at its end.",
    .example = "next 3",
    .options = "",
    .run = run_next,
    .shows = GW_SHOW_WALK,
};

static bool run_back(gw_call *call)
{
    gw_route *const route = &call->state->route;
    uint64_t arcs = 0;
    if (!read_distance(call, &arcs)) {
        return false;
    }
    if (arcs > 0 && route->position == 0) {
        return GW_REFUSE(call->error, "the walk is at its start, %u: there is no arc to go back on",
                         route->start);
    }
    route->position -= (uint32_t)GW_MIN(arcs, route->position);
    return report_last_arc(call);
}

const gw_command gw_command_back = {
    .name = "back",
    .arguments = "[K]",
    .summary = "go K arcs back along the route",
    .details = "The arcs that you go back over stay on the route, so 'next' takes them again. They "
               "are forgotten when you take a different arc.",
    .example = "back 3",
    .options = "",
    .run = run_back,
    .shows = GW_SHOW_WALK,
};
