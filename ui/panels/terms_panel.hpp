#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QLabel;

namespace antscope {

class CheckedField;

/// When runs stop, and how many threads they use.
class TermsPanel : public QWidget {
    Q_OBJECT

public:
    explicit TermsPanel(Session& session);

private:
    /// A field that edits a copy of the terms; empty text reaches `edit` too.
    CheckedField* addField(const QString& label, const char* name,
                           const std::function<void(RunTerms&, const std::string&)>& edit);
    CheckedField* addRow(const QString& label, const char* name, CheckedField* field);
    void showTerms();

    Session& session_;
    QLabel* explanation_;
    QLabel* complaint_;
    CheckedField* cycles_;
    CheckedField* seconds_;
    CheckedField* checks_;
    CheckedField* target_;
    CheckedField* threads_;
    CheckedField* bestKnown_;
};

} // namespace antscope
