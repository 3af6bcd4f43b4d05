#include "app/window/spare_memory.hpp"

#include <QThreadPool>
#include <QTimer>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace antscope {

void keepReturningSpareMemory([[maybe_unused]] QObject& owner) {
#ifdef __GLIBC__
    auto* const timer = new QTimer(&owner);
    QObject::connect(timer, &QTimer::timeout,
                     [] { QThreadPool::globalInstance()->start([] { malloc_trim(0); }); });
    timer->start(std::chrono::seconds(10));
#endif
}

} // namespace antscope
