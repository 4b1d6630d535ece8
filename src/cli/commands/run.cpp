#include "cli/commands/commands.h"
#include "cli/explain/examination.h"
#include "visibility/module/protocol.h"

namespace chalk::cli {

Action define_run(CLI::App& command, ProgramRequest& request) {
    RunOptions& options = request.options;
    command
        .add_option("-o,--out", options.out,
                    "Open no window. Write the last frame to a .png or .ppm,\nor every frame to an .apng, a "
                    ".gif or a name with %04d")
        ->type_name("FILE");
    request.declare_options(command);
    command.add_option("--record", options.record, "Write a script of what you do in the window")
        ->type_name("FILE");
    CLI::Option* method =
        command
            .add_option("--visibility", options.visibility,
                        "Find visible surfaces by zbuffer, backface, abuffer, scanline,\npainter, bsp, "
                        "warnock, octree, raycast or hidden-line")
            ->check(CLI::Validator(visibility::fault_in_method_name, ""))
            ->type_name("METHOD");
    command.add_option("--steps", options.steps, "Show that method at work, in an .apng or a .gif")
        ->type_name("FILE")
        ->needs(method);
    command.add_flag("--dashed", options.dashed, "With hidden-line: dash the hidden parts")->needs(method);
    command.add_option("--svg", options.svg, "With hidden-line: also write the drawing as SVG")
        ->type_name("FILE")
        ->needs(method);
    command.footer(
        R"(Flags such as -O2, -DN=8 and -Iinclude go to the compiler. What follows -- goes to the program.

Examples:
  chalkgl run cube.cpp
  chalkgl run cube.cpp --out cube.png --size 800x600
  chalkgl run lab3/ -O2 --frames 120 --out orbit.gif -- planets.txt
  chalkgl run paint.c --script clicks.txt --out painted.png
  chalkgl run teapot.c --visibility warnock --steps squares.gif
)");

    return [&request]() -> int {
        Command program = launch_command(request.prepare(), request.options);
        if (!request.options.quiet) add_lookout(program);
        become(program);
    };
}

}  // namespace chalk::cli
