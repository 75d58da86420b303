#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/readers.h"

#include <random>

namespace damage_test {

using namespace lambent;
using namespace lambent::test;

namespace {

/// What the reader throws, other than a refusal.
std::string faultOf(const Reader& reader, const std::string& bytes) {
    try {
        reader.use(bytes);
        return {};
    } catch (const std::exception& error) {
        return reader.name + ": " + error.what() + "\n" + bytes;
    }
}

} // namespace

class DamageTest : public QObject {
    Q_OBJECT

private slots:
    void everyReaderSurvivesDamagedSamples() {
        std::mt19937 random(10);
        for (const Reader& reader : allReaders()) {
            for (std::size_t round = 0; round < 60; ++round) {
                std::string text = readTextFile(SOURCE_DIR "/" + reader.samples[round % reader.samples.size()]);
                for (std::size_t change = 0; change < round % 4 && text.size() > 1; ++change) {
                    const std::size_t at = random() % text.size();
                    const std::size_t length = random() % 12;
                    const std::size_t from = random() % text.size();
                    text.replace(at, length, text.substr(from, random() % 12));
                }
                COMPARE_TEXT(faultOf(reader, text), "");
            }
        }
    }
};

TEST_SUITE(DamageTest);

} // namespace damage_test

#include "damage_test.moc"
