#include "ui/compare/treatments_panel.h"

#include "core/scene/presets.h"
#include "core/scene/treatments.h"

#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace fieldlight {
namespace {

constexpr int kTypedNameRole = Qt::UserRole;

/// A row shows its treatment's label, and what is edited is the name alone.
class NameDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        editor->setProperty("text", index.data(kTypedNameRole));
        editor->setProperty("placeholderText", TreatmentsPanel::tr("With no name, it shows its values"));
    }
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        model->setData(index, editor->property("text"), kTypedNameRole);
    }
};

void addAndCompare(Scene& scene, const Treatment& treatment) {
    addTreatment(scene, treatment);
    if (scene.comparison.layout == Comparison::Layout::Off && !scene.layout.varies())
        scene.comparison.layout = Comparison::Layout::SideBySide;
}

QPushButton* makeAddButton(Document& document) {
    auto* button = new QPushButton(TreatmentsPanel::tr("&Add"));
    auto* menu = new QMenu(button);
    menu->addAction(
            TreatmentsPanel::tr("A copy of the selected one"), button,
            [&document] { document.change([](Scene& scene) { addAndCompare(scene, fromSliders(scene)); }); })
        ->setObjectName("addTreatment");
    menu->addSeparator();
    auto* paper = new QMenu(TreatmentsPanel::tr("From the paper"), menu);
    for (const Preset& preset : presets()) {
        (preset.key.startsWith("miao") ? paper : menu)
            ->addAction(preset.label, button,
                        [&document, &preset] {
                            document.change([&](Scene& scene) {
                                addAndCompare(scene,
                                              {.name = preset.label,
                                               .tissue = preset.on(treatmentsOf(scene).front().tissue).tissue,
                                               .roughness = scene.roughness,
                                               .deficiencies = preset.deficiencies,
                                               .isUnnamed = true});
                            });
                        })
            ->setObjectName("addTreatment-" + preset.key);
    }
    menu->addMenu(paper);
    button->setMenu(menu);
    return button;
}

}  // namespace

TreatmentsPanel::TreatmentsPanel(Document& document, QWidget* parent)
    : SettingsPanel(document, parent), m_list(new QListWidget) {
    m_list->setObjectName("treatments");
    m_list->setToolTip(tr("The sliders change the selected treatment. Tick those to compare, and "
                          "double-click to rename. The first is the control."));
    m_list->setAccessibleName(tr("Treatments"));
    m_list->setItemDelegate(new NameDelegate(this));
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedHeight(6 * fontMetrics().height());
    auto* remove = new QPushButton(tr("&Remove"));
    append(m_list);
    appendRow({makeAddButton(document), remove});

    connect(remove, &QPushButton::clicked, this,
            [&document] { document.change([](Scene& scene) { removeTreatment(scene, scene.edited); }); });
    connect(m_list, &QListWidget::currentRowChanged, this, [&document](int row) {
        if (row >= 0)
            document.change([row](Scene& scene) { setTreatments(scene, treatmentsOf(scene), row); });
    });
    connect(m_list, &QListWidget::itemChanged, this, [this, &document](const QListWidgetItem* item) {
        document.change([&](Scene& scene) {
            renameTreatment(scene, m_list->row(item), item->data(kTypedNameRole).toString());
            scene.treatments[static_cast<std::size_t>(m_list->row(item))].compared =
                item->checkState() == Qt::Checked;
        });
    });
    connect(&document, &Document::changed, this, [this, remove, &document] {
        remove->setEnabled(document.scene().treatments.size() > 1);
        showTreatments();
    });
}

void TreatmentsPanel::showTreatments() {
    const QSignalBlocker quiet(m_list);
    const std::vector<Treatment> all = treatmentsOf(document().scene());
    const QStringList labels = treatmentLabels(document().scene());
    while (m_list->count() > std::ssize(all))
        delete m_list->item(m_list->count() - 1);
    for (int row = 0; row < std::ssize(all); ++row) {
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        const Treatment& treatment = all[static_cast<std::size_t>(row)];
        item->setText(labels[row]);
        item->setData(kTypedNameRole, treatment.isUnnamed ? QString() : treatment.name);
        item->setCheckState(treatment.compared ? Qt::Checked : Qt::Unchecked);
    }
    m_list->setCurrentRow(document().scene().edited);
}

}  // namespace fieldlight
