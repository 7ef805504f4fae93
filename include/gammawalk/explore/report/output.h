/* What a front end says about the reports that it wants. */
#ifndef GAMMAWALK_EXPLORE_REPORT_OUTPUT_H
#define GAMMAWALK_EXPLORE_REPORT_OUTPUT_H

#include "gammawalk/text/value.h"

/* The options that go with any command. A zeroed struct is the defaults. */
typedef struct {
    bool json;
    const char *only; /* a JSON key, or NULL for the whole report */
    bool full;        /* leave nothing out of long values */
    bool has_poly;
    gw_poly_style poly;
    bool has_seed;
    uint64_t seed;
    uint32_t order; /* of -n, or 0 */
} gw_options;

static inline bool gw_options_want_json(const gw_options *options)
{
    return options->json || options->only != NULL;
}

/* Where reports go, and how they look. */
typedef struct {
    gw_buffer *out;  /* NULL for no report */
    gw_value *value; /* receives the value that --only picks, with its type; may be NULL */
    gw_options options;
    bool brief;   /* no walk or Psi report, because a view shows those */
    bool colour;  /* by escape codes */
    size_t width; /* of the terminal; 0 for a pipe, where prose wraps at 80 and values do not */
} gw_output;

#endif
