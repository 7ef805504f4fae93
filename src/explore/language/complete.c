#include "gammawalk/explore/language/complete.h"

#include "gammawalk/explore/language/command.h"

#include <string.h>

void gw_complete_from(gw_words *out, const char *choices, const char *partial)
{
    for (const char *at = choices + strspn(choices, " =+"); *at != '\0'; at += strspn(at, " =+")) {
        const size_t length = strcspn(at, " =+");
        if (length >= strlen(partial) && strncmp(at, partial, strlen(partial)) == 0) {
            gw_words_push(out, at, length);
        }
        at += length;
    }
}

/* The words of the last command in the text, which has none if it ends in a semicolon. */
static gw_words last_command(const char *text)
{
    gw_words words = {0};
    do {
        gw_words_clear(&words);
        text = gw_words_split(&words, text);
        if (*text == '\0' && words.count > 0 && text[-1] == ';') {
            gw_words_clear(&words);
        }
    } while (*text != '\0');
    return words;
}

bool gw_complete(gw_words *out, gw_session *session, const char *before, const char *partial)
{
    gw_words words = last_command(before);
    const gw_command *command = NULL;
    for (size_t i = 0; i < words.count && command == NULL; i++) { /* options may come first */
        command = gw_command_named(words.items[i]);
    }
    const char *const previous = words.count > 0 ? words.items[words.count - 1] : "";
    gw_buffer choices = {0};
    bool files = false;
    if (strcmp(previous, "--poly") == 0) {
        gw_put(&choices, gw_poly_style_names);
    } else if (strcmp(previous, "--file") == 0) {
        files = true;
    } else if (partial[0] == '-') {
        gw_putf(&choices, "%s %s", command != NULL ? command->options : "", gw_option_names);
    } else if (words.count == 0 || (command == NULL && words.items[0][0] == '-')) {
        gw_suggest_commands(&choices, session);
    } else if (command != NULL) {
        files = command->flags & GW_TAKES_FILE;
        if (command->suggest != NULL) {
            command->suggest(&choices, session);
        } else {
            gw_put(&choices, command->options);
        }
    }
    gw_complete_from(out, gw_buffer_text(&choices), partial);
    gw_buffer_clear(&choices);
    gw_words_clear(&words);
    return files;
}
