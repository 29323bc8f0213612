#include "ui/measure/bands_dialog.h"

#include "core/scene/parameters.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>

namespace fieldlight {

BandsDialog::BandsDialog(const BandPreview& preview, const BandChoice& choice, QWidget* parent)
    : FormDialog(tr("Bands"),
                 tr("Say what each band is. A crop is brightest in the near infrared, and then in the red "
                    "edge. It is "
                    "darker in red than in green. Soil is brighter in red than in blue."),
                 parent),
      m_camera(new QComboBox) {
    constexpr int kInRow = 6;
    auto* sheet = new QWidget;
    auto* grid = new QGridLayout(sheet);
    grid->setContentsMargins({});
    for (int i = 0; i < std::ssize(preview.pictures); ++i) {
        auto* picture = new QLabel;
        picture->setPixmap(QPixmap::fromImage(preview.pictures[static_cast<std::size_t>(i)]));
        auto* name = new QLabel(QString::number(i + 1) + "  " + preview.names[i].left(16));
        name->setTextFormat(Qt::PlainText);
        QComboBox* role = m_bands.emplace_back(new QComboBox);
        role->setObjectName(QString("band%1").arg(i + 1));
        role->setAccessibleName(tr("Band %1").arg(i + 1));
        role->addItem(tr("Not used"), "-");
        for (const DroneBand band : kEachDroneBand)
            role->addItem(labelOf(band), keyOf(band).remove('_'));
        role->addItem("NDVI", "ndvi");
        role->addItem("NDRE", "ndre");
        role->addItem(tr("Transparency"), "mask");
        role->setCurrentIndex(role->findData(preview.order[i]));
        int row = 3 * (i / kInRow);
        for (QWidget* part : std::initializer_list<QWidget*>{name, picture, role})
            grid->addWidget(part, row++, i % kInRow);
    }
    addRow(sheet);
    buttons().setStandardButtons(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_camera->setObjectName("camera");
    m_camera->addItems(parameter("camera").choiceLabels);
    m_camera->setToolTip(parameter("camera").help);
    m_camera->setCurrentIndex(choice.camera);
    addRow(m_camera, parameter("camera").label);
    if (!preview.remarks.isEmpty())
        showProblem(preview.remarks);
    requireThat([this] {
        QStringList used = this->choice().order.split(',');
        used.removeAll("-");
        if (used.removeDuplicates() > 0)
            throw Error(tr("Two bands are set to the same thing. Set one of them to \"Not used\"."));
    });
}

BandChoice BandsDialog::choice() const {
    QStringList order;
    for (const QComboBox* role : m_bands)
        order << role->currentData().toString();
    return {.order = order.join(','), .camera = m_camera->currentIndex()};
}

}  // namespace fieldlight
