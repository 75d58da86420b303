#pragma once

#include "core/formats/document.h"

#include <QDialog>

namespace lambent {

/// A list of documents, each with its note, beside a picture of the one that is chosen.
class Gallery : public QDialog {
    Q_OBJECT

public:
    Gallery(std::vector<Document> documents, QWidget* parent);

signals:
    void chosen(const lambent::Document& document);

private:
    std::vector<Document> documents_;
};

} // namespace lambent
