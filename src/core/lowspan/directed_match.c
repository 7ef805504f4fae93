/* Matching sorts both lists into buckets by some bits that are to be zero in the sum. Within a
 * bucket, which fits the processor's cache, it looks records up by further bits. Which lanes will
 * be zero is not known, so it tries several choices of both. */
#include "directed_match.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

enum {
    BUCKET_BITS_MAX = 8,
    BUCKET_MAX = 1 << 16, /* records; any more are passed over */
    KEY_BITS_MAX = 16,
    GROUPS_MAX = 6, /* of lanes: a group has at least 45 bits, and a record at most 256 */
    TURNS = 2       /* lanes to sort by. More would find few pairs that these miss. */
};

void gw_matcher_init(gw_matcher *out, uint32_t blocks, uint32_t limit)
{
    gw_records_init(&out->sorted[0], blocks, limit);
    gw_records_init(&out->sorted[1], blocks, limit);
    out->table = gw_alloc((size_t)1 << KEY_BITS_MAX, sizeof *out->table);
    out->hits = gw_alloc(BUCKET_MAX, sizeof *out->hits);
}

void gw_matcher_clear(gw_matcher *matcher)
{
    gw_records_clear(&matcher->sorted[0]);
    gw_records_clear(&matcher->sorted[1]);
    gw_free(matcher->table);
    gw_free(matcher->hits);
}

typedef struct {
    gw_matcher *room;
    const gw_records *lists;
    const gw_target *target;
    gw_match_visitor *visit;
    void *data;
    bool ended;
    gw_meter *meter;
    uint32_t base; /* of the indices that the table has now; less than that is left over */
    /* The lanes are tested in groups, of as many as fit in a range. */
    uint32_t group_count;
    gw_bit_range groups[GROUPS_MAX];
    uint64_t lows; /* the lowest bit of each lane in a group */
} matching;

/* Bucket b of the result lies from starts[b] to starts[b + 1]. */
static void sort(gw_records *out, uint32_t *starts, const gw_records *list, gw_bit_range key)
{
    const gw_records from = *list;
    const gw_records to = *out;
    uint32_t next[1U << BUCKET_BITS_MAX] = {0};
    for (uint32_t i = 0; i < from.count; i++) {
        next[gw_record_bits(gw_records_at(&from, i), key)]++;
    }
    starts[0] = 0;
    for (uint32_t bucket = 0; bucket < 1U << key.width; bucket++) {
        starts[bucket + 1] = starts[bucket] + next[bucket];
        next[bucket] = starts[bucket];
    }
    for (uint32_t i = 0; i < from.count; i++) {
        const gw_block *const record = gw_records_at(&from, i);
        gw_record_copy(gw_records_at(&to, next[gw_record_bits(record, key)]++), record,
                       from.blocks);
    }
}

static inline uint64_t sum_in(const gw_block *a, const gw_block *b, gw_bit_range range)
{
    return gw_record_bits(a, range) ^ gw_record_bits(b, range);
}

/* Adding all ones to the lower bits of a lane carries into its top bit unless they are zero, and
 * multiplying by `lows` adds up the lanes. */
static inline bool has_zero_lanes(const matching *m, const gw_block *a, const gw_block *b)
{
    const gw_target *const target = m->target;
    const uint32_t order = target->order;
    const uint64_t tops = m->lows << (order - 1);
    uint64_t nonzero = 0;
    for (uint32_t i = 0; i < m->group_count; i++) {
        const uint64_t bits = sum_in(a, b, m->groups[i]);
        nonzero += ((((bits & ~tops) + (tops - m->lows)) | bits) & tops) >> (order - 1);
    }
    const uint64_t count =
        nonzero * m->lows >> (63 - __builtin_clzll(m->lows)) & gw_order_size(order);
    return target->fixed + (target->lanes - count) * order == target->zeros;
}

static inline bool has_fixed_zeros(const gw_target *target, const gw_block *a, const gw_block *b)
{
    for (uint32_t from = 0; from < target->fixed; from += GW_RANGE_BITS_MAX) {
        const gw_bit_range range = {from, GW_MIN(GW_RANGE_BITS_MAX, target->fixed - from)};
        if (sum_in(a, b, range) != 0) {
            return false;
        }
    }
    return true;
}

static uint32_t index_of(const gw_records *list, const gw_block *record)
{
    uint32_t i = 0;
    while (memcmp(gw_records_at(list, i), record, list->blocks * sizeof *record) != 0) {
        i++;
    }
    return i;
}

/* Of the first list's records with one key, the table keeps only the last. */
static void match_bucket(matching *m, gw_records first, gw_records second, gw_bit_range key)
{
    uint32_t *const table = m->room->table;
    uint32_t *const hits = m->room->hits;
    const uint32_t base = m->base;
    m->base += first.count;
    for (uint32_t i = 0; i < first.count; i++) {
        table[gw_record_bits(gw_records_at(&first, i), key)] = base + i;
    }
    uint32_t count = 0;
    for (uint32_t k = 0; k < second.count; k++) {
        const uint32_t entry = table[gw_record_bits(gw_records_at(&second, k), key)];
        hits[count] = (entry - base) << 16 | k;
        count += entry >= base;
    }
    for (uint32_t hit = 0; hit < count && !m->ended; hit++) {
        const gw_block *const a = gw_records_at(&first, hits[hit] >> 16);
        const gw_block *const b = gw_records_at(&second, hits[hit] & UINT16_MAX);
        if (has_zero_lanes(m, a, b) && has_fixed_zeros(m->target, a, b)) {
            m->ended = !m->visit(m->data, index_of(&m->lists[0], a), index_of(&m->lists[1], b));
        }
    }
    m->ended |= !gw_meter_add(m->meter, 2 * (first.count + second.count) + 8 * count);
}

static gw_records bucket_of(const gw_records *list, const uint32_t *starts, uint32_t bucket)
{
    const uint32_t count = GW_MIN(starts[bucket + 1] - starts[bucket], BUCKET_MAX);
    return (gw_records){gw_records_at(list, starts[bucket]), list->blocks, count, count};
}

static uint32_t key_bits(uint32_t order)
{
    return GW_MIN(2 * order, KEY_BITS_MAX);
}

/* The keys to go with a bucket key: the bits right after it, and if enough lanes are still to be
 * zero, other lanes in their place. Returns their number. */
static uint32_t choose_keys(gw_bit_range *keys, const gw_target *target, gw_bit_range bucket,
                            uint32_t left)
{
    const uint32_t order = target->order;
    const uint32_t end = gw_target_end(target);
    const uint32_t width = GW_MIN(key_bits(order), left);
    uint32_t from = bucket.from + bucket.width;
    const bool any_lanes = from >= target->fixed && left >= 3 * order;
    uint32_t count = 0;
    do {
        keys[count++] = (gw_bit_range){from, width};
        from += width;
        from += (end - from) % order; /* on to the start of a lane */
    } while (any_lanes && from + width <= end);
    return count;
}

static void match_by(matching *m, gw_bit_range bucket_key, uint32_t left)
{
    uint32_t starts[2][(1U << BUCKET_BITS_MAX) + 1];
    for (uint32_t side = 0; side < 2; side++) {
        sort(&m->room->sorted[side], starts[side], &m->lists[side], bucket_key);
        m->ended |= !gw_meter_add(m->meter, 6 * m->lists[side].count);
    }
    gw_bit_range keys[GW_BLOCKS_MAX * GW_BLOCK_BITS / 8];
    const uint32_t key_count = choose_keys(keys, m->target, bucket_key, left);
    for (uint32_t bucket = 0; bucket < 1U << bucket_key.width; bucket++) {
        const gw_records first = bucket_of(&m->room->sorted[0], starts[0], bucket);
        const gw_records second = bucket_of(&m->room->sorted[1], starts[1], bucket);
        for (uint32_t i = 0; i < key_count && first.count > 0 && !m->ended; i++) {
            match_bucket(m, first, second, keys[i]);
        }
    }
}

static void group_lanes(matching *m)
{
    const gw_target *const target = m->target;
    const uint32_t group = GW_RANGE_BITS_MAX / target->order * target->order;
    for (uint32_t from = 0; from < group; from += target->order) {
        m->lows |= UINT64_C(1) << from;
    }
    const uint32_t end = gw_target_end(target);
    for (uint32_t from = target->fixed; from < end; from += group) {
        m->groups[m->group_count++] = (gw_bit_range){from, GW_MIN(group, end - from)};
    }
}

void gw_records_match(gw_matcher *matcher, const gw_records lists[2], const gw_target *target,
                      uint32_t done, gw_match_visitor *visit, void *data, gw_meter *meter)
{
    const uint32_t order = target->order;
    matching m = {matcher, lists, target, visit, data, .meter = meter, .base = 1};
    group_lanes(&m);
    memset(matcher->table, 0, sizeof *matcher->table << KEY_BITS_MAX);
    m.ended = !gw_meter_add(meter, 1U << KEY_BITS_MAX);
    /* The buckets finish the lane that is begun, and take one more if they would be crowded. */
    uint32_t width = (gw_target_end(target) - done) % order;
    width += lists[0].count >> width > 1U << key_bits(order) ? order : 0;
    width = GW_MIN(GW_MIN(width, BUCKET_BITS_MAX), target->zeros - done);
    const uint32_t left = target->zeros - done - width;
    const bool any_lane = done >= target->fixed && width == order && left >= 3 * order;
    const uint32_t turns = any_lane ? TURNS : 1;
    for (uint32_t turn = 0; turn < turns && !m.ended; turn++) {
        match_by(&m, (gw_bit_range){done + turn * order, width}, left);
    }
}
