#include "gammawalk/explore/tasks/fingerprint.h"

#include "gammawalk/core/base/memory.h"

/* The narration counts for more than both neighbours together. */
enum { NOT_ALIKE = -1, SAME_AFTER = 1, SAME_BEFORE = 2, SAME_TEXT = 4, BEST = 7 };

static int32_t likeness(const gw_fingerprint *kept, const gw_fingerprint *page)
{
    const uint32_t *const a = kept->parts;
    const uint32_t *const b = page->parts;
    if (!gw_fingerprint_is_whole(kept)) {
        return a[GW_PRINT_FIRST] == b[GW_PRINT_FIRST] ? 0 : NOT_ALIKE;
    }
    const int32_t score =
        (a[GW_PRINT_TEXT] != 0 && a[GW_PRINT_TEXT] == b[GW_PRINT_TEXT] ? SAME_TEXT : 0) +
        (a[GW_PRINT_BEFORE] == b[GW_PRINT_BEFORE] ? SAME_BEFORE : 0) +
        (a[GW_PRINT_AFTER] == b[GW_PRINT_AFTER] ? SAME_AFTER : 0);
    /* What follows a page does not make it the same question. Without more to go by, a page is
     * known only if there was no other like it, and is none now. */
    const bool is_only = a[GW_PRINT_ALIKE] == 1 && b[GW_PRINT_ALIKE] == 1;
    return a[GW_PRINT_WORK] == b[GW_PRINT_WORK] && (score > SAME_AFTER || is_only) ? score
                                                                                   : NOT_ALIKE;
}

void gw_fingerprints_match(size_t *out, const gw_fingerprint *kept, size_t kept_count,
                           const gw_fingerprint *pages, size_t page_count)
{
    bool *const is_taken = gw_alloc(page_count, sizeof *is_taken);
    for (size_t k = 0; k < kept_count; k++) {
        out[k] = page_count;
    }
    for (int32_t score = BEST; score >= 0; score--) {
        for (size_t k = 0; k < kept_count; k++) {
            for (size_t i = 0; out[k] == page_count && i < page_count; i++) {
                if (!is_taken[i] && likeness(&kept[k], &pages[i]) == score) {
                    out[k] = i;
                    is_taken[i] = true;
                }
            }
        }
    }
    gw_free(is_taken);
}
