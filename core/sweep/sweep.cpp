#include "core/sweep/sweep.h"

#include "core/base/random.h"
#include "core/figure/variations.h"
#include "core/intake/scene_inputs.h"
#include "core/scene/parameters.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace fieldlight {
namespace {

void requireFewPictures(double count) {
    if (count > kMostSweepPictures)
        throw BadValue(
            Text::tr("A sweep has at most %L1 pictures. Vary fewer values, or draw some at random.")
                .arg(kMostSweepPictures));
}

const Parameter* parameterOfAxis(const QString& key) {
    return wholeLeafKeys().contains(key) ? nullptr : &parameter(key);
}

/// Lower for what is dearer to change. Presets come before single values, which change them further.
int orderOfAxis(const QString& key, const Scene& scene) {
    const Parameter* each = parameterOfAxis(key);
    if (each == nullptr)
        return 1;
    if ((each->group == Group::Deficiency || each->group == Group::Nitrogen) && scene.stunting)
        return 2;
    if (each->group >= Group::Mission)
        return 3;
    return each->redo == Redo::World && !each->ofTreatment ? 0 : 2 + static_cast<int>(each->redo);
}

QString numberFor(const Parameter& parameter, double value) {
    const double perUnit =
        std::pow(10.0, parameter.decimals == 0 && parameter.unit.isEmpty() ? 0 : parameter.decimals + 2);
    return QString::number(std::round(value * perUnit) / perUnit, 'f', QLocale::FloatingPointShortest);
}

}  // namespace

QStringList Sweep::keys() {
    QStringList all = variableKeys() << "altitude"
                                     << "camera-fov";
    all.removeIf([](const QString& key) {
        return key == "wireframe" ||
               (parameterOfAxis(key) != nullptr && parameter(key).group == Group::Engine);
    });
    return all;
}

Sweep::Axis Sweep::readAxis(const QString& text) const {
    Axis axis{text.section('=', 0, 0).trimmed(), text.section('=', 1).split(',', Qt::SkipEmptyParts)};
    if (!keys().contains(axis.key) || axis.values.isEmpty())
        throw BadValue(
            Text::tr("\"%1\" cannot be varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.")
                .arg(text));
    axis.values = withOneUnit(axis.key, axis.values);
    const Parameter* each = parameterOfAxis(axis.key);
    if (each != nullptr && each->group >= Group::Mission && !m_settings.from)
        throw BadValue(
            Text::tr("\"%1\" changes only a vehicle's camera. Take the pictures from a drone or a rover.")
                .arg(axis.key));

    const bool ordered =
        each != nullptr && (each->kind == Parameter::Kind::Number || each->kind == Parameter::Kind::Choice);
    const QRegularExpressionMatch range = QRegularExpression("^([^,]+?)\\.\\.([^,/]+)(?:/(\\d+))?$")
                                              .match(ordered ? text.section('=', 1) : QString());
    if (range.hasMatch())
        axis.values = {range.captured(1), range.captured(2)};
    for (QString& value : axis.values) {
        Scene tried = m_scene;
        try {
            applyVariations({{axis.key, value = value.trimmed()}}, tried);
        } catch (const BadValue& error) {
            throw BadValue(axis.key, messageOf(error));
        }
        value = ordered ? each->textIn(tried) : value;
    }
    if (!range.hasMatch())
        return axis;

    if (each->kind == Parameter::Kind::Choice) {
        const auto [low, high] =
            std::minmax({each->choices.indexOf(axis.values[0]), each->choices.indexOf(axis.values[1])});
        return {axis.key, each->choices.mid(low, high - low + 1)};
    }
    const Interval ends{axis.values[0].toDouble(), axis.values[1].toDouble()};
    requireFewPictures(range.captured(3).toDouble());
    const int count = range.captured(3).toInt();
    if (count < 2 && (m_settings.random == 0 || range.hasCaptured(3)))
        throw BadValue(Text::tr("\"%1\" needs a number of values, as in cab=10..60/6, or a number of "
                                "pictures to draw at random.")
                           .arg(text));
    axis.values.clear();
    for (int i = 0; i < count; ++i)
        axis.values << numberFor(*each, glm::mix(ends.low, ends.high, i / (count - 1.0)));
    axis.range = count == 0 ? std::optional(ends) : std::nullopt;
    return axis;
}

Sweep::Sweep(Scene scene, SweepSettings settings)
    : m_scene(std::move(scene)), m_settings(std::move(settings)) {
    // Labels come from the real-time engine, and nothing may be drawn over what they describe.
    m_scene.engine = RenderEngine::Realtime;
    m_scene.comparison = {};
    m_scene.annotate = m_scene.scaleBar = m_scene.wireframe = false;

    double size = 1.0;
    for (const QString& text : m_settings.vary) {
        const Axis axis = readAxis(text);
        if (std::ranges::find(m_axes, axis.key, &Axis::key) != m_axes.end())
            throw BadValue(Text::tr("\"%1\" is varied twice. List all its values at once.").arg(axis.key));
        m_axes.push_back(axis);
        size *= static_cast<double>(axis.values.size());
    }
    if (m_axes.empty())
        throw BadValue(
            Text::tr("Nothing is varied. Write a scene option and its values, like nitrogen=0,0.4,0.8."));
    size = m_settings.random > 0 ? m_settings.random : size;
    requireFewPictures(size);
    m_size = roundToInt(size);
    std::ranges::stable_sort(m_axes, {}, [this](const Axis& axis) { return orderOfAxis(axis.key, m_scene); });
    static_cast<void>(sceneAt(0));  // Throws if the axes contradict each other.
}

std::pair<int, int> Sweep::shardRange() const {
    const auto edge = [this](std::int64_t shard) {
        return static_cast<int>(m_size * shard / m_settings.shards);
    };
    return {edge(m_settings.shard - 1), edge(m_settings.shard)};
}

QStringList Sweep::textsAt(int index) const {
    Random lot(hashOf(m_scene.seed, index));
    QStringList texts;
    for (auto axis = m_axes.end(); axis != m_axes.begin();) {  // The last one turns fastest.
        --axis;
        const auto count = static_cast<int>(axis->values.size());
        if (axis->range)
            texts.prepend(numberFor(parameter(axis->key),
                                    glm::mix(axis->range->low, axis->range->high, double{lot.uniform()})));
        else
            texts.prepend(axis->values[m_settings.random > 0 ? lot.below(count)
                                                             : std::exchange(index, index / count) % count]);
    }
    return texts;
}

Scene Sweep::sceneAt(int index) const {
    Scene scene = m_scene;
    QStringList texts = textsAt(index);
    std::vector<Variation> variations;
    variations.reserve(m_axes.size());
    for (const Axis& axis : m_axes)
        variations.push_back({axis.key, texts.takeFirst()});
    applyVariations(variations, scene);
    if (m_settings.from && (scene.showsOneSpecimen()))
        scene.view = View::Plot;
    return scene;
}

QJsonObject Sweep::valuesAt(int index) const {
    QJsonObject values;
    QStringList texts = textsAt(index);
    for (const Axis& axis : m_axes) {
        const QString text = texts.takeFirst();
        const Parameter* each = parameterOfAxis(axis.key);
        values[axis.key] = each != nullptr && each->kind == Parameter::Kind::Number && text != "auto"
                               ? QJsonValue(text.toDouble())
                               : QJsonValue(text);
    }
    return values;
}

std::vector<Scene> Sweep::someScenes() const {
    constexpr int kMost = 200;
    std::vector<Scene> scenes;
    scenes.reserve(kMost);
    for (int i = 0; i < std::min(m_size, kMost); ++i)
        scenes.push_back(sceneAt(m_size > kMost ? Random(hashOf(i)).below(m_size) : i));
    return scenes;
}

QStringList Sweep::warnings() const {
    return variationWarnings(m_settings.vary, m_scene, someScenes());
}

Scene Sweep::inputs() const {
    Scene scene = m_scene;
    scene.figure.vary = m_settings.vary;
    return scene;
}

QJsonObject Sweep::job() const {
    return {{"job", "sweep"},
            {"scene", fingerprintOf(inputs())},
            {"vary", QJsonArray::fromStringList(m_settings.vary)},
            {"random", m_settings.random},
            {"size", QJsonArray{m_settings.size.x, m_settings.size.y}},
            {"from", m_settings.from ? static_cast<int>(*m_settings.from) : -1},
            {"sharp", m_settings.sharp}};
}

}  // namespace fieldlight
