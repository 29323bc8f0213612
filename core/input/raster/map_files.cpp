#include "core/input/raster/map_files.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/archive.h"
#include "core/formats/file_formats.h"
#include "core/input/raster/band_roles.h"
#include "core/input/table/vocabulary.h"

#include <QDir>
#include <gdal_utils.h>

#include <QRectF>
#include <map>

namespace fieldlight {
namespace {

/// More than this many rasters in one place are tiles or a camera's frames, and are not opened one by one.
constexpr qsizetype kMostRastersCompared = 40;

struct MapPart {
    QString gdalName;
    QString name;    ///< With its folders, as far as they may say what it is
    QString band{};  ///< The words in its name that say which band it is, if any do
    QString rest{};  ///< The same for all bands of one map
};

MapPart mapPartCalled(const QString& gdalName, const QString& name) {
    MapPart part{.gdalName = gdalName, .name = name};
    const QString stem = QFileInfo(name).completeBaseName().remove(wordsFor("camera.micasense"));
    if (stem.contains(wordsFor("band.alpha")))
        return part;
    // The last one, since a place may be called Red Oak.
    for (const QRegularExpressionMatch& match : wordsFor("band.in-file-name").globalMatch(stem))
        part.band = match.captured();
    if (BandName::of(stem).isIndex() && !BandName::of(part.band).isIndex())
        part.band.clear();
    part.rest =
        QString(name).remove(wordsFor("band.in-file-name")).remove(wordsFor("band.cell-size")).toLower();
    return part;
}

bool isMapFormat(const QString& name) {
    return formats::tiff().match(name) || name.endsWith(".jp2", Qt::CaseInsensitive);
}

QDate dateInName(const QString& name) {
    static const QRegularExpression date(R"((?<!\d)(20\d\d)[-_. ]?([01]\d)[-_. ]?([0-3]\d)(?!\d{1,3}\b))");
    QDate last;
    for (const QString& part : name.split('/')) {
        const QRegularExpressionMatch match = date.match(part);
        if (const QDate found(match.captured(1).toInt(), match.captured(2).toInt(),
                              match.captured(3).toInt());
            found.isValid())
            last = found;
    }
    return last;
}

GDALDatasetUniquePtr openByGdalName(const QString& name) {
    return GDALDatasetUniquePtr(GDALDataset::Open(qUtf8Printable(name), GDAL_OF_RASTER | GDAL_OF_READONLY));
}

/// Whether two files cover about the same ground. Tiles that happen to be named after colours do not.
bool liesOver(const QString& first, const QString& second) {
    const auto areaOf = [](const QString& name) {
        const GDALDatasetUniquePtr raster = openByGdalName(name);
        std::array<double, 6> t{0, 1, 0, 0, 0, 1};
        if (!raster || raster->GetRasterCount() > 2)
            return QRectF();
        raster->GetGeoTransform(t.data());
        return QRectF(t[0], t[3], t[1] * raster->GetRasterXSize(), t[5] * raster->GetRasterYSize())
            .normalized();
    };
    const QRectF own = areaOf(first);
    const QRectF other = areaOf(second);
    return !own.isEmpty() && !other.isEmpty() &&
           (own.contains(other.center()) || other.contains(own.center()));
}

/// Takes the bands' files out of `parts`, and gives each set of them as a map.
std::vector<MapFiles> takeBandSets(std::vector<MapPart>& parts, const QString& path) {
    QStringList bands;
    for (const MapPart& part : parts)
        bands << (part.band.isEmpty() ? QStringList() : QStringList(part.band.toLower()));
    const auto first = std::ranges::find_if(parts, [](const MapPart& part) { return !part.band.isEmpty(); });
    const bool isOneSet =
        bands.removeDuplicates() == 0 && std::ranges::all_of(parts, [&](const MapPart& part) {
            return part.band.isEmpty() || liesOver(first->gdalName, part.gdalName);
        });
    std::map<QString, MapFiles> sets;
    for (const MapPart& part : parts) {
        if (part.band.isEmpty())
            continue;
        MapFiles& set = sets[isOneSet ? QString() : part.rest];
        // Of a satellite's band in several sizes, the finest comes first.
        if (!set.bandNames.contains(part.band, Qt::CaseInsensitive)) {
            set.members << part.gdalName;
            set.bandNames << part.band;
            set.name = set.name.isEmpty() ? part.name : set.name;
        }
    }
    std::vector<MapFiles> maps;
    for (auto& [rest, set] : sets) {
        if (set.members.size() < 2 || set.members.size() > kMostRastersCompared ||
            !liesOver(set.members[0], set.members[1]))
            continue;
        set.path = path.isEmpty() ? set.name : path;
        std::erase_if(parts, [&, key = rest](const MapPart& part) {
            return !part.band.isEmpty() && (isOneSet || part.rest == key);
        });
        maps.push_back(set);
    }
    return maps;
}

/// How well it would serve to judge a crop.
int meritOf(const MapFiles& map) {
    try {
        const BandRoles roles = BandRoles::of(*map.open(), map.members.front(), map.fileNames());
        if (roles.isBlind || roles.look == BandRoles::Look::ColourRamp)
            return 1;
        const auto bands =
            static_cast<int>(std::ranges::count_if(roles.numbers, [](int number) { return number > 0; }));
        if (roles.has(Infrared) && roles.has(Red))
            return 10 + bands;
        return roles.ndre > 0 ? 6 : (roles.ndvi > 0 ? 5 : bands);
    } catch (const Error&) {
        return -1;
    }
}

/// The best of each date. Empty for a place with no raster that is better than another.
std::vector<MapFiles> mapsInArchive(const QString& path) {
    const Archive archive(path);
    std::vector<MapPart> parts;
    for (const QString& member : archive.members()) {
        if (isMapFormat(member))
            parts.push_back(mapPartCalled(archive.gdalName(member), member));
    }
    std::vector<MapFiles> all = takeBandSets(parts, path);
    for (const MapPart& part : std::ssize(parts) > kMostRastersCompared ? std::vector<MapPart>() : parts)
        all.push_back({.path = path, .members = {part.gdalName}, .name = part.name});
    std::map<QDate, std::pair<int, MapFiles>> best;
    if (std::ssize(all) > kMostRastersCompared)
        return {};
    for (MapFiles& map : all) {
        map.date = dateInName(QFileInfo(path).fileName() + '/' + map.name);
        if (const int merit = meritOf(map); merit > best[map.date].first)
            best[map.date] = {merit, map};
    }
    std::erase_if(best, [](const auto& each) { return each.second.first < 3; });
    if (best.size() > 1 && best.contains(QDate()))
        best.erase(QDate());
    std::vector<MapFiles> maps;
    maps.reserve(best.size());
    for (const auto& [date, map] : best)
        maps.push_back(map.second);
    QStringList others;
    for (const MapFiles& map : all)
        others << (std::ranges::count(maps, map.name, &MapFiles::name) > 0 ? QStringList()
                                                                           : QStringList(map.name));
    if (!maps.empty() && !others.isEmpty())
        maps.front().notes
            << Text::tr("It holds several rasters. %1 is read, and not %2. For another, give its own file.")
                   .arg(maps.front().fileNames().join(", "),
                        others.mid(0, 5).join(", ") + (others.size() > 5 ? ", …" : ""));
    return maps;
}

/// A VRT, as text.
QString stackOf(const MapFiles& map) {
    CPLStringList names;
    for (const QString& member : map.members)
        names.AddString(qUtf8Printable(member));
    CPLStringList words(CSLTokenizeString("-separate -resolution highest"));
    const std::unique_ptr<GDALBuildVRTOptions, void (*)(GDALBuildVRTOptions*)> options(
        GDALBuildVRTOptionsNew(words.List(), nullptr), GDALBuildVRTOptionsFree);
    const GDALDatasetUniquePtr stack(GDALDataset::FromHandle(
        GDALBuildVRT("", names.size(), nullptr, names.List(), options.get(), nullptr)));
    // GDAL leaves out a file that does not fit.
    if (!stack || stack->GetRasterCount() != names.size())
        throw Error(map.path,
                    Text::tr("Its bands' files could not be stacked (%1). Each must be whole, say where it "
                             "lies, and have the same coordinate system.")
                        .arg(GdalSession::lastMessage()));
    for (int i = 0; i < names.size(); ++i) {
        const GDALDatasetUniquePtr own = openByGdalName(map.members[i]);
        GDALRasterBand& band = *stack->GetRasterBand(i + 1);
        band.SetDescription(qUtf8Printable(map.bandNames[i]));
        band.SetColorInterpretation(GCI_Undefined);
        if (own) {
            band.SetMetadata(own->GetRasterBand(1)->GetMetadata());
            stack->SetMetadata(own->GetMetadata());
        }
    }
    return QString::fromUtf8(*stack->GetMetadata("xml:VRT"));
}

}  // namespace

QStringList MapFiles::fileNames() const {
    QStringList names;
    for (const QString& member : members)
        names << member.section('/', -1);
    return names;
}

GDALDatasetUniquePtr MapFiles::open() const {
    if (members.isEmpty() && !QFileInfo(path).isDir())
        requireReadableFile(path);
    GDALDatasetUniquePtr raster = members.isEmpty()
                                      ? openRaster(path)
                                      : openByGdalName(members.size() == 1 ? members[0] : stackOf(*this));
    if (!raster || raster->GetRasterCount() == 0)
        throw Error(path,
                    QFileInfo(path).isDir()
                        ? Text::tr("The folder holds no map. Choose a GeoTIFF, or a folder with one for each "
                                   "band, named after it.")
                        : Text::tr("This is not a raster, or it is damaged. Use a GeoTIFF."));
    requireUsableSize(*raster, path);
    return raster;
}

std::vector<MapFiles> mapsAmong(const QStringList& paths) {
    const GdalSession gdal;
    std::vector<MapFiles> maps;
    std::vector<MapPart> parts;
    const QStringList beside = paths.size() == 1 ? bandFilesWith(paths[0]) : QStringList();
    for (const QString& path : beside.isEmpty() ? paths : beside) {
        const std::vector<MapFiles> inside = mapsInArchive(path);
        maps.insert(maps.end(), inside.begin(), inside.end());
        if (inside.empty())
            parts.push_back(mapPartCalled(QFileInfo(path).absoluteFilePath(), path));
    }
    std::ranges::move(takeBandSets(parts, beside.isEmpty() ? QString() : paths[0]), std::back_inserter(maps));
    for (const MapPart& part : parts)
        maps.push_back({.path = part.name, .name = part.name});
    for (MapFiles& map : maps) {
        const bool isWithin = map.path != map.name && beside.isEmpty();
        if (!isWithin)  // The folder of a file counts, but not those above it.
            map.date = dateInName(QFileInfo(map.name).absoluteFilePath().section('/', -2));
        else if (std::ranges::count(maps, map.path, &MapFiles::path) == 1)
            map.name = QDir::cleanPath(map.path);
    }
    if (std::ranges::all_of(maps, [](const MapFiles& each) { return each.date.isValid(); }))
        std::ranges::stable_sort(maps, {}, &MapFiles::date);
    return maps;
}

MapFiles mapIn(const QString& path) {
    const GdalSession gdal;
    std::vector<MapFiles> maps = mapsInArchive(path);
    if (maps.size() > 1)
        maps.back().notes << Text::tr("It holds %1 flights, and the last is read.").arg(maps.size());
    return maps.empty() ? MapFiles{.path = path} : maps.back();
}

QStringList bandFilesWith(const QString& path) {
    const QFileInfo file(path);
    const MapPart own = mapPartCalled(file.absoluteFilePath(), file.fileName());
    if (own.band.isEmpty() || BandName::of(own.band).isIndex() || !isMapFormat(path) || !file.isFile())
        return {};
    const GdalSession gdal;
    QStringList files;
    for (const QFileInfo& other : file.dir().entryInfoList(QDir::Files, QDir::Name)) {
        const MapPart part = mapPartCalled(other.absoluteFilePath(), other.fileName());
        if (!part.band.isEmpty() && part.rest == own.rest && liesOver(own.gdalName, part.gdalName))
            files << other.filePath();
    }
    return files.size() > 1 ? files : QStringList();
}

}  // namespace fieldlight
