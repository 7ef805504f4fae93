#include "reading.h"

TEST(reads_plain_and_grouped_bits)
{
    TYPED(bits, {"000100110101111", "000100110101111", NULL},
          {"0000100110101111000", "0000100110101111000", NULL},
          {"1010111011000111110011010010000", "1010111011000111110011010010000", NULL},
          {"0000000", "0000000", NULL}, {"1", "1", NULL}, {"110110110", "110110110", NULL},
          {"011101", "011101", NULL}, {"0000010001", "0000010001", NULL},
          {"0110010101101", "0110010101101", NULL},
          {"001010010111001100001011010100011110", "001010010111001100001011010100011110", NULL},
          {"0 00001 00101 00011 01011 00111 01111 1", "00000100101000110101100111011111", NULL});
    SPELLINGS(bits, "00010011", NULL, "0001 0011", "0001_0011", "0001'0011", "0001,0011",
              "0001|0011", "0001\u00a00011", "0001\u20090011", "0001\u200b0011", "0b0001_0011",
              "8'b00010011", "2^^00010011", "00010011_2", "(00010011)₂", "00010011.",
              "\"00010011\";", "'00010011'", "“00010011”", "b'00010011'", "`00010011`",
              "00010011 # eight");
}

TEST(reads_the_paper)
{
    SPELLINGS(bits, "000100110101111", NULL, "(0,0,0,1,0,0,1,1,0,1,0,1,1,1,1)",
              "$\\mathbf{s}=(0,0,0,\\,1,0,0,1,1,0,1,0,1,1,1,1)$", "$\\mathbf{s}=(000100110101111)$",
              "s = (000100110101111)");
    SPELLINGS(bits, "0000100110101111", NULL, "$\\widetilde{\\mathbf{s}}:=(0000100110101111)$,",
              "˜s := (0000100110101111)", "s\u0303 := (0000100110101111)");
    SPELLINGS(bits, "111100101101000", NULL, "$(1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 1,0,0,0)$ \\\\",
              "& $(1,1,1,1,0,0,1,0,1,1,0,1,0,0,0)$ &");
    SPELLINGS(bits, "011", NULL, "\\left( 0~1~1 \\right).",
              "\\begin{pmatrix} 0 & 1 & 1 \\end{pmatrix}", "\\texttt{01}\\;\\texttt{1}",
              "\\{0, 1,\\quad 1\\}", "\\[ \\mathbf{0}11 \\]", "(s_0, s_1, s_2) = (0, 1, 1)");
}

TEST(reads_what_programs_print)
{
    TYPED(bits, {"[0 0 0 1 0 0 1 1 0 1 0 1 1 1 1]", "000100110101111", NULL},
          {"array([0, 0, 0, 1, 0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1], dtype=uint8)", "000100110101111",
           NULL},
          {"[GF(2)(0), 1, 1, 1, 0, 1]", "011101", NULL},
          {"[GF(2)| 1,1,1,0,1,0,0]", "1110100", NULL},
          {"[ Z(2)^0, 0*Z(2), Z(2)^0, Z(2)^0, Z(2)^0, 0*Z(2), 0*Z(2) ]", "1011100", NULL},
          {"[Mod(1, 2), Mod(1, 2), Mod(0, 2)]", "110", NULL},
          {"GF([1, 1, 1, 0, 1, 0, 0], order=2)", "1110100", NULL},
          {"[1] 0 1 1", "011", "positions that R prints"});
    SPELLINGS(bits, "011", NULL, "array([0., 1., 1.])", "array([False,  True,  True])",
              "[np.int64(0), np.uint8(1), np.True_]", ">>> s = np.array([0, 1, 1], dtype=np.uint8)",
              "tensor([0, 1, 1], dtype=torch.int8)", "sage: vector(GF(2), [0, 1, 1])",
              "Matrix([[0], [1], [1]])", "[0;1;1]'", "%1 = [0, 1, 1]~", "Out[3]= {0, 1, 1}",
              "<0,1,1>:", "s <- c(0L, 1L, 1L)", "[0,1,1]*Z(2);;", "s := [GF(2)!0, GF(2)!1, 1];",
              "Mod([0, 1, 1], 2)", "bitarray('011')", "['0', '1', '1']",
              "static const uint8_t s[3] = {0, 1, 1,}; /* period 3 */", "0 1 1 (mod 2)");
}

TEST(hexadecimal_keeps_its_leading_zeros)
{
    SPELLINGS(bits, "00000111011111001011010100110001", "as 32 bits", "0x077CB531U",
              "0X077c'b531ULL", "uint32_t k = 0x077CB531u; // the multiplier",
              "UINT32_C(0x077CB531)", "#define DE_BRUIJN_32 0x077CB531U",
              "{0x07, 0x7C, 0xB5, 0x31}", "32'h077C_B531");
    TYPED(bits,
          {"0x03f79d71b4ca8b09", "0000001111110111100111010111000110110100110010101000101100001001",
           "as 64 bits"},
          {"{0x0, 0x1, 0x1}", "!one bit or four bits", NULL},
          {"{0x7, 0x7C}", "!column 7: '0x7C' is not written like the first", NULL},
          {"0101 0x1", "!column 6", NULL}, {"0x12G", "!column 5: the letter 'G'", NULL},
          {"077CB531", "!0x before hexadecimal", NULL}, {"8'b11", "!'8' is no bit", NULL},
          {"~0x0F", "!column 1: '~'", NULL});
}

TEST(refuses_junk_and_names_its_place)
{
    TYPED(bits, {"", "!the text is empty", NULL}, {" $ $ ", "!the text is empty", NULL},
          {"0102011", "!column 4: '2' is no bit", NULL},
          {"01O1", "!column 3: the letter 'O'", NULL},
          {"[1 0 1 ... 0 1 1]", "!column 8: '...' stands for bits left out", NULL},
          {"(0,1,\\ldots)", "!bits left out", NULL},
          {"0101[...]11", "!column 5: '[...]' stands for bits left out", NULL},
          {"seq 0110", "!column 1: 'seq'", NULL}, {"0110 hello", "!column 6: 'hello'", NULL},
          {"01#01", "!column 3: '#'", NULL}, {"01$01", "!column 3: '$'", NULL},
          {"0110 % 11", "!column 6: '%'", NULL}, {"1 -1 1", "!column 3: '-'", NULL},
          {"0.5", "!'0.5' is no bit", NULL}, {"0.99999999999999999999", "!is no bit", NULL},
          {"10.0 1.0", "!'10.0' is no bit", NULL}, {"1. 0101", "!a number with a point", NULL},
          {"0101 = 0110", "!column 6: '='", NULL}, {"[0]*3", "!column 4: '*'", NULL},
          {"\\overline{011}", "!'\\overline'", NULL}, {"s =", "!the text ends", NULL},
          {"Ψ = 01é", "!column 7: the letter 'é' (U+00E9)", NULL},
          {"01\033[2J", "!column 3: '\\x1b'", NULL}, {"01\u202e", "!'\\u202e'", NULL});
}

TEST(refuses_lists_that_are_not_whole)
{
    TYPED(bits, {"0,,1", "!column 3: a value is missing", NULL},
          {",0,1", "!column 1: a value is missing", NULL},
          {"0,1,10,1,0", "!column 5: '10' stands among single bits", NULL},
          {"(0,1,1", "!column 1: this '(' is never closed", NULL},
          {"0,1,1)", "!column 6: this ')' closes no bracket", NULL},
          {"(0,1]", "!']' does not match the '(' at column 1", NULL},
          {"[]", "!these brackets are empty", NULL},
          {"[[0,1],[1,0]]", "!column 9: a second list", NULL},
          {"[0 1; 1 0]", "!a second list", NULL}, {"[1] [0 1 1]", "!a second list", NULL});
}

TEST(refuses_other_fields)
{
    TYPED(bits, {"[Mod(1, 3)]", "!column 9: the modulus must be 2", NULL},
          {"Mod(1, 0, 1, 2)", "!the modulus must be 2", NULL},
          {"GF([1, 0], order=3)", "!only values over GF(2)", NULL}, {"[GF(3)| 1, 0]", "!'3'", NULL},
          {"[Z(3)^0]", "!the letter 'Z'", NULL});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_plain_and_grouped_bits),
        cmocka_unit_test(reads_the_paper),
        cmocka_unit_test(reads_what_programs_print),
        cmocka_unit_test(hexadecimal_keeps_its_leading_zeros),
        cmocka_unit_test(refuses_junk_and_names_its_place),
        cmocka_unit_test(refuses_lists_that_are_not_whole),
        cmocka_unit_test(refuses_other_fields),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
