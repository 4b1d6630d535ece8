#pragma once

#include <pthread.h>

#include <csignal>
#include <optional>

namespace chalk {

/// Starts a thread that keeps out of the program's way: it takes none of its signals, and has a small stack
/// however large the program's is. Gives nothing if the system refuses.
inline std::optional<pthread_t> start_background_thread(void* (*body)(void*), void* argument) {
    constexpr size_t kStackBytes = 1 << 20;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, kStackBytes);
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_t thread{};
    const int error = pthread_create(&thread, &attributes, body, argument);
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    pthread_attr_destroy(&attributes);
    return error == 0 ? std::optional(thread) : std::nullopt;
}

}  // namespace chalk
