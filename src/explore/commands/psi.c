/* Setting Psi, from each of its sources, or building it a cycle at a time. */
#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/lfsr.h"
#include "gammawalk/core/search/sample.h"
#include "gammawalk/explore/report/notes.h"
#include "gammawalk/explore/report/report_kept.h"

#include <string.h>

/* The order whose vertices these mostly are, so that a Psi with some missing is still judged at
 * the order that its writer meant; or 0. */
static uint32_t likely_order(const gw_vertices *vertices)
{
    const uint32_t greatest = gw_numbers_greatest(vertices);
    for (uint32_t order = GW_ORDER_MIN; order <= GW_ORDER_MAX; order++) {
        if (greatest <= gw_gamma_size(order)) {
            return vertices->count > gw_gamma_half(order) ? order : 0;
        }
    }
    return 0;
}

static bool from_cycles(gw_call *call, gw_psi *psi)
{
    gw_source source = {0};
    gw_cycle_list list = {0};
    const gw_reading how = gw_call_reading(call);
    bool ok = gw_call_source(call, &source, 0) && gw_read_cycles(&list, &source, &how, call->error);
    gw_source_clear(&source);
    const uint32_t order = likely_order(&list.vertices);
    ok =
        ok && gw_psi_from_cycles(psi, order != 0 ? order : gw_call_order(call), &list, call->error);
    gw_cycle_list_clear(&list);
    return ok;
}

/* Reads vertices from the arguments from `first` on. */
static bool read_starts(gw_call *call, gw_vertices *starts, uint32_t order, size_t first)
{
    bool ok = gw_call_vertices(call, starts, first);
    for (size_t i = 0; ok && i < starts->count; i++) {
        ok = gw_gamma_check_vertex(order, starts->items[i], call->error);
    }
    return ok;
}

static bool from_starts(gw_call *call, gw_psi *psi)
{
    gw_vertices starts = {0};
    const bool ok = read_starts(call, &starts, gw_call_order(call), 0) &&
                    gw_psi_from_starts(psi, gw_call_order(call), &starts, call->job, call->error);
    gw_numbers_clear(&starts);
    return ok;
}

static bool from_chance(gw_call *call, gw_psi *psi)
{
    return gw_call_expect(call, 0, 0) &&
           gw_sample_psi(psi, gw_call_order(call), gw_call_rng(call), call->job, call->error);
}

static bool from_register(gw_call *call, gw_psi *psi)
{
    gw_poly p = {0};
    const bool ok = gw_call_lfsr(call, &p, 0) && gw_lfsr_psi(psi, &p, call->job, call->error);
    gw_bits_clear(&p);
    return ok;
}

static bool from_route(gw_call *call, gw_psi *psi)
{
    gw_walk route = {0};
    gw_state_route(&route, call->state);
    const bool closed = gw_walk_is_hamiltonian(&route);
    if (closed) {
        gw_psi_from_walk(psi, &route);
    }
    gw_walk_clear(&route);
    return gw_call_expect(call, 0, 0) &&
           (closed ||
            GW_REFUSE(call->error, "the route is not a Hamiltonian cycle yet: finish it first"));
}

/* "BITS from V...": the labels that leave the vertices 1 .. 2^(n-1) - 1, and the cycles' starts. */
static bool from_switches(gw_call *call, gw_psi *psi)
{
    const uint32_t order = gw_call_order(call);
    const gw_words *const words = &call->words;
    gw_bits *const switches = &psi->cover.switches;
    size_t at = 0;
    gw_bits_push(switches, false);
    for (; at < words->count && words->items[at][strspn(words->items[at], "01")] == '\0'; at++) {
        for (const char *digit = words->items[at]; *digit != '\0'; digit++) {
            gw_bits_push(switches, *digit == '1');
        }
    }
    if (at + 1 >= words->count || strcmp(words->items[at], "from") != 0) {
        return GW_FAIL(call->error, GW_USAGE,
                       "--switches needs 0s and 1s, then 'from' and the start of each cycle");
    }
    if (switches->length != gw_gamma_half(order)) {
        return GW_REFUSE(call->error, "in Gamma_%u --switches takes %u bits, but %zu are given",
                         order, gw_gamma_half(order) - 1, switches->length - 1);
    }
    gw_cycles cycles = {0};
    psi->cover.order = order;
    bool ok = read_starts(call, &psi->starts, order, at + 1) &&
              gw_cover_cycles(&cycles, &psi->cover, &psi->starts, call->job, call->error);
    if (ok) {
        const gw_psi found = {.cover = psi->cover, .starts = cycles.starts};
        ok = gw_psi_equal(psi, &found) ||
             GW_REFUSE(call->error, "the starts must name each of the %zu cycles once",
                       cycles.starts.count);
    }
    gw_cycles_clear(&cycles);
    return ok;
}

static bool make_psi(gw_call *call, gw_psi *psi)
{
    static const char *const options[] = {"--starts", "--random", "--lfsr", "--route",
                                          "--switches"};
    static bool (*const makers[GW_COUNT(options) + 1])(gw_call *, gw_psi *) = {
        from_starts, from_chance, from_register, from_route, from_switches, from_cycles};
    size_t chosen = 0;
    if (!gw_call_one_option(call, &chosen, options, GW_COUNT(options))) {
        return false;
    }
    const bool coded = chosen == GW_COUNT(options) && (gw_call_option(call, "--taps") != NULL ||
                                                       gw_call_option(call, "--octal") != NULL ||
                                                       gw_call_option(call, "--koopman") != NULL);
    return coded ? from_register(call, psi) : makers[chosen](call, psi);
}

static bool adopt_psi(gw_call *call, const gw_psi *psi)
{
    bool whole = false;
    gw_state_set_psi(call->state, psi);
    if (call->state->psi.starts.count > 1) {
        gw_note_add(&call->report->note,
                    "Psi has %zu cycles. A pair r + s = %u on two of them joins them.",
                    call->state->psi.starts.count, gw_gamma_size(gw_call_order(call)));
    } else if (gw_state_follow_cover(&whole, call->state, call->job, call->error)) {
        gw_note_add(&call->report->note,
                    "Psi is one Hamiltonian cycle already; any pair splits it.");
    } else {
        return false;
    }
    return gw_report_psi(call->report);
}

static bool run_psi(gw_call *call)
{
    gw_psi psi = {0};
    const bool ok = make_psi(call, &psi) &&
                    gw_call_adopt_order(call, psi.cover.order, "this Psi") && adopt_psi(call, &psi);
    gw_psi_clear(&psi);
    return ok;
}

const gw_command gw_command_psi = {
    .name = "psi",
    .arguments = "CYCLES",
    .summary = "set Psi, the cycles to be joined",
    .details =
        "Write each cycle in brackets, or choose the cycles with an option."
        "\n  --starts V...     run Prefer Complement from each of these starts"
        "\n  --random          run Prefer Complement from random starts"
        "\n  --lfsr POLY       take the cycles of a linear register"
        "\n  --route           take the current cycle, so that you can split it"
        "\n  --switches BITS   read a large Psi as 'save' writes it, with 'from V...'" GW_HELP_RULE,
    .example = "psi --starts 6 4 14",
    .options = "--starts+ --random --lfsr+ --route --switches " GW_READS_RULE,
    .run = run_psi,
    .shows = GW_SHOW_JOIN,
};

/* Adds the walk to the kept cycles, which take the place of any Psi. */
static bool keep_walk(gw_call *call)
{
    gw_state *const state = call->state;
    const gw_walk *const walk = &gw_call_walk_facts(call)->walk;
    if (!gw_psi_can_add(walk)) {
        return GW_REFUSE(
            call->error,
            "the walk is not a cycle yet, since no arc leads from %u back to its start, "
            "%u: go on until it is stuck",
            gw_walk_end(walk), walk->start);
    }
    gw_psi_add(&state->kept, walk);
    gw_note_add(&call->report->note, "Kept as C%zu%s.", state->kept.starts.count,
                gw_state_has_psi(state) ? " of a new Psi" : "");
    gw_psi_clear(&state->psi);
    gw_cover_clear(&state->cover);
    return true;
}

static bool refuse_kept_start(gw_call *call, uint32_t start, const gw_bits *taken)
{
    gw_bits left = {0};
    gw_buffer names = {0};
    gw_psi_free_vertices(&left, taken);
    if (gw_bits_weight(&left) == 0) {
        gw_put(&names, "this cycle is the last, so 'keep' needs no start");
    } else {
        gw_put(&names, "the next can start at ");
        gw_write_vertex_set(&names, &left, 12);
    }
    gw_error_set(call->error, GW_REFUSED, "%u is on a cycle already: %s", start,
                 gw_buffer_text(&names));
    gw_bits_clear(&left);
    gw_buffer_clear(&names);
    return false;
}

/* The next cycle is walked as the last one was: by its rule, or by hand. */
static bool start_next_cycle(gw_call *call, uint32_t start, size_t left)
{
    gw_state *const state = call->state;
    gw_buffer *const note = &call->report->note;
    if (state->route.greedy) {
        gw_state_run_greedy(state, state->route.rule, start);
        gw_note_add(note, "%s goes on from %u, until", gw_greedy_name(state->route.rule), start);
        gw_note_short_cycle(note, &gw_call_walk_facts(call)->walk);
    } else {
        gw_state_set_route(state, &(gw_walk){.order = gw_call_order(call), .start = start});
        gw_note_add(note, "The next cycle starts at %u, with %zu %s still free.", start, left,
                    left == 1 ? "vertex" : "vertices");
    }
    return gw_report_walk(call->report);
}

static bool finish_psi(gw_call *call)
{
    const uint32_t order = gw_call_order(call);
    gw_psi psi = call->state->kept;
    call->state->kept = (gw_psi){0};
    gw_state_set_route(call->state, &(gw_walk){.order = order, .start = gw_gamma_size(order)});
    gw_note_add(&call->report->note, "Every vertex is now on a cycle.");
    call->shown = GW_SHOW_JOIN;
    const bool ok = adopt_psi(call, &psi);
    gw_psi_clear(&psi);
    return ok;
}

static bool run_keep(gw_call *call)
{
    uint32_t start = 0;
    if (!gw_call_expect(call, 0, 1) ||
        (call->words.count == 1 && !gw_call_vertex(call, &start, call->words.items[0])) ||
        !keep_walk(call)) {
        return false;
    }
    gw_bits taken = {0};
    gw_state_kept_vertices(&taken, call->state);
    const size_t left = taken.length - gw_bits_weight(&taken);
    const bool ok =
        start == 0 || !gw_bits_get(&taken, start) || refuse_kept_start(call, start, &taken);
    start = start != 0 ? start : (uint32_t)gw_bits_find(&taken, 0, false);
    gw_bits_clear(&taken);
    return ok && (left > 0 ? start_next_cycle(call, start, left) : finish_psi(call));
}

const gw_command gw_command_keep = {
    .name = "keep",
    .arguments = "[V]",
    .summary = "keep a short cycle, and go on from V",
    .details = "A stuck walk has an arc back to its start, so it closes into a cycle. This command "
               "keeps that cycle as the next one of Psi. A new walk then starts at V, or at the "
               "least unvisited vertex. It follows the same greedy algorithm if the last walk did, "
               "and otherwise you walk it by hand. Keeping the last cycle sets Psi. If a later "
               "walk passes through a kept vertex, the kept cycles are dropped.",
    .example = "keep 4",
    .options = "",
    .run = run_keep,
    .shows = GW_SHOW_WALK,
};
