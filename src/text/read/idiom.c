#include "idiom.h"

#include "ring.h"

enum { TYPE_WORDS_MAX = 4, PAIR_TOKENS_MAX = 4096 };

bool gw_take_integer_type(gw_parser *parser)
{
    uint32_t count = 0;
    while (count < TYPE_WORDS_MAX &&
           gw_take_word(parser, "unsigned char short int long bool boolean byte uint uint8 uint8_t "
                                "uint16_t uint32_t uint64_t int8_t int16_t int32_t int64_t")) {
        count++;
    }
    return count > 0;
}

bool gw_take_cast(gw_parser *parser)
{
    gw_parser ahead = *parser;
    bool taken = false;
    if (gw_take(&ahead, "(")) {
        taken = gw_is_letter(*ahead.token.text) && gw_take_integer_type(&ahead) &&
                (gw_take(&ahead, ")") || gw_take(&ahead, "[])"));
    } else if (gw_take(&ahead, "new")) {
        taken = gw_take_integer_type(&ahead) && gw_take(&ahead, "[]");
    } else if (gw_begins(ahead.token.text, "[]") && gw_take(&ahead, "[]")) {
        taken = gw_take_integer_type(&ahead);
    } else if (gw_take(&ahead, "static_cast<")) {
        taken = gw_take_integer_type(&ahead) && gw_take(&ahead, ">");
    } else {
        taken = gw_take(&ahead, "vec!");
    }
    if (taken) {
        *parser = ahead;
    }
    return taken;
}

bool gw_take_type_suffix(gw_parser *parser)
{
    gw_parser ahead = *parser;
    gw_take(&ahead, "_");
    if (ahead.token.spaced ||
        !gw_take_word(&ahead, "u U L UL u8 u16 u32 u64 u128 usize i8 i16 i32 i64")) {
        return false;
    }
    *parser = ahead;
    return true;
}

bool gw_take_element(bool *bit, gw_parser *parser)
{
    static const char *const zeros[] = {"0*Z(2)^0", "0*Z(2)",    "False",       "false",
                                        "FALSE",    "np.False_", "Zero(GF(2))", NULL};
    static const char *const ones[] = {"Z(2)^0", "Z(2)",     "True",       "true",
                                       "TRUE",   "np.True_", "One(GF(2))", NULL};
    *bit = false;
    if (parser->token.kind == GW_T_NUMBER && gw_peek(parser).kind != GW_T_TIMES) {
        return false;
    }
    *bit = gw_take_any(parser, ones);
    return *bit || gw_take_any(parser, zeros);
}

static gw_callee call_named(const char *name, size_t length)
{
    static const char *const names[] = {
        [GW_CALLEE_LIST] =
            "array asarray tensor vector Vector Vec Vecsmall matrix Matrix list List "
            "tuple deque c Sequence bitarray BitArray Bits gf logical Cycle Cycles "
            "Permutation Poly poly Pol Polrev Polynomial lift expand Expand factor "
            "Factor Poly.Str BitVector Bool Int8 Int64 UInt8 bytes bytearray Array "
            "Word UnivariatePolynomial "
            "Perm PermutationGroupElement DirectedEdge",
        [GW_CALLEE_CAST] =
            "GF Integer int int8 int16 int32 int64 uint8 uint16 uint32 uint64 float32 "
            "float64 UINT8_C UINT16_C UINT32_C UINT64_C uint8_t uint16_t uint32_t uint64_t",
        [GW_CALLEE_MODULAR] = "Mod mod PolynomialMod",
    };
    for (gw_callee call = GW_CALLEE_MODULAR; call > GW_CALLEE_NONE; call--) {
        if (gw_is_among(name, length, names[call])) {
            return call;
        }
    }
    return GW_CALLEE_NONE;
}

/* Skips the "np." of np.array. Only known modules count, or mistyped data could pass for one. */
static const char *past_module(const char *name)
{
    size_t length = 0;
    while (gw_is_letter(name[length])) {
        length++;
    }
    return name[length] == '.' && gw_is_among(name, length, "np numpy torch galois sp sympy array")
               ? name + length + 1
               : name;
}

gw_callee gw_take_call(gw_parser *parser)
{
    gw_parser ahead = *parser;
    gw_callee call = GW_CALLEE_CAST;
    if (parser->subject == GW_OF_BITS && gw_take(&ahead, "\\overline")) {
        call = GW_CALLEE_PERIOD;
    } else if (!gw_take_ring(&ahead)) {
        const char *const name = past_module(parser->token.text);
        call = call_named(name, gw_identifier_length(name));
        if (call == GW_CALLEE_NONE || !gw_take_identifier(&ahead)) {
            return GW_CALLEE_NONE;
        }
    }
    if (ahead.token.kind != GW_T_OPEN || ahead.token.new_line) {
        return GW_CALLEE_NONE;
    }
    *parser = ahead;
    return call;
}

/* The (7,) or (1, 7) of numpy's shape. */
static bool take_shape(gw_parser *parser)
{
    return gw_take(parser, "(") && gw_take_size(parser) && gw_take(parser, ",") &&
           (gw_take(parser, ")") || (gw_take_size(parser) && gw_take(parser, ")")));
}

static bool take_setting(gw_parser *parser)
{
    static const char *const settings[] = {"order=2^1", "order=2**1", "order=2",
                                           "modulus=2", "Modulus->2", NULL};
    static const char *const ring_keys[] = {"domain=", "field=", NULL};
    if (gw_take(parser, "dtype=") || gw_take(parser, "device=")) {
        gw_take(parser, "<");
        return gw_take_identifier(parser) &&
               (!gw_take(parser, ":") || gw_take_kind(parser, GW_T_NUMBER));
    }
    if (gw_take(parser, "np.") || gw_take(parser, "numpy.")) {
        return gw_take_word(parser, "int8 int32 int64 uint8 uint32 uint64 bool_");
    }
    if (gw_take(parser, "shape=")) {
        return take_shape(parser);
    }
    if (gw_take_any(parser, ring_keys)) {
        return gw_take_ring(parser) || gw_take_word(parser, "GF");
    }
    return gw_take_any(parser, settings) || gw_take_ring(parser);
}

/* Fails at an argument that was not understood, if it would change the value. */
static bool check_argument(gw_parser argument)
{
    const gw_token first = argument.token;
    if (gw_take(&argument, "order=") && gw_token_among(&argument.token, "asc desc")) {
        return GW_REFUSE_AT(&argument, first.text,
                            "leave this argument out, and add --ascending or --descending");
    }
    return !gw_token_among(&first, "order modulus Modulus domain field GF") ||
           GW_REFUSE_AT(&argument, first.text,
                        "this argument may name another field, and only values over GF(2) can be "
                        "read; leave it out if that is the field");
}

bool gw_pass_arguments(gw_parser *parser, bool variable)
{
    for (gw_parser ahead = *parser; gw_take_kind(&ahead, GW_T_COMMA); *parser = ahead) {
        const gw_parser argument = ahead;
        if (!((variable && gw_take_kind(&ahead, GW_T_LETTER)) || take_setting(&ahead)) ||
            (ahead.token.kind != GW_T_COMMA && ahead.token.kind != GW_T_CLOSE)) {
            return check_argument(argument);
        }
    }
    return true;
}

bool gw_at_pair(const gw_parser *parser)
{
    gw_parser ahead = *parser;
    uint32_t depth = 0;
    for (uint32_t count = 0; count < PAIR_TOKENS_MAX; count++, gw_advance(&ahead)) {
        if (ahead.token.shape != 0) {
            depth = ahead.token.kind == GW_T_CLOSE ? depth - (depth > 0) : depth + 1;
        }
        if (depth == 0 || (depth == 1 && ahead.token.kind == GW_T_COMMA)) {
            break;
        }
    }
    return depth == 1 && ahead.token.kind == GW_T_COMMA;
}

bool gw_expect_modulus(gw_parser *parser)
{
    if (gw_take(parser, ",2")) {
        return parser->token.kind == GW_T_CLOSE || gw_refuse_token(parser);
    }
    gw_take_kind(parser, GW_T_COMMA);
    return GW_REFUSE_AT(parser, parser->token.text, "the modulus must be 2, as in Mod(1, 2)");
}

/* A ring, or the vectors of some length over it: \mathbb{F}_2^7, \{0,1\}^N. */
static bool take_space(gw_parser *parser)
{
    static const char *const lengths[] = {"n", "N", "{n}", "{N}", "{2^n}", "{2^n-1}", NULL};
    if (!gw_take_ring(parser) && !gw_take(parser, "\\{0,1\\}") && !gw_take(parser, "{0,1}")) {
        return false;
    }
    if (parser->token.kind != GW_T_RAISED && !gw_take_kind(parser, GW_T_CARET)) {
        return true;
    }
    return gw_take_size(parser) || gw_take_any(parser, lengths) ||
           (gw_take(parser, "{") && gw_take_size(parser) && gw_take(parser, "}"));
}

/* The line with which pandas ends a Series: "Name: bit, dtype: int64". */
static void pass_series_footer(gw_parser *parser)
{
    gw_parser ahead = *parser;
    if (gw_take(&ahead, "Name:") && !(gw_take_identifier(&ahead) && gw_take(&ahead, ","))) {
        return;
    }
    if (parser->token.new_line && gw_take(&ahead, "dtype:") && gw_take_identifier(&ahead)) {
        gw_parser_note(parser, "Skipped the last line, which names the type.");
        *parser = ahead;
    }
}

bool gw_take_ending(gw_parser *parser)
{
    static const char *const moduli[] = {
        "mod 2",           "(mod 2)",       "\\pmod{2}",  "\\pmod 2",   "\\bmod 2",
        "\\mod 2",         "\\Mod{2}",      "modulo 2",   "(\\bmod 2)", "(\\mathrm{mod} 2)",
        "(\\text{mod} 2)", "\\text{mod} 2", "(modulo 2)", NULL};
    static const char *const within[] = {"over", "in", "\\in", "\u2208", NULL};
    gw_parser ahead = *parser;
    if (!gw_take_any(&ahead, moduli) && gw_take_any(&ahead, within) && !take_space(&ahead)) {
        return false;
    }
    pass_series_footer(&ahead);
    while (gw_token_among(&ahead.token, ", ; . :")) {
        gw_advance(&ahead);
    }
    if (ahead.token.kind != GW_T_END) {
        return false;
    }
    *parser = ahead;
    return true;
}
