#pragma once

class QObject;

namespace antscope {

/// Gives freed memory back to the system every few seconds, while `owner` lives. glibc would keep the holes
/// that dropped checkpoints leave, and a long race would slowly grow by them.
void keepReturningSpareMemory(QObject& owner);

} // namespace antscope
