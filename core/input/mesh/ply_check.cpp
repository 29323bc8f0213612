#include "core/input/mesh/ply_check.h"

#include "core/base/error.h"

#include <QFile>

#include <optional>
#include <vector>

namespace fieldlight {
namespace {

int bytesOf(const QByteArray& type) {
    if (type.endsWith("char") || type.endsWith('8'))
        return 1;
    if (type.endsWith("short") || type.endsWith("16"))
        return 2;
    return type == "double" || type.endsWith("64") ? 8 : 4;
}

bool skipTextRecord(QFile& file, const PlyElement& element) {
    const QByteArray line = file.readLine().simplified();
    const QByteArrayList words = line.split(' ');
    qint64 needed = 0;
    for (const PlyProperty& property : element.properties)
        needed += 1 + (property.countBytes > 0 ? words.value(needed).toUInt() : 0);
    return line.isEmpty() ? !file.atEnd() && skipTextRecord(file, element) : needed <= words.size();
}

bool skipBinaryRecord(QFile& file, const PlyElement& element, bool bigEndian) {
    for (const PlyProperty& property : element.properties) {
        qint64 values = 1;
        if (property.countBytes > 0) {
            const QByteArray count = file.read(property.countBytes);
            if (count.size() < property.countBytes)
                return false;
            values = static_cast<unsigned char>(bigEndian ? count.back() : count.front());
        }
        if (file.skip(values * property.valueBytes) < values * property.valueBytes)
            return false;
    }
    return !element.properties.empty();
}

bool isWhole(QFile& file) {
    const std::optional<PlyHeader> header = readPlyHeader(file);
    if (!header)
        return false;
    for (const PlyElement& element : header->elements) {
        for (qint64 i = 0; i < element.count; ++i) {
            if (!(header->format == "ascii"
                      ? skipTextRecord(file, element)
                      : skipBinaryRecord(file, element, header->format == "binary_big_endian")))
                return false;
        }
    }
    return true;
}

}  // namespace

std::optional<PlyHeader> readPlyHeader(QIODevice& file) {
    PlyHeader header;
    while (!file.atEnd()) {
        const QByteArrayList words = file.readLine().simplified().split(' ');
        if (words[0] == "end_header")
            return header;
        if (words[0] == "format")
            header.format = words.value(1);
        else if (words[0] == "element")
            header.elements.push_back({.name = words.value(1), .count = words.value(2).toLongLong()});
        else if (words[0] == "property" && !header.elements.empty())
            header.elements.back().properties.push_back(
                words.value(1) == "list"
                    ? PlyProperty{.countBytes = bytesOf(words.value(2)),
                                  .valueBytes = bytesOf(words.value(3))}
                    : PlyProperty{.name = words.value(2),
                                  .valueBytes = bytesOf(words.value(1)),
                                  .isFloat = words.value(1).startsWith("float") || words.value(1) == "double",
                                  .isSigned = !words.value(1).startsWith('u')});
    }
    return std::nullopt;
}

void requireWholePly(const QString& path) {
    QFile file(path);
    if (file.open(QIODevice::ReadOnly) && file.peek(3).toLower() == "ply" && !isWhole(file))
        throw Error(
            path,
            Text::tr(
                "The mesh is cut short: it holds less than its header says. Copy or download it again."));
}

}  // namespace fieldlight
