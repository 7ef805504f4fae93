/* The list of lessons: in one column that scrolls, or in as many as a wide window holds. */
#include "lessons.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/wrap.h"

#include <ctype.h>
#include <string.h>

enum { NARROWEST_COLUMN = 64, WIDEST_COLUMN = 104, LABEL_MAX = 20, GUTTER = 2 };

/* A heading, an item, or with neither a blank row. */
typedef struct {
    const char *heading;
    size_t item;
} row;

#define NO_ITEM SIZE_MAX

static size_t item_count(const gw_contents *contents)
{
    return contents->lessons.count + GW_OTHER_ITEMS;
}

void gw_contents_update(gw_contents *contents, const gw_session *session)
{
    if (contents->is_current) {
        return;
    }
    const bool is_first = contents->lessons.count == 0;
    gw_lesson_list_make(&contents->lessons, session);
    contents->is_current = true;
    const gw_lesson_entry *const next = gw_lesson_list_next(&contents->lessons);
    if (is_first && next != NULL) {
        contents->cursor = (size_t)(next - contents->lessons.entries);
    }
    contents->cursor = GW_MIN(contents->cursor, item_count(contents) - 1);
}

const gw_lesson_entry *gw_contents_chosen(const gw_contents *contents)
{
    return contents->cursor < contents->lessons.count ? &contents->lessons.entries[contents->cursor]
                                                      : NULL;
}

void gw_contents_move(gw_contents *contents, gw_motion motion)
{
    gw_list list = {.cursor = contents->cursor, .rows = contents->rows};
    gw_list_move(&list, item_count(contents), motion);
    contents->cursor = list.cursor;
}

static const char *heading_of(const gw_contents *contents, size_t item)
{
    return item < contents->lessons.count
               ? gw_lesson_group_title(contents->lessons.entries[item].group)
               : "Working by hand";
}

/* Fills in `rows`, which has room for four to each item, and returns how many there are. No heading
 * ends a column of this height. */
static size_t lay_out(row *rows, size_t *cursor_row, const gw_contents *contents, size_t height)
{
    size_t count = 0;
    for (size_t item = 0; item < item_count(contents); item++) {
        const char *const heading = heading_of(contents, item);
        if (item == 0 || strcmp(heading, heading_of(contents, item - 1)) != 0) {
            if (item > 0) {
                rows[count++] = (row){NULL, NO_ITEM};
            }
            if (count % height == height - 1) {
                rows[count++] = (row){NULL, NO_ITEM};
            }
            rows[count++] = (row){heading, NO_ITEM};
        }
        *cursor_row = item == contents->cursor ? count : *cursor_row;
        rows[count++] = (row){NULL, item};
    }
    return count;
}

static int32_t columns_of(const char *text)
{
    return (int32_t)gw_text_columns(text, strlen(text));
}

static int32_t label_width(const gw_contents *contents)
{
    int32_t width = columns_of("practice");
    for (size_t i = 0; i < contents->lessons.count; i++) {
        width = GW_MAX(width, columns_of(contents->lessons.entries[i].label));
    }
    return GW_MIN(width, LABEL_MAX);
}

/* At the right of a row: how far the user has got, in as many words as there is room for. */
static void write_standing(gw_buffer *out, const gw_lesson_entry *entry, int32_t room)
{
    if (room >= (int32_t)strlen("page 10 of 12, 3 of 10 tasks done")) {
        gw_lesson_write_progress(out, entry);
    } else if (entry->new_pages > 0) {
        gw_putf(out, "%zu new", entry->new_pages);
    } else if (!entry->is_done && entry->page_left != 0) {
        gw_putf(out, "page %zu", entry->page_left);
    } else if (!entry->is_done && entry->tasks_done > 0) {
        gw_putf(out, "%zu of %zu", entry->tasks_done, entry->tasks);
    }
}

/* Beside the name theorem9 a title need not begin with "Theorem 9: ". */
static const char *short_title(const gw_lesson_entry *entry)
{
    const char *const colon = strstr(entry->title, ": ");
    return entry->group == GW_GROUP_PAPER && colon != NULL && colon > entry->title &&
                   isdigit((uint8_t)colon[-1])
               ? colon + 2
               : entry->title;
}

static void draw_item(const gw_contents *contents, size_t item, gw_area line)
{
    enum { USUAL_TITLE = 52 };
    static const char *const others[][2] = {
        [GW_ITEM_PRACTICE] = {"practice", "Exercises, with hints and the working"},
        [GW_ITEM_PENCIL] = {"pencil", "Your own working, checked line by line"}};
    const size_t lessons = contents->lessons.count;
    const gw_lesson_entry *const entry = item < lessons ? &contents->lessons.entries[item] : NULL;
    const bool is_chosen = item == contents->cursor;
    const gw_role role = is_chosen ? GW_ROLE_CURSOR : GW_ROLE_PLAIN;
    gw_draw_across(line, 0, 0, line.width, role, ' ');
    gw_draw_text(gw_area_cut_left(&line, 2), 0, 0, role, is_chosen ? ">" : "");
    const gw_area box = gw_area_cut_left(&line, 4);
    if (entry != NULL) {
        gw_draw_text(box, 0, 0,
                     is_chosen        ? role
                     : entry->is_done ? GW_ROLE_CHOSEN
                                      : GW_ROLE_MUTED,
                     entry->is_done ? "[x]" : "[ ]");
    }
    gw_draw_text(gw_area_cut_left(&line, label_width(contents)), 0, 0, role,
                 entry != NULL ? entry->label : others[item - lessons][0]);
    gw_area_cut_left(&line, GUTTER);
    gw_buffer standing = {0};
    if (entry != NULL) {
        write_standing(&standing, entry, line.width - USUAL_TITLE);
    }
    if (standing.length > 0) {
        gw_draw_text(gw_area_cut_right(&line, (int32_t)standing.length + 2), 1, 0,
                     is_chosen || entry->page_left != 0 ? role : GW_ROLE_MUTED, standing.data);
    }
    gw_draw_text(line, 0, 0, role, entry != NULL ? short_title(entry) : others[item - lessons][1]);
    gw_buffer_clear(&standing);
}

static void write_advice(gw_buffer *out, const gw_contents *contents, const gw_host *host)
{
    const gw_lesson_entry *const entry = gw_contents_chosen(contents);
    if (entry == NULL) {
        gw_putf(
            out,
            contents->cursor == contents->lessons.count + GW_ITEM_PRACTICE
                ? "Enter poses exercises at n = %u; m chooses their kind and order."
                : "Enter takes your cycle of Gamma_%u, or a fresh one, and checks your working.",
            gw_host_order(host));
        return;
    }
    gw_putf(out, "%s (", entry->title);
    gw_lesson_write_progress(out, entry);
    if (entry->page_left == 0 && entry->task_left != 0) {
        gw_putf(out, ").\nEnter opens %spage %zu, which is %s, and . begins it again.",
                entry->new_pages > 0 ? "" : "the task on ", entry->task_left,
                entry->new_pages > 0 ? "new" : "not done");
        return;
    }
    gw_putf(out, ").\n%s",
            entry->page_left > entry->first_page
                ? "Enter goes on from there, and . begins it again."
                : "Enter begins it, and ':lesson FILE' one of your own.");
}

/* The cursor stays in sight, and with it the heading above it. */
static void scroll_to(gw_contents *contents, size_t cursor_row, size_t count, size_t in_sight)
{
    contents->top = GW_MIN(contents->top, cursor_row - 1);
    contents->top = GW_MAX(contents->top + in_sight, cursor_row + 1) - in_sight;
    contents->top = GW_MIN(contents->top, count - GW_MIN(count, in_sight));
}

static void draw_what_is_below(const row *rows, size_t from, size_t count, gw_area line)
{
    gw_buffer text = {0};
    for (size_t i = from; i < count; i++) {
        if (rows[i].heading != NULL) {
            gw_putf(&text, "%s%s", text.length > 0 ? "; " : ", then: ", rows[i].heading);
        }
    }
    gw_drawf(line, 0, 0, GW_ROLE_MUTED, from < count ? "-- Down for more%s --" : "-- the end%s --",
             gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

void gw_contents_draw(gw_contents *contents, gw_host *host, gw_area area)
{
    gw_buffer advice = {0};
    write_advice(&advice, contents, host);
    gw_status_draw(host, &area, gw_buffer_text(&advice));
    gw_buffer_clear(&advice);
    area = gw_area_inside(area);

    row *const rows = gw_alloc(4 * item_count(contents), sizeof *rows);
    size_t cursor_row = 1;
    const size_t height = (size_t)GW_MAX(area.height - 1, 1);
    const size_t most = (size_t)GW_MAX(area.width / NARROWEST_COLUMN, 1);
    const size_t count = lay_out(rows, &cursor_row, contents, most > 1 ? height : SIZE_MAX);
    const size_t columns = GW_MAX(GW_MIN(most, (count + height - 1) / height), 1);
    const int32_t pitch = GW_MIN((area.width + GUTTER) / (int32_t)columns, WIDEST_COLUMN + GUTTER);
    contents->rows = height;
    scroll_to(contents, cursor_row, count, columns * height);
    const size_t end = GW_MIN(contents->top + columns * height, count);
    for (size_t i = contents->top; i < end; i++) {
        const size_t place = i - contents->top;
        const gw_area line = {area.x + (int32_t)(place / height) * pitch,
                              area.y + (int32_t)(place % height), pitch - GUTTER, 1};
        if (rows[i].item != NO_ITEM) {
            draw_item(contents, rows[i].item, line);
        } else if (rows[i].heading != NULL) {
            gw_draw_text(line, 0, 0, GW_ROLE_STRONG, rows[i].heading);
        }
    }
    if (count > columns * height) {
        draw_what_is_below(rows, end, count, gw_area_cut_bottom(&area, 1));
    }
    gw_free(rows);
}
