#include "names.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/numbers.h"
#include "gammawalk/text/escape.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Every `step`th code from `first` to `last` is a capital, whose small letter is `shift` further.
 */
static const struct {
    uint16_t first, last, step;
    int16_t shift;
} CAPITALS[] = {
    {'A', 'Z', 1, 32},     {0xc0, 0xd6, 1, 32},    {0xd8, 0xde, 1, 32},   {0x100, 0x12e, 2, 1},
    {0x132, 0x136, 2, 1},  {0x139, 0x147, 2, 1},   {0x14a, 0x176, 2, 1},  {0x178, 0x178, 1, -121},
    {0x179, 0x17d, 2, 1},  {0x18f, 0x18f, 1, 202}, {0x1a0, 0x1a0, 1, 1},  {0x1af, 0x1af, 1, 1},
    {0x1cd, 0x1db, 2, 1},  {0x1de, 0x1ee, 2, 1},   {0x1f4, 0x1f4, 1, 1},  {0x1f8, 0x21e, 2, 1},
    {0x222, 0x232, 2, 1},  {0x386, 0x386, 1, 38},  {0x388, 0x38a, 1, 37}, {0x38c, 0x38c, 1, 64},
    {0x38e, 0x38f, 1, 63}, {0x391, 0x3ab, 1, 32},  {0x400, 0x40f, 1, 80}, {0x410, 0x42f, 1, 32},
    {0x460, 0x480, 2, 1},  {0x48a, 0x4be, 2, 1},   {0x4c1, 0x4cd, 2, 1},  {0x4d0, 0x52e, 2, 1},
    {0x531, 0x556, 1, 48}, {0x1e00, 0x1e94, 2, 1}, {0x1ea0, 0x1efe, 2, 1}};

/* Characters that count as another: Turkish i, final sigma, apostrophes and hyphens. */
static const uint16_t VARIANTS[][2] = {{0x130, 'i'},   {0x131, 'i'},   {0x3c2, 0x3c3},
                                       {0x2018, '\''}, {0x2019, '\''}, {0x2bc, '\''},
                                       {0x2010, '-'},  {0x2011, '-'},  {0x2013, '-'}};

/* Unicode's canonical decompositions. After each combining mark come the small letters that have
 * it, each followed by what is left without it. */
static const struct {
    uint32_t mark;
    const uint_least32_t *pairs;
} ACCENTED[] = {
    {0x300, U"àaèeìiòoùuǜüǹnѐеѝиḕēṑōẁwầâằăềêồôờơừưỳy"},
    {0x301, U"áaéeíióoúuýyćcĺlńnŕrśsźzǘüǵgǻåǽæǿøΐϊάαέεήηίιΰϋόούυώωѓгќкḉçḗēḯïḱk"
            U"ḿmṍõṓōṕpṹũẃwấâắăếêốôớơứư"},
    {0x302, U"âaêeîiôoûuĉcĝgĥhĵjŝsŵwŷyẑzậạệẹộọ"},
    {0x303, U"ãañnõoĩiũuṽvẫâẵăẽeễêỗôỡơữưỹy"},
    {0x304, U"āaēeīiōoūuǖüǟäǡȧǣæǭǫȫöȭõȱȯȳyӣиӯуḡgḹḷṝṛ"},
    {0x306, U"ăaĕeğgĭiŏoŭuйиўуӂжӑаӗеḝȩặạ"},
    {0x307, U"ċcėeġgżzȧaȯoḃbḋdḟfḣhṁmṅnṗpṙrṡsṥśṧšṩṣṫtẇwẋxẏy"},
    {0x308, U"äaëeïiöoüuÿyϊιϋυёеїіӓаӛәӝжӟзӥиӧоӫөӭэӱуӵчӹыḧhṏõṻūẅwẍxẗt"},
    {0x309, U"ảaẩâẳăẻeểêỉiỏoổôởơủuửưỷy"},
    {0x30a, U"åaůuẘwẙy"},
    {0x30b, U"őoűuӳу"},
    {0x30c, U"čcďděeľlňnřršsťtžzǎaǐiǒoǔuǚüǧgǩkǯʒǰjȟh"},
    {0x30f, U"ȁaȅeȉiȍoȑrȕuѷѵ"},
    {0x311, U"ȃaȇeȋiȏoȓrȗu"},
    {0x31b, U"ơoưu"},
    {0x323, U"ḅbḍdḥhḳkḷlṃmṇnṛrṣsṭtṿvẉwẓzạaẹeịiọoợơụuựưỵy"},
    {0x324, U"ṳu"},
    {0x325, U"ḁa"},
    {0x326, U"șsțt"},
    {0x327, U"çcģgķkļlņnŗrşsţtȩeḑdḩh"},
    {0x328, U"ąaęeįiųuǫo"},
    {0x32d, U"ḓdḙeḽlṋnṱtṷu"},
    {0x32e, U"ḫh"},
    {0x330, U"ḛeḭiṵu"},
    {0x331, U"ḇbḏdḵkḻlṉnṟrṯtẕzẖh"},
    {0x3099, U"がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつでてどとばは"
             U"びひぶふべへぼほゔうゞゝガカギキグクゲケゴコザサジシズスゼセゾソ"
             U"ダタヂチヅツデテドトバハビヒブフベヘボホヴウヷワヸヰヹヱヺヲ"},
    {0x309a, U"ぱはぴひぷふぺへぽほパハピヒプフペヘポホ"},
};

enum { SHARP_S = 0xdf, DOT_ABOVE = 0x307, REPLACEMENT = 0xfffd };

/* A syllable of Hangul is a first consonant, a vowel, and perhaps a last consonant. */
enum { SYLLABLE = 0xac00, FIRST = 0x1100, VOWEL = 0x1161, LAST = 0x11a7 };
enum { FIRSTS = 19, VOWELS = 21, LASTS = 28 };

static uint32_t take_code(const char **at)
{
    uint32_t code = 0;
    const size_t size = gw_utf8_decode(&code, *at, strnlen(*at, 4));
    *at += GW_MAX(size, 1);
    return size > 0 ? code : REPLACEMENT;
}

static uint32_t small_letter(uint32_t code)
{
    code -= code >= GW_FIRST_WIDE && code <= GW_LAST_WIDE ? GW_FIRST_WIDE - '!' : 0;
    for (size_t i = 0; i < GW_COUNT(CAPITALS); i++) {
        if (code >= CAPITALS[i].first && code <= CAPITALS[i].last &&
            (code - CAPITALS[i].first) % CAPITALS[i].step == 0) {
            return (uint32_t)((int32_t)code + CAPITALS[i].shift);
        }
    }
    for (size_t i = 0; i < GW_COUNT(VARIANTS); i++) {
        if (code == VARIANTS[i][0]) {
            return VARIANTS[i][1];
        }
    }
    return code;
}

static bool is_mark(uint32_t code)
{
    return code >= 0x300 && code <= 0x36f;
}

static bool is_space(uint32_t code)
{
    return code <= ' ' || code == 0xa0 || (code >= 0x2000 && code <= 0x200a) || code == 0x202f ||
           code == 0x3000;
}

static bool is_invisible(uint32_t code)
{
    return code == 0xad || (code >= 0x200b && code <= 0x200f) ||
           (code >= 0x202a && code <= 0x202e) || code == 0xfeff;
}

/* The marks on a letter are kept in increasing order. */
static void push_code(gw_numbers *codes, uint32_t code)
{
    if (code == DOT_ABOVE && codes->count > 0 && codes->items[codes->count - 1] == 'i') {
        return;
    }
    gw_numbers_push(codes, code);
    uint32_t *const items = codes->items;
    for (size_t i = codes->count - 1;
         i > 0 && is_mark(code) && is_mark(items[i - 1]) && items[i - 1] > code; i--) {
        items[i] = items[i - 1];
        items[i - 1] = code;
    }
}

/* Takes one mark off a small letter, and returns it; 0 if it has none. */
static uint32_t take_mark(uint32_t *code)
{
    for (size_t i = 0; *code >= 0x80 && i < GW_COUNT(ACCENTED); i++) {
        for (const uint_least32_t *at = ACCENTED[i].pairs; *at != 0; at += 2) {
            if (at[0] == *code) {
                *code = at[1];
                return ACCENTED[i].mark;
            }
        }
    }
    return 0;
}

static void push_letter(gw_numbers *codes, uint32_t code)
{
    const uint32_t syllable = code - SYLLABLE;
    if (syllable < FIRSTS * VOWELS * LASTS) {
        push_code(codes, FIRST + syllable / (VOWELS * LASTS));
        push_code(codes, VOWEL + syllable / LASTS % VOWELS);
        if (syllable % LASTS != 0) {
            push_code(codes, LAST + syllable % LASTS);
        }
    } else if (code == SHARP_S) {
        push_code(codes, 's');
        push_code(codes, 's');
    } else {
        const uint32_t outer = take_mark(&code);
        const uint32_t inner = take_mark(&code);
        const uint32_t parts[] = {code, inner, outer};
        for (size_t i = 0; i < GW_COUNT(parts); i++) {
            if (parts[i] != 0) {
                push_code(codes, parts[i]);
            }
        }
    }
}

/* No name comes near this length, so the rest of a longer text is not looked at. */
static void fold(gw_numbers *codes, const char *text)
{
    enum { LONGEST = 2000 };
    bool spaced = false;
    for (const char *at = text; *at != '\0' && at - text < LONGEST;) {
        const uint32_t code = small_letter(take_code(&at));
        if (is_space(code)) {
            spaced = codes->count > 0;
        } else if (!is_invisible(code)) {
            if (spaced) {
                push_code(codes, ' ');
            }
            spaced = false;
            push_letter(codes, code);
        }
    }
}

/* Folded texts are only compared, so a code beyond ASCII may stand as its number. */
static void put_code(gw_buffer *out, uint32_t code)
{
    if (code < 0x80) {
        gw_put_char(out, (char)code);
    } else {
        gw_putf(out, "\x7f%06x", code);
    }
}

void gw_put_folded(gw_buffer *out, const char *text)
{
    gw_numbers codes = {0};
    const size_t digits = strspn(text, "0123456789");
    if (digits > 0 && (text[digits] == '\0' || strcmp(text + digits, ".0") == 0)) {
        const size_t zeros = GW_MIN(strspn(text, "0"), digits - 1);
        gw_put_bytes(out, text + zeros, digits - zeros);
        return;
    }
    fold(&codes, text);
    for (size_t i = 0; i < codes.count; i++) {
        put_code(out, codes.items[i]);
    }
    gw_numbers_clear(&codes);
}

void gw_plain_words(gw_words *out, const char *text)
{
    gw_numbers codes = {0};
    gw_buffer word = {0};
    fold(&codes, text);
    gw_numbers_push(&codes, ' ');
    for (size_t i = 0; i < codes.count; i++) {
        const uint32_t code = codes.items[i];
        if (code < 0x80 ? isalnum((int32_t)code) != 0 : !is_mark(code)) {
            put_code(&word, code);
        } else if (code < 0x80 && code != '\'' && word.length > 0) {
            gw_words_push(out, word.data, word.length);
            gw_buffer_reset(&word);
        }
    }
    gw_buffer_clear(&word);
    gw_numbers_clear(&codes);
}

static int compare_words(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* A sheet without a name is headed "Student 7", so that word is dropped. */
static void put_loose(gw_buffer *out, const char *name)
{
    gw_words words = {0};
    gw_plain_words(&words, name);
    if (words.count > 1 && strcmp(words.items[0], "student") == 0) {
        gw_words_remove(&words, 0);
    }
    if (words.count > 1) {
        qsort((void *)words.items, words.count, sizeof *words.items, compare_words);
    }
    gw_words_join(out, &words, 0);
    gw_words_clear(&words);
}

typedef void speller(gw_buffer *out, const char *name);

static void add_spelt(gw_words *list, speller *spell, const char *name)
{
    gw_buffer text = {0};
    spell(&text, name);
    gw_words_push(list, gw_buffer_text(&text), text.length);
    gw_buffer_clear(&text);
}

static size_t find_spelt(const gw_words *list, speller *spell, const char *name)
{
    gw_buffer text = {0};
    size_t place = GW_NOBODY;
    size_t found = 0;
    spell(&text, name);
    for (size_t i = 0; text.length > 0 && i < list->count; i++) {
        if (strcmp(list->items[i], text.data) == 0) {
            place = i;
            found++;
        }
    }
    gw_buffer_clear(&text);
    return found == 1 ? place : GW_NOBODY;
}

bool gw_is_numbered(const char *name)
{
    return name[strspn(name, "0123456789")] == '\0';
}

void gw_names_add(gw_name_index *index, const char *name)
{
    add_spelt(&index->folded, gw_put_folded, name);
    add_spelt(&index->loose, put_loose, name);
}

void gw_names_clear(gw_name_index *index)
{
    gw_words_clear(&index->folded);
    gw_words_clear(&index->loose);
}

size_t gw_names_find(const gw_name_index *index, const char *name)
{
    return find_spelt(&index->folded, gw_put_folded, name);
}

size_t gw_names_find_loosely(const gw_name_index *index, const char *name)
{
    return find_spelt(&index->loose, put_loose, name);
}
