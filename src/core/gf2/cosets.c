#include "cosets.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/gf2/poly.h"

/* The factor h of t^n + 1, from n = 3 on. Any would be right. One of higher degree saves more in
 * the FFT, but each chosen coset costs a pass over the period; these keep the sum of both costs
 * low. */
static const uint32_t factors[] = {
    0x3,  0x5,   0x3,   0x15, 0x17, 0x33,  0x49,  0x63,  0x3,   0xbd,  0x3,  0xcf,
    0x8b, 0x101, 0x139, 0xdb, 0x3,  0x1ef, 0x14b, 0x7ff, 0xae3, 0x777, 0x21, 0x1fff,
};

/* The name of the element after `places` squarings, which is t^places times its name. */
static uint32_t rotated(uint32_t name, uint32_t places, uint32_t order)
{
    return (name << places | name >> (order - places)) & gw_order_size(order);
}

static uint32_t name_product(uint32_t a, uint32_t b, uint32_t order)
{
    uint32_t product = 0;
    for (; b != 0; b &= b - 1) {
        product ^= rotated(a, (uint32_t)__builtin_ctz(b), order);
    }
    return product;
}

/* (t^n + 1) / h. */
static uint32_t cofactor(uint32_t h, uint32_t order)
{
    uint32_t quotient = 0;
    for (uint32_t rest = 1U << order | 1U; rest != 0;) {
        const uint32_t shift = gw_poly_word_degree(rest) - gw_poly_word_degree(h);
        quotient |= 1U << shift;
        rest ^= h << shift;
    }
    return quotient;
}

/* The length of a coset's orbit, or 0 if another in it has a lesser name. */
static uint32_t orbit_led_by(uint32_t name, uint32_t h)
{
    uint32_t length = 0;
    uint32_t image = name;
    do {
        image = GW_MIN(image << 1, image << 1 ^ h);
        length++;
    } while (image > name);
    return image == name ? length : 0;
}

void gw_cosets_init(gw_cosets *cosets, uint32_t order)
{
    const gw_field *const field = gw_field_of(order);
    const uint32_t h = factors[order - GW_ORDER_MIN];
    const uint32_t all = 1U << gw_poly_word_degree(h);
    *cosets = (gw_cosets){.field = field,
                          .g = cofactor(h, order),
                          .h = h,
                          .dimension = order - gw_poly_word_degree(h),
                          .conjugates = {field->normal},
                          .chosen = gw_resize(NULL, all, sizeof *cosets->chosen)};
    for (uint32_t i = 1; i < order; i++) {
        const uint32_t last = cosets->conjugates[i - 1];
        cosets->conjugates[i] = gw_field_mul(field, last, last);
    }
    for (uint32_t name = 0; name < all; name++) {
        const uint32_t orbit = orbit_led_by(name, h);
        if (orbit > 0) {
            cosets->chosen[cosets->count++] = (gw_coset){name, orbit};
        }
    }
}

void gw_cosets_clear(gw_cosets *cosets)
{
    gw_free(cosets->chosen);
    *cosets = (gw_cosets){0};
}

uint32_t gw_cosets_name(const gw_cosets *cosets, size_t point)
{
    const uint32_t j = (uint32_t)point & ((1U << cosets->dimension) - 1);
    return cosets->chosen[point >> cosets->dimension].name ^
           name_product(j, cosets->h, cosets->field->order);
}

/* The leader is the conjugate with the least name. Only those in the point's own coset are
 * chosen points, and squaring returns to that coset every `orbit` steps. */
bool gw_cosets_is_leader(const gw_cosets *cosets, size_t point)
{
    const uint32_t order = cosets->field->order;
    const uint32_t orbit = cosets->chosen[point >> cosets->dimension].orbit;
    const uint32_t name = gw_cosets_name(cosets, point);
    for (uint32_t places = orbit; places < order; places += orbit) {
        if (rotated(name, places, order) < name) {
            return false;
        }
    }
    return true;
}

uint32_t gw_cosets_element(const gw_cosets *cosets, uint32_t name)
{
    return gw_field_combination(cosets->conjugates, name);
}

uint32_t gw_cosets_v(const gw_cosets *cosets, uint32_t name)
{
    return gw_cosets_element(cosets, name_product(name, cosets->g, cosets->field->order));
}
