#include <GLFW/glfw3.h>

#include "scene.h"

int main(void) {
    GLFWwindow* window = glfwInit() ? glfwCreateWindow(200, 200, "client", NULL, NULL) : NULL;
    if (!window) return 1;
    glfwSetWindowPos(window, 0, 0);
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    while (!glfwWindowShouldClose(window)) {
        draw_scene();
        glfwSwapBuffers(window);
        glfwWaitEvents();
    }
    glfwTerminate();
    return 0;
}
