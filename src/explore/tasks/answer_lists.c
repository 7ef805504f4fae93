/* Marking an answer that is a list: of single values, of pairs or arcs, or of cycles. */
#include "answer_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/words.h"

#include <ctype.h>
#include <jansson.h>
#include <stdlib.h>

static void push(gw_words *items, gw_buffer *item)
{
    gw_words_push(items, gw_buffer_text(item), item->length);
    gw_buffer_clear(item);
}

/* The pieces of the text between separators. "and" is one too. */
static void split(gw_words *pieces, const char *text, const char *separators)
{
    for (const char *at = text + strspn(text, separators); *at != '\0';
         at += strspn(at, separators)) {
        size_t length = 0;
        while (strchr(separators, at[length]) == NULL && gw_begins(at + length, " and ") == 0) {
            length++;
        }
        if (strspn(at, " ") < length && !(length == strlen("and") && gw_begins(at, "and") > 0)) {
            gw_words_push(pieces, at, length);
        }
        at += length + gw_begins(at + length, " and ");
    }
}

static bool read_values(gw_words *items, gw_sort sort, const char *text, const gw_reading *how,
                        gw_error *error)
{
    const bool has_terms = sort == GW_SORT_POLY && strpbrk(text, "+^") != NULL;
    gw_words pieces = {0};
    gw_buffer item = {0};
    bool ok = true;
    split(&pieces, text, has_terms ? ",;\n[]\"" : " ,;:\n\t()[]{}\"");
    for (size_t i = 0; ok && i < pieces.count; i++) {
        ok = gw_answer_spell(&item, sort, pieces.items[i], how, error);
        push(items, &item);
    }
    gw_words_clear(&pieces);
    return ok;
}

/* A cycle may repeat its first vertex at the end. */
static bool read_vertices(gw_words *items, const gw_asked *asked, const char *text,
                          const gw_reading *how, gw_error *error)
{
    gw_vertices list = {0};
    gw_buffer item = {0};
    const bool whole = gw_answer_vertices(&list, text, how, NULL);
    if (whole && !asked->any_order && list.count > 2 &&
        list.items[0] == list.items[list.count - 1]) {
        list.count--;
    }
    for (size_t i = 0; whole && i < list.count; i++) {
        gw_put_number(&item, list.items[i]);
        push(items, &item);
    }
    gw_numbers_clear(&list);
    return whole || read_values(items, GW_SORT_VERTEX, text, how, error);
}

/* Each is turned so that its least vertex comes first. */
static bool read_cycles(gw_words *items, const char *text, const gw_reading *how, gw_error *error)
{
    gw_source source = {0};
    gw_cycle_list list = {0};
    gw_buffer item = {0};
    gw_source_from_text(&source, text);
    const bool ok = gw_read_cycles(&list, &source, how, error);
    const uint32_t *cycle = list.vertices.items;
    for (size_t i = 0; ok && i < list.lengths.count; cycle += list.lengths.items[i++]) {
        const size_t length = list.lengths.items[i];
        size_t least = 0;
        for (size_t j = 0; j < length; j++) {
            least = cycle[j] < cycle[least] ? j : least;
        }
        for (size_t j = 0; j < length; j++) {
            gw_putf(&item, "%c%u", j == 0 ? '(' : ' ', cycle[(least + j) % length]);
        }
        gw_put_char(&item, ')');
        push(items, &item);
    }
    gw_cycle_list_clear(&list);
    gw_source_clear(&source);
    return ok;
}

static void push_two(gw_words *items, gw_sort sort, uint64_t a, uint64_t b)
{
    gw_buffer item = {0};
    const bool turned = sort == GW_SORT_PAIR && a > b;
    gw_put(&item, sort == GW_SORT_PAIR ? "(" : "");
    gw_put_number(&item, turned ? b : a);
    gw_put(&item, sort == GW_SORT_PAIR ? "," : "->");
    gw_put_number(&item, turned ? a : b);
    gw_put(&item, sort == GW_SORT_PAIR ? ")" : "");
    push(items, &item);
}

static void push_object(gw_words *items, gw_sort sort, const json_t *object)
{
    const bool is_pair = sort == GW_SORT_PAIR;
    push_two(items, sort,
             (uint64_t)json_integer_value(json_object_get(object, is_pair ? "r" : "from")),
             (uint64_t)json_integer_value(json_object_get(object, is_pair ? "s" : "to")));
}

/* A letter stands for the pair of that name among the right ones, and otherwise for itself. */
static void push_letter(gw_words *items, char *letter, const json_t *right)
{
    for (char *at = letter; *at != '\0'; at++) {
        *at = (char)tolower((uint8_t)*at);
    }
    for (size_t i = 0; i < json_array_size(right); i++) {
        const char *const name =
            json_string_value(json_object_get(json_array_get(right, i), "name"));
        if (name != NULL && strcmp(name, letter) == 0) {
            push_object(items, GW_SORT_PAIR, json_array_get(right, i));
            return;
        }
    }
    gw_words_push(items, letter, strlen(letter));
}

static bool read_twos(gw_words *items, gw_sort sort, const char *text, const json_t *right)
{
    enum { LETTERS_MAX = 2 };
    gw_words pieces = {0};
    uint64_t ends[2] = {0};
    size_t count = 0;
    bool ok = true;
    split(&pieces, text, " ,;\n\t()[]{}\"'->\u2192");
    for (size_t i = 0; ok && i < pieces.count; i++) {
        char *const piece = pieces.items[i];
        if (sort == GW_SORT_PAIR && isalpha((uint8_t)*piece) && strlen(piece) <= LETTERS_MAX) {
            push_letter(items, piece, right);
        } else if (strcmp(piece, "to") != 0) {
            ok = gw_word_number(&ends[count++ % 2], piece, "a vertex", NULL);
            if (count % 2 == 0) {
                push_two(items, sort, ends[0], ends[1]);
            }
        }
    }
    gw_words_clear(&pieces);
    return ok && count % 2 == 0;
}

/* Several lists, such as the pairs of each tree: each in brackets, or with ';' between them. */
static bool read_groups(gw_words *items, const gw_asked *asked, const char *text,
                        const gw_reading *how, gw_error *error);

static bool read_items(gw_words *items, const gw_asked *asked, const char *text,
                       const json_t *right, const gw_reading *how, gw_error *error)
{
    size_t index = 0;
    if (gw_word_choose(&index, text, "none nothing [] {} ()", "answer", NULL)) {
        return true;
    }
    if (asked->sort == GW_SORT_CYCLE) {
        return read_cycles(items, text, how, error);
    }
    if (json_is_array(json_array_get(right, 0))) {
        return read_groups(items, asked, text, how, error);
    }
    if (asked->sort == GW_SORT_PAIR || asked->sort == GW_SORT_ARC) {
        return read_twos(items, asked->sort, text, right) ||
               GW_REFUSE(error, "'%s' is no answer here: write %s", gw_excerpt_of(text).text,
                         asked->sort == GW_SORT_PAIR ? "each pair as (r,s) or by its letter"
                                                     : "each arc as its two ends with -> between");
    }
    return asked->sort == GW_SORT_VERTEX ? read_vertices(items, asked, text, how, error)
                                         : read_values(items, asked->sort, text, how, error);
}

static int compare_items(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void put_items(gw_buffer *out, const gw_words *items, const char *between)
{
    for (size_t i = 0; i < items->count; i++) {
        gw_putf(out, "%s%s", i > 0 ? between : "", items->items[i]);
    }
    gw_put(out, items->count == 0 ? "none" : "");
}

static bool read_groups(gw_words *items, const gw_asked *asked, const char *text,
                        const gw_reading *how, gw_error *error)
{
    gw_words groups = {0};
    bool ok = true;
    split(&groups, text, ";\n()[]{}");
    for (size_t i = 0; ok && i < groups.count; i++) {
        gw_words members = {0};
        gw_buffer item = {0};
        const gw_sort sort = asked->sort == GW_SORT_PAIR ? GW_SORT_WORD : asked->sort;
        ok = read_values(&members, sort, groups.items[i], how, error);
        if (members.count > 0) {
            qsort(members.items, asked->any_order ? members.count : 0, sizeof *members.items,
                  compare_items);
            gw_put_char(&item, '(');
            put_items(&item, &members, " ");
            gw_put_char(&item, ')');
            push(items, &item);
        }
        gw_words_clear(&members);
    }
    gw_words_clear(&groups);
    return ok;
}

/* Of a tally, such as a census's spans, the answer is the things that occur. */
static void read_right(gw_words *items, const gw_asked *asked, json_t *right)
{
    const gw_reading plainly = {.order = GW_MAX(asked->how.order, GW_ORDER_MIN)};
    const char *key = NULL;
    const json_t *value = NULL;
    if (json_is_object(right)) {
        json_object_foreach(right, key, value)
        {
            read_values(items, asked->sort, key, &plainly, NULL);
        }
    } else if (json_is_object(json_array_get(right, 0))) {
        for (size_t i = 0; i < json_array_size(right); i++) {
            push_object(items, asked->sort, json_array_get(right, i));
        }
    } else if (asked->sort == GW_SORT_VERTEX && right == NULL) {
        read_values(items, GW_SORT_NUMBER, asked->expected, &plainly, NULL);
    } else {
        read_items(items, asked, asked->expected, right, &plainly, NULL);
    }
}

static size_t count_of(const gw_words *items, const char *item)
{
    size_t count = 0;
    for (size_t i = 0; i < items->count; i++) {
        count += strcmp(items->items[i], item) == 0;
    }
    return count;
}

static void compare_in_any_order(gw_mark *mark, const gw_words *given, const gw_words *right)
{
    for (size_t i = 0; i < given->count; i++) {
        const size_t allowed = count_of(right, given->items[i]);
        if (count_of(given, given->items[i]) > allowed) {
            gw_putf(&mark->remark, "%s %s.", gw_excerpt_of(given->items[i]).text,
                    allowed == 0 ? "does not belong" : "is there too often");
            return;
        }
    }
    mark->right = given->count == right->count;
    if (!mark->right && given->count > 0) {
        gw_put(&mark->remark, "Right so far, but there is more.");
    }
}

/* Whether `given` is `right` from its item `first`, read forwards or backwards. */
static bool is_turned(const gw_words *given, const gw_words *right, size_t first, bool backwards)
{
    const size_t count = right->count;
    bool same = given->count == count;
    for (size_t i = 0; same && i < count; i++) {
        same = strcmp(given->items[i],
                      right->items[(first + (backwards ? count - i : i)) % count]) == 0;
    }
    return same;
}

static void compare_in_order(gw_mark *mark, const gw_asked *asked, const gw_words *given,
                             const gw_words *right)
{
    const bool is_walk = asked->sort == GW_SORT_VERTEX;
    size_t place = 0;
    while (place < GW_MIN(given->count, right->count) &&
           strcmp(given->items[place], right->items[place]) == 0) {
        place++;
    }
    mark->right = place == given->count && place == right->count;
    for (size_t first = 0; is_walk && first < right->count; first++) {
        if (is_turned(given, right, first, false)) {
            gw_mark_slip(mark, "start", "Those are the right vertices, but from another start.");
        } else if (is_turned(given, right, first, true)) {
            gw_mark_slip(mark, "reversed", "Those are the right vertices, but against the arcs.");
        }
    }
    gw_remark_on_place(mark, place, given->count, right->count, is_walk ? "vertex" : "value");
}

/* The ends of the two arcs out of a vertex, or of the two into it. */
static void diagnose_neighbours(gw_mark *mark, const gw_asked *asked, const gw_words *given,
                                const gw_words *right)
{
    if (asked->sort != GW_SORT_VERTEX || given->count > 2 || right->count != 2) {
        return;
    }
    const uint64_t ends[2] = {strtoull(right->items[0], NULL, 10),
                              strtoull(right->items[1], NULL, 10)};
    for (size_t i = 0; i < given->count; i++) {
        if (count_of(right, given->items[i]) == 0) {
            gw_diagnose_neighbour(mark, asked, strtoull(given->items[i], NULL, 10), ends,
                                  count_of(right, given->items[given->count - 1 - i]) > 0);
        }
    }
}

static const char *between(const gw_asked *asked)
{
    return asked->sort == GW_SORT_VERTEX || asked->sort == GW_SORT_CYCLE ? " " : ", ";
}

bool gw_mark_list(gw_mark *mark, const gw_asked *asked, const char *text, gw_error *error)
{
    json_t *const json = json_loads(asked->expected, 0, NULL);
    gw_words given = {0};
    gw_words right = {0};
    gw_buffer all = {0};
    const bool ok = read_items(&given, asked, text, json, &asked->how, error);
    read_right(&right, asked, json);
    if (ok && asked->any_order) {
        compare_in_any_order(mark, &given, &right);
        diagnose_neighbours(mark, asked, &given, &right);
    } else if (ok) {
        compare_in_order(mark, asked, &given, &right);
    }
    put_items(&all, &given, between(asked));
    gw_put_escaped(&mark->given, gw_buffer_text(&all), GW_MIN(all.length, GW_REPEATED_MAX));
    gw_put(&mark->given, all.length > GW_REPEATED_MAX ? " [...]" : "");
    gw_buffer_clear(&all);
    gw_words_clear(&given);
    gw_words_clear(&right);
    json_decref(json);
    return ok;
}

void gw_answer_write_list(gw_buffer *out, const gw_asked *asked)
{
    json_t *const json = json_loads(asked->expected, 0, NULL);
    gw_words right = {0};
    read_right(&right, asked, json);
    put_items(out, &right, between(asked));
    gw_words_clear(&right);
    json_decref(json);
}
