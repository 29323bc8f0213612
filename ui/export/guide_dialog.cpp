#include "ui/export/guide_dialog.h"

#include "core/scene/parameters.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace fieldlight {
namespace {

constexpr int kGuideWidthPx = 860;

}  // namespace

GuideDialog::GuideDialog(const Scene& scene, QWidget* parent)
    : QDialog(parent), m_scene(scene), m_disorder(new QComboBox), m_page(new QLabel) {
    setWindowTitle(tr("Which one is it?"));
    setAttribute(Qt::WA_DeleteOnClose);
    const Parameter& guide = parameter("guide");
    for (qsizetype i = 1; i < guide.choices.size(); ++i)
        m_disorder->addItem(guide.choiceLabels[i], guide.choices[i]);
    m_disorder->setObjectName("guideDisorder");
    m_disorder->setCurrentIndex(std::max(
        0, m_disorder->findData(factsOf(worstOf(scene.deficiencies).value_or(Symptom::nitrogen)).key)));
    m_page->setObjectName("guidePage");
    m_page->setAlignment(Qt::AlignCenter);
    auto* scroll = new QScrollArea;
    scroll->setWidget(m_page);
    scroll->setWidgetResizable(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* save = buttons->addButton(tr("&Export page…"), QDialogButtonBox::ActionRole);
    save->setObjectName("exportGuide");
    auto* form = new QFormLayout(this);
    form->addRow(tr("&I suspect"), m_disorder);
    form->addRow(scroll);
    form->addRow(buttons);
    scroll->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    resize(kGuideWidthPx + 60, 720);
    connect(this, &GuideDialog::changed, this, [this] { m_page->setText(tr("Drawing…")); });
    connect(m_disorder, &QComboBox::currentIndexChanged, this, &GuideDialog::changed);
    connect(save, &QPushButton::clicked, this, &GuideDialog::exportAsked);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

Scene GuideDialog::chosen() const {
    Scene scene = m_scene;
    scene.figure = {.guide = m_disorder->currentData().toString()};
    return scene;
}

Scene GuideDialog::preview() const {
    Scene scene = chosen();
    scene.engine = RenderEngine::Realtime;
    scene.figure.dpi = kGuideWidthPx * devicePixelRatioF() * 25.4 / scene.figure.widthMm;
    return scene;
}

void GuideDialog::showPage(const QImage& page) {
    QPixmap shown = QPixmap::fromImage(page);
    shown.setDevicePixelRatio(devicePixelRatioF());
    m_page->setPixmap(shown);
}

}  // namespace fieldlight
