#pragma once

#include "core/intake/intake.h"
#include "ui/controls/settings_panel.h"
#include "ui/files/jobs.h"
#include "ui/message_bar.h"
#include "ui/view/viewport.h"

class QPushButton;
class QScrollArea;

namespace fieldlight {

/// What all workspaces share.
struct Studio {
    Document& document;
    Viewport& viewport;
    Jobs& jobs;
    MessageBar& messages;
};

/// The controls for one of the jobs that people come to do. The window knows each only as this.
class Workspace : public QWidget {
    Q_OBJECT

public:
    struct Facts {
        QString key;  ///< It names the manual's page too
        QString title;
        QString offer;  ///< What its sample shows
    };
    /// A part that Alt and a digit go to.
    struct Stop {
        int digit = 0;
        QString title;
        QWidget* part = nullptr;
    };

    [[nodiscard]] const Facts& facts() const { return m_facts; }
    [[nodiscard]] const std::vector<Stop>& stops() const { return m_stops; }

    /// Brings one of its parts into sight, and gives it the keyboard.
    virtual void reveal(QWidget& part);
    virtual void openSample() = 0;
    /// Shows a file that has been opened, if its role is this workspace's. Returns whether it did.
    virtual bool take(const Arrival& arrival);
    /// Whether a scene that has just been opened is best seen here.
    [[nodiscard]] virtual bool suits(const Scene& scene) const;
    /// The share of the window's width that its results need. 0 for the usual width of a panel.
    [[nodiscard]] virtual double wantedShare() const { return 0.0; }

Q_SIGNALS:
    void wantedShareChanged();
    /// It should come to the front.
    void wanted();

    /// By the object name of one of the window's actions.
    void commandAsked(const QString& name);

protected:
    Workspace(const Studio& studio, Facts facts);

    [[nodiscard]] const Studio& studio() const { return m_studio; }
    /// Adds a row that stays in its place.
    void pin(QWidget* row, int stretch = 0);
    /// Adds the part that scrolls.
    SettingsPanel& addBody();
    void addStop(int digit, const QString& title, QWidget* part);
    [[nodiscard]] QPushButton* commandButton(const QString& text, const QString& command);

private:
    Studio m_studio;
    Facts m_facts;
    std::vector<Stop> m_stops;
    QVBoxLayout* m_rows;
};

/// It scrolls up and down, and is never narrower than its content.
[[nodiscard]] QScrollArea* makeScrolling(QWidget* content);
/// Side by side where there is room for both, and otherwise one over the other.
[[nodiscard]] QWidget* makePair(QWidget* first, QWidget* second, int firstStretch, int secondStretch);
void focusFirstIn(QWidget& part);

}  // namespace fieldlight
