#include "window/script/script.h"

#include <charconv>
#include <cmath>
#include <set>
#include <span>

#include "raster/pixel_format.h"
#include "text/encoding.h"
#include "text/files.h"
#include "text/strings.h"
#include "window/script/names.h"
#include "window/script/words.h"

namespace chalk {
namespace {

using Arguments = std::span<const std::string>;

constexpr int kMaxScriptFrames = 10'000'000;
constexpr int kMaxWaitSeconds = 24 * 60 * 60;
constexpr int kMotionsInADrag = 8;

int whole_number(std::string_view word, int least, int most) {
    int number = 0;
    const auto [end, error] = std::from_chars(word.begin(), word.end(), number);
    if (error != std::errc() || end != word.end() || number < least || number > most) {
        throw ScriptMistake("expected a whole number from " + std::to_string(least) + " to " +
                            std::to_string(most) + ", not " + quoted_word(word));
    }
    return number;
}

WindowPoint point_from(Arguments words) {
    return {whole_number(words[0], -kMaxWindowCoordinate, kMaxWindowCoordinate),
            whole_number(words[1], -kMaxWindowCoordinate, kMaxWindowCoordinate)};
}

std::chrono::nanoseconds duration_from(std::string_view text) {
    double count = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), count, std::chars_format::fixed);
    const std::string unit = lower_case(trim({end, text.end()}));
    const double seconds = unit == "ms"    ? count / 1000
                           : unit == "s"   ? count
                           : unit == "min" ? count * 60
                                           : -1;
    if (error == std::errc() && seconds >= 0 && seconds <= kMaxWaitSeconds) {
        return std::chrono::nanoseconds(std::llround(seconds * 1e9));
    }
    throw ScriptMistake("expected a time of up to a day, such as 500ms or 1.5s, not " + quoted_word(text));
}

InputEvent key_event(InputEvent::Kind kind, std::string_view word) {
    const int modifiers = take_modifiers(word);
    return {.kind = kind, .key = key_named(word), .modifiers = modifiers};
}

/// From BUTTON X Y.
InputEvent button_event(InputEvent::Kind kind, Arguments words) {
    std::string_view button = words[0];
    const int modifiers = take_modifiers(button);
    return {.kind = kind,
            .button = button_named(button),
            .point = point_from(words.subspan(1)),
            .modifiers = modifiers};
}

class ScriptParser {
public:
    void parse_line(size_t number, std::string_view line) {
        line_ = number;
        const std::vector<std::string> words = script_words(line);
        if (words.empty()) return;
        const Command& command = command_named(words[0]);
        const Arguments arguments = Arguments(words).subspan(1);
        if (arguments.size() < command.least || arguments.size() > command.most) {
            throw ScriptMistake("write this step as: " + std::string(command.usage));
        }
        (this->*command.parse)(arguments);
    }

    std::vector<ScriptStep> take_steps() { return std::move(steps_); }

private:
    using Kind = InputEvent::Kind;

    struct Command {
        std::string_view usage;
        size_t least, most;
        void (ScriptParser::*parse)(Arguments);

        std::string_view name() const { return usage.substr(0, usage.find(' ')); }
    };

    static const Command& command_named(const std::string& name) {
        static constexpr Command kCommands[] = {
            {"key KEY (the # key is called Hash)", 1, 1, &ScriptParser::key},
            {"keydown KEY", 1, 1, &ScriptParser::key_down},
            {"keyup KEY", 1, 1, &ScriptParser::key_up},
            {"type \"TEXT\"", 1, 1, &ScriptParser::type},
            {"click BUTTON X Y", 3, 3, &ScriptParser::click},
            {"mousedown BUTTON X Y", 3, 3, &ScriptParser::mouse_down},
            {"mouseup BUTTON X Y", 3, 3, &ScriptParser::mouse_up},
            {"move X Y", 2, 2, &ScriptParser::move},
            {"drag BUTTON X0 Y0 X1 Y1", 5, 5, &ScriptParser::drag},
            {"wheel up, or wheel down", 1, 1, &ScriptParser::wheel},
            {"leave", 0, 0, &ScriptParser::leave},
            {R"(menu BUTTON "SUBMENU" ... "ENTRY")", 2, SIZE_MAX, &ScriptParser::menu},
            {"resize WIDTH HEIGHT", 2, 2, &ScriptParser::resize},
            {"window NUMBER", 1, 1, &ScriptParser::window},
            {"close", 0, 0, &ScriptParser::close},
            {"wait TIME, such as wait 500ms", 1, 2, &ScriptParser::wait},
            {"frames COUNT", 1, 1, &ScriptParser::frames},
            {"snapshot NAME", 1, 1, &ScriptParser::snapshot}};
        for (const Command& command : kCommands) {
            if (command.name() == lower_case(name)) return command;
        }
        std::string known;
        for (const Command& command : kCommands) (known += known.empty() ? "" : ", ") += command.name();
        throw ScriptMistake("unknown step " + quoted_word(name) + "; the steps are " + known);
    }

    void add(ScriptStep::Action action) { steps_.push_back({line_, std::move(action)}); }

    void key_down(Arguments words) { add(key_event(Kind::key_down, words[0])); }
    void key_up(Arguments words) { add(key_event(Kind::key_up, words[0])); }
    void key(Arguments words) {
        key_down(words);
        key_up(words);
    }
    void type(Arguments words) {
        for (const char32_t character : code_points(words[0])) {
            add(InputEvent{.kind = Kind::key_down, .key = key_that_types(character)});
            add(InputEvent{.kind = Kind::key_up, .key = key_that_types(character)});
        }
    }

    void mouse_down(Arguments words) { add(button_event(Kind::button_down, words)); }
    void mouse_up(Arguments words) { add(button_event(Kind::button_up, words)); }
    void click(Arguments words) {
        mouse_down(words);
        mouse_up(words);
    }
    void move(Arguments words) { add(InputEvent{.kind = Kind::motion, .point = point_from(words)}); }
    void drag(Arguments words) {
        InputEvent event = button_event(Kind::button_down, words);
        const WindowPoint start = event.point, way = point_from(words.subspan(3)) - start;
        add(event);
        event.kind = Kind::motion;
        for (int i = 1; i <= kMotionsInADrag; ++i) {
            event.point = start + WindowPoint{way.x * i / kMotionsInADrag, way.y * i / kMotionsInADrag};
            add(event);
        }
        event.kind = Kind::button_up;
        add(event);
    }
    void wheel(Arguments words) {
        std::string_view direction = words[0];
        const int modifiers = take_modifiers(direction);
        add(InputEvent{
            .kind = Kind::wheel, .button = wheel_direction_named(direction), .modifiers = modifiers});
    }
    void leave(Arguments /*words*/) { add(InputEvent{.kind = Kind::leave}); }
    void menu(Arguments words) {
        add(ScriptStep::MenuChoice{button_named(words[0]), {words.begin() + 1, words.end()}});
    }

    void resize(Arguments words) {
        add(InputEvent{.kind = Kind::resize,
                       .size = {whole_number(words[0], 1, kMaxFramebufferSize),
                                whole_number(words[1], 1, kMaxFramebufferSize)}});
    }
    void window(Arguments words) { add(ScriptStep::SelectWindow{whole_number(words[0], 1, INT32_MAX)}); }
    void close(Arguments /*words*/) { add(InputEvent{.kind = Kind::close}); }

    void wait(Arguments words) {
        add(ScriptStep::Wait{duration_from(words.size() == 2 ? words[0] + ' ' + words[1] : words[0])});
    }
    void frames(Arguments words) { add(ScriptStep::Frames{whole_number(words[0], 0, kMaxScriptFrames)}); }
    void snapshot(Arguments words) {
        const std::string& name = words[0];
        if (name.empty() || name[0] == '.' ||
            name.find_first_of(std::string("/\\\0", 3)) != std::string::npos) {
            throw ScriptMistake("a snapshot's name must be a plain file name, with no folder or leading dot");
        }
        if (!snapshot_files_.insert(snapshot_file_name(name)).second) {
            throw ScriptMistake("there is already a snapshot called " + quoted_word(name));
        }
        add(ScriptStep::Snapshot{name});
    }

    size_t line_ = 0;
    std::vector<ScriptStep> steps_;
    std::set<std::string> snapshot_files_;
};

}  // namespace

Script read_script(const std::filesystem::path& file) { return parse_script(read_text(file), file); }

Script parse_script(std::string_view text, const std::filesystem::path& file) {
    ScriptParser parser;
    size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
        try {
            parser.parse_line(++number, line);
        } catch (const ScriptMistake& mistake) {
            throw FileError(file, number, mistake.what());
        }
    }
    return {file, parser.take_steps()};
}

std::vector<std::string> snapshot_names(const Script& script) {
    std::vector<std::string> names;
    for (const ScriptStep& step : script.steps) {
        if (const auto* snapshot = std::get_if<ScriptStep::Snapshot>(&step.action))
            names.push_back(snapshot->name);
    }
    return names;
}

std::string snapshot_file_name(const std::string& name) {
    const std::string lower = lower_case(name);
    return lower.ends_with(".png") || lower.ends_with(".ppm") ? name : name + ".png";
}

}  // namespace chalk
