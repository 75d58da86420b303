#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace manual_test {

using namespace lambent;
using namespace lambent::test;

namespace {

QStringList pages() {
    QStringList paths{SOURCE_DIR "/README.md"};
    for (const QFileInfo& page : QDir(SOURCE_DIR "/docs").entryInfoList({"*.md"}))
        paths << page.filePath();
    return paths;
}

QStringList commandNames() {
    QStringList names;
    const QString help = runCli({"--help"}).out.section("Subcommands:", 1).section("Examples:", 0, 0);
    for (const auto& match : QRegularExpression(R"(\n  (\w+)  )").globalMatch(help))
        names << match.captured(1);
    return names;
}

/// A folder that looks like a built checkout.
class Desk {
public:
    Desk() {
        QFile::link(SOURCE_DIR "/samples", folder_.filePath("samples"));
        QFile::link(BIN_DIR "/..", folder_.filePath("build"));
    }

    void put(const QString& name, const QString& text) const { writeFile(folder_.filePath(name), text.toUtf8()); }
    Finished run(const QString& command) const {
        return runProgram("sh", {"-c", "PATH=$PWD/build/bin:$PATH; " + command}, {}, folder_.path());
    }

private:
    QTemporaryDir folder_;
};

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private slots:
    /// A block after "as `NAME`:" is a file. What follows a command with "$" is its output. A command with a word
    /// in capitals only shows a form.
    void itsCommandsDoWhatItSays() {
        const QRegularExpression blocks(R"((?:as\s`(\S+)`:)?\n\n((?:    .*\n|\n(?=    ))+))");
        const QRegularExpression commands(
            R"(^(\$ )?((?:build/bin/)?lambent-cli .*|pdflatex .*)\n((?:(?!\$ |lambent-cli|build/).*\n)*))",
            QRegularExpression::MultilineOption);
        int commandsRun = 0;
        for (const QString& page : pages()) {
            const Desk desk;
            for (const auto& block : blocks.globalMatch(QString(contentsOf(page)))) {
                const QString text =
                    block.captured(2).remove(QRegularExpression("^    ", QRegularExpression::MultilineOption));
                if (!block.captured(1).isEmpty())
                    desk.put(block.captured(1), text);
                for (const auto& command : commands.globalMatch(text)) {
                    if (command.captured(2).contains(QRegularExpression(" (INPUT|GRAMMAR|DOCUMENT)")))
                        continue;
                    const Finished finished = desk.run(command.captured(2));
                    const bool quoted = !command.captured(1).isEmpty() && !command.captured(3).isEmpty();
                    QVERIFY2(finished.status == 0 || (quoted && finished.status == 1),
                             qUtf8Printable(command.captured(2) + "\n" + finished.err));
                    if (quoted)
                        COMPARE_TEXT(finished.out, command.captured(3));
                    ++commandsRun;
                }
            }
        }
        QVERIFY(commandsRun > 25);
    }

    void eachCommandHasExamplesThatRunAndIsInTheManuals() {
        const Desk desk;
        QVERIFY(commandNames().size() > 10);
        for (const QString& name : commandNames() + QStringList{""}) {
            const QString examples =
                runCli((name + " --help").split(' ', Qt::SkipEmptyParts)).out.section("Examples:", 1);
            VERIFY_CONTAINS(examples, "lambent-cli " + name);
            for (const auto& line : QRegularExpression("\n  (.*lambent-cli .*)").globalMatch(examples))
                QVERIFY2(desk.run(line.captured(1)).status == (name == "check" ? 1 : 0),
                         qUtf8Printable(line.captured(1)));
            VERIFY_CONTAINS(QString(contentsOf(SOURCE_DIR "/resources/lambent-cli.1")), ".BI " + name);
            VERIFY_CONTAINS(QString(contentsOf(SOURCE_DIR "/docs/command-line.md")), "`" + name);
        }
    }

    void itsLinksLeadSomewhere() {
        for (const QString& page : pages()) {
            for (const auto& link :
                 QRegularExpression(R"(\]\(([\w./-]+)(?:#([\w-]+))?\))").globalMatch(QString(contentsOf(page)))) {
                const QString target = QFileInfo(page).dir().filePath(link.captured(1));
                QVERIFY2(QFile::exists(target), qUtf8Printable(target));
                QVERIFY2(link.captured(2).isEmpty() ||
                             QString(contentsOf(target))
                                 .contains("# " + link.captured(2).replace('-', ' '), Qt::CaseInsensitive),
                         qUtf8Printable(link.captured()));
            }
            QVERIFY(page.endsWith("README.md") ||
                    contentsOf(SOURCE_DIR "/README.md")
                        .contains(("(docs/" + QFileInfo(page).fileName() + ")").toUtf8()));
        }
    }
};

TEST_SUITE(ManualTest);

} // namespace manual_test

#include "manual_test.moc"
