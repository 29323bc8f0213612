#pragma once

#include <QFrame>

class QLabel;

namespace fieldlight {

/// A strip over the view for errors, warnings and notes. Unlike a dialog, it does not stop the user's work.
class MessageBar : public QFrame {
    Q_OBJECT

public:
    enum class Tone { Note, Warning, Failure };

    explicit MessageBar(QWidget* over);

    /// Plain text, whatever a file's name holds.
    void post(Tone tone, const QString& message);
    [[nodiscard]] QString message() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fit();

    QLabel* m_text;
};

}  // namespace fieldlight
