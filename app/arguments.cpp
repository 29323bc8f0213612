#include "app/arguments.h"

#include "app/command.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "core/input/table/encoding.h"
#include "core/intake/intake.h"
#include "core/intake/season_files.h"
#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/picture_export.h"
#include "core/scene/presets.h"
#include "ui/starting_scene.h"

#include <QRegularExpression>

#include <numeric>

namespace fieldlight {
namespace {

qsizetype editDistance(const QString& first, const QString& second) {
    QList<qsizetype> row(second.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (qsizetype i = 0; i < first.size(); ++i) {
        qsizetype diagonal = std::exchange(row[0], i + 1);
        for (qsizetype j = 0; j < second.size(); ++j)
            diagonal = std::exchange(row[j + 1], std::min({row[j] + 1, row[j + 1] + 1,
                                                           diagonal + (first[i] == second[j] ? 0 : 1)}));
    }
    return row.back();
}

}  // namespace

QString suggestion(const QString& word, const QStringList& candidates, const QString& prefix) {
    const auto nearest =
        std::min_element(candidates.begin(), candidates.end(), [&](const QString& a, const QString& b) {
            return editDistance(word, a) < editDistance(word, b);
        });
    if (nearest == candidates.end() || editDistance(word, *nearest) > std::max<qsizetype>(2, word.size() / 3))
        return {};
    return ' ' + Text::tr("Did you mean %1?").arg(prefix + *nearest);
}

Option sizeOption() {
    return {{"size"}, "WxH", Text::tr("In pixels. Default 1280x720.")};
}

Option presetOption() {
    return {{"preset"},
            "NAME",
            Text::tr("A named leaf condition, which other options then change: %1.")
                .arg(presetKeys().join(", "))};
}

Option optionFor(const Parameter& parameter) {
    Option option{{parameter.key}, parameter.unit, parameter.label + ". " + parameter.help};
    const QString usual = parameter.textIn(Scene());
    switch (parameter.kind) {
    case Parameter::Kind::Number:
        option.value = "N";
        option.help +=
            ' ' + Text::tr("%1 to %2; default %3.")
                      .arg(QString::number(parameter.range.low),
                           (QString::number(parameter.range.high, 'g', 10) + ' ' + parameter.unit).trimmed(),
                           usual);
        if (parameter.us)
            option.help += ' ' + Text::tr("Or end it in %1.").arg(parameter.us->spellings.front());
        break;
    case Parameter::Kind::Choice:
        option.value = parameter.choices.size() > 8
                           ? parameter.choices.front() + ".." + parameter.choices.back()
                           : parameter.choices.join('|');
        option.help += ' ' + Text::tr("Default %1.").arg(usual);
        break;
    case Parameter::Kind::Flag:
        option.names << "no-" + parameter.key;
        option.help += ' ' + Text::tr("Default %1.").arg(usual);
        break;
    case Parameter::Kind::File: option.value = "FILE"; break;
    case Parameter::Kind::Folder: option.value = "FOLDER"; break;
    case Parameter::Kind::Text: break;
    }
    return option;
}

Arguments::Arguments(const Command& command, const QStringList& words) : m_command(command) {
    std::vector<Option> options = command.options;
    for (const Parameter& each : parameters()) {
        if (command.takes(each)) {
            const Option option = optionFor(each);
            for (const QString& name : option.names)
                options.push_back({{name}, option.value, {}});
        }
    }
    QStringList known;
    for (const Option& option : options) {
        m_parser.addOption({option.names, option.help, option.value});
        known << option.names;
    }
    m_parser.setSingleDashWordOptionMode(QCommandLineParser::ParseAsLongOptions);
    if (!m_parser.parse(QStringList("fieldlight") + words)) {
        const QString unknown = m_parser.unknownOptionNames().value(0);
        throw UsageError(unknown.isEmpty() ? m_parser.errorText()
                                           : Text::tr("There is no option --%1 here.").arg(unknown) +
                                                 suggestion(unknown, known, "--"));
    }
    if (files().size() < command.leastFiles)
        throw UsageError(Text::tr("Name the file to read."));
    if (files().size() > command.mostFiles)
        throw UsageError(Text::tr("\"%1\" was not expected here.").arg(files().back()));
    readScene(command);
}

void Arguments::readScene(const Command& command) {
    if (command.needs == Needs::Window)
        m_scene = startingScene();
    QStringList data = command.filesMakeTheScene ? files() : QStringList();
    if (const auto file = std::find_if(data.begin(), data.end(), isSceneFile); file != data.end()) {
        m_saved = loadScene(*file);
        printWarnings(m_saved.warnings);
        m_scene = m_saved.scene;
        data.erase(file);
    }
    const auto encoding = stateEncoding(
        has("encoding") && isKnownEncoding(value("encoding")) ? value("encoding") : m_scene.encoding);
    for (const Arrival& arrival :
         takeIn(data, m_scene, command.needs == Needs::Window ? allRoles() : rolesInPictures())) {
        m_scene = withArrival(m_scene, arrival);
        m_filesForPanels << (arrival.isForScene() ? QStringList() : arrival.paths);
    }
    const QStringList given = m_parser.optionNames();
    if (given.contains("view"))
        m_scene.camera.reset();
    if (given.contains("preset"))
        presetNamed(oneOf("preset", presetKeys())).applyTo(m_scene);
    if (given.contains("plant") && given.contains("canopy"))
        throw UsageError(Text::tr("Give --plant or --canopy, not both."));
    for (const Parameter& each : parameters()) {
        if (!gives(each))
            continue;
        try {
            if (each.kind == Parameter::Kind::Flag)
                each.set(m_scene, given.lastIndexOf(each.key) > given.lastIndexOf("no-" + each.key));
            else
                each.assign(m_scene, each.repeats ? values(each.key).join('+') : value(each.key));
        } catch (const BadValue& error) {
            throw UsageError("--" + each.key, messageOf(error));
        }
    }
    requireAgreeingOptions();
    if (!given.contains("cab") && !given.contains("preset") && std::ranges::none_of(files(), isSceneFile))
        startFromWellFedLeaf();
    if (given.contains("zones"))
        m_scene.layout.stated.clear();
    for (const QString& key : treatmentKeys() + QStringList("fertilise")) {
        if (given.contains(key) || given.contains("preset"))
            stateValue(m_scene, key);
    }
    if (given.contains("dem")) {
        m_scene.terrain.file = values("dem").front();
        m_scene.terrain.moreTiles = values("dem").mid(1);
    }
    if (given.contains("plant") && !m_scene.mesh.plantFile.isEmpty()) {
        m_scene.mesh.plantFile = values("plant").front();
        m_scene.mesh.morePlants = values("plant").mid(1);
    }
    applyFieldOptions(*this, m_scene);
    if (command.needs != Needs::Window) {  // Its document does this, and shows what fails.
        m_scene.season.isSouthern = m_scene.season.plan.planted.isValid() && liesSouth(m_scene);
        followSeason(m_scene);
    }
}

bool Arguments::gives(const Parameter& each) const {
    const QStringList given = m_parser.optionNames();
    return m_command.takes(each) && (given.contains(each.key) || given.contains("no-" + each.key));
}

/// Leaf nitrogen is measured against a well-fed leaf, so that is the leaf to start from unless another is
/// given.
void Arguments::startFromWellFedLeaf() {
    const bool readsLeafNitrogen = std::ranges::any_of(m_parser.optionNames(), [this](const QString& option) {
        const bool namesKeys = option == "vary" || option == "treatment" || option == "drive";
        return option == "leaf-n" || (namesKeys && values(option).join(' ').contains("leaf-n="));
    });
    if (readsLeafNitrogen && m_scene.tissue.chlorophyll == LeafTissue().chlorophyll)
        m_scene.tissue.chlorophyll =
            nitrogenModelOf(m_scene).healthyChlorophyllFor(m_scene.nitrogenReference.spad);
}

void Arguments::requireAgreeingOptions() const {
    std::vector<Assignment> given;
    for (const QString& key : treatmentKeys() + QStringList("fertilise")) {
        if (m_command.takes(parameter(key)) && has(key))
            given.emplace_back(key, value(key));
    }
    try {
        requireAgreement(given, m_scene);
    } catch (const BadValue& error) {
        throw UsageError(messageOf(error));
    }
}

QStringList Arguments::idleOptions(const std::vector<Scene>& scenes) const {
    QStringList warnings;
    for (const Parameter& each : parameters()) {
        if (!m_command.takes(each) || !has(each.key))
            continue;
        const auto whyIdle = [&](const Scene& scene) {
            if (const Need* need = each.unmetNeed(scene))
                return Text::tr("It has no effect.") + ' ' + need->otherwise;
            if (each.key == "stage" && scene.season.isOn() && scene.season.date.isValid())
                return Text::tr("It has no effect.") + ' ' + Text::tr("The date sets the stage.");
            if (scene.season.course && scene.season.course->isModelled &&
                (nitrogenKeys().contains(each.key) || each.key == "fertilise"))
                return Text::tr("It has no effect.") + ' ' + Text::tr("The crop model takes its place.");
            if (has("vary") && each.get(scene) != each.get(m_scene))
                return Text::tr("It has no effect.") + ' ' + Text::tr("What is varied takes its place.");
            return whyOverridden(scene, each.key);
        };
        if (std::ranges::none_of(scenes, &QString::isEmpty, whyIdle))
            warnings << "--" + each.key + ": " + whyIdle(scenes.front());
    }
    return warnings;
}

double Arguments::number(const QString& option, Interval range, double otherwise) const {
    bool isNumber = false;
    const double given = value(option).toDouble(&isNumber);
    if (has(option) && !(isNumber && given >= range.low && given <= range.high))
        throw UsageError("--" + option,
                         Text::tr("\"%1\" is not a number from %2 to %3.")
                             .arg(value(option), QString::number(range.low), QString::number(range.high)));
    return has(option) ? given : otherwise;
}

glm::ivec2 Arguments::pictureSize() const {
    if (!has("size"))
        return glm::min(saved().pictureSize.value_or(glm::ivec2(1280, 720)), kLargestPicturePx);
    const QRegularExpressionMatch match = QRegularExpression("^(\\d+)[xX×](\\d+)$").match(value("size"));
    const glm::ivec2 size(match.captured(1).toInt(), match.captured(2).toInt());
    if (glm::clamp(size, 1, kLargestPicturePx) != size)
        throw UsageError(
            "--size", Text::tr("\"%1\" is not a size. Write it like 1280x720, with each side from 1 to %2.")
                          .arg(value("size"))
                          .arg(kLargestPicturePx));
    return size;
}

int Arguments::count(const QString& option, Interval range, int otherwise) const {
    const double given = number(option, range, otherwise);
    if (given != std::floor(given))
        throw UsageError("--" + option, Text::tr("%1 is not a whole number.").arg(value(option)));
    return static_cast<int>(given);
}

QString Arguments::required(const QString& option) const {
    if (value(option).isEmpty())
        throw UsageError(Text::tr("Say where to write, with --%1.").arg(option));
    return value(option);
}

QString Arguments::oneOf(const QString& option, const QStringList& choices) const {
    if (!has(option))
        return choices.front();
    if (!choices.contains(value(option)))
        throw UsageError("--" + option,
                         Text::tr("\"%1\" is not one of: %2.").arg(value(option), choices.join(", ")));
    return value(option);
}

}  // namespace fieldlight
