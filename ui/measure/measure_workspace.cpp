#include "ui/measure/measure_workspace.h"

#include "core/scene/parameters.h"
#include "ui/measure/leaves/validation_panel.h"
#include "ui/measure/plots_panel.h"
#include "ui/measure/result_table.h"
#include "ui/measure/tissue_page.h"

#include <QAction>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace fieldlight {
namespace {

class MeasureWorkspace : public Workspace {
    Q_DECLARE_TR_FUNCTIONS(fieldlight::MeasureWorkspace)

public:
    explicit MeasureWorkspace(const Studio& studio)
        : Workspace(
              studio,
              {.key = "measure", .title = tr("Measure"), .offer = tr("Check the model against your data")}),
          m_pages(new QTabWidget), m_leaves(new ValidationPanel(studio.document, studio.jobs)),
          m_tissue(new TissuePage(studio)),
          m_plots(new PlotsPanel(studio.document, studio.viewport, studio.jobs)) {
        m_pages->setObjectName("measurePages");
        m_pages->setDocumentMode(true);
        m_pages->setUsesScrollButtons(false);
        m_pages->tabBar()->setAccessibleName(tr("What you have measured"));
        m_pages->addTab(makeScrolling(m_leaves), tr("Leaves"));
        m_pages->addTab(makeScrolling(m_tissue), tr("Tissue"));
        m_pages->addTab(makeScrolling(m_plots), tr("Drone"));
        offerMoreColumns();
        connect(m_pages, &QTabWidget::currentChanged, this, &Workspace::wantedShareChanged);
        for (const ResultTable* table : m_pages->findChildren<ResultTable*>())
            connect(table, &ResultTable::fitted, this, &Workspace::wantedShareChanged, Qt::QueuedConnection);
        pin(m_pages, 1);
        addStop(9, tr("Measured leaves"), m_leaves);
        addStop(0, groupTitle(Group::Plots), m_plots);

        auto* openTissue = new QAction(this);
        openTissue->setObjectName("askForTissue");
        connect(openTissue, &QAction::triggered, this, [this] {
            showPage(*m_tissue);
            m_tissue->askForReport();
        });
        connect(m_leaves, &ValidationPanel::failed, &studio.document, &Document::failed);
        connect(m_plots, &PlotsPanel::opened, this, [this] { showPage(*m_plots); });
    }

    void reveal(QWidget& part) override {
        showPage(part);
        Workspace::reveal(part);
    }

    /// Beside a table of plots, their map is worked on too. Beside the others, a plant is only an
    /// illustration.
    [[nodiscard]] double wantedShare() const override {
        const QWidget& page = *m_pages->currentWidget();
        const bool hasResults =
            std::ranges::any_of(page.findChildren<ResultTable*>(),
                                [](const ResultTable* each) { return each->model()->rowCount() > 0; });
        return !hasResults ? 0.0 : (page.isAncestorOf(m_plots) ? 0.42 : 0.66);
    }

    void openSample() override {
        showPage(*m_leaves);
        Q_EMIT commandAsked("exampleTable");
    }

    [[nodiscard]] bool suits(const Scene& scene) const override {
        return !scene.leaves.isEmpty() || !scene.flight.source.file.isEmpty();
    }

    bool take(const Arrival& arrival) override {
        switch (arrival.role) {
        case Use::Photograph:
            showPage(*m_leaves);
            m_leaves->showPhotos({arrival.photos.begin(), arrival.photos.end()});
            return false;  // The dialog has said all that there is to say.
        case Use::Leaves:
            showPage(*m_leaves);
            m_leaves->setTable(arrival.sheets);
            return true;
        case Use::Tissue:
            m_tissue->setReport(arrival.report, arrival.paths[0]);
            showPage(*m_tissue);
            return true;
        default: return false;
        }
    }

private:
    void offerMoreColumns() {
        auto* more = new QToolButton;
        more->setObjectName("moreColumns");
        more->setText(tr("More columns"));
        more->setToolTip(tr("Turns the table to the columns that do not fit, and then back to the first."));
        more->setEnabled(false);
        m_pages->setCornerWidget(more);
        const QList<ResultTable*> tables = m_pages->findChildren<ResultTable*>();
        for (ResultTable* table : tables) {
            connect(more, &QToolButton::clicked, table, [table] {
                if (table->isVisible())
                    table->showNextColumns();
            });
            connect(
                table, &ResultTable::fitted, more,
                [this, more] {
                    more->setEnabled(std::ranges::any_of(
                        m_pages->findChildren<ResultTable*>(),
                        [](const ResultTable* each) { return each->isVisible() && each->hasMoreColumns(); }));
                },
                Qt::QueuedConnection);
        }
    }
    void showPage(const QWidget& page) {
        for (int i = 0; i < m_pages->count(); ++i) {
            if (m_pages->widget(i)->isAncestorOf(&page))
                m_pages->setCurrentIndex(i);
        }
        Q_EMIT wanted();
    }

    QTabWidget* m_pages;

    ValidationPanel* m_leaves;
    TissuePage* m_tissue;
    PlotsPanel* m_plots;
};

}  // namespace

Workspace* makeMeasureWorkspace(const Studio& studio) {
    return new MeasureWorkspace(studio);
}

}  // namespace fieldlight
