#include "ui/experiment/run_list.hpp"

#include "core/report/results.hpp"
#include "core/support/containers.hpp"
#include "ui/support/strings.hpp"

namespace antscope {

void RunList::reset(std::shared_ptr<const ResultFolder> folder, std::vector<Entry> entries) {
    beginResetModel();
    folder_ = std::move(folder);
    entries_ = std::move(entries);
    endResetModel();
}

void RunList::append(const std::vector<Entry>& entries) {
    if (entries.empty())
        return;
    beginInsertRows({}, sizeOf(entries_), sizeOf(entries_) + sizeOf(entries) - 1);
    entries_.insert(entries_.end(), entries.begin(), entries.end());
    endInsertRows();
}

int RunList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(entries_);
}

int RunList::columnCount(const QModelIndex& parent) const {
    static const int count = sizeOf(runHeadings());
    return parent.isValid() ? 0 : count;
}

QVariant RunList::data(const QModelIndex& index, int role) const {
    if (role != Qt::DisplayRole && role != Qt::UserRole && role != Qt::TextAlignmentRole)
        return {};
    const auto& [key, record] = entries_[index.row()];
    const Cell cell = runRow(folder_->plan(), key, record)[index.column()];
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((cell.isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    return role == Qt::UserRole && cell.isNumber ? QVariant(qt(cell.text).toDouble())
                                                 : QVariant(qt(cell.text));
}

QVariant RunList::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole
               ? QVariant(qt(runHeadings()[section]).replace('_', ' '))
               : QVariant();
}

} // namespace antscope
