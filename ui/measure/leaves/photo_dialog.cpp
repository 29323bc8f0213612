#include "ui/measure/leaves/photo_dialog.h"

#include "core/photo/meter_readings.h"
#include "ui/controls/settings_panel.h"
#include "ui/measure/leaves/photo_leaves_page.h"
#include "ui/measure/leaves/photo_match_page.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

namespace fieldlight {
namespace {

/// With the scene's meter readings, if it has any.
MeasuredLeaves startingFrom(const QList<PhotoSamples>& photos, const MeasuredLeaves& kept) {
    const bool hasReadings = isMeterReadings({kept.sheets.begin(), kept.sheets.end()});
    return {.sheets = hasReadings ? kept.sheets : QList<Sheet>(), .photos = photos};
}

}  // namespace

PhotoDialog::PhotoDialog(const QList<PhotoSamples>& photos, Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_session(startingFrom(photos, document.scene().leaves)) {
    setWindowTitle(tr("Photographs of leaves"));
    auto* canvas = new PhotoCanvas(m_session);
    auto* leaves = new PhotoLeavesPage(m_session, *canvas);
    auto* match = new PhotoMatchPage(m_session, *canvas);
    auto* pages = new QTabWidget;
    pages->addTab(leaves, tr("Measure the leaves"));
    pages->addTab(match, tr("Match a blade"));
    pages->setMinimumWidth(std::max(pages->minimumSizeHint().width(), 36 * fontMetrics().height()));
    QLabel* status = makePlainLabel("photoStatus");
    auto* close = new QPushButton(tr("Close"));
    close->setAutoDefault(false);
    auto* grid = new QGridLayout(this);
    grid->addWidget(makePictureRow(), 0, 0);
    grid->addWidget(canvas, 1, 0);
    grid->addWidget(pages, 0, 1, 2, 1);
    grid->addWidget(status, 2, 0);
    grid->addWidget(close, 2, 1, Qt::AlignRight);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(1, 1);
    resize(1240, 700);

    const auto turnPage = [=, this] {
        pages->currentWidget() == match ? match->begin() : leaves->begin();
        m_session.keepMatching(pages->currentWidget() == match);
    };
    connect(pages, &QTabWidget::currentChanged, this, turnPage);
    connect(&canvas->tool(), &OutlineTool::finished, this, [=, this](const QPolygonF& points) {
        status->clear();
        if (!m_session.view().preview.isNull())
            pages->currentWidget() == match ? match->take(points) : leaves->take(points);
    });
    connect(&canvas->tool(), &OutlineTool::dropped, this, &QDialog::reject);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(&m_session, &PhotoSession::told, status, &QLabel::setText);
    connect(leaves, &PhotoLeavesPage::accepted, this, &PhotoDialog::addSamples);
    connect(match, &PhotoMatchPage::sceneChangeChosen, this,
            [this](const std::function<void(Scene&)>& change) {
                m_document.change(change);
                accept();
            });
    // One picture with no reference has no number to give, and is most likely from the field.
    if (photos.size() == 1 && photos.front().marks.colourReference() == "none" &&
        photos.front().samples.size() < 2)
        pages->setCurrentWidget(match);
    else
        turnPage();
}

QWidget* PhotoDialog::makePictureRow() {
    auto* pictures = new QComboBox;
    pictures->setAccessibleName(tr("Photograph"));
    pictures->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    pictures->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    pictures->addItems(QStringList(m_session.measured().photos.size(), QString()));
    connect(pictures, &QComboBox::activated, &m_session, &PhotoSession::show);
    auto* bits = new QSpinBox;
    bits->setRange(8, 16);
    bits->setSingleStep(2);
    bits->setPrefix(tr("Bits: "));
    bits->setToolTip(
        tr("The picture uses a small part of its 16-bit range. How many bits does the camera record?"));
    bits->setKeyboardTracking(false);
    connect(bits, &QSpinBox::valueChanged, &m_session, &PhotoSession::setBits);
    auto* busy = new QLabel;
    QWidget* row = makeRow({pictures, bits, busy});
    bits->hide();
    const auto follow = [=, this] {
        for (int i = 0; i < pictures->count(); ++i) {
            const PhotoSamples& photo = m_session.measured().photos[i];
            pictures->setItemText(i, (photo.warnings.isEmpty() ? "" : "⚠ ") +
                                         tr("%1 of %2: %3, leaves: %4")
                                             .arg(QString::number(i + 1), QString::number(pictures->count()),
                                                  QFileInfo(photo.file).fileName(),
                                                  QString::number(photo.samples.size())));
        }
        pictures->setCurrentIndex(static_cast<int>(m_session.shownIndex()));
        busy->setText(m_session.isBusy() ? tr("Working…") : QString());
        if (const QSignalBlocker quiet(bits); bits->isHidden() && m_session.view().likelyBits > 0) {
            bits->setValue(m_session.view().likelyBits);
            bits->show();
        }
    };
    connect(&m_session, &PhotoSession::changed, this, follow);
    follow();
    return row;
}

void PhotoDialog::addSamples() {
    m_document.change([&measured = m_session.measured()](Scene& scene) {
        if (!measured.sheets.isEmpty())
            scene.leaves.sheets = measured.sheets;
        for (const PhotoSamples& photo : measured.photos)
            scene.leaves.setPhoto(photo);
    });
    m_hasAddedSamples = true;
    accept();
}

}  // namespace fieldlight
