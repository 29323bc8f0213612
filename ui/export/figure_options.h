#pragma once

#include "core/scene/scene.h"

#include <QWidget>

namespace fieldlight {

/// Chooses what a comparison sheet varies across and down.
class FigureOptions : public QWidget {
    Q_OBJECT

public:
    /// It starts with `vary`, which is as FigureSettings::vary.
    FigureOptions(const Scene& scene, const QStringList& vary, QWidget* parent = nullptr);

    /// As FigureSettings::vary.
    [[nodiscard]] QStringList vary() const;

Q_SIGNALS:
    void changed();

private:
    class Variable;

    QStringList m_treatments;
    std::array<Variable*, 2> m_variables{};
};

/// Values to start from, for one of `variableKeys`.
[[nodiscard]] QString exampleValues(const QString& key, const Scene& scene);

}  // namespace fieldlight
