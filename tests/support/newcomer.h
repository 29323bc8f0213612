#pragma once

#include "tests/support/files.h"
#include "ui/main_window.h"

namespace fieldlight::test {

/// Uses a freshly started window of a small laptop's size with mouse and keyboard alone, and counts the
/// steps. It throws at a control that is hidden, covered, scrolled away or disabled.
class Newcomer {
public:
    /// It exports to `folder`.
    explicit Newcomer(const Scratch& folder);

    [[nodiscard]] MainWindow& window() { return m_window; }
    [[nodiscard]] int steps() const { return m_steps; }

    /// The button or tab that reads so, or else the widget of this name, in the window that has the input.
    void click(const QString& text);
    void click(QWidget& widget, const QPoint& place);
    /// An entry of a list or of a button's menu, which takes two steps.
    void choose(const QString& holder, const QString& entry);
    void drag(QWidget& widget, const QPoint& from, const QPoint& to);
    /// Into whatever has the keyboard, and then Enter.
    void enter(const QString& text);
    void drop(const QString& file);
    /// Does `open`, and `inside` while the dialog that it brings up is there.
    static void inDialog(const std::function<void()>& open, const std::function<void(QWidget&)>& inside);
    void awaitWorld();
    static void await(const std::function<bool()>& condition);

private:
    [[nodiscard]] QWidget& front();
    /// Takes the step to a control, and returns it with the place to click.
    std::pair<QWidget*, QPoint> reach(const QString& text);

    MainWindow m_window;
    int m_steps = 0;
};

}  // namespace fieldlight::test
