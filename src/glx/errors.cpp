#include "glx/errors.h"

#include <cstdio>
#include <string>

namespace chalk::glx {
namespace {

/// For a server without GLX: the last codes, which other extensions are least likely to have reached.
constexpr int kSpareOpcode = 255, kSpareFirstError = 240, kSpareFirstEvent = 126;

/// The latest error of ours on this thread.
thread_local struct {
    int code = 0;
    const char* function = nullptr;
    Failure failure{};
} reported;

/// XGetErrorText lets each extension rewrite what it has so far.
char* describe_error(Display* /*display*/, int code, XExtCodes* /*codes*/, char* text, int size) {
    if (code != reported.code || !reported.function) return nullptr;
    const std::string name = reported.failure.kind.name ? reported.failure.kind.name : text;
    std::snprintf(text, size, "%s in %s: %s", name.c_str(), reported.function, reported.failure.cause);
    return text;
}

}  // namespace

XExtCodes register_extension(Display* display) {
    XExtCodes* codes = XInitExtension(display, GLX_EXTENSION_NAME);
    if (!codes) {
        codes = XAddExtension(display);
        if (!codes) throw std::bad_alloc();
        *codes = {codes->extension, kSpareOpcode, kSpareFirstEvent, kSpareFirstError};
    }
    XESetErrorString(display, codes->extension, describe_error);
    return *codes;
}

void report(Display* display, const XExtCodes& codes, const char* function, const Failure& failure) {
    xError error{};
    error.type = X_Error;
    error.errorCode = failure.kind.code + (failure.kind.name ? codes.first_error : 0);
    error.majorCode = codes.major_opcode;
    error.resourceID = failure.resource;
    XSync(display, False);  // errors arrive in order
    reported = {error.errorCode, function, failure};
    LockDisplay(display);
    error.sequenceNumber = LastKnownRequestProcessed(display);
    _XError(display, &error);
    UnlockDisplay(display);
    // The server sends core errors too, and their text must not be ours.
    if (!failure.kind.name) reported = {};
}

ErrorTrap::ErrorTrap(Display* display) : display_(display) {
    handler_.data = reinterpret_cast<XPointer>(this);
    handler_.handler = [](Display* from, xReply* reply, char*, int, XPointer trap) -> Bool {
        return reply->generic.type == X_Error &&
               LastKnownRequestProcessed(from) >= reinterpret_cast<ErrorTrap*>(trap)->first_request_;
    };
    LockDisplay(display);
    first_request_ = NextRequest(display);
    handler_.next = display->async_handlers;
    display->async_handlers = &handler_;
    UnlockDisplay(display);
}

ErrorTrap::~ErrorTrap() {
    LockDisplay(display_);
    _XDeqAsyncHandler(display_, &handler_);
    UnlockDisplay(display_);
}

}  // namespace chalk::glx
