// Vectors of three and four components. The renderer uses them in float, everything else in double.
#pragma once

#include <cmath>

namespace chalk {

/// A direction or a displacement.
template <typename T>
struct Vector3 {
    T x{}, y{}, z{};

    friend constexpr bool operator==(const Vector3&, const Vector3&) = default;
    friend constexpr Vector3 operator-(Vector3 v) { return {-v.x, -v.y, -v.z}; }
    friend constexpr Vector3 operator+(Vector3 a, Vector3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend constexpr Vector3 operator-(Vector3 a, Vector3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend constexpr Vector3 operator*(Vector3 v, T s) { return {v.x * s, v.y * s, v.z * s}; }
    friend constexpr Vector3 operator*(T s, Vector3 v) { return v * s; }
    friend constexpr Vector3 operator/(Vector3 v, T s) { return {v.x / s, v.y / s, v.z / s}; }
};

template <typename T>
constexpr T dot(Vector3<T> a, Vector3<T> b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

template <typename T>
constexpr Vector3<T> cross(Vector3<T> a, Vector3<T> b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

template <typename T>
T length(Vector3<T> v) {
    return std::sqrt(dot(v, v));
}

/// The unit vector along `v`. The zero vector stays as it is.
template <typename T>
Vector3<T> normalized(Vector3<T> v) {
    const T size = length(v);
    return size > 0 ? v / size : v;
}

/// Homogeneous coordinates, a plane's coefficients, or an RGBA colour.
template <typename T>
struct alignas(16) Vector4 {
    T x{}, y{}, z{}, w{};

    constexpr T& operator[](int i) { return i == 0 ? x : i == 1 ? y : i == 2 ? z : w; }
    constexpr const T& operator[](int i) const { return i == 0 ? x : i == 1 ? y : i == 2 ? z : w; }
    constexpr Vector3<T> xyz() const { return {x, y, z}; }

    friend constexpr bool operator==(const Vector4&, const Vector4&) = default;
    friend constexpr Vector4 operator+(const Vector4& a, const Vector4& b) {
        return {a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w};
    }
    friend constexpr Vector4 operator-(const Vector4& a, const Vector4& b) {
        return {a.x - b.x, a.y - b.y, a.z - b.z, a.w - b.w};
    }
    friend constexpr Vector4 operator*(const Vector4& v, T s) { return {v.x * s, v.y * s, v.z * s, v.w * s}; }
    friend constexpr Vector4 operator*(T s, const Vector4& v) { return v * s; }
};

template <typename T>
constexpr T dot(const Vector4<T>& a, const Vector4<T>& b) {
    return a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
}

template <typename To, typename From>
constexpr Vector4<To> vector_cast(const Vector4<From>& v) {
    return {static_cast<To>(v.x), static_cast<To>(v.y), static_cast<To>(v.z), static_cast<To>(v.w)};
}

using Vec3f = Vector3<float>;
using Vec3d = Vector3<double>;
using Vec4f = Vector4<float>;
using Vec4d = Vector4<double>;

}  // namespace chalk
