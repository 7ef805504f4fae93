#include "gammawalk/tui/term/input.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/tui/term/signals.h"

#include <curses.h>
#include <string.h>
#include <wchar.h>

enum {
    REST_OF_KEY_MS = 100, /* over a slow link a sequence can come in pieces */
    REST_OF_PASTE_MS = 2000,
    PASTE_MAX = 4 << 20
};

static const struct {
    int curses;
    uint32_t code;
    const char *sequences; /* what terminals send, less Esc and [ or O, separated by spaces */
} special_keys[] = {
    {KEY_UP, GW_KEY_UP, " A "},
    {KEY_DOWN, GW_KEY_DOWN, " B "},
    {KEY_RIGHT, GW_KEY_RIGHT, " C "},
    {KEY_LEFT, GW_KEY_LEFT, " D "},
    {KEY_HOME, GW_KEY_HOME, " H 1~ 7~ "},
    {KEY_END, GW_KEY_END, " F 4~ 8~ "},
    {KEY_FIND, GW_KEY_HOME, ""},
    {KEY_SELECT, GW_KEY_END, ""},
    {KEY_PPAGE, GW_KEY_PAGE_UP, " 5~ "},
    {KEY_NPAGE, GW_KEY_PAGE_DOWN, " 6~ "},
    {KEY_DC, GW_KEY_DELETE, " 3~ "},
    {KEY_BTAB, GW_KEY_BACK_TAB, " Z "},
    {KEY_F(1), GW_KEY_F1, " P 11~ "},
    {KEY_ENTER, GW_KEY_ENTER, ""},
    {KEY_BACKSPACE, GW_KEY_BACKSPACE, ""},
    {'\b', GW_KEY_BACKSPACE, ""},
    {'\n', GW_KEY_ENTER, ""},
    {ERR, GW_KEY_PASTE, " 200~ "},
};

/* The waiting is not left to getch, which gives up at any signal, such as that of a resize. */
static int next_code(int32_t milliseconds)
{
    const int64_t deadline = gw_clock_ms() + milliseconds;
    nodelay(stdscr, TRUE);
    for (;;) {
        const int code = getch();
        if (code == KEY_RESIZE) { /* ncurses adds this on coming back from Ctrl-Z */
            continue;
        }
        const int64_t left = deadline - gw_clock_ms();
        if (code != ERR || left <= 0 || gw_signals_ending() != 0 ||
            gw_signals_wait((int32_t)left) == GW_WAIT_CLOSED) {
            return code;
        }
    }
}

/* Reads to the end of a control sequence whose Esc and `introducer` have been read. */
static uint32_t finish_sequence(int introducer)
{
    char text[24] = " ";
    size_t length = 1;
    int byte = next_code(REST_OF_KEY_MS);
    if (introducer == '[' && byte == '[') { /* the Linux console's F-keys */
        next_code(REST_OF_KEY_MS);
        return GW_KEY_UNKNOWN;
    }
    for (; byte >= 0x20 && byte < 0x40 && byte != '$'; byte = next_code(REST_OF_KEY_MS)) {
        text[length] = (char)byte;
        length += length < sizeof text - 3;
    }
    if (byte != ERR && (byte < 0x20 || byte > 0x7e)) {
        ungetch(byte); /* the sequence broke off, and this begins another key */
        return GW_KEY_UNKNOWN;
    }
    text[length] = (char)byte;
    text[length + 1] = ' ';
    for (size_t i = 0; i < GW_COUNT(special_keys); i++) {
        if (strstr(special_keys[i].sequences, text) != NULL) {
            return special_keys[i].code;
        }
    }
    return GW_KEY_UNKNOWN;
}

static char *read_paste(void)
{
    static const char end_mark[] = "\033[201~";
    gw_buffer text = {.limit = PASTE_MAX};
    size_t matched = 0;
    while (end_mark[matched] != '\0' && gw_signals_ending() == 0) {
        const int byte = next_code(REST_OF_PASTE_MS);
        if (byte == ERR) {
            break;
        }
        if (byte == end_mark[matched]) {
            matched++;
            continue;
        }
        gw_put_bytes(&text, end_mark, matched);
        matched = byte == end_mark[0];
        if (matched == 0 && byte > 0 && byte <= 0xff) {
            gw_put_char(&text, (char)byte);
        }
    }
    char *const copy = text.failure == 0 ? gw_duplicate(gw_buffer_text(&text), text.length) : NULL;
    gw_buffer_clear(&text);
    return copy;
}

static uint32_t finish_character(int first)
{
    const size_t size = first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : first >= 0xc0 ? 2 : 1;
    char bytes[4] = {(char)first};
    for (size_t i = 1; i < size; i++) {
        const int byte = next_code(REST_OF_KEY_MS);
        if (byte < 0x80 || byte > 0xbf) {
            if (byte != ERR) {
                ungetch(byte);
            }
            return GW_KEY_UNKNOWN;
        }
        bytes[i] = (char)byte;
    }
    uint32_t code = 0;
    return gw_utf8_decode(&code, bytes, size) == size ? code : GW_KEY_UNKNOWN;
}

static uint32_t translate(int code)
{
    for (size_t i = 0; i < GW_COUNT(special_keys); i++) {
        if (special_keys[i].curses == code) {
            return special_keys[i].code;
        }
    }
    return code > 0xff || code == 0 ? GW_KEY_UNKNOWN : finish_character(code);
}

bool gw_input_read(gw_key *key)
{
    const int first = next_code(0);
    if (first == ERR) {
        return false;
    }
    *key = (gw_key){.code = translate(first)};
    /* ncurses has already waited ESCDELAY for more. */
    const int second = first == GW_KEY_ESCAPE ? next_code(0) : ERR;
    if (second == '[' || second == 'O') {
        key->code = finish_sequence(second);
    } else if (second == GW_KEY_ESCAPE) {
        ungetch(second);
    } else if (second != ERR) {
        *key = (gw_key){.code = translate(second), .after_escape = true};
    }
    if (key->code == GW_KEY_PASTE) {
        key->paste = read_paste();
    }
    return true;
}
