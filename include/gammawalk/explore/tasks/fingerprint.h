/* Knowing a page of a lesson again after the lesson has been edited, so that its tick and the
 * reader's place stay with it.
 *
 * A page is the same only if its commands and its task are. Among several such pages, it is the one
 * whose narration and neighbours agree best. */
#ifndef GAMMAWALK_EXPLORE_TASKS_FINGERPRINT_H
#define GAMMAWALK_EXPLORE_TASKS_FINGERPRINT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The parts of a fingerprint, in the order in which files have them. */
enum {
    /* The one number by which version 1.1.0 knew the page. A fingerprint from that version has
     * nothing else. */
    GW_PRINT_FIRST,
    GW_PRINT_WORK,   /* a hash of its commands and its task */
    GW_PRINT_TEXT,   /* of its narration; 0 if it has none */
    GW_PRINT_BEFORE, /* of the latest commands before it, which set the state that it opens on */
    GW_PRINT_AFTER,  /* of the next page's commands and task */
    GW_PRINT_ALIKE,  /* the number of pages with the same commands and task, itself among them */
    GW_PRINT_PARTS
};

typedef struct {
    uint32_t parts[GW_PRINT_PARTS];
} gw_fingerprint;

static inline bool gw_fingerprint_is_whole(const gw_fingerprint *print)
{
    return print->parts[GW_PRINT_ALIKE] != 0;
}

/* For each of the `kept` fingerprints, finds the index of its page among the lesson's `pages`, or
 * `page_count` if the page is gone. No two get the same page. */
void gw_fingerprints_match(size_t *out, const gw_fingerprint *kept, size_t kept_count,
                           const gw_fingerprint *pages, size_t page_count);

#endif
