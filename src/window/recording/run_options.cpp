#include "window/recording/run_options.h"

#include <cerrno>
#include <charconv>
#include <climits>
#include <cstdlib>
#include <stdexcept>

#include "raster/pixel_format.h"
#include "text/strings.h"

namespace chalk {
namespace {

std::string variable(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

std::optional<int> count_up_to(int most, std::string_view text) {
    text = trim(text);
    int count = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), count);
    if (error != std::errc() || end != text.end() || count < 1 || count > most) return std::nullopt;
    return count;
}

std::optional<int> frames_option() {
    const std::string text = variable("CHALKGL_FRAMES");
    if (text.empty()) return std::nullopt;
    if (const auto frames = count_up_to(INT_MAX, text)) return frames;
    throw std::runtime_error("CHALKGL_FRAMES is \"" + text + "\"; it must be a whole number, 1 or more");
}

std::optional<WindowSize> size_option() {
    const std::string text = variable("CHALKGL_SIZE");
    if (text.empty()) return std::nullopt;
    if (const size_t cross = text.find_first_of("xX"); cross != std::string::npos) {
        const auto width = count_up_to(kMaxFramebufferSize, text.substr(0, cross));
        const auto height = count_up_to(kMaxFramebufferSize, text.substr(cross + 1));
        if (width && height) return WindowSize{*width, *height};
    }
    throw std::runtime_error("CHALKGL_SIZE is \"" + text +
                             "\"; it must be like 640x480, each side from 1 to " +
                             std::to_string(kMaxFramebufferSize));
}

std::optional<bool> switch_option(const char* name) {
    const std::string text = variable(name);
    return text.empty() ? std::nullopt : std::optional(text != "0");
}

}  // namespace

RunOptions read_run_options() {
    RunOptions options;
    options.out = variable("CHALKGL_OUT");
    options.script = variable("CHALKGL_SCRIPT");
    options.record = variable("CHALKGL_RECORD");
    options.snapshots = variable("CHALKGL_SNAPSHOTS");
    options.name = variable("CHALKGL_NAME");
    if (options.name.empty()) options.name = program_invocation_short_name;
    options.frames = frames_option();
    options.size = size_option();
    options.vsync = switch_option("CHALKGL_VSYNC");
    if (!options.vsync && variable("vblank_mode") == "0") options.vsync = false;  // as Mesa's users say it
    options.quiet = switch_option("CHALKGL_QUIET").value_or(false);
    return options;
}

}  // namespace chalk
