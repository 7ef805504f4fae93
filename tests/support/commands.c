#include "support/commands.h"

#include "gammawalk/core/base/memory.h"
#include "support/run.h"

#include <string.h>

static void add(gw_words *out, const char *head, const char *rest)
{
    const char *const line = format("%s %s", head, rest);
    gw_words_push(out, line, strlen(line));
}

void command_lines(gw_words *out, const gw_command *command, gw_session *session)
{
    gw_buffer offered = {0};
    gw_words words = {0};
    add(out, command->name, "");
    add(out, command->example, "");
    gw_put(&offered, "1 3 7 zz ");
    if (command->suggest != NULL) {
        command->suggest(&offered, session);
    }
    gw_words_split(&words, offered.data);
    for (size_t i = 0; i < words.count; i++) {
        add(out, command->name, words.items[i]);
    }
    gw_words_clear(&words);
    gw_words_split(&words, command->options != NULL ? command->options : "");
    for (size_t i = 0; i < words.count; i++) {
        if (strpbrk(words.items[i], "=+") == NULL) {
            add(out, command->name, words.items[i]);
            add(out, command->example, words.items[i]);
        }
    }
    gw_words_clear(&words);
    gw_buffer_clear(&offered);
}

const char *random_command(gw_rng *rng, gw_session *session)
{
    enum { EXAMPLE = 1 };
    gw_words lines = {0};
    gw_buffer line = {0};
    command_lines(&lines, gw_command_at(gw_rng_below(rng, gw_command_count())), session);
    const size_t index = gw_rng_below(rng, 2) == 0 ? EXAMPLE : gw_rng_below(rng, lines.count);
    for (const char *at = lines.items[index]; *at != '\0';) {
        const size_t digits = strspn(at, "0123456789");
        if (digits > 0 && digits <= 2 && gw_rng_below(rng, 3) == 0) {
            gw_put_number(&line, gw_rng_below(rng, 16));
        } else {
            gw_put_bytes(&line, at, GW_MAX(digits, 1));
        }
        at += GW_MAX(digits, 1);
    }
    const char *const kept = format("%s", line.data);
    gw_buffer_clear(&line);
    gw_words_clear(&lines);
    return kept;
}
