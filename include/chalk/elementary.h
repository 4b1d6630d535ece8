// Elementary functions that give the same bits on every machine. The C library's differ between versions
// and processors, so nothing that reaches a picture may use them. (Square roots are exact everywhere.)
#pragma once

namespace chalk::elementary {

struct SineCosine {
    double sine, cosine;
};

/// Exact at every multiple of 90 degrees.
SineCosine sine_cosine_degrees(double degrees);

/// The point `step` / `steps` of the way round the unit circle; the last step meets the first exactly.
inline SineCosine sine_cosine_step(int step, int steps) { return sine_cosine_degrees(360.0 * step / steps); }

double sin(double radians);
double cos(double radians);
double exp(double x);
double log(double x);

/// For a base that is not negative. As in OpenGL's lighting equation, pow(0, 0) is 1.
double pow(double base, double exponent);

}  // namespace chalk::elementary
