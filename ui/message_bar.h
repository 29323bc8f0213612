#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace fieldlight {

/// A strip above the view for errors, warnings and notes. Unlike a dialog, it does not stop the user's work.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    enum class Tone { Note, Warning, Failure };

    explicit MessageBar(QWidget* parent = nullptr);

    /// Plain text, whatever a file's name holds.
    /// With `undo`, it has a button for that.
    void post(Tone tone, const QString& message, const std::function<void()>& undo = {});
    [[nodiscard]] QString message() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QLabel* m_sign;
    QLabel* m_text;
    QPushButton* m_undoButton;
    std::function<void()> m_undo;
};

}  // namespace fieldlight
