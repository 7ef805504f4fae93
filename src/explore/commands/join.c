/* Flipping pairs of Psi: joining cycles (Lemma 11), and splitting them. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/paper/join.h"
#include "gammawalk/core/search/sample.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <string.h>

typedef enum { JOIN, SPLIT, EITHER } intent;

/* Tab and the messages name at most this many pairs. */
enum { PAIRS_SUGGESTED = 200, PAIRS_NAMED = 8 };

/* Writes the letters of the pairs that join, or of those that split. True if there are more. */
static bool put_pair_names(gw_buffer *out, gw_psi_facts *facts, bool joining, const char *between,
                           uint32_t most)
{
    uint32_t named = 0;
    for (uint32_t i = 0; i < gw_facts_pairs(facts)->count; i++) {
        const gw_pair pair = gw_facts_pair(facts, i);
        if (pair.joins == joining) {
            if (named == most) {
                return true;
            }
            gw_putf(out, "%s%s", named++ > 0 ? between : "", pair.name.text);
        }
    }
    return false;
}

static void suggest_pairs(gw_buffer *out, gw_session *session, bool joining)
{
    const gw_display display = gw_session_display(session);
    if (gw_state_has_psi(&session->state) && gw_display_shows(&display, GW_PART_PAIRS)) {
        gw_psi_facts_update(&session->psi_facts, &session->state);
        put_pair_names(out, &session->psi_facts, joining, " ", PAIRS_SUGGESTED);
    }
}

static void suggest_joins(gw_buffer *out, gw_session *session)
{
    suggest_pairs(out, session, true);
}

static void suggest_splits(gw_buffer *out, gw_session *session)
{
    suggest_pairs(out, session, false);
}

/* Ends the call's error with the pairs that would have done, unless those are hidden. */
static bool advise(gw_call *call, intent wanted)
{
    if (!gw_display_shows(&call->report->display, GW_PART_PAIRS) ||
        !gw_facts_find_all(gw_call_psi_facts(call), call->job, call->error)) {
        return false;
    }
    gw_buffer names = {0};
    const bool more =
        put_pair_names(&names, gw_call_psi_facts(call), wanted != SPLIT, ", ", PAIRS_NAMED);
    if (call->error != NULL && names.length > 0) {
        gw_error_set(call->error, GW_REFUSED, "%s: the pairs that %s now are %s%s",
                     call->error->text, wanted == SPLIT ? "split" : "join", gw_buffer_text(&names),
                     more ? ", ..." : "");
    } else if (call->error != NULL && wanted == JOIN) {
        gw_error_set(call->error, GW_REFUSED,
                     "%s: only one cycle is left, so a pair can only 'split' it",
                     call->error->text);
    }
    gw_buffer_clear(&names);
    return false;
}

static bool read_one_pair(gw_call *call, uint32_t *vertex, char *word, intent wanted)
{
    const uint32_t size = gw_gamma_size(gw_call_order(call));
    if (isdigit((uint8_t)word[0])) {
        return gw_call_vertex(call, vertex, word) &&
               (*vertex != size ||
                GW_REFUSE(call->error, "%u is in no pair, since its complement, 0, is not a vertex",
                          size));
    }
    for (char *at = word; *at != '\0'; at++) {
        *at = (char)tolower((uint8_t)*at);
    }
    const uint32_t index = gw_pair_index_of(word);
    if (index >= size / 2) {
        gw_error_set(call->error, GW_REFUSED, "there is no pair '%s'", gw_excerpt_of(word).text);
        return advise(call, wanted);
    }
    gw_psi_facts *const facts = gw_call_psi_facts(call);
    if (!gw_facts_find_pairs(facts, call->job, call->error)) {
        return false;
    }
    *vertex = gw_facts_pairs(facts)->r[index];
    return true;
}

/* One vertex of each pair named. "b,c" is two pairs, and "(11,4)" or "11 4" one. */
static bool read_pairs(gw_call *call, gw_vertices *out, intent wanted)
{
    const uint32_t size = gw_gamma_size(gw_call_order(call));
    gw_buffer text = {0};
    gw_words_join(&text, &call->words, 0);
    gw_put_char(&text, ' ');
    uint32_t half = 0; /* a vertex whose complement may follow */
    bool bracketed = false;
    bool ok = true;
    for (char *at = text.data; ok && *at != '\0'; at++) {
        const size_t length = strcspn(at, " ,;(){}[]$");
        const char after = at[length];
        const bool number = isdigit((uint8_t)*at);
        uint32_t vertex = 0;
        at[length] = '\0';
        ok = length == 0 || read_one_pair(call, &vertex, at, wanted);
        if (ok && number && half != 0 && (bracketed || half + vertex == size)) {
            ok = half + vertex == size ||
                 GW_REFUSE(call->error, "(%u,%u) is not a pair: its vertices must add up to %u",
                           half, vertex, size);
            half = 0;
        } else if (ok && length > 0) {
            gw_numbers_push(out, vertex);
            half = number ? vertex : 0;
        }
        if (after == '(' || after == ')') {
            bracketed = after == '(';
            half = 0;
        }
        at += length;
    }
    gw_buffer_clear(&text);
    return ok && (out->count > 0 || gw_call_usage(call, "a pair is missing"));
}

/* The pair as the user sees it. Only the letter is looked up, which needs no cycles of now. */
static bool find_pair(gw_pair *out, gw_call *call, uint32_t vertex)
{
    gw_psi_facts *const facts = gw_call_psi_facts(call);
    if (!gw_facts_find_pairs(facts, call->job, call->error)) {
        return false;
    }
    const gw_pairs *const pairs = gw_facts_pairs(facts);
    const uint32_t index = gw_pairs_find(pairs, vertex);
    *out = (gw_pair){.name = gw_pair_name_of(index),
                     .r = pairs->r[index],
                     .s = gw_gamma_size(gw_call_order(call)) - pairs->r[index]};
    return true;
}

/* Says why the trade joins or splits, where no picture shows it. It is yet to be made in `cover`.
 */
static void note_reason(gw_buffer *out, const gw_cover *cover, const gw_pair *pair)
{
    const uint32_t before_r = gw_cover_previous(cover, pair->r);
    const uint32_t before_s = gw_cover_previous(cover, pair->s);
    if (gw_join_is_possible(cover, pair->r)) {
        gw_note_add(out,
                    "So the path from %u to %u no longer closes, but runs on into the path from %u "
                    "to %u, which leads back to %u: two cycles have become one.",
                    pair->r, before_r, pair->s, before_s, pair->r);
    } else {
        gw_note_add(
            out,
            "So the path from %u to %u now closes on itself, and so does the path from %u to %u.",
            pair->r, before_s, pair->s, before_r);
    }
}

static bool flip_one(gw_call *call, uint32_t vertex, intent wanted, bool noted)
{
    gw_cover *const cover = &call->state->cover;
    const bool refused = wanted != EITHER && gw_join_is_possible(cover, vertex) != (wanted == JOIN);
    gw_pair pair = {0};
    if ((refused || noted) && !find_pair(&pair, call, vertex)) {
        return false;
    }
    if (refused && !gw_display_shows(&call->report->display, GW_PART_PAIRS)) {
        return GW_REFUSE(call->error, "that pair would not %s",
                         wanted == JOIN ? "join two cycles" : "split a cycle");
    }
    if (refused) {
        gw_error_set(call->error, GW_REFUSED, "pair %s (%u,%u) lies %s", pair.name.text, pair.r,
                     pair.s,
                     wanted == JOIN ? "within one cycle, which it would split"
                                    : "on two cycles, which it would join");
        return advise(call, wanted);
    }
    if (noted) {
        gw_note_flip(&call->report->note, cover, &pair);
    }
    if (noted && gw_report_wants_state(call->report)) {
        note_reason(&call->report->note, cover, &pair);
    }
    gw_cover_flip(cover, vertex);
    return true;
}

static bool count_cycles(size_t *count, gw_call *call)
{
    gw_psi_facts *const facts = gw_call_psi_facts(call);
    if (!gw_facts_find_cycles(facts, GW_NOW, call->job, call->error)) {
        return false;
    }
    *count = gw_facts_cycles(facts, GW_NOW)->starts.count;
    return true;
}

static bool note_outcome(gw_call *call, size_t before)
{
    size_t now = 0;
    if (!count_cycles(&now, call)) {
        return false;
    }
    if (now > before) {
        gw_note_add(&call->report->note, "That split a cycle, so there are %zu%s.", now,
                    gw_facts_only_joined(gw_call_psi_facts(call))
                        ? " again"
                        : ", now named D; undo takes it back");
    } else {
        gw_note_add(&call->report->note, "%zu cycles are left.", now);
    }
    return true;
}

static bool flip_all(gw_call *call, const gw_vertices *pairs, intent wanted)
{
    size_t before = 0;
    if (call->report->text && !count_cycles(&before, call)) {
        return false;
    }
    for (size_t i = 0; i < pairs->count; i++) {
        if (!flip_one(call, pairs->items[i], wanted, call->report->text && pairs->count <= 2) ||
            !gw_job_tick(call->job, "flipping pairs", i, pairs->count, call->error)) {
            return false;
        }
    }
    bool whole = false;
    if (!gw_state_follow_cover(&whole, call->state, call->job, call->error)) {
        return false;
    }
    if (whole) {
        gw_note_add(&call->report->note, "One cycle is left, and it is now the walk.");
    } else if (call->report->text && !note_outcome(call, before)) {
        return false;
    }
    return gw_report_psi(call->report);
}

static bool flip_named(gw_call *call, intent wanted)
{
    gw_vertices pairs = {0};
    const bool ok = gw_call_expect(call, 1, SIZE_MAX) && gw_call_psi_facts(call) != NULL &&
                    read_pairs(call, &pairs, wanted) && flip_all(call, &pairs, wanted);
    gw_numbers_clear(&pairs);
    return ok;
}

static bool join_at_random(gw_call *call)
{
    gw_psi_facts *const facts = gw_call_expect(call, 0, 0) ? gw_call_psi_facts(call) : NULL;
    if (facts == NULL || !gw_facts_find_cycles(facts, GW_NOW, call->job, call->error)) {
        return false;
    }
    gw_vertices tree = {0};
    bool ok = gw_sample_tree(&tree, gw_call_order(call), gw_facts_cycles(facts, GW_NOW),
                             gw_call_rng(call), call->job, call->error);
    if (tree.count > 2) {
        gw_note_add(&call->report->note, "Joined along a random spanning tree of %zu pairs.",
                    tree.count);
    }
    ok = ok && flip_all(call, &tree, EITHER);
    gw_numbers_clear(&tree);
    return ok;
}

static bool run_join(gw_call *call)
{
    return gw_call_option(call, "--random") != NULL ? join_at_random(call) : flip_named(call, JOIN);
}

const gw_command gw_command_join = {
    .name = "join",
    .arguments = "PAIR...",
    .summary = "join two cycles at a pair",
    .details = "Name a pair by its letter, or by either of its vertices."
               "\n  --random          join all the cycles along a uniformly random spanning tree",
    .example = "join b c",
    .options = "--random",
    .run = run_join,
    .suggest = suggest_joins,
    .shows = GW_SHOW_JOIN,
};

static bool run_split(gw_call *call)
{
    gw_state *const state = call->state;
    gw_walk route = {0};
    gw_psi cycle = {0};
    gw_state_route(&route, state);
    if (gw_walk_is_hamiltonian(&route)) {
        gw_psi_from_walk(&cycle, &route);
        /* A Psi with cycles still to join is work in progress, and stays. */
        if (!gw_state_has_psi(state) || (!gw_cover_equal(&cycle.cover, &state->cover) &&
                                         gw_cover_walk(&route, &state->cover, 1))) {
            gw_state_set_psi(state, &cycle);
        }
    }
    gw_walk_clear(&route);
    gw_psi_clear(&cycle);
    return flip_named(call, SPLIT);
}

const gw_command gw_command_split = {
    .name = "split",
    .arguments = "PAIR...",
    .summary = "cut one cycle in two at a pair",
    .details = "Both vertices of the pair must lie on one cycle. If Psi has no cycles left to "
               "join, it cuts the current Hamiltonian cycle.",
    .example = "split 5",
    .options = "",
    .run = run_split,
    .suggest = suggest_splits,
    .shows = GW_SHOW_JOIN,
};

static bool run_flip(gw_call *call)
{
    return flip_named(call, EITHER);
}

const gw_command gw_command_flip = {
    .name = "flip",
    .arguments = "PAIR...",
    .summary = "join or split, whichever the pair does",
    .details = "It exchanges the predecessors of the pair's two vertices.",
    .example = "flip b",
    .options = "",
    .run = run_flip,
    .suggest = suggest_joins,
    .shows = GW_SHOW_JOIN,
};
