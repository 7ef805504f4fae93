#include "gammawalk/explore/teach/lesson_list.h"

#include "lesson_plan.h"
#include "lesson_texts.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/tasks/progress.h"
#include "gammawalk/explore/teach/lesson.h"
#include "gammawalk/text/escape.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* A built-in lesson belongs to the course if its file's number is below COURSE_END. */
enum { COURSE_END = 50, NUMBERS_PER_KIND = 1000, FILES_LISTED = 12, LISTED_BYTES = 1 << 20 };

static const char digits[] = "0123456789";

size_t gw_lesson_count(void)
{
    return gw_builtin_lesson_count;
}

const char *gw_lesson_name(size_t index)
{
    return gw_builtin_lessons[index].name;
}

const char *gw_lesson_names(size_t index)
{
    return gw_builtin_lessons[index].names;
}

const char *gw_lesson_text(size_t index)
{
    return gw_builtin_lessons[index].text;
}

const char *gw_lesson_group_title(gw_lesson_group group)
{
    static const char *const titles[] = {"The course", "The paper by number", "More lessons",
                                         "Your lesson files"};
    return titles[group];
}

static gw_lesson_plan plan_of(size_t index)
{
    gw_lesson_plan plan = {0};
    gw_lesson_plan_read(&plan, gw_lesson_text(index), gw_lesson_name(index), NULL);
    return plan;
}

void gw_lesson_write_title(gw_buffer *out, size_t index)
{
    gw_lesson_plan plan = plan_of(index);
    gw_put(out, gw_buffer_text(&plan.title));
    gw_lesson_plan_clear(&plan);
}

void gw_lesson_write_names(gw_buffer *out, size_t index)
{
    gw_lesson_plan plan = plan_of(index);
    gw_put(out, gw_lesson_names(index));
    for (size_t i = 0; i < plan.count; i++) {
        const char *const text = plan.lines[i].text;
        if (plan.lines[i].kind == GW_LINE_NAME) {
            gw_putf(out, " %.*s", (int32_t)strcspn(text, " \t"), text);
        }
    }
    gw_lesson_plan_clear(&plan);
}

bool gw_lesson_find(size_t *index, const char *name)
{
    gw_buffer names = {0};
    bool found = false;
    for (size_t i = 0, alias = 0; i < gw_lesson_count() && !found; i++) {
        gw_buffer_reset(&names);
        gw_lesson_write_names(&names, i);
        found = gw_word_choose(&alias, name, gw_buffer_text(&names), "", NULL);
        *index = i;
    }
    gw_buffer_clear(&names);
    return found;
}

/* The place of a name such as theorem9 in the paper's order; 0 for any other name. Theorems, lemmas
 * and corollaries share one counter. */
static size_t rank_in_paper(const char *name)
{
    static const char *const kinds[] = {
        "theorem lemma corollary", "definition", "algorithm", "example", "table", "figure"};
    const size_t letters = strcspn(name, digits);
    const size_t number = strtoul(name + letters, NULL, 10);
    char *const word = gw_duplicate(name, letters);
    size_t rank = 0;
    for (size_t i = 0, index = 0; i < GW_COUNT(kinds); i++) {
        if (number > 0 && number < NUMBERS_PER_KIND &&
            gw_word_choose(&index, word, kinds[i], "", NULL)) {
            rank = i * NUMBERS_PER_KIND + number;
        }
    }
    gw_free(word);
    return rank;
}

bool gw_lesson_write_nearest(gw_buffer *out, const char *name)
{
    gw_buffer text = {0};
    gw_words names = {0};
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        gw_lesson_write_names(&text, i);
        gw_put_char(&text, ' ');
    }
    gw_words_split(&names, gw_buffer_text(&text));
    gw_buffer_reset(&text);
    const char *same_result = NULL;
    for (size_t i = 0; i < names.count; i++) {
        const char *const other = names.items[i];
        if (strcmp(other + strcspn(other, digits), name + strcspn(name, digits)) == 0) {
            gw_putf(&text, "%s%s", text.length > 0 ? " " : "", other);
            same_result = rank_in_paper(other) == rank_in_paper(name) ? other : same_result;
        }
    }
    const bool is_numbered = rank_in_paper(name) != 0;
    gw_put(out, is_numbered && same_result != NULL ? same_result : "");
    const bool found = is_numbered ? same_result != NULL
                                   : text.length > 0 && gw_word_nearest(out, name, text.data);
    gw_words_clear(&names);
    gw_buffer_clear(&text);
    return found;
}

/* One lesson, while its entries are being added. */
typedef struct {
    gw_lesson_list *list;
    const gw_session *session;
    const gw_lesson_plan *plan;
    const char *identity;
    const char *latest; /* the identity of the lesson that was open last */
} lister;

static char *copy_of(const char *text)
{
    return gw_duplicate(text, strlen(text));
}

static gw_lesson_entry *add_entry(const lister *l, const char *name, const char *title,
                                  size_t first, size_t last)
{
    gw_lesson_list *const list = l->list;
    const size_t left =
        gw_lesson_plan_find(l->plan, gw_progress_place(l->session, l->identity), NULL);
    bool *const is_done =
        gw_progress_pages_done(l->session, gw_lesson_plan_prints(l->plan, l->identity));
    const bool was_finished = gw_lesson_plan_was_finished(l->plan, l->session, l->identity);
    const size_t rank = rank_in_paper(name);
    const char *const slash = strrchr(name, '/');
    list->entries =
        gw_reserve(list->entries, &list->capacity, list->count + 1, sizeof *list->entries);
    gw_lesson_entry *const entry = &list->entries[list->count++];
    *entry =
        (gw_lesson_entry){.group = slash != NULL ? GW_GROUP_FILES
                                   : rank != 0   ? GW_GROUP_PAPER
                                                 : GW_GROUP_REST,
                          .name = copy_of(name),
                          .label = copy_of(gw_excerpt_of(slash != NULL ? slash + 1 : name).text),
                          .title = copy_of(title),
                          .first_page = first,
                          .last_page = last,
                          .page_count = l->plan->page_count,
                          .page_left = left >= first && left <= last ? left : 0,
                          .is_done = true,
                          .is_lesson = strcmp(name, l->identity) == 0,
                          .is_latest = strcmp(name, l->latest) == 0,
                          .is_of_latest = strcmp(l->identity, l->latest) == 0,
                          .rank = rank != 0 ? rank : list->count};
    for (size_t i = first; i <= last; i++) {
        const gw_page_plan *const page = &l->plan->pages[i - 1];
        entry->tasks += gw_page_has_task(page);
        entry->tasks_done += gw_page_has_task(page) && is_done[i - 1];
        entry->is_done &= is_done[i - 1] || was_finished;
        entry->new_pages += !is_done[i - 1] && was_finished;
    }
    entry->task_left = gw_lesson_plan_page_to_do(l->plan, is_done, was_finished, first, last);
    gw_free(is_done);
    return entry;
}

static gw_lesson_entry *add_whole(const lister *l, const char *name)
{
    return add_entry(l, name, gw_buffer_text(&l->plan->title), 1, l->plan->page_count);
}

/* A second name is listed only if it is one of the paper's numbers, or has a title of its own. */
static void add_other_names(const lister *l, size_t index)
{
    gw_words names = {0};
    gw_words_split(&names, gw_lesson_names(index));
    for (size_t i = 1; i < names.count; i++) {
        if (rank_in_paper(names.items[i]) != 0 &&
            gw_lesson_plan_named(l->plan, names.items[i]) == 0) {
            add_whole(l, names.items[i]);
        }
    }
    gw_words_clear(&names);
    for (size_t i = 0; i < l->plan->count; i++) {
        const gw_lesson_line *const line = &l->plan->lines[i];
        const size_t length = strcspn(line->text, " \t");
        const char *const title = line->text + length + strspn(line->text + length, " \t");
        char *const name = gw_duplicate(line->text, length);
        if (line->kind == GW_LINE_NAME && strcmp(name, l->identity) != 0 &&
            (rank_in_paper(name) != 0 || *title != '\0')) {
            add_entry(l, name, *title != '\0' ? title : gw_buffer_text(&l->plan->title),
                      line->page + 1, gw_lesson_plan_section_end(l->plan, line->page + 1));
        }
        gw_free(name);
    }
}

static void add_builtin(lister l, size_t index)
{
    gw_lesson_plan plan = plan_of(index);
    l.plan = &plan;
    l.identity = gw_lesson_name(index);
    if (plan.pages != NULL) {
        gw_lesson_entry *const entry = add_whole(&l, l.identity);
        if (entry->group == GW_GROUP_REST && gw_builtin_lessons[index].number < COURSE_END) {
            entry->group = GW_GROUP_COURSE;
        }
        add_other_names(&l, index);
    }
    gw_lesson_plan_clear(&plan);
}

static bool add_file(lister l, const char *path)
{
    struct stat file;
    gw_source source = {0};
    gw_lesson_plan plan = {0};
    const bool ok =
        path[0] == '/' && stat(path, &file) == 0 && S_ISREG(file.st_mode) &&
        file.st_size <= LISTED_BYTES && gw_source_from_file(&source, path, NULL, NULL) &&
        gw_lesson_plan_read(&plan, source.text, gw_excerpt_of(strrchr(path, '/') + 1).text, NULL);
    if (ok) {
        l.plan = &plan;
        l.identity = path;
        add_whole(&l, path);
    }
    gw_lesson_plan_clear(&plan);
    gw_source_clear(&source);
    return ok;
}

static int in_order(const void *first, const void *second)
{
    const gw_lesson_entry *const a = first;
    const gw_lesson_entry *const b = second;
    return a->group != b->group ? (int)a->group - (int)b->group
                                : (a->rank > b->rank) - (a->rank < b->rank);
}

void gw_lesson_list_make(gw_lesson_list *out, const gw_session *session)
{
    gw_words opened = {0};
    gw_lesson_list_clear(out);
    gw_progress_refresh(session);
    gw_progress_lessons(&opened, session);
    const lister l = {.list = out,
                      .session = session,
                      .latest = opened.count > 0 ? opened.items[opened.count - 1] : ""};
    for (size_t i = 0; i < gw_lesson_count(); i++) {
        add_builtin(l, i);
    }
    for (size_t i = opened.count, files = 0; i > 0 && files < FILES_LISTED; i--) {
        files += session->may_read_files && add_file(l, opened.items[i - 1]);
    }
    if (out->count > 0) {
        qsort(out->entries, out->count, sizeof *out->entries, in_order);
    }
    gw_words_clear(&opened);
}

void gw_lesson_list_clear(gw_lesson_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        gw_free(list->entries[i].name);
        gw_free(list->entries[i].label);
        gw_free(list->entries[i].title);
    }
    gw_free(list->entries);
    *list = (gw_lesson_list){0};
}

const gw_lesson_entry *gw_lesson_list_latest(const gw_lesson_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        if (list->entries[i].is_latest) {
            return &list->entries[i];
        }
    }
    return NULL;
}

const gw_lesson_entry *gw_lesson_list_next(const gw_lesson_list *list)
{
    const gw_lesson_entry *const latest = gw_lesson_list_latest(list);
    if (latest == NULL || latest->page_left != 0) {
        return latest;
    }
    const gw_lesson_entry *const next = latest + 1;
    return next < list->entries + list->count && next->group == latest->group &&
                   next->group != GW_GROUP_FILES
               ? next
               : NULL;
}

void gw_lesson_write_progress(gw_buffer *out, const gw_lesson_entry *entry)
{
    if (entry->page_left != 0) {
        gw_putf(out, "page %zu of %zu", entry->page_left, entry->page_count);
    } else {
        gw_put_counted(out, entry->last_page - entry->first_page + 1, "page");
    }
    if (entry->new_pages > 0) {
        gw_put(out, ", ");
        gw_put_counted(out, entry->new_pages, "new page");
    } else if (entry->tasks > 0) {
        gw_put(out, ", ");
        if (entry->tasks_done > 0) {
            gw_putf(out, "%zu of ", entry->tasks_done);
        }
        gw_put_counted(out, entry->tasks, "task");
        gw_put(out, entry->tasks_done > 0 ? " done" : "");
    }
}
