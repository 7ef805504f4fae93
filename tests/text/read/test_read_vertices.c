#include "reading.h"

TEST(reads_walks_as_the_paper_prints_them)
{
    SPELLINGS(walk, "1 13 5 10 11 9 2 4 7 14 3 6 12 8 15", NULL,
              "(1, 13, 5, 10, 11, 9, 2, 4, 7, 14, 3, 6, 12, 8, 15)",
              "& $(1, 13, 5, 10, 11, 9, 2, 4,$\\\\\n\t\t&& $~7, 14, 3,6, 12$\\\\\n&&$~8, 15)$ \\\\",
              "(1,13), \\, (13,5), \\, (5,10), \\, (10,11), \\, (11,9), \\, (9,2), \\, (2,4), \\, "
              "(4,7), \\, (7,14), \\, (14,3), \\, (3,6), \\, (6,12), \\, (12,8), \\, (8,15)");
    TYPED(walk,
          {"1 -> 13 -> 5 -> 10 -> 11 -> 9 -> 2 -> 4 -> 7 -> 14 -> 3 -> 6 -> 12 -> 8 -> 15 -> 1",
           "1 13 5 10 11 9 2 4 7 14 3 6 12 8 15 1", NULL},
          {"\\begin{multline*}\n(1,2), \\, (2, 11), \\\\\n(11,9)\n\\end{multline*}", "1 2 11 9",
           NULL});
}

TEST(reads_other_spellings_of_a_walk)
{
    SPELLINGS(walk, "1 13 5", NULL, "1 13 5", "1,13,5.", "1→13⟶5",
              "\\widehat{\\mathcal{H}} = 1 \\to 13 \\rightarrow 5", "1-13-5", "1 13, 13 5",
              "1 –> 13 ➜ 5", "1 – 13 – 5", "{1 -> 13, 13 -> 5}", "[(1, 13), (13, 5)]",
              "[1 13; 13 5]", "array([ 1., 13.,  5.])", "[np.int64(1), np.int64(13), np.int64(5)]",
              "[[1], [13], [5]]", "1.0e+00 1.3e+01 5.0e+00", "0b0001 0xd 05");
}

TEST(leaves_the_graph_to_the_core)
{
    TYPED(walk, {"1 13 5 11", "1 13 5 11", NULL}, {"3 6 3 9", "3 6 3 9", NULL});
    TYPED(cycles, {"(6,3,9,13,5,10,11)(4,7,1,2)", "(6 3 9 13 5 10 11)(4 7 1 2)", NULL});
}

TEST(refuses_what_is_no_walk)
{
    TYPED(walk, {"", "!the text is empty", NULL},
          {"(1,13), (13,5), (4,8)", "!column 18: the arc (4, 8) does not begin at 5", NULL},
          {"(1,13,5)(10,11)", "!column 10: a second list", NULL},
          {"(1,13) 5", "!column 8: '5' stands in fewer brackets", NULL},
          {"1 -13", "!column 3: '-'", NULL}, {"-1 13", "!column 1: '-'", NULL},
          {"1 ->", "!a value is missing after this '->'", NULL},
          {"1,,13", "!column 3: a value is missing", NULL},
          {"1, 13, ..., 15", "!vertices left out", NULL}, {"1 5.5", "!'5.5' is not a vertex", NULL},
          {"1_13", "!'1_13' is not a vertex", NULL},
          {"1 4294967297", "!column 3: '4294967297' is not a vertex", NULL},
          {"1 l3", "!the letter 'l'", NULL}, {"[True, False]", "!'True'", NULL});
}

TEST(reads_products_of_cycles)
{
    SPELLINGS(cycles, "(6 3 9 13 5 10 11)(4 7 1 2)(14 12 8 15)", NULL,
              "(6, 3, 9, 13, 5, 10, 11) \\circ (4, 7, 1, 2) ∘ (14, 12, 8, 15)",
              "\\Psi = (6, 3, 9, 13, 5, 10, 11) \\circ (4, 7, 1, 2) \\circ (14, 12, 8, 15).",
              "Ψ = C1 ◦ C2 ◦ C3 = (6, 3, 9, 13, 5, 10, 11) ◦ (4, 7, 1, 2) ◦ (14, 12, 8, 15).");
    SPELLINGS(cycles, "(6 3)(5)(4 7)", NULL, "(6,3)(5)(4,7)", "(6 3) o (5) * (4 7)",
              "Cycles[{{6, 3}, {5}, {4, 7}}]", "[(6, 3), (5,), (4, 7)]", "(6 3 6)(5 5)(4 7 4)",
              "6 3; 5; 4 7", "6, 3 ∘ 5 ∘ 4, 7", "6->3->6, 5->5, 4->7->4",
              "C_1 = (6, 3), C_2 = (5), C_3 = (4, 7)");
    TYPED(cycles, {"6 3; 5 | 4 7", "(6 3)(5)(4 7)", "Took | for a separator"});
    TYPED(cycles, {"6 3 9", "(6 3 9)", NULL});
}

TEST(refuses_what_is_no_product)
{
    TYPED(cycles, {"", "!the text is empty", NULL},
          {"(6,3)()", "!column 6: these brackets are empty", NULL},
          {"(6,3) 4 (5)", "!fewer brackets", NULL}, {"(6,3,(4,7),5)", "!more brackets", NULL},
          {"(6,3)^2", "!column 6: '^'", NULL}, {"(6,3)∘", "!a value is missing after", NULL},
          {"(6,3)(4,7", "!column 6: this '(' is never closed", NULL}, {"(6*3)", "!'*'", NULL});
}

TEST(reads_vertices_as_strings_of_bits)
{
    SPELLINGS(walk, "1 13 5", "strings of 4 bits", "0001 1101 0101", "0001 -> 1101 -> 0101.\n",
              "['0001', '1101', '0101']", "(0001, 1101), (1101, 0101)", "0001\n1101\n0101\n");
    TYPED(walk, {"1111 1110", "15 14", "strings of 4 bits"}, {"10 11", "10 11", NULL},
          {"00000000000000000000000001 10000000000000000000000000", "1 33554432", "of 26 bits"},
          {"001 002 004", "1 2 4", NULL}, {"100 1101", "100 1101", NULL},
          {"0001 11O1", "!the letter 'O'", NULL});
    TYPED(cycles, {"(0110, 0011)(0101)", "(6 3)(5)", "strings of 4 bits"});
    check_typed(walk, (gw_reading){.order = 7},
                LISTED(example, {"100 101", "100 101", NULL}, {"1000000", "64", "of 7 bits"}));
}

TEST(reads_vertices_as_programs_hold_them)
{
    SPELLINGS(cycles, "(6 3 9)(4 7)", NULL, "> p := Sym(15)!(6,3,9)(4,7);", "gap> (6,3,9)(4,7);",
              "G!(6,3,9)(4,7)", "PermutationGroupElement([(6,3,9),(4,7)])", "(6,3,9) \\cup (4,7)");
    SPELLINGS(walk, "1 13 5", NULL, "std::vector<unsigned> w{1u, 13u, 5u};", "vec![1_u32, 13, 5]",
              "array([ 1, 13,  5], shape=(3,))", "1 13 5 // 3 vertices",
              "{DirectedEdge[1, 13], DirectedEdge[13, 5]}");
    TYPED(cycles, {"Sym(3)![2,3,1]", "!'Sym'", NULL},
          {"Permutation([2,3,1])", "!may list images", NULL});
    TYPED(walk, {"1 13 // 5 10", "!'//'", NULL},
          {"array([1, 13], shape=(3,))", "!this says 3 values", NULL});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_walks_as_the_paper_prints_them),
        cmocka_unit_test(reads_other_spellings_of_a_walk),
        cmocka_unit_test(leaves_the_graph_to_the_core),
        cmocka_unit_test(refuses_what_is_no_walk),
        cmocka_unit_test(reads_products_of_cycles),
        cmocka_unit_test(refuses_what_is_no_product),
        cmocka_unit_test(reads_vertices_as_strings_of_bits),
        cmocka_unit_test(reads_vertices_as_programs_hold_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
