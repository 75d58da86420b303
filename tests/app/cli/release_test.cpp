#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>

namespace release_test {

using namespace lambent;
using namespace lambent::test;

namespace {

QStringList linesOf(const QString& name) {
    QStringList lines =
        QString(contentsOf(SOURCE_DIR "/tests/data/release-1/" + name)).split('\n', Qt::SkipEmptyParts);
    lines.removeIf([](const QString& line) { return line.startsWith('#'); });
    return lines;
}

/// The uses are compiled and linked, and never run.
constexpr const char* prelude = R"(
#include <cstdlib>
#include <tuple>
#include <utility>
template <class Type> Type some() { std::abort(); }
template <class Types, class Call, std::size_t... Index> void callWith(Call call, std::index_sequence<Index...>) {
    call(some<std::tuple_element_t<Index, Types>>()...);
}
template <std::size_t Needed, class Types, class Call> void callBothWays(Call call) {
    callWith<Types>(call, std::make_index_sequence<Needed>());
    callWith<Types>(call, std::make_index_sequence<std::tuple_size_v<Types>>());
}
int main() {}
)";

/// Statements that use one declaration of library.txt as a program might.
QString useOf(const QString& line) {
    const QStringList words = line.split(' ');
    const QString& kind = words[0];
    const QString& name = words[1];
    QString code = kind == "value" ? "(void)" + name + ";" : "";
    if (kind == "enum" || kind == "class" || kind == "aggregate") {
        QStringList named;
        QStringList inOrder;
        for (int place = 0; const QString& member : words.mid(2)) {
            code += kind == "enum"
                        ? QString("static_assert(static_cast<int>(%1::%2) == %3);").arg(name, member).arg(place++)
                        : QString("(void)some<%1&>().%2;").arg(name, member);
            inOrder << QString("std::move(some<%1&>().%2)").arg(name, member);
            named << "." + member + " = " + inOrder.back();
        }
        return "{ using Type = " + name + ";" + code +
               (kind == "aggregate" ? "Type{" + named.join(',') + "}; Type{" + inOrder.join(',') + "}; }" : "}");
    }
    if (kind == "value")
        return code;
    const QString owner = name.section("::", 0, -2);
    const QString callee = kind == "function"      ? name
                           : kind == "constructor" ? "new " + name
                                                   : "some<" + owner + (kind == "method" ? "&&" : " const&") +
                                                         ">()." + name.section("::", -1);
    return "callBothWays<" + words[2] + ", std::tuple<" + words.mid(3).join(' ') +
           ">>([](auto&&... given) { (void)" + callee + "(static_cast<decltype(given)>(given)...); });";
}

/// Where an answer lacks what the release gave, or nothing. It may have more fields, and its sentences may change.
QString differenceOf(const QJsonValue& released, const QJsonValue& now, const QString& key) {
    static const QStringList prose{"why", "message", "stopped"};
    if (released.type() != now.type() || released.toArray().size() != now.toArray().size())
        return key;
    const QJsonObject fields = released.toObject();
    for (const QString& field : fields.keys())
        if (const QString place = differenceOf(fields[field], now[field], field); !place.isEmpty())
            return key + "." + place;
    for (qsizetype index = 0; index < released.toArray().size(); ++index)
        if (const QString place = differenceOf(released[index], now[index], QString::number(index));
            !place.isEmpty())
            return key + "." + place;
    return released.isObject() || released.isArray() || released == now || prose.contains(key) ? "" : key;
}

} // namespace

class ReleaseTest : public QObject {
    Q_OBJECT

private slots:
    void aProgramThatUsesAllOfTheLibraryStillBuilds() {
        const QTemporaryDir folder;
        QString includes;
        QString uses;
        for (const QString& line : linesOf("library.txt")) {
            if (line.startsWith("header "))
                includes += "#include \"" + line.section(' ', 1) + "\"\n";
            else
                uses += QString("void use%1() { %2 }\n").arg(uses.size()).arg(useOf(line));
        }
        QCOMPARE(includes.count('\n'), 159);
        writeFile(folder.filePath("old.cpp"),
                  (includes + prelude + "namespace lambent {\n" + uses + "}\n").toUtf8());
        writeFile(folder.filePath("CMakeLists.txt"), "cmake_minimum_required(VERSION 3.25)\nproject(old CXX)\n"
                                                     "find_package(Lambent REQUIRED)\nadd_executable(old old.cpp)\n"
                                                     "target_link_libraries(old Lambent::core)\n");
        for (const QStringList& step : {QStringList{"--install", QString(BIN_DIR "/.."), "--component", "library",
                                                    "--prefix", folder.filePath("prefix")},
                                        {"-G", "Ninja", "-B", "build", "-DCMAKE_CXX_FLAGS=-w",
                                         "-DCMAKE_PREFIX_PATH=" + folder.filePath("prefix")},
                                        {"--build", "build"}}) {
            const Finished run = runProgram("cmake", step, {}, folder.path());
            QVERIFY2(run.status == 0, qUtf8Printable(run.out.split('\n').filter("error").join('\n') + run.err));
        }
    }

    void theCommandLineAnswersAsItDid() {
        const QStringList cases = linesOf("answers.jsonl");
        QVERIFY(cases.size() > 50);
        for (const QString& line : cases) {
            const QJsonObject released = QJsonDocument::fromJson(line.toUtf8()).object();
            const QStringList arguments = released["run"].toVariant().toStringList();
            const Finished run =
                runProgram(BIN_DIR "/lambent-cli", arguments + QStringList{"--json"}, {}, SOURCE_DIR);
            QJsonArray answers;
            for (QJsonObject answer : run.objects()) {
                // The release left an entry of this grammar out. So it withheld some counts, and "line" referred to
                // a lexicon with other lines.
                const QJsonValue then = released["answers"][answers.size()];
                for (const QString key : {"line", "count"})
                    if (arguments.contains("samples/grail.pl") && answer.contains(key) &&
                        (key == "line" || then[key].isNull()))
                        answer[key] = then[key];
                answers.append(answer);
            }
            const QString place = differenceOf(
                released, QJsonObject{{"run", released["run"]}, {"status", run.status}, {"answers", answers}},
                "case");
            QVERIFY2(place.isEmpty(), qUtf8Printable(arguments.join(' ') + " differs in " + place));
        }
    }
};

TEST_SUITE(ReleaseTest);

} // namespace release_test

#include "release_test.moc"
