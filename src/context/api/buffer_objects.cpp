// Vertex data that GL keeps for the program (OpenGL 1.5, section 2.9).
#include "context/generated_api.h"

namespace chalk::api {
namespace {

std::shared_ptr<BufferObject>& binding_of(Context& context, GLenum target) {
    one_of("target", target, {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER});
    return target == GL_ARRAY_BUFFER ? context.client.vertex.array_buffer
                                     : context.client.vertex.element_buffer;
}

BufferObject& bound_buffer(Context& context, GLenum target) {
    const std::shared_ptr<BufferObject>& buffer = binding_of(context, target);
    if (!buffer) fail(GL_INVALID_OPERATION, "no buffer is bound: call glBindBuffer first");
    return *buffer;
}

std::span<uint8_t> part_of_buffer(Context& context, GLenum target, GLintptr offset, GLsizeiptr size) {
    BufferObject& buffer = bound_buffer(context, target);
    if (size_t(not_negative("offset", offset)) + not_negative("size", size) > buffer.data.size()) {
        fail(GL_INVALID_VALUE, "%td bytes from %td do not fit in a buffer of %zu", size, offset,
             buffer.data.size());
    }
    if (buffer.is_mapped) fail(GL_INVALID_OPERATION, "the buffer is mapped");
    return std::span(buffer.data).subspan(offset, size);
}

}  // namespace

void gen_buffers(Context& context, GLsizei n, GLuint* buffers) {
    const auto lock = context.objects->lock();
    context.objects->buffers.generate(n, buffers);
}

void delete_buffers(Context& context, GLsizei n, const GLuint* buffers) {
    const auto lock = context.objects->lock();
    ArrayState& vertex = context.client.vertex;
    context.objects->buffers.remove(n, buffers, [&](const std::shared_ptr<BufferObject>& buffer) {
        buffer->is_mapped = false;
        if (vertex.array_buffer == buffer) vertex.array_buffer = nullptr;
        if (vertex.element_buffer == buffer) vertex.element_buffer = nullptr;
        for (VertexArray& array : vertex.arrays) {
            // Its offset must not be taken for an address.
            if (array.buffer == buffer) array = {array.size, array.type, array.stride, nullptr, nullptr};
        }
    });
}

GLboolean is_buffer(Context& context, GLuint buffer) {
    const auto lock = context.objects->lock();
    return context.objects->buffers.find(buffer) != nullptr;
}

void bind_buffer(Context& context, GLenum target, GLuint buffer) {
    std::shared_ptr<BufferObject>& binding = binding_of(context, target);
    if (buffer == 0) return binding.reset();
    const auto lock = context.objects->lock();
    std::shared_ptr<BufferObject>& object = context.objects->buffers[buffer];
    if (!object) object = std::make_shared<BufferObject>(BufferObject{.name = buffer, .data = {}});
    binding = object;
}

void buffer_data(Context& context, GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
    binding_of(context, target);
    not_negative("size", size);
    one_of("usage", usage,
           {GL_STREAM_DRAW, GL_STREAM_READ, GL_STREAM_COPY, GL_STATIC_DRAW, GL_STATIC_READ, GL_STATIC_COPY,
            GL_DYNAMIC_DRAW, GL_DYNAMIC_READ, GL_DYNAMIC_COPY});
    BufferObject& buffer = bound_buffer(context, target);
    const auto* bytes = static_cast<const uint8_t*>(data);
    buffer = {buffer.name, data ? std::vector(bytes, bytes + size) : std::vector<uint8_t>(size), usage};
}

void buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, const void* data) {
    const std::span part = part_of_buffer(context, target, offset, size);
    if (data) std::copy_n(static_cast<const uint8_t*>(data), part.size(), part.begin());
}

void get_buffer_sub_data(Context& context, GLenum target, GLintptr offset, GLsizeiptr size, void* data) {
    const std::span part = part_of_buffer(context, target, offset, size);
    if (!part.empty()) std::ranges::copy(part, static_cast<uint8_t*>(not_null("data", data)));
}

void* map_buffer(Context& context, GLenum target, GLenum access) {
    one_of("access", access, {GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE});
    BufferObject& buffer = bound_buffer(context, target);
    if (buffer.is_mapped) fail(GL_INVALID_OPERATION, "the buffer is already mapped");
    buffer.data.reserve(1);  // a null pointer would mean failure
    buffer.is_mapped = true;
    buffer.access = access;
    return buffer.data.data();
}

GLboolean unmap_buffer(Context& context, GLenum target) {
    if (!std::exchange(bound_buffer(context, target).is_mapped, false))
        fail(GL_INVALID_OPERATION, "the buffer is not mapped");
    return GL_TRUE;
}

Answer get_buffer_parameter(Context& context, GLenum target, GLenum pname) {
    const BufferObject& buffer = bound_buffer(context, target);
    switch (pname) {
        case GL_BUFFER_SIZE: return buffer.data.size();
        case GL_BUFFER_USAGE: return buffer.usage;
        case GL_BUFFER_ACCESS: return buffer.access;
        case GL_BUFFER_MAPPED: return buffer.is_mapped;
        default: fail_enum("pname", pname);
    }
}

void get_buffer_pointerv(Context& context, GLenum target, GLenum pname, void** params) {
    one_of("pname", pname, {GL_BUFFER_MAP_POINTER});
    BufferObject& buffer = bound_buffer(context, target);
    *not_null("params", params) = buffer.is_mapped ? buffer.data.data() : nullptr;
}

}  // namespace chalk::api
