#pragma once

#include <string_view>

namespace lambent {

/// A search that was stopped is Undecided, never Underivable.
enum class Verdict { Derivable, Underivable, Undecided };

constexpr std::string_view nameOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Derivable: return "derivable";
    case Verdict::Underivable: return "underivable";
    case Verdict::Undecided: return "undecided";
    }
    return {};
}

} // namespace lambent
