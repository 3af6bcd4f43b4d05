#pragma once

#include "core/run/live_run.hpp"

#include <QColor>
#include <QString>

namespace antscope {

/// What the user chooses for a lane.
struct LaneSetup {
    explicit LaneSetup(const Variant& chosen) : variant(&chosen), settings(chosen.settings) {}

    const Variant* variant;
    Settings settings;
    std::uint64_t seed = 1;
    std::optional<Replay> replay; ///< Until anything about the run is changed.
    QString name;                 ///< Empty for one made up from the rest.
};

/// What all lanes share.
struct RunTerms {
    Limits limits;
    std::optional<double> target;
    int threads = 1;
};

/// One variant running on the open instance.
struct Lane {
    LaneSetup setup;
    int colourIndex = 0;
    QString label;
    SnapshotRequest request;
    std::unique_ptr<LiveRun> run;       ///< Null where the variant cannot run; the frame then says why.
    std::shared_ptr<const Frame> frame; ///< Never null.

    QColor colour() const;
    bool publishes(Channel channel) const;
};

/// The variant's id, with what tells this setup from the `others`: "as alpha=1", "as seed 2".
QString labelFor(const LaneSetup& setup, const std::vector<const LaneSetup*>& others);

} // namespace antscope
