#pragma once

#include "context/client_state.h"

namespace chalk {

/// Turns elements of the enabled vertex arrays into attributes.
class ArrayReader {
public:
    /// Throws unless every enabled array has the elements from `lowest` to `highest`, as far as we can tell.
    ArrayReader(const ArrayState& state, uint32_t lowest, uint32_t highest);

    AttributeSet enabled() const { return enabled_; }

    void read(int which, uint32_t first, uint32_t count, Vec4f* to) const {
        const Source& source = sources_[which];
        source.convert(reinterpret_cast<const uint8_t*>(source.address + first * source.stride),
                       source.stride, count, to);
    }

private:
    struct Source {
        uintptr_t address;
        size_t stride;
        void (*convert)(const uint8_t* from, size_t stride, uint32_t count, Vec4f* to);
    };

    AttributeSet enabled_;
    std::array<Source, attribute::first_material> sources_;
};

/// Where `size` bytes are, `skipped` bytes on from a pointer that is an offset into `buffer` if there is one.
/// Returns the address that the pointer itself stands for. Throws if the bytes cannot be there.
uintptr_t locate(const BufferObject* buffer, const void* pointer, size_t skipped, size_t size);

}  // namespace chalk
