/* A number for each 64-bit key, zero at first: a hash table that is quick when a few keys come up
 * again and again. A zeroed struct is empty.
 */
#ifndef GAMMAWALK_CORE_SEARCH_TALLY_H
#define GAMMAWALK_CORE_SEARCH_TALLY_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t key; /* 0 in a vacant slot */
    uint64_t count;
} gw_tally_slot;

typedef struct {
    gw_tally_slot *slots;
    size_t size; /* 0 or a power of two */
    size_t used;
} gw_tally;

/* Adds one for each of the `count` keys, none of which is 0. It stops after a key whose number is
 * then at most `few`, and returns that key's index; or `count`, if there is no such key. */
size_t gw_tally_add(gw_tally *tally, const uint64_t *keys, size_t count, uint64_t few);

/* The number for `key`, which is not 0. The pointer is good until the tally is next used. */
uint64_t *gw_tally_at(gw_tally *tally, uint64_t key);

void gw_tally_clear(gw_tally *tally);

#endif
