#include "raster/fragment_state.h"

#include <bit>

namespace chalk {

bool FragmentState::is_plain() const {
    const bool plain_color = textures.empty() && !adds_secondary_color && !fog.enabled && !format.color_index;
    const bool plain_depth = !depth.enabled || depth.function == GL_LESS || depth.function == GL_LEQUAL;
    const bool plain_tests = plain_depth && !alpha_test.enabled && !stencil.enabled && !samples_passed;
    const bool plain_samples = !multisample.alpha_to_coverage && !multisample.alpha_to_one;
    const bool plain_write = (!blend.enabled || blend.is_over()) && logic_op == GL_COPY &&
                             color_mask == ~0U && std::has_single_bit(color_buffers);
    return plain_color && plain_tests && plain_samples && plain_write && !observer;
}

}  // namespace chalk
