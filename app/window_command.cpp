#include "app/command.h"
#include "ui/main_window.h"

#include <QApplication>

namespace fieldlight {

Command windowCommand() {
    return {
        .usage = Text::tr("[FILE...] [options]"),
        .summary = Text::tr(
            "Shows what a maize field looks like for a given leaf chemistry. FILE is a DEM or a plant mesh;\n"
            "with none, the window opens on a synthetic sample field."),
        .needs = Needs::Window,
        .options = {{{"version"}, {}, Text::tr("Prints the version.")}, presetOption()},
        .mostFiles = 2,
        .run = [](const Arguments& arguments) {
            MainWindow window(arguments.scene());
            window.show();
            QApplication::exec();
        }};
}

}  // namespace fieldlight
