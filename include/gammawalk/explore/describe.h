/* The named values that both the text reports and the views show, each fitted to a width. */
#ifndef GAMMAWALK_EXPLORE_DESCRIBE_H
#define GAMMAWALK_EXPLORE_DESCRIBE_H

#include "gammawalk/explore/psi_facts.h"
#include "gammawalk/explore/walk_facts.h"
#include "gammawalk/text/write_walk.h"

typedef enum {
    GW_FIELD_PLAIN,
    GW_FIELD_LABELS, /* 0s and 1s that stand for blue and red */
    GW_FIELD_RESULT, /* the line that the others lead to */
    GW_FIELD_DETAIL  /* the first to go when there is little room */
} gw_field_kind;

typedef struct {
    const char *name;
    gw_field_kind kind;
    gw_buffer value;
} gw_field;

/* Set the first four members and zero the rest. */
typedef struct {
    size_t width; /* for each value; GW_WHOLE leaves nothing out */
    gw_poly_style poly;
    const char *extras; /* how to ask for what is past the live limits, as in "press x" */
    const gw_job *job;

    gw_field items[10];
    size_t count;
    bool shortened; /* some value has a gap */
} gw_fields;

/* Adds a field, and returns the buffer for its value. */
gw_buffer *gw_fields_add(gw_fields *fields, const char *name, gw_field_kind kind);

/* Removes the fields, and keeps the settings. */
void gw_fields_clear(gw_fields *fields);

/* Adds a polynomial or bits to a value, leaving `reserved` columns for what is to follow. */
void gw_describe_poly(gw_fields *fields, gw_buffer *value, const gw_poly *p, size_t reserved);
void gw_describe_bits(gw_fields *fields, gw_buffer *value, const gw_bits *bits, size_t reserved);

/* The walk, its labels, its generator and its minimal polynomial, as far as they are known.
 * `state`, unless NULL, adds the route ahead. Fails only when stopped. */
bool gw_describe_walk(gw_fields *fields, gw_walk_facts *facts, const gw_state *state,
                      gw_error *error);

/* The way out of a dead end: "go back 3 arcs, to 13". */
void gw_describe_way_back(gw_buffer *out, const gw_walk *walk);

/* What lies beyond an arc on offer: "3 cycles", "dead end", "visited". */
void gw_describe_offer(gw_buffer *out, const gw_offer *offer, size_t digits);

/* "2 cycles, 1 join to go". */
void gw_describe_joins_left(gw_buffer *out, gw_psi_facts *facts);

/* The name of cycle `index` of now: "C1+C2", or "D1" and so on once a cycle has been split. */
void gw_describe_cycle_name(gw_buffer *out, gw_psi_facts *facts, size_t index, size_t width);

/* The cycles on which a pair lies: "C1 C2", or "in C1"; or those named D after a split. */
void gw_describe_pair_place(gw_buffer *out, gw_psi_facts *facts, const gw_pair *pair);

/* What flipping the pair would do: "span 4", "3 cycles", "splits". The span is computed only with
 * `with_span`. Fails only when stopped. */
bool gw_describe_pair_effect(gw_buffer *out, gw_psi_facts *facts, const gw_pair *pair,
                             bool with_span, const gw_job *job, gw_error *error);

/* The letters of the pairs flipped so far, "b, c", or their number if there are many. */
void gw_describe_flips(gw_buffer *out, gw_psi_facts *facts);

/* The columns that the widest entry of M takes. */
uint32_t gw_matrix_columns(const gw_matrix *m);

/* "8 spanning trees, 3 of them with b", with counts of at most `digits` digits. */
void gw_describe_trees(gw_buffer *out, gw_psi_facts *facts, size_t digits);

#endif
