#include "lesson_fill.h"

#include "lesson_plan.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/dispatch.h"
#include "gammawalk/explore/report/report_census.h"
#include "gammawalk/explore/tasks/keys.h"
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

void gw_found_clear(gw_found *found)
{
    gw_value_clear(&found->value);
    gw_buffer_clear(&found->text);
    gw_state_clear(&found->state);
}

/* A key to look up, and where its value goes. */
typedef struct {
    gw_found *out;
    const char *key;
    gw_context context;
} question;

static bool take_text(const question *q, const gw_buffer *printed, gw_error *error)
{
    const char *const text = gw_buffer_text(printed);
    if (printed->failure != 0) {
        return GW_FAIL(error, GW_LIMIT, "narration takes no value of more than %d characters",
                       VALUE_MAX);
    }
    if (q->context.refuses_null && q->out->value.type == GW_TYPE_NONE) {
        return GW_REFUSE(error, "'%s' has no value here", q->key);
    }
    gw_lesson_put_text(&q->out->text, text, strcspn(text, "\n"));
    return true;
}

static bool ask(const question *q, const char *line, const gw_snapshot *from, gw_error *error)
{
    gw_session copy;
    gw_context context = q->context;
    gw_buffer command = {0};
    gw_buffer printed = {.limit = VALUE_MAX};
    const gw_output output = {.out = &printed,
                              .value = gw_value_begin(&q->out->value, GW_TYPE_NONE),
                              .options = {.has_poly = true, .poly = context.style}};
    context.now = from;
    gw_putf(&command, "%s --only %s", line, q->key);
    const bool ok = gw_lesson_scratch(&copy, &context, error) &&
                    gw_dispatch_line(&copy, gw_buffer_text(&command), &output, error) &&
                    take_text(q, &printed, error);
    if (ok) {
        gw_state_swap(&q->out->state, &copy.state);
    }
    gw_buffer_clear(&printed);
    gw_buffer_clear(&command);
    gw_session_clear(&copy);
    return ok;
}

/* A census can take seconds, so it is read and not taken again. */
static bool ask_census(const question *q, const gw_census *census)
{
    gw_buffer printed = {.limit = VALUE_MAX};
    gw_json json;
    gw_report report = {.json = &json};
    gw_json_begin(&json, &printed, q->context.style, q->key, true);
    json.value = gw_value_begin(&q->out->value, GW_TYPE_NONE);
    gw_report_census(&report, census);
    const bool ok = gw_json_end(&json, NULL) && take_text(q, &printed, NULL);
    gw_state_copy(&q->out->state, &q->context.now->state);
    gw_buffer_clear(&report.note);
    gw_buffer_clear(&printed);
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

/* The length of the key or path with which the text begins. */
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

bool gw_query_read(gw_query *out, const char *text, gw_error *error)
{
    const size_t length = key_length(text);
    const char *const rest = text + length + strspn(text + length, " \t");
    const bool has_command = rest > text + length && gw_begins(rest, of + 1) > 0;
    *out = (gw_query){.command = has_command ? rest + strlen(of + 1) : NULL};
    if (length == 0 || length >= sizeof out->key || (*rest != '\0' && !has_command)) {
        return GW_REFUSE(error,
                         "'%s' names no value: write a key of the JSON report, as in "
                         "'span', or 'span of sequence 110'",
                         gw_excerpt_of(text).text);
    }
    memcpy(out->key, text, length);
    return true;
}

bool gw_query_run(gw_found *out, const gw_query *query, const gw_context *context, gw_error *error)
{
    const question q = {.out = out, .key = query->key, .context = *context};
    gw_found_clear(out);
    return query->command != NULL ? ask(&q, query->command, context->now, error)
                                  : ask_last(&q, error);
}

static bool fill_one(gw_buffer *out, const char *text, size_t length, const gw_context *context,
                     gw_error *error)
{
    char *const inside = gw_duplicate(text, length);
    gw_query query;
    gw_found found = {0};
    gw_error why = {0};
    const bool ok =
        gw_query_read(&query, inside, &why) && gw_query_run(&found, &query, context, &why);
    gw_put(out, gw_buffer_text(&found.text));
    gw_found_clear(&found);
    gw_free(inside);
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

/* Negative, zero or positive, as a is less than, equal to or greater than b. */
static int32_t order_of(const gw_value *a, const gw_value *b)
{
    if (a->number != b->number) {
        return a->number < b->number ? -1 : 1;
    }
    if (a->text.length != b->text.length) {
        return a->text.length < b->text.length ? -1 : 1;
    }
    return strcmp(gw_buffer_text(&a->text), gw_buffer_text(&b->text));
}

static bool compare(bool *holds, const condition *c, const char *key, const gw_found *actual,
                    gw_error *error)
{
    const gw_value *const value = &actual->value;
    const bool is_bound = c->less != c->greater;
    if (value->type == GW_TYPE_NONE) {
        *holds = c->equal && strcmp(c->value, "null") == 0;
        return true;
    }
    gw_asked asked = {0};
    gw_mark mark = {0};
    const bool is_in_table = !is_bound && gw_ask_key(&asked, key, value, &actual->state);
    if (!is_in_table) {
        gw_ask_value(&asked, value, &actual->state);
    }
    const bool ok =
        ((is_bound ? value->type == GW_TYPE_NUMBER : is_in_table || value->type < GW_TYPE_LIST) ||
         GW_REFUSE(error, "the value of '%s' cannot be compared%s", key,
                   is_bound ? " by < or >, since it is not a whole number" : "")) &&
        gw_mark_answer(&mark, &asked, c->value, &(gw_reading){0}, error);
    const int32_t order = is_bound ? order_of(value, &mark.value) : !mark.right;
    *holds = ok && (order < 0 ? c->less : order > 0 ? c->greater : c->equal);
    gw_mark_clear(&mark);
    gw_asked_clear(&asked);
    return ok;
}

bool gw_lesson_holds(const char *text, const gw_context *where, gw_error *error)
{
    gw_context context = *where;
    context.last = NULL;
    context.refuses_null = false;
    condition c = {0};
    gw_query query;
    gw_found actual = {0};
    bool is_met = false;
    const bool ok = read_condition(&c, text, error) && gw_query_read(&query, c.query, error) &&
                    gw_query_run(&actual, &query, &context, error) &&
                    compare(&is_met, &c, query.key, &actual, error) &&
                    (is_met || GW_FAIL(error, GW_OK, "%s is %s", gw_excerpt_of(c.query).text,
                                       gw_excerpt_of(gw_buffer_text(&actual.text)).text));
    gw_found_clear(&actual);
    gw_free(c.query);
    return ok;
}

bool gw_lesson_value_wanted(gw_value *out, const char *text, const gw_asked *asked)
{
    condition c = {0};
    const bool ok = read_condition(&c, text, NULL) && strcmp(c.query, asked->key) == 0 && c.equal &&
                    !c.less && !c.greater &&
                    gw_read_answer(out, asked, c.value, &(gw_reading){0}, NULL);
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
