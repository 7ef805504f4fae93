/* The Hamiltonian cycles that extend a walk.
 *
 * Take the switches (paper/gamma.h) as nodes, and each vertex as an arc from the switch before it
 * to the switch after it. A Hamiltonian cycle of Gamma_n is then an Euler circuit, so whether one
 * is left is a matter of connectivity, and the BEST theorem counts them.
 */
#ifndef GAMMAWALK_CORE_SEARCH_COMPLETION_H
#define GAMMAWALK_CORE_SEARCH_COMPLETION_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/paper/walk.h"

/* Exact counts need a determinant with a row for each switch that the walk has not passed. */
enum { GW_FREE_SWITCHES_MAX = 128 };

/* Finds whether the walk is a dead end, which no Hamiltonian cycle extends, in linear time.
 * `visited` is that of gw_walk_visited and `end` the walk's last vertex. `lost`, unless NULL, gets
 * the set of unvisited vertices that can no longer be reached; the walk is a dead end exactly when
 * there are any. Fails with GW_STOPPED. */
bool gw_completion_search(bool *dead, gw_bits *lost, uint32_t order, uint32_t end,
                          const gw_bits *visited, const gw_job *job, gw_error *error);

/* That answer alone, for work that is not to be stopped. */
bool gw_completion_dead_end(uint32_t order, uint32_t end, const gw_bits *visited);

/* How many arcs of an open walk must be taken back until it is not a dead end. */
uint32_t gw_completion_way_back(const gw_walk *walk);

/* The number of Hamiltonian cycles that extend the walk, in decimal, to be released with gw_free;
 * NULL if the walk has yet to pass more than GW_FREE_SWITCHES_MAX switches. */
char *gw_completion_count(const gw_walk *walk);

/* The same as a job, for walks so long that it takes seconds. Fails with GW_STOPPED and NULL. */
bool gw_completion_find_count(char **count, const gw_walk *walk, const gw_job *job,
                              gw_error *error);

#endif
