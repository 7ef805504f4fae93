#include "gammawalk/explore/report/entries.h"

#include "gammawalk/core/base/memory.h"

gw_buffer *gw_fields_add(gw_fields *fields, const char *name, gw_field_kind kind)
{
    gw_field *const field = &fields->items[fields->count++];
    *field = (gw_field){.name = name, .kind = kind};
    return &field->value;
}

void gw_fields_clear(gw_fields *fields)
{
    while (fields->count > 0) {
        gw_buffer_clear(&fields->items[--fields->count].value);
    }
    fields->shortened = false;
}

size_t gw_fields_room(const gw_fields *fields, const gw_buffer *value, size_t reserved)
{
    enum { LEAST = 24 };
    const size_t used = value->length + reserved;
    return fields->width >= GW_WHOLE ? GW_WHOLE : GW_MAX(fields->width, used + LEAST) - used;
}

void gw_describe_poly(gw_fields *fields, gw_buffer *value, const gw_poly *p, size_t reserved)
{
    if (fields->poly != GW_POLY_TERMS || fields->width >= GW_WHOLE) {
        gw_write_poly(value, p, fields->poly);
        return;
    }
    /* F is easier to take in with dots, even where all its terms would fit. */
    const bool long_run = p->length > 8 && gw_bits_find(p, 0, false) == p->length;
    fields->shortened |=
        !gw_write_poly_within(value, p, long_run ? 24 : gw_fields_room(fields, value, reserved));
}

void gw_describe_bits(gw_fields *fields, gw_buffer *value, const gw_bits *bits, size_t reserved)
{
    fields->shortened |=
        !gw_write_bits_within(value, bits, gw_fields_room(fields, value, reserved));
}
