#pragma once

#include "core/import/grail_data.h"
#include "core/lexicon/omission.h"

namespace lambent {

/// The modes and postulates of a Grail grammar, as those of a calculus of ours. That is L or NL for one mode, the
/// multimodal calculus for modes that are at most associative, and else the modal calculus.
class GrailStructure {
public:
    /// The data must outlive this object.
    explicit GrailStructure(GrailData& data) : data_(&data) {}

    /// Notes the modes of a category that the grammar uses.
    void note(const Category& category);
    /// Reads the postulates and the external modes, once all categories are noted. With `modal`, the calculus is
    /// that whatever they are. What is left out goes to `omissions`, by line.
    void settle(bool modal, std::multimap<std::size_t, Omission>& omissions);

    /// The lines of a .tlg file, from @calculus on.
    const std::vector<std::string>& directives() const { return directives_; }
    /// Whether the calculus has the category's connectives.
    bool has(const Category& category) const;
    std::string written(const Category& category) const;

private:
    using Id = prolog::Id;
    using Mode = std::pair<bool, std::string>; // whether it is unary, and its name in Grail
    struct Rule {
        Id from;
        Id to;
        std::string name;
    };

    void readPostulates(std::multimap<std::size_t, Omission>& omissions);
    void readExternalModes(std::multimap<std::size_t, Omission>& omissions);
    bool collectModes(Id side, std::set<Mode>& modes, std::map<Id, bool>& variables, int& parts) const;
    std::set<std::string> binaryModes() const;
    std::set<std::string> associativeModes();
    bool needsPostulates(const std::set<std::string>& associative);
    void writeModal();
    void writePostulate(const Rule& rule, std::map<Id, bool> variables, std::map<Id, std::string> values);
    std::string sideText(Id side, const std::map<Id, std::string>& values, std::vector<Id>& leaves,
                         bool inner) const;
    std::string nameOf(const Mode& mode) const;
    std::string subscriptOf(const Mode& mode) const;
    bool isExternal(const Mode& mode) const {
        return allExternal_.at(mode.first ? 1 : 0) || external_.contains(mode);
    }

    GrailData* data_;
    std::set<Mode> used_; // in the categories
    std::set<Mode> all_;  // and in the postulates
    bool products_ = false;
    std::vector<Rule> rules_;
    std::set<Mode> external_;
    std::array<bool, 2> allExternal_{};
    bool modal_ = false;
    std::set<Mode> plain_; // the modes that are written without a name
    std::map<std::string, int> names_;
    std::vector<std::string> directives_;
};

} // namespace lambent
