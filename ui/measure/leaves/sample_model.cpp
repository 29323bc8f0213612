#include "ui/measure/leaves/sample_model.h"

#include "ui/measure/result_table.h"

#include <QColor>
#include <QIcon>
#include <QLocale>
#include <QPixmap>

namespace fieldlight {

void SampleModel::setStudy(const std::shared_ptr<const Study>& study) {
    beginResetModel();
    m_study = study;
    const std::vector<Sample>& samples = study->table.samples;
    m_validated.clear();
    std::size_t place = 0;
    for (const Sample& sample : samples)
        m_validated.push_back(sample.chemistry && study->validation ? std::optional(place++) : std::nullopt);

    const std::vector<PigmentFit>& fits = study->estimates.fits;
    m_fields = {{tr("Sample"), [&samples](std::size_t row) { return Cell{samples[row].id}; }}};
    if (study->validation) {
        m_fields.push_back({tr("Lab Cab\nµg/cm²"), [&samples](std::size_t row) {
                                const std::optional<LeafTissue>& leaf = samples[row].chemistry;
                                return leaf ? Cell{QLocale().toString(leaf->chlorophyll, 'f', 1),
                                                   leaf->chlorophyll}
                                            : Cell();
                            }});
    }
    m_fields.push_back({tr("Fitted Cab\n(90% interval)"), [&fits](std::size_t row) {
                            const PigmentFit& fit = fits[row];
                            return fit.problem.isEmpty() && fit.confident
                                       ? Cell{fit.describeChlorophyll(), fit.tissue.chlorophyll}
                                       : Cell{"⚠ " + fit.describeChlorophyll()};
                        }});
    if (study->estimates.hasRatios()) {
        m_fields.push_back({tr("Ratio to the\nreference"), [&fits](std::size_t row) {
                                const std::optional<double> ratio = fits[row].ratio;
                                return ratio ? Cell{QLocale().toString(*ratio, 'f', 2), *ratio} : Cell();
                            }});
    }
    for (const Side side : kBothSides) {
        if (std::any_of(samples.begin(), samples.end(),
                        [side](const Sample& sample) { return sample.measured[side].has_value(); }))
            addSide(side);
    }
    m_fields.push_back({tr("Fitted Car"), [&fits](std::size_t row) {
                            return Cell{
                                describeEstimate(fits[row].tissue.carotenoids, fits[row].carotenoids, 1),
                                fits[row].tissue.carotenoids};
                        }});
    m_fields.push_back({tr("Fitted leaf\nstructure (N)"), [&fits](std::size_t row) {
                            return Cell{describeEstimate(fits[row].tissue.structure, fits[row].structure, 2),
                                        fits[row].tissue.structure};
                        }});
    endResetModel();
}

void SampleModel::addSide(Side side) {
    using Show = std::function<Cell(const LinearRgb& measured, const LinearRgb& simulated)>;
    const auto swatch = [](const LinearRgb& colour) {
        return Cell{.text = {}, .order = toLab(colour).l, .swatch = toQColor(colour)};
    };
    m_fields.push_back(
        {tr("%1\nmeasured").arg(side == Side::Reflectance ? tr("Reflected") : tr("Transmitted")),
         [=, this](std::size_t row) {
             const std::optional<Measurement>& measured = m_study->table.samples[row].measured[side];
             return measured ? swatch(measured->colour) : Cell();
         }});
    const auto compare = [&](const QString& title, const Show& show) {
        m_fields.push_back(
            {title, [=, this](std::size_t row) {
                 const std::optional<Measurement>& measured = m_study->table.samples[row].measured[side];
                 return measured && m_validated[row]
                            ? show(measured->colour,
                                   m_study->validation->prediction().colours[*m_validated[row]][side])
                            : Cell();
             }});
    };
    if (!m_study->validation)
        return;
    compare(tr("%1\nsimulated").arg(side == Side::Reflectance ? tr("Reflected") : tr("Transmitted")),
            [=](const LinearRgb&, const LinearRgb& simulated) { return swatch(simulated); });
    compare("ΔE00", [](const LinearRgb& measured, const LinearRgb& simulated) {
        const glm::dvec3 error = simulated.vector() - measured.vector();
        return Cell{.text = QLocale().toString(deltaE00(measured, simulated), 'f', 1),
                    .order = deltaE00(measured, simulated),
                    .tip = tr("Error in\nR, G, B").simplified() +
                           QString::asprintf(": %+.3f %+.3f %+.3f", error.r, error.g, error.b)};
    });
}

int SampleModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_validated.size());
}

int SampleModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_fields.size());
}

QVariant SampleModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    const auto cell = [&] { return m_fields[static_cast<std::size_t>(index.column())].cell(row); };
    switch (role) {
    case Qt::DisplayRole: return cell().text;
    case Qt::BackgroundRole: return cell().swatch;
    case ResultTable::kSortRole: return cell().order;
    case Qt::ToolTipRole: return cell().tip.isEmpty() ? m_study->estimates.fits[row].problem : cell().tip;
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignVCenter | (index.column() == 0 ? Qt::AlignLeft : Qt::AlignRight));
    default: return {};
    }
}

QVariant SampleModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? m_fields[static_cast<std::size_t>(section)].title
               : QVariant();
}

}  // namespace fieldlight
