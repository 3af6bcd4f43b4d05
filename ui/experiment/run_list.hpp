#pragma once

#include "core/experiment/result_folder.hpp"

#include <QAbstractTableModel>

namespace antscope {

/// The finished runs of an experiment, a row each, with the columns of runs.csv.
class RunList : public QAbstractTableModel {
    Q_OBJECT

public:
    using Entry = std::pair<RunKey, RunRecord>;

    using QAbstractTableModel::QAbstractTableModel;

    void reset(std::shared_ptr<const ResultFolder> folder, std::vector<Entry> entries = {});
    void append(const std::vector<Entry>& entries);
    const Entry& entry(int row) const { return entries_[row]; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    /// Qt::UserRole gives numbers as numbers, to sort by.
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::shared_ptr<const ResultFolder> folder_;
    std::vector<Entry> entries_;
};

} // namespace antscope
