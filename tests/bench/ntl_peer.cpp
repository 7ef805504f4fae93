// The peer of bench_minpoly. It reads 0s and 1s from a file, as one period (NTL's GCD) or as a
// prefix (its MinPolySeq), and prints the span and the seconds that the bare call took.
#include <NTL/GF2X.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <string>

template <typename Call> static double seconds_for(Call call)
{
    const auto began = std::chrono::steady_clock::now();
    call();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
}

static void time_period(const std::string &bits, long length)
{
    NTL::GF2X whole, period, common;
    NTL::SetCoeff(whole, length);
    NTL::SetCoeff(whole, 0);
    for (long i = 0; i < length; i++) {
        NTL::SetCoeff(period, length - 1 - i, bits[i] == '1');
    }
    const double seconds = seconds_for([&] { NTL::GCD(common, whole, period); });
    std::cout << length - NTL::deg(common) << ' ' << seconds << '\n';
}

static void time_prefix(const std::string &bits, long length)
{
    NTL::vec_GF2 prefix;
    NTL::GF2X minpoly;
    for (const char bit : bits) {
        prefix.append(NTL::GF2(bit == '1'));
    }
    const double seconds = seconds_for([&] { NTL::MinPolySeq(minpoly, prefix, length / 2); });
    std::cout << NTL::deg(minpoly) << ' ' << seconds << '\n';
}

int main(int argc, char **argv)
{
    std::string bits;
    if (argc != 3 || !(std::ifstream(argv[2]) >> bits)) {
        std::cerr << "usage: ntl_peer period|prefix FILE_OF_BITS\n";
        return 2;
    }
    (argv[1] == std::string("prefix") ? time_prefix : time_period)(bits,
                                                                   static_cast<long>(bits.size()));
    return 0;
}
