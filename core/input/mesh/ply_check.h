#pragma once

#include <QIODevice>

#include <optional>
#include <vector>

namespace fieldlight {

struct PlyProperty {
    QByteArray name{};
    int countBytes = 0;  ///< Above zero for a list
    int valueBytes = 0;
    bool isFloat = false;
    bool isSigned = false;
};

struct PlyElement {
    QByteArray name;
    qint64 count = 0;
    std::vector<PlyProperty> properties{};
};

struct PlyHeader {
    QByteArray format;
    std::vector<PlyElement> elements;
};

/// Leaves the file at its first record. Empty if the header never ends.
[[nodiscard]] std::optional<PlyHeader> readPlyHeader(QIODevice& file);

/// Throws if `path` is a PLY file with less in it than its header promises. Assimp 5.2 hangs or crashes on
/// those.
void requireWholePly(const QString& path);

}  // namespace fieldlight
