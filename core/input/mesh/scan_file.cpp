#include "core/input/mesh/scan_file.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/statistics.h"
#include "core/formats/file_formats.h"
#include "core/input/mesh/ply_check.h"

#include <QDir>
#include <QRegularExpression>

#include <bit>
#include <charconv>
#include <map>
#include <set>
#include <span>

namespace fieldlight {
namespace {

constexpr qint64 kLongestLine = 4096;
constexpr int kLinesBetweenReports = 100'000;
/// A plant has no more organs than this. A column with more values is of intensities or colours.
constexpr std::size_t kMostOrganLabels = 64;

/// Numbers parted by spaces, tabs, commas or semicolons. Where both of the last two come, or a comma and a
/// tab, the comma is the decimal mark. False if anything else is on the line.
bool readNumbers(QByteArray& line, std::vector<double>& numbers) {
    if (line.contains(',') && (line.contains(';') || line.contains('\t')))
        line.replace(',', '.');
    numbers.clear();
    for (const char* at = line.constBegin(); at < line.constEnd();) {
        if (std::string_view(" \t,;\r\n\"+").find(*at) != std::string_view::npos) {
            ++at;
            continue;
        }
        const std::from_chars_result read = std::from_chars(at, line.constEnd(), numbers.emplace_back());
        if (read.ec != std::errc())
            return false;
        at = read.ptr;
    }
    return true;
}

bool namesLabels(const QByteArray& name) {
    static const QRegularExpression words(
        "label|organ|instance|class|segment|leaf|part|^(scalar_?)?id$|cluster",
        QRegularExpression::CaseInsensitiveOption);
    return QString::fromLatin1(name).contains(words);
}

/// Gathers points, each with some values of which one may turn out to be its label.
class ScanBuilder {
public:
    explicit ScanBuilder(const QString& name) : m_name(name) { m_file.isScan = true; }

    void add(const glm::dvec3& point, std::span<const double> candidates) {
        if (m_file.surface.points.empty()) {
            m_file.offset = point;
            m_columns.resize(candidates.size());
        }
        requireWithin(m_name, Counted::Points, std::ssize(m_file.surface.points) + 1, limits::kScanPoints);
        m_file.surface.points.emplace_back(point - m_file.offset);
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            Column& column = m_columns[i];
            column.isSpent = column.isSpent || column.numbers.size() > kMostOrganLabels ||
                             !(candidates[i] == std::round(candidates[i]));
            if (column.isSpent)
                column.labels = {};
            else
                column.labels.push_back(
                    column.numbers
                        .try_emplace(candidates[i], static_cast<std::uint8_t>(column.numbers.size()))
                        .first->second);
        }
    }
    void addTriangle() {
        const auto last = static_cast<std::uint32_t>(m_file.surface.points.size() - 1);
        m_file.surface.triangles.emplace_back(last - 2, last - 1, last);
        ++m_file.triangles;
    }
    /// Scanners write NaN where they saw nothing.
    [[nodiscard]] bool accepts(std::span<const double> coordinates) {
        const bool sound =
            std::ranges::all_of(coordinates, [](double each) { return std::abs(each) < 1e12; });
        m_unsound += sound ? 0 : 1;
        return sound;
    }

    /// Of the columns that could be labels, the one that tells most parts apart.
    MeshFile finish() {
        if (m_file.surface.points.empty())
            throw Error(m_name, Text::tr("It has no points. Export the scan again."));
        std::erase_if(m_columns, [](const Column& each) { return each.isSpent || each.numbers.size() < 2; });
        if (const auto best = std::ranges::max_element(
                m_columns, {}, [](const Column& each) { return each.numbers.size(); });
            best != m_columns.end()) {
            m_file.labels.assign(best->labels.begin(), best->labels.end());
            m_file.labelNames.resize(std::ssize(best->numbers));
            for (const auto& [value, number] : best->numbers)
                m_file.labelNames[number] = QString::number(value);
        }
        if (m_unsound > 0)
            m_file.warnings
                << Text::tr("%L1 points have no usable coordinates, and are left out.").arg(m_unsound);
        return std::move(m_file);
    }

private:
    struct Column {
        std::map<double, std::uint8_t> numbers;
        std::vector<std::uint8_t> labels;
        bool isSpent = false;
    };

    const QString& m_name;
    MeshFile m_file;
    std::vector<Column> m_columns;
    qint64 m_unsound = 0;
};

double plyValue(const char* bytes, const PlyProperty& property, bool bigEndian) {
    std::uint64_t bits = 0;
    for (int i = 0; i < property.valueBytes; ++i)
        bits = bits << 8U | static_cast<std::uint8_t>(bytes[bigEndian ? i : property.valueBytes - 1 - i]);
    if (property.isFloat)
        return property.valueBytes == 8 ? std::bit_cast<double>(bits)
                                        : std::bit_cast<float>(static_cast<std::uint32_t>(bits));
    const auto unused = static_cast<unsigned>(64 - 8 * property.valueBytes);
    return property.isSigned ? static_cast<double>(static_cast<std::int64_t>(bits << unused) >> unused)
                             : static_cast<double>(bits);
}

/// Whether a line's first nine numbers are a triangle's corners, and not a point with its colour and its
/// normal.
bool areTriangles(const std::vector<std::vector<double>>& lines) {
    if (lines.empty() || lines[0].size() < 9)
        return false;
    Box box;
    std::vector<double> edges;
    for (const std::vector<double>& line : lines) {
        const auto corner = [&](std::size_t i) {
            return glm::dvec3(line[3 * i] - lines[0][0], line[3 * i + 1] - lines[0][1],
                              line[3 * i + 2] - lines[0][2]);
        };
        if (line.size() >= 9) {
            box.add(corner(0));
            edges.push_back(
                std::max(glm::distance(corner(0), corner(1)), glm::distance(corner(0), corner(2))));
        }
    }
    return quantile(edges, 0.75) < 0.15 * glm::length(box.size());
}

/// Lines from all over a file, which is then at its start again. Scans are often sorted by organ.
std::vector<std::vector<double>> someLinesOf(QIODevice& file, double& bytesPerLine) {
    constexpr qint64 kLines = 600;
    std::vector<std::vector<double>> lines;
    qint64 bytes = 0;
    int others = 0;
    for (qint64 i = 0; i < kLines && file.seek(std::max(file.pos(), i * file.size() / kLines)) && others < 20;
         ++i) {
        file.readLine(kLongestLine);
        QByteArray line = file.readLine(kLongestLine);
        bytes += line.size();
        if (std::vector<double> numbers; !readNumbers(line, numbers))
            ++others;
        else if (numbers.size() >= 3)
            lines.push_back(std::move(numbers));
    }
    file.seek(0);
    bytesPerLine = static_cast<double>(bytes) / static_cast<double>(std::max<std::size_t>(1, lines.size()));
    return others < 20 ? lines : std::vector<std::vector<double>>();
}

MeshFile readOrganFolder(const QString& path, const Progress& progress) {
    const QStringList files = organFilesIn(path);
    if (files.isEmpty())
        throw Error(path, Text::tr("The folder holds no plant. Choose a mesh or a scan, or a folder with a "
                                   "file for each organ."));
    requireWithin(path, Counted::Points, files.size(), limits::kScanLabels);
    MeshFile all;
    all.isScan = true;
    for (const QString& name : files) {
        const auto done = static_cast<double>(all.labelNames.size());
        MeshFile organ = readPlantFile(name, progress.step({}, done / static_cast<double>(files.size()),
                                                           (done + 1.0) / static_cast<double>(files.size())));
        if (all.labelNames.isEmpty())
            all.offset = organ.offset;
        else if ((organ.triangles == 0) != (all.triangles == 0))
            throw Error(
                name,
                Text::tr(
                    "Some of the folder's files are meshes and others are clouds. Keep one kind in it."));
        for (glm::vec3& point : organ.surface.points)
            point += organ.offset - all.offset;
        all.surface.append(organ.surface);
        requireWithin(path, Counted::Points, std::ssize(all.surface.points), limits::kScanPoints);
        all.triangles += organ.triangles;
        all.labels.resize(all.surface.points.size(), static_cast<int>(all.labelNames.size()));
        all.labelNames << QFileInfo(name).completeBaseName();
        all.warnings << organ.warnings;
    }
    all.warnings.removeDuplicates();
    return all;
}

}  // namespace

MeshFile readPlyCloud(QIODevice& file, const QString& name, const Progress& progress) {
    const std::optional<PlyHeader> header = readPlyHeader(file);
    const Error cutShort(name, Text::tr("The scan is damaged or cut short: it holds less than its header "
                                        "says. Copy or download it again."));
    if (!header || header->elements.empty())
        throw Error(cutShort);
    const PlyElement& vertices = header->elements.front();
    const std::vector<PlyProperty>& properties = vertices.properties;
    const auto placeOf = [&](const char* wanted) {
        return static_cast<std::size_t>(
            std::ranges::find(properties, QByteArray(wanted),
                              [](const PlyProperty& each) { return each.name.toLower(); }) -
            properties.begin());
    };
    const std::array axes{placeOf("x"), placeOf("y"), placeOf("z")};
    const std::array colours{placeOf("red"), placeOf("green"), placeOf("blue")};
    if (std::ranges::max(axes) == properties.size() ||
        std::ranges::max(properties, {}, &PlyProperty::countBytes).countBytes > 0)
        throw Error(
            name,
            Text::tr(
                "Its first element is not points with x, y and z. Export the scan again, as plain PLY."));
    requireWithin(name, Counted::Points, vertices.count, limits::kScanPoints);
    std::vector<std::size_t> labels;
    qint64 recordBytes = 0;
    for (std::size_t i = 0; i < properties.size(); ++i) {
        labels.insert(labels.end(), namesLabels(properties[i].name) ? 1 : 0, i);
        recordBytes += properties[i].valueBytes;
    }
    ScanBuilder builder(name);
    std::vector<double> values(properties.size());
    std::vector<double> candidates;
    for (qint64 i = 0; i < vertices.count; ++i) {
        if (i % kLinesBetweenReports == 0)
            progress.report(static_cast<double>(i) / static_cast<double>(vertices.count));
        QByteArray record = header->format == "ascii" ? file.readLine(kLongestLine) : file.read(recordBytes);
        while (header->format == "ascii" && !file.atEnd() && record.trimmed().isEmpty())
            record = file.readLine(kLongestLine);
        if (header->format == "ascii" ? !readNumbers(record, values) || values.size() < properties.size()
                                      : record.size() < recordBytes)
            throw Error(cutShort);
        for (std::size_t k = 0, at = 0; header->format != "ascii" && k < properties.size();
             at += static_cast<std::size_t>(properties[k++].valueBytes))
            values[k] =
                plyValue(record.constData() + at, properties[k], header->format == "binary_big_endian");
        candidates.clear();
        for (const std::size_t label : labels)
            candidates.push_back(values[label]);
        // Organs are often told apart by a few flat colours.
        if (labels.empty() && std::ranges::max(colours) < properties.size())
            candidates.push_back(values[colours[0]] +
                                 256.0 * (values[colours[1]] + 256.0 * values[colours[2]]));
        if (const std::array point{values[axes[0]], values[axes[1]], values[axes[2]]}; builder.accepts(point))
            builder.add({point[0], point[1], point[2]}, candidates);
    }
    return builder.finish();
}

MeshFile readScanText(QIODevice& file, const QString& name, const Progress& progress) {
    double bytesPerLine = 0.0;
    const std::vector<std::vector<double>> some = someLinesOf(file, bytesPerLine);
    const std::size_t corners = areTriangles(some) ? 3 : 1;
    // The margin is for lines that are longer than those that were seen.
    if (const double lines = static_cast<double>(file.size()) / std::max(bytesPerLine, 1.0);
        !some.empty() && lines > 1.1 * limits::kScanPoints)
        requireWithin(name, Counted::Points, static_cast<qint64>(lines), limits::kScanPoints);
    if (file.peek(3) == "\xEF\xBB\xBF")
        file.skip(3);
    ScanBuilder builder(name);
    std::vector<double> numbers;
    std::size_t columns = 0;
    for (qint64 line = 1; !file.atEnd(); ++line) {
        if (line % kLinesBetweenReports == 0)
            progress.report(static_cast<double>(file.pos()) / static_cast<double>(file.size()));
        QByteArray text = file.readLine(kLongestLine);
        const bool isNumbers = readNumbers(text, numbers);
        // Titles, headers and a count of the points may come first.
        if ((isNumbers && numbers.empty()) || text.startsWith('#') ||
            (columns == 0 && (!isNumbers || numbers.size() < 3 * corners)))
            continue;
        columns = columns == 0 ? numbers.size() : columns;
        if (!isNumbers || numbers.size() != columns)
            throw Error(name + ':' + QString::number(line),
                        Text::tr("This line is not %1 numbers, as those before it are. Correct it, or export "
                                 "the scan again.")
                            .arg(columns));
        // Three columns after a point are its colour or its normal. A label comes before those, or last.
        const std::span<const double> rest = std::span(numbers).subspan(3 * corners);
        const std::span<const double> candidates =
            corners == 3 || rest.size() < 3 ? rest : rest.last(rest.size() % 3);
        if (!builder.accepts(std::span(numbers).first(3 * corners)))
            continue;
        for (std::size_t i = 0; i < corners; ++i)
            builder.add({numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]}, candidates);
        if (corners == 3)
            builder.addTriangle();
    }
    return builder.finish();
}

bool isPlyCloud(const QString& path) {
    QFile file(path);
    if (!startOfFile(path, 3).toLower().startsWith("ply") || !file.open(QIODevice::ReadOnly))
        return false;
    const std::optional<PlyHeader> header = readPlyHeader(file);
    return header && std::ranges::none_of(header->elements, [](const PlyElement& each) {
               return each.count > 0 && (each.name == "face" || each.name == "tristrips");
           });
}

bool isScanText(const QString& path) {
    static const QRegularExpression ofMaps(R"(lon|lat|east|north|ncols|\x00)",
                                           QRegularExpression::CaseInsensitiveOption);
    QFile file(path);
    const QByteArray start = startOfFile(path, 512);
    if (!formats::scanTexts().match(path) || start.isEmpty() || QString::fromLatin1(start).contains(ofMaps) ||
        !file.open(QIODevice::ReadOnly))
        return false;
    double bytesPerLine = 0.0;
    const std::vector<std::vector<double>> lines = someLinesOf(file, bytesPerLine);
    if (lines.size() < 100 || lines[0].size() > 16)
        return false;
    std::array<std::vector<double>, 3> axes;
    for (const std::vector<double>& line : lines) {
        for (std::size_t i = 0; i < 3; ++i)
            axes[i].push_back(line[i]);
    }
    glm::dvec3 low(0.0);
    glm::dvec3 size(0.0);
    for (int i = 0; i < 3; ++i) {
        const std::vector<double>& values = axes[static_cast<std::size_t>(i)];
        // Counts, dates and a grid's columns take few values, or only whole ones.
        if (2 * std::set(values.begin(), values.end()).size() < values.size() ||
            std::ranges::is_sorted(values) ||
            !std::ranges::all_of(values, [](double each) { return std::isfinite(each); }))
            return false;
        low[i] = quantile(values, 0.02);
        size[i] = quantile(values, 0.98) - low[i];
    }
    // Land is far wider than it is high, and covers its map. A plant fills little of its box.
    std::set<int> filled;
    for (const std::vector<double>& line : lines) {
        const glm::ivec3 cell(
            glm::clamp(6.0 * (glm::dvec3(line[0], line[1], line[2]) - low) / (size + 1e-30), 0.0, 5.0));
        filled.insert(cell.x + 6 * cell.y + 36 * cell.z);
    }
    std::set<int> onMap;
    for (const int cell : filled)
        onMap.insert(cell % 36);
    const double widest = std::max(size.x, size.y);
    if (onMap.size() >= 34 && size.z < 0.7 * widest)
        return false;
    return size.z > 0.1 * widest && size.z < 15.0 * widest && std::min(size.x, size.y) > 0.05 * widest &&
           filled.size() < 150;
}

QStringList organFilesIn(const QString& folder) {
    QStringList files;
    for (const QFileInfo& file :
         QFileInfo(folder).isDir() ? QDir(folder).entryInfoList(QDir::Files, QDir::Name) : QFileInfoList()) {
        if (formats::meshes().match(file.fileName()) || isScanText(file.filePath()))
            files << file.filePath();
    }
    return files.size() > 1 ? files : QStringList();
}

MeshFile readPlantFile(const QString& path, const Progress& progress) {
    if (QFileInfo(path).isDir())
        return readOrganFolder(path, progress);
    requireReadableFile(path);
    const bool isCloud = isPlyCloud(path);
    QFile file(path);
    if (!(isCloud || formats::scanTexts().match(path)) || !file.open(QIODevice::ReadOnly))
        return readMeshFile(path, progress);
    requireWithin(path, Counted::Bytes, file.size(), limits::kMeshBytes);
    return isCloud ? readPlyCloud(file, path, progress) : readScanText(file, path, progress);
}

}  // namespace fieldlight
