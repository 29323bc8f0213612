#include "app/console.h"

#include "ui/platform/platform.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace fieldlight {
namespace {

constexpr const char* kWipeLine = "\r\033[K";

void printAside(const QString& kind, const QStringList& messages, const QString& file) {
    for (const QString& message : messages) {
        const QString line = "fieldlight: " + kind + (file.isEmpty() ? QString() : file + ": ") + message;
        writeText(stderr, (errorsGoToTerminal() ? kWipeLine : "") + line + '\n');
    }
}

}  // namespace

void printResult(const QString& text) {
    if (!writeText(stdout, text))
        throw Error(Text::tr("The result could not be written to standard output. Check where it is sent."));
}

void printJson(const QJsonObject& object) {
    printResult(QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact)) + '\n');
}

void printError(const QString& message) {
    printAside({}, {message}, {});
}

void printWarnings(const QStringList& warnings, const QString& file) {
    printAside(Text::tr("warning: "), warnings, file);
}

void printNotes(const QStringList& notes, const QString& file) {
    printAside(Text::tr("note: "), notes, file);
}

Progress consoleProgress() {
    if (!errorsGoToTerminal())
        return {};
    // The line is wiped when the last copy of the progress goes.
    const std::shared_ptr<void> wiper(nullptr, [](void*) { writeText(stderr, kWipeLine); });
    return Progress([wiper](const QString& step, double share) {
        writeText(stderr, kWipeLine + step + QString(" %1%").arg(roundToInt(100.0 * share)));
        return true;
    });
}

QJsonArray toJson(const glm::dvec3& vector) {
    return {vector.x, vector.y, vector.z};
}

QJsonObject toJson(const CanopyColour& canopy) {
    return {{"canopy_colour", toJson(canopy.colour.vector())},
            {"cover", canopy.cover},
            {"exg", canopy.excessGreen()},
            {"vari", canopy.vari()},
            {"dgci", canopy.dgci()}};
}

QString padded(const QString& text, qsizetype columns) {
    static const QRegularExpression wide(R"([\x{2E80}-\x{9FFF}\x{AC00}-\x{D7A3}\x{FF01}-\x{FF60}])");
    return text.leftJustified(columns - text.count(wide));
}

QString reportLine(const QString& label, const QString& value) {
    return padded(label + ": ", 20) + value + '\n';
}

Option replaceOption() {
    return {
        {"replace"}, {}, Text::tr("Removes what an earlier run with other settings wrote in the folder.")};
}

Option jsonOption() {
    return {{"json"}, {}, Text::tr("Prints the result as one JSON object.")};
}

}  // namespace fieldlight
