/* An error is a value: its kind, and one sentence for the user that says what was wrong, where,
 * and what would be right. The sentence has no final full stop.
 *
 * A function that can fail returns false and fills the gw_error passed last, which may be NULL.
 * Its outputs are then unspecified, but still safe to clear.
 */
#ifndef GAMMAWALK_CORE_BASE_ERROR_H
#define GAMMAWALK_CORE_BASE_ERROR_H

#include <stdbool.h>

/* Lets the compiler check a printf-like function's arguments. */
#define GW_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

typedef enum {
    GW_OK,
    GW_REFUSED, /* a wrong value, or a failed read or write */
    GW_USAGE,   /* an unknown command or option, or a missing argument */
    GW_LIMIT,   /* a fair question that is too large for this program */
    GW_STOPPED  /* the user interrupted the work */
} gw_fault;

typedef struct {
    gw_fault fault;
    char text[640];
} gw_error;

void gw_error_set(gw_error *error, gw_fault fault, const char *format, ...) GW_PRINTF(3, 4);

/* Puts a place, such as "notes.gw, line 3: ", before the sentence. */
void gw_error_prefix(gw_error *error, const char *format, ...) GW_PRINTF(2, 3);

/* Both set the error and are false: `return GW_REFUSE(error, "...");`. */
#define GW_FAIL(error, fault, ...) (gw_error_set(error, fault, __VA_ARGS__), false)
#define GW_REFUSE(error, ...) GW_FAIL(error, GW_REFUSED, __VA_ARGS__)

#endif
