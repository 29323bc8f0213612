#pragma once

#include "ui/measure/leaves/study.h"

#include <QAbstractTableModel>

#include <memory>

namespace fieldlight {

/// One row for each sample: its measured and simulated colours, their errors, and the fitted pigments.
class SampleModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setStudy(const std::shared_ptr<const Study>& study);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Cell {
        QString text;
        QVariant order{};
        QVariant swatch{};
        QString tip{};
    };
    struct Field {
        QString title;
        std::function<Cell(std::size_t row)> cell;
    };

    void addSide(Side side);

    std::shared_ptr<const Study> m_study;
    std::vector<std::optional<std::size_t>> m_validated;  ///< Each sample's place in the validation
    std::vector<Field> m_fields;
};

}  // namespace fieldlight
