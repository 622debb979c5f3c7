#include "sema/division_rules.hpp"

#include <array>

#include "sema/breach.hpp"
#include "sema/object_type.hpp"

namespace coboo {
namespace {

/// The kinds of source element that the rules tell apart, as bits.
enum Place : std::uint8_t {
  kProgram = 1,
  kContainedProgram = 2,
  kClass = 4,
  kInterface = 8,
  kFactoryOrObject = 16,
  kMethod = 32,
  kPrototype = 64,
};

struct Ban {
  std::string_view word;
  std::string_view second;  ///< Empty for a paragraph.
  int places;
  std::string_view rule;
};

constexpr int kOutsideObject = kClass | kInterface | kMethod;

constexpr auto kBans = std::to_array<Ban>({
    {"CONFIGURATION", "SECTION", kContainedProgram, "12.3.3 rule 1"},
    {"CONFIGURATION", "SECTION", kMethod | kPrototype, "12.3.3 rule 2"},
    {"SOURCE-COMPUTER", "", kFactoryOrObject, "12.3.3 rule 3"},
    {"OBJECT-COMPUTER", "", kFactoryOrObject, "12.3.3 rule 3"},
    {"REPOSITORY", "", kFactoryOrObject, "12.3.3 rule 3"},
    {"INPUT-OUTPUT", "SECTION", kOutsideObject | kPrototype, "12.4.3 rule 1"},
    {"DATA", "DIVISION", kClass | kInterface, "10.6.1"},
    {"FILE", "SECTION", kOutsideObject | kPrototype, "13.4.3 rule 1"},
    {"WORKING-STORAGE", "SECTION", kOutsideObject | kPrototype, "13.5.3 rule 1"},
    {"LOCAL-STORAGE", "SECTION", kClass | kInterface | kFactoryOrObject | kPrototype,
     "13.6.3 rule 1"},
    {"LINKAGE", "SECTION", kClass | kInterface | kFactoryOrObject, "13.7.3 rule 1"},
    {"REPORT", "SECTION", kOutsideObject | kPrototype, "13.8.3 rule 1"},
    {"SCREEN", "SECTION", kOutsideObject | kPrototype, "13.9.3 rule 1"},
});

struct Element {
  Place place;
  std::string_view name;
};

Element elementOf(const Scope& scope) {
  switch (scope.unit.kind) {
    case UnitKind::Class:
      return {kClass, "a class, outside its factory and object,"};
    case UnitKind::Interface:
      return {kInterface, "an interface"};
    case UnitKind::Factory:
      return {kFactoryOrObject, "a factory"};
    case UnitKind::Object:
      return {kFactoryOrObject, "an object"};
    case UnitKind::Method:
      return scope.owner->isInterface ? Element{kPrototype, "a method of an interface"}
                                      : Element{kMethod, "a method"};
    default:
      return scope.outer != nullptr ? Element{kContainedProgram, "a contained program"}
                                    : Element{kProgram, "a program"};
  }
}

class DivisionRules {
 public:
  DivisionRules(Diagnostics& diagnostics, const Scope& scope)
      : diagnostics_(diagnostics),
        tokens_(scope.tokens),
        unit_(scope.unit),
        element_(elementOf(scope)) {}

  void check() {
    checkHeaders();
    checkSpecialNames();
    if (element_.place == kFactoryOrObject) {
      forbid(unit_.environment.ioControl.range, {"COMMIT"}, "12.4.6.3.3 rule 6", "APPLY COMMIT");
    }
    if (element_.place == kPrototype) {
      forbid(unit_.options, {"ARITHMETIC"}, "10.6.2 rule 4a", "an ARITHMETIC clause");
      if (!unit_.body.empty()) cannotHave(unit_.body.begin, "10.6.2 rule 4f", "statements");
    }
    if (element_.place == kClass) checkClass();
    if (element_.place == kInterface || element_.place == kFactoryOrObject) checkMethodList();
  }

 private:
  void cannotHave(Index at, std::string_view rule, std::string_view what) {
    reportBreach(diagnostics_, tokens_[at].span(), rule,
                 fmt::format("{} cannot have {}", element_.name, what));
  }
  void forbid(Range range, Words words, std::string_view rule, std::string_view what) {
    if (const Index at = tokens_.find(range, words); at < range.end) cannotHave(at, rule, what);
  }

  /// The environment and data divisions.
  [[nodiscard]] Range declarations() const {
    const Range rest = unit_.range.from(unit_.identification.end);
    if (unit_.procedure) return rest.upTo(unit_.procedure->range.begin);
    return unit_.children.empty() ? rest : rest.upTo(unit_.children.front().range.begin);
  }

  /// By their headers, because an empty section leaves no other trace.
  void checkHeaders() {
    const Range range = declarations();
    for (Index at = range.begin; at < range.end; ++at) {
      const Token& next = tokens_[at + 1];
      for (const Ban& ban : kBans) {
        if ((ban.places & element_.place) == 0 || !tokens_[at].is(ban.word)) continue;
        if (ban.second.empty() ? next.kind != TokenKind::Period : !next.is(ban.second)) continue;
        cannotHave(
            at, ban.rule,
            fmt::format("the {} {}", ban.word, ban.second.empty() ? "paragraph" : ban.second));
      }
    }
  }

  void checkSpecialNames() {
    const SpecialNames& names = unit_.environment.specialNames;
    if (element_.place == kClass) {
      forbid(names.range, {"CURSOR", "CRT"}, "12.3.7.3 rule 1", "a CURSOR or CRT STATUS clause");
    } else if (element_.place == kFactoryOrObject) {
      checkOnlyScreenClauses(names.range);
    } else if (element_.place == kInterface) {
      constexpr std::string_view kRule = "12.3.7.3 rule 3";
      constexpr std::string_view kWhat = "this clause of SPECIAL-NAMES";
      forbid(names.range, {"CLASS", "CRT", "CURSOR", "DYNAMIC", "OFF", "ON", "ORDER", "SYMBOLIC"},
             kRule, kWhat);
      for (const Index name : names.otherNames) {
        // The rest are mnemonic-names.
        const bool isAlphabetOrLocale = isAny(tokens_[name - 1], {"ALPHABET"}) ||
                                        isAny(tokens_[name - 3], {"LOCALE"}) ||
                                        isAny(tokens_[name - 2], {"ALPHANUMERIC", "NATIONAL"});
        if (!isAlphabetOrLocale) cannotHave(name, kRule, kWhat);
      }
    }
  }

  void checkOnlyScreenClauses(Range rest) {
    const auto take = [&](Words words) {
      const bool found = !rest.empty() && isAny(tokens_[rest.begin], words);
      if (found) rest = rest.skip(1);
      return found;
    };
    while (take({"CURSOR", "CRT"})) {
      take({"STATUS"});
      take({"IS"});
      do {
        rest = rest.skip(1);
      } while (take({"OF", "IN"}));
    }
    if (rest.empty()) return;
    cannotHave(rest.begin, "12.3.7.3 rule 2", "SPECIAL-NAMES other than CURSOR and CRT STATUS");
  }

  void checkClass() {
    if (unit_.procedure)
      cannotHave(unit_.procedure->range.begin - 1, "10.6.1", "a PROCEDURE DIVISION");
    const auto& parts = unit_.children;
    if (parts.size() > 1 && parts[0].kind == UnitKind::Object &&
        parts[1].kind == UnitKind::Factory) {
      reportBreach(diagnostics_, tokens_[parts[1].range.begin].span(), "10.6.1",
                   "the factory must come before the object");
    }
  }

  void checkMethodList() {
    if (unit_.procedure) {
      const Range header = unit_.procedure->range;
      if (!header.empty())
        cannotHave(header.begin, "14.2.2 rule 13", "phrases in its procedure division header");
      if (!unit_.body.empty()) cannotHave(unit_.body.begin, "14.2.2 rule 13", "statements");
    } else if (!unit_.children.empty()) {
      reportBreach(diagnostics_, tokens_[unit_.children.front().range.begin].span(), "14.2.1",
                   "a PROCEDURE DIVISION header must come before the methods");
    }
  }

  Diagnostics& diagnostics_;
  Tokens tokens_;
  const SourceUnit& unit_;
  Element element_;
};

}  // namespace

void checkDivisionRules(Diagnostics& diagnostics, const Scope& scope) {
  DivisionRules(diagnostics, scope).check();
}

}  // namespace coboo
