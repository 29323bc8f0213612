#include "ui/files/file_parts.h"

#include "core/base/file_part.h"
#include "core/input/raster/raster_facts.h"
#include "core/input/vector/point_table.h"
#include "core/input/vector/vector_file.h"

#include <QFileInfo>
#include <QInputDialog>

namespace fieldlight {
namespace {

struct PartChoice {
    QString question;
    QStringList parts;
    QString likeliest{};
};

PartChoice choiceIn(const QString& path, FileRole role) {
    const std::optional<FileIdentity> file = identify(path);
    if (!file)
        return {};
    if (file->kind == FileKind::Polygons) {
        const VectorFile shapes = VectorFile::read(
            path, role == FileRole::Boundary ? VectorFile::Purpose::Boundary : VectorFile::Purpose::Zones);
        if (role == FileRole::Driver)
            return {.question = Text::tr("Column:"), .parts = numericAttributes(shapes.features)};
        return {.question = Text::tr("Layer:"),
                .parts = shapes.layersRead.size() < shapes.layers.size() ? shapes.layers : QStringList(),
                .likeliest = shapes.layersRead.front()};
    }
    if (role != FileRole::Driver || !file->uses.contains(Use::Driver))
        return {};
    if (file->kind == FileKind::Imagery)
        return {.question = Text::tr("Band or index:"), .parts = describeRaster(path).choices};
    if (file->kind == FileKind::Dem)
        return {};
    const PointTable points = readPoints(path);
    return {.question = Text::tr("Column:"),
            .parts = points.headers(),
            .likeliest = points.likelyValues() != nullptr ? points.likelyValues()->header : QString()};
}

}  // namespace

QString askWhichPart(QWidget* parent, const QString& path, FileRole role) {
    const PartChoice choice = choiceIn(path, role);
    if (choice.parts.size() < 2)
        return FilePart{path,
                        choice.likeliest.isEmpty() || role != FileRole::Driver ? QString() : choice.likeliest}
            .name();
    bool chosen = false;
    const QString part = QInputDialog::getItem(
        parent, QFileInfo(path).fileName(), choice.question, choice.parts,
        static_cast<int>(std::max<qsizetype>(0, choice.parts.indexOf(choice.likeliest))), false, &chosen);
    return chosen ? FilePart{path, part}.name() : QString();
}

}  // namespace fieldlight
