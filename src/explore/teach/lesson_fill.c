#include "lesson_fill.h"

#include "lesson_plan.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/report/report_census.h"
#include "gammawalk/text/escape.h"

#include <string.h>

enum { VALUE_MAX = 4000 };

#define LETTERS "abcdefghijklmnopqrstuvwxyz"

static const char of[] = " of ";

/* What a placeholder needs, and where its value goes. */
typedef struct {
    gw_buffer *out;
    const char *key;
    const gw_session *session;
} question;

static bool put_value(const question *q, const gw_buffer *value, gw_error *error)
{
    const char *const text = gw_buffer_text(value);
    if (value->failure != 0) {
        return GW_FAIL(error, GW_LIMIT, "narration takes no value of more than %d characters",
                       VALUE_MAX);
    }
    gw_lesson_put_text(q->out, text, strcspn(text, "\n"));
    return true;
}

static bool ask(const question *q, const char *line, const gw_state *state, gw_chance chance,
                gw_error *error)
{
    gw_session copy;
    gw_buffer command = {0};
    gw_buffer value = {.limit = VALUE_MAX};
    const gw_output output = {.out = &value, .options = {.has_poly = true, .poly = GW_POLY_TERMS}};
    bool ok = gw_session_init_scratch(&copy, q->session, error);
    copy.folder = q->session->folder;
    copy.chance = chance;
    gw_state_copy(&copy.state, state);
    gw_putf(&command, "%s --only %s", line, q->key);
    ok = ok && gw_dispatch_line(&copy, gw_buffer_text(&command), &output, error) &&
         put_value(q, &value, error);
    gw_buffer_clear(&value);
    gw_buffer_clear(&command);
    gw_session_clear(&copy);
    return ok;
}

static bool ask_now(const question *q, const char *line, gw_error *error)
{
    return ask(q, line, &q->session->state, q->session->chance, error);
}

/* A census can take seconds, so it is read and not taken again. */
static bool ask_census(const question *q)
{
    gw_buffer value = {.limit = VALUE_MAX};
    gw_json json;
    gw_report report = {.json = &json};
    gw_json_begin(&json, &value, GW_POLY_TERMS, q->key, true);
    gw_report_census(&report, &q->session->census);
    const bool ok = gw_json_end(&json, NULL) && put_value(q, &value, NULL);
    gw_buffer_clear(&report.note);
    gw_buffer_clear(&value);
    return ok;
}

/* The state answers for a command whose report is not about it, such as `graph`. */
static bool ask_last(const question *q, const gw_rerun *last, gw_error *error)
{
    if (last->line == NULL) {
        return ask_now(q, "show", error);
    }
    return (q->session->request == GW_WANT_CENSUS && ask_census(q)) ||
           ask(q, last->line, &last->state, last->chance, error) ||
           (error->fault != GW_STOPPED && ask_now(q, "show", NULL));
}

static size_t key_length(const char *text)
{
    return strspn(text, LETTERS) > 0 ? strspn(text, LETTERS "0123456789_.") : 0;
}

/* The brace that closes the placeholder at `text`, or NULL if that is none, as in {1, 2}. */
static const char *placeholder_end(const char *text)
{
    const char *at = text + 1 + key_length(text + 1);
    if (at == text + 1 || (*at != '}' && strncmp(at, of, strlen(of)) != 0)) {
        return NULL;
    }
    for (size_t depth = 1; *at != '\0'; at++) {
        depth += *at == '{';
        if (*at == '}' && --depth == 0) {
            return at;
        }
    }
    return NULL;
}

static bool fill_one(gw_buffer *out, const char *text, size_t length, const gw_rerun *last,
                     const gw_session *session, gw_error *error)
{
    char *const key = gw_duplicate(text, length);
    const size_t key_end = key_length(key);
    key[key_end] = '\0';
    const question q = {.out = out, .key = key, .session = session};
    gw_error why = {0};
    const bool ok =
        key_end < length ? ask_now(&q, key + key_end + strlen(of), &why) : ask_last(&q, last, &why);
    gw_free(key);
    if (!ok && why.fault == GW_STOPPED) {
        return GW_FAIL(error, GW_STOPPED, "%s", why.text);
    }
    return ok || GW_REFUSE(error, "cannot fill in {%s}: %s (write {{ for a plain brace)",
                           gw_excerpt_of_bytes(text, length).text, why.text);
}

bool gw_lesson_fill(gw_buffer *out, const char *narration, const gw_rerun *last,
                    const gw_session *session, gw_error *error)
{
    for (const char *at = narration; *at != '\0';) {
        const char *const end = *at == '{' ? placeholder_end(at) : NULL;
        if (end != NULL) {
            if (!fill_one(out, at + 1, (size_t)(end - at) - 1, last, session, error)) {
                return false;
            }
            at = end + 1;
            continue;
        }
        at += strncmp(at, "{{", 2) == 0;
        const size_t length = 1 + strcspn(at + 1, "{");
        gw_lesson_put_text(out, at, length);
        at += length;
    }
    return true;
}
