#include "core/export/tiles/quantized_mesh.h"

#include "core/base/bytes.h"
#include "core/terrain/dem/ellipsoid.h"

#include <QtEndian>

namespace fieldlight {
namespace {

constexpr qsizetype kTileHeaderBytes = 88;
constexpr std::size_t kMostShortIndices = 65536;
constexpr std::uint8_t kNormalsExtension = 1;

/// The step between a tile's heights is a power of two, and its lowest a multiple of that. A height that is a
/// multiple of both neighbours' steps then decodes to the same number in each.
struct HeightScale {
    explicit HeightScale(const std::vector<TinPoint>& points) {
        const auto [low, high] = std::ranges::minmax(points, {}, &TinPoint::height);
        const double exact =
            std::max({1.0F, std::abs(low.height), std::abs(high.height)}) / 8e6;  // In 32 bits
        step = std::exp2(
            std::ceil(std::log2(std::max(exact, (double{high.height} - low.height) / (kTileUnits - 1)))));
        lowest = std::floor(low.height / step) * step;
    }

    double step;
    double lowest;
};

/// A point that is over the horizon whenever any of the tile is, in space scaled so that the ellipsoid is the
/// unit sphere (Ring 2013, "Computing the horizon occlusion point").
glm::dvec3 occlusionPoint(const std::vector<glm::dvec3>& positions, const glm::dvec3& centre) {
    // No point does for a tile that spans a hemisphere, but one this far out shows from all of that side.
    constexpr double kFarOut = 1e7;
    const glm::dvec3 direction = glm::normalize(centre / kEarthRadiiM);
    double distance = 1.0;
    for (const glm::dvec3& position : positions) {
        const glm::dvec3 scaled = position / kEarthRadiiM;
        const double aside = std::acos(std::clamp(glm::dot(glm::normalize(scaled), direction), -1.0, 1.0));
        const double cosine = std::cos(aside + std::acos(1.0 / std::max(1.0, glm::length(scaled))));
        distance = std::max(distance, 1.0 / std::max(cosine, 1.0 / kFarOut));
    }
    return distance * direction;
}

void appendTileHeader(QByteArray& bytes, const TileAddress& tile, const std::vector<TinPoint>& points,
                      const HeightScale& scale) {
    std::vector<glm::dvec3> positions;
    glm::dvec3 low(INFINITY);
    glm::dvec3 high(-INFINITY);
    for (const TinPoint& point : points) {
        positions.push_back(earthCentred(tile.lonLatAt(point.at), point.height));
        low = glm::min(low, positions.back());
        high = glm::max(high, positions.back());
    }
    const glm::dvec3 middle = 0.5 * (low + high);
    double radius = 0.0;
    for (const glm::dvec3& position : positions)
        radius = std::max(radius, glm::distance(position, middle));
    const double highest = scale.lowest + kTileUnits * scale.step;
    const glm::dvec3 centre =
        earthCentred(tile.lonLatAt(glm::dvec2(0.5 * kTileUnits)), 0.5 * (scale.lowest + highest));
    appendBytes(bytes, centre, static_cast<float>(scale.lowest), static_cast<float>(highest), middle,
                radius + scale.step, occlusionPoint(positions, centre));
}

/// Cigolle et al. 2014.
glm::u8vec2 octahedral(const glm::dvec3& unit) {
    glm::dvec2 flat = glm::dvec2(unit) / (std::abs(unit.x) + std::abs(unit.y) + std::abs(unit.z));
    if (unit.z < 0.0)
        flat = {std::copysign(1.0 - std::abs(flat.y), flat.x), std::copysign(1.0 - std::abs(flat.x), flat.y)};
    return glm::round((0.5 * flat + 0.5) * 255.0);
}

}  // namespace

QByteArray encodeTile(const TileAddress& tile, const Triangulation& tin,
                      const std::vector<glm::dvec3>& normals) {
    // The coding of the indices needs the vertices in the order of their first use.
    std::vector<int> order;
    std::vector<int> numbers(tin.points().size(), -1);
    std::vector<std::size_t> codes;
    for (int edge = 0; edge < 3 * tin.triangleCount(); ++edge) {
        int& number = numbers[tin.from(edge)];
        codes.push_back(number < 0 ? 0 : order.size() - static_cast<std::size_t>(number));
        if (number < 0) {
            number = static_cast<int>(order.size());
            order.push_back(tin.from(edge));
        }
    }
    const HeightScale scale(tin.points());
    std::vector<glm::ivec3> vertices(order.size());
    std::ranges::transform(order, vertices.begin(), [&](int index) {
        const TinPoint& point = tin.points()[index];
        return glm::ivec3(point.at, roundToInt((point.height - scale.lowest) / scale.step));
    });

    QByteArray bytes;
    appendTileHeader(bytes, tile, tin.points(), scale);
    appendBytes(bytes, static_cast<std::uint32_t>(vertices.size()));
    for (int axis = 0; axis < 3; ++axis) {
        int before = 0;
        for (const glm::ivec3& vertex : vertices) {
            const int change = vertex[axis] - std::exchange(before, vertex[axis]);
            appendBytes(bytes, static_cast<std::uint16_t>(change < 0 ? -2 * change - 1 : 2 * change));
        }
    }
    const bool wide = vertices.size() > kMostShortIndices;
    const auto appendIndices = [&](const std::vector<std::size_t>& indices, std::size_t count) {
        appendBytes(bytes, static_cast<std::uint32_t>(count));
        for (const std::size_t index : indices)
            wide ? appendBytes(bytes, static_cast<std::uint32_t>(index))
                 : appendBytes(bytes, static_cast<std::uint16_t>(index));
    };
    bytes.append(wide ? bytes.size() % 4 : 0, '\0');
    appendIndices(codes, codes.size() / 3);
    for (const auto& [axis, limit] :
         {std::pair(0, 0), {1, 0}, {0, kTileUnits}, {1, kTileUnits}}) {  // West, south, east, north
        std::vector<std::size_t> onEdge;
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            if (vertices[i][axis] == limit)
                onEdge.push_back(i);
        }
        std::ranges::sort(onEdge, {}, [&, along = 1 - axis](std::size_t i) { return vertices[i][along]; });
        appendIndices(onEdge, onEdge.size());
    }
    appendBytes(bytes, kNormalsExtension, static_cast<std::uint32_t>(2 * vertices.size()));
    for (const int index : order)
        appendBytes(bytes, octahedral(normals[index]));
    return bytes;
}

std::optional<int> trianglesInTile(const QByteArray& bytes) {
    qint64 at = kTileHeaderBytes;
    const auto skipList = [&](qint64 itemBytes) {
        const qint64 count = at + 4 <= bytes.size() ? qFromLittleEndian<quint32>(bytes.constData() + at) : 0;
        at += 4 + count * itemBytes;
        return count;
    };
    const qint64 indexBytes = skipList(6) > qint64{kMostShortIndices} ? 4 : 2;
    at += at % indexBytes;
    const qint64 triangles = skipList(3 * indexBytes);
    for (int edge = 0; edge < 4; ++edge)
        skipList(indexBytes);
    ++at;
    skipList(1);
    return at == bytes.size() && triangles > 0 ? std::optional(static_cast<int>(triangles)) : std::nullopt;
}

}  // namespace fieldlight
