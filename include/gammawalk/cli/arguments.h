/* The program's command line. */
#ifndef GAMMAWALK_CLI_ARGUMENTS_H
#define GAMMAWALK_CLI_ARGUMENTS_H

#include "gammawalk/explore/options.h"

typedef enum { GW_COLOUR_AUTO, GW_COLOUR_ALWAYS, GW_COLOUR_NEVER } gw_colour_choice;

/* A zeroed struct is an empty command line. */
typedef struct {
    gw_options options;
    gw_words command; /* with its arguments and its own options */
    gw_buffer script; /* of -c */
    bool has_script;
    bool interactive;
    bool resume;
    bool ascii;
    bool help;
    bool version;
    gw_colour_choice colour;
    uint32_t threads; /* 0 for all */
} gw_arguments;

bool gw_arguments_parse(gw_arguments *out, int argc, char *const *argv, gw_error *error);
void gw_arguments_clear(gw_arguments *arguments);

/* The text of --help: at most 23 lines of 79 columns. */
void gw_arguments_write_help(gw_buffer *out);

#endif
