#include "preprocess/vendor_options.hpp"

#include "preprocess/lexical.hpp"

namespace coboo {
namespace {

using lexical::isOneOf;
using Kind = OptionHandling::Kind;

constexpr std::string_view kPassedOn =
    "ADDRSV ADD-RSV ADDSYN ADD-SYN ASSIGN BOUND NOBOUND NO-BOUND CALLFH COMP1 COMP-1 DPC-IN-DATA "
    "DPCINDATA NODPC-IN-DATA NODPCINDATA MAKESYN MAKE-SYN OVERRIDE REMOVE SSRANGE NOSSRANGE "
    "NO-SSRANGE";

struct LostOption {
  std::string_view names;
  std::string_view harmlessArguments;  ///< Those that ask for what cobc does anyway.
  std::string_view cobcOption;
};

constexpr LostOption kLost[] = {
    {"IBMCOMP", "", "-fbinary-size=2-4-8"},
    {"NOTRUNC", "", "-fnotrunc"},
    {"TRUNC", "ANSI STD", "-fnotrunc"},
    {"SIGN", "ASCII", "-fsign=EBCDIC"},
    {"DEFAULTBYTE", "", "-fdefaultbyte"},
    {"PERFORM-TYPE PERFORMTYPE", "MF", "-fperform-osvs"},
    {"ARITHMETIC", "MF", "-farithmetic-osvs"},
    {"ODOSLIDE", "", "-fodoslide"},
    {"STICKY-LINKAGE", "", "-fsticky-linkage"},
    {"OPTIONAL-FILE", "", "-foptional-file"},
    {"FOLD-CALL-NAME FOLDCALLNAME", "", "-ffold-call"},
    {"DIALECT", "MF", "-std"},
    {"CHARSET NATIVE", "ASCII", ""},
    {"SEQUENTIAL", "RECORD", ""},
    {"NSYMBOL", "NATIONAL NAT", ""},
    {"APOST SPZERO CHECKNUM COMP-5 COMP-6 CURRENCY CURRENCY-SIGN RECMODE FILETYPE INDD OUTDD "
     "INITCALL HOSTARITHMETIC HOST-ARITHMETIC HOST-NUMMOVE HOST-NUMCOMPARE SIGN-FIXUP "
     "ZEROLENGTHFALSE INTDATE PREPROCESS P USE DIRECTIVES ACTUAL-PARAMS BINARY ENCODE RCS",
     "", ""},
};

}  // namespace

OptionHandling handlingOf(std::string_view name, std::string_view argument) {
  const std::string_view positive = name.substr(name.starts_with("NO") ? 2 : 0);
  if (positive.starts_with("IL") || positive.starts_with("JVM")) {
    return {Kind::Managed};
  }
  if (isOneOf(name, kPassedOn)) {
    return {Kind::PassedOn};
  }
  for (const LostOption& option : kLost) {
    if (isOneOf(name, option.names) && !isOneOf(argument, option.harmlessArguments)) {
      return {Kind::Lost, option.cobcOption};
    }
  }
  return {};
}

}  // namespace coboo
