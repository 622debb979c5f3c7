// Forms that read, write and sort files. Each instance has its own files, named after its `tag`.

#include "statement_forms.hpp"

namespace coboo::e2e {

// NOLINTBEGIN(bugprone-suspicious-missing-comma)

Subject sequentialFileForms() {
  return {.fileControl = R"(
SELECT OPTIONAL journal ASSIGN USING journal-path LINE SEQUENTIAL STATUS outcome.
SELECT OPTIONAL archive ASSIGN USING archive-path STATUS outcome.
SELECT printout ASSIGN USING printout-path STATUS outcome.
)",
          .fileSection = R"(FD journal.
01 jotting PIC X(12).
FD archive RECORD VARYING 1 TO 9 DEPENDING ON extent.
01 deed PIC X(9).
FD printout LINAGE page-size LINES FOOTING 4 TOP 1.
01 printed PIC X(8).
)",
          .workingStorage = R"(01 outcome PIC XX.
01 journal-path PIC X(9).
01 archive-path PIC X(9).
01 printout-path PIC X(9).
01 extent PIC 9.
01 page-size PIC 9 VALUE 6.
)",
          .start = R"(STRING "journal" tag DELIMITED SIZE INTO journal-path
STRING "archive" tag DELIMITED SIZE INTO archive-path
STRING "printout" tag DELIMITED SIZE INTO printout-path
OPEN OUTPUT printout
)",
          .finish = "CLOSE printout\n",
          .forms = {
              "OPEN EXTEND {|SHARING WITH NO OTHER} journal WRITE jotting FROM @t CLOSE journal",
              "OPEN INPUT journal READ journal INTO @T READ journal INTO @T {|@end} END-READ "
              "CLOSE journal",
              // cobc's INTO may move the whole record area, so the rest of that is made blank.
              "OPEN EXTEND archive INPUT journal MOVE @digit TO extent WRITE deed FROM @t "
              "CLOSE archive journal OPEN I-O archive MOVE SPACES TO deed READ archive INTO @T "
              "@end END-READ "
              "REWRITE deed FROM @t DISPLAY extent outcome CLOSE archive",
              "MOVE @digit TO @K WRITE printed FROM {@t|@e|FUNCTION REVERSE (@t)} "
              "{AFTER ADVANCING @k LINES|BEFORE @k|AFTER PAGE} AT END-OF-PAGE DISPLAY 'foot' "
              "NOT AT END-OF-PAGE DISPLAY 'body' END-WRITE MOVE LINAGE-COUNTER TO @N",
          }};
}

Subject keyedFileForms() {
  return {.fileControl = R"(
SELECT ledger ASSIGN USING ledger-path RELATIVE ACCESS DYNAMIC RELATIVE KEY slot STATUS outcome.
SELECT cabinet ASSIGN USING cabinet-path INDEXED ACCESS DYNAMIC RECORD KEY card-number
    ALTERNATE RECORD KEY card-letter WITH DUPLICATES STATUS outcome.
)",
          .fileSection = R"(FD ledger.
01 posting PIC X(8).
FD cabinet.
01 card. 05 card-letter PIC X. 05 card-text PIC X(5). 05 card-number PIC 9.
)",
          .workingStorage = "01 ledger-path PIC X(9).\n01 cabinet-path PIC X(9).\n01 slot PIC 9.\n",
          .declaratives = R"(trouble SECTION. USE AFTER ERROR PROCEDURE ON cabinet.
DISPLAY "trouble " outcome card.
)",
          .start = R"(STRING "ledger" tag DELIMITED SIZE INTO ledger-path
STRING "cabinet" tag DELIMITED SIZE INTO cabinet-path
OPEN OUTPUT ledger cabinet
PERFORM VARYING slot FROM 2 BY 2 UNTIL slot > 6
    MOVE ALL "ca b" TO card MOVE slot TO card-number WRITE card WRITE posting FROM card
END-PERFORM
CLOSE ledger cabinet OPEN I-O ledger cabinet
)",
          // The bytes of an indexed file differ from run to run, so its records are displayed.
          .finish = R"(MOVE 0 TO card-number START cabinet KEY > card-number
PERFORM UNTIL outcome >= "10" READ cabinet NEXT DISPLAY card END-PERFORM
CLOSE ledger cabinet
)",
          .forms = {
              "MOVE @digit TO slot WRITE posting FROM @t @invalid END-WRITE",
              "MOVE @digit TO slot REWRITE posting FROM @t @invalid END-REWRITE",
              "MOVE @digit TO slot DELETE ledger @invalid END-DELETE",
              "MOVE @digit TO slot READ ledger INTO @T @invalid END-READ",
              // READ PREVIOUS of a relative file can crash libcob 3.1.
              "MOVE @digit TO slot START ledger KEY @position slot @invalid END-START "
              "READ ledger NEXT {|RECORD} INTO @T @end END-READ DISPLAY slot",
              "MOVE @t TO card MOVE @digit TO card-number WRITE card @invalid END-WRITE",
              "MOVE @t TO @W MOVE '@digit' TO @W (7:1) {WRITE|REWRITE} card FROM @w",
              "MOVE @t TO card MOVE @digit TO card-number REWRITE card {|WITH NO LOCK} @invalid "
              "END-REWRITE",
              "MOVE @digit TO card-number DELETE cabinet RECORD @invalid END-DELETE",
              "MOVE @t TO card MOVE @digit TO card-number READ cabinet INTO @T {|WITH LOCK} "
              "{|KEY IS card-letter|KEY card-number} @invalid END-READ UNLOCK cabinet",
              "MOVE @t TO card MOVE @digit TO card-number START cabinet {KEY @position card-number|"
              "KEY @position card-letter|LAST} @invalid END-START "
              "READ cabinet {NEXT|PREVIOUS} INTO @T @end END-READ DISPLAY card",
          }};
}

Subject sortForms() {
  return {
      .fileControl = R"(
SELECT sorter ASSIGN TO "sorter".
SELECT OPTIONAL pile ASSIGN USING pile-path STATUS outcome.
SELECT OPTIONAL heap ASSIGN USING heap-path STATUS outcome.
)",
      .fileSection = R"(SD sorter.
01 sorted. 05 major PIC XX. 05 minor PIC X(10).
FD pile.
01 piled PIC X(12).
FD heap.
01 heaped PIC X(12).
)",
      .workingStorage = "01 pile-path PIC X(9).\n01 heap-path PIC X(9).\n",
      .data = R"(01 playing-cards VALUE "c3a5e1b5d2".
    05 playing-card OCCURS 5. 10 suit PIC X. 10 pips PIC 9.
)",
      .start = R"(STRING "pile" tag DELIMITED SIZE INTO pile-path
STRING "heap" tag DELIMITED SIZE INTO heap-path
OPEN OUTPUT pile WRITE piled FROM "cb" WRITE piled FROM tag WRITE piled FROM "ca" CLOSE pile
)",
      .forms = {
          "OPEN EXTEND pile WRITE piled FROM @t CLOSE pile SORT sorter @order KEY major "
          "@order minor USING pile {|journal} GIVING heap {|pile}",
          "SORT sorter ON @order KEY major {|WITH DUPLICATES IN ORDER} INPUT PROCEDURE {IS|} feed "
          "OUTPUT PROCEDURE drain\n"
          "feed. RELEASE sorted FROM @t MOVE @t TO sorted RELEASE sorted RELEASE sorted FROM @e. "
          "drain. PERFORM 4 TIMES RETURN sorter INTO @T AT END DISPLAY 'end' "
          "{|NOT AT END DISPLAY @same} END-RETURN END-PERFORM.",
          "SORT sorter @order major INPUT PROCEDURE take THRU taken GIVING heap\n"
          "take. OPEN INPUT heap READ heap CLOSE heap. taken. RELEASE sorted FROM @t "
          "RELEASE sorted FROM @g.",
          "SORT sorter @order minor USING pile OUTPUT PROCEDURE refill\n"
          "refill. RETURN sorter RECORD INTO @G AT END DISPLAY 'end' END-RETURN "
          "OPEN EXTEND pile WRITE piled FROM @t CLOSE pile.",
          "SORT sorter ASCENDING major USING pile GIVING heap pile MERGE sorter ASCENDING major "
          "USING pile heap {GIVING journal|OUTPUT PROCEDURE merged}\n"
          "merged. PERFORM 3 TIMES RETURN sorter INTO @T AT END DISPLAY 'end' END-RETURN "
          "DISPLAY sorted END-PERFORM.",
          "MOVE @n TO bin (@digit) SORT bin @order {|KEY bin}",
          "MOVE @t TO suit (@digit) SORT playing-card ON @order KEY pips @order KEY suit "
          "DISPLAY playing-cards",
      }};
}

// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace coboo::e2e
