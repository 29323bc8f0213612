#include "core/input/mesh/recentre.h"

#include "core/input/mesh/ply_check.h"

#include <QtEndian>

namespace fieldlight {
namespace {

/// Nearer than this, a float keeps a thousandth of a unit.
constexpr double kFarFromOrigin = 1e4;

/// Takes the offset from the first point that it is given.
class Shift {
public:
    /// Empty if the mesh needs no moving.
    std::optional<glm::dvec3> operator()(const glm::dvec3& point) {
        if (!m_offset)
            m_offset = glm::round(point);
        return isNeeded() ? std::optional(point - *m_offset) : std::nullopt;
    }
    [[nodiscard]] bool isNeeded() const {
        return m_offset && glm::length(*m_offset) > kFarFromOrigin && std::isfinite(glm::length(*m_offset));
    }
    [[nodiscard]] std::optional<RecentredMesh> result(const QByteArray& bytes) const {
        return isNeeded() ? std::optional(RecentredMesh{.bytes = bytes, .offset = *m_offset}) : std::nullopt;
    }

private:
    std::optional<glm::dvec3> m_offset;
};

/// `at` says which words are x, y and z.
bool shiftLine(QByteArray& line, const glm::ivec3& at, Shift& shift) {
    QByteArrayList words = line.simplified().split(' ');
    if (std::max({at.x, at.y, at.z}) >= words.size())
        return true;
    const std::optional<glm::dvec3> moved =
        shift({words[at.x].toDouble(), words[at.y].toDouble(), words[at.z].toDouble()});
    for (int axis = 0; moved && axis < 3; ++axis)
        words[at[axis]] = QByteArray::number((*moved)[axis], 'g', 9);
    line = words.join(' ') + '\n';
    return moved.has_value();
}

std::optional<RecentredMesh> recentredText(QIODevice& file) {
    Shift shift;
    QByteArray bytes;
    while (!file.atEnd() && (shift.isNeeded() || bytes.size() < 1 << 20)) {
        QByteArray line = file.readLine();
        const QByteArray first = line.left(40).simplified().split(' ').front();
        if ((first == "v" || first == "vertex") && !shiftLine(line, {1, 2, 3}, shift))
            return std::nullopt;
        bytes += line;
    }
    return shift.result(bytes);
}

std::optional<RecentredMesh> recentredPly(QIODevice& file) {
    const std::optional<PlyHeader> header = readPlyHeader(file);
    if (!header || header->elements.empty() || header->elements.front().name != "vertex")
        return std::nullopt;
    const bool text = header->format == "ascii";
    glm::ivec3 at(-1);
    int size = 0;  // Of a record, in words or bytes
    for (const PlyProperty& property : header->elements.front().properties) {
        const qsizetype axis = QByteArrayList{"x", "y", "z"}.indexOf(property.name);
        if (property.countBytes > 0)
            return std::nullopt;
        if (axis >= 0 && (text || property.valueBytes == 8))
            at[static_cast<int>(axis)] = size;
        size += text ? 1 : property.valueBytes;
    }
    const qint64 start = file.pos();
    if (std::min({at.x, at.y, at.z}) < 0 || !file.seek(0))
        return std::nullopt;
    const bool big = header->format == "binary_big_endian";
    Shift shift;
    QByteArray bytes = file.read(start);
    for (qint64 i = 0; i < header->elements.front().count && !file.atEnd(); ++i) {
        QByteArray record = text ? file.readLine() : file.read(size);
        if (text ? !shiftLine(record, at, shift) : record.size() < size)
            return std::nullopt;
        const auto read = [&](int place) {
            return big ? qFromBigEndian<double>(record.data() + place)
                       : qFromLittleEndian<double>(record.data() + place);
        };
        const std::optional<glm::dvec3> moved =
            text ? glm::dvec3(0.0) : shift({read(at.x), read(at.y), read(at.z)});
        if (!moved)
            return std::nullopt;
        for (int axis = 0; !text && axis < 3; ++axis)
            big ? qToBigEndian((*moved)[axis], record.data() + at[axis])
                : qToLittleEndian((*moved)[axis], record.data() + at[axis]);
        bytes += record;
    }
    return shift.result(bytes + file.readAll());
}

}  // namespace

std::optional<RecentredMesh> recentred(QIODevice& file) {
    const QByteArray start = file.peek(512);
    if (start.left(3).toLower() == "ply")
        return recentredPly(file);
    return start.contains('\0') ? std::nullopt : recentredText(file);
}

}  // namespace fieldlight
