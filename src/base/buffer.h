#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <new>
#include <type_traits>

#include "base/cache.h"

namespace chalk {

/// No instruction set that we use has more 32-bit lanes than this.
inline constexpr int kMaxLanes = 16;

/// An array for SIMD code. Unlike a std::vector it starts on a cache line, leaves new elements unset, and
/// has room for a last vector of lanes to run past its end.
template <typename T>
class Buffer {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    Buffer() = default;
    explicit Buffer(size_t count) { reserve(count); }

    /// Makes room for `count` elements, keeping those that are there.
    void reserve(size_t count) {
        if (count + kMaxLanes > capacity_) [[unlikely]] {
            grow(std::max(count + kMaxLanes, 2 * capacity_));
        }
    }

    T* data() const { return elements_.get(); }
    T& operator[](size_t i) const { return elements_.get()[i]; }

private:
    static constexpr std::align_val_t kCacheLine{kCacheLineSize};
    struct Release {
        void operator()(T* elements) const { ::operator delete(elements, kCacheLine); }
    };

    [[gnu::noinline]] void grow(size_t capacity) {
        void* larger = ::operator new(capacity * sizeof(T), kCacheLine);
        if (elements_) std::memcpy(larger, elements_.get(), capacity_ * sizeof(T));
        elements_.reset(static_cast<T*>(larger));
        capacity_ = capacity;
    }

    std::unique_ptr<T, Release> elements_;
    size_t capacity_ = 0;
};

}  // namespace chalk
