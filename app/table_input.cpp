#include "app/table_input.h"

#include "app/console.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/scene/scene_file.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonArray>

namespace fieldlight {

std::vector<Option> tableOptions(std::vector<Option> more) {
    more.push_back(
        {{"rgb-space"},
         "linear|srgb",
         Text::tr("What the RGB colours are. Without it, 0–255 and hex are sRGB, and 0–1 is linear.")});
    more.push_back({{"column"},
                    "HEADER=AS",
                    Text::tr("Reads a column as if it had another header, as in N=structure, \"CHL=cab "
                             "mg/m2\" or 3=ignore. Repeatable.")});
    more.push_back(
        {{"sheet"}, "NAME", Text::tr("The sheet of a workbook. Default: the first with leaf colours.")});
    more.push_back(jsonOption());
    return more;
}

SampleTable readTableFor(const Arguments& arguments) {
    TableOptions options{.space = static_cast<RgbSpace>(QStringList{"auto", "linear", "srgb"}.indexOf(
                             arguments.oneOf("rgb-space", {"auto", "linear", "srgb"}))),
                         .sheet = arguments.value("sheet"),
                         .assumed = arguments.scene().tissue,
                         .carotenoidsFollowChlorophyll = !arguments.has("car")};
    for (const QString& change : arguments.values("column")) {
        const QString header = change.section('=', -1);
        if (!change.contains('=') ||
            (header != "ignore" && header != "nitrogen" && readHeader(header).meaning == Meaning::None))
            throw UsageError(
                "--column",
                Text::tr("\"%1\" is not understood. Write HEADER=AS, where AS is like one of: %2.")
                    .arg(change, cleanHeaders().join(", ")));
        options.headers[change.section('=', 0, -2).trimmed()] = header;
    }
    const QString path = arguments.files().front();
    QFile input;
    const bool piped = path == "-" && input.open(stdin, QIODevice::ReadOnly);
    SampleTable table = readSamples(
        piped ? std::vector{sheetFromBytes(input.read(limits::kTableBytes + 1), Text::tr("standard input"))}
              : readSheets(path),
        options);
    printNotes(table.notes);
    printWarnings(table.warnings);
    table.requireSamples();
    return table;
}

void requireOutput(const Arguments& arguments, const QString& option) {
    if (!arguments.has(option))
        return;
    const QString path = arguments.required(option);
    requireWritablePath(path);
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(arguments.files().front()))
        throw Error(path, Text::tr("This is the file that is being read. Write to another."));
}

void updateSceneFile(const QString& path, const std::function<void(Scene&)>& change) {
    Scene scene = QFileInfo::exists(path) ? loadScene(path).scene : Scene();
    change(scene);
    saveScene(path, scene);
}

QJsonArray columnsJson(const SampleTable& table) {
    QJsonArray columns;
    for (const auto& [header, reading] : table.readings())
        columns << QJsonObject{{"header", header}, {"read_as", reading}};
    return columns;
}

}  // namespace fieldlight
