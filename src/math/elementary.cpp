// Each function reduces its argument to a short interval, where a Taylor series converges quickly.
#include "chalk/elementary.h"

#include <array>
#include <cmath>
#include <limits>
#include <numbers>

namespace chalk::elementary {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kNotANumber = std::numeric_limits<double>::quiet_NaN();

constexpr std::array<double, 18> kInverseFactorials = [] {
    std::array<double, 18> table{1};
    double factorial = 1;
    for (int n = 1; n < 18; ++n) table[n] = 1 / (factorial *= n);
    return table;
}();

/// For angles within 45 degrees of zero.
SineCosine sine_cosine_series(double radians) {
    const double square = radians * radians;
    double sine = 0;
    double cosine = 0;
    for (int n = 16; n >= 0; n -= 2) {
        sine = kInverseFactorials[n + 1] - square * sine;
        cosine = kInverseFactorials[n] - square * cosine;
    }
    return {radians * sine, cosine};
}

}  // namespace

SineCosine sine_cosine_degrees(double degrees) {
    if (!std::isfinite(degrees)) return {kNotANumber, kNotANumber};
    if (std::abs(degrees) > 1e9) degrees = std::fmod(degrees, 360);
    const int quarters = static_cast<int>(degrees / 90 + std::copysign(0.5, degrees));
    const auto [sine, cosine] = sine_cosine_series((degrees - 90.0 * quarters) * (std::numbers::pi / 180));
    switch (quarters & 3) {
        case 0: return {sine, cosine};
        case 1: return {cosine, 0 - sine};
        case 2: return {0 - sine, -cosine};
        default: return {-cosine, sine};
    }
}

double sin(double radians) { return sine_cosine_degrees(radians * (180 / std::numbers::pi)).sine; }

double cos(double radians) { return sine_cosine_degrees(radians * (180 / std::numbers::pi)).cosine; }

double exp(double x) {
    if (std::isnan(x)) return x;
    if (std::abs(x) > 750) return x > 0 ? kInfinity : 0;
    const double doublings = std::rint(x * std::numbers::log2e);
    const double rest = x - doublings * std::numbers::ln2;
    double sum = 0;
    for (int n = 14; n >= 0; --n) sum = kInverseFactorials[n] + rest * sum;
    return std::ldexp(sum, static_cast<int>(doublings));
}

double log(double x) {
    if (x == 0) return -kInfinity;
    if (x < 0) return kNotANumber;
    if (!std::isfinite(x)) return x;
    int doublings = 0;
    double rest = std::frexp(x, &doublings);
    if (rest < std::numbers::sqrt2 / 2) {
        rest *= 2;
        --doublings;
    }
    // log(rest) = 2 (t + t^3 / 3 + t^5 / 5 + ...)
    const double t = (rest - 1) / (rest + 1);
    double sum = 0;
    for (int n = 23; n >= 1; n -= 2) sum = 1.0 / n + t * t * sum;
    return doublings * std::numbers::ln2 + 2 * t * sum;
}

double pow(double base, double exponent) { return exponent == 0 ? 1 : exp(exponent * log(base)); }

}  // namespace chalk::elementary
