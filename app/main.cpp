#include "app/console.h"
#include "app/help.h"
#include "app/platform.h"
#include "render/graphics.h"

#include <QApplication>
#include <QFileInfo>
#include <QMessageBox>

namespace fieldlight {
namespace {

constexpr int kFailed = 1;
constexpr int kWrongUsage = 2;

/// Qt's remarks about its own set-up mean nothing to users. FIELDLIGHT_DEBUG shows them.
void reportQtMessage(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        printError(
            Text::tr("The graphics system could not start. Check the display and its OpenGL driver. %1")
                .arg(message));
        std::_Exit(kFailed);
    }
    if (qEnvironmentVariableIsSet("FIELDLIGHT_DEBUG"))
        printNotes({message});
}

/// Takes the command's name off the front of the words.
const Command& chooseCommand(const std::vector<Command>& commands, QStringList& words) {
    const QString first = words.value(0);
    QStringList names;
    for (const Command& command : commands) {
        if (!first.isEmpty() && command.name == first) {
            words.removeFirst();
            return command;
        }
        names << command.name;
    }
    const bool bareWord =
        !first.isEmpty() && !first.startsWith('-') && !first.contains('.') && !first.contains('/');
    if (bareWord && !QFileInfo::exists(first))
        throw UsageError(Text::tr("There is no command or file called \"%1\".").arg(first) +
                         suggestion(first, names.mid(1)));
    return commands.front();
}

/// Runs the command, unless OpenGL falls short.
GraphicsSupport runWithGraphics(const Command& command, const Arguments& arguments, char** argv) {
    std::optional<DisplayForRendering> display;
    if (command.needs == Needs::OpenGl)
        display.emplace();
    else if (!hasDisplay())
        throw Error(Text::tr("There is no display to open the window on. Run Fieldlight from a desktop, or "
                             "make pictures with \"fieldlight render\"."));
    configureGraphics();
    int argc = 1;  // Qt would take options such as --style for itself.
    const std::unique_ptr<QGuiApplication> application(display ? new QGuiApplication(argc, argv)
                                                               : new QApplication(argc, argv));
    GraphicsSupport support = probeGraphics(*makeSurface());
    if (support.usable)
        command.run(arguments);
    return support;
}

void runCommand(const Command& command, const Arguments& arguments, char** argv) {
    int argc = 1;
    if (command.needs == Needs::Nothing) {
        const QCoreApplication application(argc, argv);
        command.run(arguments);
        return;
    }
    if (command.needs == Needs::Fonts) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        const QGuiApplication application(argc, argv);
        command.run(arguments);
        return;
    }
    const GraphicsSupport support = runWithGraphics(command, arguments, argv);
    if (support.usable)
        return;
    restartInSoftware(argv, command.needs == Needs::Window);
    if (command.needs == Needs::Window) {
        printError(support.problem);
        const QApplication application(argc, argv);
        QMessageBox::critical(nullptr, "Fieldlight", support.problem);
        throw Cancelled();
    }
    throw Error(support.problem);
}

int runProgram(QStringList words, char** argv) {
    const std::vector<Command> commands{
        windowCommand(),   renderCommand(), compareCommand(), leafCommand(),     infoCommand(),
        validateCommand(), fitCommand(),    photoCommand(),   texturesCommand(), meshCommand(),
        tilesCommand(),    plantsCommand(), surveyCommand(),  sweepCommand(),    framesCommand(),
        makeDemCommand(),  benchCommand()};
    QString name;
    try {
        const Command& command = chooseCommand(commands, words);
        name = command.name;
        if (words.contains("--help") || words.contains("-h"))
            printResult(helpFor(command, commands));
        else if (words.contains("--version"))
            printResult("Fieldlight " FIELDLIGHT_VERSION "\n");
        else
            runCommand(command, Arguments(command, words), argv);
        return 0;
    } catch (const UsageError& error) {
        printError(messageOf(error) + ' ' +
                   Text::tr("See \"%1\".").arg(("fieldlight " + name + " --help").simplified()));
        return kWrongUsage;
    } catch (const Cancelled&) {
        return kFailed;
    } catch (const std::exception& error) {
        printError(messageOf(error));
        return kFailed;
    }
}

}  // namespace
}  // namespace fieldlight

int main(int argc, char** argv) {
    qInstallMessageHandler(fieldlight::reportQtMessage);
    QCoreApplication::setOrganizationName("Fieldlight");
    QCoreApplication::setApplicationName("Fieldlight");
    QCoreApplication::setApplicationVersion(FIELDLIGHT_VERSION);
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromLocal8Bit(argv[i]);
    return fieldlight::runProgram(words, argv);
}
