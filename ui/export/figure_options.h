#pragma once

#include "core/scene/scene.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace fieldlight {

/// Chooses what a comparison sheet varies across and down.
class FigureOptions : public QWidget {
    Q_OBJECT

public:
    explicit FigureOptions(const Scene& scene, QWidget* parent = nullptr);

    /// As FigureSettings::vary.
    [[nodiscard]] QStringList vary() const;

Q_SIGNALS:
    void changed();

private:
    QStringList m_treatments;
    std::array<QComboBox*, 2> m_keys{};
    std::array<QLineEdit*, 2> m_values{};
};

/// Values to start from, for one of `variableKeys`.
[[nodiscard]] QString exampleValues(const QString& key, const Scene& scene);

}  // namespace fieldlight
