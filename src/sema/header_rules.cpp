#include "sema/header_rules.hpp"

#include <fmt/format.h>

#include "sema/breach.hpp"
#include "sema/exact_conformance.hpp"

namespace coboo {
namespace {

class HeaderRules {
 public:
  HeaderRules(Diagnostics& diagnostics, const Scope& scope)
      : diagnostics_(diagnostics),
        scope_(scope),
        tokens_(scope.tokens),
        unit_(scope.unit),
        header_(scope.unit.header) {}

  void check() {
    if (unit_.kind == UnitKind::Class || unit_.kind == UnitKind::Interface) checkTypeHeader();
    if (unit_.kind == UnitKind::Method) checkMethodHeader();
    for (const Index name : unit_.interfaces) {
      cite({Diag::NotInRepository, Diag::WrongKind}, name,
           scope_.inFactory() ? "11.4.3 rule 1" : "11.8.3 rule 1");
    }
    if (unit_.procedure) checkRaisingPhrase();
    if (unit_.procedure && unit_.kind == UnitKind::Method) checkOperands();
    if (!unit_.endMarker.empty() && !scope_.isProgram()) checkEndMarker();
  }

 private:
  void breach(Index at, std::string_view rule, std::string_view text) {
    reportBreach(diagnostics_, tokens_[at].span(), rule, text);
  }
  void cite(std::initializer_list<Diag> ids, Index at, std::string_view rule) {
    diagnostics_.cite(ids, tokens_[at].span(), rule);
  }

  /// What follows the name in its paragraph.
  [[nodiscard]] Range clauses() const {
    const Range rest = unit_.identification.from(header_.name + 1);
    return rest.upTo(tokens_.findPeriod(rest));
  }

  /// The grammar takes a header's clauses in any order, and any number of times.
  void checkOrder(Words keywords, std::string_view format) {
    const Range range = clauses();
    const std::string_view* next = keywords.begin();
    for (Index at = range.begin; at < range.end; ++at) {
      const auto isHere = [&](std::string_view word) { return tokens_[at].is(word); };
      const std::string_view* found = std::ranges::find_if(keywords, isHere);
      if (found == keywords.end()) continue;
      if (found < next) {
        return breach(at, format,
                      fmt::format("{} is out of place; the order is {}, each at most once", *found,
                                  fmt::join(keywords, ", ")));
      }
      next = found + 1;
    }
  }

  void checkDistinct(const std::vector<Index>& names, std::string_view clause,
                     std::string_view rule) {
    NameMap<Index> seen;
    for (const Index name : names) {
      if (!seen.try_emplace(tokens_[name].text(), name).second)
        breach(name, rule, fmt::format("{} names '{}' twice", clause, tokens_[name].text()));
    }
  }

  void checkTypeHeader() {
    const bool isClass = unit_.kind == UnitKind::Class;
    checkExternalName(diagnostics_, tokens_, header_.external,
                      isClass ? "11.3.3 rule 1" : "11.6.3 rule 1", isClass);
    checkOrder({"FINAL", "INHERITS", "USING"}, isClass ? "11.3.2" : "11.6.2");
    if (!isClass && header_.isFinal)
      breach(tokens_.find(clauses(), {"FINAL"}), "11.6.2", "an interface cannot be FINAL");
    checkDistinct(header_.parents, "INHERITS", isClass ? "11.3.3 rule 7" : "11.6.3 rule 6");
    checkDistinct(header_.parameters, "USING", isClass ? "11.3.3 rule 9" : "11.6.3 rule 7");
    for (const Index parent : header_.parents) {
      cite({Diag::NotInRepository, Diag::WrongKind}, parent,
           isClass ? "11.3.3 rule 2" : "11.6.3 rule 2");
    }
    for (const Index parameter : header_.parameters) {
      const std::string_view name = tokens_[parameter].text();
      if (scope_.classes.contains(name)) continue;
      breach(parameter, isClass ? "11.3.3 rule 8" : "11.6.3 rule 4",
             fmt::format("parameter '{}' is not listed in the REPOSITORY", name));
    }
  }

  void checkMethodHeader() {
    checkExternalName(diagnostics_, tokens_, header_.external, "11.7.3 rule 1");
    checkOrder({"OVERRIDE", "FINAL"}, "11.7.2");
    if (header_.accessor != Accessor::None && header_.external != kNone)
      breach(header_.external, "11.7.2", "a property method cannot have AS");
    if (!scope_.owner->isInterface) return;
    if (header_.isOverride) {
      breach(tokens_.find(clauses(), {"OVERRIDE"}), "11.7.3 rule 2",
             "a method of an interface cannot have OVERRIDE");
    }
    if (header_.isFinal) {
      breach(tokens_.find(clauses(), {"FINAL"}), "11.7.3 rule 8",
             "a method of an interface cannot be FINAL");
    }
  }

  void checkRaisingPhrase() {
    constexpr std::string_view kUser = "EC-USER-";
    for (const Index name : conditionsRaisedBy(scope_)) {
      if (!upper(tokens_[name].text()).starts_with(kUser))
        breach(name, "14.2.2 rule 7", "a condition that the header lists must start with EC-USER-");
    }
    for (const TypeSyntax& type : unit_.procedure->raising) {
      if (type.name != kNone) cite({Diag::NotInRepository}, type.name, "14.2.2 rules 8 and 9");
      if (type.name != kNone && !type.only) continue;
      breach(tokens_.find(unit_.procedure->range, {"RAISING"}), "14.2.1",
             "RAISING takes names, without ONLY, ACTIVE-CLASS or UNIVERSAL");
    }
  }

  /// Gives the record that a formal parameter or the returning item is, if there is one.
  const DataItem* checkOperand(Index name, std::string_view rule) {
    const auto items = scope_.declared(tokens_[name].text());
    const auto found = std::ranges::find_if(items, &DataItem::isRecord);
    if (found == items.end()) return nullptr;
    const DataItem& item = **found;
    if (item.has(Clause::Based) || item.has(Clause::Redefines)) {
      breach(name, rule,
             fmt::format("'{}' is in the procedure division header, so it cannot have {}",
                         item.name, item.has(Clause::Based) ? "BASED" : "REDEFINES"));
    }
    if (header_.accessor != Accessor::None && item.type->isActiveClass()) {
      breach(name, header_.accessor == Accessor::Get ? "11.7.3 rule 6" : "11.7.3 rule 7",
             "the value of a property cannot be ACTIVE-CLASS");
    }
    return &item;
  }

  void checkOperands() {
    const ProcedureHeader& procedure = *unit_.procedure;
    for (const FormalSyntax& formal : procedure.formals) {
      const DataItem* item = checkOperand(formal.name, "14.2.2 rule 1");
      if (item == nullptr || !formal.byValue) continue;
      if (formal.optional) breach(formal.name, "14.2.1", "a BY VALUE argument cannot be OPTIONAL");
      if (item->type->known() && (item->type->isText() || item->type->isIndex)) {
        breach(formal.name, "14.2.2 rule 2",
               fmt::format("'{}' is BY VALUE, so it must be a number, a reference or a pointer",
                           item->name));
      }
    }
    if (procedure.result == kNone) return;
    checkOperand(procedure.result, "14.2.2 rule 5");
    if (tokens_[procedure.result - 1].is("GIVING"))
      breach(procedure.result - 1, "14.2.1", "the standard's word is RETURNING");
  }

  void checkEndMarker() {
    constexpr Index kKeywords = 2;
    const Range name = unit_.endMarker.skip(kKeywords);
    const bool isType = unit_.kind == UnitKind::Class || unit_.kind == UnitKind::Interface;
    if (name.empty()) {
      if (isType) breach(unit_.endMarker.begin, "10.7.2", "this end marker needs the name");
    } else if (header_.accessor != Accessor::None) {
      breach(name.begin, "10.7.3 rule 5", "the END METHOD of a property method takes no name");
    } else if (name.size() > (header_.name == kNone ? 0 : 1)) {
      breach(name.begin, "10.7.2", "this end marker has too many words");
    }
  }

  Diagnostics& diagnostics_;
  const Scope& scope_;
  Tokens tokens_;
  const SourceUnit& unit_;
  const UnitHeader& header_;
};

}  // namespace

void checkHeaderRules(Diagnostics& diagnostics, const Scope& scope) {
  HeaderRules(diagnostics, scope).check();
}

void checkExternalName(Diagnostics& diagnostics, Tokens tokens, Index literal,
                       std::string_view rule, bool mayBeEmpty) {
  if (literal == kNone) return;
  const Token& token = tokens[literal];
  const auto value = decodeLiteral(token.text());
  if (!value) return;
  if (value->kind == QuotedLiteral::Kind::Boolean || value->kind == QuotedLiteral::Kind::Other) {
    reportBreach(diagnostics, token.span(), rule, "the name after AS is not text");
  } else if (value->bytes.empty() && !mayBeEmpty) {
    reportBreach(diagnostics, token.span(), rule, "the name after AS is empty");
  }
}

}  // namespace coboo
