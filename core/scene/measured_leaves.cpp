#include "core/scene/measured_leaves.h"
#include "core/base/text.h"
#include "core/photo/meter_readings.h"

namespace fieldlight {

void MeasuredLeaves::setTable(const std::vector<Sheet>& table, const TableOptions& options) {
    sheets = {table.begin(), table.end()};
    reading = options;
    fitting = {};
}

void MeasuredLeaves::setPhoto(const PhotoSamples& photo) {
    const auto own = std::ranges::find(photos, photo.file, &PhotoSamples::file);
    (own == photos.end() ? photos.emplace_back() : *own) = photo;
}

SampleTable MeasuredLeaves::samples() const {
    const std::vector<Sheet> own(sheets.begin(), sheets.end());
    const bool joins = !photos.isEmpty() && isMeterReadings(own);
    SampleTable table =
        own.empty() || joins ? SampleTable{.source = Text::tr("Photographs")} : readSamples(own, reading);
    for (const PhotoSamples& photo : photos) {
        table.samples.insert(table.samples.end(), photo.samples.begin(), photo.samples.end());
        table.notes << photo.notes;
        table.warnings << photo.warnings;
    }
    if (joins)
        joinMeterReadings(own, reading, table);
    return table;
}

void forEachSource(MeasuredLeaves& leaves, const std::function<void(QString&)>& visit) {
    for (Sheet& sheet : leaves.sheets)
        visit(sheet.source);
    for (PhotoSamples& photo : leaves.photos)
        visit(photo.file);
}

}  // namespace fieldlight
