#include "app/workbench/document/waiting.h"

#include <QProgressDialog>
#include <QThreadPool>
#include <QTimer>
#include <future>

namespace lambent {

bool waitFor(QWidget& parent, const QString& what, std::function<void()> work) {
    using namespace std::chrono_literals;
    const auto task = std::make_shared<std::packaged_task<void()>>(std::move(work));
    std::future<void> done = task->get_future();
    QThreadPool* pool = QThreadPool::globalInstance();
    pool->setMaxThreadCount(
        std::max(pool->maxThreadCount(), pool->activeThreadCount() + 1)); // beside abandoned work
    pool->start([task] { (*task)(); });
    const auto endsWithin = [&](std::chrono::milliseconds time) {
        return done.wait_for(time) == std::future_status::ready;
    };
    if (!endsWithin(150ms)) {
        QProgressDialog dialog(what, QObject::tr("Cancel"), 0, 0, &parent);
        dialog.setWindowTitle("Lambent");
        QTimer polling;
        QObject::connect(&polling, &QTimer::timeout, &dialog, [&] {
            if (endsWithin(0ms))
                dialog.accept();
        });
        QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, &QDialog::reject);
        polling.start(15ms);
        if (dialog.exec() != QDialog::Accepted)
            return false;
    }
    done.get();
    return true;
}

SharedGrammar waitForGrammar(QWidget& parent, const std::string& text, Formalism formalism) {
    SharedGrammar grammar = std::make_shared<LoadedGrammar>(text, formalism);
    return waitFor(parent, QObject::tr("Reading the grammar…"), [grammar] { grammar->index(); }) ? grammar
                                                                                                 : nullptr;
}

} // namespace lambent
