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
        int left = 0; ///< the highest priority of each argument
        int right = 0;
    };

    Operators();
    /// `type` is "xfy" or its like. Priority 0 takes it away. Throws InputError.
    void declare(int priority, const std::string& type, const std::string& name);
    const Operator* find(const std::string& name, Fix fix) const;
    bool has(const std::string& name) const;

private:
    std::map<std::pair<std::string, Fix>, Operator> table_;
};

} // namespace lambent::prolog
