// A chart made of rectangles, a polyline, markers and text, drawn in the data's own units.
#include "../sample.h"

// Hours from sunrise to sunset in the middle of a month, far to the north.
static double daylight(int month) { return 12 - 5.5 * cosine(30 * month + 24); }

static void draw_scale(void) {
    for (int hours = 0; hours <= 18; hours += 6) {
        char label[12];
        snprintf(label, sizeof label, "%2d", hours);
        glColor3fv(GREY);
        draw_line(0, hours, 12, hours);
        glColor3fv(INK);
        glRasterPos2d(-0.8, hours - 0.3);
        write_text(GLUT_BITMAP_8_BY_13, label);
    }
}

static void draw_night_hours(GLenum mode) {
    glBegin(mode);
    for (int month = 0; month < 12; ++month) glVertex2d(month + 0.5, 24 - daylight(month));
    glEnd();
}

static void display(void) {
    glClear(GL_COLOR_BUFFER_BIT);
    view_rectangle(-1.3, 12.6, -2.4, 22.3);
    draw_scale();
    for (int month = 0; month < 12; ++month) {
        use_mixed_colour(ORANGE, YELLOW, (daylight(month) - 6) / 12);
        glRectd(month + 0.15, 0, month + 0.85, daylight(month));
        glColor3fv(INK);
        glRasterPos2d(month + 0.36, -1.4);
        glutBitmapCharacter(GLUT_BITMAP_8_BY_13, "JFMAMJJASOND"[month]);
    }
    glRasterPos2d(0, 19.7);
    write_text(GLUT_BITMAP_HELVETICA_18, "Hours of day and of night");

    glColor3fv(BLUE);
    draw_night_hours(GL_LINE_STRIP);
    draw_night_hours(GL_POINTS);
    glutSwapBuffers();
}

int main(int argc, char** argv) {
    open_window(&argc, argv, "A bar chart", GLUT_RGB, PAPER);
    glPointSize(7);
    glutDisplayFunc(display);
    glutMainLoop();
}
