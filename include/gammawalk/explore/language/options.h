/* The options that go with any command, on the command line or on a line of their own. */
#ifndef GAMMAWALK_EXPLORE_LANGUAGE_OPTIONS_H
#define GAMMAWALK_EXPLORE_LANGUAGE_OPTIONS_H

#include "gammawalk/explore/report/output.h"
#include "gammawalk/text/words.h"

/* Their names, separated by spaces, with = after those that take a value. A command may also have
 * options marked +, whose value is its arguments, and options marked =+, whose value may be
 * several words. */
extern const char gw_option_names[];
extern const char gw_poly_style_names[];

/* Whether a word has the form of an option. A polynomial's "-x" has not. */
bool gw_is_option(const char *word);

/* Moves the options named in `names`, which is like gw_option_names, from `words` to `taken`: each
 * as two words, its name and its value or "". Both "--name value" and "--name=value" will do. */
bool gw_options_extract(gw_words *taken, gw_words *words, const char *names, gw_error *error);

/* The last value that `taken` has for the option, or NULL. */
const char *gw_option_value(const gw_words *taken, const char *name);

/* Moves the shared options from `words` to `taken`, and sets them. They point into `taken`. */
bool gw_options_take(gw_options *options, gw_words *taken, gw_words *words, gw_error *error);

/* Fails with GW_USAGE, suggesting the nearest of `names`. `command` may be NULL. */
bool gw_option_unknown(const char *word, const char *command, const char *names, gw_error *error);

#endif
