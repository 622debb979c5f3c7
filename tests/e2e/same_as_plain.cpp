#include "same_as_plain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "random_statements.hpp"

namespace coboo::e2e {
namespace {

constexpr std::string_view kRepository =
    "ENVIRONMENT DIVISION.\nCONFIGURATION SECTION.\nREPOSITORY. CLASS Base CLASS Box";

constexpr std::string_view kScript = R"(mkdir plain objects
if [[ $(cobc --version) == *'(GnuCOBOL) 2.'* ]]; then sed -i '/^\*> 3.1/,/^\*> end/d' ./*.cob; fi
# Most of the time goes to the C compiler, and -g0 spares it the debugging information.
cobc -x -free -w -A -g0 -o plain.exe plain.cob
coboo build --format free -o objects.exe objects.cob -- -w -A -g0
seq 95 7 999 >input
export COB_CURRENT_DATE=2024/02/29 WORD=42
for side in plain objects; do
  (cd $side && exec -a run ../$side.exe one 22 three <../input >output)
done
diff -a -r -U 2 -x 'cabinet*' plain objects >differences ||
  { head -n 12 differences; cat statements; } >&2
grep -a -c '^999' objects/output | sed 's/[1-9]/closed/'
)";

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

/// Keeps the text that is between a pair of one mark, and drops that between a pair of the other.
std::string oneVersion(std::string_view program, char kept, char dropped) {
  std::string text;
  for (std::size_t at = 0; at < program.size(); ++at) {
    if (program[at] == dropped) {
      at = std::min(program.find(dropped, at + 1), program.size());
    } else if (program[at] != kept) {
      text += program[at];
    }
  }
  return text;
}

/// From the INPUT-OUTPUT SECTION into the WORKING-STORAGE SECTION, for more entries to follow.
std::string filesAndStorage() {
  return fmt::format(
      "INPUT-OUTPUT SECTION.\nFILE-CONTROL.\n{}DATA DIVISION.\nFILE SECTION.\n{}"
      "WORKING-STORAGE SECTION.\n{}",
      allOf(&Subject::fileControl), allOf(&Subject::fileSection), allOf(&Subject::workingStorage));
}

std::string entries(const RandomStatements& drawn, std::string_view clause = "") {
  std::string text;
  for (const RandomItem& item : drawn.items) {
    text += fmt::format("01 {} {} {} {} {}. {}\n", item.name, item.description,
                        item.value.empty() ? "" : "VALUE", item.value, clause, item.parts);
  }
  return text;
}

/// coboo rewrites every ALLOCATE and FREE if a BASED record can hold a reference, and every CALL if
/// exceptions are checked. Odd seeds get both.
std::string causesOfRewriting(unsigned seed) {
  return seed % 2 == 0 ? "" : "`01 owner BASED OBJECT REFERENCE.\n>>TURN EC-OO CHECKING ON\n`";
}

std::string displayOfItems(const RandomStatements& drawn) {
  std::string text = "DISPLAY";
  for (const RandomItem& item : drawn.items) {
    if (!item.isAddress) text += fmt::format("\n'|' {}", item.name);
  }
  return text + '\n';
}

/// The body of a PROCEDURE DIVISION. It runs `main`, in which PERFORM run-one carries out the
/// statement numbered `which`. The number 0 opens the files that `tag` names, and 999 closes them.
std::string procedure(const RandomStatements& drawn, std::string_view main, const Speller& spell,
                      std::string_view show) {
  std::string newValues =
      fmt::format("EVALUATE FUNCTION MOD (which, {})\n", drawn.newValues.size());
  for (std::size_t i = 0; i < drawn.newValues.size(); ++i)
    newValues += fmt::format("WHEN {}\n{}\n", i, spelled(drawn.newValues[i], spell));
  std::string choices;
  std::string paragraphs;
  for (std::size_t i = 0; i < drawn.statements.size(); ++i) {
    const RandomStatement& statement = drawn.statements[i];
    const std::string choice = fmt::format("WHEN {}\n{}\n", i + 1, spelled(statement.text, spell));
    choices += statement.needsVersion3 ? "*> 3.1 and later\n" + choice + "*> end\n" : choice;
    paragraphs += spelled(statement.paragraphs, spell);
  }
  return fmt::format(R"(DECLARATIVES.
{}END DECLARATIVES.
work SECTION.
{}
GOBACK.
run-one.
{}END-EVALUATE
EVALUATE which
WHEN 0
{}WHEN 999
{}{}END-EVALUATE
DISPLAY which ' ' outcome ' ' passes ' ' bins
{}.{}
)",
                     allOf(&Subject::declaratives), main, newValues, allOf(&Subject::start),
                     allOf(&Subject::finish), choices, show, paragraphs);
}

Case comparison(const RandomStatements& drawn, const std::string& plain,
                const std::string& objects) {
  std::string listing;
  for (std::size_t i = 0; i < drawn.statements.size(); ++i) {
    listing +=
        fmt::format("{:03}: {}\n{}{}\n", i + 1, drawn.newValues[(i + 1) % drawn.newValues.size()],
                    drawn.statements[i].text, drawn.statements[i].paragraphs);
  }
  const std::string programs = allOf(&Subject::programs);
  return {.files = {{"plain.cob", oneVersion(plain + programs, '~', '`')},
                    {"objects.cob", oneVersion(objects + programs, '`', '~')},
                    {"statements", oneVersion(entries(drawn) + listing, '`', '~')}},
          .script = std::string(kScript),
          .output = "closed\n",
          // Version 1 lacks some of the phrases, and Debian's 4 crashes on the plain programs.
          .excludedVersions = {"1.1", "1.5", "4.0"},
          .stress = false};
}

/// A main program that has `run` carry out each statement for the tags A and B, in opposite orders.
std::string driver(std::size_t count, std::string_view environment, std::string_view data,
                   std::string_view start, std::string_view run) {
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
                     environment, data, start, run, fmt::arg("count", count));
}

}  // namespace

Case methodCase(unsigned seed, Home home) {
  // A home's seeds come three apart, and it takes three in a row to draw everything.
  const RandomStatements drawn =
      drawStatements(seed / 3 - 1 + 3000 * (static_cast<unsigned>(home) + 1));
  const std::size_t count = drawn.statements.size();
  const std::string data = entries(drawn) + allOf(&Subject::data) + causesOfRewriting(seed);
  const bool isLocal = home == Home::LocalStorage;
  const std::string kept =
      fmt::format("ENVIRONMENT DIVISION.\n{}{}", filesAndStorage(), isLocal ? "" : data);
  const std::string local = (isLocal ? "LOCAL-STORAGE SECTION.\n" + data : "") +
                            "LINKAGE SECTION.\n01 which PIC 999.\n01 tag PIC X.\n";
  const auto body = [&](std::string_view main) {
    return procedure(drawn, main, asDataItem, displayOfItems(drawn));
  };

  std::string plain =
      driver(count, "", "01 times-run PIC 9.", "CONTINUE", R"(COMPUTE times-run = depth + 1
    PERFORM times-run TIMES CALL tag USING which tag END-PERFORM)");
  for (const char* name : {"A", "B"}) {
    plain += fmt::format(
        "PROGRAM-ID. {0}.\n{1}{2}PROCEDURE DIVISION USING which tag.\n{3}END PROGRAM {0}.\n", name,
        kept, local, body("PERFORM run-one"));
  }

  constexpr std::string_view kReentry =
      R"(IF depth > 0 INVOKE SELF "Run" USING which tag BY CONTENT depth - 1 END-IF
PERFORM run-one)";
  // A subclass has its own copy of its parent's factory data.
  const std::string_view side = home == Home::Factory ? "FACTORY" : "OBJECT";
  const std::string objects =
      driver(count, fmt::format("{} CLASS Crate.", kRepository),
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
{4}END METHOD Run.
END {1}.
END CLASS Box.
CLASS-ID. Crate INHERITS Box.
{0}.
END CLASS Crate.
)",
                  kRepository, side, kept, local, body(kReentry));
  return comparison(drawn, plain, objects);
}

Case propertyCase(unsigned seed) {
  const RandomStatements drawn = drawStatements(seed - 1);  // Seeds count from 1.
  const auto program = [&](std::string_view environment, std::string_view data,
                           std::string_view start, const Speller& spell, std::string_view show) {
    const std::string main = fmt::format(R"({}
PERFORM run-one VARYING which FROM 0 BY 1 UNTIL which > {}
MOVE 999 TO which PERFORM run-one)",
                                         start, drawn.statements.size());
    return fmt::format(R"(PROGRAM-ID. driver.
{}
{}{}{}
01 which PIC 999.
01 tag PIC X VALUE "A".
PROCEDURE DIVISION.
{}END PROGRAM driver.
)",
                       environment, filesAndStorage(),
                       allOf(&Subject::data) + causesOfRewriting(seed), data,
                       procedure(drawn, main, spell, show));
  };
  std::string repository(kRepository);
  std::string getters;
  for (const RandomItem& item : drawn.items) {
    repository += "\nPROPERTY " + item.name;
    getters += fmt::format(
        "METHOD-ID. Get-{0}.\nDATA DIVISION.\nLINKAGE SECTION.\n01 answer {1}. {2}\n"
        "PROCEDURE DIVISION RETURNING answer.\nMOVE {0} (1:) TO answer (1:).\nEND METHOD "
        "Get-{0}.\n",
        item.name, item.description, item.parts);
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
