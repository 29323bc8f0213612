#pragma once

#include "core/export/tiles/pyramid.h"
#include "tests/support/files.h"
#include "tests/support/tile_reader.h"

#include <QJsonDocument>

namespace fieldlight::test {

/// A pyramid as a viewer finds it.
struct ReadPyramid {
    QString folder;
    QJsonObject layer = QJsonDocument::fromJson(contentsOf(folder + "/layer.json")).object();

    [[nodiscard]] int deepest() const { return layer["maxzoom"].toInt(); }
    [[nodiscard]] DecodedTile operator[](const TileAddress& tile) const {
        return DecodedTile(contentsOf(folder + '/' + tile.fileName()));
    }
    [[nodiscard]] std::vector<TileAddress> tiles() const {
        std::vector<TileAddress> all;
        for (int zoom = 0; zoom <= deepest(); ++zoom) {
            for (const QJsonValue range : layer["available"][zoom].toArray()) {
                for (int x = range["startX"].toInt(); x <= range["endX"].toInt(); ++x) {
                    for (int y = range["startY"].toInt(); y <= range["endY"].toInt(); ++y)
                        all.push_back({zoom, x, y});
                }
            }
        }
        return all;
    }
    /// From the deepest tile that there is.
    [[nodiscard]] double heightAt(const glm::dvec2& lonLat) const {
        for (int zoom = deepest(); zoom >= 0; --zoom) {
            const glm::dvec2 at = (lonLat + glm::dvec2(180.0, 90.0)) / 180.0 * std::exp2(zoom);
            if (const TileAddress tile{zoom, static_cast<int>(at.x), static_cast<int>(at.y)};
                QFile::exists(folder + '/' + tile.fileName()))
                return (*this)[tile].heightAt(32767.0 * glm::fract(at));
        }
        return NAN;
    }
    /// Returns the first tile whose east or north edge is not its neighbour's.
    [[nodiscard]] QString firstCrack() const {
        const auto edgeOf = [this](const TileAddress& address, int side) {
            const DecodedTile tile = (*this)[address];
            std::vector<std::tuple<int, double, glm::dvec3>> edge;
            for (const std::uint32_t i : tile.edges[side])
                edge.emplace_back(tile.vertices[i][1 - side % 2], std::round(1e6 * tile.heightOf(i)),
                                  tile.normals[i]);
            return edge;
        };
        for (const TileAddress& tile : tiles()) {
            for (const auto& [other, side] :
                 {std::pair(TileAddress{tile.zoom, (tile.x + 1) % (2 << tile.zoom), tile.y}, 0),
                  {{tile.zoom, tile.x, tile.y + 1}, 1}}) {
                if (QFile::exists(folder + '/' + other.fileName()) &&
                    edgeOf(tile, side + 2) != edgeOf(other, side))
                    return tile.fileName();
            }
        }
        return {};
    }
};

}  // namespace fieldlight::test
