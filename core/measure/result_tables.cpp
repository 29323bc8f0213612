#include "core/measure/result_tables.h"

#include "core/formats/csv_writer.h"

namespace fieldlight {
namespace {

const double kBlank = std::nan("");

void addChannels(CsvWriter& csv, const QString& name) {
    csv << name + "_r" << name + "_g" << name + "_b";
}

void addChannels(CsvWriter& csv, const glm::dvec3& values) {
    csv << values.r << values.g << values.b;
}

glm::dvec3 measuredOrBlank(const Sample& sample, Side side) {
    return sample.measured[side] ? sample.measured[side]->colour.vector() : glm::dvec3(kBlank);
}

/// Each row starts with the sample as it was read, and `extend` adds to it.
QByteArray tableOf(const std::vector<Sample>& samples, const std::function<void(CsvWriter&)>& extendHeader,
                   const std::function<void(CsvWriter&, std::size_t)>& extend) {
    CsvWriter csv;
    csv << "id"
        << "sample"
        << "cab";
    for (const Side side : kBothSides)
        addChannels(csv, keyOf(side));
    extendHeader(csv);
    csv.endRow();
    for (std::size_t i = 0; i < samples.size(); ++i) {
        csv << samples[i].id << samples[i].group
            << (samples[i].chemistry ? samples[i].chemistry->chlorophyll : kBlank);
        for (const Side side : kBothSides)
            addChannels(csv, measuredOrBlank(samples[i], side));
        extend(csv, i);
        csv.endRow();
    }
    return csv.bytes();
}

}  // namespace

QByteArray samplesCsv(const std::vector<Sample>& samples) {
    return tableOf(
        samples,
        [](CsvWriter& csv) {
            csv << "photograph"
                << "colour_reference";
        },
        [&](CsvWriter& csv, std::size_t i) { csv << samples[i].photograph << samples[i].colourReference; });
}

QByteArray photographedCsv(const std::vector<PhotographedLeaf>& leaves) {
    std::vector<Sample> samples;
    std::ranges::transform(leaves, std::back_inserter(samples), &PhotographedLeaf::sample);
    const auto header = [](CsvWriter& csv) {
        for (const QString name : {"photograph", "colour_reference", "fitted_cab", "fitted_cab_low",
                                   "fitted_cab_high", "fitted_spad", "fitted_spad_low", "fitted_spad_high",
                                   "meter_as_spad", "green_share", "yellow_share", "purple_share",
                                   "dead_share", "pixel_column", "pixel_row", "area_px", "problem"})
            csv << name;
    };
    return tableOf(samples, header, [&](CsvWriter& csv, std::size_t i) {
        const PhotographedLeaf& leaf = leaves[i];
        const PigmentFit& fit = leaf.fit;
        csv << leaf.sample.photograph << leaf.sample.colourReference;
        for (const double value :
             {fit.tissue.chlorophyll, fit.chlorophyll.low, fit.chlorophyll.high,
              spadFromChlorophyll(fit.tissue.chlorophyll), leaf.spadInterval().low, leaf.spadInterval().high})
            csv << (fit.confident ? std::round(10.0 * value) / 10.0 : kBlank);
        csv << (leaf.sample.chemistry ? spadFromChlorophyll(leaf.sample.chemistry->chlorophyll) : kBlank);
        for (double TissueShares::*share :
             {&TissueShares::green, &TissueShares::yellow, &TissueShares::purple, &TissueShares::dead})
            csv << (leaf.shares ? std::round(1000.0 * (*leaf.shares).*share) / 1000.0 : kBlank);
        for (const double pixels : {leaf.size.centre.x(), leaf.size.centre.y(), leaf.size.areaPx})
            csv.addFixed(pixels, 0);
        csv << (fit.confident ? fit.problem : fit.describeChlorophyll());
    });
}

QByteArray validationCsv(const Validation& validation) {
    const auto header = [&](CsvWriter& csv) {
        csv << "car"
            << "anth"
            << "brown"
            << "cm"
            << "water"
            << "structure"
            << "model";
        for (const Side side : kBothSides) {
            addChannels(csv, "simulated_" + keyOf(side));
            addChannels(csv, "error_" + keyOf(side));
            for (const Prediction& prediction : validation.predictions)
                csv << "de00_" + keyOf(side) + '_' + prediction.key;
        }
    };
    return tableOf(validation.samples, header, [&](CsvWriter& csv, std::size_t i) {
        const Sample& sample = validation.samples[i];
        const LeafTissue& leaf = *sample.chemistry;
        csv << leaf.carotenoids << leaf.anthocyanins << leaf.brown << leaf.dryMatter << leaf.water
            << leaf.structure << validation.prediction().key;
        for (const Side side : kBothSides) {
            const glm::dvec3 simulated = validation.prediction().colours[i][side].vector();
            addChannels(csv, simulated);
            addChannels(csv, simulated - measuredOrBlank(sample, side));
            for (const Prediction& prediction : validation.predictions)
                csv << (sample.measured[side]
                            ? deltaE00(prediction.colours[i][side], sample.measured[side]->colour)
                            : kBlank);
        }
    });
}

QByteArray fitsCsv(const std::vector<Sample>& samples, const std::vector<PigmentFit>& fits) {
    const auto header = [](CsvWriter& csv) {
        for (const QString name : {"fitted_cab", "fitted_car", "fitted_structure"})
            csv << name << name + "_low" << name + "_high";
        csv << "misfit_de00"
            << "problem"
            << "cab_ratio"
            << "colour_reference"
            << "photograph";
    };
    return tableOf(samples, header, [&](CsvWriter& csv, std::size_t i) {
        const PigmentFit& fit = fits[i];
        for (const auto& [value, interval] :
             {std::pair(fit.tissue.chlorophyll,
                        fit.confident ? std::optional(fit.chlorophyll) : std::nullopt),
              {fit.tissue.carotenoids, fit.carotenoids},
              {fit.tissue.structure, fit.structure}})
            csv << (interval ? value : kBlank) << (interval ? interval->low : kBlank)
                << (interval ? interval->high : kBlank);
        csv << fit.misfitDe00 << (fit.confident ? fit.problem : fit.describeChlorophyll())
            << fit.ratio.value_or(kBlank) << samples[i].colourReference << samples[i].photograph;
    });
}

}  // namespace fieldlight
