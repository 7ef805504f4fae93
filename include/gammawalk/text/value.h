/* A value that knows its type. Reports, lessons, practice, the pencil and homework pass these to
 * each other, and turn them into text only to show them.
 *
 * A zeroed struct is the value "none". An output must be initialised, and is overwritten. */
#ifndef GAMMAWALK_TEXT_VALUE_H
#define GAMMAWALK_TEXT_VALUE_H

#include "gammawalk/core/registers/rule.h"
#include "gammawalk/text/write.h"

/* Each comment names the members of gw_value that hold such a value. */
typedef enum {
    GW_TYPE_NONE,
    GW_TYPE_NUMBER,  /* `number`; or, if it is too large for that, its decimal digits in `text` */
    GW_TYPE_SHARE,   /* `share`, to within `slack` */
    GW_TYPE_YES_NO,  /* `number`, which is 1 for yes */
    GW_TYPE_BITS,    /* `bits` */
    GW_TYPE_POLY,    /* `bits` */
    GW_TYPE_PARTIAL, /* `text`: coefficients from the top, with ? for each that is not fixed */
    GW_TYPE_RULE,    /* `rule`, and in `text` the way in which it was written */
    GW_TYPE_WORD,    /* `text` */
    GW_TYPE_VERTEX,  /* `number` */
    GW_TYPE_LABEL,   /* `number`, which is 0 for blue and 1 for red */
    GW_TYPE_LETTER,  /* `text`, in lower case: the name of a pair or of a choice */
    GW_TYPE_STUCK,   /* what a greedy algorithm has in place of a next vertex */
    GW_TYPE_PAIR,    /* two vertices in `items`, and its letter in `text` if that is known */
    GW_TYPE_ARC,     /* two vertices in `items` */
    GW_TYPE_CYCLE,   /* its vertices in `items`, from any start */
    GW_TYPE_LIST,    /* `items`; a matrix is a list of its rows */
    GW_TYPE_RECORD   /* the values of a JSON object in `items` */
} gw_value_type;

typedef struct gw_value gw_value;

struct gw_value {
    gw_value_type type;
    int64_t number;
    double share;
    double slack;
    gw_bits bits;
    gw_buffer text;
    gw_rule rule;
    gw_value *items;
    size_t count;
    size_t capacity;
};

/* Makes it an empty value of this type, and returns it. */
gw_value *gw_value_begin(gw_value *out, gw_value_type type);

/* These make a value of a type that is held in `number`, in `bits`, in `text`, or as two vertices.
 */
void gw_value_set_number(gw_value *out, gw_value_type type, int64_t number);
void gw_value_set_bits(gw_value *out, gw_value_type type, const gw_bits *bits);
void gw_value_set_text(gw_value *out, gw_value_type type, const char *text);
void gw_value_set_ends(gw_value *out, gw_value_type type, int64_t first, int64_t second);

/* Makes a number of any size, from decimal digits without zeros in front. */
void gw_value_set_count(gw_value *out, const char *digits);

/* Adds an item that is "none", and returns it. The pointer lasts until the next is added. */
gw_value *gw_value_add(gw_value *list);

void gw_value_copy(gw_value *out, const gw_value *value);
void gw_value_clear(gw_value *value);

/* Whether two are the same as mathematics. A pair's two vertices may be exchanged, and a cycle may
 * have another start. The items of a list may stand in any order unless `is_ordered`. */
bool gw_value_equal(const gw_value *a, const gw_value *b, bool is_ordered);

/* The number of a list's items that equal `item`. */
size_t gw_value_occurrences(const gw_value *list, const gw_value *item, bool is_ordered);

/* Whether `given` has the items of `right` from item `first` round, forwards or backwards. */
bool gw_value_is_turned(const gw_value *given, const gw_value *right, size_t first, bool backwards);

/* Writes it as a reader would give it in an answer. A word is not escaped. */
void gw_value_write(gw_buffer *out, const gw_value *value, gw_poly_style style);

#endif
