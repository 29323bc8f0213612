#include "tests/support/desktop.h"
#include "render/paced_view.h"

#include <QDeadlineTimer>
#include <QThread>
#include <thread>

namespace fieldlight::test {

Desktop::Desktop(const Scratch& folder, const QStringList& arguments, const QStringList& settings) {
    m_server.start("Xvfb",
                   {"-displayfd", "1", "-screen", "0", "1280x720x24", "-noreset", "-nolisten", "tcp"});
    if (!m_server.waitForReadyRead(60000))
        throw std::runtime_error("Xvfb did not start.");
    m_display = "DISPLAY=:" + m_server.readAll().trimmed();
    m_program.setWorkingDirectory(folder / ".");
    m_program.setProcessChannelMode(QProcess::ForwardedChannels);
    m_program.start("env",
                    QStringList{m_display, "XDG_CONFIG_HOME=" + m_home / ".", "XDG_DATA_HOME=" + m_home / ".",
                                "NO_AT_BRIDGE=1", "GSETTINGS_BACKEND=memory"} +
                        settings + QStringList(programUnderTest()) + arguments);
    focus("– Fieldlight$");
}

Desktop::~Desktop() {
    m_program.kill();
    m_program.waitForFinished();
    m_server.terminate();
    m_server.waitForFinished();
}

void Desktop::await(const std::function<bool()>& condition, const QString& what) {
    for (const QDeadlineTimer deadline(60000); !condition(); QThread::msleep(20)) {
        if (deadline.hasExpired())
            throw std::runtime_error("Waited in vain for " + what.toStdString());
    }
}

QString Desktop::xdotool(const QStringList& words) const {
    return runProcess(QStringList("xdotool") + words, {m_display, "LC_ALL=C.UTF-8"}).output;
}

bool Desktop::shows(const QString& title) const {
    return !xdotool({"search", "--onlyvisible", "--name", title}).isEmpty();
}

void Desktop::focus(const QString& title) {
    await([&] { return shows(title); }, title);
    xdotool({"search", "--onlyvisible", "--name", title, "windowfocus", "--sync"});
}

void Desktop::press(const QString& keys) const {
    xdotool(QStringList("key") + keys.split(' '));
}

void Desktop::type(const QString& text) const {
    xdotool({"type", "--", text});
}

void Desktop::offer(const QString& title, const QString& name) {
    focus(title);
    press("ctrl+a");
    type(name);
    press("Return");
}

void Desktop::answer(const QString& title, const QString& name) {
    offer(title, name);
    awaitClosed(title);
}

void Desktop::awaitClosed(const QString& title) const {
    await([&] { return !shows(title); }, "the closing of " + title);
}

QImage Desktop::view() const {
    runProcess({"import", "-window", "root", "-crop", "440x300+400+150", m_home / "view.png"}, {m_display});
    return QImage(m_home / "view.png").convertToFormat(QImage::Format_RGB32);
}

void Desktop::awaitPicture() const {
    await([&] { return !view().allGray(); }, "a picture");
}

QImage Desktop::settledView() const {
    // Its ticks of user and system time.
    const auto work = [&] {
        return contentsOf(QString("/proc/%1/stat").arg(m_program.processId())).split(' ').mid(13, 2);
    };
    QImage last;
    await(
        [&] {
            const QByteArrayList before = work();
            std::this_thread::sleep_for(
                2 * kSliderRestDelay);  // For longer than it rests before it refines a picture.
            return work() == before && !(last = view()).allGray();
        },
        "a finished picture");
    return last;
}

QImage Desktop::viewAfter(const QImage& before) const {
    await([&] { return view() != before; }, "another picture");
    return settledView();
}

}  // namespace fieldlight::test
