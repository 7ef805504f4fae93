#include "column_choice.h"

#include "names.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <stdlib.h>
#include <string.h>

/* The only column whose heading is the word, or with `in_part` begins with it; or GW_NO_COLUMN. */
static size_t only_column(const gw_csv_row *header, const char *word, bool in_part)
{
    gw_buffer wanted = {0};
    gw_buffer heading = {0};
    size_t column = GW_NO_COLUMN;
    size_t found = 0;
    gw_put_folded(&wanted, word);
    for (size_t i = 0; i < header->cells.count; i++) {
        gw_buffer_reset(&heading);
        gw_put_folded(&heading, header->cells.items[i]);
        const size_t same = gw_begins(gw_buffer_text(&heading), gw_buffer_text(&wanted));
        if (same > 0 && (in_part || same == heading.length)) {
            column = i;
            found++;
        }
    }
    gw_buffer_clear(&wanted);
    gw_buffer_clear(&heading);
    return found == 1 ? column : GW_NO_COLUMN;
}

bool gw_choose_column(size_t *out, const gw_csv_row *header, const char *word, gw_error *error)
{
    const uint64_t number = gw_is_numbered(word) ? strtoull(word, NULL, 10) : 0;
    *out = number >= 1 && number <= header->cells.count ? (size_t)number - 1
                                                        : only_column(header, word, false);
    *out = *out != GW_NO_COLUMN ? *out : only_column(header, word, true);
    return *out != GW_NO_COLUMN ||
           GW_REFUSE(error,
                     "'%s' names no single column on line %zu: give a whole heading, or a number "
                     "from 1 to %zu",
                     gw_excerpt_of(word).text, header->line, header->cells.count);
}

/* Splits the list at each comma that is not part of a whole heading. */
static void split_list(gw_words *out, const gw_csv_row *header, const char *list)
{
    for (const char *at = list + strspn(list, ", "); *at != '\0'; at += strspn(at, ", ")) {
        size_t length = strcspn(at, ",");
        for (size_t i = 0; i < header->cells.count; i++) {
            const char *const heading = header->cells.items[i];
            const bool is_decimal = heading[strspn(heading, "0123456789,")] == '\0';
            const size_t same = is_decimal ? 0 : gw_begins(at, heading);
            length = same > length && (at[same] == ',' || at[same] == '\0') ? same : length;
        }
        gw_words_push(out, at, length);
        at += length;
    }
}

bool gw_choose_columns(size_t *out, size_t *count, size_t room, const gw_csv_row *header,
                       const char *list, gw_error *error)
{
    gw_words words = {0};
    split_list(&words, header, list);
    bool ok = words.count <= room ||
              GW_REFUSE(error, "--answers names %zu columns, but a sheet has at most %zu questions",
                        words.count, room);
    bool are_headings = true;
    for (size_t i = 0; ok && i < words.count; i++) {
        out[i] = only_column(header, words.items[i], false);
        are_headings &= out[i] != GW_NO_COLUMN;
    }
    for (size_t i = 0; ok && !are_headings && i < words.count; i++) {
        ok = gw_choose_column(&out[i], header, words.items[i], error);
    }
    *count = words.count;
    gw_words_clear(&words);
    return ok;
}
