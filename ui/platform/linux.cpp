#include "ui/platform/platform.h"

#ifdef Q_OS_LINUX

#include "core/base/error.h"
#include "core/base/temporary_files.h"

#include <QDir>
#include <QStandardPaths>
#include <QThread>

#include <clocale>
#include <csignal>
#include <fcntl.h>
#include <malloc.h>
#include <poll.h>
#include <seccomp.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>
#include <xcb/xcb.h>

namespace fieldlight {
namespace {

bool hasXDisplay() {
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        return false;
    // The connection stays open: a server whose last client leaves resets, and refuses the next for a moment.
    static const bool answers = xcb_connection_has_error(xcb_connect(nullptr, nullptr)) == 0;
    return answers;
}

bool hasWaylandDisplay() {
    const QString name = qEnvironmentVariable("WAYLAND_DISPLAY");
    return qEnvironmentVariableIsSet("WAYLAND_SOCKET") ||
           (!name.isEmpty() && QFile::exists(QDir(qEnvironmentVariable("XDG_RUNTIME_DIR")).filePath(name)));
}

QByteArray readLineFrom(int descriptor) {
    constexpr int kPatienceMs = 30000;
    QByteArray line;
    pollfd waiting{descriptor, POLLIN, 0};
    char letter = 0;
    while (poll(&waiting, 1, kPatienceMs) > 0 && read(descriptor, &letter, 1) == 1 && letter != '\n')
        line += letter;
    return line;
}

void stop(pid_t server) {
    if (server > 0) {
        kill(server, SIGTERM);
        waitpid(server, nullptr, 0);
    }
}

}  // namespace

QStringList wordsOfCommand(int argc, char** argv) {
    QStringList words;
    for (int i = 1; i < argc; ++i)
        words << QString::fromLocal8Bit(argv[i]);
    return words;
}

bool writeText(std::FILE* stream, const QString& text) {
    return std::fputs(qUtf8Printable(text), stream) >= 0 && std::fflush(stream) == 0;
}

void showIfNoConsole(const QString& /*failure*/) {}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

double millisecondsSinceStart() {
    // From the kernel's own record, so that loading the libraries is counted.
    QFile status("/proc/self/stat");
    const QByteArray fields = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    const double startTicks = fields.mid(fields.lastIndexOf(')') + 2).split(' ').value(19).toDouble();
    timespec now{};
    clock_gettime(CLOCK_BOOTTIME, &now);
    return 1e3 * (static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec) -
                  startTicks / static_cast<double>(sysconf(_SC_CLK_TCK)));
}

double peakMemoryMib() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) / 1024.0;
}

void mapLargeBlocksApart() {
#ifdef __GLIBC__
    // Left alone, the allocator comes to keep blocks of up to 32 MiB in its heap, where they leave gaps. Each
    // frame's picture stays below these sizes, as fresh pages would slow the sliders.
    mallopt(M_MMAP_THRESHOLD, 5 << 20);
    mallopt(M_TRIM_THRESHOLD, 12 << 20);
    // Most of the threads are idle, and each heap of their own would keep its gaps.
    mallopt(M_ARENA_MAX, QThread::idealThreadCount());
#endif
}

void returnFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

void endTidilyOnSignals() {
    std::signal(SIGXFSZ, SIG_IGN);
    // A handler may do next to nothing, so it passes the signal to a thread.
    static std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        return;
    std::thread([] {
        int number = 0;
        while (read(ends[0], &number, sizeof(number)) != sizeof(number)) {
        }
        TemporaryPath::removeAll();
        std::signal(number, SIG_DFL);
        std::raise(number);
    }).detach();
    const auto passOn = [](int number) { std::ignore = write(ends[1], &number, sizeof(number)); };
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(number, passOn) == SIG_IGN)  // As under nohup
            std::signal(number, SIG_IGN);
    }
}

QString standardInputFile() {
    return "/dev/stdin";
}

void prepareProcess() {
    const QDir top(QFileInfo(QFile::symLinkTarget("/proc/self/exe")).path() + "/..");
    if (!top.exists("share/fieldlight/fonts.conf"))
        return;
    for (const auto& [variable, path] : {std::pair("PROJ_DATA", "share/proj"),
                                         {"GDAL_DATA", "share/gdal"},
                                         {"LIBHEIF_PLUGIN_PATH", "lib/heif"},
                                         {"FONTCONFIG_FILE", "share/fieldlight/fonts.conf"}})
        qputenv(variable, QFile::encodeName(QDir::cleanPath(top.filePath(path))));
    // The system's plug-ins are for other versions of these libraries.
    qputenv("GDAL_DRIVER_PATH", "disable");
    qunsetenv("QT_PLUGIN_PATH");
    qunsetenv("QT_QPA_PLATFORM_PLUGIN_PATH");
}

void prepareApplication() {
    std::setlocale(LC_NUMERIC, "C");
}

void prepareToShowWindow() {}

void useNoDisplay() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
}

bool chooseDisplay() {
    const QByteArray asked = qgetenv("QT_QPA_PLATFORM");
    if (hasXDisplay() != hasWaylandDisplay() && (asked.isEmpty() || asked == "xcb" || asked == "wayland"))
        qputenv("QT_QPA_PLATFORM", hasXDisplay() ? "xcb" : "wayland");
    return hasXDisplay() || hasWaylandDisplay();
}

DisplayForRendering::DisplayForRendering() {
    qputenv("QT_QPA_PLATFORM", "xcb");  // Qt's platforms that need no display give no OpenGL.
    if (hasXDisplay())
        return;
    const QByteArray program = QStandardPaths::findExecutable("Xvfb").toLocal8Bit();
    if (program.isEmpty() && chooseDisplay())
        return;
    std::array<int, 2> ends{};
    if (program.isEmpty() || pipe(ends.data()) != 0)
        throw Error(Text::tr("There is no display, and Xvfb, which would stand in for one, is not installed. "
                             "Install the package xvfb."));
    const QByteArray reply = QByteArray::number(ends[1]);
    m_server = fork();
    if (m_server == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        const int nowhere = open("/dev/null", O_RDWR);
        for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
            dup2(nowhere, stream);
        execl(program.constData(), "Xvfb", "-displayfd", reply.constData(), "-nolisten", "tcp", "-noreset",
              "-screen", "0", "64x64x24", nullptr);
        _exit(1);
    }
    close(ends[1]);
    const QByteArray number = readLineFrom(ends[0]);
    close(ends[0]);
    if (number.isEmpty()) {
        stop(m_server);
        throw Error(Text::tr("There is no display, and Xvfb did not start. Run Xvfb by hand to see why."));
    }
    qputenv("DISPLAY", ':' + number);
}

DisplayForRendering::~DisplayForRendering() {
    stop(m_server);
}

bool giveUpNetwork() {
    const std::unique_ptr<void, void (*)(scmp_filter_ctx)> filter(seccomp_init(SCMP_ACT_ALLOW),
                                                                  seccomp_release);
    seccomp_attr_set(filter.get(), SCMP_FLTATR_CTL_TSYNC, 1);
    seccomp_attr_set(filter.get(), SCMP_FLTATR_CTL_SSB, 1);  // Or older kernels slow the program down.
    for (const scmp_datum_t family : {AF_INET, AF_INET6}) {
        const scmp_arg_cmp first{0, SCMP_CMP_EQ, family, 0};
        if (seccomp_rule_add_array(filter.get(), SCMP_ACT_ERRNO(EACCES), SCMP_SYS(socket), 1, &first) != 0)
            return false;
    }
    return seccomp_load(filter.get()) == 0;
}

QString adviceOnDrivers() {
    return Text::tr("Update the graphics driver, or install Mesa's software renderer (on Debian and Ubuntu, "
                    "the package libgl1-mesa-dri).");
}

QStringList platformReport() {
    return {};
}

bool useSoftwareDriver() {
    qputenv("FIELDLIGHT_SOFTWARE_TRIED", "1");
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    qputenv("GALLIUM_DRIVER", "llvmpipe");
    qunsetenv("MESA_LOADER_DRIVER_OVERRIDE");
    // Only Mesa heeds those, so libglvnd must choose it over NVIDIA's driver, for X11 and for Wayland.
    qputenv("__GLX_VENDOR_LIBRARY_NAME", "mesa");
    qunsetenv("__NV_PRIME_RENDER_OFFLOAD");
    if (const char* mesa = "/usr/share/glvnd/egl_vendor.d/50_mesa.json"; QFile::exists(mesa))
        qputenv("__EGL_VENDOR_LIBRARY_FILENAMES", mesa);
    return true;
}

void restartInSoftware(char** argv, bool keepDisplay) {
    if (qEnvironmentVariableIsSet("FIELDLIGHT_SOFTWARE_TRIED"))
        return;
    useSoftwareDriver();
    if (!keepDisplay)
        qunsetenv("DISPLAY");
    execv("/proc/self/exe", argv);
}

}  // namespace fieldlight

#endif
