#pragma once

#include "core/experiment/runner.hpp"
#include "core/report/report.hpp"
#include "ui/experiment/run_list.hpp"
#include "ui/support/background_job.hpp"

#include <QTimer>

namespace antscope {

/// Runs a plan, or reads a folder of results, in the background, and then makes the report.
class ExperimentJob : public QObject {
    Q_OBJECT

public:
    ExperimentJob();
    /// Runs under way are dropped; the finished ones are on disk.
    ~ExperimentJob() override;

    void run(const Plan& plan, const QString& folder, int jobs);
    void read(const QString& folder);
    /// The report then covers what has finished.
    void stop();

    bool busy() const { return job_.busy(); }
    RunList& runs() { return runs_; }
    /// Null until the folder is open.
    const std::shared_ptr<const ResultFolder>& folder() const { return folder_; }

Q_SIGNALS:
    void busyChanged();
    void progressed(const antscope::ExperimentProgress& progress);
    void reported(const std::shared_ptr<const antscope::Report>& report);
    void failed(const QString& message);

private:
    struct Mailbox;

    void begin(const std::function<ResultFolder()>& open, std::optional<int> jobs);
    void takeMail();

    BackgroundJob job_;
    QTimer poll_;
    std::shared_ptr<Mailbox> mailbox_;
    std::shared_ptr<const ResultFolder> folder_;
    RunList runs_;
};

} // namespace antscope
