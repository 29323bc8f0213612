#include "core/measure/match_sheets.h"

#include "core/base/error.h"
#include "core/measure/simulated_blade.h"
#include "core/photo/photo.h"

#include <QPainter>
#include <QPainterPath>

namespace fieldlight {
namespace {

/// A page as wide as a phone's screen, which grows downward.
class Scroll {
public:
    static constexpr int kWidth = 1080;
    static constexpr int kMargin = 40;
    static constexpr int kInner = kWidth - 2 * kMargin;

    /// Side by side, in equal shares of the width.
    void addTexts(const QStringList& texts, int pixels, bool bold = false, const QColor& ink = Qt::black) {
        QFont font;
        font.setPixelSize(pixels);
        font.setBold(bold);
        const int width = kInner / static_cast<int>(texts.size());
        const int flags = Qt::TextWordWrap | (texts.size() > 1 ? Qt::AlignHCenter : Qt::AlignLeft);
        int height = 0;
        for (const QString& text : texts)
            height = std::max(height, QFontMetrics(font).boundingRect(0, 0, width, 0, flags, text).height());
        add(height + pixels / 3, [=](QPainter& painter) {
            painter.setFont(font);
            painter.setPen(ink);
            for (int i = 0; i < texts.size(); ++i)
                painter.drawText(QRect(i * width, 0, width, height), flags, texts[i]);
        });
    }

    void addPictures(const QList<QImage>& pictures) {
        add(pictures.front().height() + 10, [=](QPainter& painter) {
            const int width = kInner / static_cast<int>(pictures.size());
            for (int i = 0; i < pictures.size(); ++i)
                painter.drawImage(i * width + (width - pictures[i].width()) / 2, 0, pictures[i]);
        });
    }

    void addGap() {
        add(26, [](QPainter&) {});
    }

    [[nodiscard]] QImage picture() const {
        QImage page(kWidth, m_height + kMargin, QImage::Format_RGB32);
        page.fill(Qt::white);
        QPainter painter(&page);
        for (const auto& [top, draw] : m_parts) {
            painter.setTransform(QTransform::fromTranslate(kMargin, top));
            draw(painter);
        }
        return page;
    }

private:
    void add(int height, const std::function<void(QPainter&)>& draw) {
        m_parts.emplace_back(m_height, draw);
        m_height += height;
    }

    std::vector<std::pair<int, std::function<void(QPainter&)>>> m_parts;
    int m_height = kMargin;
};

const QColor kQuietInk(80, 80, 80);

/// With its base on the left, as ours is drawn, and what lies round it faded.
QImage photographedBlade(const Photo& photo, const BladeMatch& match, int mostHeight) {
    if (!match.blade)
        throw Error(photo.path(), match.verdict());
    const QTransform level = QTransform().rotate(QLineF(match.midrib.front(), match.midrib.back()).angle());
    const QRectF box = level.map(match.blade->outline).boundingRect();
    const double scale = 0.95 * std::min(Scroll::kInner / box.width(), mostHeight / box.height());
    QImage picture(Scroll::kInner, roundToInt(scale * box.height() + 0.05 * mostHeight),
                   QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.translate(QRectF(picture.rect()).center());
    painter.scale(scale, scale);
    painter.translate(-box.center());
    painter.setTransform(level, true);
    const QRectF whole({}, photo.size());
    painter.drawImage(whole, photo.preview(photo.size() * scale));
    QPainterPath outside;
    outside.addRect(whole);
    outside.addPolygon(match.blade->outline);
    painter.fillPath(outside, QColor(255, 255, 255, 190));
    return picture;
}

void addGuide(Scroll& page, const SymptomFacts& facts, int pixels) {
    page.addTexts({Text::tr("The sign: %1").arg(facts.guide.sign)}, pixels);
    page.addTexts({Text::tr("To confirm it: %1").arg(facts.guide.test)}, pixels);
}

/// A part is drawn as much wider as it is shorter.
QSize sizeOfPart(const glm::vec2& span, int length, double slenderness) {
    return {length, roundToInt(length / slenderness / std::sqrt(span.y - span.x))};
}

}  // namespace

QImage comparisonSheet(const Photo& photo, const BladeMatch& match) {
    Scroll page;
    page.addPictures({photographedBlade(photo, match, 260)});
    for (const SymptomMatch& each : match.matches) {
        const SymptomFacts& facts = factsOf(each.symptom);
        page.addGap();
        page.addTexts({each.describe()}, 30, true);
        QList<QImage> blades;
        QStringList labels;
        for (const double severity : {0.4, 0.6, 0.85}) {
            blades << pictureOfBlade(each.symptom, severity, each.span,
                                     sizeOfPart(each.span, Scroll::kInner / 3 - 12, 5.0));
            labels << severityInWords(severity);
        }
        page.addPictures(blades);
        page.addTexts(labels, 26, false, kQuietInk);
        addGuide(page, facts, 27);
    }
    return page.picture();
}

QImage replyPicture(const Photo& photo, const BladeMatch& match, const QString& note) {
    constexpr int kBodyPx = 38;
    Scroll page;
    page.addTexts({match.verdict()}, 46, true);
    page.addGap();
    page.addTexts({Text::tr("Your leaf")}, kBodyPx, true);
    page.addPictures({photographedBlade(photo, match, 520)});
    if (!match.matches.empty()) {
        const SymptomMatch& best = match.matches.front();
        page.addGap();
        page.addTexts({Text::tr("Simulated: %1").arg(factsOf(best.symptom).fullName())}, kBodyPx, true);
        page.addPictures({pictureOfBlade(best.symptom, best.severity, best.span,
                                         sizeOfPart(best.span, Scroll::kInner, 7.0))});
        page.addGap();
        addGuide(page, factsOf(best.symptom), kBodyPx);
    }
    if (!note.trimmed().isEmpty()) {
        page.addGap();
        page.addTexts({Text::tr("Note: %1").arg(note.trimmed())}, kBodyPx, true);
    }
    page.addGap();
    page.addTexts({Text::tr("Compared with simulated maize leaves by Fieldlight.")}, 28, false, kQuietInk);
    return page.picture();
}

}  // namespace fieldlight
