#include "gammawalk/explore/language/paste.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/language/options.h"

#include <ctype.h>
#include <string.h>

static const char blanks[] = " \t\r\n";

/* The command that the first word of a text names, or NULL. */
static const gw_command *command_at(const char *text)
{
    text += strspn(text, " \t");
    char *const word = gw_duplicate(text, strcspn(text, " \t\r\n;"));
    const gw_command *const command = gw_command_named(word);
    gw_free(word);
    return command;
}

/* The last of the commands that begin on the first line. */
static const char *last_command(const char *line)
{
    const char *command = line;
    for (const char *at = line; *at != '\0' && *at != '\n'; at++) {
        command = *at == ';' && command_at(at + 1) != NULL ? at + 1 : command;
    }
    return command + strspn(command, " \t");
}

/* Whether a list of names has the word at `at`, with `mark` after it. */
static bool is_listed(const char *at, const char *mark, const char *names)
{
    gw_buffer list = {0};
    gw_buffer word = {0};
    gw_putf(&list, " %s ", names);
    gw_putf(&word, " %.*s%s ", (int32_t)strcspn(at, blanks), at, mark);
    const bool found = strstr(list.data, word.data) != NULL;
    gw_buffer_clear(&list);
    gw_buffer_clear(&word);
    return found;
}

static bool begins_option(const char *at)
{
    return (gw_begins(at, "--") && isalpha((uint8_t)at[2])) || gw_begins(at, "-n ");
}

static const char *next_word(const char *at)
{
    const char *const close = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
    at = close != NULL ? close : at;
    at += strcspn(at, blanks);
    return at + strspn(at, " ");
}

/* Passes the command's name, its options with their values, and a choice such as `lfsr`. */
static const char *past_head(const char *at, const gw_command *command, gw_session *session)
{
    gw_buffer choices = {0};
    if (command->suggest != NULL) {
        command->suggest(&choices, session);
    }
    at = next_word(at);
    while (begins_option(at) ||
           (isalpha((uint8_t)*at) && is_listed(at, "", gw_buffer_text(&choices)))) {
        const bool has_value =
            is_listed(at, "=", command->options) || is_listed(at, "=", gw_option_names);
        at = has_value ? next_word(next_word(at)) : next_word(at);
    }
    gw_buffer_clear(&choices);
    return at;
}

/* Where options or a further command follow the text on its last line, or else its end. */
static const char *find_tail(const char *text)
{
    const char *const last_line = strrchr(text, '\n');
    const char *at = last_line != NULL ? last_line : text;
    while (*at != '\0' && !(strchr(blanks, *at) != NULL && begins_option(at + 1)) &&
           !(*at == ';' && command_at(at + 1) != NULL)) {
        at++;
    }
    return at;
}

/* Whether the text has several lines, and the last that is not blank or a comment is not a command.
 */
static bool is_data(const char *text, const char *end)
{
    const char *last = NULL;
    for (const char *at = strchr(text, '\n'); at != NULL && at < end; at = strchr(at, '\n')) {
        at += strspn(at, blanks);
        last = at < end && !gw_begins(at, "# ") ? at : last;
    }
    return last != NULL && command_at(last) == NULL;
}

bool gw_put_with_paste_quoted(gw_buffer *out, const char *line, gw_session *session)
{
    const char *const name = last_command(line);
    const gw_command *const command = command_at(name);
    if (command == NULL || !is_listed("--file", "=", command->options)) {
        return false;
    }
    const char *const text = past_head(name, command, session);
    const char *const tail = find_tail(text);
    if (!is_data(text, tail)) {
        return false;
    }
    gw_put_bytes(out, line, (size_t)(text - line));
    gw_put_char(out, ' ');
    gw_put_fenced(out, text, (size_t)(tail - text));
    gw_putf(out, " %s", tail + strspn(tail, blanks));
    return true;
}
