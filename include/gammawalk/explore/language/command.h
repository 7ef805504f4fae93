/* The table of commands, which drives dispatch, completion, help and lessons. A test holds the man
 * page to it. To add a command, write its function and its gw_command in a file of
 * explore/commands, and name it in table.c there. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_COMMAND_H
#define GAMMAWALK_EXPLORE_LANGUAGE_COMMAND_H

#include "gammawalk/explore/language/call.h"

/* The options of any command that reads a polynomial. */
#define GW_READS_POLY "--file= --ascending --descending"

/* The same for bits. */
#define GW_READS_BITS "--file= --column= --lsb-first --signs"

/* The same for a feedback rule. */
#define GW_READS_RULE GW_READS_POLY " --taps+ --octal+ --koopman+"

/* The lines of help for those options. Each begins a new line. */
#define GW_HELP_FILE "\n  --file F          read from a file; - is standard input"
#define GW_HELP_COEFFICIENTS                                                                       \
    "\n  --ascending       a list of coefficients begins with the constant term"                   \
    "\n  --descending      a list of coefficients begins with the highest power"
#define GW_HELP_COLUMN "\n  --column NAME|K   take the bits from one column of a table"
#define GW_HELP_BIT_FORMS                                                                          \
    "\n  --lsb-first       read each byte from its lowest bit"                                     \
    "\n  --signs           read +1 as 0, and -1 as 1"
#define GW_HELP_RULE                                                                               \
    "\n  --taps 7,4        give the register by its taps or connection polynomial"                 \
    "\n  --octal 45        give its characteristic polynomial in octal"                            \
    "\n  --koopman 0x12    give its connection polynomial in hex, without the 1" GW_HELP_POLY
#define GW_HELP_POLY GW_HELP_FILE GW_HELP_COEFFICIENTS
#define GW_HELP_BITS GW_HELP_FILE GW_HELP_COLUMN GW_HELP_BIT_FORMS

enum {
    GW_TAKES_FILE = 1 << 0, /* Tab completes file names */
    GW_NOT_IN_SCRIPTS = 1 << 1,
    GW_HAS_NO_REPORT = 1 << 2,
    GW_IGNORES_HIDING = 1 << 3 /* its report is the same whatever is hidden */
};

struct gw_command {
    const char *name;
    const char *arguments; /* as help shows them */
    const char *summary;   /* at most 42 columns */
    const char *details;   /* a paragraph for `help NAME` */
    const char *example;
    const char *options; /* like gw_option_names */
    bool (*run)(gw_call *call);
    /* Writes what Tab may offer as an argument, separated by spaces. May be NULL. If `details` ends
     * in a colon, help goes on with these, and passes no session. */
    void (*suggest)(gw_buffer *out, gw_session *session);
    gw_shown shows;
    uint32_t flags;
};

size_t gw_command_count(void);
const gw_command *gw_command_at(size_t index);

/* The heading of the group that begins with this command, or NULL if none does. */
const char *gw_command_heading(size_t index);

/* Whether a link may run it. A link may set a state, and open a lesson, practice or the pencil. */
bool gw_command_is_for_links(const gw_command *command);

/* The command of this name, in any case, or NULL. */
const gw_command *gw_command_named(const char *name);

/* The same, but an unknown name fails with GW_USAGE and a suggestion. */
const gw_command *gw_command_lookup(const char *name, gw_error *error);

/* Writes all their names, separated by spaces. */
void gw_suggest_commands(gw_buffer *out, gw_session *session);

#endif
