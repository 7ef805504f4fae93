/* Reading bits, polynomials, walks, cycles and feedback rules, written the way people write them.
 *
 * A reader never skips what it does not understand: it fails, naming the thing and its place. What
 * it passed over or had to interpret, it tells in `notes`, which may be NULL: whole sentences with
 * full stops, each ending in a newline. It does so even if it then fails. docs/input.md lists the
 * spellings.
 */
#ifndef GAMMAWALK_TEXT_READ_READ_H
#define GAMMAWALK_TEXT_READ_READ_H

#include "gammawalk/core/base/vertices.h"
#include "gammawalk/core/gf2/poly.h"
#include "gammawalk/core/registers/rule.h"
#include "gammawalk/text/buffer.h"
#include "gammawalk/text/read/source.h"

/* The highest degree of a polynomial, and of every step in working one out. */
#define GW_DEGREE_MAX ((size_t)1 << GW_ORDER_MAX)

/* Which way a list of coefficients runs: --ascending or --descending. */
typedef enum { GW_DIRECTION_UNKNOWN, GW_ASCENDING, GW_DESCENDING } gw_direction;

/* How a polynomial or a rule turned out to be written. */
typedef enum {
    GW_WRITTEN_AS_TERMS,
    GW_WRITTEN_AS_BITS,
    GW_WRITTEN_AS_CODE, /* a list, or a number in another base, which a note spells out in terms */
    GW_WRITTEN_AS_TAPS,
    GW_WRITTEN_AS_RECURRENCE, /* or as delays */
    GW_WRITTEN_AS_FUNCTION,
    GW_WRITTEN_AS_INDICES /* Dubrova's list */
} gw_notation;

typedef struct {
    uint32_t order;          /* gives F its meaning */
    uint32_t greatest_order; /* that a refusal may advise; 0 if -n cannot be given */
    gw_notation *notation;   /* unless NULL, it is told how the text was written */
    gw_direction direction;
    gw_buffer *notes;
    /* For the notes that must be seen first, since the text may well have meant something else.
     * With NULL they go before the other notes. */
    gw_buffer *cautions;
    const gw_job *job;

    /* For bits only. */
    const char *column; /* of a table: its name, its number from 1, or NULL */
    bool prefix;        /* they are a beginning, so dots may follow them */
    bool lsb_first;     /* each byte gives its low bit first */
    bool signs;         /* +1 stands for 0, and -1 for 1 */
} gw_reading;

/* The type of gw_read_bits and gw_read_poly. */
typedef bool gw_bits_reader(gw_bits *out, const gw_source *source, const gw_reading *how,
                            gw_error *error);

/* At least one bit. */
bool gw_read_bits(gw_bits *out, const gw_source *source, const gw_reading *how, gw_error *error);

/* Turns each group of eight bits round. There must be none left over. */
void gw_turn_bytes(gw_bits *bits);

/* One line of a text that has a sequence on each. */
typedef struct {
    size_t number;       /* from 1 */
    const char *name;    /* as written, so not yet safe to show; or NULL */
    const gw_bits *bits; /* NULL if the line cannot be read */
    const char *fault;   /* and then why not */
    bool has_column;     /* the fault begins with the column where it is */
} gw_bit_line;

/* Returns false, having set the error, to end the reading. */
typedef bool gw_bit_line_taker(void *data, const gw_bit_line *line);

/* Hands over each line but titles, comments and blank ones. A bad line is not a failure. */
bool gw_read_lines(gw_bit_line_taker *take, void *data, const gw_source *source,
                   const gw_reading *how, gw_error *error);

/* A formula, a string of bits (highest power first, unless the direction is GW_ASCENDING), a
 * hexadecimal constant, or a list of coefficients. The result may be zero. */
bool gw_read_poly(gw_poly *out, const gw_source *source, const gw_reading *how, gw_error *error);

/* At least one vertex, from a list of vertices or of arcs. A closing repeat of the first vertex is
 * kept. Whether the numbers form a walk is for the core to check. */
bool gw_read_vertices(gw_vertices *out, const gw_source *source, const gw_reading *how,
                      gw_error *error);

/* At least one cycle, none of them empty. A closing repeat of a first vertex is dropped. */
bool gw_read_cycles(gw_cycle_list *out, const gw_source *source, const gw_reading *how,
                    gw_error *error);

typedef enum {
    GW_RULE_AS_WRITTEN, /* a characteristic polynomial, delays, a function or a recurrence */
    GW_RULE_TAPS,       /* 7,4 or the connection polynomial x^7 + x^4 + 1 */
    GW_RULE_OCTAL,      /* of the characteristic polynomial */
    GW_RULE_KOOPMAN,    /* the connection polynomial in hexadecimal, without its 1 */
    GW_RULE_FUNCTION    /* a formula in numbered bits, even if it could be a polynomial */
} gw_rule_form;

/* A function such as x0 + x1*x2 does not show its stages, and gets as many as the order. */
bool gw_read_rule(gw_rule *out, const gw_source *source, gw_rule_form form, const gw_reading *how,
                  gw_error *error);

#endif
