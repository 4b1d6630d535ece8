/* Draws one 600 x 600 frame, and prints the process's peak memory in KiB. */
#include <GL/osmesa.h>
#include <stdio.h>

int main(void) {
    static GLubyte pixels[600 * 600 * 4];
    char line[200];
    long peak = 0;
    FILE* status = NULL;

    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixels, GL_UNSIGNED_BYTE, 600, 600);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glRectf(-0.9F, -0.9F, 0.9F, 0.9F);
    glFinish();

    status = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &peak);
    printf("%ld\n", peak);
    return 0;
}
