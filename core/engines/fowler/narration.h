#pragma once

#include "core/engines/fowler/chart.h"
#include "core/net/variables.h"

namespace lambent {

/// "G₃" for the third arc, as in Fowler's figure 3.
std::string arcName(int arc);

/// Puts the steps of a chart into words.
class ChartNarrator {
public:
    explicit ChartNarrator(std::shared_ptr<const Chart> chart)
        : chart_(std::move(chart)), variables_(surfaceVariables(chart_->frame())) {}

    std::string sentence(const Step& step) const;

private:
    std::string why(const Step& step) const;

    std::shared_ptr<const Chart> chart_;
    std::vector<std::string> variables_;
};

} // namespace lambent
