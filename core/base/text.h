#pragma once

#include <QCoreApplication>

namespace fieldlight {

/// The translation context of code that has no QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(fieldlight::Text)
};

}  // namespace fieldlight
