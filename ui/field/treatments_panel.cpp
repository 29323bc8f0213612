#include "ui/field/treatments_panel.h"

#include "core/figure/measured_area.h"
#include "core/scene/presets.h"
#include "core/scene/treatments.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace fieldlight {
namespace {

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
    for (const Preset& preset : presets()) {
        menu->addAction(preset.label, button,
                        [&document, &preset] {
                            document.change([&](Scene& scene) {
                                addAndCompare(scene,
                                              {.name = preset.label,
                                               .tissue = preset.on(treatmentsOf(scene).front().tissue).tissue,
                                               .roughness = scene.roughness,
                                               .deficiencies = preset.deficiencies});
                            });
                        })
            ->setObjectName("addTreatment-" + preset.key);
    }
    button->setMenu(menu);
    return button;
}

}  // namespace

TreatmentsPanel::TreatmentsPanel(Document& document, Viewport& viewport, QWidget* parent)
    : SettingsPanel(document, parent), m_list(new QListWidget), m_readout(new QLabel) {
    m_list->setObjectName("treatments");
    m_list->setToolTip(tr("The sliders change the selected treatment. Tick those to compare, and "
                          "double-click to rename. The first is the control."));
    m_list->setFixedHeight(7 * fontMetrics().height());
    m_list->setMinimumWidth(1);
    m_readout->setObjectName("readout");
    m_readout->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Minimum);
    m_readout->setWordWrap(true);
    m_readout->setToolTip(tr("Measured on the plants at a fixed exposure, wherever your camera is. Cover is "
                             "the share of the sown ground that they hide from above."));
    auto* remove = new QPushButton(tr("&Remove"));
    append(m_list);
    appendRow({makeAddButton(document), remove});
    addGroup(Group::Comparison);
    append(m_readout);

    connect(remove, &QPushButton::clicked, this, [&document] {
        document.change([](Scene& scene) {
            std::vector<Treatment> all = treatmentsOf(scene);
            all.erase(all.begin() + scene.edited);
            setTreatments(scene, all, std::max(0, scene.edited - 1));
        });
    });
    connect(m_list, &QListWidget::currentRowChanged, this, [&document](int row) {
        if (row >= 0)
            document.change([row](Scene& scene) { setTreatments(scene, treatmentsOf(scene), row); });
    });
    connect(m_list, &QListWidget::itemChanged, this, [this, &document](const QListWidgetItem* item) {
        document.change([&](Scene& scene) {
            renameTreatment(scene, m_list->row(item), item->text());
            scene.treatments[static_cast<std::size_t>(m_list->row(item))].compared =
                item->checkState() == Qt::Checked;
        });
    });
    connect(&document, &Document::changed, this, [this, remove, &document] {
        remove->setEnabled(document.scene().treatments.size() > 1);
        showTreatments();
    });
    connect(&viewport, &Viewport::settledChanged, this, [this, &viewport](bool settled) {
        m_readout->setEnabled(settled);
        if (settled)
            showReadout(viewport.frame());
    });
}

void TreatmentsPanel::showTreatments() {
    const QSignalBlocker quiet(m_list);
    const std::vector<Treatment> all = treatmentsOf(document().scene());
    while (m_list->count() > std::ssize(all))
        delete m_list->item(m_list->count() - 1);
    for (int row = 0; row < std::ssize(all); ++row) {
        QListWidgetItem* item = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
        item->setText(all[static_cast<std::size_t>(row)].name);
        item->setCheckState(all[static_cast<std::size_t>(row)].compared ? Qt::Checked : Qt::Unchecked);
    }
    m_list->setCurrentRow(document().scene().edited);
}

void TreatmentsPanel::showReadout(const Frame& frame) {
    QString html;
    for (std::size_t i = 0; i < frame.canopies.size(); ++i) {
        const CanopyColour& canopy = frame.canopies[i];
        const CanopyColour& control = frame.canopies[0];
        const World& world = *frame.panels[i].world;
        const QString name = frame.panels[i].title.isEmpty() ? tr("Mean colour") : frame.panels[i].title;
        if (i == 0)
            html += "<p>" + describeMeasuredArea(world, frame.panels[i].scene.units).toHtmlEscaped() + "</p>";
        html += "<table width='100%' cellspacing='0'><tr><td bgcolor='" + toQColor(canopy.colour).name() +
                "' width='24'></td><td>&nbsp;<b>" + name.toHtmlEscaped() + "</b></td><td align='right'>" +
                (i > 0 ? "ΔE00&nbsp;" + locale().toString(deltaE00(canopy.colour, control.colour), 'f', 1)
                       : toQColor(canopy.colour).name()) +
                "</td></tr></table><table width='100%' cellspacing='0' style='margin-bottom:6px'>";
        const auto values = [](const CanopyColour& of) {
            return glm::dvec4(of.cover, of.excessGreen(), of.vari(), of.dgci());
        };
        std::array<QString, 3> rows;
        for (int k = world.isStand() ? 0 : 1; k < 4; ++k) {  // One plant or blade has no cover.
            const double change = values(canopy)[k] - values(control)[k];
            const QString cell = "<td align='right' width='25%'>";
            rows[0] +=
                cell + "<small>" + QStringList{tr("Cover"), "ExG", "VARI", "DGCI"}[k] + "</small></td>";
            rows[1] += cell + locale().toString(values(canopy)[k], 'f', 3) + "</td>";
            rows[2] += cell + (change < 0.0 ? "" : "+") + locale().toString(change, 'f', 3) + "</td>";
        }
        html += "<tr>" + rows[0] + "</tr><tr>" + rows[1] + "</tr>" +
                (i > 0 ? "<tr>" + rows[2] + "</tr>" : QString()) + "</table>";
    }
    m_readout->setText(html);
}

}  // namespace fieldlight
