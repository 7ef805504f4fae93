#include "gammawalk/explore/files/saved.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/text/write_walk.h"

/* Up to this order walks and cycles are written as vertices, which a reader can follow. Beyond it
 * they are bits, which keeps a file at order 26 under the limit on input. */
enum { READABLE_ORDER = 8, LINE_WIDTH = 78, BITS_PER_LINE = 72 };

static void write_command(gw_buffer *out, const char *name, gw_buffer *arguments)
{
    gw_putf(out, "%-6s", name);
    gw_put_wrapped(out, gw_buffer_text(arguments), 6, LINE_WIDTH);
    gw_buffer_clear(arguments);
}

static void write_bit_lines(gw_buffer *out, const gw_bits *bits, size_t from, size_t to)
{
    for (size_t at = from; at < to; at += BITS_PER_LINE) {
        gw_put(out, "\n  ");
        gw_write_bit_range(out, bits, at, GW_MIN(to - at, BITS_PER_LINE));
    }
}

static void write_psi(gw_buffer *out, const gw_psi *psi)
{
    const uint32_t order = psi->cover.order;
    gw_buffer text = {0};
    if (order > READABLE_ORDER) {
        gw_put(out, "psi --switches");
        write_bit_lines(out, &psi->cover.switches, 1, gw_gamma_half(order));
        gw_put(out, " from\n");
        for (size_t i = 0; i < psi->starts.count; i++) {
            gw_putf(&text, "%s%u", i > 0 ? " " : "", psi->starts.items[i]);
        }
        write_command(out, "", &text);
        return;
    }
    for (size_t i = 0; i < psi->starts.count; i++) {
        gw_put(&text, i > 0 ? " (" : "(");
        gw_write_psi_cycle(&text, psi, i, GW_WHOLE);
        gw_put_char(&text, ')');
    }
    write_command(out, "psi", &text);
}

static void write_flips(gw_buffer *out, const gw_state *state)
{
    gw_buffer text = {0};
    for (uint32_t at = 1; at < state->cover.switches.length; at++) {
        if (gw_bits_get(&state->cover.switches, at) !=
            gw_bits_get(&state->psi.cover.switches, at)) {
            gw_putf(&text, "%s%u", text.length > 0 ? " " : "", 2 * at);
        }
    }
    if (text.length > 0) {
        write_command(out, "flip", &text);
    }
}

/* The first `arcs` arcs of a path. */
static void write_walk(gw_buffer *out, const gw_walk *path, uint32_t arcs)
{
    if (path->order <= READABLE_ORDER) {
        gw_buffer text = {0};
        gw_write_vertices(&text, path, arcs + 1, GW_WHOLE);
        write_command(out, "walk", &text);
    } else {
        gw_putf(out, "start %u\n%s", path->start, arcs > 0 ? "step" : "");
        write_bit_lines(out, &path->labels, 0, arcs);
        gw_put(out, arcs > 0 ? "\n" : "");
    }
}

static void write_kept(gw_buffer *out, const gw_psi *kept)
{
    gw_walk path = {0};
    for (size_t i = 0; i < kept->starts.count; i++) {
        gw_cover_path(&path, &kept->cover, kept->starts.items[i], NULL, NULL);
        write_walk(out, &path, (uint32_t)path.labels.length - 1);
        gw_put(out, "keep\n");
    }
    gw_walk_clear(&path);
}

/* Its coefficients, from the highest power. */
static void write_generator(gw_buffer *out, const gw_poly *g)
{
    gw_bits from_top = {0};
    gw_bits_reverse(&from_top, g);
    gw_put(out, "generator");
    write_bit_lines(out, &from_top, 0, from_top.length);
    gw_put_char(out, '\n');
    gw_bits_clear(&from_top);
}

static void write_route(gw_buffer *out, const gw_state *state)
{
    const gw_route *const route = &state->route;
    if (route->greedy) {
        gw_putf(out, "greedy %s %u\n",
                route->rule == GW_PREFER_COMPLEMENT ? "complement" : "double", route->start);
    } else if (state->given.length > 0) {
        write_generator(out, &state->given);
    } else {
        gw_walk walk = {0};
        gw_state_route(&walk, state);
        write_walk(out, &walk, route->length);
        gw_walk_clear(&walk);
    }
    if (route->position < route->length) {
        gw_putf(out, "back  %u\n", route->length - route->position);
    }
}

void gw_saved_write(gw_buffer *out, const gw_state *state)
{
    gw_putf(out, "gammawalk %d\nbegin\norder %u\n", GW_FORMAT_VERSION, state->route.order);
    /* Psi comes first, because setting or flipping it may replace the route. */
    if (gw_state_has_psi(state)) {
        write_psi(out, &state->psi);
        write_flips(out, state);
    }
    write_kept(out, &state->kept);
    write_route(out, state);
    gw_put(out, "end\n");
}
