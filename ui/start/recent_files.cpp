#include "ui/start/recent_files.hpp"

#include "ui/support/strings.hpp"

#include <QFileInfo>
#include <QMenu>
#include <QSettings>
#include <QThreadPool>

namespace antscope {

RecentFiles::RecentFiles(QObject* parent)
    : QObject(parent), paths_(QSettings().value("recentFiles").toStringList()) {}

QString RecentFiles::lastFolder() const {
    return paths_.isEmpty() ? QString() : QFileInfo(paths_.front()).absolutePath();
}

void RecentFiles::add(const QString& path) {
    constexpr int mostKept = 6;
    QStringList paths = paths_;
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    store(paths.mid(0, mostKept));
}

void RecentFiles::store(QStringList paths) {
    paths_ = std::move(paths);
    // Saving settings waits for the disk, which must not hold the window up.
    QThreadPool::globalInstance()->start([saved = paths_] { QSettings().setValue("recentFiles", saved); });
    Q_EMIT changed();
}

QMenu* RecentFiles::makeMenu(QWidget* parent) {
    auto* const menu = new QMenu(tr("Open &recent"), parent);
    const auto fill = [this, menu] {
        menu->clear();
        for (const QString& path : paths_)
            menu->addAction(withoutMnemonics(path), this, [this, path] { Q_EMIT chosen(path); });
        menu->addSeparator();
        menu->addAction(tr("Clear the list"), this, [this] { store({}); });
        menu->setEnabled(!paths_.isEmpty());
    };
    connect(this, &RecentFiles::changed, menu, fill, Qt::QueuedConnection);
    fill();
    return menu;
}

} // namespace antscope
