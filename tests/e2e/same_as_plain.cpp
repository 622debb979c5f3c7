#include "same_as_plain.hpp"

#include <fmt/core.h>

#include <functional>

#include "random_statements.hpp"

namespace coboo::e2e {
namespace {

constexpr int kStatements = 120;

constexpr std::string_view kFiles = R"(INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT ledger ASSIGN USING ledger-path RELATIVE ACCESS DYNAMIC RELATIVE KEY slot STATUS outcome.
    SELECT OPTIONAL journal ASSIGN USING journal-path LINE SEQUENTIAL STATUS outcome.
DATA DIVISION.
FILE SECTION.
FD ledger.
01 posting PIC X(8).
FD journal.
01 jotting PIC X(12).
WORKING-STORAGE SECTION.
01 ledger-path PIC X(9).
01 journal-path PIC X(9).
01 slot PIC 9.
01 outcome PIC XX.
)";

constexpr std::string_view kTable = R"(01 passes PIC 99 VALUE 0.
01 bins VALUE "001020300040005".
    05 bin PIC 999 OCCURS 5 INDEXED BY place.
)";

constexpr std::string_view kRepository =
    "ENVIRONMENT DIVISION.\nCONFIGURATION SECTION.\nREPOSITORY. CLASS Base CLASS Box";

using Speller = std::function<std::string(const std::string& name, bool receives)>;

std::string asDataItem(const std::string& name, bool /*receives*/) { return name; }

std::string spelled(std::string_view statement, const Speller& spell) {
  std::string text;
  for (std::size_t at = 0; at < statement.size(); ++at) {
    if (statement[at] != '{' && statement[at] != '[') {
      text += statement[at];
      continue;
    }
    const std::size_t end = statement.find_first_of("}]", at);
    text += spell(std::string(statement.substr(at + 1, end - at - 1)), statement[at] == '[') + '\n';
    at = end;
  }
  return text;
}

std::string entries(const RandomStatements& drawn, std::string_view clause = "") {
  std::string text;
  for (const auto& [name, description, value] : drawn.items)
    text += fmt::format("01 {} {} VALUE {} {}.\n", name, description, value, clause);
  return text;
}

std::string displayOfItems(const RandomStatements& drawn) {
  std::string text = "DISPLAY";
  for (const RandomItem& item : drawn.items) text += fmt::format(" '|' {}", item.name);
  return text + '\n';
}

/// Runs statement `which`. The number 0 opens the files that `tag` names, and 999 closes them.
std::string procedure(const RandomStatements& drawn, const Speller& spell, std::string_view show) {
  std::string text = R"(EVALUATE which
WHEN 0
    MOVE FUNCTION CONCATENATE ("ledger" tag) TO ledger-path
    MOVE FUNCTION CONCATENATE ("journal" tag) TO journal-path
    OPEN OUTPUT ledger CLOSE ledger OPEN I-O ledger
WHEN 999 CLOSE ledger
)";
  for (std::size_t i = 0; i < drawn.statements.size(); ++i)
    text += fmt::format("WHEN {}\n{}\n", i + 1, spelled(drawn.statements[i], spell));
  return fmt::format("{}END-EVALUATE\nDISPLAY which ' ' outcome ' ' passes ' ' bins\n{}", text,
                     show);
}

Case comparison(const RandomStatements& drawn, std::string plain, std::string objects) {
  std::string listing;
  for (std::size_t i = 0; i < drawn.statements.size(); ++i)
    listing += fmt::format("{:03}: {}\n", i + 1, drawn.statements[i]);
  return {.files = {{"plain.cob", std::move(plain)},
                    {"objects.cob", std::move(objects)},
                    {"statements", listing}},
          .script = R"(mkdir plain objects
cobc -x -free -w -o plain.exe plain.cob
coboo build --format free -o objects.exe objects.cob -- -w
for side in plain objects; do
  (cd $side && ../$side.exe >output)
done
diff -a -r -U 2 plain objects >differences || { head -n 12 differences; cat statements; } >&2
grep -c '^999' objects/output | sed 's/[1-9]/closed/'
)",
          .output = "closed\n",
          // Version 1 lacks some of the phrases, and Debian's 4 crashes on the plain programs.
          .excludedVersions = {"1.1", "1.5", "4.0"},
          .stress = false};
}

/// A main program that has `run` carry out each statement for the tags A and B, in opposite orders.
std::string driver(std::string_view environment, std::string_view data, std::string_view start,
                   std::string_view run) {
  return fmt::format(R"(PROGRAM-ID. driver.
{}
DATA DIVISION.
WORKING-STORAGE SECTION.
01 turn PIC 999.
01 which PIC 999.
01 tag PIC X.
01 depth PIC 9 VALUE 0.
{}
PROCEDURE DIVISION.
    {}
    MOVE 0 TO which PERFORM run-both
    PERFORM VARYING turn FROM 1 BY 1 UNTIL turn > {count}
        COMPUTE depth = FUNCTION MOD (turn, 3)
        MOVE turn TO which MOVE "A" TO tag PERFORM run-one
        COMPUTE which = {count} + 1 - turn MOVE "B" TO tag PERFORM run-one
    END-PERFORM
    MOVE 0 TO depth MOVE 999 TO which PERFORM run-both
    STOP RUN.
run-both.
    MOVE "A" TO tag PERFORM run-one
    MOVE "B" TO tag PERFORM run-one.
run-one.
    {}.
END PROGRAM driver.
)",
                     environment, data, start, run, fmt::arg("count", kStatements));
}

}  // namespace

Case methodCase(unsigned seed, Home home) {
  const RandomStatements drawn = drawStatements(seed, kStatements);
  const std::string data = entries(drawn) + std::string(kTable);
  const bool isLocal = home == Home::LocalStorage;
  const std::string kept = fmt::format("ENVIRONMENT DIVISION.\n{}{}", kFiles, isLocal ? "" : data);
  const std::string local = (isLocal ? "LOCAL-STORAGE SECTION.\n" + data : "") +
                            "LINKAGE SECTION.\n01 which PIC 999.\n01 tag PIC X.\n";
  const std::string body = procedure(drawn, asDataItem, displayOfItems(drawn));

  std::string plain = driver("", "01 times-run PIC 9.", "CONTINUE", R"(COMPUTE times-run = depth + 1
    PERFORM times-run TIMES CALL tag USING which tag END-PERFORM)");
  for (const char* name : {"A", "B"}) {
    plain += fmt::format(
        "PROGRAM-ID. {0}.\n{1}{2}PROCEDURE DIVISION USING which tag.\n{3}GOBACK.\nEND PROGRAM "
        "{0}.\n",
        name, kept, local, body);
  }

  // A subclass has its own copy of its parent's factory data.
  const std::string_view side = home == Home::Factory ? "FACTORY" : "OBJECT";
  const std::string objects =
      driver(fmt::format("{} CLASS Crate.", kRepository),
             "01 one USAGE OBJECT REFERENCE.\n01 two USAGE OBJECT REFERENCE.",
             home == Home::Factory ? "SET one TO Box SET two TO Crate"
                                   : R"(SET one TO Box::"New" SET two TO Box::"New")",
             R"(IF tag = "A" INVOKE one "Run" USING which tag depth
    ELSE INVOKE two "Run" USING which tag depth END-IF)") +
      fmt::format(R"(CLASS-ID. Box INHERITS Base.
{0}.
{1}.
{2}PROCEDURE DIVISION.
METHOD-ID. Run.
DATA DIVISION.
{3}01 depth PIC 9.
PROCEDURE DIVISION USING which tag depth.
IF depth > 0 INVOKE SELF "Run" USING which tag BY CONTENT depth - 1 END-IF
{4}GOBACK.
END METHOD Run.
END {1}.
END CLASS Box.
CLASS-ID. Crate INHERITS Box.
{0}.
END CLASS Crate.
)",
                  kRepository, side, kept, local, body);
  return comparison(drawn, plain, objects);
}

Case propertyCase(unsigned seed) {
  const RandomStatements drawn = drawStatements(seed, kStatements);
  const auto program = [&](std::string_view environment, std::string_view data,
                           std::string_view start, const Speller& spell, std::string_view show) {
    return fmt::format(R"(PROGRAM-ID. driver.
{}
{}{}{}
01 which PIC 999.
01 tag PIC X VALUE "A".
PROCEDURE DIVISION.
    {}
    PERFORM run-one VARYING which FROM 0 BY 1 UNTIL which > {}
    MOVE 999 TO which PERFORM run-one
    STOP RUN.
run-one.
{}.
END PROGRAM driver.
)",
                       environment, kFiles, kTable, data, start, kStatements,
                       procedure(drawn, spell, show));
  };
  std::string repository(kRepository);
  std::string getters;
  for (const auto& [name, description, value] : drawn.items) {
    repository += "\nPROPERTY " + name;
    getters += fmt::format(
        "METHOD-ID. Get-{0}.\nDATA DIVISION.\nLINKAGE SECTION.\n01 answer {1}.\n"
        "PROCEDURE DIVISION RETURNING answer.\nMOVE {0} (1:) TO answer (1:).\nEND METHOD "
        "Get-{0}.\n",
        name, description);
  }
  int senders = 0;
  const auto asProperty = [&](const std::string& name, bool receives) {
    return !receives && ++senders % 2 == 0 ? fmt::format("it::\"Get-{}\"", name) : name + " OF it";
  };
  const std::string objects =
      program(repository + '.', "01 it USAGE OBJECT REFERENCE Box.", R"(SET it TO Box::"New")",
              asProperty, R"(INVOKE it "Show")") +
      fmt::format(R"(CLASS-ID. Box INHERITS Base.
{}.
OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
{}PROCEDURE DIVISION.
{}METHOD-ID. Show.
PROCEDURE DIVISION.
{}.
END METHOD Show.
END OBJECT.
END CLASS Box.
)",
                  kRepository, entries(drawn, "PROPERTY"), getters, displayOfItems(drawn));
  return comparison(drawn,
                    program("ENVIRONMENT DIVISION.", entries(drawn), "CONTINUE", asDataItem,
                            displayOfItems(drawn)),
                    objects);
}

}  // namespace coboo::e2e
