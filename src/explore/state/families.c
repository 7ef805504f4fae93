#include "gammawalk/explore/state/families.h"

bool gw_state_family(gw_family *out, const gw_state *state, gw_family_kind kind, gw_error *error)
{
    const uint32_t order = state->route.order;
    out->kind = kind;
    if (kind == GW_FAMILY_ALL) {
        gw_walk_begin(&out->walk, order, gw_gamma_size(order));
        return true;
    }
    if (kind == GW_FAMILY_TREES) {
        if (!gw_state_has_psi(state)) {
            return GW_REFUSE(error, "there are no cycles to join yet: set a Psi first, as with "
                                    "'psi --random'");
        }
        gw_walk_begin(&out->walk, order, state->psi.starts.items[0]);
        gw_cover_copy(&out->cover, &state->cover);
        return true;
    }
    gw_state_walk(&out->walk, state);
    if (kind == GW_FAMILY_NEIGHBOURS) {
        return gw_walk_is_hamiltonian(&out->walk) ||
               GW_REFUSE(error,
                         "only a Hamiltonian cycle has neighbours, and this walk has %u of the %u "
                         "vertices: finish it, or load a cycle, as with 'random'",
                         gw_walk_size(&out->walk), gw_gamma_size(order));
    }
    return !gw_state_has_kept(state) ||
           GW_REFUSE(error, "a walk beside kept cycles has no completions: make Psi whole, and "
                            "then 'census --of trees' counts the ways to join it");
}

bool gw_census_is_current(const gw_census *census, const gw_state *state)
{
    gw_family now = {0};
    const bool same = gw_state_family(&now, state, census->family.kind, NULL) &&
                      gw_family_equal(&now, &census->family);
    gw_family_clear(&now);
    return same;
}

bool gw_census_is_hidden(const gw_census *census, const gw_display *display)
{
    static const uint32_t parts[] = {[GW_FAMILY_COMPLETIONS] = GW_PART_SPANS | GW_PART_COUNTS,
                                     [GW_FAMILY_TREES] = GW_PART_SPANS | GW_PART_TREES,
                                     [GW_FAMILY_NEIGHBOURS] = GW_PART_SPANS,
                                     [GW_FAMILY_ALL] = 0};
    return !gw_display_shows(display, parts[census->family.kind]);
}
