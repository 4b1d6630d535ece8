// CHALKGL_CALL_LOG: how `chalkgl grade` learns whether a program used what it was told to use.
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <mutex>
#include <set>
#include <tuple>

#include "base/message.h"
#include "context/names.h"
#include "context/observer.h"

namespace chalk {
namespace {

bool takes_primitive_mode(std::string_view name) {
    return name == "glBegin" || name.ends_with("DrawArrays") || name.ends_with("Elements");
}

class CallLog final : public Observer {
public:
    explicit CallLog(const char* path) : file_(std::fopen(path, "ae")) {
        if (!file_) say_once(formatted("CHALKGL_CALL_LOG: cannot write %s: %s", path, std::strerror(errno)));
    }

    void before_call(Context& /*context*/, const Call& call, std::span<const double> numbers) override {
        const GLenum mode = takes_primitive_mode(call.name) ? static_cast<GLenum>(numbers[0]) : kNoMode;
        const std::lock_guard lock(mutex_);
        if (!sites_.emplace(call.name, call.caller, mode).second || !is_from_program(call)) return;
        note(call.name);
        if (mode <= GL_POLYGON) note(primitive_name(mode));
    }

private:
    static constexpr GLenum kNoMode = ~0U;

    /// Written at once, so that a crash loses nothing.
    void note(const std::string& name) {
        if (!file_ || !noted_.insert(name).second) return;
        std::fprintf(file_, "%s\n", name.c_str());
        std::fflush(file_);
    }

    std::FILE* file_;
    std::mutex mutex_;
    std::set<std::tuple<const char*, const void*, GLenum>> sites_;
    std::set<std::string> noted_;
};

}  // namespace

Observer* make_call_log(const char* path) { return new CallLog(path); }

}  // namespace chalk
