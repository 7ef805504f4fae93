#include "gammawalk/explore/files/script.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/saved.h"
#include "gammawalk/text/words.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <strings.h>

gw_script gw_script_of(const char *text)
{
    return (gw_script){.at = text, .line = 1, .began = 1};
}

void gw_script_clear(gw_script *script)
{
    gw_buffer_clear(&script->command);
}

static const char *skip_blanks(const char *at)
{
    while (*at == ' ' || *at == '\t' || strncmp(at, "\xc2\xa0", 2) == 0) {
        at += *at == '\xc2' ? 2 : 1;
    }
    return at;
}

const char *gw_script_peek(const gw_script *script)
{
    return skip_blanks(script->at);
}

bool gw_script_is_idle(const gw_script *script)
{
    return strchr("\r\n#\032", *gw_script_peek(script)) != NULL;
}

void gw_script_skip_line(gw_script *script)
{
    script->at += strcspn(script->at, "\r\n");
    script->at += strncmp(script->at, "\r\n", 2) == 0 ? 2 : *script->at != '\0';
    script->line++;
}

static void skip_idle_lines(gw_script *script)
{
    while (*script->at != '\0' && gw_script_is_idle(script)) {
        gw_script_skip_line(script);
    }
}

/* Moves to the next line that is not idle, if that begins as no command does. */
static bool seek_continuation(gw_script *script)
{
    gw_script ahead = {.at = script->at, .line = script->line};
    skip_idle_lines(&ahead);
    const char first = *gw_script_peek(&ahead);
    if (!isdigit((uint8_t)first) && (first == '\0' || strchr("()[]+,", first) == NULL)) {
        return false;
    }
    script->at = ahead.at;
    script->line = ahead.line;
    return true;
}

static void take_line(gw_script *script)
{
    const char *const at = script->at;
    const size_t length = strcspn(at, "\r\n");
    size_t kept = 0;
    while (kept < length && !(at[kept] == '#' && (kept == 0 || isblank((uint8_t)at[kept - 1])))) {
        kept++;
    }
    gw_put_bytes(&script->command, at, kept);
    gw_put_char(&script->command, ' ');
    gw_script_skip_line(script);
}

bool gw_script_next_command(gw_script *script)
{
    gw_buffer_reset(&script->command);
    skip_idle_lines(script);
    if (*script->at == '\0') {
        return false;
    }
    script->began = script->line;
    do {
        take_line(script);
    } while (seek_continuation(script));
    return true;
}

uint64_t gw_script_version(const gw_script *script)
{
    gw_words words = {0};
    uint64_t version = 0;
    gw_words_split(&words, gw_buffer_text(&script->command));
    const bool ours = words.count == 2 && strcasecmp(words.items[0], "gammawalk") == 0 &&
                      gw_word_number(&version, words.items[1], "", NULL);
    gw_words_clear(&words);
    return ours ? version : 0;
}

bool gw_script_check_version(uint64_t version, gw_error *error)
{
    return version <= GW_FORMAT_VERSION ||
           GW_REFUSE(error,
                     "this file has format version %" PRIu64 ", and this gammawalk reads up to "
                     "version %d: it takes a newer gammawalk",
                     version, GW_FORMAT_VERSION);
}

bool gw_script_take_frame(gw_script *script)
{
    const char *const word = script->open ? "end" : "begin";
    const char *const at = skip_blanks(gw_buffer_text(&script->command));
    const bool due =
        strncasecmp(at, word, strlen(word)) == 0 && *skip_blanks(at + strlen(word)) == '\0';
    script->open ^= due;
    return due;
}

bool gw_script_check_end(const gw_script *script, gw_error *error)
{
    return !script->open ||
           GW_REFUSE(error, "the file stops here, without its 'end' line: it has been cut short");
}

bool gw_script_fail(gw_error *error, const gw_error *why, const char *name, size_t line)
{
    gw_error_set(error, why->fault == GW_STOPPED ? GW_STOPPED : GW_REFUSED, "%s", why->text);
    if (why->fault != GW_STOPPED) {
        gw_error_prefix(error, "%s, line %zu: ", name, line);
    }
    return false;
}

char *gw_script_folder(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash != NULL ? gw_duplicate(path, (size_t)(slash - path)) : NULL;
}
