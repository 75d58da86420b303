#pragma once

#include "app/workbench/lane.h"
#include "app/workbench/open_document.h"
#include "core/lexicon/meanings.h"

namespace lambent {

/// What is known of a document's sentence.
struct Readings {
    Lattice all;     ///< every entry
    Lattice lattice; ///< those that the pins leave, which were parsed
    Parse parse;
    std::vector<MeaningGroup> groups;
    /// By edge of `all`: how many readings there would be if it were chosen for its words, where that is known.
    std::vector<std::optional<Count>> leaves;
    std::string problem; ///< why there is no reading, or why the sentence cannot be read
};

/// Keeps the readings of a document's sentence. When the document's net is not that of a choice of entries with a
/// reading, it puts there the reading most like the one before, or else the best; and it takes the net away if the
/// sentence can no longer be read.
class SentenceReader : public QObject {
    Q_OBJECT

public:
    /// The entries and links that were last on show.
    struct Choice {
        std::vector<Lattice::Edge> edges;
        std::string goal;
        Notation notation = Notation::Lambek;
        Links links;
    };

    explicit SentenceReader(OpenDocument& document);

    /// None without a sentence, and while the engine is slow.
    const std::shared_ptr<const Readings>& readings() const { return readings_; }
    /// Whether they are of the document as it stands.
    bool current() const { return current_; }
    void listMore();
    Lane& lane() { return lane_; }

signals:
    void changed();

private:
    struct Request {
        std::shared_ptr<const Grammar> grammar;
        std::string sentence;
        std::vector<Pin> pins;
        Calculus calculus = Calculus::L;
        bool operator==(const Request&) const = default;
    };

    void follow();
    void remember();
    void run();

    OpenDocument* document_;
    Request request_;
    Choice last_;
    std::uint64_t limit_ = 0;
    std::shared_ptr<const Readings> readings_;
    bool current_ = false;
    Lane lane_;
};

} // namespace lambent
