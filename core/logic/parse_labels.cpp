#include "core/logic/parse_labels.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>

namespace lambent {
namespace {

/// Pairs each word of the `forms` with a word of the goal's label `whole`. A word without a number takes the first
/// equal word that is still free. Throws InputError if a word on either side is left over.
void findWords(std::vector<Prosody>& forms, const Prosody& whole) {
    std::multimap<std::string, const Prosody*> left;
    for (const Prosody* word : whole.words())
        left.emplace(word->text, word);
    for (Prosody& form : forms) {
        if (form.words().empty())
            throw InputError("The label of an antecedent formula needs a word.", form.column);
        for (Prosody* word : form.words()) {
            const auto [begin, end] = left.equal_range(word->text);
            const auto found = std::find_if(begin, end, [&](const auto& each) {
                return word->occurrence == 0 || word->occurrence == std::max(each.second->occurrence, 1);
            });
            if (found == end)
                throw InputError("The goal's label has no \"" + shortened(word->text, 40) + "\" left for this.",
                                 word->column);
            word->occurrence = found->second->occurrence;
            left.erase(found);
        }
    }
    if (!left.empty())
        throw InputError("No label of the antecedent has this \"" + shortened(left.begin()->first, 40) + "\".",
                         left.begin()->second->column);
}

} // namespace

WrittenLabels::WrittenLabels(std::string_view text) : text_(decodeUtf8(text)) {
    readModes();
    if (text_.find(':') != std::u32string::npos)
        readLabels();
}

std::string WrittenLabels::formulas() const {
    return encodeUtf8(text_);
}

std::string WrittenLabels::blank(std::size_t begin, std::size_t end) {
    std::string part = encodeUtf8(text_.substr(begin, end - begin));
    text_.replace(begin, end - begin, end - begin, U' ');
    return part;
}

/// The length of the arrow that begins at `at`, or 0 if none does.
std::size_t WrittenLabels::arrowAt(std::size_t at) const {
    for (const std::u32string_view arrow : {U"=>", U"|-", U"->", U"⊢", U"⇒", U"→", U"\\vdash", U"\\Rightarrow",
                                            U"\\rightarrow", U"\\Longrightarrow", U"\\longrightarrow"})
        if (std::u32string_view(text_).substr(at).starts_with(arrow))
            return arrow.size();
    return 0;
}

void WrittenLabels::readModes() {
    const std::size_t semicolon = text_.rfind(';');
    if (semicolon == std::u32string::npos || (semicolon > 0 && text_[semicolon - 1] == '\\') ||
        text_.find(':', semicolon) != std::u32string::npos)
        return;
    std::string declaration = blank(semicolon, text_.size()).substr(1);
    std::ranges::replace(declaration, ',', ' ');
    associative_ = splitAtSpaces(declaration);
    if (associative_.size() < 2 || associative_.front() != "associative" ||
        !std::ranges::all_of(associative_, isModeName))
        throw InputError(R"(A ";" can only begin the list of associative modes, as in "; associative i, j", )"
                         R"(or a clause of the modal calculus, as in "; postulate A*B -> B*A".)",
                         semicolon + 1);
    associative_.erase(associative_.begin());
}

void WrittenLabels::readLabels() {
    std::size_t at = 0;
    while (isSpace(text_[at]))
        ++at;
    bool goal = arrowAt(at) > 0;
    for (at += arrowAt(at);;) {
        std::size_t colon = at;
        while (colon < text_.size() && text_[colon] != ':' && arrowAt(colon) == 0)
            ++colon;
        if (text_[colon] != ':')
            throw InputError("Where one formula has a label all need one, as in john : n, walks : n\\s => john "
                             "walks : s.",
                             at + 1);
        labels_.push_back(parseProsody(blank(at, colon), at));
        blank(colon, colon + 1);
        int depth = 0;
        for (at = colon; at < text_.size() && arrowAt(at) == 0 && (depth > 0 || text_[at] != ','); ++at)
            depth += text_[at] == '(' || text_[at] == '[' ? 1 : text_[at] == ')' || text_[at] == ']' ? -1 : 0;
        if (goal || at == text_.size())
            return;
        goal = arrowAt(at) > 0;
        at += goal ? arrowAt(at) : 1;
    }
}

void WrittenLabels::attachTo(Sequent& sequent) && {
    sequent.associative = std::move(associative_);
    if (labels_.empty())
        return;
    if (labels_.size() != sequent.antecedent.size() + 1)
        throw InputError("In a labelled sequent each formula has one label, and commas stand between them.", 1);
    sequent.label = std::move(labels_.back());
    labels_.pop_back();
    numberRepeatedWords(*sequent.label);
    findWords(labels_, *sequent.label);
    sequent.forms = std::move(labels_);
    for (const Prosody& form : sequent.forms)
        sequent.words.push_back(describe(form));
}

} // namespace lambent
