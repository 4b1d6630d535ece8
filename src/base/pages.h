// Hints to the kernel about large blocks of memory. Page faults are most of a first frame's time.
#pragma once

#include <sys/mman.h>
#include <unistd.h>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>

#include "base/cache.h"

namespace chalk {

struct Free {
    void operator()(void* memory) const { std::free(memory); }
};

/// Leaves the elements unset. A large array gets huge pages where there are any: one fault for 512.
template <typename T>
std::unique_ptr<T, Free> allocate_pages(size_t count) {
    constexpr size_t kHugePage = 2 << 20;
    const size_t unit = count * sizeof(T) >= kHugePage / 2 ? kHugePage : kCacheLineSize;
    const size_t size = (count * sizeof(T) + unit - 1) / unit * unit;
    std::unique_ptr<T, Free> array(static_cast<T*>(std::aligned_alloc(unit, size)));
    if (!array) throw std::bad_alloc();
    if (unit == kHugePage) madvise(array.get(), size, MADV_HUGEPAGE);
    return array;
}

/// Makes one call do what the first write to each page would. It changes no byte, and old kernels ignore it.
inline void map_pages(void* memory, size_t size) {
#ifdef MADV_POPULATE_WRITE
    const auto page = static_cast<uintptr_t>(getpagesize());
    const auto start = reinterpret_cast<uintptr_t>(memory);
    const uintptr_t first = (start + page - 1) / page * page;
    const uintptr_t end = (start + size) / page * page;
    if (first < end) madvise(reinterpret_cast<void*>(first), end - first, MADV_POPULATE_WRITE);
#endif
}

}  // namespace chalk
