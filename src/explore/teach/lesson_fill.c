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

static void hide_parts(const void *hidden, gw_display *display)
{
    display->hidden |= *(const uint32_t *)hidden;
}

static const gw_attachment_kind hiding = {.release = gw_free, .display = hide_parts};

void gw_lesson_hide(gw_session *scratch, uint32_t hidden)
{
    uint32_t *const parts = gw_alloc(1, sizeof *parts);
    *parts = hidden;
    gw_session_attach(scratch, &hiding, parts);
}

bool gw_lesson_scratch(gw_session *out, const gw_context *context, gw_error *error)
{
    const bool ok = gw_session_init_scratch(out, context->parent, error);
    out->folder = context->parent->folder;
    gw_snapshot_restore(out, context->now);
    gw_lesson_hide(out, context->hidden);
    return ok;
}

void gw_rerun_clear(gw_rerun *rerun)
{
    gw_snapshot_clear(&rerun->before);
    gw_buffer_clear(&rerun->report);
    gw_census_clear(&rerun->census);
    *rerun = (gw_rerun){0};
}

/* A key to look up, and where its value goes. */
typedef struct {
    gw_buffer *out;
    gw_state *state; /* may be NULL */
    const char *key;
    gw_context context;
} question;

static bool put_value(const question *q, const gw_buffer *value, gw_error *error)
{
    const char *const text = gw_buffer_text(value);
    if (value->failure != 0) {
        return GW_FAIL(error, GW_LIMIT, "narration takes no value of more than %d characters",
                       VALUE_MAX);
    }
    if (q->context.refuses_null && strcmp(text, "null\n") == 0) {
        return GW_REFUSE(error, "'%s' has no value here", q->key);
    }
    gw_lesson_put_text(q->out, text, strcspn(text, "\n"));
    return true;
}

static bool ask(const question *q, const char *line, const gw_snapshot *from, gw_error *error)
{
    gw_session copy;
    gw_context context = q->context;
    gw_buffer command = {0};
    gw_buffer value = {.limit = VALUE_MAX};
    const gw_output output = {.out = &value, .options = {.has_poly = true, .poly = context.style}};
    context.now = from;
    gw_putf(&command, "%s --only %s", line, q->key);
    const bool ok = gw_lesson_scratch(&copy, &context, error) &&
                    gw_dispatch_line(&copy, gw_buffer_text(&command), &output, error) &&
                    put_value(q, &value, error);
    if (ok && q->state != NULL) {
        gw_state_swap(q->state, &copy.state);
    }
    gw_buffer_clear(&value);
    gw_buffer_clear(&command);
    gw_session_clear(&copy);
    return ok;
}

/* A census can take seconds, so it is read and not taken again. */
static bool ask_census(const question *q, const gw_census *census)
{
    gw_buffer value = {.limit = VALUE_MAX};
    gw_json json;
    gw_report report = {.json = &json};
    gw_json_begin(&json, &value, q->context.style, q->key, true);
    gw_report_census(&report, census);
    const bool ok = gw_json_end(&json, NULL) && put_value(q, &value, NULL);
    gw_buffer_clear(&report.note);
    gw_buffer_clear(&value);
    return ok;
}

/* The state answers for a command whose report is not about it, such as `graph`. */
static bool ask_last(const question *q, gw_error *error)
{
    const gw_rerun *const last = q->context.last;
    if (last == NULL) {
        return ask(q, "show", q->context.now, error);
    }
    return (last->census.order != 0 && ask_census(q, &last->census)) ||
           ask(q, last->line, &last->before, error) ||
           (error->fault != GW_STOPPED && ask(q, "show", q->context.now, NULL));
}

size_t gw_lesson_key_length(const char *text)
{
    return strspn(text, LETTERS) > 0 ? strspn(text, LETTERS "0123456789_.") : 0;
}

/* The brace that closes the placeholder at `text`, or NULL if that is none, as in {1, 2}. */
static const char *placeholder_end(const char *text)
{
    const char *at = text + 1 + gw_lesson_key_length(text + 1);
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

bool gw_lesson_value(gw_buffer *out, gw_state *state, const char *query, const gw_context *context,
                     gw_error *error)
{
    const size_t length = gw_lesson_key_length(query);
    const char *const rest = query + length + strspn(query + length, " \t");
    const bool has_command = rest > query + length && gw_begins(rest, of + 1) > 0;
    if (length == 0 || (*rest != '\0' && !has_command)) {
        return GW_REFUSE(error,
                         "'%s' names no value: write a key of the JSON report, as in "
                         "'span', or 'span of sequence 110'",
                         gw_excerpt_of(query).text);
    }
    char *const key = gw_duplicate(query, length);
    const question q = {.out = out, .state = state, .key = key, .context = *context};
    if (state != NULL) {
        gw_state_copy(state, &context->now->state);
    }
    const bool ok =
        has_command ? ask(&q, rest + strlen(of + 1), context->now, error) : ask_last(&q, error);
    gw_free(key);
    return ok;
}

static bool fill_one(gw_buffer *out, const char *text, size_t length, const gw_context *context,
                     gw_error *error)
{
    char *const query = gw_duplicate(text, length);
    gw_error why = {0};
    const bool ok = gw_lesson_value(out, NULL, query, context, &why);
    gw_free(query);
    if (!ok && why.fault == GW_STOPPED) {
        return GW_FAIL(error, GW_STOPPED, "%s", why.text);
    }
    return ok || GW_REFUSE(error, "cannot fill in {%s}: %s (write {{ for a plain brace)",
                           gw_excerpt_of_bytes(text, length).text, why.text);
}

bool gw_lesson_fill(gw_buffer *out, const char *narration, const gw_context *context,
                    gw_error *error)
{
    for (const char *at = narration; *at != '\0';) {
        const char *const end = *at == '{' ? placeholder_end(at) : NULL;
        if (end != NULL) {
            if (!fill_one(out, at + 1, (size_t)(end - at) - 1, context, error)) {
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
