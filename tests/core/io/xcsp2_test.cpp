#include "core/model/evaluate.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"
#include "tests/support/xml_additions.hpp"

namespace antscope::testing {

class Xcsp2Test : public QObject {
    Q_OBJECT

    /// Three variables from 1 to 3. The constraints start on line 7.
    static std::string instanceWith(const QString& constraints) {
        return QString(R"(<instance>
<domains><domain name="D">1 2..3</domain></domains>
<variables><variable name="A" domain="D"/><variable name="B" domain="D"/><variable name="C" domain="D"/></variables>
<relations><relation name="Up" arity="2" semantics="supports">1 2|2 3| 1 3 |9 9</relation><relation name="None" arity="1" semantics="conflicts"/></relations>
<predicates><predicate name="Sum"><parameters>int X int Y int Z</parameters><expression><functional>eq(add(X,Y),Z)</functional></expression></predicate></predicates>
<constraints>
%1
</constraints></instance>)")
            .arg(constraints)
            .toStdString();
    }

    static QString constraint(const char* scope, const char* reference, const char* parameters = "") {
        return QString(
                   R"(<constraint name="K" scope="%1" reference="%2"><parameters>%3</parameters></constraint>)")
            .arg(scope, reference, parameters);
    }

private Q_SLOTS:
    void constraintsHaveTheirSolutions_data() {
        QTest::addColumn<QString>("xml");
        QTest::addColumn<int>("solutions");
        QTest::newRow("table") << constraint("A B", "Up") << 9;
        QTest::newRow("table twice on one variable") << constraint("A A", "Up") << 0;
        QTest::newRow("empty relation") << constraint("A", "None") << 27;
        QTest::newRow("predicate") << constraint("A B C", "Sum", "A B C") << 3;
        QTest::newRow("repeats and constants") << constraint("A", "Sum", "A A 4") << 9;
        QTest::newRow("allDifferent") << constraint("A B C", "global:ALLDIFFERENT") << 6;
        QTest::newRow("allDifferent with a constant")
            << constraint("A B", "global:allDifferent", "[A B 2]") << 6;
        QTest::newRow("weightedSum") << constraint("A B", "global:weightedSum", "[ {2 A} {-1 B} ] <gt/> 2")
                                     << 12;
        QTest::newRow("element") << constraint("A B C", "global:element", "A [ 3 B ] C") << 6;
        QTest::newRow("cumulative") << constraint("A B", "global:cumulative",
                                                  "[ {A 2 <nil/> 1} {B 1 <nil/> 1} ] 1")
                                    << 12;
        QTest::newRow("negative height")
            << constraint("A B", "global:cumulative", "[ {A 2 <nil/> 2} {B 2 <nil/> -1} ] 1") << 9;
    }

    void constraintsHaveTheirSolutions() {
        QFETCH(QString, xml);
        const Problem problem = parseProblem(instanceWith(xml));
        int found = 0;
        forEachAssignment(problem, [&](const Assignment& values) {
            found += violatedConstraints(problem, values).empty() ? 1 : 0;
        });
        QTEST(found, "solutions");
    }

    void mistakesNameTheLineAndTheCause_data() {
        QTest::addColumn<QString>("xml");
        QTest::addColumn<QString>("cause");
        QTest::newRow("variable") << constraint("A Q", "Up") << "'Q' is not declared";
        QTest::newRow("reference") << constraint("A B", "Down") << "'Down' is not declared";
        QTest::newRow("arity") << constraint("A", "Up") << "arity 2";
        QTest::newRow("arguments of a table") << constraint("A B", "Up", "B A") << "takes no <parameters>";
        QTest::newRow("arguments") << constraint("A B", "Sum", "A B") << "takes 3 parameters";
        QTest::newRow("global") << constraint("A B", "global:gcc") << "'gcc' is not supported";
        QTest::newRow("bracket") << constraint("A", "global:weightedSum", "[ {2 A}") << "the parameters end";
        QTest::newRow("overflow") << constraint("A B", "global:weightedSum",
                                                "[{1000000000000000000 A} {1000000000000000000 B}] <le/> 1")
                                  << "overflow";
        QTest::newRow("syntax") << "<constraint name=K/>"
                                << "malformed XML";
    }

    void mistakesNameTheLineAndTheCause() {
        QFETCH(QString, xml);
        QFETCH(QString, cause);
        const QString complaint = complaintOf([&] { parseProblem(instanceWith(xml), "a.xml"); });
        VERIFY_CONTAINS(complaint, "a.xml:7: ");
        VERIFY_CONTAINS(complaint, cause);
    }

    void whatIsNotSupportedIsRefusedByName() {
        const auto complaintWith = [](const char* before, const QString& after) {
            return complaintOf([&] {
                parseProblem(QString::fromStdString(instanceWith({})).replace(before, after).toStdString());
            });
        };
        VERIFY_CONTAINS(complaintWith("supports", "soft"), "the first tuple of a soft relation needs a cost");
        VERIFY_CONTAINS(complaintWith("add(X,Y)", QString("neg(").repeated(100'000)), "nested deeper");
        VERIFY_CONTAINS(complaintWith("2..3", "2..3000000000"), "a value must be from");
        VERIFY_CONTAINS(complaintWith("2..3", "3..2"), "'3..2' runs backwards");
        VERIFY_CONTAINS(complaintWith(R"(name="D">1 2..3)", R"(name="D" values="1..3">)"), "'values'");
        VERIFY_CONTAINS(complaintWith("int Y", "real Y"), "type 'real'");
        VERIFY_CONTAINS(complaintWith("int Y", "int X"), "'X' is declared twice");
        VERIFY_CONTAINS(complaintWith(R"(name="Sum")", R"(name="Up")"), "a relation has this name too");
        VERIFY_CONTAINS(complaintWith("<constraints>", "<constraints initialCost='-3'>"),
                        "a cost must be from 0");
    }

    void nothingIsPassedOver() {
        const QString whole =
            QString::fromStdString(instanceWith(constraint("A B", "global:weightedSum", "[{2 A}] <gt/> B")));
        const QString fault = additionThatIsPassedOver(whole);
        QVERIFY2(fault.isEmpty(), qPrintable(fault));
    }

    void everyCutOffFileIsRefused() {
        const std::string whole = instanceWith(constraint("A B", "Up"));
        for (std::size_t length = 0; length < whole.size(); ++length)
            VERIFY_CONTAINS(complaintOf([&] { parseProblem(whole.substr(0, length), "cut.xml"); }),
                            "cut.xml");
    }

    void aWrongCountIsNoted() {
        const Problem problem = parseProblem(QString::fromStdString(instanceWith({}))
                                                 .replace("<variables>", "<variables nbVariables='5'>")
                                                 .toStdString());
        QCOMPARE(problem.variableCount(), 3);
        VERIFY_CONTAINS(problem.notes.at(0).c_str(), "announces 5 variables");
    }
};

ANTSCOPE_TEST(Xcsp2Test);

} // namespace antscope::testing

#include "xcsp2_test.moc"
