#include "gammawalk/core/search/completion.h"

#include "gammawalk/core/base/matrix.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/cover.h"

/* Marks the switches that can be reached from `from` along unvisited vertices, and counts in
 * `leaving` the unvisited vertices that leave them. The loop computes with `open` rather than
 * testing it, because the processor could not predict that branch. */
static bool reach(gw_bits *reached, size_t *leaving, uint32_t order, uint32_t from,
                  const gw_bits *visited, const gw_job *job, gw_error *error)
{
    uint32_t *const queue = gw_resize(NULL, (size_t)gw_gamma_half(order) + 1, sizeof *queue);
    const gw_bits closed = *visited;
    uint64_t *const marks = reached->words;
    size_t vertices = 0;
    size_t queued = 0;
    queue[queued++] = from;
    gw_bits_set(reached, from, true);
    bool ok = true;
    for (size_t done = 0; ok && done < queued; done++) {
        ok = gw_job_step(job, "looking for a dead end", done, gw_gamma_half(order), error);
        const uint32_t at = queue[done];
        for (uint32_t label = 0; label < 2; label++) {
            const uint32_t vertex = gw_gamma_next(order, at, label);
            const uint32_t next = gw_gamma_switch_after(order, vertex);
            const uint64_t open = !gw_bits_get(&closed, vertex);
            const uint64_t word = marks[next / 64];
            vertices += open;
            queue[queued] = next;
            queued += open & ~(word >> (next % 64));
            marks[next / 64] = word | (open << (next % 64));
        }
    }
    gw_free(queue);
    *leaving = vertices;
    return ok;
}

bool gw_completion_search(bool *dead, gw_bits *lost, uint32_t order, uint32_t end,
                          const gw_bits *visited, const gw_job *job, gw_error *error)
{
    gw_bits reached = {0};
    gw_bits_zeros(&reached, gw_gamma_half(order));
    size_t open = 0;
    const bool ok =
        reach(&reached, &open, order, gw_gamma_switch_after(order, end), visited, job, error);
    *dead = ok && open + gw_bits_weight(visited) < visited->length;
    if (lost != NULL) {
        gw_bits_zeros(lost, visited->length);
        for (uint32_t vertex = 1; *dead && vertex < visited->length; vertex++) {
            gw_bits_set(lost, vertex,
                        !gw_bits_get(visited, vertex) &&
                            !gw_bits_get(&reached, gw_gamma_switch_before(order, vertex)));
        }
    }
    gw_bits_clear(&reached);
    return ok;
}

bool gw_completion_dead_end(uint32_t order, uint32_t end, const gw_bits *visited)
{
    bool dead = false;
    gw_completion_search(&dead, NULL, order, end, visited, NULL, NULL);
    return dead;
}

uint32_t gw_completion_way_back(const gw_walk *walk)
{
    /* Bisect on the length: a walk of no arcs is not a dead end, and more arcs never mend one. */
    uint32_t longest_open = 0;
    uint32_t shortest_dead = (uint32_t)walk->labels.length + 1;
    gw_walk part = {.order = walk->order, .start = walk->start};
    gw_bits visited = {0};
    while (shortest_dead - longest_open > 1) {
        const uint32_t middle = longest_open + (shortest_dead - longest_open) / 2;
        gw_bits_slice(&part.labels, &walk->labels, 0, middle);
        gw_walk_visited(&visited, &part);
        if (gw_completion_dead_end(part.order, gw_walk_end(&part), &visited)) {
            shortest_dead = middle;
        } else {
            longest_open = middle;
        }
    }
    gw_walk_clear(&part);
    gw_bits_clear(&visited);
    return (uint32_t)walk->labels.length - longest_open;
}

/* Sets in `cover` the switches that the walk has passed, and so fixed. The others are free, and
 * are marked in `unset`. */
static void fix_switches(gw_cover *cover, gw_bits *unset, const gw_walk *walk)
{
    gw_cover_begin(cover, walk->order);
    gw_bits_zeros(unset, gw_gamma_half(walk->order));
    gw_bits_flip(unset, 1);
    gw_bits_running_xor(unset); /* all but switch 0 */
    uint32_t at = walk->start;
    for (size_t i = 0; i < walk->labels.length; i++) {
        const bool label = gw_bits_get(&walk->labels, i);
        gw_cover_set(cover, at, label);
        gw_bits_set(unset, gw_gamma_switch_after(walk->order, at), false);
        at = gw_gamma_next(walk->order, at, label);
    }
}

/* The Laplacian of the digraph on the free switches, with the fixed ones contracted. `held` gets
 * how many vertices its arcs hold: the rest lie on cycles that the fixed switches have closed. */
static bool contract(gw_matrix *out, size_t *held, const gw_cover *cover, const gw_bits *unset,
                     const gw_job *job, gw_error *error)
{
    uint32_t nodes[GW_FREE_SWITCHES_MAX];
    size_t count = 0;
    for (size_t at = gw_bits_find(unset, 0, true); at < unset->length;
         at = gw_bits_find(unset, at + 1, true)) {
        nodes[count++] = (uint32_t)at;
    }
    gw_matrix_zeros(out, count);
    size_t vertices = 0;
    for (size_t arc = 0; arc < 2 * count; arc++) {
        uint32_t vertex = gw_gamma_next(cover->order, nodes[arc / 2], arc % 2);
        for (vertices++; !gw_bits_get(unset, gw_gamma_switch_after(cover->order, vertex));
             vertices++) {
            vertex = gw_cover_next(cover, vertex);
            if (!gw_job_step(job, "counting completions", vertices, gw_gamma_size(cover->order),
                             error)) {
                return false;
            }
        }
        for (size_t to = 0; to < count; to++) {
            if (nodes[to] == gw_gamma_switch_after(cover->order, vertex)) {
                gw_matrix_add_arc(out, arc / 2, to);
            }
        }
    }
    *held = vertices;
    return true;
}

bool gw_completion_find_count(char **count, const gw_walk *walk, const gw_job *job, gw_error *error)
{
    *count = NULL;
    if (walk->labels.length + GW_FREE_SWITCHES_MAX + 1 < gw_gamma_half(walk->order)) {
        return true; /* an arc fixes at most one switch */
    }
    gw_cover cover = {0};
    gw_bits unset = {0};
    gw_matrix laplacian = {0};
    gw_walk only = {0};
    fix_switches(&cover, &unset, walk);
    const size_t choices = gw_bits_weight(&unset);
    bool ok = true;
    if (choices == 0) {
        ok = gw_cover_path(&only, &cover, walk->start, job, error);
        if (ok) {
            *count = gw_duplicate(gw_walk_is_hamiltonian(&only) ? "1" : "0", 1);
        }
    } else if (choices <= GW_FREE_SWITCHES_MAX) {
        size_t vertices = 0;
        ok = contract(&laplacian, &vertices, &cover, &unset, job, error);
        if (ok) {
            *count = vertices == gw_gamma_size(walk->order) ? gw_matrix_cofactor(&laplacian)
                                                            : gw_duplicate("0", 1);
        }
    }
    gw_cover_clear(&cover);
    gw_bits_clear(&unset);
    gw_matrix_clear(&laplacian);
    gw_walk_clear(&only);
    return ok;
}

char *gw_completion_count(const gw_walk *walk)
{
    char *count = NULL;
    gw_completion_find_count(&count, walk, NULL, NULL);
    return count;
}
