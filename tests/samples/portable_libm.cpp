// The samples call the C library's sin, cos, exp and pow, whose last bit differs from machine to machine.
// Their hashes must not, so in the test build the linker's --wrap sends those calls here.
#include "chalk/elementary.h"

extern "C" {
double __wrap_sin(double radians) { return chalk::elementary::sin(radians); }
double __wrap_cos(double radians) { return chalk::elementary::cos(radians); }
double __wrap_exp(double x) { return chalk::elementary::exp(x); }
double __wrap_pow(double base, double exponent) { return chalk::elementary::pow(base, exponent); }
}
