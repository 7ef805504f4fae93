#include "gammawalk/explore/report/phrases.h"

#include "gammawalk/core/base/memory.h"

#include <stdlib.h>
#include <string.h>

void gw_phrase_joins_left(gw_buffer *out, gw_psi_facts *facts)
{
    const size_t cycles = gw_facts_cycles(facts, GW_NOW)->starts.count;
    if (cycles == 1) {
        gw_put(out, "1 Hamiltonian cycle");
        return;
    }
    gw_putf(out, "%zu cycles, ", cycles);
    gw_put_counted(out, cycles - 1, "join");
    gw_put(out, " to go");
}

void gw_phrase_cycle_name(gw_buffer *out, gw_psi_facts *facts, size_t index, size_t width)
{
    if (!gw_facts_only_joined(facts)) {
        gw_putf(out, "D%zu", index + 1);
        return;
    }
    const uint32_t *const of = gw_facts_cycles(facts, GW_NOW)->of;
    gw_buffer name = {0};
    size_t first = 0;
    size_t parts = 0;
    /* Joining never puts a cycle later in the order than the C_i that it holds. */
    for (size_t i = index; i < facts->psi.starts.count && parts <= facts->flips; i++) {
        if (of[facts->psi.starts.items[i]] == index) {
            first = parts++ == 0 ? i : first;
            gw_putf(&name, "%sC%zu", parts > 1 ? "+" : "", i + 1);
        }
    }
    if (name.length <= width || parts == 1) {
        gw_put(out, gw_buffer_text(&name));
    } else {
        gw_putf(out, "C%zu+%zu more", first + 1, parts - 1);
    }
    gw_buffer_clear(&name);
}

void gw_phrase_pair_place(gw_buffer *out, gw_psi_facts *facts, const gw_pair *pair)
{
    const bool joined = gw_facts_only_joined(facts);
    const uint32_t *const of = gw_facts_cycles(facts, joined ? GW_AS_SET : GW_NOW)->of;
    const char letter = joined ? 'C' : 'D';
    if (of[pair->r] == of[pair->s]) {
        gw_putf(out, "in %c%u", letter, of[pair->r] + 1);
    } else {
        gw_putf(out, "%c%u %c%u", letter, of[pair->r] + 1, letter, of[pair->s] + 1);
    }
}

bool gw_phrase_pair_effect(gw_buffer *out, gw_psi_facts *facts, const gw_pair *pair, bool with_span,
                           const gw_job *job, gw_error *error)
{
    size_t span = 0;
    if (!pair->joins) {
        gw_put(out, "splits");
    } else if (!with_span || !gw_facts_pair_completes(facts, pair)) {
        gw_put_counted(out, gw_facts_cycles(facts, GW_NOW)->starts.count - 1, "cycle");
    } else if (gw_facts_pair_span(&span, facts, pair, job, error)) {
        gw_putf(out, "span %zu", span);
    } else {
        return false;
    }
    return true;
}

void gw_phrase_flips(gw_buffer *out, gw_psi_facts *facts)
{
    enum { NAMED = 4 };
    if (facts->flips > NAMED) {
        gw_putf(out, "these %zu pairs", facts->flips);
        return;
    }
    const gw_pairs *const pairs = gw_facts_pairs(facts);
    size_t named = 0;
    for (uint32_t i = 0; named < facts->flips; i++) {
        if (gw_cover_is_flipped(&facts->cover, &facts->psi.cover, pairs->r[i])) {
            gw_putf(out, "%s%s", named++ > 0 ? ", " : "", gw_pair_name_of(i).text);
        }
    }
}

uint32_t gw_matrix_columns(const gw_matrix *m)
{
    uint32_t columns = 1;
    for (size_t i = 0; i < m->size * m->size; i++) {
        const uint32_t entry = gw_digits((uint64_t)abs(m->entries[i])) + (m->entries[i] < 0);
        columns = GW_MAX(columns, entry);
    }
    return columns;
}

void gw_phrase_trees(gw_buffer *out, gw_psi_facts *facts, size_t digits)
{
    const bool joined = gw_facts_only_joined(facts);
    const char *const trees = gw_facts_trees(facts, joined ? GW_AS_SET : GW_NOW);
    if (trees == NULL) {
        gw_putf(out, "no count of spanning trees past %d cycles", GW_TREE_COUNT_CYCLES_MAX);
        return;
    }
    gw_write_count(out, trees, digits);
    gw_put(out, strcmp(trees, "1") == 0 ? " spanning tree" : " spanning trees");
    if (joined && facts->flips > 0) {
        gw_put(out, ", ");
        gw_write_count(out, gw_facts_trees(facts, GW_NOW), digits);
        gw_put(out, " of them with ");
        gw_put(out, facts->flips == 1 ? "pair " : ""); /* a lone "a" would read as a word */
        gw_phrase_flips(out, facts);
    } else if (!joined) {
        gw_put(out, ", of the cycles D as cut now");
    }
}
