// 4 x 4 matrices that act on column vectors, stored column by column as OpenGL stores them.
#pragma once

#include <array>
#include <optional>

#include "chalk/vector.h"

namespace chalk {

/// The identity, unless told otherwise.
template <typename T>
struct Matrix4 {
    std::array<Vector4<T>, 4> columns{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}};

    /// Lets a matrix be written as a book prints it.
    static constexpr Matrix4 from_rows(const Vector4<T>& a, const Vector4<T>& b, const Vector4<T>& c,
                                       const Vector4<T>& d) {
        return {{{{a.x, b.x, c.x, d.x}, {a.y, b.y, c.y, d.y}, {a.z, b.z, c.z, d.z}, {a.w, b.w, c.w, d.w}}}};
    }

    /// From sixteen numbers in the order that glLoadMatrix takes.
    template <typename Number>
    static constexpr Matrix4 from_array(const Number* elements) {
        Matrix4 m;
        for (Vector4<T>& column : m.columns) {
            column = vector_cast<T>(Vector4<Number>{elements[0], elements[1], elements[2], elements[3]});
            elements += 4;
        }
        return m;
    }

    constexpr std::array<T, 16> to_array() const {
        std::array<T, 16> elements{};
        for (int i = 0; i < 16; ++i) elements[i] = columns[i / 4][i % 4];
        return elements;
    }

    constexpr T& operator()(int row, int column) { return columns[column][row]; }
    constexpr T operator()(int row, int column) const { return columns[column][row]; }

    friend constexpr bool operator==(const Matrix4&, const Matrix4&) = default;

    friend constexpr Vector4<T> operator*(const Matrix4& m, const Vector4<T>& v) {
        return m.columns[0] * v.x + m.columns[1] * v.y + m.columns[2] * v.z + m.columns[3] * v.w;
    }

    /// A row vector on the left: how a plane's coefficients are transformed.
    friend constexpr Vector4<T> operator*(const Vector4<T>& v, const Matrix4& m) {
        return {dot(v, m.columns[0]), dot(v, m.columns[1]), dot(v, m.columns[2]), dot(v, m.columns[3])};
    }

    friend constexpr Matrix4 operator*(const Matrix4& a, const Matrix4& b) {
        return {{{a * b.columns[0], a * b.columns[1], a * b.columns[2], a * b.columns[3]}}};
    }
};

template <typename To, typename From>
constexpr Matrix4<To> matrix_cast(const Matrix4<From>& m) {
    return {{{vector_cast<To>(m.columns[0]), vector_cast<To>(m.columns[1]), vector_cast<To>(m.columns[2]),
              vector_cast<To>(m.columns[3])}}};
}

template <typename T>
constexpr Matrix4<T> transposed(const Matrix4<T>& m) {
    return Matrix4<T>::from_rows(m.columns[0], m.columns[1], m.columns[2], m.columns[3]);
}

/// Nothing if `m` is singular. Cramer's rule, with the cofactors gathered into cross products.
template <typename T>
constexpr std::optional<Matrix4<T>> inverse(const Matrix4<T>& m) {
    const auto& [a, b, c, d] = m.columns;
    const Vector3<T> s = cross(a.xyz(), b.xyz());
    const Vector3<T> t = cross(c.xyz(), d.xyz());
    const Vector3<T> u = a.xyz() * b.w - b.xyz() * a.w;
    const Vector3<T> v = c.xyz() * d.w - d.xyz() * c.w;
    const T determinant = dot(s, v) + dot(t, u);
    if (determinant == 0) return std::nullopt;

    const auto row = [determinant](Vector3<T> xyz, T w) {
        return Vector4<T>{xyz.x / determinant, xyz.y / determinant, xyz.z / determinant, w / determinant};
    };
    return Matrix4<T>::from_rows(row(cross(b.xyz(), v) + t * b.w, -dot(b.xyz(), t)),
                                 row(cross(v, a.xyz()) - t * a.w, dot(a.xyz(), t)),
                                 row(cross(d.xyz(), u) + s * d.w, -dot(d.xyz(), s)),
                                 row(cross(u, c.xyz()) - s * c.w, dot(c.xyz(), s)));
}

using Mat4f = Matrix4<float>;
using Mat4d = Matrix4<double>;

}  // namespace chalk
