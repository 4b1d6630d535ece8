// Hints to the processor's cache. They change no result.
#pragma once

#include <cstddef>
#include <cstdint>

namespace chalk {

inline constexpr size_t kCacheLineSize = 64;

/// Asks early for memory that is about to be written. If another processor read it last, a write must wait
/// for that one to let go, which can take as long as a thousand instructions. Any address is harmless.
inline void prefetch_to_write(uintptr_t address) {
#ifdef __x86_64__
    // The builtin would only fetch a shared copy, unless the whole build assumed a recent processor.
    asm volatile("prefetchw (%0)" : : "r"(address));
#else
    __builtin_prefetch(reinterpret_cast<const void*>(address), 1);
#endif
}

/// The same for `count` elements of an array, from number `first`.
template <typename T>
void prefetch_to_write(const T* array, size_t first, size_t count = 1) {
    const uintptr_t start = reinterpret_cast<uintptr_t>(array) + first * sizeof(T);
    for (size_t offset = 0; offset < count * sizeof(T); offset += kCacheLineSize)
        prefetch_to_write(start + offset);
}

}  // namespace chalk
