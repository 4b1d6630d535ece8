// What the light cannot see is in shadow. Its view's depths go into a texture, for each fragment to consult.
#include "../sample.h"

enum { MAP_SIDE = 256 };

static const GLfloat LIGHT[] = {-3, 6, 2.5f, 0};

static void multiply_by_lights_view(void) {
    glOrtho(-3, 3, -3, 3, 2, 13);
    gluLookAt(LIGHT[0], LIGHT[1], LIGHT[2], 0, 0, 0, 0, 1, 0);
}

static void draw_casters(void) {
    glColor3fv(BLUE);
    draw_box(0.1, 0.8, -0.3, 1.8, 0.2, 1.6);
    glColor3fv(ORANGE);
    draw_ball(-0.6, 1.7, 0.4, 0.45);
}

// Back faces alone, and pushed away a little, so that no surface shadows itself.
static void record_depths(void) {
    glViewport(0, 0, MAP_SIDE, MAP_SIDE);
    glClear(GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    multiply_by_lights_view();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glCullFace(GL_FRONT);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(3, 4);
    draw_casters();
    glDisable(GL_POLYGON_OFFSET_FILL);
    glCullFace(GL_BACK);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, MAP_SIDE, MAP_SIDE, 0);
}

// The planes give back world coordinates, and the texture matrix takes those into the map.
static void project_map(void) {
    for (int axis = 0; axis < 4; ++axis) {
        glTexGeni(GL_S + axis, GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR);
        glTexGenfv(GL_S + axis, GL_EYE_PLANE, (GLfloat[]){axis == 0, axis == 1, axis == 2, axis == 3});
        glEnable(GL_TEXTURE_GEN_S + axis);
    }
    glMatrixMode(GL_TEXTURE);
    glLoadIdentity();
    glTranslatef(0.5f, 0.5f, 0.5f);
    glScalef(0.5f, 0.5f, 0.5f);
    multiply_by_lights_view();
    glMatrixMode(GL_MODELVIEW);
}

static void display(void) {
    record_depths();
    use_panel(0, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    view_3d(3.4, 4.2, 6.2);
    glTranslatef(0, -0.2f, 0);
    glLightfv(GL_LIGHT0, GL_POSITION, LIGHT);
    project_map();
    glEnable(GL_TEXTURE_2D);
    draw_floor(2, WHITE, GREY);
    draw_casters();
    glDisable(GL_TEXTURE_2D);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A shadow map", GLUT_DEPTH, NIGHT);
    switch_on_light();
    glEnable(GL_CULL_FACE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);

    // With this comparison the texture is 1 in shadow, where GL_BLEND swaps the colour for a dark one.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, INK);
    glutDisplayFunc(display);
    glutMainLoop();
}
