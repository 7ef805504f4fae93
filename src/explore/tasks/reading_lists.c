/* Reading an answer that is a list: of single values, of pairs or arcs, of cycles, or of lists. */
#include "reading.h"

#include <ctype.h>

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

static bool read_singles(gw_value *out, gw_value_type type, const char *text, const gw_reading *how)
{
    const bool has_terms = type == GW_TYPE_POLY && strpbrk(text, "+^") != NULL;
    gw_words pieces = {0};
    bool ok = true;
    gw_value_begin(out, GW_TYPE_LIST);
    split(&pieces, text, has_terms ? ",;[]\"" : " ,;()[]{}\"");
    for (size_t i = 0; ok && i < pieces.count; i++) {
        ok = gw_read_single(gw_value_add(out), type, pieces.items[i], how, NULL);
    }
    gw_words_clear(&pieces);
    return ok && out->count > 0;
}

/* A walk that is a cycle may repeat its first vertex at the end. */
static bool read_vertices(gw_value *out, bool is_walk, const char *text, const gw_reading *how)
{
    if (!gw_read_vertex_list(out, text, how)) {
        return read_singles(out, GW_TYPE_VERTEX, text, how);
    }
    out->count -=
        is_walk && out->count > 2 && out->items[0].number == out->items[out->count - 1].number;
    return true;
}

static bool read_cycles(gw_value *out, const char *text, const gw_reading *how, gw_error *error)
{
    gw_source source = {0};
    gw_cycle_list list = {0};
    gw_source_from_text(&source, text);
    const bool ok =
        gw_is_plain_notation(text, GW_TYPE_CYCLE) && gw_read_cycles(&list, &source, how, error);
    const uint32_t *vertex = list.vertices.items;
    for (size_t i = 0; ok && i < list.lengths.count; i++) {
        gw_value *const cycle = gw_value_begin(gw_value_add(out), GW_TYPE_CYCLE);
        while (cycle->count < list.lengths.items[i]) {
            gw_value_set_number(gw_value_add(cycle), GW_TYPE_VERTEX, *vertex++);
        }
    }
    gw_cycle_list_clear(&list);
    gw_source_clear(&source);
    return ok;
}

/* Pairs or arcs, as vertices two by two. A pair may be given by its letter instead. */
static bool read_twos(gw_value *out, gw_value_type type, const char *text, const gw_reading *how)
{
    enum { NO_END = -1 };
    gw_words pieces = {0};
    gw_value end = {0};
    int64_t first = NO_END;
    bool ok = gw_begins(text + strspn(text, " "), "-") == 0;
    split(&pieces, text, " ,;()[]{}\"'/-\u2192");
    for (size_t i = 0; ok && i < pieces.count; i++) {
        const char *const piece = pieces.items[i] + (first != NO_END && *pieces.items[i] == '>');
        if (first != NO_END &&
            (*piece == '\0' || strcmp(piece, "to") == 0 || strcmp(piece, "with") == 0)) {
            continue;
        }
        if (type == GW_TYPE_PAIR && first == NO_END && isalpha((uint8_t)*piece)) {
            ok = gw_read_single(gw_value_add(out), GW_TYPE_LETTER, piece, how, NULL);
            continue;
        }
        ok = isdigit((uint8_t)*piece) && gw_read_single(&end, GW_TYPE_VERTEX, piece, how, NULL);
        if (first != NO_END) {
            gw_value_set_ends(gw_value_add(out), type, first, end.number);
        }
        first = first == NO_END ? end.number : NO_END;
    }
    gw_value_clear(&end);
    gw_words_clear(&pieces);
    return ok && first == NO_END && out->count > 0;
}

/* Several lists, such as the pairs of each tree: each in brackets, or with ';' between them. */
static bool read_groups(gw_value *out, gw_value_type type, const char *text, const gw_reading *how)
{
    gw_words groups = {0};
    bool ok = true;
    split(&groups, text, ";()[]{}");
    for (size_t i = 0; ok && i < groups.count; i++) {
        ok = gw_is_made_of(groups.items[i], " ,") ||
             read_singles(gw_value_add(out), type, groups.items[i], how);
    }
    gw_words_clear(&groups);
    return ok && out->count > 0;
}

bool gw_read_list(gw_value *out, const gw_form *form, const char *text, const gw_reading *how,
                  gw_error *error)
{
    const gw_value_type type = (gw_value_type)__builtin_ctz(form->types);
    size_t index = 0;
    gw_value_begin(out, GW_TYPE_LIST);
    if (gw_word_choose(&index, text + strspn(text, " "), "none nothing [] {} ()", "", NULL)) {
        return true;
    }
    if (form->depth > 1) {
        return read_groups(out, type, text, how);
    }
    switch (type) {
    case GW_TYPE_CYCLE:
        return read_cycles(out, text, how, error);
    case GW_TYPE_PAIR:
    case GW_TYPE_ARC:
        return read_twos(out, type, text, how);
    case GW_TYPE_VERTEX:
        return read_vertices(out, form->is_ordered, text, how);
    default:
        return read_singles(out, type, text, how);
    }
}
