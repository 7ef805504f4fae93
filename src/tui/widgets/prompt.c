#include "gammawalk/tui/widgets/prompt.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/tui/term/editor.h"
#include "gammawalk/tui/term/terminal.h"

#include <stdlib.h>
#include <string.h>

/* Readline's control keys that do what these keys should. */
static const struct {
    uint32_t code;
    char letter;
} editing_keys[] = {{GW_KEY_LEFT, 'B'},   {GW_KEY_RIGHT, 'F'},    {GW_KEY_HOME, 'A'},
                    {GW_KEY_END, 'E'},    {GW_KEY_UP, 'P'},       {GW_KEY_DOWN, 'N'},
                    {GW_KEY_DELETE, 'D'}, {GW_KEY_BACKSPACE, 'H'}};

static void insert_character(uint32_t code)
{
    char bytes[GW_UTF8_MAX + 1] = {0};
    gw_utf8_encode(bytes, code);
    gw_editor_insert(bytes);
}

/* A terminal sends the line ends of a paste as CR, LF or both. */
static void insert_paste(const char *paste)
{
    gw_buffer text = {0};
    for (const char *at = paste; *at != '\0'; at++) {
        at += at[0] == '\r' && at[1] == '\n';
        gw_put_char(&text, (char)(*at == '\r' ? '\n' : *at));
    }
    gw_editor_insert(gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

/* NULL for a blank line. */
static char *accept_line(void)
{
    char *const line = gw_editor_accept();
    if (line != NULL && line[strspn(line, " \t")] == '\0') {
        free(line);
        return NULL;
    }
    return line;
}

bool gw_prompt_key(char **line, const gw_key *key)
{
    uint32_t code = key->code;
    for (size_t i = 0; i < GW_COUNT(editing_keys); i++) {
        code = editing_keys[i].code == key->code ? GW_CONTROL(editing_keys[i].letter) : code;
    }
    *line = NULL;
    if (code == GW_KEY_ESCAPE || code == GW_KEY_INTERRUPT) {
        gw_editor_close();
    } else if (code == GW_KEY_ENTER) {
        *line = accept_line();
    } else if (code == GW_KEY_PASTE && key->paste != NULL) {
        insert_paste(key->paste);
    } else if (code < ' ') {
        gw_editor_control((char)(code + '@'));
    } else if (code < GW_KEY_UP) {
        insert_character(code);
    }
    return code != GW_KEY_ESCAPE && code != GW_KEY_INTERRUPT && code != GW_KEY_ENTER;
}

static void draw_matches(const gw_words *matches, gw_area above)
{
    gw_buffer text = {0};
    for (size_t i = 0; i < matches->count; i++) {
        gw_put(&text, i > 0 ? "  " : "");
        gw_put_escaped(&text, matches->items[i], strlen(matches->items[i]));
    }
    const int32_t rows =
        GW_MIN(gw_rows_for(gw_buffer_text(&text), above.width - 2), above.height / 2);
    const gw_area area = gw_area_cut_bottom(&above, GW_MAX(rows, 2) + 1);
    for (int32_t y = 0; y < area.height; y++) {
        gw_draw_across(area, 0, y, area.width, GW_ROLE_PLAIN, ' ');
    }
    gw_draw_rule(area, 0, "");
    const gw_buffer *const spared = gw_draw_spare(&text); /* they may be names of files */
    gw_draw_wrapped(gw_area_inside(area), 1, GW_ROLE_PLAIN, gw_buffer_text(&text));
    gw_draw_spare(spared);
    gw_buffer_clear(&text);
}

/* Where to begin the line so that the cursor is in sight, with some of what follows it. */
static size_t first_in_sight(const char *line, size_t point, int32_t room)
{
    const size_t after = gw_text_columns(line + point, strnlen(line + point, 8));
    size_t from = point;
    for (size_t used = after + 1; from > 0;) {
        size_t before = from - 1;
        while (before > 0 && from - before < GW_UTF8_MAX && gw_utf8_continues(line[before])) {
            before--;
        }
        used += gw_text_columns(line + before, from - before);
        if (used > (size_t)room) {
            break;
        }
        from = before;
    }
    return from;
}

int32_t gw_prompt_draw(gw_area above, gw_area bar)
{
    const gw_editor_view view = gw_editor_look();
    if (view.matches->count > 0) {
        draw_matches(view.matches, above);
    }
    gw_area_cut_right(&bar, 1);
    const int32_t x = gw_draw_text(bar, 0, 0, GW_ROLE_STRONG, view.prompt);
    if (view.line[0] == '\0') {
        gw_draw_text(bar, x + 2, 0, GW_ROLE_MUTED, "type a command; Tab lists them, Esc cancels");
    }
    return gw_prompt_draw_line(bar, x);
}

/* Draws the text with a sign for each line end that was pasted. */
static void draw_typed(gw_area row, int32_t x, const char *text)
{
    while (*text != '\0' && x < row.width) {
        const size_t length = strcspn(text, "\n");
        x = gw_draw_verbatim(row, x, 0, GW_ROLE_PLAIN, text, length);
        text += length;
        if (*text == '\n') {
            gw_draw_glyph(row, x++, 0, GW_ROLE_MUTED, gw_terminal_is_ascii() ? '$' : L'↵');
            text++;
        }
    }
}

int32_t gw_prompt_draw_line(gw_area row, int32_t x)
{
    const gw_editor_view view = gw_editor_look();
    const size_t from = first_in_sight(view.line, view.point, GW_MAX(row.width - x, 1));
    if (from > 0) {
        gw_draw_glyph(row, x - 1, 0, GW_ROLE_STRONG, '<');
    }
    draw_typed(row, x, view.line + from);
    return GW_MIN(x + (int32_t)gw_text_columns(view.line + from, view.point - from), row.width);
}
