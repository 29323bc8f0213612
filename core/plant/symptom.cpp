#include "core/plant/symptom.h"

#include "core/base/text.h"
#include "generated/symptom_files.h"

namespace fieldlight {

QString SymptomFacts::fullName() const {
    return isNutrient ? Text::tr("%1 deficiency").arg(name) : name;
}

const std::vector<SymptomFacts>& symptoms() {
    static const std::vector<SymptomFacts> all = [] {
        std::vector<SymptomFacts> list;
        const auto add = [&list](SymptomFacts facts, Symptom symptom, const QString& key) {
            facts.symptom = symptom;
            facts.key = key;
            if (facts.preset.key.isEmpty())
                facts.preset = {.key = key, .label = facts.fullName(), .severity = facts.preset.severity};
            list.push_back(facts);
        };
#define ADD_FACTS(index, key) add(rules::key##Facts(), Symptom::key, #key);
        EACH_SYMPTOM(ADD_FACTS)
#undef ADD_FACTS
        return list;
    }();
    return all;
}

const SymptomFacts& factsOf(Symptom symptom) {
    return symptoms()[static_cast<std::size_t>(symptom)];
}

const std::vector<SymptomFacts>& nutrients() {
    static const std::vector<SymptomFacts> all = [] {
        std::vector<SymptomFacts> list;
        std::ranges::copy_if(symptoms(), std::back_inserter(list), &SymptomFacts::isNutrient);
        return list;
    }();
    return all;
}

std::optional<Symptom> worstOf(const Deficiencies& deficiencies) {
    const auto lack = [&](const SymptomFacts& facts) {
        return facts.symptom == Symptom::senescence ? 0.0 : deficiencies[facts.symptom];
    };
    const Symptom worst = std::ranges::max_element(symptoms(), {}, lack)->symptom;
    return lack(factsOf(worst)) > 0.0 ? std::optional(worst) : std::nullopt;
}

Vigour vigourUnder(const Deficiencies& deficiencies) {
    // Liebig's law of the minimum: the scarcest nutrient sets the limit.
    Vigour vigour;
    for (const SymptomFacts& facts : symptoms()) {
        const float severity =
            std::max(static_cast<float>(deficiencies[facts.symptom]),
                     facts.symptom == Symptom::nitrogen ? deficiencies.past.stuntedBy : 0.0F);
        for (float Vigour::*part : {&Vigour::height, &Vigour::leaves, &Vigour::stem}) {
            const float share =
                part == &Vigour::leaves && facts.sparesLeaves ? severity * std::sqrt(severity) : severity;
            vigour.*part = std::min(vigour.*part, 1.0F - share * (1.0F - facts.atWorst.*part));
        }
    }
    vigour.leaves *= deficiencies.past.leafScale;
    return vigour;
}

}  // namespace fieldlight
