#include "ui/measure/plots_panel.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/field/zone_raster.h"
#include "core/figure/annotations.h"
#include "core/input/table/encoding.h"
#include "core/input/table/read_once.h"
#include "core/plots/flight_input.h"
#include "core/plots/plot_files.h"
#include "core/plots/plot_pictures.h"
#include "core/scene/parameters.h"
#include "ui/controls/parameter_controls.h"
#include "ui/controls/settings_panel.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/form_dialog.h"
#include "ui/measure/plot_comparison.h"
#include "ui/measure/plots_model.h"
#include "ui/measure/result_table.h"

#include "core/plots/plot_courses.h"
#include "ui/measure/bands_dialog.h"
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QStandardPaths>
#include <QVBoxLayout>

namespace fieldlight {
namespace {

void paintPlots(QPainter& painter, const Panel& panel, const std::vector<Zone>& outlines,
                const PlotStudy& study, int selected) {
    if (!panel.scene.showsWholeField() || !panel.world->isStand() || panel.world->isGlobe())
        return;
    const Camera camera = panel.camera();
    const bool onMap = panel.scene.colouring == GroundColouring::Aerial;
    painter.setRenderHint(QPainter::Antialiasing);
    QPainterPath chosen;
    for (std::size_t i = 0; i < outlines.size(); ++i) {
        Zone shown = outlines[i];
        for (QPolygonF& ring : shown.rings) {
            bool behind = false;
            for (QPointF& corner : ring) {
                const glm::vec3 point = panel.world->terrain().groundAt({corner.x(), corner.y()});
                behind = behind || (camera.spread > 0.0F && camera.depthOf(point) < 0.5F);
                corner =
                    panel.area.topLeft() + toQPoint((0.5F + glm::vec2(0.5F, -0.5F) * camera.project(point)) *
                                                    glm::vec2(panel.size()));
            }
            ring = behind ? QPolygonF() : ring;
        }
        const QPainterPath path = pathOf(shown);
        chosen = static_cast<int>(i) == selected ? path : chosen;
        QColor colour = statusColour(study.statuses[i]);
        colour.setAlpha(static_cast<int>(i) == selected ? 0 : 170);
        if (onMap) {
            painter.fillPath(path, colour);
            painter.strokePath(path, study.statuses[i].isReference ? QPen(Qt::white, 1.5)
                                                                   : QPen(QColor(0, 0, 0, 140), 1.0));
        }
    }
    painter.strokePath(chosen, QPen(Qt::black, 6.0));
    painter.strokePath(chosen, QPen(kBoundaryColour, 3.5));
    if (!onMap)
        return;
    Annotator(painter, panel.area)
        .colourScale([](double share) { return statusColour({.severity = share}); },
                     {"0", Text::tr("Nitrogen severity"), "1"});
}

}  // namespace

PlotsPanel::PlotsPanel(Document& document, Viewport& viewport, Jobs& jobs, QWidget* parent)
    : QWidget(parent), m_document(document), m_viewport(viewport), m_jobs(jobs),
      m_verdict(makePlainLabel("plotsVerdict", true)), m_remarks(makePlainLabel("plotsRemarks")),
      m_reference(new QComboBox), m_model(new PlotsModel(this)),
      m_table(new ResultTable("plots", tr("Plots"), m_model)),
      m_comparison(new PlotComparison(viewport.renderThread())) {
    layOut();
    connect(m_reference, &QComboBox::activated, this, [this] {
        m_document.change(
            [this](Scene& scene) { scene.flight.reference = m_reference->currentData().toString(); });
    });
    connect(m_table, &ResultTable::currentRowChanged, this, &PlotsPanel::showSelected);
    connect(&viewport, &Viewport::clicked, this, &PlotsPanel::selectAt);
    connect(&document, &Document::changed, this, &PlotsPanel::follow);
    judge();
}

void PlotsPanel::layOut() {
    m_reference->setObjectName("plotsReference");
    m_reference->setToolTip(parameter("reference").help);
    m_reference->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_reference->setMinimumContentsLength(18);
    auto* label = new QLabel(parameter("reference").label);
    label->setBuddy(m_reference);

    const auto add = [&](const char* name, const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, act);

        return button;
    };
    QPushButton* files = add("plotsSettings", tr("Files…"), [this] { editSettings(); });
    m_bands = add("plotsBands", tr("Bands…"), [this] { editBands(); });
    m_bands->setToolTip(tr("Shows each band of the map, so that you can say which it is."));
    QPushButton* example = add("plotsExample", tr("Example"), [this] { openExample(); });
    m_asZones = add("plotsAsZones", tr("Use as zones"),
                    [this] { m_document.setScene(withPlotsAsZones(m_document.scene(), m_outlines)); });
    m_asZones->setToolTip(tr("Grows each plot at its severity, in place of the map."));
    m_needStudy = {
        add("plotsTable", tr("Table…"),
            [this] { save(tr("CSV (*.csv)") + ";;Excel (*.xlsx);;GeoPackage (*.gpkg)", "plots.csv"); }),
        add("plotsReport", tr("PDF report…"), [this] { save(tr("PDF (*.pdf)"), "plots.pdf"); })};
    auto* column = new QVBoxLayout(this);
    column->setSpacing(4);
    for (QWidget* row : std::initializer_list<QWidget*>{
             makeRow({files, m_bands, example}), m_verdict, makeRow({label, m_reference}),
             makeControl(parameter("stage"), m_document), m_comparison})
        column->addWidget(row);
    column->addWidget(m_table, 1);
    column->addWidget(makeRow({m_asZones, m_needStudy[0], m_needStudy[1]}));
    column->addWidget(m_remarks);
    column->addStretch();
}

void PlotsPanel::follow() {
    const Scene& scene = m_document.scene();
    if (m_editing || m_document.isLoading())
        return;
    const DroneFlight before = std::exchange(m_asked, scene.flight);
    const Scene earlier = std::exchange(m_judgedIn, scene);
    const bool otherStage =
        scene.season.course != earlier.season.course ||
        (!scene.season.isScrubbed && (scene.stage != earlier.stage || earlier.season.isScrubbed)) ||
        (scene.season.isOn() && scene.reading != earlier.reading);
    if (before.source != m_asked.source)
        read(m_asked.source);
    else if (before != m_asked || (otherStage && m_flight))
        judge();
    else if (m_study && m_document.world() && m_outlinedOn.lock() != m_document.world()->ground)
        markOnMap();
}

void PlotsPanel::read(const DroneFlight::Source& source) {
    m_flight.reset();
    judge();
    if (source.file.isEmpty())
        return;
    Q_EMIT opened();
    if (!isFlightTable(source.file) && source.plotsFile.isEmpty() && source.corners.isEmpty())
        return;
    m_jobs.run([this, source, stated = m_document.scene().encoding,
                readings = keepReadings()](const Progress& progress) {
        const auto encoding = stateEncoding(stated);
        return [this, source, flight = readFlight(source, progress)] {
            if (source != m_asked.source)
                return;
            m_flight = flight;
            judge();
        };
    });
}

void PlotsPanel::judge() {
    const int selected = m_table->currentRow();
    m_study.reset();
    m_verdict->setText(
        m_asked.source.file.isEmpty()
            ? tr("Drop a drone map and its plots' outlines on the window, or a table of band means.")
            : tr("Drop the plots' outlines on the window, or give a trial's corners under Files."));
    m_reference->clear();
    m_reference->addItem(tr("The greenest"), QString());
    try {
        if (m_flight) {
            QStringList choices = referenceChoices(*m_flight) << m_asked.reference;
            choices.removeAll(QString());
            choices.removeDuplicates();
            for (const QString& choice : choices)
                m_reference->addItem(choice, choice);
            m_reference->setCurrentIndex(std::max(0, m_reference->findData(m_asked.reference)));
            m_study = std::make_shared<const PlotStudy>(studyOf(*m_flight, m_judgedIn));
            m_shownFlight = m_study->latestFlight();
            m_verdict->setText(
                std::ranges::any_of(m_flight->sources, &FlightSource::isInDoubt)
                    ? tr("It is not sure which band is which. Click Bands to look at them and say.")
                    : m_study->verdict());
        }
    } catch (const Error& error) {
        m_verdict->setText(messageOf(error));
    }
    m_remarks->setText(m_study ? (QStringList(palenessCaution()) + m_study->warnings.mid(0, 2)).join(' ')
                               : QString());
    m_remarks->setToolTip(
        m_study
            ? "<p>" + (m_study->notes + m_study->warnings).join('\n').toHtmlEscaped().replace('\n', "<br>") +
                  "</p>"
            : QString());
    m_model->setStudy(m_study);
    m_table->fitColumns();
    m_table->setHidden(!m_study);
    m_comparison->setHidden(!m_study);
    m_comparison->clear();
    m_bands->setEnabled(!m_asked.source.file.isEmpty() && !isFlightTable(m_asked.source.file));
    for (QPushButton* button : m_needStudy)
        button->setEnabled(m_study != nullptr);
    markOnMap();
    if (m_study && selected >= 0)
        m_table->setCurrentRow(selected);
}

void PlotsPanel::markOnMap() {
    m_outlines.clear();
    if (const std::shared_ptr<const World> world = m_document.world(); world && m_study) {
        m_outlinedOn = world->ground;
        try {
            m_outlines = plotsOnTerrain(*m_study, m_shownFlight, world->terrain());
        } catch (const Error& error) {
            Q_EMIT m_jobs.warned(messageOf(error));
        }
    }
    const bool placed = std::ranges::any_of(m_outlines, [](const Zone& each) { return !each.rings.empty(); });
    m_asZones->setEnabled(placed && std::ranges::any_of(m_study->statuses, &PlotStatus::isKnown));
    m_viewport.setMarks(placed ? Overlay([this](QPainter& painter, const Panel& panel) {
        paintPlots(painter, panel, m_outlines, *m_study, m_table->currentRow());
    })
                               : Overlay());
}

void PlotsPanel::selectAt(const QPointF& place) {
    if (m_outlines.empty() || !m_document.scene().showsWholeField())
        return;
    const QPointF ground = m_viewport.groundUnder(place);
    const auto found =
        std::ranges::find_if(m_outlines, [&](const Zone& each) { return pathOf(each).contains(ground); });
    if (found != m_outlines.end())
        m_table->setCurrentRow(static_cast<int>(found - m_outlines.begin()));
}

void PlotsPanel::showSelected() {
    if (const int row = m_table->currentRow(); m_study && row >= 0) {
        m_comparison->showPlot(m_study, static_cast<std::size_t>(row), m_document.scene());
        if (const std::size_t flight = m_study->statuses[static_cast<std::size_t>(row)].flight;
            std::exchange(m_shownFlight, flight) != flight)
            markOnMap();
    }
    m_viewport.update();
}

void PlotsPanel::openExample() {
    // GDAL reads only files, and a saved scene must find them again.
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation));
    const QStringList names{"synthetic-flight.tif", "synthetic-flight-plots.geojson"};
    try {
        folder.mkpath(".");
        for (const QString& name : names) {
            if (const QByteArray bytes = readWholeFile(":/samples/" + name);
                !folder.exists(name) || readWholeFile(folder.filePath(name)) != bytes)
                writeAtomically(folder.filePath(name), bytes);
        }
    } catch (const Error& error) {
        Q_EMIT m_jobs.failed(messageOf(error));
        return;
    }
    Scene scene = m_document.scene();
    scene.terrain = {};
    parameter("stage").assign(scene, "R1");
    scene = withFlight(scene, {folder.filePath(names[0])}, folder.filePath(names[1]));
    scene.flight.reference = "n_kg_ha=200";
    m_document.open(scene);
}

void PlotsPanel::editSettings() {
    FormDialog dialog(groupTitle(Group::Plots),
                      tr("A map needs its plots: a file of their outlines, or a trial's corners."), this);
    for (const Parameter& each : parameters()) {
        if (each.group == Group::Plots)
            dialog.addRow(makeControl(each, m_document));
    }
    const Scene before = m_document.scene();
    const auto edited = [&] {
        DroneFlight wanted = m_document.scene().flight;
        Scene scene = wanted.source.file == before.flight.source.file || wanted.source.file.isEmpty()
                          ? before
                          : withFlight(before, {wanted.source.file}, {});
        if (wanted.source.file != before.flight.source.file)
            wanted.source.moreFiles.clear();
        scene.flight = wanted;
        return scene;
    };
    dialog.requireThat(edited);
    connect(&m_document, &Document::failed, &dialog, &FormDialog::showProblem);
    m_editing = true;
    const bool accepted = dialog.exec() == QDialog::Accepted;
    m_editing = false;
    m_document.setScene(accepted ? edited() : before);
    follow();
}

void PlotsPanel::editBands() {
    m_jobs.run([this, source = m_asked.source](const Progress&) {
        const BandChoice choice{.order = source.bandOrder, .camera = source.camera};
        return [this, choice, preview = BandPreview::of(source.files(), choice, BandsDialog::kPicturePx)] {
            auto* dialog = new BandsDialog(preview, choice, this);
            dialog->setAttribute(Qt::WA_DeleteOnClose);
            connect(dialog, &QDialog::accepted, this, [this, dialog] {
                m_document.change([chosen = dialog->choice()](Scene& scene) {
                    std::tie(scene.flight.source.bandOrder, scene.flight.source.camera) =
                        std::tie(chosen.order, chosen.camera);
                });
            });
            dialog->open();
        };
    });
}

void PlotsPanel::save(const QString& filter, const QString& suggestion) {
    const QString path = askWhereToSave(this, tr("Export"), filter, suggestion);
    if (path.isEmpty())
        return;
    m_jobs.run([this, path, study = m_study, scene = m_document.scene()](const Progress&) {
        savePlots(path, *study, scene.paper, scene.units);
        return m_jobs.saved(path);
    });
}

}  // namespace fieldlight
