// Arguments for GL calls, from a fuzzer's bytes. Values are often wrong, but pointers never are.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>

#include <climits>
#include <cmath>
#include <functional>
#include <list>
#include <tuple>
#include <vector>

#include "../numbers.h"

namespace chalk::fuzz {

class Input {
public:
    Input(const uint8_t* data, size_t size) : bytes_(data, size) {}

    bool is_spent() { return bytes_.remaining_bytes() == 0; }
    int between(int low, int high) { return bytes_.ConsumeIntegralInRange(low, high); }
    bool one_in(int chances) { return between(1, chances) == chances; }

    template <typename Choices>
    const auto& among(const Choices& choices) {
        return std::data(choices)[between(0, int(std::size(choices)) - 1)];
    }

    float real() {
        constexpr float kExtremes[] = {NAN,  INFINITY, -INFINITY, 3e38, -3e38, 1e9,
                                       -1e9, 1e-30,    0x1p31,    255,  40};
        return one_in(16) ? among(kExtremes) : awkward_number(bytes_) - (one_in(2) ? 0.5F : 0);
    }

    int integer() {
        constexpr int kExtremes[] = {INT_MIN, INT_MIN + 1, INT_MAX,    INT_MAX - 1,
                                     1 << 30, 1 << 16,     -(1 << 16), -1};
        return one_in(12) ? among(kExtremes) : one_in(2) ? between(-4, 80) : between(0, 4);
    }

    template <typename T>
    T number() {
        if constexpr (std::is_floating_point_v<T>) {
            return std::is_same_v<T, double> && one_in(64) ? T(real() * 1e290) : real();
        } else {
            return static_cast<T>(integer());
        }
    }

    /// Exactly `count` numbers, freed after the call, so that AddressSanitizer sees any other use.
    /// A long array repeats itself, to spare the fuzzer's bytes.
    template <typename T>
    T* array(size_t count) {
        constexpr size_t kPeriod = 37;
        T* numbers = reinterpret_cast<T*>(for_this_call_.emplace_back(count * sizeof(T)).data());
        for (size_t i = 0; i < count; ++i) numbers[i] = i < kPeriod ? number<T>() : numbers[i - kPeriod];
        return numbers;
    }

    /// The same, for memory that GL keeps a pointer to.
    template <typename T>
    T* lasting_array(size_t count) {
        T* numbers = array<T>(count);
        for_this_context_.splice(for_this_context_.end(), for_this_call_, std::prev(for_this_call_.end()));
        return numbers;
    }

    void end_call() { for_this_call_.clear(); }

private:
    FuzzedDataProvider bytes_;
    std::list<std::vector<uint8_t>> for_this_call_, for_this_context_;
};

/// How one argument is made.
struct Argument {
    std::vector<int64_t> choices;  ///< the good values; with none, any number will do
    size_t count = 0;              ///< for a pointer, how many numbers are behind it
    bool may_stray = false;        ///< whether a value outside the choices is safe to pass

    template <typename T>
    T make(Input& input) const {
        if constexpr (std::is_pointer_v<T>) {
            using Element = std::remove_cv_t<std::remove_pointer_t<T>>;
            using Number = std::conditional_t<std::is_arithmetic_v<Element>, Element, uint64_t>;
            Number* numbers = input.array<Number>(count);
            if (!choices.empty()) numbers[0] = static_cast<Number>(input.among(choices));
            return reinterpret_cast<T>(numbers);
        } else {
            const bool strays = choices.empty() || (may_stray && input.one_in(32));
            return strays ? input.number<T>() : static_cast<T>(input.among(choices));
        }
    }

    GLenum name(Input& input) const { return make<GLenum>(input); }
};

inline const Argument kAny;

inline Argument array_of(size_t count, const Argument& first = kAny) { return {first.choices, count}; }
inline Argument names(std::vector<int64_t> choices) { return {std::move(choices), 0, true}; }

/// From `first` to `last`, and never outside: for counts that an array must match.
inline Argument only(int64_t first, int64_t last) {
    Argument argument;
    for (int64_t value = first; value <= last; ++value) argument.choices.push_back(value);
    return argument;
}

inline Argument row(int64_t first, int64_t last) { return names(only(first, last).choices); }

inline Argument operator|(Argument a, const Argument& b) {
    a.choices.insert(a.choices.end(), b.choices.begin(), b.choices.end());
    return a;
}

using Action = std::function<void(Input&)>;
using Actions = std::vector<Action>;

/// A call of `function`. Arguments that are not described are any number.
template <typename Result, typename... Parameters>
Action call(Result (*function)(Parameters...), std::vector<Argument> arguments = {}) {
    arguments.resize(sizeof...(Parameters));
    return [=](Input& input) {
        [[maybe_unused]] const Argument* next = arguments.data();
        std::apply(function, std::tuple<Parameters...>{next++->make<Parameters>(input)...});
    };
}

inline const Argument kFaces = names({GL_FRONT, GL_BACK, GL_FRONT_AND_BACK});
inline const Argument kComparisons = row(GL_NEVER, GL_ALWAYS);
inline const Argument kUnits = row(GL_TEXTURE0, GL_TEXTURE2) | names({GL_TEXTURE7});
inline const Argument kObjects = row(0, 3);

Actions image_actions();
Actions state_actions();
Actions vertex_actions();

}  // namespace chalk::fuzz
