#include "ui/measure/plots_model.h"

#include "core/plots/plot_pictures.h"

#include <QLocale>

namespace fieldlight {

void PlotsModel::setStudy(std::shared_ptr<const PlotStudy> study) {
    beginResetModel();
    m_study = std::move(study);
    endResetModel();
}

int PlotsModel::rowCount(const QModelIndex& /*parent*/) const {
    return m_study ? static_cast<int>(m_study->statuses.size()) : 0;
}

int PlotsModel::columnCount(const QModelIndex& /*parent*/) const {
    return 6;
}

QVariant PlotsModel::data(const QModelIndex& index, int role) const {
    const Plot& plot = m_study->input.plots[static_cast<std::size_t>(index.row())];
    const PlotStatus& status = m_study->statuses[static_cast<std::size_t>(index.row())];
    if (role == Qt::DecorationRole && index.column() == 0)
        return statusColour(status);
    if (role != Qt::DisplayRole)
        return {};
    const auto number = [](double value) {
        return std::isnan(value) ? QString() : QLocale().toString(value, 'f', 2);
    };
    const QString& flight = m_study->flights[status.flight].name;
    return QStringList{flight.isEmpty() ? plot.id : plot.id + " · " + flight,
                       plot.cells.value(m_study->treatmentColumn),
                       severityText(status),
                       number(status.sufficiency),
                       number(plot.ndre),
                       number(plot.ndvi)}[index.column()];
}

QVariant PlotsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{
        tr("Plot"), tr("Treatment"), tr("Severity (90%)"), tr("Sufficiency"), "NDRE", "NDVI"}[section];
}

}  // namespace fieldlight
