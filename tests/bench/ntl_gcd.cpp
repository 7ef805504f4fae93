// The peer of bench_minpoly: NTL's gcd of x^L + 1 and one period of L bits, read as 0s and 1s from
// a file. Prints the span, and the seconds that the bare GCD call took.
#include <NTL/GF2X.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <string>

int main(int argc, char **argv)
{
    std::string bits;
    if (argc != 2 || !(std::ifstream(argv[1]) >> bits)) {
        std::cerr << "usage: ntl_gcd FILE_OF_BITS\n";
        return 2;
    }
    const long length = static_cast<long>(bits.size());
    NTL::GF2X whole, period, common;
    NTL::SetCoeff(whole, length);
    NTL::SetCoeff(whole, 0);
    for (long i = 0; i < length; i++) {
        NTL::SetCoeff(period, length - 1 - i, bits[i] == '1');
    }

    const auto began = std::chrono::steady_clock::now();
    NTL::GCD(common, whole, period);
    const std::chrono::duration<double> took = std::chrono::steady_clock::now() - began;
    std::cout << length - NTL::deg(common) << ' ' << took.count() << '\n';
    return 0;
}
