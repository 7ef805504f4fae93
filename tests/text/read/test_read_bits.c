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
    SPELLINGS(bits, "00010011", NULL, "0001 0011", "0001_0011", "0001\u00a00011", "0001\u20090011",
              "0001\u200b0011", "0b0001_0011", "8'b00010011", "2^^00010011", "00010011_2",
              "(00010011)₂", "00010011.", "\"00010011\";", "'00010011'", "“00010011”",
              "b'00010011'", "`00010011`", "00010011 # eight");
}

TEST(reads_the_paper)
{
    SPELLINGS(bits, "000100110101111", NULL, "(0,0,0,1,0,0,1,1,0,1,0,1,1,1,1)",
              "$\\mathbf{s}=(0,0,0,\\,1,0,0,1,1,0,1,0,1,1,1,1)$", "$\\mathbf{s}=(000100110101111)$",
              "s = (000100110101111)");
    SPELLINGS(bits, "0000100110101111", NULL, "$\\widetilde{\\mathbf{s}}:=(0000100110101111)$,",
              "˜s := (0000100110101111)", "s\u0303 := (0000100110101111)");
    SPELLINGS(bits, "111100101101000", NULL, "$(1, 1, 1, 1, 0, 0, 1, 0, 1, 1, 0, 1,0,0,0)$ \\\\");
    SPELLINGS(bits, "011", "Passed over the", "0'11", "& $(0,1,1)$ &", "\\left( 0~1~1 \\right).",
              "%1 = [0, 1, 1]~");
    TYPED(bits, {"[0;1;1]'", "011", "for a transpose"});
    SPELLINGS(bits, "011", NULL, "\\begin{pmatrix} 0 & 1 & 1 \\end{pmatrix}",
              "\\texttt{01}\\;\\texttt{1}", "\\{0, 1,\\quad 1\\}", "\\[ \\mathbf{0}11 \\]",
              "(s_0, s_1, s_2) = (0, 1, 1)");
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
              "Matrix([[0], [1], [1]])", "%1 = [0, 1, 1]", "Out[3]= {0, 1, 1}",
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
          {"077CB531", "!0x before hexadecimal", NULL}, {"8'b11", "!'8' is not a bit", NULL},
          {"~0x0F", "!column 1: '~'", NULL});
}

TEST(refuses_junk_and_names_its_place)
{
    TYPED(bits, {"", "!the text is empty", NULL}, {" $ $ ", "!the text is empty", NULL},
          {"0102011", "!column 4: '2' is not a bit", NULL},
          {"01O1", "!column 3: the letter 'O'", NULL},
          {"[1 0 1 ... 0 1 1]", "!column 8: '...' stands for bits left out", NULL},
          {"(0,1,\\ldots)", "!bits left out", NULL},
          {"0101[...]11", "!column 5: '[...]' stands for bits left out", NULL},
          {"seq 0110", "!column 1: 'seq'", NULL}, {"0110 hello", "!column 6: 'hello'", NULL},
          {"01#01", "!column 3: '#'", NULL}, {"01$01", "!column 3: '$'", NULL},
          {"0110 % 11", "!column 6: '%'", NULL}, {"1 -1 1", "!column 3: '-'", NULL},
          {"0.5", "!'0.5' is not a bit", NULL}, {"0.99999999999999999999", "!is not a bit", NULL},
          {"10.0 1.0", "!'10.0' is not a bit", NULL}, {"1. 0101", "!a number with a point", NULL},
          {"0101 = 0110", "!column 6: '='", NULL}, {"[0]*3", "!column 4: '*'", NULL},
          {"\\hat{011}", "!'\\hat'", NULL}, {"s =", "!the text ends", NULL},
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

TEST(says_when_entries_were_joined)
{
    SPELLINGS(bits, "1011100", "Took the 3 entries for strings of bits", "[10, 11, 100]",
              "[10 11 100]", "10,11,100", "10|11|100", "10; 11; 100");
}

TEST(any_one_name_may_make_the_elements)
{
    SPELLINGS(bits, "110", "for the name of", "[F(1),F(1),F(0)]", "[k(1), 1, k(0)]",
              "(field(1), field(1), field(0))", "[F!1, F!1, F!0]", "V![1,1,0]", "V([1,1,0])",
              "F([1, 1, 0])");
    SPELLINGS(bits, "110", "Skipped the declaration", "F = GF(2); [F(1), F(1), F(0)]",
              "K := GF(2); s := [K| 1,1,0];", ">>> GF = galois.GF(2)\n>>> GF([1,1,0])",
              "sage: F = GF(2)\nsage: vector(F, [1,1,0])");
    TYPED(bits, {"[F(1), G(1)]", "!column 8: the letter 'G'", NULL},
          {"[F(1), F(2)]", "!'2' is not a bit", NULL}, {"[not(1), 0]", "!'not'", NULL},
          {"[01O(1)]", "!the letter 'O'", NULL}, {"reversed([1,1,0])", "!'reversed'", NULL},
          {"junk!0101", "!'junk'", NULL},
          {"F = GF(3); [F(1), F(0)]", "!column 5: only values over GF(2)", NULL});
}

TEST(reads_prompts_types_and_sizes)
{
    SPELLINGS(bits, "110", NULL, "vector(GF(2),3,[1,1,0])", "matrix(GF(2), 1, 3, [1,1,0])",
              "> s := [1,1,0];", "gap> Z(2)*[1,1,0];", "Z(2)^0*[1,1,0]", "? s=[1,1,0]",
              "? Mod(1,2)*[1,1,0]", "array([1, 1, 0], shape=(3,), dtype=uint8)",
              "array([[1, 1, 0]], shape=(1, 3))", "GF([1,1,0], order=2^1)",
              "GF([1,1,0], order=2**1)", "[GF(2^1)| 1,1,0]", "std::vector<int> s{1,1,0};",
              "const std::array<uint8_t, 3> s = {{1,1,0}};", "std::bitset<3> s(\"110\");",
              "unsigned char s[]{1,1,0};", "let s: [u8; 3] = [1u8, 1, 0];",
              "let s: Vec<u8> = vec![1_u8, 1, 0];", "int[] s = new int[]{1,1,0};",
              "s := []byte{1,1,0}", "UInt8[1, 1, 0]", "Word('110')", "np.array([1,1,0], np.uint8)",
              "tensor([1, 1, 0], device='cuda:0')", "array(['1', '1', '0'], dtype='<U1')",
              "(1,1,0) \\in \\mathbb{F}_2^3", "110 \\in \\{0,1\\}^{3}", "(1,1,0)^T \\in GF(2)^n",
              "(1,1,0) ∈ 𝔽₂³");
    SPELLINGS(bits, "0000100110101111", "as 16 bits", "UINT16_C(0x09AF)", "(uint16_t)0x09AF",
              "((unsigned short) 0x09AFu)", "static_cast<uint16_t>(0x09AF)", "0x09af_u16",
              "const K: u16 = 0x09afu16;", "uint16_t k{0x09AF};");
    SPELLINGS(bits, "!this says 7 values, but the list has 3", NULL, "vector(GF(2),7,[1,1,0])",
              "array([1,1,0], shape=(7,))", "(1,1,0) \\in \\mathbb{F}_2^7",
              "std::array<int, 7> s{1,1,0};");
    TYPED(bits, {"? 0 1", "!column 1: '?'", NULL}, {"std::vector<int> s(10, 1);", "!'std'", NULL},
          {"matrix(GF(2), 2, 2, [1,0,0,1])", "!'2' is not a bit", NULL},
          {"array([1,0,0,1], shape=(2, 2))", "!'shape'", NULL},
          {"GF([1,0], order=2^2)", "!only values over GF(2)", NULL},
          {"(1,0) \\in \\mathbb{F}_{2^2}", "!'\\in'", NULL});
}

TEST(a_period_must_cover_every_bit)
{
    SPELLINGS(bits, "1110100", "one period", "\\overline{1110100}",
              "$s = (\\overline{1,1,1,0,1,0,0})$");
    SPELLINGS(bits, "1110100", NULL, "(1110100)^\\infty", "(1,1,1,0,1,0,0)^{\\omega}.",
              "(1110100)^∞");
    SPELLINGS(bits, "!only some of these bits", NULL, "1\\overline{0}", "\\overline{0}11",
              "1(0)^\\infty", "(1)^\\infty 0");
    TYPED(bits, {"(110)^2", "!'^'", NULL});
}

TEST(a_comment_after_bits_is_no_division)
{
    SPELLINGS(bits, "0010111", NULL, "0010111 // 2 more", "0010111 // b", "0010111 % 2",
              "0010111 % x^3+x+1");
    TYPED(bits, {"001 // (a)\n0111", "0010111", "Joined 2 lines"});
    TYPED(bits, {"001 // 0111", "!column 5: '//'", NULL});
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
        cmocka_unit_test(says_when_entries_were_joined),
        cmocka_unit_test(any_one_name_may_make_the_elements),
        cmocka_unit_test(reads_prompts_types_and_sizes),
        cmocka_unit_test(a_period_must_cover_every_bit),
        cmocka_unit_test(a_comment_after_bits_is_no_division),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
