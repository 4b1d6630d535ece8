#include "window/recording/last_wish.h"

#include <semaphore.h>
#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>

#include "window/blit/background_thread.h"

namespace chalk {
namespace {

/// If writing the files hangs, the signal still ends the process.
constexpr itimerval kTimeToFinish{.it_interval = {}, .it_value = {.tv_sec = 10, .tv_usec = 0}};

const std::function<void()>* last_wish = nullptr;
pid_t wishing_process = 0;
sem_t signal_arrived;
std::atomic<int> fatal_signal = 0;

// Programs have globals called signal, kill and alarm, which would take the place of those functions.

void set_handler(int signal, void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    sigaction(signal, &action, nullptr);
}

void end_by(int signal) {
    set_handler(signal, SIG_DFL);
    sigqueue(getpid(), signal, {});
}

void on_fatal_signal(int signal) {
    if (getpid() != wishing_process) return end_by(signal);
    if (fatal_signal.exchange(signal) != 0) return;
    setitimer(ITIMER_REAL, &kTimeToFinish, nullptr);
    sem_post(&signal_arrived);
}

/// A handler may not write files, and the program's thread may be waiting in scanf.
void* wait_for_fatal_signal(void* /*argument*/) {
    while (sem_wait(&signal_arrived) != 0) continue;
    (*last_wish)();
    if (ftrylockfile(stdout) == 0) std::fflush(stdout);
    end_by(fatal_signal);
    return nullptr;
}

}  // namespace

void set_last_wish(std::function<void()> wish) {
    last_wish = new std::function(std::move(wish));  // must outlive every static destructor
    wishing_process = getpid();
    std::atexit([] {
        if (getpid() == wishing_process) (*last_wish)();
    });

    sem_init(&signal_arrived, 0, 0);
    const auto thread = start_background_thread(wait_for_fatal_signal, nullptr);
    if (!thread) return;
    pthread_detach(*thread);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction action {};
        sigaction(signal, nullptr, &action);
        if (action.sa_handler == SIG_DFL) set_handler(signal, on_fatal_signal);
    }
}

}  // namespace chalk
