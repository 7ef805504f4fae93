/* The answer that a page's `ask`, `expect` or `choice` lines want, and keeping it out of sight.
 * Where a part holds the value, the views and reports leave it out. Otherwise the page shows its
 * commands and nothing of what they gave. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/language/command.h"
#include "gammawalk/explore/tasks/keys.h"
#include "gammawalk/text/escape.h"

#include <string.h>

bool gw_page_query(gw_query *out, const gw_page *page)
{
    const gw_lesson_line *const ask = gw_page_line(page->plan, GW_LINE_ASK);
    return ask != NULL && gw_query_read(out, ask->text, NULL);
}

/* Writes the solution, and returns whether a reader who types that is right. */
static bool write_solution(gw_page *page)
{
    gw_buffer text = {0};
    gw_mark mark = {0};
    gw_value_write(&text, &page->asked.right, GW_POLY_TERMS);
    gw_lesson_put_text(&page->answer, gw_buffer_text(&text), text.length);
    const bool ok = gw_mark_answer(&mark, &page->asked, gw_buffer_text(&page->answer),
                                   &(gw_reading){0}, NULL) &&
                    mark.right;
    gw_mark_clear(&mark);
    gw_buffer_clear(&text);
    return ok;
}

static void leave_task_out(gw_page_run *run, const char *key)
{
    gw_page *const page = run->page;
    page->has_task = false;
    gw_asked_clear(&page->asked);
    gw_buffer_reset(&page->answer);
    if (!page->is_own) {
        gw_putf(&run->lesson->notes,
                "%s, line %zu: this page has no task, since the value of '%s' is not one that a "
                "reader could type. Ask for a number, bits, a polynomial or vertices, or use "
                "'expect' or 'choice'.\n",
                run->lesson->name, run->line->number, key);
    }
}

static bool prepare_ask(gw_page_run *run)
{
    gw_page *const page = run->page;
    gw_context context = gw_page_context(page, run->lesson);
    gw_query query;
    context.refuses_null = true;
    if (!gw_query_read(&query, run->line->text, run->error)) {
        return false;
    }
    const bool is_found = gw_query_run(&page->found, &query, &context, run->error);
    if (!is_found && (run->error->fault != GW_LIMIT || gw_key_can_be_asked(query.key))) {
        return false;
    }
    if (!is_found || !gw_ask_key(&page->asked, query.key, &page->found.value, &page->found.state) ||
        !write_solution(page)) {
        leave_task_out(run, query.key);
    }
    return true;
}

static bool prepare_expect(gw_page_run *run)
{
    static const gw_value_type types[] = {GW_TYPE_NUMBER, GW_TYPE_BITS, GW_TYPE_POLY, GW_TYPE_WORD};
    gw_page *const page = run->page;
    const gw_context context = gw_page_context(page, run->lesson);
    const size_t length = strcspn(run->line->text, " \t");
    const char *const rest = run->line->text + length + strspn(run->line->text + length, " \t");
    char *const word = gw_duplicate(run->line->text, length);
    gw_buffer text = {0};
    gw_value right = {0};
    size_t index = 0;
    bool ok =
        gw_word_choose(&index, word, "number bits polynomial word", "type of answer", run->error) &&
        (*rest != '\0' ||
         GW_REFUSE(run->error, "write the answer after its type, as in 'expect number 7'")) &&
        gw_lesson_fill(&text, rest, &context, run->error);
    if (ok && types[index] == GW_TYPE_WORD) {
        const bool is_quoted =
            text.length > 2 && *text.data == '"' && text.data[text.length - 1] == '"';
        gw_put_bytes(&gw_value_begin(&right, GW_TYPE_WORD)->text, gw_buffer_text(&text) + is_quoted,
                     text.length - (is_quoted ? 2 : 0));
    } else if (ok) {
        gw_ask_value(&page->asked, &(gw_value){.type = types[index]}, &page->snapshot.state);
        ok = gw_read_answer(&right, &page->asked, gw_buffer_text(&text), &(gw_reading){0},
                            run->error);
    }
    gw_ask_value(&page->asked, &right, &page->snapshot.state);
    ok = ok &&
         (write_solution(page) || GW_REFUSE(run->error, "a reader could not type '%s' as an answer",
                                            gw_excerpt_of(gw_buffer_text(&text)).text));
    gw_value_clear(&right);
    gw_buffer_clear(&text);
    gw_free(word);
    return ok;
}

static bool judge_choice(gw_mark *mark, const gw_value *given, void *data, gw_error *error)
{
    const gw_page *const page = data;
    const char last = (char)('a' + page->choices.count - 1);
    mark->right = gw_value_equal(given, &page->asked.right, true);
    return (given->text.length == 1 && *given->text.data <= last) ||
           GW_REFUSE(error, "there is no choice '%s': give a letter from a to %c",
                     gw_excerpt_of(given->text.data).text, last);
}

static bool prepare_choices(gw_page_run *run)
{
    gw_page *const page = run->page;
    const gw_context context = gw_page_context(page, run->lesson);
    gw_buffer text = {0};
    gw_value right = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < page->plan->count; i++) {
        run->line = &page->plan->lines[i];
        if (!gw_line_is_choice(run->line)) {
            continue;
        }
        const char letter[] = {(char)('a' + page->choices.count), '\0'};
        if (run->line->kind == GW_LINE_RIGHT_CHOICE) {
            gw_value_set_text(&right, GW_TYPE_LETTER, letter);
        }
        gw_buffer_reset(&text);
        gw_putf(&text, "  %s) ", letter);
        ok = gw_lesson_fill(&text, run->line->text, &context, run->error);
        gw_words_push(&page->choices, text.data, text.length);
    }
    gw_ask_value(&page->asked, &right, &page->snapshot.state);
    page->asked.judge = judge_choice;
    page->asked.data = page;
    gw_value_clear(&right);
    gw_buffer_clear(&text);
    return ok && write_solution(page);
}

bool gw_page_prepare_answer(gw_page_run *run)
{
    return gw_page_each(run, GW_LINE_ASK, prepare_ask) &&
           gw_page_each(run, GW_LINE_EXPECT, prepare_expect) &&
           gw_page_each(run, GW_LINE_RIGHT_CHOICE, prepare_choices);
}

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

/* A value `of` some other command is not among what the page shows. */
static bool asks_of_what_is_shown(const gw_query *query, const gw_page *page)
{
    return page->last != NULL && (query->command == NULL || strcmp(query->command, "show") == 0 ||
                                  ends_with(page->last->line, query->command));
}

/* Whether the command that reports for a line, which is the last one, shows all its values. */
static bool ignores_hiding(const char *line)
{
    const gw_command *last = NULL;
    while (*line != '\0') {
        gw_words words = {0};
        line = gw_words_split(&words, line);
        last = words.count > 0 ? gw_command_named(words.items[0]) : last;
        gw_words_clear(&words);
    }
    return last != NULL && (last->flags & GW_IGNORES_HIDING) != 0;
}

/* Whether hiding its part keeps the value out of the page's report. */
static bool is_hidden_by_part(const gw_query *query, const gw_page *page)
{
    return gw_key_can_be_hidden(query->key) &&
           (page->last == NULL || !ignores_hiding(page->last->line));
}

void gw_page_choose_withheld(gw_page *page)
{
    gw_query query;
    if (!page->has_task || !gw_page_query(&query, page) || is_hidden_by_part(&query, page) ||
        !asks_of_what_is_shown(&query, page)) {
        return;
    }
    const bool is_chosen =
        gw_page_line(page->plan, GW_LINE_PICTURE) != NULL || page->quotes.count > 0;
    page->withholds_view = !is_chosen;
    page->withholds_report = !(is_chosen && page->view == GW_SHOW_REPORT && !page->is_bare);
}

void gw_page_peek(gw_value *out, const gw_page *page, const gw_lesson *lesson)
{
    gw_query query;
    if (!gw_page_query(&query, page) || is_hidden_by_part(&query, page)) {
        return;
    }
    gw_context context = gw_page_context(page, lesson);
    gw_found found = {0};
    gw_error why = {0};
    context.now = &page->rerun.before;
    query.command = page->rerun.line;
    if (gw_query_run(&found, &query, &context, &why)) {
        gw_value_copy(out, &found.value);
    }
    gw_found_clear(&found);
}
