#include "ui/platform/platform.h"

// Stand-ins, so that a build for another system links. None has been tried.
#if !defined(Q_OS_LINUX) && !defined(Q_OS_WIN)

#include "core/base/text.h"

#include <chrono>
#include <clocale>

namespace fieldlight {

const auto kStarted = std::chrono::steady_clock::now();

QStringList wordsOfCommand(int argc, char** argv) {
    return {argv + 1, argv + argc};
}
bool writeText(std::FILE* stream, const QString& text) {
    return std::fputs(qUtf8Printable(text), stream) >= 0 && std::fflush(stream) == 0;
}
void showIfNoConsole(const QString& /*failure*/) {}
bool errorsGoToTerminal() {
    return false;
}
double millisecondsSinceStart() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - kStarted).count();
}
double peakMemoryMib() {
    return 0.0;
}
void mapLargeBlocksApart() {}
void returnFreedMemory() {}
void endTidilyOnSignals() {}
QString standardInputFile() {
    return {};
}
void prepareProcess() {}
void prepareApplication() {
    std::setlocale(LC_NUMERIC, "C");
}
void prepareToShowWindow() {}
void useNoDisplay() {}
bool chooseDisplay() {
    return true;
}
DisplayForRendering::DisplayForRendering() = default;
DisplayForRendering::~DisplayForRendering() = default;
bool giveUpNetwork() {
    return true;
}
QString adviceOnDrivers() {
    return Text::tr("Update the graphics driver.");
}
QStringList platformReport() {
    return {};
}
bool useSoftwareDriver() {
    return false;
}
void restartInSoftware(char** /*argv*/, bool /*keepDisplay*/) {}

}  // namespace fieldlight

#endif
