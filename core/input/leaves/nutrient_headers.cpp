#include "core/input/leaves/nutrient_headers.h"

#include <QRegularExpression>

namespace fieldlight {
namespace {

QString plainHeader(const QString& header) {
    static const QRegularExpression accents("\\p{Mn}");
    return header.normalized(QString::NormalizationForm_KD)
        .toLower()
        .remove(accents)
        .replace(QChar(0x03BC), 'u')
        .replace(QChar(0x2212), '-');
}

/// Takes the unit out of the text.
double takeUnit(QString& text) {
    static const std::vector<std::pair<QRegularExpression, double>> units = [] {
        const auto per = [](const QString& part, const QString& whole) {
            return part + "[ _.·/]*(?:per[ _]*)?" + whole + "(?:[ ^]*-1|[ _]1)?";
        };
        const auto word = [](const QString& pattern) {
            return QRegularExpression("(?<![a-z])(?:" + pattern + ")(?![a-z])");
        };
        return std::vector<std::pair<QRegularExpression, double>>{
            {word("ppb|" + per("ug", "kg")), 1e-3},
            {word("(?:ppm|" + per("mg", "kg") + '|' + per("ug", "g") + ')'), 1.0},
            {QRegularExpression("%|pct|percent(?:age)?|" + per("dag", "kg") + '|' +
                                per("(?<![a-z])g", "100 ?g")),
             1e4},
            {word(per("g", "kg") + '|' + per("mg", "g")), 1e3},
            {QRegularExpression("ppm$"), 1.0}};
    }();
    for (const auto& [pattern, ppm] : units) {
        if (text.contains(pattern)) {
            text.replace(pattern, " ");
            return ppm;
        }
    }
    return 0.0;
}

const Element* elementCalled(const QString& word) {
    const auto found = std::ranges::find_if(elements(), [&](const Element& each) {
        return word == each.key || word == each.symbol.toLower() || each.names.contains(word);
    });
    return found == elements().end() ? nullptr : &*found;
}

}  // namespace

const std::vector<Element>& elements() {
    const auto major = [](const char* key, const char* symbol, const QStringList& names, double least,
                          double most) {
        return Element{
            .key = key, .symbol = symbol, .names = names, .isMajor = true, .least = least, .most = most};
    };
    const auto minor = [](const char* key, const char* symbol, const QStringList& names, double least,
                          double most) {
        return Element{
            .key = key, .symbol = symbol, .names = names, .isMajor = false, .least = least, .most = most};
    };
    static const std::vector<Element> all{
        major("nitrogen", "N", {"nitrogeno", "nitrogenio", "tn", "tkn", "氮", "全氮"}, 0.3, 6.5),
        major("phosphorus", "P", {"phosphorous", "phos", "fosforo", "磷", "全磷"}, 0.03, 1.2),
        major("potassium", "K", {"potasio", "potassio", "钾", "全钾"}, 0.1, 7.0),
        major("calcium", "Ca", {"calcio", "钙"}, 0.02, 2.5),
        major("magnesium", "Mg", {"magnesio", "镁"}, 0.02, 1.5),
        major("sulfur", "S", {"sulphur", "azufre", "enxofre", "硫"}, 0.02, 0.9),
        minor("iron", "Fe", {"hierro", "ferro", "铁"}, 2.0, 1e4),
        minor("manganese", "Mn", {"manganeso", "manganes", "锰"}, 1.0, 5000.0),
        minor("zinc", "Zn", {"zinco", "cinc", "锌"}, 1.0, 2000.0),
        minor("copper", "Cu", {"cobre", "铜"}, 0.1, 1000.0),
        minor("boron", "B", {"boro", "硼"}, 0.1, 1000.0),
        minor("molybdenum", "Mo", {"molibdeno", "molibdenio", "钼"}, 0.001, 200.0),
        major("sodium", "Na", {"sodio", "钠"}, 0.0, 3.0),
        major("chlorine", "Cl", {"chloride", "cloro", "氯"}, 0.0, 5.0),
        minor("aluminium", "Al", {"aluminum", "aluminio", "铝"}, 0.0, 2e4)};
    return all;
}

NutrientHeader readNutrientHeader(const QString& header) {
    static const QRegularExpression stage("^(v\\d\\d?|vt|r[1-6])(?=[a-z_ ])");
    static const QRegularExpression glued("^(?:ear)?(?:leaf|tissue)(?=[a-z])");
    static const QRegularExpression filler(
        "^(ear|leaf|tissue|total|tot|plant|foliar|hoja|folha|conc|concentration|content|result|value|dm|dw|"
        "dry|matter|weight|wt|basis|in|of|as|ms)$");
    static const QRegularExpression separators(R"([\s_()\[\],.*-]+)");
    if (header.size() > 60)
        return {};
    QString text = plainHeader(header).trimmed();
    NutrientHeader found{.ppmPerUnit = takeUnit(text), .stage = stage.match(text).captured(1).toUpper()};
    QStringList words = text.remove(stage).remove(glued).split(separators, Qt::SkipEmptyParts);
    words.removeIf([](const QString& word) { return word.contains(filler); });
    // In names that cannot hold a percent sign, as LEAFN_P. Alone, N_P is a ratio.
    if (words.size() == 2 && words.back() == "p" && found.ppmPerUnit == 0.0 &&
        (header.contains("leaf", Qt::CaseInsensitive) || words.front() == "p")) {
        words.removeLast();
        found.ppmPerUnit = 1e4;
    }
    if (words.size() == 1 ||
        (words.size() == 2 && elementCalled(words.front()) == elementCalled(words.back())))
        found.element = elementCalled(words.front());
    return found;
}

double ppmPerUnitOf(const QString& cell) {
    static const QRegularExpression nothingElse(
        R"(^[\s()\[\]]*(dm|dw|ms|dry (matter|weight|wt))?[\s()\[\].]*$)");
    QString text = plainHeader(cell.left(40));
    const double ppm = takeUnit(text);
    return text.contains(nothingElse) ? ppm : 0.0;
}

}  // namespace fieldlight
