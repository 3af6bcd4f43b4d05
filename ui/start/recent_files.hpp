#pragma once

#include <QObject>
#include <QStringList>

class QMenu;

namespace antscope {

/// The files opened last, remembered between starts.
class RecentFiles : public QObject {
    Q_OBJECT

public:
    explicit RecentFiles(QObject* parent);

    const QStringList& paths() const { return paths_; }
    QString lastFolder() const;
    void add(const QString& path);

    /// A menu that keeps itself up to date.
    QMenu* makeMenu(QWidget* parent);

Q_SIGNALS:
    void changed();
    void chosen(const QString& path);

private:
    void store(QStringList paths);

    QStringList paths_;
};

} // namespace antscope
