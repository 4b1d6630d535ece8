// The steps that scenes are made of. Each makes a few valid GL calls that belong together.
// They keep clear of the faults of Mesa that docs/differential.md lists.
#pragma once

#include "script.h"

namespace chalk::differential {

/// The width and height of the picture.
constexpr int kSide = 96;

using Step = void (*)(Script&);

// geometry.cpp
void draw_points(Script& s);
void draw_lines(Script& s);
void draw_separate_lines(Script& s);
void draw_polygons(Script& s);
void draw_on_pixel_grid(Script& s);
void draw_exact_colours(Script& s);
void draw_from_arrays(Script& s);
void draw_from_list(Script& s);
void draw_evaluated(Script& s);

// vertex_state.cpp
void set_camera(Script& s);
void keep_all_in_view(Script& s);
void set_transformation(Script& s);
void set_viewport(Script& s);
void set_clip_plane(Script& s);
void set_shade_model(Script& s);
void set_light(Script& s);
void set_light_model(Script& s);
void set_material(Script& s);
void set_colour_material(Script& s);

// raster_state.cpp
void set_sizes(Script& s);
void set_point_attenuation(Script& s);
void set_culling(Script& s);
void set_polygon_mode(Script& s);
void set_polygon_offset(Script& s);
void set_line_stipple(Script& s);
void set_polygon_stipple(Script& s);
void set_fog(Script& s);
void set_colour_sum(Script& s);
void set_scissor(Script& s);
void set_alpha_test(Script& s);
void set_stencil_test(Script& s);
void set_depth_test(Script& s);
void set_blending(Script& s);
void set_logic_op(Script& s);
void set_masks(Script& s);
void clear_buffers(Script& s);

// textures.cpp
void set_texture(Script& s);
void set_mipmapped_texture(Script& s);
void set_texture_environment(Script& s);
void set_texture_combiner(Script& s);
void set_texture_generation(Script& s);
void set_texture_matrix(Script& s);

// pixels.cpp
void set_pixel_zoom(Script& s);
void set_pixel_transfer(Script& s);
void set_pixel_store(Script& s);
void draw_pixels(Script& s);
void draw_bitmap(Script& s);
void copy_pixels(Script& s);
void accumulate(Script& s);

}  // namespace chalk::differential
