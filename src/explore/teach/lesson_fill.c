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

bool gw_lesson_mark(gw_mark *mark, const char *query, const char *expected, const gw_state *state,
                    const char *text, const gw_reading *how, gw_error *error)
{
    char *const key = gw_duplicate(query, gw_lesson_key_length(query));
    const bool ok = gw_mark_value(mark, key, expected, state, text, how, error);
    gw_free(key);
    return ok;
}

/* KEY = VALUE, or the same with != < <= > >=. */
typedef struct {
    char *query;
    const char *value;
    bool less, equal, greater; /* the outcomes that meet it */
} condition;

static bool read_condition(condition *out, const char *text, gw_error *error)
{
    const char *sign = text + strlen(text);
    while (sign > text && !(strchr("=<>", sign[-1]) != NULL &&
                            (sign[-1] != '>' || sign == text + 1 || sign[-2] != '-'))) {
        sign--;
    }
    out->value = sign + strspn(sign, " \t");
    bool differs = false;
    for (; sign > text && strchr("=<>!", sign[-1]) != NULL; sign--) {
        out->less |= sign[-1] == '<';
        out->equal |= sign[-1] == '=';
        out->greater |= sign[-1] == '>';
        differs |= sign[-1] == '!';
    }
    if (differs) {
        *out = (condition){.value = out->value, .less = true, .greater = true};
    }
    while (sign > text && strchr(" \t", sign[-1]) != NULL) {
        sign--;
    }
    out->query = gw_duplicate(text, (size_t)(sign - text));
    return (sign > text && *out->value != '\0') ||
           GW_REFUSE(error, "write a key, a sign and a value here, as in 'span = 12'");
}

static bool compare(bool *holds, const condition *c, const char *actual, const gw_state *state,
                    gw_error *error)
{
    if (strcmp(actual, "null") == 0) {
        *holds = c->equal && strcmp(c->value, "null") == 0;
        return true;
    }
    if (c->less != c->greater) {
        uint64_t a = 0;
        uint64_t b = 0;
        const bool ok = gw_word_number(&b, c->value, "the value after < or >", error) &&
                        gw_word_number(&a, actual, "the value before < or >", error);
        *holds = ok && (a < b ? c->less : a > b ? c->greater : c->equal);
        return ok;
    }
    gw_mark mark = {0};
    const gw_reading how = {.order = state->route.order};
    const bool ok = gw_lesson_mark(&mark, c->query, actual, state, c->value, &how, error);
    *holds = ok && mark.right == c->equal;
    gw_mark_clear(&mark);
    return ok;
}

bool gw_lesson_holds(const char *text, const gw_context *where, gw_error *error)
{
    gw_context context = *where;
    context.last = NULL;
    context.refuses_null = false;
    condition c = {0};
    gw_buffer actual = {0};
    gw_state state = {0};
    bool is_met = false;
    const bool ok = read_condition(&c, text, error) &&
                    gw_lesson_value(&actual, &state, c.query, &context, error) &&
                    compare(&is_met, &c, gw_buffer_text(&actual), &state, error) &&
                    (is_met || GW_FAIL(error, GW_OK, "%s is %s", gw_excerpt_of(c.query).text,
                                       gw_excerpt_of(gw_buffer_text(&actual)).text));
    gw_state_clear(&state);
    gw_buffer_clear(&actual);
    gw_free(c.query);
    return ok;
}

bool gw_lesson_check_condition(const char *text, gw_error *error)
{
    condition c = {0};
    const bool ok = read_condition(&c, text, error);
    gw_free(c.query);
    return ok;
}
