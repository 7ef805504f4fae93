#include "gammawalk/explore/saved.h"

#include "gammawalk/core/memory.h"
#include "gammawalk/explore/dispatch.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *at;
    size_t line;       /* the number of the line at `at` */
    size_t began;      /* the line on which `command` began */
    gw_buffer command; /* with the lines that continue it, and without comments */
} script;

static const char *skip_blanks(const char *at)
{
    while (*at == ' ' || *at == '\t' || strncmp(at, "\xc2\xa0", 2) == 0) {
        at += *at == '\xc2' ? 2 : 1;
    }
    return at;
}

static bool is_idle(const char *line)
{
    return strchr("\r\n#\032", *skip_blanks(line)) != NULL;
}

/* No command begins like this, so such a line continues the one before it. */
static bool continues(const char *line)
{
    const char first = *skip_blanks(line);
    return isdigit((uint8_t)first) || (first != '\0' && strchr("()[]+,", first) != NULL);
}

static void take_line(script *s, bool keep)
{
    const size_t length = strcspn(s->at, "\r\n");
    size_t kept = 0;
    while (kept < length &&
           !(s->at[kept] == '#' && (kept == 0 || isblank((uint8_t)s->at[kept - 1])))) {
        kept++;
    }
    if (keep) {
        gw_put_bytes(&s->command, s->at, kept);
        gw_put_char(&s->command, ' ');
    }
    s->at += length;
    s->at += strncmp(s->at, "\r\n", 2) == 0 ? 2 : *s->at != '\0';
    s->line++;
}

static void skip_idle_lines(script *s)
{
    while (*s->at != '\0' && is_idle(s->at)) {
        take_line(s, false);
    }
}

static bool next_command(script *s)
{
    gw_buffer_reset(&s->command);
    skip_idle_lines(s);
    if (*s->at == '\0') {
        return false;
    }
    s->began = s->line;
    do {
        take_line(s, true);
        skip_idle_lines(s);
    } while (continues(s->at));
    return true;
}

static bool check_header(script *s, gw_error *error)
{
    gw_words words = {0};
    uint64_t version = 0;
    if (next_command(s)) {
        gw_words_split(&words, gw_buffer_text(&s->command));
    }
    const bool ours = words.count == 2 && strcasecmp(words.items[0], "gammawalk") == 0 &&
                      gw_word_number(&version, words.items[1], "", NULL) && version > 0;
    gw_words_clear(&words);
    if (!ours) {
        return GW_REFUSE(error, "this is no saved work: its first line should be 'gammawalk %d'",
                         GW_FORMAT_VERSION);
    }
    return version <= GW_FORMAT_VERSION ||
           GW_REFUSE(error,
                     "this file has format version %llu, and this gammawalk reads up to "
                     "version %d: it takes a newer gammawalk",
                     (unsigned long long)version, GW_FORMAT_VERSION);
}

static bool is_word(const script *s, const char *word)
{
    const char *const at = skip_blanks(gw_buffer_text(&s->command));
    return strncasecmp(at, word, strlen(word)) == 0 && *skip_blanks(at + strlen(word)) == '\0';
}

/* `save` puts its commands between "begin" and "end", so that a file cut short is noticed. */
static bool run_commands(script *s, gw_session *scratch, gw_error *error)
{
    bool open = false;
    bool any = false;
    while (next_command(s)) {
        if (is_word(s, open ? "end" : "begin")) {
            open = !open;
            continue;
        }
        if (!gw_job_tick(&scratch->job, "loading", 0, 0, error) ||
            !gw_dispatch_line(scratch, gw_buffer_text(&s->command), &(gw_output){0}, error)) {
            return false;
        }
        any = true;
    }
    return (any && !open) || GW_REFUSE(error, "the file stops here, %s: it has been cut short",
                                       any ? "without its 'end' line" : "before any command");
}

static char *folder_of(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash != NULL ? gw_duplicate(path, (size_t)(slash - path)) : NULL;
}

bool gw_saved_read(gw_state *out, gw_chance *chance, const gw_source *source, const char *path,
                   const gw_session *parent, gw_error *error)
{
    script s = {.at = source->text, .line = 1, .began = 1};
    gw_session scratch;
    char *const folder = folder_of(path);
    bool ok = gw_session_init_scratch(&scratch, parent, error);
    scratch.folder = folder;
    scratch.chance = *chance;
    if (ok) {
        gw_error why = {0};
        ok = check_header(&s, &why) && run_commands(&s, &scratch, &why);
        if (!ok && why.fault == GW_STOPPED) {
            gw_error_set(error, GW_STOPPED, "%s", why.text);
        } else if (!ok) {
            gw_error_set(error, GW_REFUSED, "%s", why.text);
            gw_error_prefix(error, "%s, line %zu: ", source->name, s.began);
        }
    }
    if (ok) {
        gw_state_copy(out, &scratch.state);
        *chance = scratch.chance;
    }
    gw_session_clear(&scratch);
    gw_buffer_clear(&s.command);
    gw_free(folder);
    return ok;
}
