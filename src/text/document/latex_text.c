/* The user's text, such as a student's name, as LaTeX that prints it and obeys none of it. */
#include "gammawalk/text/document/document.h"

#include "latex.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <inttypes.h>
#include <string.h>

/* \letter{character}{its code}{what stands for it where the font lacks it}. LuaTeX first looks
 * in the spare fonts, except from Hebrew to Khmer, whose letters cannot be set one by one. LaTeX
 * has no accents for the Vietnamese hook and horn. */
const char gw_latex_text_preamble[] =
    "\\newcommand{\\letter}[3]{#3}\n"
    "\\ifdefined\\Umathcode\n"
    "  % Font files for the letters that the main font lacks. Add your own.\n"
    "  "
    "\\newcommand{\\sparefonts}{DejaVuSerif.ttf,FandolSong-Regular.otf,NotoSerifCJK-Regular.ttc}\n"
    "  \\makeatletter\n"
    "  \\newcommand{\\tryfont}[2]{\\iffontchar\\font\"#2 \\else\\suppressfontnotfounderror=1\n"
    "    \\font\\spare=\"[#1]\" at\\f@size pt\n"
    "    \\ifx\\spare\\nullfont\\else\\iffontchar\\spare\"#2 \\spare\\fi\\fi\\fi}\n"
    "  \\renewcommand{\\letter}[3]{{\\ifnum\\ifnum\"#2<\"590 1\\else\\ifnum\"#2>\"17FF "
    "1\\else0\\fi\\fi=1\n"
    "    \\@for\\sparefile:=\\sparefonts\\do{\\tryfont{\\sparefile}{#2}}\\fi\n"
    "    \\iffontchar\\font\"#2 #1\\else#3\\fi}}\n"
    "  \\makeatother\n"
    "\\else\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}\n"
    "  \\ifcsname ver@lmodern.sty\\endcsname\n"
    "    \\renewcommand{\\letter}[3]{\\ifcsname u8:\\detokenize{#1}\\endcsname#1\\else#3\\fi}\\fi\n"
    "\\fi\n"
    "\\DeclareTextCommand{\\k}{OT1}{\\c}\n"
    "\\MakeRobust{\\letter}\n"
    "\\DeclareRobustCommand{\\horn}[1]{#1\\kern-.15em\\raisebox{-.2ex}{'}\\kern-.05em}\n"
    "\\DeclareRobustCommand{\\hook}[1]{{\\sbox0{#1}\\leavevmode"
    "\\rlap{\\raisebox{\\dimexpr\\ht0-.8ex}{\\makebox[\\wd0]{'}}}#1}}\n";

enum { MARKS_MAX = 3, FIRST_VIETNAMESE = 0x1ea0 };

/* The combining marks, each with a sign for the table below and its accent in LaTeX. */
static const struct {
    uint32_t code;
    char sign;
    const char *accent;
} MARKS[] = {{0x300, '`', "`"}, {0x301, '\'', "'"}, {0x302, '^', "^"},    {0x303, '~', "~"},
             {0x304, '=', "="}, {0x306, '(', "u"},  {0x307, '.', "."},    {0x308, ':', "\""},
             {0x30a, 'o', "r"}, {0x30b, 'H', "H"},  {0x30c, 'v', "v"},    {0x323, '!', "d"},
             {0x327, ',', "c"}, {0x328, ';', "k"},  {0x309, '?', "hook"}, {0x31b, '+', "horn"}};

/* From FIRST_VIETNAMESE on, each in upper and then lower case: the letter, and its marks from the
 * innermost. */
static const char VIETNAMESE[][MARKS_MAX + 1] = {
    "A!",  "A?",  "A^'", "A^`", "A^?", "A^~", "A^!", "A('", "A(`", "A(?", "A(~", "A(!",
    "E!",  "E?",  "E~",  "E^'", "E^`", "E^?", "E^~", "E^!", "I?",  "I!",  "O!",  "O?",
    "O^'", "O^`", "O^?", "O^~", "O^!", "O'+", "O`+", "O?+", "O~+", "O!+", "U!",  "U?",
    "U'+", "U`+", "U?+", "U~+", "U!+", "Y`",  "Y!",  "Y?",  "Y~"};

/* A letter of ASCII, and the signs of its marks. */
typedef struct {
    char text[MARKS_MAX + 2];
} spelling;

static void put_spelling(gw_buffer *out, const spelling *letter)
{
    const size_t marks = strlen(letter->text) - 1;
    for (size_t i = marks; i > 0; i--) {
        for (size_t k = 0; k < GW_COUNT(MARKS); k++) {
            if (MARKS[k].sign == letter->text[i]) {
                gw_putf(out, "\\%s{", MARKS[k].accent);
            }
        }
    }
    gw_put_char(out, letter->text[0]);
    gw_put_repeated(out, "}", marks);
}

/* Empty for a character that we cannot build from accents. */
static spelling spelling_of(uint32_t code)
{
    spelling letter = {{0}};
    const char *found = "";
    bool lower = code % 2;
    if (code >= FIRST_VIETNAMESE && (code - FIRST_VIETNAMESE) / 2 < GW_COUNT(VIETNAMESE)) {
        found = VIETNAMESE[(code - FIRST_VIETNAMESE) / 2];
    } else if (code == 0x1a0 || code == 0x1a1) {
        found = "O+";
    } else if (code == 0x1af || code == 0x1b0) {
        found = "U+";
        lower = !lower;
    }
    memcpy(letter.text, found, strlen(found) + 1);
    letter.text[0] = (char)(letter.text[0] + (lower && *found != '\0' ? 'a' - 'A' : 0));
    return letter;
}

typedef enum { IN_EVERY_FONT, IN_LATIN_MODERN, UNCERTAIN } coverage;

static coverage coverage_of(uint32_t code)
{
    static const struct {
        uint32_t first, last;
        coverage coverage;
    } ranges[] = {{0xd0, 0xd0, IN_LATIN_MODERN},   {0xde, 0xde, IN_LATIN_MODERN},
                  {0xf0, 0xf0, IN_LATIN_MODERN},   {0xfe, 0xfe, IN_LATIN_MODERN},
                  {0x110, 0x111, IN_LATIN_MODERN}, {0x14a, 0x14b, IN_LATIN_MODERN},
                  {0x126, 0x127, UNCERTAIN},       {0x138, 0x138, UNCERTAIN},
                  {0x13f, 0x140, UNCERTAIN},       {0x149, 0x149, UNCERTAIN},
                  {0x166, 0x167, UNCERTAIN},       {0xc0, 0x17e, IN_EVERY_FONT},
                  {0x218, 0x21b, IN_EVERY_FONT},   {0x2013, 0x2014, IN_EVERY_FONT},
                  {0x2018, 0x2019, IN_EVERY_FONT}, {0x201c, 0x201d, IN_EVERY_FONT}};
    for (size_t i = 0; i < GW_COUNT(ranges); i++) { /* the first range that holds it decides */
        if (code >= ranges[i].first && code <= ranges[i].last) {
            return ranges[i].coverage;
        }
    }
    return UNCERTAIN;
}

/* The next two write the character at the start of `text`, and return how many bytes it took. */

static size_t put_ascii(gw_buffer *out, const char *text, size_t length)
{
    spelling letter = {{*text}};
    size_t used = 1;
    const bool is_letter = (*text | ' ') >= 'a' && (*text | ' ') <= 'z';
    for (size_t marks = 1; is_letter && marks <= MARKS_MAX && used < length; marks++) {
        uint32_t code = 0;
        const size_t size = gw_utf8_decode(&code, text + used, length - used);
        for (size_t k = 0; k < GW_COUNT(MARKS); k++) {
            if (size > 0 && MARKS[k].code == code) {
                letter.text[marks] = MARKS[k].sign;
                used += size;
            }
        }
    }
    if (is_letter) {
        put_spelling(out, &letter);
    } else if (*text < ' ' || *text == '\x7f') {
        gw_put_char(out, ' ');
    } else if (*text == '"' || *text == '`') {
        gw_put(out, *text == '"' ? "\\texttt{\"}" : "\\textasciigrave{}");
    } else if (strchr("[]*", *text) != NULL || (strchr("-,'", *text) != NULL && text[1] == *text)) {
        gw_putf(out, "{%c\\kern0pt}", *text); /* no option of a command, and no ligature */
    } else {
        gw_latex_put_character(out, *text);
    }
    return used;
}

static size_t put_other(gw_buffer *out, const char *text, size_t length, bool *spelt)
{
    uint32_t code = 0;
    const size_t size = gw_utf8_decode(&code, text, length);
    const spelling letter = spelling_of(code);
    if (size == 0 || code <= 0xa0) {
        gw_put(out, size > 0 && code == 0xa0 ? "~" : "?");
        *spelt &= size > 0 && code == 0xa0;
    } else if (coverage_of(code) == IN_EVERY_FONT) {
        gw_put_bytes(out, text, size);
    } else {
        gw_putf(out, "\\letter{%.*s}{%04" PRIX32 "}{", (int32_t)size, text, code);
        if (letter.text[0] != '\0') {
            put_spelling(out, &letter);
        } else {
            gw_putf(out, "[U+%04" PRIX32 "]", code);
            *spelt &= coverage_of(code) == IN_LATIN_MODERN;
        }
        gw_put(out, "}");
    }
    return GW_MAX(size, 1);
}

bool gw_put_latex_text(gw_buffer *out, const char *text)
{
    bool spelt = true;
    for (size_t length = strlen(text), at = 0; at < length;) {
        at += (uint8_t)text[at] < 0x80 ? put_ascii(out, text + at, length - at)
                                       : put_other(out, text + at, length - at, &spelt);
    }
    return spelt;
}
