#pragma once

#include "context/state.h"

namespace chalk {

class Context;

inline constexpr size_t kMaxAttributeStackDepth = 16;

/// One entry of glPushAttrib's stack (OpenGL 1.5, section 6.1.14).
class SavedAttributes {
public:
    void save(Context& context, GLbitfield mask);
    void restore(Context& context);

private:
    GLbitfield mask_ = 0;
    State state_;
    Attributes current_;
    std::array<std::array<TextureParameters, kTextureTargets.size()>, kTextureUnits> texture_parameters_;
};

}  // namespace chalk
