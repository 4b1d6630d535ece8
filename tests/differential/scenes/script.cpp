#include "script.h"

#include <cstdio>

namespace chalk::differential {

// SplitMix64. The standard library's distributions differ from one implementation to the next.
uint64_t Script::next() {
    uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB;
    return mixed ^ mixed >> 31;
}

const GLfloat* Script::reals(int count, double low, double high) {
    std::vector<GLfloat> values(count);
    for (GLfloat& value : values) value = real(low, high);
    return array(values);
}

const GLubyte* Script::bytes(int count) {
    std::vector<GLubyte> values(count);
    for (GLubyte& value : values) value = integer(0, 255);
    return array(values);
}

void Script::list(const char* name, std::initializer_list<std::string> arguments) {
    std::string joined;
    for (const std::string& argument : arguments) joined += (joined.empty() ? "" : ", ") + argument;
    listing_ += std::string(name) + "(" + joined + ");\n";
}

std::string Script::text_of(const void* array) const {
    constexpr size_t kMostListed = 16;
    for (const Array& kept : arrays_) {
        if (kept.bytes.data() != array) continue;
        if (kept.values.size() > kMostListed) return "{" + std::to_string(kept.values.size()) + " values}";
        std::string text;
        for (const double value : kept.values) text += (text.empty() ? "{" : ", ") + text_of(value);
        return text + "}";
    }
    return "NULL";
}

std::string Script::text_of(double number) {
    char text[32];
    std::snprintf(text, sizeof text, "%.7g", number);
    return text;
}

}  // namespace chalk::differential
