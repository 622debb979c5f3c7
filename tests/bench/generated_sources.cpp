#include "generated_sources.hpp"

#include <fmt/os.h>

#include <filesystem>

namespace coboo::bench {
namespace {

constexpr std::string_view kBody = R"(    ADD amount TO total
    IF total > 1000 SUBTRACT 1000 FROM total END-IF
    COMPUTE amount = total * 2
)";

std::string repositoryOf(std::string_view entries) {
  return fmt::format("ENVIRONMENT DIVISION.\nCONFIGURATION SECTION.\nREPOSITORY. {}.\n", entries);
}

std::string linkClass(int number) {
  const std::string previous = fmt::format("Link{}", std::max(number - 1, 0));
  return fmt::format(R"(CLASS-ID. Link{0} INHERITS Base.
{1}OBJECT.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 total PIC 9(9) VALUE 0.
01 earlier USAGE OBJECT REFERENCE {2}.
PROCEDURE DIVISION.
METHOD-ID. Bump.
DATA DIVISION.
LINKAGE SECTION.
01 amount PIC 9(9).
PROCEDURE DIVISION USING amount.
{3}    IF earlier NOT = NULL INVOKE earlier "Bump" USING amount END-IF.
END METHOD Bump.
END OBJECT.
END CLASS Link{0}.
)",
                     number, repositoryOf("CLASS Base CLASS " + previous), previous, kBody);
}

}  // namespace

void writeLongProgram(const std::string& path, int lines, bool objects) {
  const int records = lines / 20;
  auto out = fmt::output_file(path);
  out.print("IDENTIFICATION DIVISION.\nPROGRAM-ID. long-program.\n");
  if (objects) out.print("{}", repositoryOf("CLASS Collection"));
  out.print("DATA DIVISION.\nWORKING-STORAGE SECTION.\n");
  for (const std::string_view name : {"orders", "an-order"}) {
    out.print("01  {} USAGE {}.\n", name, objects ? "OBJECT REFERENCE Collection" : "POINTER");
  }
  for (int i = 0; i < records; ++i) {
    out.print(R"(01  customer-{0}.
    05 customer-name-{0}    PIC X(30) VALUE SPACES.
    05 balance-{0}          PIC S9(7)V99 COMP-3.
    05 order-count-{0}      PIC 9(4).
)",
              i);
  }
  out.print("PROCEDURE DIVISION.\n");
  for (int i = 0; i < records; ++i) {
    out.print(R"(process-{0}.
    *> Bring the customer up to date.
    MOVE "a customer's name" TO customer-name-{0}
    ADD 1 TO order-count-{0}
    IF balance-{0} > 1000 AND order-count-{0} < 50
        COMPUTE balance-{0} ROUNDED = balance-{0} * 0.95
        DISPLAY "discount for " customer-name-{0}
    ELSE
        SUBTRACT 10 FROM balance-{0}
    END-IF
    {1} USING an-order
    PERFORM VARYING order-count-{0} FROM 1 BY 1
            UNTIL order-count-{0} > 3
        ADD order-count-{0} TO balance-{0}
    END-PERFORM
    MOVE ZERO TO order-count-{0}.
)",
              i, objects ? "INVOKE orders \"AddObject\"" : "CALL \"add-order\"");
  }
}

void writeWideClass(const std::string& path, int methods, bool invoking) {
  auto out = fmt::output_file(path);
  out.print("CLASS-ID. Wide INHERITS Base.\n{}", repositoryOf("CLASS Base"));
  out.print(
      "OBJECT.\nDATA DIVISION.\nWORKING-STORAGE SECTION.\n01 total PIC 9(9) VALUE 0.\nPROCEDURE "
      "DIVISION.\n");
  for (int i = 0; i < methods; ++i) {
    out.print("METHOD-ID. Step{}.\nDATA DIVISION.\nLINKAGE SECTION.\n01 amount PIC 9(9).\n", i);
    out.print("PROCEDURE DIVISION USING amount.\n{}", kBody);
    if (invoking && i > 0) out.print("    INVOKE SELF \"Step{}\" USING amount\n", i - 1);
    out.print("    GOBACK.\nEND METHOD Step{}.\n", i);
  }
  out.print("END OBJECT.\nEND CLASS Wide.\n");
}

void writePlainPrograms(const std::string& path, int programs, bool calling) {
  auto out = fmt::output_file(path);
  for (int i = 0; i < programs; ++i) {
    out.print(
        "PROGRAM-ID. step{}.\nDATA DIVISION.\nLINKAGE SECTION.\n01 total PIC 9(9).\n01 amount PIC "
        "9(9).\n",
        i);
    out.print("PROCEDURE DIVISION USING total amount.\n{}", kBody);
    if (calling && i > 0) out.print("    CALL \"step{}\" USING total amount\n", i - 1);
    out.print("    GOBACK.\nEND PROGRAM step{}.\n", i);
  }
}

void writeManyClasses(const std::string& path, int classes, bool separateFiles) {
  if (!separateFiles) {
    auto out = fmt::output_file(path);
    for (int i = 0; i < classes; ++i) out.print("{}", linkClass(i));
    return;
  }
  std::filesystem::create_directories(path);
  for (int i = 0; i < classes; ++i)
    fmt::output_file(fmt::format("{}/link{}.cob", path, i)).print("{}", linkClass(i));
}

}  // namespace coboo::bench
