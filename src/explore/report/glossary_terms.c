/* The words of the glossary. A meaning uses plain words, and the terms before it. */
#include "gammawalk/explore/report/glossary.h"

const gw_glossary_term gw_glossary[] = {
    /* The graph */
    {"n", "order|n=", "The order: the number of bits in a vertex. The key n chooses another."},
    {"N", "", "The number of vertices, 2^n - 1. It is also the greatest vertex."},
    {"Gamma_n", "Gamma|Gamma_|graph|Γ",
     "The graph that you walk on: the numbers 1 to N, with arrows between them."},
    {"vertex", "vertices",
     "One of the numbers in the graph. It can also be written as n bits, or as the polynomial with "
     "those bits as its coefficients."},
    {"arc", "arrow", "An arrow from one vertex to another. It can be followed only forwards."},
    {"blue", "", "The arc that doubles a vertex: from A to 2A mod 2^n. It has one stroke."},
    {"red", "", "The other arc: from A to N - (2A mod 2^n). It has two strokes."},
    {"mod", "modulo",
     "What is left after dividing: 20 mod 16 is 4. Polynomials are divided likewise."},
    {"label", "", "The bit that an arc stands for: 0 for blue and 1 for red."},
    {"predecessor", "successor",
     "A predecessor of a vertex has an arc to it, and a successor an arc from it."},
    {"walk", "", "Vertices one after another along arcs, none of them twice."},
    {"visited", "",
     "A vertex is visited once this walk has reached it. The walk may not go there again."},
    {"route", "ahead",
     "A walk that can be stepped through, forwards and back. A * marks its next arc."},
    {"cycle", "round trip",
     "A walk that ends with an arc back to its start. Beside an arc, \"3 cycles\" is how many "
     "Hamiltonian cycles go on that way, and \"open\" means too many to count."},
    {"Hamiltonian", "Hamiltonian cycle",
     "A cycle is Hamiltonian if it visits every vertex once. Its labels are then a modified de "
     "Bruijn sequence."},
    {"dead end", "",
     "A walk that can no longer become a Hamiltonian cycle, though it may go on for a while."},
    {"stuck", "",
     "A walk is stuck if no arc leads from its last vertex to a new one. One of those arcs then "
     "leads back to the start."},
    {"short cycle", "kept",
     "A cycle that misses some vertices. Keep it and walk others, and together they make a Psi."},
    {"greedy", "Prefer Complement|Prefer Double",
     "A greedy algorithm never looks ahead. Prefer Complement takes red whenever that leads to a "
     "new vertex, and Modified Prefer Double takes blue."},
    {"construction", "construct|granddaddy|grandmama|prefer-one|prefer-same|prefer-opposite",
     "A known rule that gives a de Bruijn sequence of any order, and often has a name of its own."},
    {"necklace", "co-necklace",
     "A word of bits that is the least of its rotations. A word is a co-necklace if it makes one "
     "when followed by its opposite."},

    /* Sequences and polynomials */
    {"keystream", "cipher",
     "The bits that a stream cipher adds to a message to hide it. Whoever can predict them can "
     "read it."},
    {"de Bruijn", "de Bruijn sequence|modified de Bruijn sequence",
     "A de Bruijn sequence is a circle of 2^n bits that holds every word of n bits once. A "
     "modified one has one zero less in its longest run, so it lacks only the word of n zeros."},
    {"period", "maximal",
     "The number of bits after which a sequence repeats. For a register of n cells, 2^n - 1 is "
     "called maximal."},
    {"polynomial", "x^|degree",
     "A sum of powers of x, in which 1 + 1 = 0. Its degree is its highest power."},
    {"coefficient", "?\?\?",
     "The 0 or 1 that says whether a power of x is there. They are listed from the highest power "
     "down, with a ? for each that is not fixed yet."},
    {"recurrence", "",
     "A rule that gives each bit as a sum of earlier ones. x^4 + x + 1 stands for s[i+4] = s[i+1] "
     "+ s[i]."},
    {"minpoly", "minimal polynomial|minimal",
     "The minimal polynomial of a sequence: the polynomial of the shortest recurrence that it "
     "obeys."},
    {"span", "linear complexity",
     "The degree of the minimal polynomial. Twice that many bits give the whole sequence away, so "
     "a cipher wants it large. It is at most N - 1."},
    {"so far", "not final",
     "A value for only the labels walked up to now. It may jump when the cycle closes, because the "
     "labels then repeat for ever."},
    {"still possible", "",
     "The spans of the Hamiltonian cycles that begin with this walk. The number of cycles of each "
     "span is in brackets."},
    {"g", "generator|g =|g generates|g mod|in g|W_g",
     "A generator: a polynomial whose multiples by x, mod F, spell out a walk W_g in their last n "
     "coefficients."},
    {"c_H", "canonical generator",
     "The canonical generator of a Hamiltonian cycle H: its generator of least degree. After "
     "vertex N, each arc fixes one more of its coefficients."},
    {"F", "", "The polynomial 1 + x + ... + x^(N-1), with every power below N."},
    {"gcd", "greatest common divisor",
     "The greatest common divisor: the polynomial of highest degree that divides both."},
    {"d", "d =|F/d", "gcd(c_H, F): what cancels from the fraction c_H/F."},
    {"f", "f =|f is", "F/d, the minimal polynomial of the labels."},
    {"series", "",
     "The bits of c_H/F, divided out from the lowest power up. They are the labels backwards, from "
     "some starting place."},
    {"f*", "reciprocal",
     "The reciprocal of f: its coefficients backwards. It is the minimal polynomial of the "
     "series."},
    {"Euclid", "remainder|r_",
     "Euclid's algorithm finds a gcd: divide, then divide the divisor by the remainder, until "
     "nothing remains. The remainders are r_1, r_2 and so on."},
    {"quotient", "long division",
     "The result of dividing one polynomial by another, without the remainder. A long division "
     "finds it a power at a time."},
    {"witness", "",
     "For a polynomial f, a g of degree deg f - n whose N multiples by x, mod f*, end in all the "
     "nonzero words of n bits. It shows that f is a minimal polynomial at order n (Theorem 1)."},
    {"irreducible", "factor",
     "A factor of a polynomial divides it. A polynomial is irreducible if its only factors are 1 "
     "and itself."},
    {"primitive", "",
     "A polynomial of degree n is primitive if its recurrence has the period 2^n - 1."},
    {"the row", "seven rows",
     "The coefficients of x^i g mod F after i arcs of a walk. Its last n bits are the vertex, and "
     "its first bit is the next label."},
    {"component", "silent|silenced",
     "The output of the short register for one factor of F. A cycle's components add up to its "
     "labels. A silent component is all zeros, and then its factor divides c_H."},
    {"root", "alpha",
     "A value of x, in the field of 2^n elements, at which a polynomial is 0. The roots of F are "
     "the powers alpha^j of one element alpha, for j from 1 to N - 1."},
    {"profile", "Berlekamp",
     "How the span of the first k bits grows with k. The Berlekamp-Massey algorithm finds it a bit "
     "at a time."},

    /* Joining */
    {"Psi", "Ψ|C1|C2", "Cycles C1, C2, ... that between them hold every vertex once."},
    {"pair", "complementary pair",
     "Two vertices that add up to N. They have the same two predecessors. Pairs on two cycles are "
     "named a, b, c and so on."},
    {"join", "joined|joining|trade|traded|+C",
     "To trade the two arcs into a pair that lies on two cycles, which makes them one. C1+C2 is "
     "the cycle joined from those two."},
    {"split", "D1|D2",
     "The same trade for a pair on one cycle, which makes it two. The cycles are then named D1, D2 "
     "and so on."},
    {"flip", "flipped", "To join or split at a pair, whichever applies."},
    {"G_Psi", "edge|node|G_Ψ",
     "A map of the possible joins: a node for each cycle of Psi, and an edge for each pair that "
     "lies on two of them."},
    {"spanning tree", "tree",
     "Just enough pairs to join all the cycles into one. Each tree gives another Hamiltonian "
     "cycle."},
    {"M", "matrix",
     "The matrix of G_Psi. Its diagonal counts the edges at each cycle, and the rest is minus the "
     "number of edges between two cycles."},
    {"cofactor", "determinant",
     "The determinant of M without one row and the same column. It counts the spanning trees."},

    /* Registers */
    {"window", "seen",
     "A few neighbouring bits, read together. A window of n labels stands for the vertex that they "
     "lead to."},
    {"register", "LFSR",
     "A row of cells, each holding a bit. At each tick one bit goes out, the rest move along, and "
     "the feedback makes a new one."},
    {"cell", "stage|x0", "One place of a register, also called a stage. x0 holds the oldest bit."},
    {"tick", "", "One step of a register."},
    {"feedback", "linear|nonlinear",
     "The rule by which a register makes its new bit: a sum of terms, each a product of cells. Its "
     "degree is the most cells in a term. It is linear if it only adds cells."},
    {"tap", "tapped",
     "A cell that is added to make the new bit. Cell k is tapped if x^k is in the polynomial."},
    {"connection polynomial", "",
     "The reciprocal of a minimal polynomial, which is how engineers often name a register."},
    {"m-sequence", "",
     "The output of a linear register of n cells with the period 2^n - 1. Its span is only n."},
    {"singular", "",
     "A register is singular if two of its states lead to the same state. Some states then lie on "
     "no cycle."},
    {"reverse", "relative", "The cycle whose labels are these backwards. It has the same span."},
    {"complement", "",
     "The complement of a vertex A is N - A, which has every bit flipped. The complement of a "
     "cycle has every bit of its de Bruijn sequence flipped."},
    {"autocorrelation", "",
     "The number of bits in which a sequence agrees with a shifted copy, minus the number in which "
     "it differs."},
    {"run length", "runs of an",
     "The number of bits in a run, which is a whole block of equal bits."},
    {"decimation", "decimate|decimated", "The sequence of every k-th bit, going round and round."},
    {"discrepancy", "",
     "The greatest difference between the numbers of ones and zeros in any stretch of a sequence."},

    /* Counting and practice */
    {"census", "share",
     "A count of Hamiltonian cycles by their span. A span's share is the fraction of all the "
     "cycles that have it."},
    {"family", "",
     "The cycles that a census counts: all of them, or those made in one way, such as by joining a "
     "Psi."},
    {"sample", "interval",
     "Cycles drawn at random, where there are too many to count. The true share lies within a 95% "
     "interval 19 times in 20."},
    {"heuristic", "",
     "An estimate that is not proved: what the share would be if each factor of F divided c_H by "
     "chance alone."},
    {"completion", "", "A Hamiltonian cycle that begins with this walk."},
    {"neighbour", "", "A Hamiltonian cycle that is one split and one join away from this one."},
    {"seed", "", "The number that fixes all random choices. The same seed makes the same choices."},
    {"task", "hint",
     "A question to answer or a goal to reach. The key ! gives a hint, and at last the solution."},
    {"exercise", "practice",
     "A task with fresh numbers each time. Practice brings back the kinds that went wrong."},
    {"pencil", "",
     "The pencil checks your own working a line at a time, and points at the first wrong place."},

    {0}};
