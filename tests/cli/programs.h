// Small programs for the command to compile.
#pragma once

#include <gmock/gmock.h>

#include "support/shell.h"

namespace chalk::test {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// A 40 x 30 window, black but for what `drawing` draws in pixel units. `setup` runs before the main loop.
inline std::string glut_program(const std::string& drawing, const std::string& setup = "") {
    return "#include <GL/glut.h>\n#include <stdio.h>\n#include <time.h>\n#include <unistd.h>\n"
           "int key;\n"
           "void press(unsigned char k, int x, int y) { key = k; glutPostRedisplay(); }\n"
           "void display(void) { glClear(GL_COLOR_BUFFER_BIT);\n" +
           drawing +
           "\nglFlush(); }\n"
           "int main(int argc, char** argv) {\n"
           "glutInit(&argc, argv); glutInitWindowSize(40, 30); glutCreateWindow(\"test\"); gluOrtho2D(0, 40, "
           "0, 30);\n"
           "glutDisplayFunc(display); glutKeyboardFunc(press);\n" +
           setup + "\nglutMainLoop(); }\n";
}

inline const std::string kSquare = "glRecti(10, 10, 20, 20);";

}  // namespace chalk::test
