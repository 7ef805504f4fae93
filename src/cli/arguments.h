/* The program's command line. */
#ifndef GAMMAWALK_CLI_ARGUMENTS_H
#define GAMMAWALK_CLI_ARGUMENTS_H

#include "gammawalk/explore/language/options.h"
#include "gammawalk/explore/state/session.h"

typedef enum { GW_COLOUR_AUTO, GW_COLOUR_ALWAYS, GW_COLOUR_NEVER } gw_colour_choice;

/* A zeroed struct is an empty command line. */
typedef struct {
    gw_words option_words; /* which `options` points into */
    gw_options options;
    gw_words command;      /* with its arguments and its own options */
    gw_buffer script;      /* of -c */
    gw_buffer to_complete; /* of --complete */
    gw_buffer link;        /* the file of --link */
    gw_buffer resume_from; /* the file of --resume-from */
    bool completes;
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

/* For a shell's Tab key: the words that can finish the last of these arguments, a line each, and
 * then an empty line if a file's name can too. */
void gw_arguments_write_completions(gw_buffer *out, gw_session *session, const char *line);

/* The text of --help: at most 23 lines of 79 columns. */
void gw_arguments_write_help(gw_buffer *out);

#endif
