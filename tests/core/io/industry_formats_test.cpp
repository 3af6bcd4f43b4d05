#include "core/model/car_sequence.hpp"
#include "core/model/evaluate.hpp"
#include "core/model/scheduling_problem.hpp"
#include "core/support/containers.hpp"
#include "tests/support/claims.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

namespace antscope::testing {

/// Job shops, covers, plain knapsacks and car sequences.
class IndustryFormatsTest : public QObject {
    Q_OBJECT

    static constexpr const char* shopInPairs = "2 3\n0 3 2 4 1 2\n1 5 0 6 2 1\n";
    static constexpr const char* sixCars = "6 2 3\n1 2\n2 3\n0 2 1 0\n1 2 0 1\n2 2 0 0\n";

    static QString complaintAbout(const std::string& text, const ReadOptions& options) {
        return complaintOf([&] { parseProblem(text, "f", options); });
    }

private Q_SLOTS:
    void bothLayoutsOfAJobShopMeanTheSame_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("pairs") << shopInPairs;
        QTest::newRow("pairs from 1, among prose")
            << "instance a\n+++\n2 3\n1 3 3 4 2 2\n2 5 1 6 3 1\n+++ EOF +++\n";
        QTest::newRow("Taillard")
            << "Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound\n"
               "2 3 840612802 398197754 12 12\nTimes\n3 4 2\n5 6 1\nMachines\n1 3 2\n2 1 3\n";
        QTest::newRow("Taillard, machines first") << "2 3\nMachines\n1 3 2\n2 1 3\nTimes\n3 4 2\n5 6 1\n";
        QTest::newRow("Taillard, bare") << "2 3\n3 4 2\n5 6 1\n1 3 2\n2 1 3\n";
    }

    void bothLayoutsOfAJobShopMeanTheSame() {
        QFETCH(QString, text);
        const Problem shop = parseProblem(text.toStdString());
        QCOMPARE(shop.kind, "job-shop");
        QVERIFY(shop.scheduling && shop.scheduling->isJobShop());
        QCOMPARE(scoreOf(shop, {0, 3, 7, 0, 5, 11}), (Score{0, 12}));
        QCOMPARE(scoreOf(shop, {0, 2, 7, 0, 5, 11}).violations, 1);  // A step too early.
        QCOMPARE(scoreOf(shop, {3, 6, 10, 0, 5, 11}).violations, 1); // Two on the first machine.
        QCOMPARE(scoreOf(shop, {0, 0, 0, 0, 0, 0}).violations, 4 + 3);
    }

    void aFileOfSeveralShopsNamesThem() {
        const std::string text =
            std::string("instance one\n") + shopInPairs + "+++\n instance two\n A 1x2 shop\n1 2\n1 4 0 5\n";
        const Problem second = parseProblem(text, "f", {.index = 2});
        QCOMPARE(second.instancesInFile,
                 (std::vector<std::string>{"one: 2 jobs, 3 machines", "two: 1 job, 2 machines"}));
        QCOMPARE(bestByBruteForce(second), (Score{0, 9}));
        VERIFY_CONTAINS(complaintAbout(text, {.index = 3}), "the file holds 2");
    }

    void aDamagedShopIsRefusedAtItsLine() {
        const ReadOptions asShop{.kind = "job-shop"};
        VERIFY_CONTAINS(complaintAbout("2 2\n0 3 1 4\n1 5 0\n", asShop),
                        "f:3: the file ends where a duration should be");
        VERIFY_CONTAINS(complaintAbout("2 2\n0 3 7 4\n1 5 0 6\n", asShop),
                        "f:2: a machine must be from 0 to 2");
        VERIFY_CONTAINS(complaintAbout("2 2\n0 3 2 4\n1 5 0 6\n", asShop), "numbers them from 0 to 2");
        VERIFY_CONTAINS(complaintAbout("2 2\n1 3 0 4\n1 5 0 6 9\n", asShop), "f:3: unexpected '9'");
        VERIFY_CONTAINS(complaintAbout("1 2\n1 900000000 0 900000000\n", asShop),
                        "add up to more than the limit");
    }

    void aCoverMayCoverARowTwice() {
        const Problem cover = parseProblem("3 4\n2 3 4.5 6\n2 1 4\n2 4 2\n3 1 3 4\n");
        QCOMPARE(cover.kind, "cover");
        QCOMPARE(cover.objective->describe(scoreOf(cover, {1, 1, 1, 0}).loss), "9.5");
        QCOMPARE(scoreOf(cover, {0, 0, 1, 0}).violations, 2);
        VERIFY_CONTAINS(complaintAbout("1 2\n1 1\n2 2 2\n", {.kind = "cover"}),
                        "f:3: row 1 lists column 2 twice");
        VERIFY_CONTAINS(complaintAbout("1 2\n1 1\n1 3\n", {.kind = "cover"}), "a column must be from 1 to 2");
    }

    void everyLayoutOfAPlainKnapsackMeansTheSame() {
        for (const char* text :
             {"3 50\n60 10\n100 20\n120 30\n", "3 50\n60 10\n100 20\n120 30\n0 1 1\n",
              "3\n50\n60 10\n100 20\n120 30\n", "3\n1 60 10\n2 100 20\n3 120 30\n50\n",
              "3 50\nweight profit\n10 60\n20 100\n30 120\n", "3,50\n60,10\n100,20\n120,30\n",
              "Weights and values\n3 50\n60 10\n100 20\n120 30\n",
              "# weight value\n3 50\n10 60\n20 100\n30 120\n", "3 50\n# wt gain\n10 60\n20 100\n30 120\n",
              "3 50\nSize (kg) Price (euros)\n10 60\n20 100\n30 120\n"}) {
            const Problem knapsack = parseProblem(text, "f", {.kind = "knapsack"});
            QCOMPARE(knapsack.constraintCount(), 1);
            QCOMPARE(bestByBruteForce(knapsack), (Score{0, -220}));
        }
    }

    void headingsThatAreNotUnderstoodAreNoted() {
        VERIFY_CONTAINS(
            parseProblem("2 5\nGewicht Wert\n3 4\n4 3\n", "f", {.kind = "knapsack"}).notes.at(0).c_str(),
            "a profit and then a weight");
    }

    void aDamagedFileIsBlamedOnItsOwnFormat() {
        VERIFY_CONTAINS(complaintAbout("4 3\n0 4 1 3 2 5\n1 2 2 6 0 3\n2 4 0 2\n", {}),
                        "where a machine should be");
        VERIFY_CONTAINS(complaintAbout("6 2 3\n1 2\n2 3\n0 2 1 0\n1 2 0 1\n2 3 0 0\n", {}),
                        "demands add up to 7");
        QVERIFY(complaintAbout("3 3\n0 4 1 3 2 5\n1 2 2 6 0 3\n2 4 0 2\n", {}) != "no error");
    }

    void theCapacitiesAndWindowsOfCarsMayShareALine() {
        QCOMPARE(parseProblem("6 2 3\n1 2 2 3\n0 2 1 0\n1 2 0 1\n2 2 0 0\n").constraintCount(), 3 + 5 + 4);
    }

    void carsCountTheirWindowsAndTheirDemands() {
        const Problem cars = parseProblem(sixCars);
        QCOMPARE(cars.kind, "car-sequencing");
        QCOMPARE(cars.constraintCount(), 3 + 5 + 4);
        QCOMPARE(scoreOf(cars, {0, 1, 0, 1, 2, 2}).violations, 0);
        QCOMPARE(scoreOf(cars, {0, 0, 1, 1, 2, 2}).violations, 1);
        QCOMPARE(scoreOf(cars, {0, 0, 0, 1, 1, 1}).violations, 3 + 2 + 1);
        QCOMPARE(cars.carSequence->demands, (std::vector{2, 2, 2}));
        QVERIFY(!cars.carSequence->hasOtherConstraints);
    }

    void carsWithoutCapacitiesAreNeverGuessedAt() {
        const std::string text =
            std::string("Some prose.\n# Problem A\n4 2 2\n0 2 1 0\n1 2 0 1\n\n# Problem B\n") + sixCars;
        const Problem opened = parseProblem(text);
        QCOMPARE(opened.index, 2);
        QCOMPARE(opened.instancesInFile.at(0), "A: 4 cars, 2 options, no capacities");
        VERIFY_CONTAINS(opened.notes.back().c_str(), "the first that is whole");
        VERIFY_CONTAINS(complaintAbout(text, {.index = 1}), "f:3: after this line, the two lines");
        VERIFY_CONTAINS(complaintAbout("5 1 2\n1\n2\n0 2 1\n1 2 0\n", {.kind = "car-sequencing"}),
                        "add up to 4");
    }
};

ANTSCOPE_TEST(IndustryFormatsTest);

} // namespace antscope::testing

#include "industry_formats_test.moc"
