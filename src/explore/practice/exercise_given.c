#include "exercise_given.h"

#include "gammawalk/text/words.h"
#include "gammawalk/text/write_walk.h"

#include <stdlib.h>
#include <string.h>

void gw_given_write(gw_buffer *out, const char *word, gw_exercise *exercise)
{
    const gw_psi *const psi = &exercise->state.psi;
    gw_putf(out, "%s: ", word);
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_put(out, i > 0 ? " / " : "");
        gw_write_psi_cycle(out, psi, i, GW_WHOLE);
    }
    if (psi->starts.count == 0) {
        const gw_walk *const walk = &gw_exercise_facts(exercise)->walk;
        gw_write_vertices(out, walk, gw_walk_size(walk), GW_WHOLE);
    }
}

/* A key must mean the same to every release, so this does not go through the lenient readers. */
static bool read_cycles(gw_cycle_list *out, const char *text, uint32_t order)
{
    const char *const colon = strchr(text, ':');
    uint32_t length = 0;
    for (const char *at = colon != NULL ? colon + 1 : "";; at += strspn(at, " ")) {
        char *end = NULL;
        if (length > 0 && (*at == '/' || *at == '\0')) {
            gw_numbers_push(&out->lengths, length);
            length = 0;
            if (*at++ == '\0') {
                return true;
            }
            continue;
        }
        const uint64_t vertex = strtoull(at, &end, 10);
        if (vertex == 0 || vertex > gw_gamma_size(order)) {
            return false;
        }
        gw_numbers_push(&out->vertices, (uint32_t)vertex);
        length++;
        at = end;
    }
}

bool gw_given_read_walk(gw_exercise *exercise, const char *text, bool is_cycle)
{
    const uint32_t order = gw_exercise_order(exercise);
    gw_cycle_list list = {0};
    gw_walk walk = {0};
    const bool ok = read_cycles(&list, text, order) && list.lengths.count == 1 &&
                    gw_walk_from_vertices(&walk, order, &list.vertices, NULL) &&
                    gw_walk_is_hamiltonian(&walk) == is_cycle;
    if (ok) {
        gw_state_set_route(&exercise->state, &walk);
    }
    gw_walk_clear(&walk);
    gw_cycle_list_clear(&list);
    return ok;
}

bool gw_given_read_psi(gw_exercise *exercise, const char *text)
{
    const uint32_t order = gw_exercise_order(exercise);
    gw_cycle_list list = {0};
    gw_psi psi = {0};
    const bool ok = read_cycles(&list, text, order) && gw_psi_from_cycles(&psi, order, &list, NULL);
    if (ok) {
        gw_state_set_psi(&exercise->state, &psi);
    }
    gw_psi_clear(&psi);
    gw_cycle_list_clear(&list);
    return ok;
}

bool gw_given_take_bits(gw_bits *out, gw_bits *gaps, const char **text, const char *before)
{
    const char *const bits = *text + gw_begins(*text, before);
    const size_t count = strspn(bits, gaps != NULL ? "01?" : "01");
    if (bits == *text || count < 2 || count > GW_GIVEN_BITS_MAX) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        gw_bits_push(out, bits[i] == '1');
        if (gaps != NULL) {
            gw_bits_push(gaps, bits[i] == '?');
        }
    }
    *text = bits + count;
    return true;
}
