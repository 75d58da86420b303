#pragma once

#include "core/import/item.h"
#include "core/logic/verdict.h"
#include "core/support/budget.h"
#include "core/support/count.h"

/// What the engines make of an item.
namespace lambent {

/// Why the gold linking is no proof; nothing if it is one, or there is none.
std::optional<std::string> faultOfGold(const Item& item, Budget& budget);

struct Assessment {
    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    std::string stopped;
};

/// Only counts. Throws InputError.
Assessment assess(const Item& item, Budget& budget);

} // namespace lambent
