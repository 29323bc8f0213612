#include "core/input/weather/crop_model.h"

#include "core/base/error.h"
#include "core/base/file_part.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/input/table/sheet.h"
#include "core/input/weather/dates.h"

#include <QRegularExpression>

namespace fieldlight {
namespace {

struct RunText {
    QString number;
    QString name;
    SheetRow header;
    std::vector<SheetRow> rows;
};

std::vector<RunText> runsIn(const QString& path) {
    static const QRegularExpression title(R"(^\*RUN\s+(\d+)\s*:\s?(.{0,25}))");
    std::vector<RunText> runs;
    int number = 0;
    for (const QString& line : QString::fromLatin1(readWholeFile(path, limits::kTableBytes)).split('\n')) {
        const SheetRow row{++number, line.simplified().split(' ', Qt::SkipEmptyParts)};
        if (const QRegularExpressionMatch match = title.match(line); match.hasMatch())
            runs.push_back(
                {.number = match.captured(1), .name = match.captured(2).trimmed(), .header = {}, .rows = {}});
        else if (!runs.empty() && line.startsWith('@'))
            runs.back().header = {number, line.mid(1).simplified().split(' ')};
        else if (!runs.empty() && runs.back().header.line > 0 && !row.cells.isEmpty() &&
                 row.cells.front().front().isDigit())
            runs.back().rows.push_back(row);
    }
    if (runs.empty())
        throw Error(path, Text::tr("It has no run of DSSAT. Choose the PlantGro.OUT that DSSAT wrote."));
    return runs;
}

CropModelRun daysOf(const RunText& text, const QString& path) {
    const auto placeOf = [&](const SheetRow& row) { return path + ':' + QString::number(row.line); };
    CropModelRun run{.source = path, .planted = {}, .days = {}, .notes = {}};
    for (const SheetRow& row : text.rows) {
        const auto value = [&](const QString& column, double most) {
            if (!text.header.cells.contains(column))
                throw Error(
                    placeOf(text.header),
                    Text::tr("It has no column %1. Choose the PlantGro.OUT of a run of maize.").arg(column));
            bool isNumber = false;
            const double number = row.cells.value(text.header.cells.indexOf(column)).toDouble(&isNumber);
            if (!isNumber || !(number >= 0.0 && number <= most))
                throw Error(placeOf(row),
                            Text::tr("%1 is not a number from 0 to %2. Run DSSAT again, or correct it.")
                                .arg(column)
                                .arg(most));
            return number;
        };
        const QDate date =
            dayOfYear(static_cast<int>(value("YEAR", 9999)), static_cast<int>(value("DOY", 366)));
        if (!date.isValid() || (!run.days.empty() && date <= run.days.back().date))
            throw Error(placeOf(row),
                        Text::tr("Its day does not follow the one above. Run DSSAT again, or correct it."));
        run.planted = date.addDays(-static_cast<int>(value("DAP", 1000)));
        run.days.push_back({.date = date,
                            .leafTips = value("L#SD", 60),
                            .phase = static_cast<int>(value("GSTD", 100)),
                            .leafAreaIndex = value("LAID", 20),
                            .nitrogenStress = value("NSTD", 1)});
    }
    if (run.days.size() < 2)
        throw Error(path, Text::tr("Run %1 has fewer than two days. Choose another run.").arg(text.number));
    return run;
}

}  // namespace

bool isCropModel(const QByteArray& start) {
    return start.contains("*GROWTH ASPECTS OUTPUT FILE") ||
           (start.contains("*RUN") && start.contains(" L#SD"));
}

QStringList runsInCropModel(const QString& path) {
    QStringList numbers;
    for (const RunText& run : runsIn(path))
        numbers << run.number;
    return numbers;
}

CropModelRun readCropModel(const QString& name) {
    const FilePart named = FilePart::of(name);
    const std::vector<RunText> runs = runsIn(named.file);
    QStringList titles;
    for (const RunText& run : runs)
        titles << run.number + " (" + run.name + ')';
    const auto chosen = std::ranges::find_if(runs, [&](const RunText& run) {
        return named.part.isEmpty() || run.number == named.part ||
               run.name.compare(named.part, Qt::CaseInsensitive) == 0;
    });
    if (chosen == runs.end())
        throw Error(named.file,
                    Text::tr("\"%1\" is not one of: %2.").arg(named.part, titles.mid(0, 30).join(", ")));
    CropModelRun run = daysOf(*chosen, named.file);
    if (named.part.isEmpty() && runs.size() > 1)
        run.notes << Text::tr("It has %1 runs, and the first is used. Name another after the file, as in %2.")
                         .arg(runs.size())
                         .arg(named.file + '#' + runs[1].number);
    return run;
}

}  // namespace fieldlight
