// Reads any bytes as an input script, plays it, and checks that its events can be written back unchanged.
#include <cstdint>
#include <cstdlib>

#include "text/encoding.h"
#include "text/files.h"
#include "window/script/player.h"
#include "window/script/writer.h"

namespace {

using namespace chalk;

void require_round_trip(InputEvent event) {
    if (event.kind == InputEvent::Kind::motion) event.modifiers = 0;  // a drag's, which `move` cannot say
    const Script again = parse_script(script_line(event), "again");
    const auto* read = again.steps.size() == 1 ? std::get_if<InputEvent>(&again.steps[0].action) : nullptr;
    if (!read || *read != event) std::abort();
}

void play(const Script& script) {
    ScriptPlayer player(script);
    ScriptedKeyboard keyboard;
    for (int frame = 0; frame < 200 && !player.remaining_steps().empty(); ++frame) {
        const ScriptStep* step = player.take_input();
        if (const auto* event = step ? std::get_if<InputEvent>(&step->action) : nullptr) {
            require_round_trip(*event);
            keyboard.complete(*event);
        }
        player.end_frame(std::chrono::seconds(frame));
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    Script script;
    try {
        script = parse_script(decode_text({reinterpret_cast<const char*>(data), size}), "fuzz");
    } catch (const FileError&) {
        return 0;
    }
    play(script);
    return 0;
}
