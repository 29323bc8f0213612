#include "core/input/mesh/gltf_check.h"

#include "core/base/limits.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

namespace fieldlight {

void requireShallowGltf(const QString& path) {
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.peek(20) : QByteArray();
    QByteArray json;
    if (start.size() == 20 && start.startsWith("glTF") && file.seek(20))
        json = file.read(std::min<qint64>(qFromLittleEndian<quint32>(start.constData() + 12), file.size()));
    else if (path.endsWith(".gltf", Qt::CaseInsensitive) || start.trimmed().startsWith('{'))
        json = file.readAll();
    requireShallowJson(path, json);

    // Level by level, with a node counted each time that it is used: a cycle then nests without end.
    const QJsonArray nodes = QJsonDocument::fromJson(json)["nodes"].toArray();
    std::vector<qint64> uses(static_cast<std::size_t>(nodes.size()), 1);
    for (qint64 depth = 1; std::ranges::any_of(uses, [](qint64 count) { return count > 0; }); ++depth) {
        requireWithin(path, Counted::Nesting, depth, limits::kNesting);
        std::vector<qint64> below(uses.size());
        for (qsizetype i = 0; i < nodes.size(); ++i) {
            const qint64 count = uses[static_cast<std::size_t>(i)];
            for (const auto& child : count > 0 ? nodes[i]["children"].toArray() : QJsonArray()) {
                if (const auto index = static_cast<std::size_t>(child.toInt(-1)); index < below.size())
                    requireWithin(path, Counted::Triangles, below[index] += count, limits::kMeshTriangles);
            }
        }
        uses = std::move(below);
    }
}

}  // namespace fieldlight
