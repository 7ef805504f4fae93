/* A word of bits is held as a number, its first bit highest. Each rule reads the last n bits of
 * the sequence as one bit a, followed by a word t. */
#include "gammawalk/core/registers/construct.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/registers/sequence.h"

static uint64_t ones(uint32_t count)
{
    return (UINT64_C(1) << count) - 1;
}

/* Whether no rotation of the word is less than it. */
static bool is_necklace(uint64_t word, uint32_t length)
{
    for (uint32_t by = 1; by < length; by++) {
        if ((((word << by) | (word >> (length - by))) & ones(length)) < word) {
            return false;
        }
    }
    return true;
}

/* Whether the word followed by its complement is a necklace. */
static bool is_conecklace(uint64_t word, uint32_t length)
{
    return is_necklace((word << length) | (word ^ ones(length)), 2 * length);
}

/* The greatest k with t = 1^k u. */
static uint32_t leading_ones(uint64_t t, uint32_t n)
{
    return (uint32_t)__builtin_clzll(~(t << (65 - n)));
}

/* The greatest k with t = u 0^k. */
static uint32_t trailing_zeros(uint64_t t, uint32_t n)
{
    return (uint32_t)__builtin_ctzll(t | (UINT64_C(1) << (n - 1)));
}

static bool granddaddy(uint64_t t, uint32_t n)
{
    const uint32_t k = leading_ones(t, n);
    return is_necklace(((t << (k + 1)) | ones(k)) & ones(n), n);
}

static bool grandmama(uint64_t t, uint32_t n)
{
    return is_necklace((t | (UINT64_C(1) << (n - 1))) >> trailing_zeros(t, n), n);
}

static bool pcr3(uint64_t t, uint32_t n)
{
    return is_necklace(2 * t + 1, n);
}

static bool ccr1(uint64_t t, uint32_t n)
{
    return is_conecklace(((2 * t + 1) << leading_ones(t, n)) & ones(n), n);
}

static bool ccr2(uint64_t t, uint32_t n)
{
    return is_conecklace((t ^ ones(n)) >> trailing_zeros(t, n), n);
}

static bool ccr3(uint64_t t, uint32_t n)
{
    return t != 0 && is_conecklace(2 * t, n);
}

static bool prefer_one(uint64_t t, uint32_t n)
{
    (void)t;
    (void)n;
    return true;
}

static bool prefer_same(uint64_t t, uint32_t n)
{
    (void)n;
    return t & 1U;
}

static bool prefer_opposite(uint64_t t, uint32_t n)
{
    return t == ones(n - 1) || !(t & 1U);
}

typedef enum {
    PURE,          /* append a, or its opposite when the test holds */
    COMPLEMENTING, /* append not a, or its opposite when the test holds */
    GREEDY         /* append the test's bit if that makes a new window, or else its opposite */
} method;

static const struct {
    const char *name;
    const char *summary;
    bool (*test)(uint64_t t, uint32_t n);
    method how;
    uint32_t seed; /* the first window is the low n bits of this */
} constructions[] = {
    {"granddaddy", "the least in dictionary order, or prefer-zero", granddaddy, PURE, 0},
    {"grandmama", "the necklaces in co-lexicographic order", grandmama, PURE, 0},
    {"pcr3", "joins the pure register's cycles, by rule 3", pcr3, PURE, 0},
    {"pcr4", "joins the pure register's cycles, by rule 4", is_necklace, PURE, 0},
    {"ccr1", "joins the complementing register's, by rule 1", ccr1, COMPLEMENTING, 0},
    {"ccr2", "joins the complementing register's, by rule 2", ccr2, COMPLEMENTING, 0},
    {"ccr3", "joins the complementing register's, by rule 3", ccr3, COMPLEMENTING, 0},
    {"prefer-one", "greedy: 1 if that makes a new window, else 0", prefer_one, GREEDY, 1},
    {"prefer-same", "greedy: the last bit again, else its opposite", prefer_same, GREEDY,
     0x55555555},
    {"prefer-opposite", "greedy: the last bit's opposite, else the same", prefer_opposite, GREEDY,
     0},
};

size_t gw_construction_count(void)
{
    return GW_COUNT(constructions);
}

const char *gw_construction_name(size_t index)
{
    return constructions[index].name;
}

const char *gw_construction_summary(size_t index)
{
    return constructions[index].summary;
}

/* The window after this one. `seen` is for the greedy rules. */
static uint64_t shift(size_t index, uint32_t n, uint64_t window, gw_bits *seen)
{
    const uint64_t t = window & ones(n - 1);
    const method how = constructions[index].how;
    const uint64_t next = 2 * t + constructions[index].test(t, n);
    if (how != GREEDY) {
        return next ^ (window >> (n - 1)) ^ (how == COMPLEMENTING);
    }
    gw_bits_set(seen, (size_t)window, true);
    return next ^ gw_bits_get(seen, (size_t)next);
}

bool gw_construct(gw_walk *out, size_t index, uint32_t order, const gw_job *job, gw_error *error)
{
    const size_t length = (size_t)1 << order;
    gw_bits bits = {0};
    gw_bits seen = {0};
    gw_bits_zeros(&bits, length);
    gw_bits_zeros(&seen, length);
    uint64_t window = constructions[index].seed & ones(order);
    bool ok = true;
    for (size_t i = 0; ok && i < length; i++) {
        gw_bits_set(&bits, i, window & 1U);
        window = shift(index, order, window, &seen);
        ok = (i + 1) % (1U << 19) != 0 ||
             gw_job_tick(job, "building the sequence", i, length, error);
    }
    if (ok) {
        gw_sequence sequence = {0};
        gw_sequence_recognise(&sequence, &bits);
        gw_walk_copy(out, &sequence.cycle);
        gw_cycle_restart(out, gw_gamma_size(order));
        gw_sequence_clear(&sequence);
    }
    gw_bits_clear(&bits);
    gw_bits_clear(&seen);
    return ok;
}
