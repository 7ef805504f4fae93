#include "gammawalk/explore/tasks/keys.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/explore/state/display.h"
#include "gammawalk/text/words.h"

#include <ctype.h>
#include <string.h>

enum {
    DEPTH_MAX = 2,
    /* Any one of d, f, f*, the span and the components says much about the others. */
    OF_THE_SPAN =
        GW_PART_GCD | GW_PART_MINPOLY | GW_PART_SERIES | GW_PART_SPANS | GW_PART_COMPONENTS
};

typedef struct {
    const char *names; /* separated by spaces; "spans.*" is any entry of the tally `spans` */
    gw_value_type type;
    uint32_t holds; /* the part that holds the value, or 0 if none does */
    uint32_t tells; /* the parts from which it could be read off */
    bool is_ordered;
} row;

static const row table[] = {
    /* A walk and its algebra. */
    {"walk", GW_TYPE_VERTEX, .holds = GW_PART_WALK, .is_ordered = true},
    {"labels", GW_TYPE_BITS, .holds = GW_PART_LABELS, .tells = GW_PART_SERIES},
    {"generator g", GW_TYPE_POLY, .holds = GW_PART_GENERATOR, .tells = GW_PART_GCD},
    {"gcd", GW_TYPE_POLY, .holds = GW_PART_GCD, .tells = OF_THE_SPAN},
    {"minpoly", GW_TYPE_POLY, .holds = GW_PART_MINPOLY, .tells = OF_THE_SPAN},
    {"series_minpoly connection", GW_TYPE_POLY, .holds = GW_PART_SERIES, .tells = OF_THE_SPAN},
    {"witness", GW_TYPE_POLY, .holds = GW_PART_GCD, .tells = OF_THE_SPAN},
    {"series", GW_TYPE_BITS, .holds = GW_PART_SERIES},
    {"span de_bruijn_span", GW_TYPE_NUMBER, .holds = GW_PART_SPANS, .tells = OF_THE_SPAN},
    {"completions", GW_TYPE_NUMBER, .holds = GW_PART_COUNTS},
    {"dead_end", GW_TYPE_YES_NO, .holds = GW_PART_DEAD_ENDS, .tells = GW_PART_COUNTS},

    /* The components, and Berlekamp-Massey. */
    {"residue", GW_TYPE_POLY, .holds = GW_PART_COMPONENTS, .tells = OF_THE_SPAN,
     .is_ordered = true},
    {"roots", GW_TYPE_NUMBER, .holds = GW_PART_ROOTS},
    {"components.bits components.applied", GW_TYPE_BITS, .is_ordered = true},
    {"profile steps.span", GW_TYPE_NUMBER, .holds = GW_PART_SPANS, .tells = OF_THE_SPAN,
     .is_ordered = true},
    {"steps.minpoly", GW_TYPE_POLY, .holds = GW_PART_MINPOLY, .is_ordered = true},
    {"steps.bit steps.predicted", GW_TYPE_NUMBER, .is_ordered = true},
    {"row applied", .type = GW_TYPE_BITS},
    {"factor rule", .type = GW_TYPE_POLY},
    {"rule_degree", .type = GW_TYPE_NUMBER},
    {"obeys", .type = GW_TYPE_YES_NO},

    /* Psi. */
    {"cycles kept", .type = GW_TYPE_CYCLE},
    {"pairs", GW_TYPE_PAIR, .holds = GW_PART_PAIRS, .tells = GW_PART_G_PSI},
    {"list.pairs", .type = GW_TYPE_LETTER},
    {"trees trees_left", GW_TYPE_NUMBER, .holds = GW_PART_TREES},

    /* A census, whose report shows these whatever is hidden. */
    {"spans spans.* greatest_span minpolys.*", GW_TYPE_NUMBER, .tells = OF_THE_SPAN},
    {"minpolys", GW_TYPE_POLY, .tells = OF_THE_SPAN},
    {"greatest_share heuristic_share", .type = GW_TYPE_SHARE},
    {"greatest_interval intervals.*", GW_TYPE_SHARE, .is_ordered = true},

    /* The values of `poly`, which no part holds. */
    {"value reciprocal quotient remainder factors.factor", .type = GW_TYPE_POLY},
    {"remainders", GW_TYPE_POLY, .is_ordered = true},
    {"degree", .type = GW_TYPE_NUMBER},
    {"factors.power", GW_TYPE_NUMBER, .is_ordered = true},
    {"irreducible primitive", .type = GW_TYPE_YES_NO},

    /* The line of the pencil that no report has. */
    {"matrix_row", GW_TYPE_NUMBER, .holds = GW_PART_MATRIX, .is_ordered = true},

    /* The values that no part holds. */
    {"polynomial", .type = GW_TYPE_POLY},
    {"feedback recurrence", .type = GW_TYPE_RULE},
    {"bits window state output predicted de_bruijn seen left missing", .type = GW_TYPE_BITS},
    {"states", GW_TYPE_BITS, .is_ordered = true},
    {"arcs", .type = GW_TYPE_ARC},
    {"from to r s vertex starts predecessors", .type = GW_TYPE_VERTEX},
    {"label", GW_TYPE_LABEL, .is_ordered = true},
    {"autocorrelation zeros ones", GW_TYPE_NUMBER, .is_ordered = true},
    {"order seed ahead length period first second line stages tail ticks next wrong width at "
     "seen_count different discrepancy feedback_degree total count tried polynomials exact_effort "
     "intervals",
     .type = GW_TYPE_NUMBER},
    {"hamiltonian unique linear maximal plain exact found exhaustive", .type = GW_TYPE_YES_NO},
    {"kind reading loaded of method name term", .type = GW_TYPE_WORD},
};

static const row *row_named(const char *name)
{
    size_t index = 0;
    for (size_t i = 0; i < GW_COUNT(table); i++) {
        if (gw_word_choose(&index, name, table[i].names, "key", NULL)) {
            return &table[i];
        }
    }
    return NULL;
}

static const char *last_word(const char *key)
{
    const char *const dot = strrchr(key, '.');
    return dot != NULL ? dot + 1 : key;
}

/* The row of the whole path if there is one, and otherwise that of its last word. */
static const row *row_of(const char *key)
{
    const char *const last = last_word(key);
    gw_buffer path = {0};
    gw_put_bytes(&path, key, (size_t)(last - key));
    gw_put(&path, isdigit((uint8_t)*last) ? "*" : last);
    const row *const whole = row_named(gw_buffer_text(&path));
    gw_buffer_clear(&path);
    return whole != NULL ? whole : row_named(last);
}

bool gw_key_can_be_asked(const char *key)
{
    return row_of(key) != NULL;
}

uint32_t gw_key_telling_parts(const char *key, uint32_t revealed)
{
    uint32_t parts = 0;
    for (const char *at = key; *at != '\0'; at += *at == '.') {
        char *const word = gw_duplicate(at, strcspn(at, "."));
        const row *const found = row_named(word);
        parts |= found != NULL ? found->holds | (found->tells & ~revealed) : 0;
        at += strlen(word);
        gw_free(word);
    }
    return parts;
}

/* The parts are those of the state, and so do not hold the items of a command's own list. */
bool gw_key_can_be_hidden(const char *key)
{
    return row_of(key) != NULL && row_of(key)->holds != 0 && gw_begins(key, "list.") == 0;
}

/* A report has a pair as the record {name, r, s}, and an arc as {from, to, label}. */
static bool take_ends(gw_value *out, gw_value_type type, const gw_value *record)
{
    const size_t first = type == GW_TYPE_PAIR ? 1 : 0;
    if (record->type != GW_TYPE_RECORD || record->count < first + 2) {
        return false;
    }
    gw_value_set_ends(out, type, record->items[first].number, record->items[first + 1].number);
    gw_put(&out->text, gw_buffer_text(&record->items[0].text));
    return true;
}

/* A report does not tell a vertex from any other number, nor a cycle from any other list. */
static bool take_single(gw_value *out, gw_value_type type, const gw_value *value)
{
    gw_value_copy(out, value);
    out->type = type;
    switch (value->type == type ? GW_TYPE_NONE : type) {
    case GW_TYPE_NONE:
        return true;
    case GW_TYPE_POLY:
        out->type = GW_TYPE_PARTIAL;
        return value->type == GW_TYPE_PARTIAL;
    case GW_TYPE_BITS: /* a row with a ? in it */
        out->type = GW_TYPE_PARTIAL;
        return value->type == GW_TYPE_WORD;
    case GW_TYPE_VERTEX:
    case GW_TYPE_LABEL:
        return value->type == GW_TYPE_NUMBER;
    case GW_TYPE_LETTER:
        return value->type == GW_TYPE_WORD;
    case GW_TYPE_PAIR:
    case GW_TYPE_ARC:
        return take_ends(out, type, value);
    case GW_TYPE_CYCLE:
        for (size_t i = 0; i < out->count; i++) {
            out->items[i].type = GW_TYPE_VERTEX;
        }
        return value->type == GW_TYPE_LIST;
    default:
        return false;
    }
}

/* Takes a value that stands within `depth` lists, and notes in the form how deep the lists go. */
static bool take(gw_value *out, gw_form *form, gw_value_type type, const gw_value *value,
                 uint32_t depth)
{
    if (value->type != GW_TYPE_LIST || (type == GW_TYPE_CYCLE && depth > 0)) {
        return take_single(out, type, value);
    }
    bool ok = depth < DEPTH_MAX;
    form->depth = GW_MAX(form->depth, depth + 1);
    gw_value_begin(out, GW_TYPE_LIST);
    for (size_t i = 0; ok && i < value->count; i++) {
        ok = take(gw_value_add(out), form, type, &value->items[i], depth + 1);
    }
    return ok;
}

bool gw_ask_key(gw_asked *out, const char *key, const gw_value *value, const gw_state *state)
{
    const row *const found = row_of(key);
    gw_asked_clear(out);
    out->state = state;
    if (found == NULL || !take(&out->right, &out->form, found->type, value, 0)) {
        return false;
    }
    snprintf(out->key, sizeof out->key, "%s", last_word(key));
    out->form.types = GW_TYPE_SET(out->form.depth == 0 ? out->right.type : found->type);
    out->form.is_ordered = found->is_ordered;
    return true;
}
