#include "ui/experiment/experiment_job.hpp"

#include "core/support/containers.hpp"

#include <mutex>

namespace antscope {

/// From the workers to the window, which looks a few times a second however fast runs finish.
struct ExperimentJob::Mailbox {
    std::atomic<bool> stop = false;

    std::mutex mutex;
    std::shared_ptr<const ResultFolder> folder;
    std::vector<RunList::Entry> arrived;
    ExperimentProgress progress;
};

ExperimentJob::ExperimentJob() {
    poll_.setInterval(200);
    connect(&poll_, &QTimer::timeout, this, &ExperimentJob::takeMail);
    connect(&job_, &BackgroundJob::failed, this, &ExperimentJob::failed);
    connect(&job_, &BackgroundJob::busyChanged, this, [this] {
        job_.busy() ? poll_.start() : poll_.stop();
        takeMail();
        Q_EMIT busyChanged();
    });
}

ExperimentJob::~ExperimentJob() {
    stop();
}

void ExperimentJob::run(const Plan& plan, const QString& folder, int jobs) {
    begin([plan, folder] { return ResultFolder(folder.toStdString(), plan); }, jobs);
}

void ExperimentJob::read(const QString& folder) {
    begin([folder] { return ResultFolder(folder.toStdString()); }, std::nullopt);
}

void ExperimentJob::stop() {
    if (mailbox_)
        mailbox_->stop = true;
}

void ExperimentJob::begin(const std::function<ResultFolder()>& open, std::optional<int> jobs) {
    stop();
    mailbox_ = std::make_shared<Mailbox>();
    const auto work = [open, jobs, mailbox = mailbox_](Progress& /*progress*/) {
        const auto folder = std::make_shared<const ResultFolder>(open());
        {
            const Results before(*folder);
            const std::scoped_lock lock(mailbox->mutex);
            mailbox->folder = folder;
            mailbox->arrived.assign(before.records().begin(), before.records().end());
            mailbox->progress = {sizeOf(folder->plan().runs()), sizeOf(mailbox->arrived),
                                 static_cast<int>(std::ranges::count_if(mailbox->arrived, &RunRecord::failed,
                                                                        &RunList::Entry::second))};
        }
        const auto post = [&](const ExperimentProgress& progress, const RunKey* key,
                              const RunRecord* record) {
            const std::scoped_lock lock(mailbox->mutex);
            mailbox->progress = progress;
            if (key != nullptr)
                mailbox->arrived.emplace_back(*key, *record);
        };
        if (jobs)
            runExperiment(
                *folder,
                {.jobs = *jobs, .stopRequested = [&] { return mailbox->stop.load(); }, .report = post});
        const Results results(*folder);
        auto report = std::make_shared<const Report>(buildReport(results));
        if (jobs)
            writeReportFiles(results, *report, folder->path());
        return report;
    };
    job_.start(work, [this](const std::shared_ptr<const Report>& report) { Q_EMIT reported(report); });
}

void ExperimentJob::takeMail() {
    std::unique_lock lock(mailbox_->mutex);
    const auto folder = mailbox_->folder;
    const auto arrived = std::exchange(mailbox_->arrived, {});
    ExperimentProgress progress = mailbox_->progress;
    lock.unlock();
    if (!folder)
        return;
    if (folder != folder_)
        runs_.reset(folder_ = folder);
    runs_.append(arrived);
    if (!job_.busy())
        progress.secondsLeft.reset();
    Q_EMIT progressed(progress);
}

} // namespace antscope
