/* Marking an answer. Lessons, practice, the pencil and homework all mark through this, by one rule:
 * an answer is right when it claims the right value and nothing else.
 *
 * The value may have any spelling that the readers take, with harmless words around it. If there
 * are alternatives, a chain of equal values or a remark on the degree, each of them must be right.
 * A negation, an inequality or any other text cannot be read, and so is neither right nor wrong. A
 * wrong answer gets a diagnosis that does not give the right one away. None of this needs a
 * session.
 */
#ifndef GAMMAWALK_EXPLORE_TASKS_ANSWER_H
#define GAMMAWALK_EXPLORE_TASKS_ANSWER_H

#include "gammawalk/explore/state/state.h"
#include "gammawalk/text/read/read.h"
#include "gammawalk/text/value.h"

/* The set that holds one gw_value_type. */
#define GW_TYPE_SET(type) (UINT32_C(1) << (type))

/* What an answer may be. */
typedef struct {
    uint32_t types;  /* a union of GW_TYPE_SETs: those of the value, or of each item of a list */
    uint32_t extras; /* those of them that may stand beside another value, but not alone */
    uint32_t depth;  /* 0 for a single value, 1 for a list, and 2 for a list of lists */
    bool is_ordered; /* the order of a list is part of the answer */
} gw_form;

static inline bool gw_form_has(const gw_form *form, gw_value_type type)
{
    return (form->types & GW_TYPE_SET(type)) != 0;
}

static inline bool gw_form_is_choice(const gw_form *form)
{
    return form->types == GW_TYPE_SET(GW_TYPE_LETTER) && form->depth == 0;
}

/* What to give, such as "a vertex" or "yes or no". */
const char *gw_form_name(const gw_form *form);

/* A zeroed struct is ready for any function that marks. Both texts are plain, on one line, and safe
 * to print. */
typedef struct {
    bool right;
    bool is_unfinished; /* it is right as far as it goes */
    const char *slip;   /* the name of a likely mistake that gives this answer, or NULL */
    int64_t wrong_at;   /* the highest power that differs; -1 unless it is a wrong polynomial */
    gw_value value;   /* the value that the diagnosis is about; none if it is about no single one */
    gw_buffer given;  /* the answer in the notation it was typed in, to be repeated back */
    gw_buffer remark; /* the diagnosis in whole sentences; empty if there is none */
} gw_mark;

/* Begins a mark that is wrong and says nothing. */
void gw_mark_reset(gw_mark *mark);

/* Records a mistake, unless the answer is right or another mistake explains it already. */
void gw_mark_slip(gw_mark *mark, const char *slip, const char *format, ...) GW_PRINTF(3, 4);

/* The same for an answer that is right as far as it goes. `rest` says what is still to do. */
void gw_mark_unfinished(gw_mark *mark, const char *slip, const char *rest);

void gw_mark_copy(gw_mark *out, const gw_mark *mark);
void gw_mark_clear(gw_mark *mark);

/* What is asked for. A zeroed struct is empty; explore/tasks/keys.h fills one in for a key. */
typedef struct {
    char key[32]; /* the last word of the value's key, which chooses the diagnoses; may be empty */
    gw_form form;
    gw_value right;
    const gw_state *state; /* what it is asked of, which also gives F its meaning; not owned */

    /* For a question with several right answers, or with diagnoses of its own: marks one value of
     * the form, or fails if that is not a possible answer. With NULL it is compared with `right`.
     */
    bool (*judge)(gw_mark *mark, const gw_value *given, void *data, gw_error *error);
    void *data;
} gw_asked;

/* Asks for a copy of a single value that no key names. */
void gw_ask_value(gw_asked *out, const gw_value *right, const gw_state *state);

void gw_asked_clear(gw_asked *asked);

/* Fails if the text cannot be read as an answer. The order of `how` is not used. */
bool gw_mark_answer(gw_mark *mark, const gw_asked *asked, const char *text, const gw_reading *how,
                    gw_error *error);

/* Reads such an answer without marking it. Of several values it gives the last. */
bool gw_read_answer(gw_value *out, const gw_asked *asked, const char *text, const gw_reading *how,
                    gw_error *error);

/* Writes text with a plain character for each wide one that an East Asian keyboard types, and for
 * each curly quote that a phone types. */
void gw_put_plain_characters(gw_buffer *out, const char *text);

/* The first place, from 0, at which two strings differ, or else the length of the shorter. */
size_t gw_first_difference(const gw_bits *a, const gw_bits *b);

#endif
