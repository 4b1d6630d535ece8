#include "context/array_reader.h"

#include "context/number_types.h"
#include "raster/varyings.h"

namespace chalk {
namespace {

template <typename T, int kSize, bool kIsFraction>
void convert_elements(const uint8_t* from, size_t stride, uint32_t count, Vec4f* to) {
    for (uint32_t i = 0; i < count; ++i) {
        const auto component = [element = from + i * stride](int number) {
            if (number >= kSize) return number == 3 ? 1.0F : 0.0F;
            const T value = read_unaligned<T>(element + number * sizeof(T));
            return kIsFraction ? as_fraction(value) : as_float(value);
        };
        to[i] = {component(0), component(1), component(2), component(3)};
    }
}

auto converter_for(const VertexArray& array, bool is_fraction) {
    return with_type(array.type, [&](auto zero) {
        using T = decltype(zero);
        if (is_fraction) return array.size == 3 ? convert_elements<T, 3, true> : convert_elements<T, 4, true>;
        return std::array{convert_elements<T, 1, false>, convert_elements<T, 2, false>,
                          convert_elements<T, 3, false>, convert_elements<T, 4, false>}[array.size - 1];
    });
}

}  // namespace

uintptr_t locate(const BufferObject* buffer, const void* pointer, size_t skipped, size_t size) {
    const auto given = reinterpret_cast<uintptr_t>(pointer);
    if (!buffer) {
        constexpr uintptr_t kFirstPage = 4096;  // such an address is an offset that has lost its buffer
        if (given < kFirstPage)
            fail(GL_INVALID_OPERATION, "an array that is in use has no pointer, and no buffer is bound");
        return given;
    }
    if (buffer->is_mapped) fail(GL_INVALID_OPERATION, "buffer %u is mapped", buffer->name);
    const size_t start = given + skipped;
    if (start > buffer->data.size() || size > buffer->data.size() - start) {
        fail(GL_INVALID_OPERATION, "it would read past the %zu bytes of buffer %u", buffer->data.size(),
             buffer->name);
    }
    return reinterpret_cast<uintptr_t>(buffer->data.data()) + given;
}

ArrayReader::ArrayReader(const ArrayState& state, uint32_t lowest, uint32_t highest)
    : enabled_(state.enabled) {
    for_each_bit(enabled_, [&](int which) {
        const VertexArray& array = state.arrays[which];
        const size_t element_size = array.size * size_of_type(array.type);
        const size_t stride = array.stride != 0 ? array.stride : element_size;
        const bool is_fraction =
            which == attribute::color || which == attribute::secondary_color || which == attribute::normal;
        sources_[which] = {locate(array.buffer.get(), array.pointer, lowest * stride,
                                  (highest - lowest) * stride + element_size),
                           stride, converter_for(array, is_fraction)};
    });
}

}  // namespace chalk
