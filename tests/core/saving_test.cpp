#include "core/support/saving.h"
#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <QDir>
#include <QTemporaryDir>

namespace saving_test {

using namespace lambent;
using namespace lambent::test;

namespace {

/// The real calls, of which the one with this number fails. A write takes three bytes at a time.
SystemCalls failingAt(int wanted, int& made) {
    const auto counted = [wanted, &made](const auto& call) {
        return [wanted, &made, call](auto... arguments) {
            const bool fails = made++ == wanted;
            const auto result = fails ? -1 : call(arguments...);
            errno = fails ? ENOSPC : errno;
            return result;
        };
    };
    const SystemCalls real;
    SystemCalls calls;
    calls.open = counted(real.open);
    calls.setMode = counted(real.setMode);
    calls.write =
        counted([real](int file, std::string_view bytes) { return real.write(file, bytes.substr(0, 3)); });
    calls.sync = counted(real.sync);
    calls.close = counted(real.close);
    calls.rename = counted(real.rename);
    return calls;
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT
    std::optional<QTemporaryDir> folder_;

    std::string path(const QString& name) const { return folder_->filePath(name).toStdString(); }
    QByteArray held(const QString& name) const { return contentsOf(folder_->filePath(name)); }
    QStringList names() const { return QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden | QDir::System); }

private slots:
    void init() { folder_.emplace(); }

    void aFailureAtAnyStepLeavesTheOldFile() {
        saveFile(path("work"), "old text");
        for (int step = 0; step < 8; ++step) { // open, mode, three writes, sync, close, rename
            int made = 0;
            VERIFY_CONTAINS(refusalOf([&] { saveFile(path("work"), "new text", failingAt(step, made)); }).what(),
                            "work: No space left on device.");
            QCOMPARE(held("work"), "old text");
            QCOMPARE(names(), QStringList{"work"});
        }
        int made = 0;
        saveFile(path("work"), "new text", failingAt(8, made));
        QCOMPARE(made, 8);
        QCOMPARE(held("work"), "new text");
    }

    void aFailureWhileKeepingACopyLosesNeitherVersion() {
        for (int step = 0, made = 1; made > step - 1; ++step) {
            folder_.emplace();
            saveFile(path("paper.tex"), "chapter two");
            saveFile(path("paper.tex~"), "chapter one");
            made = 0;
            const std::string refusal =
                refusalOf([&] { saveOutput(path("paper.tex"), "figure", failingAt(step, made)); }).what();
            QCOMPARE(refusal == "accepted", made <= step);
            QCOMPARE(held("paper.tex"), made <= step ? "figure" : "chapter two");
            QVERIFY(held("paper.tex~") == "chapter one" || held("paper.tex.~1~") == "chapter one");
        }
        QCOMPARE(held("paper.tex~"), "chapter two");
    }

    void anInterruptedWriteGoesOn() {
        SystemCalls calls;
        calls.write = [real = calls.write, times = 0](int file, std::string_view bytes) mutable {
            errno = EINTR;
            return times++ % 2 == 0 ? -1 : real(file, bytes.substr(0, 1));
        };
        saveFile(path("work"), "whole", calls);
        QCOMPARE(held("work"), "whole");
    }

    void keepsLinksAndPermissions() {
        QVERIFY(symlink("real", path("link").c_str()) == 0);
        saveFile(path("link"), "first");
        chmod(path("real").c_str(), 0640);
        saveFile(path("link"), "second");
        QVERIFY(QFileInfo(folder_->filePath("link")).isSymLink());
        QCOMPARE(held("real"), "second");
        struct stat status{};
        stat(path("real").c_str(), &status);
        QCOMPARE(status.st_mode & 0777U, 0640U);

        QVERIFY(symlink("loop", path("loop").c_str()) == 0);
        VERIFY_CONTAINS(refusalOf([&] { saveFile(path("loop"), "x"); }).what(), "Too many levels");
        VERIFY_CONTAINS(refusalOf([&] { saveFile(path(""), "x"); }).what(), "Is a directory");
        VERIFY_CONTAINS(refusalOf([&] { saveFile(path("no/such"), "x"); }).what(), "No such file");
    }

    void writesToAPipeOrAnOpenFile() {
        QVERIFY(mkfifo(path("pipe").c_str(), 0600) == 0);
        const int reader = open(path("pipe").c_str(), O_RDONLY | O_NONBLOCK);
        COMPARE_TEXT(saveOutput(path("pipe"), "through"), "");
        std::string got(7, ' ');
        QCOMPARE(read(reader, got.data(), got.size()), 7);
        COMPARE_TEXT(got, "through");
        close(reader);

        saveFile(path("log"), "one ");
        const int log = open(path("log").c_str(), O_WRONLY | O_APPEND);
        saveOutput("/dev/fd/" + std::to_string(log), "two");
        close(log);
        QCOMPARE(held("log"), "one two");
        QCOMPARE(names(), (QStringList{"log", "pipe"}));
    }

    void keepsOnlyWhatSomebodyHasChanged() {
        const std::string first = sealed("first\n", "%");
        COMPARE_TEXT(saveOutput(path("a.tex"), first), "");
        writeFile(folder_->filePath("a.tex"), held("a.tex").replace("\n", "\r\n"));
        COMPARE_TEXT(saveOutput(path("a.tex"), sealed("<svg/>\n", "<!--", " -->")), "");
        COMPARE_TEXT(saveOutput(path("a.tex"), first), "");
        QCOMPARE(names(), QStringList{"a.tex"});
        for (const std::string& changed : {"Chapter.\n" + first, first + "More.\n", "F" + first.substr(1)}) {
            saveFile(path("a.tex"), changed);
            VERIFY_CONTAINS(saveOutput(path("a.tex"), first), "a.tex~");
            COMPARE_TEXT(held("a.tex~").toStdString(), changed);
        }
        QCOMPARE(names(), (QStringList{"a.tex", "a.tex.~1~", "a.tex.~2~", "a.tex~"}));
    }

    void fingerprintsStayTheSame() { QCOMPARE(fingerprintOf("a"), Fingerprint{0xAF63DC4C8601EC8C}); }
};

TEST_SUITE(SavingTest);

} // namespace saving_test

#include "saving_test.moc"
