// Mesa in a process of its own, since its functions have the same names as ours.
#pragma once

#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <stdexcept>

#include "scenes/scene.h"

namespace chalk::differential {

class MesaProcess {
public:
    explicit MesaProcess(const char* painter) {
        int ends[2];
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0 || (process_ = fork()) < 0) {
            throw std::runtime_error("cannot start Mesa's painter");
        }
        if (process_ == 0) {
            dup2(ends[1], STDIN_FILENO);
            dup2(ends[1], STDOUT_FILENO);
            unsetenv("LD_LIBRARY_PATH");
            execl(painter, painter, nullptr);
            _exit(127);
        }
        close(ends[1]);
        socket_ = ends[0];
    }
    ~MesaProcess() {
        close(socket_);
        waitpid(process_, nullptr, 0);
    }
    MesaProcess(const MesaProcess&) = delete;
    MesaProcess& operator=(const MesaProcess&) = delete;

    void draw(const Scene& scene, Frame& frame) const {
        if (send(socket_, &scene, sizeof scene, MSG_NOSIGNAL) != sizeof scene ||
            recv(socket_, &frame, sizeof frame, MSG_WAITALL) != sizeof frame) {
            throw std::runtime_error("Mesa's painter ended at seed " + std::to_string(scene.seed));
        }
    }

private:
    pid_t process_ = -1;
    int socket_ = -1;
};

}  // namespace chalk::differential
