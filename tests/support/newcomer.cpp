#include "tests/support/newcomer.h"

#include "core/scene/presets.h"
#include "tests/support/window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QPointer>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>
#include <QTest>
#include <QWindow>

namespace fieldlight::test {
namespace {

std::pair<QWidget*, QPoint> targetIn(const QWidget& top, const QString& text) {
    for (QWidget* widget : top.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->inherits("QCommandLinkButton"))  // Those open samples.
            continue;
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        if (button != nullptr ? button->text().remove('&') == text : widget->objectName() == text)
            return {widget, {12, widget->height() / 2}};
        const auto* tabs = qobject_cast<QTabBar*>(widget);
        for (int i = 0; tabs != nullptr && i < tabs->count(); ++i) {
            if (tabs->tabText(i) == text)
                return {widget, tabs->tabRect(i).center()};
        }
    }
    throw std::runtime_error("There is no " + text.toStdString());
}

}  // namespace

Newcomer::Newcomer(const Scratch& folder) : m_window(wellFedScene()) {
    QSettings().clear();
    QSettings().setValue("export/folder", folder / ".");
    m_window.resize(1366, 730);
    m_window.show();
    m_window.greet({});
    if (!QTest::qWaitForWindowExposed(&m_window))
        throw std::runtime_error("The window did not open.");
    awaitWorld();
}

QWidget& Newcomer::front() {
    return QApplication::activeModalWidget() != nullptr ? *QApplication::activeModalWidget() : m_window;
}

std::pair<QWidget*, QPoint> Newcomer::reach(const QString& text) {
    awaitLayout();
    QWidget& top = front();
    const auto [widget, within] = targetIn(top, text);
    const QPoint at = widget->mapTo(&top, within);
    if (top.childAt(at) != widget || !widget->isEnabled())
        throw std::runtime_error(text.toStdString() + " cannot be clicked.");
    ++m_steps;
    widget->setFocus(Qt::MouseFocusReason);
    return {widget, within};
}

void Newcomer::click(const QString& text) {
    const auto [widget, within] = reach(text);
    QTest::mouseClick(widget, Qt::LeftButton, {}, within);
}

void Newcomer::choose(const QString& holder, const QString& entry) {
    QWidget* widget = reach(holder).first;
    ++m_steps;
    if (auto* list = qobject_cast<QComboBox*>(widget); list != nullptr && list->findText(entry) >= 0) {
        list->setCurrentText(entry);
        Q_EMIT list->activated(list->currentIndex());
        return;
    }
    const auto* button = qobject_cast<QPushButton*>(widget);
    for (QAction* action : button != nullptr ? button->menu()->actions() : QList<QAction*>()) {
        if (action->text() == entry && action->isEnabled()) {
            action->trigger();
            return;
        }
    }
    throw std::runtime_error("There is no " + entry.toStdString());
}

void Newcomer::click(QWidget& widget, const QPoint& place) {
    ++m_steps;
    QTest::mouseClick(&widget, Qt::LeftButton, {}, place);
}

void Newcomer::drag(QWidget& widget, const QPoint& from, const QPoint& to) {
    ++m_steps;
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    const QPoint middle = (from + to) / 2;
    for (const QPoint& next :
         {QPoint(middle.x(), from.y()), QPoint(to.x(), from.y()), QPoint(to.x(), middle.y()), to,
          QPoint(middle.x(), to.y()), QPoint(from.x(), to.y())})
        QTest::mouseMove(&widget, next);
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, {from.x(), to.y()});
}

void Newcomer::enter(const QString& text) {
    ++m_steps;
    QWidget* focused = front().focusWidget();
    QTest::keyClicks(focused, text);
    QTest::keyClick(focused, Qt::Key_Return);
}

void Newcomer::drop(const QString& file) {
    ++m_steps;
    QMimeData carried;
    carried.setUrls({QUrl::fromLocalFile(file)});
    const QPoint overControls(150, 120);
    QDragEnterEvent enter(overControls, Qt::CopyAction, &carried, Qt::LeftButton, Qt::NoModifier);
    QDropEvent release(overControls, Qt::CopyAction, &carried, Qt::LeftButton, Qt::NoModifier);
    QApplication::sendEvent(m_window.windowHandle(), &enter);
    QApplication::sendEvent(m_window.windowHandle(), &release);
    awaitJobs(m_window);
}

void Newcomer::inDialog(const std::function<void()>& open, const std::function<void(QWidget&)>& inside) {
    std::exception_ptr failure = std::make_exception_ptr(std::runtime_error("No dialog came up."));
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&, outer = QApplication::activeModalWidget()] {
        const QPointer<QWidget> dialog = QApplication::activeModalWidget();
        if (dialog.isNull() || dialog == outer || dialog->objectName() == "job")
            return;
        watch.stop();
        try {
            inside(*dialog);
            failure = nullptr;
        } catch (const std::exception&) {
            failure = std::current_exception();
        }
        if (!dialog.isNull() && dialog->isVisible())
            dialog->close();
    });
    watch.start(5);
    open();
    if (failure)
        std::rethrow_exception(failure);
}

void Newcomer::await(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, 180000))
        throw std::runtime_error("Waited in vain.");
}

void Newcomer::awaitWorld() {
    awaitJobs(m_window);
    await([this] { return !m_window.document().isLoading(); });
}

}  // namespace fieldlight::test
