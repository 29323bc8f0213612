#include "tests/support/window.h"

#include <QDropEvent>
#include <QMimeData>
#include <QTest>

namespace fieldlight::test {

TestWindow::TestWindow(const Scene& scene) : MainWindow(scene) {
    viewport().setFixedSize(280, 180);
    show();
}

QImage TestWindow::settled() {
    QTest::qWait(20);
    if (!QTest::qWaitFor([this] { return viewport().isSettled(); }, 240000))
        throw std::runtime_error("The view never settled. " + messages().message().toStdString());
    return viewport().picture();
}

void TestWindow::drop(const QString& file) {
    QMimeData carried;
    carried.setUrls({QUrl::fromLocalFile(file)});
    QDropEvent drop({10, 10}, Qt::CopyAction, &carried, Qt::LeftButton, Qt::NoModifier);
    dropEvent(&drop);
}

}  // namespace fieldlight::test
