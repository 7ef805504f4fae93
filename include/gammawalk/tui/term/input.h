/* Keys from the terminal. ncurses decodes what terminfo lists; what it leaves over is decoded or
 * dropped here, so that no part of an escape sequence is ever taken for typed text. */
#ifndef GAMMAWALK_TUI_TERM_INPUT_H
#define GAMMAWALK_TUI_TERM_INPUT_H

#include "gammawalk/text/buffer.h"

/* A key is a Unicode character, a control character, or one of these. */
enum {
    GW_KEY_TAB = '\t',
    GW_KEY_ENTER = '\r',
    GW_KEY_ESCAPE = 27,
    GW_KEY_BACKSPACE = 127,
    GW_KEY_UP = 0x110000,
    GW_KEY_DOWN,
    GW_KEY_LEFT,
    GW_KEY_RIGHT,
    GW_KEY_HOME,
    GW_KEY_END,
    GW_KEY_PAGE_UP,
    GW_KEY_PAGE_DOWN,
    GW_KEY_DELETE,
    GW_KEY_BACK_TAB,
    GW_KEY_F1,
    GW_KEY_PASTE,
    GW_KEY_INTERRUPT, /* Ctrl-C, which comes as a signal */
    GW_KEY_UNKNOWN
};

#define GW_CONTROL(letter) ((uint32_t)(letter)&0x1fU)

typedef struct {
    uint32_t code;
    bool after_escape; /* Alt with the key, or Esc and then the key in quick succession */
    char *paste;       /* on one line; NULL if too long. Release it with gw_free. */
} gw_key;

/* Takes a key if one is there. It waits only for the rest of a key that has begun. */
bool gw_input_read(gw_key *key);

#endif
