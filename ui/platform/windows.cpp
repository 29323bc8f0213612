#include "ui/platform/platform.h"

#ifdef Q_OS_WIN

#include "core/base/temporary_files.h"
#include "core/base/text.h"

#include <QDir>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QProcess>
#include <QSettings>
#include <QStandardPaths>
#include <qt_windows.h>

#include <fcntl.h>
#include <io.h>
#include <psapi.h>

// NOLINTNEXTLINE(bugprone-reserved-identifier): the C runtime's own, which its headers leave out
extern "C" int __wgetmainargs(int* count, wchar_t*** words, wchar_t*** settings, int fillsPatterns,
                              int* mode);

namespace fieldlight {
namespace {

constexpr DWORD kLongestPath = 32768;

LPCWSTR wide(const QString& text) {
    return reinterpret_cast<LPCWSTR>(text.utf16());
}

/// The folder that the zip unpacks to. The program is in its folder `bin`.
QDir topFolder() {
    std::wstring path(kLongestPath, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), kLongestPath));
    return {QDir::cleanPath(QFileInfo(QString::fromStdWString(path)).path() + "/..")};
}

QString softwareDriverFile() {
    return QDir::toNativeSeparators(topFolder().filePath("opengl32.dll"));
}

HANDLE handleOf(std::FILE* stream) {
    return GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

double millisecondsOf(const FILETIME& time) {
    constexpr double kTicksPerMillisecond = 1e4;
    return static_cast<double>(std::bit_cast<quint64>(time)) / kTicksPerMillisecond;
}

}  // namespace

QStringList wordsOfCommand(int /*argc*/, char** /*argv*/) {
    int count = 0;
    int mode = 0;
    wchar_t** given = nullptr;
    wchar_t** settings = nullptr;
    __wgetmainargs(&count, &given, &settings, 1, &mode);
    QStringList words;
    for (int i = 1; i < count; ++i)
        words << QString::fromWCharArray(given[i]);
    return words;
}

bool writeText(std::FILE* stream, const QString& text) {
    // A console would read bytes in its own code page.
    if (DWORD ignored = 0; GetConsoleMode(handleOf(stream), &ignored) != 0)
        return WriteConsoleW(handleOf(stream), wide(text), static_cast<DWORD>(text.size()), &ignored,
                             nullptr) != 0;
    return std::fputs(qUtf8Printable(text), stream) >= 0 && std::fflush(stream) == 0;
}

void showIfNoConsole(const QString& failure) {
    if (GetFileType(handleOf(stderr)) == FILE_TYPE_UNKNOWN)
        MessageBoxW(nullptr, wide(failure), L"Fieldlight", MB_ICONERROR);
}

bool errorsGoToTerminal() {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stderr), &mode) != 0 &&
           SetConsoleMode(handleOf(stderr), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

double millisecondsSinceStart() {
    FILETIME started{};
    FILETIME now{};
    GetProcessTimes(GetCurrentProcess(), &started, &now, &now, &now);
    GetSystemTimeAsFileTime(&now);
    return millisecondsOf(now) - millisecondsOf(started);
}

double peakMemoryMib() {
    PROCESS_MEMORY_COUNTERS counters{};
    K32GetProcessMemoryInfo(GetCurrentProcess(), &counters, sizeof(counters));
    return static_cast<double>(counters.PeakWorkingSetSize) / (1024.0 * 1024.0);
}

void mapLargeBlocksApart() {}

void returnFreedMemory() {}

void endTidilyOnSignals() {
    // Windows calls this in a thread of its own, and then ends the program.
    SetConsoleCtrlHandler(
        [](DWORD) -> BOOL {
            TemporaryPath::removeAll();
            return FALSE;
        },
        TRUE);
}

QString standardInputFile() {
    std::wstring path(kLongestPath, L'\0');
    path.resize(GetFinalPathNameByHandleW(GetStdHandle(STD_INPUT_HANDLE), path.data(), kLongestPath, 0));
    return QDir::fromNativeSeparators(QString::fromStdWString(path));
}

void prepareProcess() {
    // Text mode would change line ends, and stop a table at the byte 0x1A.
    for (std::FILE* stream : {stdin, stdout, stderr})
        _setmode(_fileno(stream), _O_BINARY);
    // FreeType lays out the text of figures as it does on Linux.
    qputenv("QT_QPA_PLATFORM", "windows:fontengine=freetype");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    const QDir top = topFolder();
    if (!top.exists("share/proj/proj.db"))
        return;
    // A GIS or a database often sets these for the whole computer, to data of other versions.
    qputenv("PROJ_DATA", top.filePath("share/proj").toUtf8());
    qputenv("GDAL_DATA", top.filePath("share/gdal").toUtf8());
    qputenv("GDAL_DRIVER_PATH", "disable");
    qunsetenv("QT_PLUGIN_PATH");
    qunsetenv("QT_QPA_PLATFORM_PLUGIN_PATH");
}

void prepareApplication() {
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr)
        return;
    for (const QFileInfo& font : QDir(topFolder().filePath("share/fonts")).entryInfoList(QDir::Files))
        QFontDatabase::addApplicationFont(font.filePath());
    // If FreeType does not find the desktop's font, Qt would take the first of all, which may be symbols.
    for (const QString& family : {QGuiApplication::font().family(), QString("Segoe UI")})
        QFont::insertSubstitution(family, "Liberation Sans");
}

void prepareToShowWindow() {
    if (std::array<DWORD, 2> users{}; GetConsoleProcessList(users.data(), users.size()) == 1)
        FreeConsole();
}

// There is always a desktop.
void useNoDisplay() {}
bool chooseDisplay() {
    return true;
}
DisplayForRendering::DisplayForRendering() = default;
DisplayForRendering::~DisplayForRendering() = default;

bool giveUpNetwork() {
    return true;  // Only an administrator could block it. See core/base/paths.h for what stands in.
}

QString adviceOnDrivers() {
    return Text::tr("Update the graphics driver. Or get Mesa's software renderer for 64-bit Windows, and "
                    "copy its opengl32.dll and libgallium_wgl.dll into %1.")
        .arg(QDir::toNativeSeparators(topFolder().path()));
}

QStringList platformReport() {
    using Version = const char* (*)();
    const auto wine =
        std::bit_cast<Version>(GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version"));
    return {
        QString("Windows: %1%2, code page %3, %4 dots per inch")
            .arg(QSysInfo::kernelVersion(), wine != nullptr ? QString(" under Wine ") + wine() : QString())
            .arg(GetACP())
            .arg(GetDpiForSystem()),
        "Program: " + QDir::toNativeSeparators(topFolder().path()),
        "Settings: " + QDir::toNativeSeparators(QSettings().fileName()),
        QString("Software driver: ") + (QFile::exists(softwareDriverFile()) ? "found" : "none"),
        QString("ffmpeg, for films: ") +
            (QStandardPaths::findExecutable("ffmpeg").isEmpty() && !topFolder().exists("bin/ffmpeg.exe")
                 ? "none"
                 : "found")};
}

bool useSoftwareDriver() {
    qputenv("FIELDLIGHT_SOFTWARE_TRIED", "1");
    qputenv("GALLIUM_DRIVER", "llvmpipe");
    // Once it is loaded, it answers to that name for Qt and for Windows, in place of the system's.
    if (LoadLibraryExW(wide(softwareDriverFile()), nullptr, LOAD_WITH_ALTERED_SEARCH_PATH) == nullptr)
        return false;
    qputenv("QT_OPENGL", "desktop");
    qputenv("QT_OPENGL_DLL", "opengl32");
    return true;
}

void restartInSoftware(char** argv, bool /*keepDisplay*/) {
    if (qEnvironmentVariableIsSet("FIELDLIGHT_SOFTWARE_TRIED") || !QFile::exists(softwareDriverFile()))
        return;
    QProcess again;
    again.setProcessChannelMode(QProcess::ForwardedChannels);
    again.setInputChannelMode(QProcess::ForwardedInputChannel);
    again.start(topFolder().filePath("bin/fieldlight.exe"), wordsOfCommand(0, argv) << "--software");
    if (again.waitForFinished(-1))
        std::_Exit(again.exitCode());
}

}  // namespace fieldlight

#endif
