#pragma once

#include <map>
#include <string>

namespace lambent::prolog {

/// The operators of SWI-Prolog 9 and "mode", with those that op/3 adds.
class Operators {
public:
    enum class Fix { Prefix, Infix, Postfix };
    struct Operator {
        int priority = 0;
        int left = 0; ///< the highest priority that the left argument may have; `right` is for the other
        int right = 0;
    };

    Operators();
    /// Declares an operator as op/3 does: `type` is "xfy", "fy" and so on, and priority 0 removes it. Throws
    /// InputError.
    void declare(int priority, const std::string& type, const std::string& name);
    const Operator* find(const std::string& name, Fix fix) const;
    bool has(const std::string& name) const;

private:
    std::map<std::pair<std::string, Fix>, Operator> table_;
};

} // namespace lambent::prolog
