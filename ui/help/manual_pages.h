#pragma once

#include <QStringList>

#include <vector>

namespace fieldlight {

/// A page of the manual that is built into the program.
struct ManualPage {
    QString path;  ///< A resource
    QString title;
    QString markdown;
};

/// In the order of the README's list, after the README.
[[nodiscard]] const std::vector<ManualPage>& manualPages();

struct ManualHit {
    const ManualPage* page = nullptr;
    QString heading;
};

/// The sections that hold every word, the likeliest first.
[[nodiscard]] std::vector<ManualHit> searchManual(const QStringList& words);

/// A heading as links name it.
[[nodiscard]] QString anchorOf(const QString& heading);

}  // namespace fieldlight
