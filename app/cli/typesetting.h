#pragma once

#include "core/export/sheet.h"

#include <memory>

class QGuiApplication;

namespace lambent::cli {

/// Fonts need an application object, which needs no display on the offscreen platform. Only for the main thread.
class Typesetting {
public:
    Typesetting();
    Typesetting(const Typesetting&) = delete;
    Typesetting& operator=(const Typesetting&) = delete;
    ~Typesetting();

    const Measure& measure() const { return measure_; }
    /// Throws InputError.
    void save(const Sheet& sheet, const ExportOptions& options, const std::string& path) const;

private:
    int count_ = 1;
    std::string text_ = "lambent-cli";
    char* name_ = text_.data();
    std::unique_ptr<QGuiApplication> application_;
    Measure measure_;
};

} // namespace lambent::cli
