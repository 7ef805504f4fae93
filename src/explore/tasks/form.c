/* The words for what a task asks for. */
#include "gammawalk/explore/tasks/answer.h"

const char *gw_form_name(const gw_form *form)
{
    static const char *const names[][2] = {
        [GW_TYPE_NUMBER] = {"a whole number", "a list of numbers"},
        [GW_TYPE_SHARE] = {"a decimal, a fraction or a percentage", "a list of decimals"},
        [GW_TYPE_YES_NO] = {"yes or no", "a list of yes and no"},
        [GW_TYPE_BITS] = {"bits", "a list of strings of bits"},
        [GW_TYPE_POLY] = {"a polynomial, or its bits", "a list of polynomials"},
        [GW_TYPE_PARTIAL] = {"coefficients, with ? for each open one", "a list of coefficients"},
        [GW_TYPE_RULE] = {"a feedback rule", "a list of feedback rules"},
        [GW_TYPE_WORD] = {"a word", "a list of words"},
        [GW_TYPE_VERTEX] = {"a vertex", "a list of vertices"},
        [GW_TYPE_LABEL] = {"0 or 1", "a list of labels"},
        [GW_TYPE_LETTER] = {"a letter", "lists of letters, each in brackets"},
        [GW_TYPE_PAIR] = {"a pair (r,s) in numbers, or one of its vertices", "each pair as (r,s)"},
        [GW_TYPE_ARC] = {"an arc", "each arc as its two ends with -> between"},
        [GW_TYPE_CYCLE] = {"a cycle", "cycles, each in brackets"}};
    if (gw_form_has(form, GW_TYPE_STUCK)) {
        return form->extras == 0 ? "a vertex, blue, red or stuck"
                                 : "the number of a vertex, or stuck";
    }
    const int32_t type =
        gw_form_has(form, GW_TYPE_PAIR) ? GW_TYPE_PAIR : __builtin_ctz(form->types);
    return names[type][form->depth > 0];
}
