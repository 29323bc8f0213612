#pragma once

#include "core/plots/plot_status.h"

#include <QAbstractTableModel>

#include <memory>

namespace fieldlight {

/// A row for each plot of a study.
class PlotsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// It may be null.
    void setStudy(std::shared_ptr<const PlotStudy> study);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const PlotStudy> m_study;
};

}  // namespace fieldlight
