#include "explain/witness/event.h"

#include <algorithm>
#include <unordered_map>

namespace chalk::explain {
namespace {

struct Stem {
    std::string_view start;
    Verb verb;
};

/// The first that fits decides.
constexpr Stem kStems[] = {{"glVertexPointer", Verb::other},
                           {"glVertex", Verb::vertex},
                           {"glEvalCoord", Verb::vertex},
                           {"glEvalPoint", Verb::vertex},
                           {"glArrayElement", Verb::vertex},
                           {"glColor3", Verb::color},
                           {"glColor4", Verb::color},
                           {"glNormal3", Verb::normal},
                           {"glBeginQuery", Verb::other},
                           {"glBegin", Verb::begin},
                           {"glEndQuery", Verb::other},
                           {"glEndList", Verb::other},
                           {"glEnd", Verb::end},
                           {"glDrawArrays", Verb::draw_arrays},
                           {"glDrawElements", Verb::draw_arrays},
                           {"glDrawRangeElements", Verb::draw_arrays},
                           {"glMultiDraw", Verb::draw_arrays},
                           {"glCallList", Verb::call_list},
                           {"glLoadIdentity", Verb::load_matrix},
                           {"glLoadMatrix", Verb::load_matrix},
                           {"glLoadTranspose", Verb::load_matrix},
                           {"glMultMatrix", Verb::multiply_matrix},
                           {"glMultTranspose", Verb::multiply_matrix},
                           {"glTranslate", Verb::multiply_matrix},
                           {"glRotate", Verb::multiply_matrix},
                           {"glScale", Verb::multiply_matrix},
                           {"glOrtho", Verb::multiply_matrix},
                           {"glFrustum", Verb::multiply_matrix},
                           {"glPushMatrix", Verb::push_matrix},
                           {"glPopMatrix", Verb::pop_matrix},
                           {"glEnable", Verb::switch_state},
                           {"glDisable", Verb::switch_state},
                           {"glRasterPos", Verb::raster_position},
                           {"glWindowPos", Verb::raster_position},
                           {"glBitmap", Verb::draw_pixels},
                           {"glDrawPixels", Verb::draw_pixels},
                           {"glCopyPixels", Verb::draw_pixels},
                           {"glFlush", Verb::flush},
                           {"glFinish", Verb::flush},
                           {"glGet", Verb::query},
                           {"glIs", Verb::query}};

/// A function's name is always the same string in memory.
Verb verb_of(const char* name) {
    static auto& known = *new std::unordered_map<const char*, Verb>;
    const auto [entry, is_new] = known.try_emplace(name, Verb::other);
    for (const Stem* stem = std::begin(kStems); is_new && stem != std::end(kStems); ++stem) {
        if (std::string_view(name).starts_with(stem->start)) return entry->second = stem->verb;
    }
    return entry->second;
}

}  // namespace

Event::Event(const Call& call, std::span<const double> arguments)
    : name(call.name), verb(verb_of(call.name)), caller_(call.caller) {
    std::copy_n(arguments.begin(), std::min(arguments.size(), numbers.size()), numbers.begin());
}

const Site& Event::site() const {
    if (!site_) site_ = is_direct() ? Site{caller_, name.data()} : innermost_site();
    if (!*site_.function || is_from_list()) site_.function = name.data();
    return site_;
}

}  // namespace chalk::explain
