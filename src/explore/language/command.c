#include "gammawalk/explore/language/command.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

const gw_command *gw_command_named(const char *name)
{
    for (size_t i = 0; i < gw_command_count(); i++) {
        if (strcasecmp(gw_command_at(i)->name, name) == 0) {
            return gw_command_at(i);
        }
    }
    return NULL;
}

void gw_suggest_commands(gw_buffer *out, gw_session *session)
{
    (void)session;
    for (size_t i = 0; i < gw_command_count(); i++) {
        gw_putf(out, "%s ", gw_command_at(i)->name);
    }
}

/* The command for a word that is not a slip of the finger, but a fair guess; or "". */
static const char *guess_at(const char *word)
{
    static const char *const guesses[][2] = {
        {"exit", "quit"},     {"q", "quit"},          {"r", "step r"},  {"b", "step b"},
        {"red", "step red"},  {"blue", "step blue"},  {"n", "order"},   {"minpoly", "sequence"},
        {"span", "sequence"}, {"gcd", "explain gcd"}, {"open", "load"}, {"?", "help"},
        {"man", "help"}};
    for (size_t i = 0; i < GW_COUNT(guesses); i++) {
        if (strcasecmp(word, guesses[i][0]) == 0) {
            return guesses[i][1];
        }
    }
    const size_t bits = strspn(word, "01");
    if (bits > 2 && word[bits] == '\0') {
        return "sequence";
    }
    if (isdigit((uint8_t)word[0])) {
        return "walk";
    }
    return strncmp(word, "n=", 2) == 0 ? "order" : "";
}

const gw_command *gw_command_lookup(const char *name, gw_error *error)
{
    const gw_command *const command = gw_command_named(name);
    if (command != NULL) {
        return command;
    }
    gw_buffer names = {0};
    gw_buffer nearest = {0};
    gw_suggest_commands(&names, NULL);
    gw_put(&nearest, guess_at(name));
    if (nearest.length == 0) {
        gw_word_nearest(&nearest, name, gw_buffer_text(&names));
    }
    if (nearest.length > 0) {
        gw_error_set(error, GW_USAGE, "unknown command '%s': did you mean '%s'?",
                     gw_excerpt_of(name).text, gw_buffer_text(&nearest));
    } else {
        gw_error_set(error, GW_USAGE, "unknown command '%s': 'help' lists the commands",
                     gw_excerpt_of(name).text);
    }
    gw_buffer_clear(&names);
    gw_buffer_clear(&nearest);
    return NULL;
}
