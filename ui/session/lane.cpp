#include "ui/session/lane.hpp"

#include "ui/support/strings.hpp"
#include "ui/theme/colours.hpp"

namespace antscope {

QColor Lane::colour() const {
    return seriesColour(colourIndex);
}

bool Lane::publishes(Channel channel) const {
    return std::ranges::count(setup.variant->channels(setup.settings), channel) > 0;
}

QString labelFor(const LaneSetup& setup, const std::vector<const LaneSetup*>& others) {
    if (!setup.name.isEmpty())
        return setup.name;
    const auto aTwinDiffers = [&](const auto& differs) {
        return std::ranges::any_of(others, [&](const LaneSetup* other) {
            return other->variant == setup.variant && differs(*other);
        });
    };
    QString label = qt(setup.variant->id);
    for (const SettingSpec& spec : setup.settings.specs()) {
        const SettingValue& value = setup.settings.value(spec.name);
        if (aTwinDiffers([&](const LaneSetup& other) { return other.settings.value(spec.name) != value; }))
            label += qt(" " + spec.name + "=" + toText(value));
    }
    if (aTwinDiffers([&](const LaneSetup& other) { return other.seed != setup.seed; }))
        label += QString(" seed %1").arg(setup.seed);
    return label;
}

} // namespace antscope
