/* The other ways to walk a piece of a cycle (directed_pieces.h): from the same first window,
 * through the same windows. Any ordering of each piece gives a Hamiltonian cycle again. */
#ifndef GAMMAWALK_CORE_LOWSPAN_DIRECTED_ORDERINGS_H
#define GAMMAWALK_CORE_LOWSPAN_DIRECTED_ORDERINGS_H

#include "directed_lists.h"
#include "directed_pieces.h"

/* Room to work in. */
typedef struct gw_orderings gw_orderings;

/* `units` will have the record of a one at each place of the cycle. */
gw_orderings *gw_orderings_new(const gw_block *units);
void gw_orderings_free(gw_orderings *orderings);

/* Lists the records of the orderings, or of as many as there is room for. */
void gw_orderings_list(gw_records *out, gw_orderings *orderings, gw_piece piece, gw_meter *meter);

/* Sets the piece's labels, at their places in the cycle's, to the ordering behind one record of
 * that list. It finds the ordering by listing again as far as that record. */
void gw_orderings_write(gw_bits *labels, gw_orderings *orderings, gw_piece piece, gw_records list,
                        uint32_t index, gw_meter *meter);

#endif
