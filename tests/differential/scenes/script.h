// Makes GL calls with random arguments, and keeps a listing of them.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include <cstdint>
#include <deque>
#include <initializer_list>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

/// GL(glFoo, a, b) calls glFoo(a, b) through the Script `s`. The braces fix the order of the random choices.
#define GL(function, ...) s.call(#function, function, {__VA_ARGS__})

namespace chalk::differential {

class Script {
public:
    /// Each step of a scene has its own sequence, so that leaving one out does not change the others.
    void reseed(uint64_t seed) { state_ = seed; }

    int integer(int low, int high) { return low + int(next() % (high - low + 1)); }
    /// In thousandths, so that the listing is exact.
    float real(double low, double high) { return float(integer(int(low * 1000), int(high * 1000)) / 1000.0); }
    bool chance(double probability) { return real(0, 0.999) < probability; }
    GLenum one_of(std::initializer_list<int> choices) { return choices.begin()[next() % choices.size()]; }

    /// Arrays that live as long as the script.
    template <typename T>
    const T* array(const std::vector<T>& values) {
        Array& kept = arrays_.emplace_back(std::vector<double>(values.begin(), values.end()));
        const auto* bytes = reinterpret_cast<const GLubyte*>(values.data());
        kept.bytes.assign(bytes, bytes + values.size() * sizeof(T));
        return reinterpret_cast<const T*>(kept.bytes.data());
    }
    const GLfloat* reals(int count, double low, double high);
    const GLubyte* bytes(int count);

    template <typename... Parameters>
    void call(const char* name, void (*function)(Parameters...),
              const std::type_identity_t<std::tuple<Parameters...>>& arguments) {
        std::apply([&](auto... values) { list(name, {text_of(values)...}); }, arguments);
        std::apply(function, arguments);
    }

    /// One call to a line, much as it would be in C.
    const std::string& listing() const { return listing_; }

private:
    struct Array {
        explicit Array(std::vector<double> numbers) : values(std::move(numbers)) {}
        std::vector<double> values;
        std::vector<GLubyte> bytes;
    };

    uint64_t next();
    void list(const char* name, std::initializer_list<std::string> arguments);
    std::string text_of(const void* array) const;
    static std::string text_of(double number);

    uint64_t state_ = 0;
    std::deque<Array> arrays_;
    std::string listing_;
};

}  // namespace chalk::differential
