#include "gammawalk/tui/term/terminal.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/utf8.h"
#include "gammawalk/text/wrap.h"
#include "gammawalk/tui/term/signals.h"

#include <curses.h>
#include <langinfo.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>
#include <wchar.h>

enum { ESCAPE_DELAY_MS = 25, DEFAULT_COLOUR = -1, LONGEST_SIDE = 1000 };

/* The backgrounds stay the user's, and each colour reads on both black and white. ANSI blue does
 * not, so a terminal of few colours gets cyan. */
typedef struct {
    short of_256;
    short of_8;
    attr_t coloured;
    attr_t monochrome;
} style;

static const style styles[GW_ROLE_CYCLE] = {
    [GW_ROLE_PLAIN] = {DEFAULT_COLOUR, DEFAULT_COLOUR, A_NORMAL, A_NORMAL},
    [GW_ROLE_STRONG] = {DEFAULT_COLOUR, DEFAULT_COLOUR, A_BOLD, A_BOLD},
    [GW_ROLE_MUTED] = {244, DEFAULT_COLOUR, A_NORMAL, A_NORMAL},
    [GW_ROLE_BLUE] = {33, COLOR_CYAN, A_BOLD, A_BOLD},
    [GW_ROLE_RED] = {196, COLOR_RED, A_BOLD, A_BOLD},
    [GW_ROLE_BLUE_MUTED] = {67, COLOR_CYAN, A_NORMAL, A_DIM},
    [GW_ROLE_RED_MUTED] = {131, COLOR_RED, A_NORMAL, A_DIM},
    [GW_ROLE_BLUE_FILLED] = {33, COLOR_CYAN, A_REVERSE | A_BOLD, A_REVERSE | A_BOLD},
    [GW_ROLE_RED_FILLED] = {196, COLOR_RED, A_REVERSE | A_BOLD, A_REVERSE | A_BOLD},
    [GW_ROLE_CHOSEN_FILLED] = {28, COLOR_GREEN, A_REVERSE | A_BOLD, A_REVERSE | A_BOLD},
    [GW_ROLE_ERROR_FILLED] = {166, COLOR_MAGENTA, A_REVERSE | A_BOLD, A_REVERSE | A_BOLD},
    [GW_ROLE_VISITED] = {244, DEFAULT_COLOUR, A_REVERSE | A_BOLD, A_REVERSE},
    [GW_ROLE_CHOSEN] = {28, COLOR_GREEN, A_BOLD, A_BOLD},
    [GW_ROLE_CURSOR] = {DEFAULT_COLOUR, DEFAULT_COLOUR, A_REVERSE | A_BOLD, A_REVERSE | A_BOLD},
    [GW_ROLE_BAR] = {DEFAULT_COLOUR, DEFAULT_COLOUR, A_REVERSE, A_REVERSE},
    [GW_ROLE_BAR_KEY] = {DEFAULT_COLOUR, DEFAULT_COLOUR, A_REVERSE | A_BOLD, A_REVERSE | A_BOLD},
    [GW_ROLE_ERROR] = {166, COLOR_MAGENTA, A_BOLD, A_BOLD},
    [GW_ROLE_MARKED] = {100, COLOR_YELLOW, A_REVERSE | A_BOLD, A_REVERSE | A_UNDERLINE},
};

static style style_of(gw_role role)
{
    static const short colours[GW_CYCLE_COLOURS][2] = {{28, COLOR_GREEN},   {164, COLOR_MAGENTA},
                                                       {136, COLOR_YELLOW}, {30, COLOR_GREEN},
                                                       {99, COLOR_MAGENTA}, {130, COLOR_YELLOW}};
    if (role < GW_ROLE_CYCLE) {
        return styles[role];
    }
    const short *const colour = colours[(role - GW_ROLE_CYCLE) % GW_CYCLE_COLOURS];
    const attr_t lit = role >= GW_ROLE_CYCLE_LIT ? A_REVERSE | A_BOLD : A_NORMAL;
    return (style){colour[0], colour[1], lit | A_BOLD, lit};
}

/* Single and double strokes stay apart in ASCII too. */
static const wchar_t glyphs[] = L"─│┌┐└┘┬┴═║╔╗╚╝·░▒▓█▌━┃┏┓┗┛";
static const char stand_ins[] = "-|++++++=H####.:+*#|******";

static struct {
    SCREEN *screen;
    bool ascii;
    bool colour;
    bool pastes; /* speaks ANSI, so may be asked to mark pasted text */
} terminal;

/* tigetstr has two ways to say no. */
static const char *capability(const char *name)
{
    const char *const text = tigetstr(name);
    return (intptr_t)text == -1 ? NULL : text;
}

bool gw_terminal_is_usable(gw_error *error)
{
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        return GW_REFUSE(error, "standard %s is not a terminal",
                         isatty(STDIN_FILENO) ? "output" : "input");
    }
    const char *const name = getenv("TERM");
    int status = 0;
    if (name == NULL || name[0] == '\0') {
        return GW_REFUSE(error, "TERM is not set");
    }
    if (setupterm(NULL, STDOUT_FILENO, &status) != OK) {
        return GW_REFUSE(error, "the terminal type TERM=%s is unknown here",
                         gw_excerpt_of(name).text);
    }
    const bool moves = capability("cup") != NULL;
    del_curterm(cur_term);
    return moves || GW_REFUSE(error, "a terminal of type TERM=%s cannot move its cursor",
                              gw_excerpt_of(name).text);
}

static void mark_pastes(bool on)
{
    if (terminal.pastes) {
        fputs(on ? "\033[?2004h" : "\033[?2004l", stdout);
        fflush(stdout);
    }
}

static void start_colours(void)
{
    terminal.colour = has_colors() && start_color() == OK && use_default_colors() == OK &&
                      COLORS >= 8 && COLOR_PAIRS > GW_ROLES;
    for (short role = 0; terminal.colour && role < GW_ROLES; role++) {
        /* With more than 256 colours the numbers are RGB values, not the palette. */
        const style s = style_of((gw_role)role);
        init_pair((short)(role + 1), (short)(COLORS == 256 ? s.of_256 : s.of_8), DEFAULT_COLOUR);
    }
}

static void set_input_modes(void)
{
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    keyok(KEY_MOUSE, FALSE); /* which is only the beginning of a report, and would leave the rest */
    typeahead(-1);           /* or a frame could be left half drawn */
    if (getenv("ESCDELAY") == NULL) {
        set_escdelay(ESCAPE_DELAY_MS);
    }
    struct termios modes;
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON; /* Ctrl-S, pressed to save, would seem to hang it */
        modes.c_cc[VMIN] = 0;             /* Ctrl-C can drop a key between poll and read */
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
        def_prog_mode();
    }
}

/* Zeros if it is unknown. Some terminals claim sizes that ncurses cannot hold, so it is capped. */
static struct winsize window_size(void)
{
    struct winsize size = {0};
    ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
    size.ws_row = GW_MIN(size.ws_row, LONGEST_SIDE);
    size.ws_col = GW_MIN(size.ws_col, LONGEST_SIDE);
    return size;
}

bool gw_terminal_open(bool ascii, bool colour, gw_error *error)
{
    gw_signals_await_foreground();      /* or the modes to restore would be another job's */
    use_env(window_size().ws_col == 0); /* LINES and COLUMNS count only for want of better */
    terminal.screen = newterm(NULL, stdout, stdin);
    if (terminal.screen == NULL) {
        return GW_REFUSE(error, "ncurses cannot start on this terminal: try 'gammawalk shell'");
    }
    const char *const cup = capability("cup");
    terminal.ascii = ascii || strcmp(nl_langinfo(CODESET), "UTF-8") != 0;
    terminal.pastes = cup != NULL && strncmp(cup, "\033[", 2) == 0;
    terminal.colour = false;
    if (colour) {
        start_colours();
    }
    set_input_modes();
    gw_terminal_refit();
    return true;
}

static void give_back(void)
{
    if (!isendwin()) {
        mark_pastes(false);
        endwin();
    }
}

void gw_terminal_close(void)
{
    if (terminal.screen != NULL) {
        SCREEN *const screen = terminal.screen;
        terminal.screen = NULL;
        give_back();
        delscreen(screen);
    }
}

void gw_terminal_suspend(void)
{
    give_back();
    gw_signals_stop();
    if (gw_signals_await_foreground()) {
        def_shell_mode(); /* the user may have run stty */
        gw_terminal_refit();
    }
}

/* ncurses sets the margins as it takes the terminal, for the size that it then believes in, and
 * resize_term leaves them. */
static void reset_margins(void)
{
    const char *const csr = capability("csr");
    if (csr != NULL) {
        /* Apple's older ncurses has no tiparm, and its tparm wants all nine values. */
        putp(tparm((char *)csr, 0L, LINES - 1L, 0L, 0L, 0L, 0L, 0L, 0L, 0L));
        fflush(stdout);
    }
}

void gw_terminal_refit(void)
{
    const struct winsize size = window_size();
    if (isendwin()) {
        doupdate(); /* back to the program's screen */
    }
    reset_prog_mode(); /* the shell may have had the terminal in between */
    if (size.ws_row > 0 && size.ws_col > 0) {
        resize_term(size.ws_row, size.ws_col);
    }
    reset_margins();
    mark_pastes(true);
    clearok(curscr, TRUE);
}

bool gw_terminal_is_ascii(void)
{
    return terminal.ascii;
}

int32_t gw_terminal_width(void)
{
    return COLS;
}

int32_t gw_terminal_height(void)
{
    return LINES;
}

void gw_terminal_begin_frame(void)
{
    erase();
}

static wchar_t shown_as(uint32_t code)
{
    if (code < ' ' || (code >= 0x7f && code < 0xa0)) {
        return code == '\t' ? ' ' : '?';
    }
    if (code < 0x7f || (!terminal.ascii && wcwidth((wchar_t)code) > 0)) {
        return (wchar_t)code;
    }
    const wchar_t *const glyph = wcschr(glyphs, (wchar_t)code);
    return glyph != NULL ? stand_ins[glyph - glyphs] : '?';
}

/* Adds a combining mark, such as the bar of a complement, to the character in a cell. ASCII has no
 * such character, so there it becomes a question mark. */
static void attach_mark(int32_t x, int32_t y, uint32_t code)
{
    wchar_t text[CCHARW_MAX + 1] = {0};
    attr_t attributes = 0;
    short pair = 0;
    cchar_t cell;
    if (mvin_wch(y, x, &cell) == OK && getcchar(&cell, text, &attributes, &pair, NULL) == OK &&
        wcslen(text) < CCHARW_MAX) {
        text[terminal.ascii ? 0 : wcslen(text)] = terminal.ascii ? L'?' : (wchar_t)code;
        setcchar(&cell, text, attributes, pair, NULL);
        mvadd_wch(y, x, &cell);
    }
}

int32_t gw_terminal_put(int32_t x, int32_t y, gw_role role, uint32_t code)
{
    const int32_t wide = (int32_t)gw_columns_of(code);
    const wchar_t text[] = {shown_as(code), 0};
    const style s = style_of(role);
    cchar_t cell;
    if (wide == 0 && x > 0 && gw_character_kind_of(code) == GW_CHARACTER_OTHER) {
        attach_mark(x - 1, y, code);
    }
    if (wide > 0 && setcchar(&cell, text, terminal.colour ? s.coloured : s.monochrome,
                             (short)(terminal.colour ? role + 1 : 0), NULL) == OK) {
        mvadd_wch(y, x, &cell);
    }
    return wide;
}

bool gw_terminal_row_is_blank(int32_t y)
{
    for (int32_t x = 0; x < gw_terminal_width(); x++) {
        cchar_t cell = {0};
        wchar_t text[CCHARW_MAX + 1] = {0};
        attr_t attributes = 0;
        short pair = 0;
        if (mvin_wch(y, x, &cell) == OK && getcchar(&cell, text, &attributes, &pair, NULL) == OK &&
            text[0] != ' ') {
            return false;
        }
    }
    return true;
}

void gw_terminal_remove_row(int32_t y, int32_t end)
{
    move(y, 0);
    deleteln();
    move(end - 1, 0);
    insertln();
}

void gw_terminal_end_frame(int32_t x, int32_t y)
{
    curs_set(x >= 0);
    move(x >= 0 ? y : LINES - 1, x >= 0 ? x : COLS - 1);
    refresh();
}
