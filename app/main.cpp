#include "app/command_files.h"
#include "app/console.h"
#include "app/help.h"
#include "core/base/paths.h"
#include "core/input/table/encoding.h"
#include "render/graphics.h"
#include "ui/help/system_report.h"
#include "ui/language.h"
#include "ui/platform/platform.h"
#include "ui/preferences_menu.h"

#include <QApplication>
#include <QDir>
#include <QMessageBox>
#include <QRegularExpression>

namespace fieldlight {
namespace {

constexpr int kFailed = 1;
constexpr int kWrongUsage = 2;

/// Qt ends the program if it finds no display or no OpenGL, which can only happen while this is set.
std::atomic<bool> isStartingGraphics = false;

void reportFailure(const QString& message) {
    printError(message);
    showIfNoConsole(message);
}

/// Qt's remarks about its own set-up mean nothing to users. FIELDLIGHT_DEBUG shows them.
void reportQtMessage(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        reportFailure(
            isStartingGraphics
                ? Text::tr("The graphics system could not start (%1).").arg(message) + ' ' + adviceOnDrivers()
                : Text::tr("A fault in the program stopped it. Try again, and report this if it returns: %1")
                      .arg(message));
        std::_Exit(kFailed);
    }
    if (qEnvironmentVariableIsSet("FIELDLIGHT_DEBUG"))
        printNotes({message});
}

void blockNetwork() {
    if (!giveUpNetwork())
        printWarnings(
            {Text::tr("The kernel would not block network connections for this program. Its readers "
                      "still open local files only.")});
}

/// Takes --language out of the words. JSON is the same everywhere, so it is in English unless that is given.
QString chooseLanguage(QStringList& words) {
    const qsizetype at = words.indexOf(QRegularExpression("--language(=.*)?"));
    if (at < 0 && words.contains("--json"))
        return languages().front().code;
    if (at < 0)
        return languageAmong(QStringList(savedLanguage()).filter(QRegularExpression(".")) +
                             QLocale::system().uiLanguages());

    const QString option = words.takeAt(at);
    const QString name = option.contains('=') ? option.section('=', 1)
                         : at < words.size()  ? words.takeAt(at)
                                              : QString();
    QString code = languageAmong({name});
    if (QLocale(code).language() != QLocale(name).language())
        throw UsageError("--language",
                         Text::tr("\"%1\" is not one of: %2.").arg(name, "en, es, pt_BR, zh_CN"));
    return code;
}

template <typename Application>
std::unique_ptr<QCoreApplication> startApplication(char** argv, const QString& language) {
    static int argc = 1;  // Qt would take options such as --style for itself.
    auto application = std::make_unique<Application>(argc, argv);
    prepareApplication();
    useLanguage(language);
    return application;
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
    const bool bareWord = !first.isEmpty() && !first.contains(QRegularExpression(R"(^-|[./\\])"));
    if (bareWord && !QFileInfo::exists(first))
        throw UsageError(Text::tr("There is no command or file called \"%1\".").arg(first) +
                         suggestion(first, names.mid(1)));
    return commands.front();
}

/// Runs the command, unless OpenGL falls short.
GraphicsSupport runWithGraphics(const Command& command, const Arguments& arguments, char** argv,
                                const QString& language) {
    std::optional<DisplayForRendering> display;
    if (command.needs != Needs::Window)
        display.emplace();
    else
        prepareToShowWindow();
    isStartingGraphics = true;
    configureGraphics();
    const auto application = display ? startApplication<QGuiApplication>(argv, language)
                                     : startApplication<QApplication>(argv, language);
    GraphicsSupport support = probeGraphics(*makeSurface());
    isStartingGraphics = false;
    if (qEnvironmentVariableIsSet("FIELDLIGHT_DEBUG"))
        printNotes({"OpenGL: " + support.driver + " on " + QGuiApplication::platformName()});
    if (support.usable) {
        blockNetwork();
        command.run(arguments);
    }
    return support;
}

void runCommand(const Command& command, const Arguments& arguments, char** argv, const QString& language) {
    if (command.needs < Needs::OpenGl && (command.draws == nullptr || !command.draws(arguments))) {
        useNoDisplay();
        const auto application = command.needs == Needs::Fonts
                                     ? startApplication<QGuiApplication>(argv, language)
                                     : startApplication<QCoreApplication>(argv, language);
        if (!command.runsItself)
            blockNetwork();
        command.run(arguments);
        return;
    }

    const GraphicsSupport support = runWithGraphics(command, arguments, argv, language);
    if (support.usable)
        return;
    restartInSoftware(argv, command.needs == Needs::Window);
    const auto application = command.needs == Needs::Window
                                 ? startApplication<QApplication>(argv, language)
                                 : startApplication<QCoreApplication>(argv, language);
    const QString problem = support.problem + ' ' + adviceOnDrivers();
    if (command.needs != Needs::Window)
        throw Error(problem);
    printError(problem);
    QMessageBox::critical(nullptr, "Fieldlight", problem);
    throw Cancelled();
}

int runProgram(QStringList words, char** argv) {
    QString name;
    QString language = languages().front().code;
    // Nothing is translated without an application, and which kind the command needs is not yet known.
    std::unique_ptr<QCoreApplication> plain = startApplication<QCoreApplication>(argv, language);
    try {
        useLanguage(language = chooseLanguage(words));
        if ((words.removeAll("--software") > 0 || prefersSoftware()) && !useSoftwareDriver())
            printWarnings({Text::tr("There is no software driver to draw with.") + ' ' + adviceOnDrivers()});
        for (const QString& word : words + QStringList(QDir::currentPath()))
            trustShareOf(word.startsWith("--") ? word.section('=', 1) : word);
        const std::vector<Command> commands{
            windowCommand(), renderCommand(), compareCommand(),  mapCommand(),    seasonCommand(),
            leafCommand(),   infoCommand(),   validateCommand(), fitCommand(),    photoCommand(),
            tissueCommand(), plotsCommand(),  texturesCommand(), surveyCommand(), sweepCommand(),
            framesCommand(), meshCommand(),   tilesCommand(),    plantsCommand(), makeDemCommand(),
            benchCommand(),  doctorCommand()};
        const Command& command = chooseCommand(commands, words);
        name = command.name;
        if (words.contains("--help") || words.contains("-h")) {
            printResult(helpFor(command, commands));
        } else if (words.contains("--version")) {
            printResult(versionLine() + '\n');
        } else {
            const Arguments arguments(command, words);
            if (command.needs == Needs::Window && !chooseDisplay())
                throw Error(Text::tr("There is no display to open the window on. Run Fieldlight from a "
                                     "desktop, or make pictures with \"fieldlight render\"."));
            const auto encoding = stateEncoding(arguments.scene().encoding);
            std::optional<CommandInputs> inputs;
            if (command.needs != Needs::Window)  // Its document guards what is open.
                inputs.emplace(arguments);
            plain.reset();
            runCommand(command, arguments, argv, language);
        }
        return 0;
    } catch (const UsageError& error) {
        plain = plain ? std::move(plain) : startApplication<QCoreApplication>(argv, language);
        reportFailure(messageOf(error) + ' ' +
                      Text::tr("See \"%1\".").arg(("fieldlight " + name + " --help").simplified()));
        return kWrongUsage;
    } catch (const Cancelled&) {
        return kFailed;
    } catch (const std::exception& error) {
        plain = plain ? std::move(plain) : startApplication<QCoreApplication>(argv, language);
        reportFailure(messageOf(error));
        return kFailed;
    }
}

}  // namespace
}  // namespace fieldlight

int main(int argc, char** argv) {
    fieldlight::prepareProcess();
    fieldlight::mapLargeBlocksApart();
    fieldlight::endTidilyOnSignals();
    qInstallMessageHandler(fieldlight::reportQtMessage);
    QCoreApplication::setOrganizationName("Fieldlight");
    QCoreApplication::setApplicationName("Fieldlight");
    QCoreApplication::setApplicationVersion(FIELDLIGHT_VERSION);
    return fieldlight::runProgram(fieldlight::wordsOfCommand(argc, argv), argv);
}
