#pragma once

#include <cstdint>

namespace chalk::glut {

/// How many times GLUT has called the program. A run uses it to tell one callback's drawing from the next's.
inline uint64_t callbacks_begun = 0;

/// A function of the program's, as given to glutXFunc or, with its extra argument, to glutXFuncUcall.
/// Calling an empty one does nothing.
template <class... Arguments>
class Callback {
public:
    Callback() = default;
    explicit Callback(void (*plain)(Arguments...)) : plain_(plain) {}
    Callback(void (*with_data)(Arguments..., void*), void* data) : with_data_(with_data), data_(data) {}

    explicit operator bool() const { return plain_ || with_data_; }

    /// The function may replace or destroy this object.
    void operator()(Arguments... arguments) const {
        ++callbacks_begun;
        if (plain_) return plain_(arguments...);
        if (with_data_) with_data_(arguments..., data_);
    }

private:
    void (*plain_)(Arguments...) = nullptr;
    void (*with_data_)(Arguments..., void*) = nullptr;
    void* data_ = nullptr;
};

}  // namespace chalk::glut
