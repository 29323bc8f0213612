#pragma once

#include <QString>

namespace fieldlight {

/// A name of the form `FILE#PART`, where the part is a layer, a band or a column.
struct FilePart {
    QString file;
    QString part{};

    /// A file whose own name has a `#` in it stays whole.
    [[nodiscard]] static FilePart of(const QString& name);
    [[nodiscard]] QString name() const { return part.isEmpty() ? file : file + '#' + part; }
};

}  // namespace fieldlight
