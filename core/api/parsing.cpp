#include "core/api/lambent/parsing.h"

#include "core/session/editing.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

Readings readingsOf(const Session& session, std::uint64_t limit, Budget& budget) {
    return readingsOf(session, latticeOf(session), {.limit = limit}, budget);
}

Session sessionOfReading(const Session& session, const Readings& readings, std::size_t index) {
    if (index >= readings.parse.readings.size())
        throw InputError("Only " + counted(readings.parse.readings.size(), "reading") + " can be chosen.");
    const Reading& reading = readings.parse.readings[index];
    return session.with(withReading(session.document(), readings.lattice(), reading.path, reading.proof.links()));
}

Results resultsOf(const Session& session, std::uint64_t limit, Budget& budget) {
    if (!session.rules())
        throw InputError("Results need a grammar or a program whose results are trees.");
    return session.rules()->ask({session.document().sentence, session.document().settings, limit}, budget);
}

} // namespace lambent
