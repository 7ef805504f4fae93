/* The lines of a page on what it shows: hide, reveal, picture and mark. */
#include "lesson_page.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/tasks/keys.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <string.h>

/* Commas may stand between the words, but are kept within quotes. */
static const char *next_word(gw_buffer *word, bool *is_quoted, const char *at)
{
    at += strspn(at, " \t,");
    *is_quoted = *at == '"';
    const size_t length = *is_quoted ? strcspn(++at, "\"") : strcspn(at, " \t,");
    gw_buffer_reset(word);
    gw_put_bytes(word, at, length);
    at += length + (at[length] == '"');
    return at + strspn(at, " \t,");
}

static bool read_part(uint32_t *parts, const char *word, gw_error *error)
{
    gw_buffer names = {0};
    size_t index = 0;
    gw_putf(&names, "all answers %s", gw_part_names);
    const bool ok = gw_word_choose(&index, word, gw_buffer_text(&names), "part", error);
    *parts |= !ok          ? 0
              : index == 0 ? GW_PARTS_ALL
              : index == 1 ? GW_PARTS_ANSWERS
                           : 1U << (index - 2);
    gw_buffer_clear(&names);
    return ok;
}

static bool read_parts(uint32_t *parts, const char *text, gw_error *error)
{
    gw_buffer word = {0};
    bool ok = true;
    for (bool is_quoted = false; ok && *text != '\0';) {
        text = next_word(&word, &is_quoted, text);
        ok = read_part(parts, gw_buffer_text(&word), error);
    }
    gw_buffer_clear(&word);
    return ok;
}

bool gw_page_choose_hidden(gw_page_run *run)
{
    gw_page *const page = run->page;
    gw_query query;
    uint32_t revealed = 0;
    for (size_t i = 0; i < page->plan->count; i++) {
        uint32_t parts = 0;
        run->line = &page->plan->lines[i];
        const bool hides = run->line->kind == GW_LINE_HIDE;
        if (!hides && run->line->kind != GW_LINE_REVEAL) {
            continue;
        }
        if (!read_parts(&parts, run->line->text, run->error)) {
            return false;
        }
        page->hidden = hides ? page->hidden | parts : page->hidden & ~parts;
        revealed |= hides || parts == GW_PARTS_ALL || parts == GW_PARTS_ANSWERS ? 0 : parts;
    }
    page->task_hides = gw_page_query(&query, page) && gw_key_can_be_asked(query.key)
                           ? gw_key_telling_parts(query.key, revealed)
                           : 0;
    return true;
}

static bool choose_view(gw_page_run *run)
{
    static const gw_shown views[] = {
        GW_SHOW_WALK, GW_SHOW_JOIN,       GW_SHOW_CENSUS, GW_SHOW_CIRCLE, GW_SHOW_REGISTER,
        GW_SHOW_ROW,  GW_SHOW_COMPONENTS, GW_SHOW_MASSEY, GW_SHOW_REPORT, GW_SHOW_REPORT};
    gw_page *const page = run->page;
    size_t index = 0;
    if (!gw_word_choose(&index, run->line->text,
                        "walk join census circle register row components massey report none",
                        "picture", run->error)) {
        return false;
    }
    page->is_bare = index == GW_COUNT(views) - 1;
    if (page->is_bare) {
        return true;
    }
    page->view = views[index];
    const char *const lacks = page->view == GW_SHOW_JOIN && !gw_state_has_psi(&page->snapshot.state)
                                  ? "a 'psi'"
                              : page->view == GW_SHOW_CENSUS && page->census == NULL ? "a 'census'"
                              : page->view == GW_SHOW_REPORT && page->last == NULL   ? "some"
                                                                                     : NULL;
    return lacks == NULL ||
           GW_REFUSE(run->error, "this picture needs %s command on its page, or before it", lacks);
}

static bool add_mark(gw_page_run *run, uint32_t from, uint32_t to)
{
    gw_display *const marks = &run->page->marks;
    if (marks->mark_count == GW_MARKS_MAX) {
        return GW_REFUSE(run->error, "a page marks at most %d vertices and arcs", GW_MARKS_MAX);
    }
    marks->marks[marks->mark_count++] = (gw_marked){from, to};
    return true;
}

/* A vertex, an arc such as 3->6, or several arcs such as 3->6->12. */
static bool mark_path(gw_page_run *run, const char *word)
{
    const uint32_t order = run->page->snapshot.state.route.order;
    uint32_t from = 0;
    for (const char *at = word; at != NULL;) {
        const char *const arrow = strstr(at, "->");
        char *const digits = gw_duplicate(at, arrow != NULL ? (size_t)(arrow - at) : strlen(at));
        uint64_t vertex = 0;
        const bool ok = gw_word_number(&vertex, digits, "a vertex to mark", run->error) &&
                        gw_gamma_check_vertex(order, vertex, run->error);
        gw_free(digits);
        if (!ok || (from != 0 && !(gw_gamma_check_arc(order, from, (uint32_t)vertex, run->error) &&
                                   add_mark(run, from, (uint32_t)vertex)))) {
            return false;
        }
        from = (uint32_t)vertex;
        at = arrow != NULL ? arrow + 2 : NULL;
    }
    return strstr(word, "->") != NULL || add_mark(run, from, 0);
}

static bool mark_pair(gw_page_run *run, const char *name)
{
    const gw_state *const state = &run->page->snapshot.state;
    gw_psi_facts *const facts = &run->session->psi_facts;
    gw_psi_facts_update(facts, state);
    if (!gw_state_has_psi(state) || gw_pair_index_of(name) >= gw_facts_pairs(facts)->count) {
        return GW_REFUSE(run->error, "there is no pair '%s' to mark here",
                         gw_excerpt_of(name).text);
    }
    const gw_pair pair = gw_facts_pair(facts, gw_pair_index_of(name));
    run->page->marks.pair = run->page->marks.pair != 0 ? run->page->marks.pair : pair.r;
    return add_mark(run, pair.r, 0) && add_mark(run, pair.s, 0);
}

static bool mark_part(gw_page_run *run, const char *name)
{
    gw_page *const page = run->page;
    return read_part(&page->marks.marked_parts, name, run->error) &&
           ((page->marks.marked_parts & page->hidden) == 0 ||
            GW_REFUSE(run->error, "'%s' is hidden here: reveal it, to mark it", name));
}

static bool mark_quote(gw_page_run *run, const char *quote)
{
    gw_page *const page = run->page;
    if (page->view != GW_SHOW_REPORT || page->is_bare) {
        return GW_REFUSE(run->error, "quoted text is marked in a report, but this page shows none: "
                                     "write 'picture report'");
    }
    gw_words_push(&page->quotes, quote, strlen(quote));
    return (*quote != '\0' && strstr(gw_buffer_text(page->reports[0]), quote) != NULL) ||
           GW_REFUSE(run->error, "no line of the page's report has \"%s\" to mark",
                     gw_excerpt_of(quote).text);
}

static bool mark(gw_page_run *run)
{
    enum { PAIR_LETTERS = 2 };
    const gw_context context = gw_page_context(run->page, run->lesson);
    gw_buffer text = {0};
    gw_buffer buffer = {0};
    bool ok = gw_lesson_fill(&text, run->line->text, &context, run->error);
    bool is_quoted = false;
    for (const char *at = gw_buffer_text(&text); ok && *at != '\0';) {
        at = next_word(&buffer, &is_quoted, at);
        const char *const word = gw_buffer_text(&buffer);
        ok = is_quoted                                 ? mark_quote(run, word)
             : isdigit((uint8_t)*word) || *word == '-' ? mark_path(run, word)
             : buffer.length <= PAIR_LETTERS           ? mark_pair(run, word)
                                                       : mark_part(run, word);
    }
    gw_buffer_clear(&buffer);
    gw_buffer_clear(&text);
    return ok;
}

bool gw_page_choose_picture(gw_page_run *run)
{
    return gw_page_each(run, GW_LINE_PICTURE, choose_view) && gw_page_each(run, GW_LINE_MARK, mark);
}
