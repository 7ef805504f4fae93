#include "arguments.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/language/complete.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/read/source.h"

#include <string.h>

enum { THREADS_MAX = 256 };

static const char names[] = "-c= -i -h --help --version --resume --resume-from= --link= --ascii "
                            "--color= --threads= --complete=";
static const char colour_names[] = "auto always never";

/* False if the option was not given. */
static bool take_text(gw_buffer *out, const gw_words *taken, const char *name)
{
    const char *const value = gw_option_value(taken, name);
    gw_put(out, value != NULL ? value : "");
    return value != NULL;
}

/* The file's commands take the place of those of -c. */
static bool read_link(gw_arguments *out, gw_error *error)
{
    if (out->link.length == 0) {
        return true;
    }
    if (out->has_script || out->command.count > 0 || out->resume) {
        return GW_FAIL(error, GW_USAGE, "--link goes with neither --resume nor other commands");
    }
    gw_source source = {0};
    out->has_script = gw_source_from_file(&source, out->link.data, NULL, error);
    gw_put(&out->script, out->has_script ? source.text : "");
    gw_source_clear(&source);
    return out->has_script;
}

static bool set_values(gw_arguments *out, const gw_words *taken, gw_error *error)
{
    const char *const colour = gw_option_value(taken, "--color");
    const char *const threads = gw_option_value(taken, "--threads");
    size_t choice = GW_COLOUR_AUTO;
    uint64_t count = 0;
    if ((colour != NULL &&
         !gw_word_choose(&choice, colour, colour_names, "value of --color", error)) ||
        (threads != NULL && !gw_word_number(&count, threads, "the number of threads", error))) {
        return false;
    }
    if (threads != NULL && (count < 1 || count > THREADS_MAX)) {
        return GW_REFUSE(error, "--threads goes from 1 to %d, not %s", THREADS_MAX, threads);
    }
    out->colour = (gw_colour_choice)choice;
    out->threads = (uint32_t)count;
    out->interactive =
        take_text(&out->link, taken, "--link") || gw_option_value(taken, "-i") != NULL;
    out->resume = take_text(&out->resume_from, taken, "--resume-from") ||
                  gw_option_value(taken, "--resume") != NULL;
    out->ascii = gw_option_value(taken, "--ascii") != NULL;
    out->version = gw_option_value(taken, "--version") != NULL;
    out->help = gw_option_value(taken, "--help") != NULL || gw_option_value(taken, "-h") != NULL;
    out->completes = take_text(&out->to_complete, taken, "--complete");
    for (size_t i = 0; i < taken->count; i += 2) {
        if (strcmp(taken->items[i], "-c") == 0) {
            gw_putf(&out->script, "%s\n", taken->items[i + 1]);
            out->has_script = true;
        }
    }
    return true;
}

static const gw_command *command_among(const gw_words *words)
{
    const gw_command *command = NULL;
    for (size_t i = 0; i < words->count && command == NULL; i++) {
        command = gw_command_named(words->items[i]);
    }
    return command;
}

/* --seed sets up the session. A command that reads a register is given it too, so that it can tell
 * the user that this is not the register's state. */
static void share_seed(gw_arguments *out)
{
    const gw_command *const command = command_among(&out->command);
    const char *const seed = gw_option_value(&out->option_words, "--seed");
    if (seed != NULL && command != NULL && strstr(command->options, GW_READS_RULE) != NULL) {
        gw_words_push(&out->command, "--seed", strlen("--seed"));
        gw_words_push(&out->command, seed, strlen(seed));
    }
}

/* What is left must be a command with options of its own; the dispatcher judges those. */
static bool check_rest(const gw_arguments *out, gw_error *error)
{
    const gw_command *const command = command_among(&out->command);
    gw_buffer known = {0};
    gw_words rest = {0};
    gw_words taken = {0};
    gw_putf(&known, "%s %s", names, command != NULL ? command->options : "");
    for (size_t i = 0; i < out->command.count; i++) {
        gw_words_push(&rest, out->command.items[i], strlen(out->command.items[i]));
    }
    bool ok = gw_options_extract(&taken, &rest, gw_buffer_text(&known), error);
    const bool mistyped = command == NULL && rest.count > 0 && rest.items[0][0] != '-';
    for (size_t i = 0; ok && !mistyped && i < rest.count; i++) {
        if (gw_is_option(rest.items[i])) {
            ok = gw_option_unknown(rest.items[i], command != NULL ? command->name : NULL,
                                   gw_buffer_text(&known), error);
        }
    }
    gw_buffer_clear(&known);
    gw_words_clear(&rest);
    gw_words_clear(&taken);
    return ok && (!out->has_script || out->command.count == 0 ||
                  GW_FAIL(error, GW_USAGE, "'%s' stands outside -c: put all commands in its quotes",
                          gw_excerpt_of(out->command.items[0]).text));
}

bool gw_arguments_parse(gw_arguments *out, int argc, char *const *argv, gw_error *error)
{
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--") != 0) { /* no argument can be taken for an option anyway */
            gw_words_push(&out->command, argv[i], strlen(argv[i]));
        }
    }
    gw_words taken = {0};
    const bool ok = gw_options_extract(&taken, &out->command, names, error) &&
                    set_values(out, &taken, error) &&
                    gw_options_take(&out->options, &out->option_words, &out->command, error) &&
                    check_rest(out, error) && read_link(out, error);
    if (ok) {
        share_seed(out);
    }
    gw_words_clear(&taken);
    return ok;
}

void gw_arguments_clear(gw_arguments *arguments)
{
    gw_words_clear(&arguments->command);
    gw_words_clear(&arguments->option_words);
    gw_buffer_clear(&arguments->script);
    gw_buffer_clear(&arguments->to_complete);
    gw_buffer_clear(&arguments->link);
    gw_buffer_clear(&arguments->resume_from);
}

void gw_arguments_write_completions(gw_buffer *out, gw_session *session, const char *line)
{
    const char *const space = strrchr(line, ' ');
    const char *const partial = space != NULL ? space + 1 : line;
    char *const before = gw_duplicate(line, (size_t)(partial - line));
    gw_words matches = {0};
    bool files = false;
    if (partial - line >= 8 && strncmp(partial - 8, "--color ", 8) == 0) {
        gw_complete_from(&matches, colour_names, partial);
    } else {
        files = gw_complete(&matches, session, before, partial);
        gw_complete_from(&matches, partial[0] == '-' ? names : "", partial);
    }
    for (size_t i = 0; i < matches.count; i++) {
        gw_putf(out, "%s\n", matches.items[i]);
    }
    gw_put(out, files ? "\n" : "");
    gw_words_clear(&matches);
    gw_free(before);
}

void gw_arguments_write_help(gw_buffer *out)
{
    gw_put(out, "Usage: gammawalk [OPTION...]                   open the explorer\n"
                "       gammawalk [OPTION...] COMMAND [ARG...]  run a command, print its report\n"
                "       gammawalk [OPTION...] -c 'CMD; CMD'     run several, print the last\n"
                "Explore modified de Bruijn sequences and their minimal polynomials.\n"
                "\n"
                "  -n N           order, 3 to 26 (4)     --json      the report as JSON\n"
                "  -i             explore the result     --only KEY  one value of it, bare\n"
                "  --resume       go on from last time   --full      long values in full\n"
                "  --seed S       fix random choices     --ascii     draw with ASCII alone\n"
                "  --threads T    for long work          --help, --version\n"
                "  --poly terms|bits|hex|latex           --color auto|always|never\n");
    for (size_t i = 0; i < gw_command_count(); i++) {
        if (gw_command_heading(i) != NULL) {
            gw_putf(out, "\n  %-10s", gw_command_heading(i));
        }
        gw_putf(out, " %s", gw_command_at(i)->name);
    }
    gw_put(out, "\n\n"
                "Try:  gammawalk -i lesson cipher (the course)    gammawalk greedy complement 1\n"
                "More: gammawalk help [COMMAND]; man gammawalk; man 7 gammawalk (the maths)\n");
}
