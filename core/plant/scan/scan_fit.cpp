#include "core/plant/scan/scan_fit.h"

#include "core/base/error.h"
#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/input/table/vocabulary.h"
#include "core/plant/scan/organ_parting.h"

#include <glm/gtx/quaternion.hpp>

#include <map>

namespace fieldlight {
namespace {

/// Of the plant's size. It is a centimetre on a full-grown plant, and a blade is several of them wide.
constexpr float kCell = 1.0F / 200.0F;
constexpr std::size_t kFewestPoints = 300;
/// A plant's surface is at most this many cells. A bush, a room or a solid has more.
constexpr std::size_t kMostScanCells = 60'000;
constexpr std::size_t kFewestOfOrgan = 12;

Cloud cloudOf(const MeshFile& file, float size) {
    const Surface& surface = file.surface;
    Cloud cloud;
    if (surface.triangles.empty()) {
        cloud.points = surface.points;
        cloud.labels = file.labels;
    } else {
        // Triangles that only have corners at the same places are of one piece too.
        DisjointSets pieces = connectedPoints(surface);
        std::map<std::tuple<float, float, float, int>, std::uint32_t> corners;
        for (std::uint32_t i = 0; i < surface.points.size(); ++i) {
            const glm::vec3& at = surface.points[i];
            pieces.join(i, corners.try_emplace({at.x, at.y, at.z, file.labelOf(i)}, i).first->second);
        }
        strewOver(surface, std::max(0.4F * kCell * size, std::sqrt(surface.area() / 2e6F)),
                  [&](const glm::vec3& point, std::size_t triangle) {
                      cloud.points.push_back(point);
                      cloud.labels.push_back(file.labelOf(surface.triangles[triangle].x));
                      cloud.pieces.push_back(static_cast<int>(pieces.find(surface.triangles[triangle].x)));
                  });
        // A piece too small to be an organ would only crowd the cubes.
        std::map<int, std::size_t> sizes;
        for (const int piece : cloud.pieces)
            ++sizes[piece];
        for (int& piece : cloud.pieces)
            piece = 1000 * sizes[piece] < cloud.points.size() ? -1 : piece;
    }
    cloud.labels.resize(cloud.points.size(), 0);
    cloud.pieces.resize(cloud.points.size(), 0);
    return cloud;
}

[[noreturn]] void refuseScan(const QString& path, const QString& reason) {
    throw Error(path, Text::tr("This is no scan of one maize plant: %1").arg(reason));
}

struct FoundOrgan {
    std::vector<std::uint32_t> points;
    Organ kind = Organ::Blade;
    bool isNamed = false;
    bool isLabelled = false;
    Ribbon ribbon{};
};

class ScanFitter {
public:
    ScanFitter(const MeshFile& file, const QString& path, const ScanHints& hints, const Progress& progress)
        : m_file(file), m_path(path), m_hints(hints) {
        standUp(progress.step({}, 0.0, 0.7));
        findOrgans();
        progress.report(0.9);
        sortOrgans();
        findUnit();
        growPlant();
    }

    [[nodiscard]] ScanFit& fit() { return m_fit; }

private:
    [[nodiscard]] bool isCalled(int label, const char* words) const {
        return m_file.labelNames.value(label).contains(wordsFor(words));
    }

    /// The cloud in sizes of 1, about its middle.
    void thin(const Cloud& all) {
        m_size = all.size();
        if (all.points.size() < kFewestPoints || !(m_size > 0.0F) || std::isinf(m_size))
            refuseScan(
                m_path,
                Text::tr("it has too few points to show leaves. Bring one with a few thousand or more."));
        m_cloud = all.thinned(kCell * m_size);
        if (m_cloud.points.size() < kFewestPoints)
            refuseScan(
                m_path,
                Text::tr("it has too few points to show leaves. Bring one with a few thousand or more."));
        m_middle = Spread::of(m_cloud.points).centre;
        for (glm::vec3& point : m_cloud.points)
            point = (point - m_middle) / m_size;
        m_cloud.spacing /= m_size;
    }

    void standUp(const Progress& progress) {
        Cloud all = cloudOf(m_file, glm::length(m_file.surface.bounds().size()) / 1.3F);
        std::vector<bool> isGround;
        isGround.reserve(static_cast<std::size_t>(m_file.labelNames.size()));
        for (int label = 0; label < m_file.labelNames.size(); ++label)
            isGround.push_back(isCalled(label, "organ.ground"));
        m_fit.hasPot = std::ranges::count(isGround, true) > 0 && std::ranges::count(isGround, false) > 0;
        if (m_fit.hasPot)
            all =
                all.where([&](std::size_t i) { return !isGround[static_cast<std::size_t>(all.labels[i])]; });
        thin(all);
        progress.report(0.5);
        const std::optional<ScanFloor> floor = findFloor(m_cloud);
        if (floor && floor->share > 0.97F)
            refuseScan(m_path, Text::tr("it is flat. If it is of land, save it as LAS or XYZ, and use it as "
                                        "the terrain (--dem)."));
        if (floor) {
            m_fit.hasPot = true;
            all = all.where([&](std::size_t i) {
                return glm::dot((all.points[i] - m_middle) / m_size, floor->up) > floor->height;
            });
            thin(all);
        }
        if (m_cloud.points.size() > kMostScanCells)
            refuseScan(m_path,
                       Text::tr("it has far more surface than a plant's leaves. Cut one plant out of it."));
        progress.report(0.7);
        const auto turnOf = [](const glm::vec3& up) { return glm::mat3(glm::rotation(up, kUp)); };
        const std::optional<ScanStance> stance = standScanUp(
            m_cloud, m_hints.upright ? *m_hints.upright : turnOf(floor ? floor->up : roughUpOf(m_cloud)),
            !m_hints.upright);
        if (!stance || m_cloud.points.size() < kFewestPoints)
            refuseScan(
                m_path,
                Text::tr("no stalk is found in it. If it is a plant, say which way is up (--plant-up)."));
        m_stalk = stance->stalk;
        m_fit.turn = stance->turn;
        m_fit.foot = m_middle + m_size * (glm::transpose(stance->turn) * stance->foot);
        m_fit.hasPot = m_fit.hasPot || stance->hasPot;
    }

    [[nodiscard]] std::vector<glm::vec3> placesOf(const std::vector<std::uint32_t>& points) const {
        std::vector<glm::vec3> places;
        places.reserve(points.size());
        for (const std::uint32_t i : points)
            places.push_back(m_cloud.points[i]);
        return places;
    }

    [[nodiscard]] double shareOnStalk(const FoundOrgan& organ) const {
        return static_cast<double>(std::ranges::count_if(
                   organ.points, [&](std::uint32_t i) { return m_stalk.holds(m_cloud.points[i]); })) /
               static_cast<double>(organ.points.size());
    }

    /// A label is taken for an organ if it names one, or if its points make one strip. Others, such as a
    /// label for all leaves, are parted by their shape.
    void findOrgans() {
        std::map<int, FoundOrgan> labelled;
        for (std::uint32_t i = 0; i < m_cloud.points.size(); ++i)
            labelled[m_cloud.labels[i]].points.push_back(i);
        std::vector<bool> isKnown(m_cloud.points.size(), false);
        const auto lowest = [&](const auto& each) {
            return std::ranges::count_if(each.second.points, [&](std::uint32_t i) {
                return m_stalk.holds(m_cloud.points[i]) && m_cloud.points[i].y < 0.4F;
            });
        };
        const int ofStalk = std::ranges::max_element(labelled, {}, lowest)->first;
        for (auto& [label, organ] : labelled) {
            for (const auto& [kind, words] : {std::pair(Organ::Stem, "organ.stalk"),
                                              {Organ::Husk, "organ.ear"},
                                              {Organ::Tassel, "organ.tassel"}}) {
                if (isCalled(label, words) && !isCalled(label, "organ.leaf"))
                    std::tie(organ.kind, organ.isNamed) = std::pair(kind, true);
            }
            if (!organ.isNamed && label == ofStalk && shareOnStalk(organ) > 0.3)
                organ.kind = Organ::Stem;
            if (labelled.size() == 1 || organ.points.size() < kFewestOfOrgan)
                continue;
            organ.ribbon = Ribbon::fittedTo(placesOf(organ.points), m_cloud.spacing, m_stalk);
            const bool isOne = organ.ribbon.length < 0.35F ||
                               (2 * organ.points.size() < m_cloud.points.size() &&
                                unsureOf(organ) < 0.25F * static_cast<float>(organ.points.size()) &&
                                organ.ribbon.fill > 0.25F);
            if (organ.kind == Organ::Blade && !isOne)
                continue;
            for (const std::uint32_t i : organ.points)
                isKnown[i] = true;
            m_fit.usesLabels = m_fit.usesLabels || organ.kind == Organ::Blade;
            organ.isLabelled = true;
            m_organs.push_back(organ);
        }
        if (30 * std::ranges::count(isKnown, false) < std::ssize(isKnown))
            return;
        const std::vector<int> branches = partFromStalk(m_cloud, m_stalk);
        std::map<int, FoundOrgan> parted;
        for (std::uint32_t i = 0; i < branches.size(); ++i) {
            if (!isKnown[i])
                parted[branches[i]].points.push_back(i);
        }
        for (auto& [branch, organ] : parted) {
            if (organ.points.size() < kFewestOfOrgan)
                continue;
            organ.ribbon = Ribbon::fittedTo(placesOf(organ.points), m_cloud.spacing, m_stalk);
            organ.kind = branch == 0 ? Organ::Stem : Organ::Blade;
            m_organs.push_back(organ);
        }
    }

    /// Whether it is a whole piece of a mesh, and so ends where the blade does.
    [[nodiscard]] bool isPiece(const FoundOrgan& organ) const {
        return 4 * std::ranges::count(m_cloud.pieces, m_cloud.pieces[organ.points[0]]) <
               5 * std::ssize(organ.points);
    }

    /// How many of its points lie off its strip.
    [[nodiscard]] float unsureOf(const FoundOrgan& organ) const {
        return static_cast<float>(std::ranges::count_if(organ.points, [&](std::uint32_t i) {
            return organ.ribbon.placeOf(m_cloud.points[i]).distance >
                   std::max(0.015F, 0.3F * std::min(organ.ribbon.width, 0.12F));
        }));
    }

    /// Tassels are thin or branched, and at the top. Ears are short and round, and half way up.
    void sortOrgans() {
        std::vector<double> widths;
        for (const glm::vec3& point : m_cloud.points)
            m_height = std::max(m_height, point.y);
        for (const FoundOrgan& organ : m_organs)
            widths.insert(widths.end(), organ.kind == Organ::Blade ? organ.points.size() : 0,
                          organ.ribbon.width);
        const auto usualWidth = static_cast<float>(quantile(widths, 0.5));
        for (FoundOrgan& organ : m_organs) {
            const Ribbon& ribbon = organ.ribbon;
            if (organ.kind != Organ::Blade)
                continue;
            const float start =
                std::min(ribbon.stations.front().middle.y, ribbon.stations.back().middle.y) / m_height;
            const float breadth = square(m_cloud.spacing) * static_cast<float>(organ.points.size()) /
                                  ribbon.length / usualWidth;
            // The flag leaf is small too, but flat.
            const bool isThin = breadth < 0.5F && start > 0.86F
                                    ? ribbon.roundness > 0.2F || breadth < 0.17F
                                    : breadth < 0.33F && (ribbon.roundness > 0.28F || breadth < 0.17F);
            const bool isTall = m_height > 12.0F * usualWidth;
            if (isTall && start > 0.7F &&
                m_stalk.distanceOf(ribbon.stations.back().middle) < 0.16F * m_height &&
                (isThin || (breadth < 0.5F && ribbon.fill < 0.5F)))
                organ.kind = Organ::Tassel;
            else if (isTall && start > 0.2F && start < 0.68F && ribbon.length < 0.18F * m_height &&
                     ribbon.roundness > 0.5F &&
                     m_stalk.distanceOf(ribbon.stations.back().middle) < 0.7F * ribbon.length)
                organ.kind = Organ::Husk;
            else if (ribbon.length < 0.04F * m_height)
                organ.kind = Organ::Stem;
        }
        // A piece that lies along the axis, below a blade's collar, is a length of the stalk.
        float topCollar = 0.0F;
        for (const FoundOrgan* organ : organsOf(Organ::Blade))
            topCollar = shareOnStalk(*organ) < 0.5
                            ? std::max(topCollar, organ->ribbon.stations.front().middle.y)
                            : topCollar;
        for (FoundOrgan& organ : m_organs) {
            if (organ.kind == Organ::Blade && !organ.isLabelled && shareOnStalk(organ) > 0.7 &&
                organ.ribbon.stations[organ.ribbon.stations.size() / 2].middle.y < topCollar)
                organ.kind = Organ::Stem;
        }
        // With the tassel out there is no whorl, so what lies on the axis is stalk.
        for (FoundOrgan& organ : m_organs) {
            if (organ.kind != Organ::Blade || organ.isLabelled || organsOf(Organ::Tassel).empty() ||
                shareOnStalk(organ) > 0.6)
                continue;
            std::vector<std::uint32_t> off = organ.points;
            std::erase_if(off, [&](std::uint32_t i) { return m_stalk.holds(m_cloud.points[i]); });
            if (off.size() >= kFewestOfOrgan && 20 * off.size() < 19 * organ.points.size())
                organ = {.points = off, .ribbon = Ribbon::fittedTo(placesOf(off), m_cloud.spacing, m_stalk)};
        }
    }

    [[nodiscard]] std::vector<const FoundOrgan*> organsOf(Organ kind) const {
        std::vector<const FoundOrgan*> found;
        for (const FoundOrgan& organ : m_organs) {
            if (organ.kind == kind)
                found.push_back(&organ);
        }
        return found;
    }

    /// By the longest blade, which is from a hand's length on a seedling to 1.3 m.
    void findUnit() {
        const std::vector<const FoundOrgan*> blades = organsOf(Organ::Blade);
        if (blades.size() < 2)
            refuseScan(
                m_path,
                Text::tr("fewer than two leaves are found on its stalk. If it is one organ, give the folder "
                         "that has them all. If it is a plant, say which way is up (--plant-up)."));
        if (blades.size() > PartTag::kHighestRank)
            refuseScan(m_path,
                       Text::tr("it has %1 branches, and maize has about 20 leaves. Cut one plant out of it.")
                           .arg(blades.size()));
        double longest = 0.0;
        for (const FoundOrgan* blade : blades)
            longest = std::max(longest, static_cast<double>(m_size * blade->ribbon.length));
        const double likelyM = std::min(0.8, 0.075 * static_cast<double>(blades.size()));
        const auto offBy = [&](double unit) { return std::abs(std::log(longest * unit / likelyM)); };
        const double usual = std::ranges::min(std::array{1.0, 0.01, 0.001}, {}, offBy);
        m_fit.isUnitUsual =
            m_hints.metresPerUnit > 0.0 ||
            (offBy(usual) < std::log(3.2) && longest * usual < 1.5 && m_height * m_size * usual < 4.5);
        m_fit.metresPerUnit = m_hints.metresPerUnit > 0.0 ? m_hints.metresPerUnit
                              : m_fit.isUnitUsual         ? usual
                                                          : likelyM / longest;
        m_fit.sizeM = m_size * static_cast<float>(m_fit.metresPerUnit);
    }

    void growPlant() {
        std::vector<std::pair<BladeShape, const FoundOrgan*>> blades;
        for (const FoundOrgan* organ : organsOf(Organ::Blade))
            blades.emplace_back(
                organ->ribbon.blade(m_stalk, m_fit.sizeM, !organ->isLabelled && !isPiece(*organ)), organ);
        // Leaves of a whorl start at one height, and there the one that reaches higher is the younger.
        std::ranges::stable_sort(blades, {}, [](const auto& each) {
            return each.first.collar.y + 0.1F * archHeightM(each.first);
        });
        m_fit.hasWholeBlades =
            4 * std::ranges::count_if(blades, [this](const auto& each) { return isPiece(*each.second); }) >=
            3 * std::ssize(blades);
        m_fit.parts.resize(m_cloud.points.size(), {.organ = Organ::Stem});
        MeasuredPlant& plant = m_fit.plant;
        float unsure = 0.0F;
        float leafPoints = 0.0F;
        for (auto& [shape, organ] : blades) {
            const auto place = static_cast<int>(plant.blades.size());
            shape.tag = {.organ = Organ::Blade,
                         .rank = place + 1,
                         .youth = static_cast<float>(place) / static_cast<float>(blades.size() - 1)};
            shape.seed = hashOf(place, 39);
            plant.blades.push_back(shape);
            m_fit.ribbons.push_back(organ->ribbon);
            for (const std::uint32_t i : organ->points)
                m_fit.parts[i] = shape.tag;
            unsure += unsureOf(*organ);
            leafPoints += static_cast<float>(organ->points.size());
        }
        for (const FoundOrgan& organ : m_organs) {
            for (const std::uint32_t i : organ.points)
                m_fit.parts[i].organ = organ.kind;
        }
        const float stray = findFlowers();
        m_fit.unsureShare = (unsure + stray) / (leafPoints + stray);
        if (m_fit.unsureShare > 0.5F)
            refuseScan(m_path,
                       Text::tr("%1% of it lies on no blade. Cut one plant out of it, or label its leaves.")
                           .arg(roundToInt(100.0 * m_fit.unsureShare)));
        // A stalk that was seen from one side looks thinner than it is, and one among dead leaves thicker.
        plant.footRadiusM = std::min(0.02F, m_fit.sizeM * std::max(m_stalk.radius, 0.0055F * m_height));
        for (const glm::vec3& centre : m_stalk.centres)
            plant.axis.push_back(m_fit.sizeM * centre);
        for (const glm::vec3& point : m_cloud.points)
            m_fit.points.push_back(m_fit.sizeM * point);
    }

    /// Many scans count the tassel and the ears as stalk. Returns how many other points lie off it.
    float findFlowers() {
        MeasuredPlant& plant = m_fit.plant;
        const float topCollar =
            std::ranges::max(plant.blades, {}, [](const BladeShape& each) { return each.collar.y; })
                .collar.y /
            m_fit.sizeM;
        std::vector<glm::vec3> ear;
        float top = 0.0F;
        float stray = 0.0F;
        for (std::size_t i = 0; i < m_cloud.points.size(); ++i) {
            const glm::vec3& point = m_cloud.points[i];
            Organ& organ = m_fit.parts[i].organ;
            const float beyond = m_stalk.distanceOf(point) - m_stalk.reach;
            if (organ == Organ::Stem && point.y > topCollar + 0.04F * m_height)
                organ = Organ::Tassel;
            top = organ == Organ::Tassel ? std::max(top, point.y) : top;
            if (organ == Organ::Husk || (organ == Organ::Stem && beyond > 0.002F && beyond < 0.04F &&
                                         point.y > 0.25F * m_height && point.y < 0.7F * m_height))
                ear.push_back(point);
            else if (organ == Organ::Stem && beyond > 0.006F && point.y > 0.03F)
                stray += 1.0F;
        }
        if (top < topCollar + 0.07F * m_height || m_height * m_fit.sizeM < 0.9F)
            return stray;
        plant.tasselTopM = m_fit.sizeM * top;
        // The ear is where most of such points are, within its own length.
        const auto countAbove = [&](const glm::vec3& from) {
            return std::ranges::count_if(ear, [&](const glm::vec3& each) {
                return each.y >= from.y && each.y < from.y + 0.12F * m_height;
            });
        };
        if (const auto foot = std::ranges::max_element(ear, {}, countAbove);
            foot != ear.end() &&
            square(m_cloud.spacing * m_fit.sizeM) * static_cast<float>(countAbove(*foot)) > 0.005F)
            plant.earFootM = m_fit.sizeM * foot->y;
        return stray;
    }

    const MeshFile& m_file;
    const QString& m_path;
    const ScanHints& m_hints;
    float m_size = 1.0F;  ///< In the file's units
    glm::vec3 m_middle{0.0F};
    Cloud m_cloud;
    StalkAxis m_stalk;
    float m_height = 0.0F;
    std::vector<FoundOrgan> m_organs;
    ScanFit m_fit;
};

}  // namespace

void strewOver(const Surface& surface, float spacing,
               const std::function<void(const glm::vec3&, std::size_t)>& take) {
    // The plastic number's sequence covers a triangle evenly, for any count (Roberts 2018).
    glm::dvec2 place(0.5);
    double due = 0.5;
    for (std::size_t i = 0; i < surface.triangles.size(); ++i) {
        const glm::uvec3& corners = surface.triangles[i];
        for (due += std::fmin(glm::length(surface.areaVector(corners)) / square(spacing), 2e6); due >= 1.0;
             due -= 1.0) {
            place = glm::fract(place + glm::dvec2(0.7548776662, 0.5698402910));
            const glm::vec2 shares(place.x + place.y > 1.0 ? 1.0 - place : place);
            const glm::vec3& first = surface.points[corners.x];
            take(first + shares.x * (surface.points[corners.y] - first) +
                     shares.y * (surface.points[corners.z] - first),
                 i);
        }
    }
}

ScanFit ScanFit::of(const MeshFile& file, const QString& path, const ScanHints& hints,
                    const Progress& progress) {
    return std::move(ScanFitter(file, path, hints, progress).fit());
}

}  // namespace fieldlight
