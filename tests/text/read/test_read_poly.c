#include "reading.h"

TEST(reads_terms_in_every_notation)
{
    SPELLINGS(poly, "10100100011", NULL, "x^10+x^8+x^5+x+1", "10100100011",
              "1 + x + x^5 + x^8 + x^{10}", "x**10 + x**8 + x**5 + x + 1", "D^10+D^8+D^5+D^1+1",
              "x¹⁰ + x⁸ + x⁵ + x + 1", "x10 + x8 + x5 + x + 1", "x 10 + x 8 + x 5 + x + 1",
              "x^10 - x^8 − x^5 + x - 1", "x^10+x^8+x^5+x^2+x^2+x+1",
              "Mod(1, 2)*x^10 + Mod(1, 2)*x^8 + Mod(1, 2)*x^5 + Mod(1, 2)*x + Mod(1, 2)",
              "x^10+x^8+x^5+x+Z(2)^0", "Poly(x^10 + x^8 + x^5 + x + 1, GF(2))", "0b101_0010_0011");
    SPELLINGS(poly, "10011", NULL, "x^(4) + x^1 + x^0", "$.1^4 + $.1 + 1", "x_1^4+x_1+Z(2)^0",
              "\\alpha^4 \\oplus \\alpha \\oplus 1", "λ⁴\u00a0+\u2009λ + 1", "𝑥4 + 𝑥 + 1",
              "1 + x + x.^4", "xbar^4 + xbar + 1", "x4 + x + 1 ∈ F2[x]", "-x^4 + -x + 1",
              "1*x^4 + 0x^3 + 1.0*x + 1", "Poly(x**4 + x + 1, x, modulus=2)",
              "Poly(x**4 + x + 1, x, domain='GF(2)')", "Mod(1, 2)*(x^4 + x + 1)",
              "PolynomialMod[1 + x + x^4, 2]", "f := x^4+x+1 mod 2;", "x^4+x+1 \\pmod{2}.",
              "x^4+x+1 (mod 2)", "x^4+x+1 \\in \\mathbb{F}_2[x]", "\"x^4+x+1\",", "x^4+x+1 = 0",
              "f* = x^4+x+1 // primitive");
    TYPED(poly, {"0", "0", NULL}, {"x + x", "0", NULL}, {"1", "1", NULL}, {"x", "10", NULL},
          {"3x^4 + 2*x^2 + 13 x - 1", "10011", "coefficients mod 2"});
}

TEST(reads_the_paper)
{
    SPELLINGS(poly, "10100100011", NULL, "$g(x)=x^{10} + x^8 + x^5 + x + 1$",
              "$10100100011$ & \\\\", "$c_{\\mathcal{H}}(x)= x^{10} + x^8 + x^5 + x + 1$.",
              "cH(x) = x10 + x8 + x5 + x + 1");
    SPELLINGS(
        poly, "1001001001001", NULL,
        "m_{\\mathbf{s}}(x) = f^{*}(x) = f(x) = \\frac{F(x)}{d(x)} = x^{12} + x^9 + x^6 + x^3 + 1.",
        "ms(x) = f ∗(x) = f (x) = F (x)/d(x) = x12 + x9 + x6 + x3 + 1.");
    TYPED(poly, {"$d(x)=\\gcd(F(x),c_{\\mathcal{H}}(x)) = x^2 + x + 1$,", "111", NULL},
          {"x^2 \\, g(x) &= x^{12} + x^{11} + x^9 + x^7 + x^6 + x^2, \\\\", "1101011000100", NULL},
          {"$f(x)=(x^5+x^2+1)(x^5+x^3+1)$", "10110101101", NULL},
          {"$\\displaystyle{F(x)=\\sum_{i=0}^{14} x^i}$", "111111111111111", NULL},
          {"$F(x)= 1 + x + x^2 + \\ldots + x^{14}$.", "111111111111111", NULL},
          {"$F(x) = 1+x+x^3+\\ldots+x^{14}$", "!it is not clear which terms", NULL});
    SPELLINGS(poly, "111111111111111", "Took n = 4",
              "F(x) := \\sum_{i=0}^{2^n-2} x^i = 1 + x + \\ldots + x^{2^n-3}+ x^{2^n-2}",
              "F(x)= \\prod_{r(x) \\in \\mathcal{A}} r(x) = \\frac{x^{2^n}+x}{x \\, (x+1)}.",
              "$F(x) := x^{2^n-2} + x^{2^n-3}+ \\ldots+ x^2+x+1$");
}

TEST(works_out_products_and_powers)
{
    TYPED(
        poly, {"(x^2+x+1)(x^8+x^7+x^3+x^2+1)", "10010100011", NULL}, {"(x+1)^7", "11111111", NULL},
        {"(x+1)^0", "1", NULL}, {"(x^2+x)^3/x^3", "1111", NULL},
        {"(x+1)^(2^6)", "10000000000000000000000000000000000000000000000000000000000000001", NULL},
        {"x^3+1 = (x+1)(x^2+x+1)", "1001", NULL});
    SPELLINGS(poly, "110110", NULL, "x*(x + 1)^2*(x^2 + x + 1)",
              "x\\left(x+1\\right)^{2}\\cdot(x^2+x+1)", "x(x+1)2(x2+x+1)", "x · (x+1)² × [x²+x+1]",
              "x (1 + x)^2 (1 + x + x^2)", "[(x, 1), (x + 1, 2), (x^2 + x + 1, 1)]",
              "{{1, 1}, {x, 1}, {1 + x, 2}, {1 + x + x^2, 1}}", "[(x^2+x)(x^3+1)]",
              "[ <x, 1>, <x + 1, 2>, <x^2 + x + 1, 1> ]");
}

TEST(F_has_the_order_of_the_reading)
{
    SPELLINGS(poly, "111111111111111", "for order 4", "F", "F(x)", "$F(x)$ \\\\", "F (x)");
    SPELLINGS(poly, "1001001001001", "for order 4", "F/(x^2+x+1)", "F (x)/(x2 + x + 1)",
              "\\frac{F(x)}{x^2+x+1}");
    TYPED(poly, {"F/(x^2+1)", "!column 2: this division leaves a remainder", NULL},
          {"F/(x+x)", "!divides by zero", NULL},
          {"F/(x^2+x+1)(x^4+x+1)", "!above or below the division", NULL},
          {"F^4+F+1", "!take another letter", NULL},
          {"F(x+1)", "!F takes only its variable", NULL});
    check_typed(poly, (gw_reading){.order = 3}, &(example){"F", "1111111", "x^6"}, 1);
    check_typed(poly, (gw_reading){0}, &(example){"F", "!needs an order", NULL}, 1);
}

TEST(fills_in_dots_only_where_the_run_is_clear)
{
    SPELLINGS(poly, "111111", NULL, "1 + x + ... + x^5", "x^5 + x^4 + … + 1",
              "x^5 + \\cdots + x + 1", "1 + x + x2 + . . . + x5", "1 + x + · · · + x4 + x5");
    TYPED(poly, {"x^9 + x^4 + x^3 + ... + 1", "1000011111", NULL},
          {"1 + x + ... + x^2", "111", NULL}, {"(x+1)(1 + x + ... + x^4)", "100001", NULL},
          {"x^12 + x^9 + ... + 1", "1001001001001", "in steps of 3"},
          {"x^10 + x^8 + [...] + 1", "!column 14: '[...]' stands for terms left out", NULL});
    SPELLINGS(poly, "!it is not clear which terms", NULL, "x^14 + ... + 1",
              "x^10 + x^8 + ... + x + 1", "x^10 + x^7 + ... + 1", "x^12 + ... + x^3 + 1",
              "x^9 + x^8 + x^6 + ... + 1", "1 + x + ...", "... + x + 1", "x + 1 + ... + x^5",
              "1 + x + ... + ... + x^9", "1 + (x+1) + ... + x^9");
}

TEST(asks_which_way_a_list_runs)
{
    SPELLINGS(poly, "!add --ascending if the constant term comes first, or --descending", NULL,
              "[1 1 0 0 0 1 0 0 1 0 1]", "1 0 0 1 1", "Poly([1, 0, 0, 1, 1])",
              "[Mod(0, 2), Mod(1, 2)]");
    TYPED(poly, {"[1, 0, 1]", "101", "as x^2 + 1"},
          {"0x523", "10100100011", "hexadecimal as x^10 + x^8 + x^5 + x + 1"},
          {"0x0013U", "10011", "hexadecimal as x^4 + x + 1"});
    check_typed(poly, (gw_reading){.direction = GW_ASCENDING},
                LISTED(example, {"[1 1 0 0 0 1 0 0 1 0 1]", "10100100011", "lowest power first"},
                       {"110010", "10011", "lowest power first"},
                       {"0x13", "10011", "hexadecimal"}));
    check_typed(poly, (gw_reading){.direction = GW_DESCENDING},
                LISTED(example, {"[0, 1, 0, 0, 1, 1]", "10011", "highest power first"}));
}

TEST(refuses_junk_and_names_its_place)
{
    TYPED(poly, {"", "!the text is empty", NULL},
          {"x^10+y^8+1", "!column 6: there are two variables, x and y", NULL},
          {"x^4+X+1", "!two variables", NULL}, {"x^4+", "!column 5: the text ends", NULL},
          {"x^4++1", "!column 5: '+'", NULL}, {"x^4 x+1", "!column 5: a + or a * is missing", NULL},
          {"x^-1", "!no negative powers", NULL}, {"x^(1-2)", "!no negative powers", NULL},
          {"x^1.5", "!'1.5' is not an exponent", NULL},
          {"x+0.5", "!'0.5' is not a coefficient", NULL}, {"x^2^3", "!two readings", NULL},
          {"x^4 = x+1", "!the two sides differ", NULL}, {"x^15 % (x+1)", "!column 6: '%'", NULL},
          {"1 + x^4 // x^4 + 1", "!column 9: '//' may divide", NULL},
          {"(x+1)'", "!an apostrophe", NULL}, {"x^4+x+1 mod 3", "!'mod'", NULL},
          {"Mod(x, x^4+x+1)", "!the modulus must be 2", NULL},
          {"Poly(x+1, x, modulus=3)", "!only values over GF(2)", NULL},
          {"[x+1, x^2+x+1]", "!a list of polynomials", NULL}, {"(x+1", "!never closed", NULL},
          {"sin(x)+1", "!'sin'", NULL},
          {"x^{10}+\\sum_{i=1}^{9} c_i \\, x^i", "!this sum must be of the form", NULL});
}

TEST(damaged_bits_are_no_formula)
{
    TYPED(poly, {"10O11", "!column 3: the letter 'O'", NULL},
          {"O101", "!column 1: the letter 'O'", NULL}, {"1x01", "!column 2: the letter 'x'", NULL},
          {"10011b", "!column 6: the letter 'b'", NULL},
          {"0x13 0x11", "!2 hexadecimal constants", NULL}, {"19", "!'9' is not a bit", NULL},
          {"[4, 1, 0]", "!'4' is not a bit", NULL}, {"(111)(11)", "!a second list", NULL},
          {"111*11", "!column 4: '*'", NULL});
}

TEST(bits_beside_terms_have_two_readings)
{
    SPELLINGS(poly, "!may be a string of bits or one decimal coefficient", NULL, "10011 + x",
              "x + 10011", "10011*x^2", "(x+1)*111", "10011 + 11", "F/111", "x^4+x+1 = 10011");
    SPELLINGS(poly, "10100100011", "groups of bits into one polynomial", "101 0010 0011",
              "10100, 100011", "$10100$ & $100011$");
}

TEST(reads_rings_and_their_declarations)
{
    SPELLINGS(poly, "10011", "for the name of a ring", "R(x^4+x+1)", "P!(x^4+x+1)",
              "f := P ! (x^4+x+1);", "R(x^5+x^4+x^2+1) // R(x+1)", "PR(\"x^4+x+1\")");
    SPELLINGS(poly, "10011", "Skipped the declaration", "R.<x> = GF(2)[]; x^4+x+1",
              "P<x> := PolynomialRing(GF(2)); f := P!(x^4+x+1);",
              "sage: R.<t> = PolynomialRing(GF(2), 't')\nsage: f = t^4+t+1",
              "F = GF(2); R.<x> = F[]; R(F(1)*x^4+x+1)", "x = polygen(GF(2)); x^4+x+1",
              "gap> x := Indeterminate(GF(2), \"x\");;\ngap> x^4+x+1;",
              "R = GF(2)['x']; x = R.gen(); x^4+x+1", "x = symbols('x')\nx**4+x+1");
    SPELLINGS(poly, "!two variables", NULL, "P(x)", "X(x+1)", "D(x^2+1)", "1 + x + O(x^5)",
              "x + A(x+1)");
    TYPED(poly, {"S(S+1)", "110", NULL}, {"R([1,1,0,1])", "!can run either way", NULL},
          {"Poly([1,1,0,1], order=\"asc\")", "!add --ascending or --descending", NULL});
    FILES(poly, {"R.<x> = GF(3)[]\nx^2+2\n", "!line 1, column 9: only values over GF(2)", NULL},
          {"P<x> := PolynomialRing(GF(2^4));\nx+1\n", "!only values over GF(2)", NULL},
          {"Title\nR.<x> = GF(2)[]\nx+1\n", "11", "declaration 'R.<x> = GF(2)[]'"});
}

TEST(reads_what_algebra_systems_take)
{
    SPELLINGS(poly, "10011", NULL, "+x^4+x+1", "x[1]^4+x[1]+1", "x(1)^4+x(1)+1", "x_{1}^4+x_{1}+1",
              "f(x) \\equiv x^4+x+1 \\ (\\mathrm{mod}\\ 2)", "10011 // 5 terms", "(+1+x+x^4)",
              "? 1+x+x^4", "> f := x^4+x+1;", "galois.Poly.Str(\"x^4+x+1\")",
              "Poly.Degrees([4,1,0])", "galois.Poly.Degrees((0, 1, 4,), field=GF)",
              "GF(2)['x'](x^4+x+1)", "Poly.Degrees([5,4,2,0]) // Poly.Degrees([1,0])");
    SPELLINGS(poly, "111111111111111", NULL, "(x^15+1)//(x+1)", "(x^15+1) // (x+1)",
              "(x^15+1) div (x+1)", "(x^{15}+1) \\div (x+1)", "1+x+ ... x^14", "1+x+x^2...x^14",
              "x^14+x^13 \\cdots + 1");
    SPELLINGS(poly, "111111111111111", "Took N = 2^n - 1 = 15", "1+x+x^2+...+x^(N-1)",
              "\\sum_{i=0}^{N-1} x^i", "x^{N-1} + \\dots + x + 1", "(x^N+1)/(x+1)");
    TYPED(poly, {"(x^4+1) div (x^2+x+1)", "!leaves a remainder", NULL},
          {"x^4+x+1...", "!terms left out", NULL}, {"Poly.Degrees([4,-1])", "!no negative", NULL},
          {"Poly.Degrees([4,1], coeffs=[1,0])", "!column 19: ','", NULL},
          {"Poly.Degrees([99999999])", "!past the limit", NULL});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_terms_in_every_notation),
        cmocka_unit_test(reads_the_paper),
        cmocka_unit_test(works_out_products_and_powers),
        cmocka_unit_test(F_has_the_order_of_the_reading),
        cmocka_unit_test(fills_in_dots_only_where_the_run_is_clear),
        cmocka_unit_test(asks_which_way_a_list_runs),
        cmocka_unit_test(refuses_junk_and_names_its_place),
        cmocka_unit_test(damaged_bits_are_no_formula),
        cmocka_unit_test(bits_beside_terms_have_two_readings),
        cmocka_unit_test(reads_rings_and_their_declarations),
        cmocka_unit_test(reads_what_algebra_systems_take),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
