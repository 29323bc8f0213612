#include "ui/measure/leaves/photo_match_page.h"

#include "core/formats/file_formats.h"
#include "core/measure/match_on_plant.h"
#include "core/measure/match_sheets.h"
#include "ui/controls/settings_panel.h"
#include "ui/files/file_dialogs.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QScrollArea>

namespace fieldlight {

PhotoMatchPage::PhotoMatchPage(PhotoSession& session, PhotoCanvas& canvas)
    : m_session(session), m_canvas(canvas), m_ages(new QButtonGroup(this)), m_part(new QComboBox),
      m_verdict(makePlainLabel("matchVerdict", true)), m_assumed(makePlainLabel("matchAssumed")),
      m_sheet(new QLabel), m_scroll(new QScrollArea), m_note(new QLineEdit) {
    m_sheet->setAlignment(Qt::AlignTop);
    m_sheet->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_scroll->setAccessibleName(tr("Your blade and its matches"));
    m_scroll->setWidget(m_sheet);
    m_scroll->setWidgetResizable(true);
    m_scroll->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    m_note->setPlaceholderText(tr("Your note, for the reply"));
    m_note->setAccessibleName(m_note->placeholderText());
    m_note->setMaxLength(1000);
    connect(m_note, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_session.editBlade([&](BladeMarks& blade) { blade.note = text; });
    });
    auto* column = new QVBoxLayout(this);
    for (QWidget* row : std::initializer_list<QWidget*>{makeQuestions(), m_verdict, m_assumed, m_scroll,
                                                        m_note, makeButtons()})
        column->addWidget(row, row == m_scroll ? 1 : 0);
    connect(&session, &PhotoSession::changed, this, &PhotoMatchPage::follow);
    follow();
}

QWidget* PhotoMatchPage::makeQuestions() {
    auto* lower = new QRadioButton(tr("An &old, lower leaf"));
    auto* upper = new QRadioButton(tr("A &young, upper leaf"));
    lower->setObjectName("oldLeaf");
    m_ages->addButton(lower, static_cast<int>(LeafAge::Old));
    m_ages->addButton(upper, static_cast<int>(LeafAge::Young));
    connect(m_ages, &QButtonGroup::idClicked, this, [this](int age) {
        m_session.editBlade([age](BladeMarks& blade) { blade.age = static_cast<LeafAge>(age); });
    });
    m_part->addItems(
        {tr("Which part?"), tr("The whole blade"), tr("Its base"), tr("Its middle"), tr("Its tip")});
    m_part->setAccessibleName(m_part->itemText(0));
    connect(m_part, &QComboBox::activated, this, [this](int part) {
        m_session.editBlade([part](BladeMarks& blade) { blade.part = static_cast<BladePart>(part); });
    });
    return makeRow({lower, upper, m_part});
}

QWidget* PhotoMatchPage::makeButtons() {
    const auto buttonFor = [this](const char* name, const QString& text, const QString& tip,
                                  const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(tip);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        return button;
    };
    m_toSliders = buttonFor("matchToSliders", tr("Put on the &sliders"),
                            tr("Sets the sliders to the best match."), [this] { putInScene(false); });
    m_needBlade = {buttonFor("pigmentsToPlant", tr("Put on the &plant"),
                             tr("Gives every blade of the plant this blade's own pigments."),
                             [this] { putInScene(true); }),
                   buttonFor("exportReply", tr("&Export reply…"),
                             tr("One picture for a phone. It has no location or other metadata."),
                             [this] { exportReply(); })};
    return makeRow(QList{m_toSliders} + m_needBlade);
}

void PhotoMatchPage::begin() {
    m_canvas.setShows(PhotoCanvas::Shows::Blade);
    m_canvas.tool().startLine();
}

void PhotoMatchPage::take(const QPolygonF& midrib) {
    m_session.editBlade([&](BladeMarks& blade) { blade.midrib = midrib; });
}

void PhotoMatchPage::putInScene(bool ownPigments) {
    Q_EMIT sceneChangeChosen([&, match = m_session.view().match.value()](Scene& scene) {
        keepBlade(m_session.shown().file, m_session.marks().blade, scene);
        scene.view = View::Plant;
        scene.camera.reset();
        if (ownPigments)
            putPigmentsOnPlant(match.blade.value(), match.span, scene);
        else
            putOnSliders(match.matches.front(), scene);
    });
}

void PhotoMatchPage::exportReply() {
    const auto draw = [match = m_session.view().match.value(), note = m_session.marks().blade.note](
                          const Photo& photo) { return replyPicture(photo, match, note); };
    if (const QString path = askWhereToExport(this, tr("Reply"), formats::pictures().filter(), "reply.png");
        !path.isEmpty())
        m_session.savePicture(path, draw);
}

void PhotoMatchPage::resizeEvent(QResizeEvent* /*event*/) {
    follow();
}

void PhotoMatchPage::follow() {
    const BladeMarks& blade = m_session.marks().blade;
    m_ages->setExclusive(false);
    for (QAbstractButton* button : m_ages->buttons())
        button->setChecked(m_ages->id(button) == static_cast<int>(blade.age));
    m_ages->setExclusive(true);
    m_part->setCurrentIndex(static_cast<int>(blade.part));
    if (m_note->text() != blade.note)
        m_note->setText(blade.note);
    const std::optional<BladeMatch>& match = m_session.view().match;
    const bool hasBlade = match && match->blade;
    m_verdict->setText(!match ? tr("Working…")
                              : (hasBlade || !blade.midrib.isEmpty()
                                     ? match->verdict()
                                     : tr("Drag along the blade's midrib, from its base to its tip.")));
    m_assumed->setText(match ? match->notes.join(' ') : QString());
    QPixmap sheet;
    if (hasBlade)
        sheet = QPixmap::fromImage(m_session.view().sheet.scaledToWidth(
            roundToInt(m_scroll->viewport()->width() * devicePixelRatio()), Qt::SmoothTransformation));
    sheet.setDevicePixelRatio(devicePixelRatio());
    m_sheet->setPixmap(sheet);
    QStringList words;
    if (hasBlade)
        std::ranges::transform(match->matches, std::back_inserter(words), &SymptomMatch::describe);
    m_scroll->setAccessibleDescription(words.join('\n'));
    m_toSliders->setEnabled(match && !match->matches.empty());
    for (QWidget* button : m_needBlade)
        button->setEnabled(hasBlade);
}

}  // namespace fieldlight
