/* One run of one command: what the command is given, and the services it may use.
 *
 * A command changes nothing itself. It edits `state`, which is a draft, stages any other change,
 * and writes its report. Only if all that succeeds does the dispatcher apply the draft and the
 * staged changes, so a command need not tidy up after a refusal.
 */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_CALL_H
#define GAMMAWALK_EXPLORE_LANGUAGE_CALL_H

#include "gammawalk/explore/language/options.h"
#include "gammawalk/explore/language/staged.h"
#include "gammawalk/explore/report/report.h"
#include "gammawalk/text/read/read.h"

typedef struct gw_command gw_command;

typedef struct {
    const gw_command *command;
    gw_words words;   /* the arguments */
    gw_words options; /* the command's own, as from gw_options_extract */
    bool *asked;      /* for each of them, whether gw_call_option was asked about it */

    const gw_session *session; /* as it was before the command */
    gw_report *report;
    const gw_job *job;
    gw_error *error;
    bool fell_short;      /* the report stands, but the command then fails with `error` */
    gw_buffer cautions;   /* those given so far */
    gw_buffer understood; /* sentences on how the input was read, for a refusal to end with */

    /* What the session is to become. */
    gw_state *state;
    gw_chance chance;
    bool order_is_fixed;
    int32_t history_move; /* -1 for an undo, +1 for a redo */
    gw_request request;
    gw_shown shown; /* at first that of the command's row */
    gw_staged staged;
} gw_call;

static inline uint32_t gw_call_order(const gw_call *call)
{
    return call->state->route.order;
}

/* The value of one of the command's own options: "" for a flag, NULL if it was not given. */
const char *gw_call_option(const gw_call *call, const char *name);

/* Finds which of `count` options that exclude each other was given; `count` if none was. Fails with
 * GW_USAGE if two were. */
bool gw_call_one_option(gw_call *call, size_t *chosen, const char *const *names, size_t count);

/* Fails with GW_USAGE: "`problem`: the form is ...", from the command table. */
bool gw_call_usage(gw_call *call, const char *problem);

/* Fails with GW_USAGE unless there are from `least` to `most` arguments. */
bool gw_call_expect(gw_call *call, size_t least, size_t most);

/* Reads a vertex of the draft's order. */
bool gw_call_vertex(gw_call *call, uint32_t *vertex, const char *word);

/* Moves the draft to the order that an input has, starting afresh if that is another. Fails if it
 * is out of range or contrary to -n. `what` names the input, as in "this walk". */
bool gw_call_adopt_order(gw_call *call, uint32_t order, const char *what);

gw_rng *gw_call_rng(gw_call *call);

/* The facts of the draft as it is now. gw_call_psi_facts fails, with NULL, if there is no Psi. */
gw_walk_facts *gw_call_walk_facts(gw_call *call);
gw_psi_facts *gw_call_psi_facts(gw_call *call);

/* The file that a word names: "~/" is the home folder, and a script's own folder is tried first.
 * Release it with gw_free. Fails, with NULL, for "-" when standard input is not to be had. */
char *gw_call_input_path(gw_call *call, const char *word);

/* The command's input: the file of --file, or else the arguments from `first` on. */
bool gw_call_source(gw_call *call, gw_source *out, size_t first);

/* How to read it: with the draft's order, the options that say how, and the warnings. */
gw_reading gw_call_reading(gw_call *call);

/* Notes that must be seen first, because the input may well have meant something else. Give them
 * before any of the report is written. */
void gw_call_caution(gw_call *call, const char *sentences);

/* The command's input as bits. */
bool gw_call_sequence(gw_call *call, gw_bits *out, size_t first);

/* That input as a polynomial. */
bool gw_call_poly(gw_call *call, gw_poly *out, size_t first);

/* For a command with several inputs: reads one word with gw_read_bits or gw_read_poly. A refusal
 * names the word by `what`, as in "the divisor". */
bool gw_call_operand(gw_call *call, gw_bits *out, gw_bits_reader *read, const char *word,
                     const char *what);

/* The note on a seed given with a register: to those who work with them, it is the first state. */
void gw_put_idle_seed(gw_buffer *out, uint64_t seed);

/* That input as the characteristic polynomial of a linear register, in the form that --taps,
 * --octal or --koopman names. */
bool gw_call_lfsr(gw_call *call, gw_poly *out, size_t first);

/* That input as a list of numbers, which need not be vertices of the draft's order. */
bool gw_call_vertices(gw_call *call, gw_vertices *out, size_t first);

/* Stages a file, or for "-" writes to the report. Refused where the session may not write. `write`
 * returns false with the call's error set. */
bool gw_call_write(gw_call *call, const char *word, bool (*write)(gw_buffer *out, gw_call *call));

/* For the dispatcher: runs the command. A report then mentions each option that the command did not
 * ask about, and a refusal ends with the notes on how the input was read. */
bool gw_call_run(gw_call *call);

#endif
