#include "core/scene/presets.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/property.h"
#include "tests/support/suite.h"

namespace fieldlight::test {
namespace {

constexpr int kOld = 6;
constexpr int kMiddle = 14;
constexpr int kYoung = 19;

const Appearance& builtIn() {
    static const Appearance appearance = appearanceFrom({});
    return appearance;
}

/// The pigments of one blade, beside those of a healthy one.
class Blade {
public:
    Blade(const QString& settings, int rank) : m_map(mapOf(settings, rank)), m_healthy(mapOf({}, rank)) {}

    struct Region {
        glm::vec2 along{0.0F, 1.0F};
        glm::vec2 outward{0.12F, 1.0F};
    };

    /// The share of its chlorophyll that a region has kept.
    [[nodiscard]] float green(const Region& region) const {
        return mean(m_map, region).x / mean(m_healthy, region).x;
    }
    [[nodiscard]] float green() const { return green({}); }
    [[nodiscard]] Pigments pigments(const Region& region) const { return mean(m_map, region); }

    /// How often the share kept falls through `level`, on a line across the blade or along it. The mean of
    /// all lines.
    [[nodiscard]] double dips(float level, glm::ivec2 step) const {
        int count = 0;
        const auto kept = [&](glm::ivec2 at) {
            return m_map.clamped(at.x, at.y).x / m_healthy.clamped(at.x, at.y).x;
        };
        for (int i = 0; i < m_map.columns() * m_map.rows(); ++i) {
            const glm::ivec2 at(i % m_map.columns(), i / m_map.columns());
            count += kept(at) >= level && kept(at + step) < level ? 1 : 0;
        }
        return static_cast<double>(count) / (step.x != 0 ? m_map.rows() : m_map.columns());
    }

    [[nodiscard]] double distanceTo(const Blade& other) const {
        double sum = 0.0;
        for (std::size_t i = 0; i < m_map.cells().size(); i += 37) {
            const auto colour = [i](const Blade& blade) {
                return toLab(
                    leafOptics(LeafModel::ProspectD, withPigments({}, blade.m_map.cells()[i])).reflectance);
            };
            sum += deltaE00(colour(*this), colour(other));
        }
        return 37.0 * sum / static_cast<double>(m_map.cells().size());
    }

private:
    static Grid<Pigments> mapOf(const QString& settings, int rank) {
        return pigmentMap(sceneWith(settings).condition(), builtIn(),
                          {.organ = Organ::Blade, .rank = rank, .youth = GrowthStage().youthOf(rank)},
                          {200, 160});
    }

    static Pigments mean(const Grid<Pigments>& map, const Region& region) {
        Pigments sum(0.0F);
        float count = 0.0F;
        for (int i = 0; i < map.columns() * map.rows(); ++i) {
            const glm::vec2 at =
                (glm::vec2(i % map.columns(), i / map.columns()) + 0.5F) / glm::vec2(map.size());
            const float outward = std::abs(2.0F * at.y - 1.0F);
            if (at.x >= region.along.x && at.x <= region.along.y && outward >= region.outward.x &&
                outward <= region.outward.y) {
                sum += map.cells()[static_cast<std::size_t>(i)];
                count += 1.0F;
            }
        }
        return sum / count;
    }

    Grid<Pigments> m_map;
    Grid<Pigments> m_healthy;
};

const Blade::Region kTip{{0.9F, 1.0F}};
const Blade::Region kBase{{0.03F, 0.2F}};
const Blade::Region kCentre{{0.5F, 0.7F}, {0.08F, 0.3F}};
const Blade::Region kMargins{{0.5F, 0.7F}, {0.82F, 1.0F}};
constexpr glm::ivec2 kAcross{0, 1};
constexpr glm::ivec2 kAlong{1, 0};

}  // namespace

class SymptomsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Michigan's ear leaves held 2.31% N with little fertiliser and 3.30% with plenty, and chlorophyll is
    /// 32.5 + 145 × N% in µmol/m².
    void nitrogensExtentSpansThatOfATrial() {
        const auto earLeaf = [](double severity) {
            Condition condition;
            condition.deficiencies[Symptom::nitrogen] = severity;
            return meanOverBlade(pigmentMap(condition, uniformAppearance(),
                                            {.rank = kEarRank, .youth = GrowthStage().youthOf(kEarRank)},
                                            {64, 16}))
                .x;
        };
        VERIFY_NEAR(earLeaf(0.55) / earLeaf(0.0), (32.5 + 145.0 * 2.31) / (32.5 + 145.0 * 3.30), 0.03);
    }
    void theSlidersAreTheMeanOfAHealthyBlade() {
        const Pigments mean =
            meanOverBlade(pigmentMap(sceneWith("cab 52 car 9 brown 0.2 anth 3").condition(), builtIn(),
                                     {.organ = Organ::Blade, .rank = 12, .youth = 0.5F}, {256, 256}));
        for (int i = 0; i < 4; ++i)
            VERIFY_NEAR(mean[i] / Pigments(52, 9, 0.2, 3)[i], 1.0, 0.01);
    }

    void theMidribIsPale() { QVERIFY(Blade({}, 12).pigments({{0.1F, 0.3F}, {0.0F, 0.03F}}).x < 15.0F); }

    void eachStartsOnItsOwnRanks() {
        for (const QString key : {"nitrogen", "potassium", "magnesium"})
            QVERIFY2(Blade(key + " 0.5", kOld).green() < Blade(key + " 0.5", kYoung).green() - 0.1F,
                     qPrintable(key));
        for (const QString key : {"sulfur", "zinc", "iron", "manganese", "boron"})
            QVERIFY2(Blade(key + " 0.6", kYoung).green() < Blade(key + " 0.6", kOld).green() - 0.03F,
                     qPrintable(key));
        QVERIFY(Blade("phosphorus 0.5", kOld).pigments({}).w >
                3.0F * Blade("phosphorus 0.5", kYoung).pigments({}).w);
        QVERIFY(Blade("manganese 0.6", kMiddle).green() < Blade("manganese 0.6", kOld).green() - 0.15F);
    }

    void nitrogenMakesAVWhoseCentreDies() {
        const Blade blade("nitrogen 0.7", kOld + 1);  // The one below it is dead.
        QVERIFY(blade.green(kCentre) < 0.4F * blade.green(kMargins));
        QVERIFY(blade.green(kTip) < 0.2F * blade.green(kBase));
        QVERIFY(blade.green({{0.75F, 0.85F}}) < blade.green({{0.45F, 0.55F}}));
        QVERIFY(blade.pigments({{0.75F, 0.85F}, {0.0F, 0.15F}}).z > 0.5F);
        QVERIFY(blade.pigments(kMargins).z < 0.01F);
        QVERIFY(Blade("nitrogen 0.7", kYoung).green() < 0.8F);
    }

    void phosphorusPurplesTipMarginsAndStemBase() {
        const Blade blade("phosphorus 0.6", kOld);
        QVERIFY(blade.pigments(kMargins).w > 15.0F && blade.pigments(kTip).w > 15.0F);
        QVERIFY(blade.pigments(kCentre).w < 4.0F);
        QVERIFY(blade.green(kCentre) > 1.0F);
        const auto onStem = [](float youth) {
            return pigmentsAt(sceneWith("phosphorus 0.6").condition(), builtIn(),
                              {.organ = Organ::Stem, .rank = 1, .youth = youth}, {0.4F, 0.5F})
                .w;
        };
        QVERIFY(onStem(0.0F) > 15.0F && onStem(0.9F) < 2.0F);
    }

    void mildPhosphorusIsAThreadAlongAGreenBlade() {
        const Blade blade("phosphorus 0.25", kOld);
        QVERIFY(blade.pigments({{0.35F, 0.65F}, {0.97F, 1.0F}}).w > 15.0F);
        QVERIFY(blade.pigments({{0.35F, 0.65F}, {0.0F, 0.8F}}).w < 2.5F);
    }

    void potassiumScorchesTipAndMargins() {
        const Blade blade("potassium 0.7", kOld);
        QVERIFY(blade.green(kMargins) < 0.2F && blade.green(kTip) < 0.35F);
        QVERIFY(blade.green(kCentre) > 0.9F);
        const Blade::Region band{{0.4F, 0.6F}, {0.5F, 0.7F}};  // Yellow, and still alive
        VERIFY_BETWEEN(blade.green(band), 0.0, 0.5);
        VERIFY_BETWEEN(blade.pigments(band).z, 0.0, 0.1);
        QVERIFY(blade.pigments({{0.6F, 0.9F}, {0.93F, 1.0F}}).z > 0.5F);
        QVERIFY(Blade("potassium 0.9", kYoung).green() > 0.97F);
    }

    void magnesiumStripesAndThenPurples() {
        QVERIFY(Blade("magnesium 0.6", kOld).dips(0.6F, kAcross) > 8.0);
        QVERIFY(Blade("magnesium 0.3", kOld).pigments(kMargins).w < 2.0F);
        QVERIFY(Blade("magnesium 0.8", kOld).pigments(kMargins).w > 6.0F);
        QVERIFY(Blade("magnesium 1", kOld).pigments(kTip).z > 0.3F);
    }

    void sulfurPalesTheWholeBlade() {
        const Blade blade("sulfur 0.7", kYoung);
        QVERIFY(blade.green() < 0.45F);
        VERIFY_NEAR(blade.green(kCentre), blade.green(kMargins), 0.05);
        VERIFY_NEAR(blade.green(kTip), blade.green(kBase), 0.05);
    }

    void zincBandsTheBasalHalf() {
        const Blade blade("zinc 0.7", kYoung);
        QVERIFY(blade.green({{0.1F, 0.3F}, {0.33F, 0.5F}}) < 0.15F);
        QVERIFY(blade.green({{0.1F, 0.3F}, {0.9F, 1.0F}}) > 0.9F);
        QVERIFY(blade.green({{0.7F, 1.0F}}) > 0.98F);
    }

    void ironStripesRunUnbroken() {
        const Blade blade("iron 0.7", kYoung);
        QVERIFY(blade.dips(0.4F, kAcross) > 15.0);
        QVERIFY(blade.dips(0.4F, kAlong) < 0.6);
        VERIFY_NEAR(blade.green(kTip), blade.green(kBase), 0.08);
    }

    void manganeseStreaksAreBroken() {
        const Blade blade("manganese 0.7", 17);
        QVERIFY(blade.dips(0.45F, kAcross) > 5.0 && blade.dips(0.45F, kAlong) > 5.0);
    }

    void boronSpotsJoin() {
        const Blade mild("boron 0.6", kYoung);
        QVERIFY(mild.green() > 0.85F && mild.dips(0.1F, kAlong) > 0.3);
        QVERIFY(Blade("boron 1", 20).green() < 0.75F);
        QVERIFY(Blade("boron 1", 20).pigments({{0.95F, 1.0F}}).z > 0.5F);
    }

    void ripeningStartsAtTheBottom() {
        QVERIFY(Blade("stage R4", kOld).green() < 0.2F && Blade("stage R4", kYoung).green() > 0.95F);
    }

    void symptomsOnlyGrowWithSeverity() {
        QVERIFY(alwaysHolds(
            [] {
                const Symptom nutrient = nutrients()[static_cast<std::size_t>(anyBetween(0, 8.99))].symptom;
                const PartTag part{Organ::Blade, roundToInt(anyBetween(1, 20)),
                                   static_cast<float>(anyBetween(0, 1)),
                                   static_cast<std::uint32_t>(anyBetween(0, 999))};
                const glm::vec2 place(anyBetween(0, 1), anyBetween(-1, 1));
                Condition condition;
                Pigments before = pigmentsAt(condition, builtIn(), part, place);
                for (int step = 1; step <= 20; ++step) {
                    condition.deficiencies[nutrient] = step / 20.0;
                    const Pigments now = pigmentsAt(condition, builtIn(), part, place);
                    RC_ASSERT(now.z >= before.z);
                    if (nutrient == Symptom::phosphorus)  // It deepens the green, and its purple lasts until
                                                          // the tissue dies.
                        RC_ASSERT(now.w >= before.w - 1e-3F || now.z > 0.0F);
                    else
                        RC_ASSERT(now.x <= before.x + 1e-3F);
                    before = now;
                }
            },
            2000));
    }

    void noTwoLookAlike() {
        for (const SymptomFacts& first : nutrients()) {
            const int rank = roundToInt(5.0 + 16.0 * first.diagnosticYouth);
            const Blade blade(first.key + " 0.8", rank);
            for (const SymptomFacts& second : nutrients())
                QVERIFY2(&first == &second || blade.distanceTo({second.key + " 0.8", rank}) > 5.0,
                         qPrintable(first.key + second.key));
        }
    }

    void noFinishMakesOrLosesLight() {
        QVERIFY(alwaysHolds([] {
            Condition condition{.bloom = static_cast<float>(anyBetween(0, 0.1))};
            condition.deficiencies[Symptom::senescence] = anyBetween(0, 1);
            const LeafFace face = faceAt(condition, builtIn(), {}, {anyBetween(0, 1), anyBetween(-1, 1)},
                                         anyBetween(0, 1) > 0.5);
            // Tissue that absorbs nothing
            const Scattering clear =
                face.finished({glm::vec3(0.5F - rules::kGlossReflectance), glm::vec3(0.5F)});
            RC_ASSERT(std::abs(clear.diffuse.g + clear.transmittance.g +
                               face.finish.gloss * rules::kGlossReflectance - 1.0F) < 0.005F);
        }));
    }

    void deficienciesCombine() {
        const Blade both("nitrogen 0.7 potassium 0.7", kOld + 1);
        QVERIFY(both.green(kCentre) < 0.25F && both.green(kMargins) < 0.25F);
    }

    void exportedTexturesLoadBackAndCanBeEdited() {
        const Scratch scratch;
        writeTextures(maizeTextures(), scratch / "own");
        QVERIFY(appearanceFrom({scratch / "own"}).tissue == builtIn().tissue);
        VERIFY_SAYS(failureOf([&] { writeTextures(maizeTextures(), scratch / "own"); }), "already");

        QImage halves(2, 1, QImage::Format_RGB32);
        halves.setPixel(0, 0, qRgb(200, 100, 100));
        halves.setPixel(1, 0, qRgb(50, 100, 100));
        QVERIFY(halves.save(scratch / "own/pigment.png"));
        const Grid<Pigments> map =
            pigmentMap({}, appearanceFrom({scratch / "own"}), {.youth = kEarLeafYouth}, {64, 16});
        VERIFY_NEAR(map(2, 4).x / map(61, 4).x, 4.0, 0.1);
        VERIFY_NEAR(meanOverBlade(map).x, 45.0, 0.5);
    }
};

FIELDLIGHT_SUITE(SymptomsTest)

}  // namespace fieldlight::test

#include "symptoms_test.moc"
