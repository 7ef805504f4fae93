#include "lesson_plan.h"
#include "lesson_fill.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/files/script.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/tasks/keys.h"
#include "gammawalk/explore/tasks/task.h"
#include "gammawalk/text/escape.h"

#include <string.h>
#include <strings.h>

/* In the order of gw_line_kind. */
static const struct {
    const char *word;
    const char *example;
} directives[] = {{"ask", "span"},
                  {"expect", "number 7"},
                  {"choice*", "Because F has no repeated factor."},
                  {"choice", "Because N is odd."},
                  {"goal", "span = 12"},
                  {"hint", "Try the red arc first."},
                  {"solution", "find --span 12"},
                  {"then", "So the span is {span}."},
                  {"wrong", "7: That is the period."},
                  {"mark", "3 3->6"},
                  {"own", NULL},
                  {"was", "2166136261"},
                  {"picture", "walk"},
                  {"hide", "generator spans"},
                  {"reveal", "generator"},
                  {"edition", "2166136261 84696351"},
                  {"name", "theorem9"}};

static const char *word_of(gw_line_kind kind)
{
    return directives[kind - GW_LINE_ASK].word;
}

typedef struct {
    gw_lesson_plan *plan;
    gw_script script;
    bool in_page;
    bool has_content; /* the page has more than settings */
    bool in_paragraph;
    bool past_header;
} reader;

void gw_lesson_put_text(gw_buffer *out, const char *text, size_t length)
{
    for (size_t at = 0; at < length; at++) {
        const char *const tab = memchr(text + at, '\t', length - at);
        const size_t run = tab != NULL ? (size_t)(tab - text) - at : length - at;
        gw_put_escaped(out, text + at, run);
        gw_put(out, tab != NULL ? " " : "");
        at += run;
    }
}

static size_t without_last(const char *text, size_t length, const char *unwanted)
{
    while (length > 0 && strchr(unwanted, text[length - 1]) != NULL) {
        length--;
    }
    return length;
}

static void add_line(reader *r, gw_line_kind kind, const char *text, size_t length)
{
    gw_lesson_plan *const plan = r->plan;
    plan->page_count += !r->in_page;
    r->in_page = true;
    r->has_content |= kind < GW_LINE_PICTURE;
    plan->lines = gw_reserve(plan->lines, &plan->capacity, plan->count + 1, sizeof *plan->lines);
    plan->lines[plan->count++] = (gw_lesson_line){.kind = kind,
                                                  .number = r->script.began,
                                                  .page = plan->page_count - 1,
                                                  .text = gw_duplicate(text, length)};
}

static void read_narration(reader *r, const char *mark)
{
    const char *text = mark + strspn(mark, *mark == '#' ? "#" : ">");
    text += *text == ' ' || *text == '\t';
    const size_t length = without_last(text, strcspn(text, "\r\n"), " \t");
    const bool stands_alone = *text == ' ' || *text == '\t';
    r->script.began = r->script.line;
    if (length > 0) {
        add_line(r, r->in_paragraph && !stands_alone ? GW_LINE_MORE : GW_LINE_PARAGRAPH, text,
                 length);
    }
    r->in_paragraph = length > 0 && !stands_alone;
    gw_script_skip_line(&r->script);
}

/* The directive with which the line begins, or else GW_LINE_COMMAND. */
static gw_line_kind kind_of(const char *line)
{
    const size_t length = strcspn(line, " \t\r\n:");
    for (size_t i = 0; i < GW_COUNT(directives); i++) {
        if (length == strlen(directives[i].word) &&
            strncasecmp(line, directives[i].word, length) == 0) {
            return (gw_line_kind)(GW_LINE_ASK + i);
        }
    }
    return GW_LINE_COMMAND;
}

static size_t indent_of(const gw_script *script)
{
    return (size_t)(gw_script_peek(script) - script->at);
}

/* The length of a line's text. In all but prose a # outside quotes begins a remark. */
static size_t length_of(const char *text, bool is_prose)
{
    size_t length = 0;
    for (bool quoted = false; strchr("\r\n", text[length]) == NULL; length++) {
        quoted ^= text[length] == '"';
        if (!is_prose && !quoted && text[length] == '#' &&
            (length == 0 || strchr(" \t", text[length - 1]) != NULL)) {
            break;
        }
    }
    return without_last(text, length, is_prose ? " \t" : " \t;");
}

/* Lines that are indented further carry a directive on. */
static bool read_directive(reader *r, gw_line_kind kind, gw_error *error)
{
    gw_script *const script = &r->script;
    const size_t indent = indent_of(script);
    const bool is_prose = kind == GW_LINE_CHOICE || kind == GW_LINE_RIGHT_CHOICE ||
                          kind == GW_LINE_HINT || kind == GW_LINE_THEN || kind == GW_LINE_WRONG;
    const char *at = gw_script_peek(script) + strlen(word_of(kind));
    at += strspn(at, ":");
    at += strspn(at, " \t");
    gw_buffer text = {0};
    script->began = script->line;
    do {
        gw_put(&text, text.length > 0 ? " " : "");
        gw_put_bytes(&text, at, length_of(at, is_prose));
        gw_script_skip_line(script);
        at = gw_script_peek(script);
    } while (indent_of(script) > indent && !gw_script_is_idle(script) && *at != '>' &&
             (is_prose || kind_of(at) == GW_LINE_COMMAND));
    const char *const example = directives[kind - GW_LINE_ASK].example;
    const bool ok = text.length > 0 || example == NULL ||
                    GW_REFUSE(error, "'%s' needs more after it, as in '%s %s'", word_of(kind),
                              word_of(kind), example);
    add_line(r, kind, gw_buffer_text(&text), text.length);
    r->in_paragraph = false;
    gw_buffer_clear(&text);
    return ok;
}

/* A word that is not a command may well be a slip for a directive. */
static bool check_first_word(const char *line, gw_error *error)
{
    char *const word = gw_duplicate(line, strcspn(line, " \t;"));
    gw_buffer words = {0};
    gw_buffer nearest = {0};
    gw_suggest_commands(&words, NULL);
    for (size_t i = 0; i < GW_COUNT(directives); i++) {
        gw_putf(&words, " %s", directives[i].word);
    }
    const bool ok = *word == '-' || gw_command_named(word) != NULL ||
                    !gw_word_nearest(&nearest, word, gw_buffer_text(&words)) ||
                    kind_of(gw_buffer_text(&nearest)) == GW_LINE_COMMAND ||
                    GW_REFUSE(error, "there is no command '%s': did you mean '%s'?",
                              gw_excerpt_of(word).text, gw_buffer_text(&nearest));
    gw_buffer_clear(&nearest);
    gw_buffer_clear(&words);
    gw_free(word);
    return ok;
}

static bool read_command(reader *r, gw_error *error)
{
    gw_script_next_command(&r->script);
    const uint64_t version = r->past_header ? 0 : gw_script_version(&r->script);
    r->past_header = true;
    r->in_paragraph = false;
    if (version == 0 && !gw_script_take_frame(&r->script)) {
        const char *text = gw_buffer_text(&r->script.command);
        text += strspn(text, " \t");
        add_line(r, GW_LINE_COMMAND, text, without_last(text, strlen(text), " \t;"));
        return check_first_word(text, error);
    }
    return gw_script_check_version(version, error);
}

static bool read_lines(reader *r, gw_error *error)
{
    while (*r->script.at != '\0') {
        const char *const first = gw_script_peek(&r->script);
        if (*first == '#' || *first == '>') {
            read_narration(r, first);
        } else if (gw_script_is_idle(&r->script)) {
            r->in_page &= !r->has_content;
            r->has_content = r->in_paragraph = false;
            gw_script_skip_line(&r->script);
        } else if (!(kind_of(first) != GW_LINE_COMMAND ? read_directive(r, kind_of(first), error)
                                                       : read_command(r, error))) {
            return false;
        }
        if (r->plan->page_count > GW_LESSON_PAGES_MAX) {
            return GW_REFUSE(error, "a lesson has at most %d pages: divide this one into several",
                             GW_LESSON_PAGES_MAX);
        }
    }
    return gw_script_check_end(&r->script, error) &&
           (r->plan->count > 0 ||
            GW_REFUSE(error, "this lesson is empty: write commands, and narration after '#'"));
}

/* One line of narration that has the first page to itself is the title. */
static void take_title(gw_lesson_plan *plan, const char *name)
{
    gw_lesson_line *const lines = plan->lines;
    if (plan->count < 2 || lines[0].kind != GW_LINE_PARAGRAPH || lines[1].page == 0) {
        gw_put(&plan->title, name);
        return;
    }
    gw_lesson_put_text(&plan->title, lines[0].text, strlen(lines[0].text));
    gw_free(lines[0].text);
    plan->count--;
    plan->page_count--;
    for (size_t i = 0; i < plan->count; i++) {
        lines[i] = lines[i + 1];
        lines[i].page--;
    }
}

static void find_pages(gw_lesson_plan *plan)
{
    plan->pages = gw_alloc(plan->page_count, sizeof *plan->pages);
    for (size_t i = plan->count; i > 0; i--) {
        gw_page_plan *const page = &plan->pages[plan->lines[i - 1].page];
        page->lines = &plan->lines[i - 1];
        page->count++;
    }
    gw_lesson_plan_take_prints(plan);
}

const gw_lesson_line *gw_page_line(const gw_page_plan *page, gw_line_kind kind)
{
    for (size_t i = 0; i < page->count; i++) {
        if (page->lines[i].kind == kind) {
            return &page->lines[i];
        }
    }
    return NULL;
}

const gw_lesson_line *gw_page_task_line(const gw_page_plan *page)
{
    for (size_t i = 0; i < page->count; i++) {
        if (gw_line_is_task(&page->lines[i])) {
            return &page->lines[i];
        }
    }
    return NULL;
}

bool gw_page_has_task(const gw_page_plan *page)
{
    const gw_lesson_line *const line = gw_page_task_line(page);
    gw_query query;
    return line != NULL && (line->kind != GW_LINE_ASK || !gw_query_read(&query, line->text, NULL) ||
                            gw_key_can_be_asked(query.key));
}

size_t gw_lesson_plan_named(const gw_lesson_plan *plan, const char *name)
{
    for (size_t i = 0; i < plan->count; i++) {
        const char *const text = plan->lines[i].text;
        if (plan->lines[i].kind == GW_LINE_NAME && strcspn(text, " \t") == strlen(name) &&
            strncasecmp(text, name, strlen(name)) == 0) {
            return plan->lines[i].page + 1;
        }
    }
    return 0;
}

size_t gw_lesson_plan_section_end(const gw_lesson_plan *plan, size_t first)
{
    while (first < plan->page_count && gw_page_line(&plan->pages[first], GW_LINE_NAME) == NULL) {
        first++;
    }
    return first;
}

static bool check_choices(const gw_page_plan *page, gw_error *error)
{
    size_t all = 0;
    size_t right = 0;
    for (size_t i = 0; i < page->count; i++) {
        all += gw_line_is_choice(&page->lines[i]);
        right += page->lines[i].kind == GW_LINE_RIGHT_CHOICE;
    }
    if (all < 2 || all > GW_CHOICES_MAX) {
        return GW_REFUSE(error, "a task has from 2 to %d choices, and this one has %zu",
                         GW_CHOICES_MAX, all);
    }
    return right == 1 ||
           GW_REFUSE(
               error,
               "exactly one choice must be the right one, written 'choice* TEXT', but here %zu are",
               right);
}

/* Whether a line may stand on its page. Several goals make one task, and so do several choices. */
static bool check_line(const gw_lesson_plan *plan, const gw_lesson_line *line, gw_error *error)
{
    const gw_page_plan *const page = &plan->pages[line->page];
    const gw_lesson_line *const task = gw_page_task_line(page);
    if (line == task) {
        return !gw_line_is_choice(line) || check_choices(page, error);
    }
    if (gw_line_is_task(line)) {
        return (line->kind == GW_LINE_GOAL && task->kind == GW_LINE_GOAL) ||
               (gw_line_is_choice(line) && gw_line_is_choice(task)) ||
               GW_REFUSE(error,
                         "a page has one task, and line %zu already sets one: a blank line begins "
                         "another page",
                         task->number);
    }
    if (line->kind >= GW_LINE_HINT && line->kind <= GW_LINE_WRONG) {
        return task != NULL ||
               GW_REFUSE(
                   error,
                   "'%s' belongs to a task, but this page has no 'ask', 'expect', 'choice' or "
                   "'goal' (a blank line ends a page)",
                   word_of(line->kind));
    }
    if (line->kind == GW_LINE_WAS || line->kind == GW_LINE_EDITION) {
        return line->text[strspn(line->text, "0123456789 \t")] == '\0' ||
               GW_REFUSE(error, "'%s' takes only the numbers of ticks, from progress.json",
                         word_of(line->kind));
    }
    return line->kind != GW_LINE_PICTURE || gw_page_line(page, line->kind) == line ||
           GW_REFUSE(error, "a page has one picture, and this is its second");
}

bool gw_lesson_plan_read(gw_lesson_plan *out, const char *text, const char *name, gw_error *error)
{
    reader r = {.plan = out, .script = gw_script_of(text)};
    gw_error why = {0};
    bool ok = read_lines(&r, &why) || gw_script_fail(error, &why, name, r.script.began);
    if (ok) {
        take_title(out, name);
        find_pages(out);
    }
    for (size_t i = 0; ok && i < out->count; i++) {
        ok = check_line(out, &out->lines[i], &why) ||
             gw_script_fail(error, &why, name, out->lines[i].number);
    }
    gw_script_clear(&r.script);
    return ok;
}

void gw_lesson_plan_clear(gw_lesson_plan *plan)
{
    for (size_t i = 0; i < plan->count; i++) {
        gw_free(plan->lines[i].text);
    }
    gw_free(plan->lines);
    gw_free(plan->pages);
    gw_free(plan->prints);
    gw_buffer_clear(&plan->title);
    *plan = (gw_lesson_plan){0};
}
