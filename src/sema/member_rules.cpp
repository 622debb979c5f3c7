#include "sema/member_rules.hpp"

#include "sema/breach.hpp"
#include "sema/exact_conformance.hpp"
#include "sema/model.hpp"

namespace coboo {
namespace {

class MemberRules {
 public:
  MemberRules(Model& model, const ObjectType& type, bool factory)
      : model_(model), diagnostics_(model.diagnostics), type_(type), factory_(factory) {}

  void check() {
    const Side& side = type_.side(factory_);
    for (const Method& method : side.methods) {
      if (method.property != nullptr) checkPropertyClause(*method.property, method.where);
      if (method.scope == nullptr || method.scope->isDamaged()) continue;
      checkPropertyMethod(method);
      checkOverride(method);
    }
    if (type_.parents.size() > 1) checkSharedNames();
    for (std::size_t i = 0; side.scope != nullptr && i < side.scope->unit.interfaces.size(); ++i) {
      checkConformsTo(*side.interfaces[i],
                      side.scope->tokens[side.scope->unit.interfaces[i]].span(),
                      factory_ ? "11.4.3 rule 2" : "11.8.3 rule 2");
    }
  }

 private:
  [[nodiscard]] std::vector<const Method*> inherited(std::string_view name) const {
    std::vector<const Method*> methods;
    for (const ObjectType* parent : type_.parents)
      std::ranges::copy(methodsNamed(*parent, factory_, name), std::back_inserter(methods));
    return methods;
  }

  /// Whether binding has refused something here already, which a second message would repeat.
  [[nodiscard]] bool isRefused(Span where) const {
    return std::ranges::any_of(diagnostics_.all(), [&](const Diagnostic& earlier) {
      return earlier.location == where.start && earlier.id != Diag::SyntaxRule;
    });
  }

  void checkPropertyClause(const DataItem& item, Span where) {
    for (const std::string_view prefix : {kGetPrefix, kSetPrefix}) {
      if (inherited(std::string(prefix) + std::string(item.name)).empty()) continue;
      reportBreach(diagnostics_, where, "13.18.42.3 rule 4",
                   fmt::format("a property '{}' is inherited already", item.name));
    }
  }

  void checkPropertyMethod(const Method& method) {
    const UnitHeader& header = method.scope->unit.header;
    if (header.accessor == Accessor::None) return;
    for (const DataItem* item :
         method.scope->outer->declared(method.scope->tokens[header.name].text())) {
      if (!item->has(Clause::Property)) continue;
      reportBreach(
          diagnostics_, method.where, "11.7.3 rule 5",
          fmt::format("'{}' cannot have both a PROPERTY clause and a property method", item->name));
    }
  }

  void reportUnlessConforming(const Method& method, const Method& wanted, Span where,
                              std::string_view rule) {
    const std::string why = whyNotConforming(model_, method, wanted);
    if (why.empty() || isRefused(where)) return;
    reportBreach(diagnostics_, where, rule,
                 fmt::format("'{}' does not conform to the method of '{}': {}",
                             displayName(method.name), wanted.owner->name, why))
        .notes.push_back(declaredNote(wanted));
  }

  void checkOverride(const Method& method) {
    for (const Method* other : inherited(method.name)) {
      // Finalize is a vendor's, so a standard program is free to use the name.
      const bool isVendors = other->scope == nullptr && sameName(other->name, "Finalize");
      if (isVendors || !sameFormals(method, *other)) continue;
      const bool sameResult = method.result && other->result
                                  ? isDescribedAlike(method.result->type, other->result->type)
                                  : method.result.has_value() == other->result.has_value();
      if (type_.isInterface && sameResult && !method.scope->unit.header.isOverride) {
        reportBreach(diagnostics_, method.where, "11.7.3 rule 4b",
                     fmt::format("'{}' is inherited already", displayName(method.name)))
            .notes.push_back(declaredNote(*other));
      } else {
        reportUnlessConforming(method, *other, method.where, "11.7.3 rule 9");
      }
    }
  }

  void checkConformsTo(const ObjectType& interface, Span where, std::string_view rule) {
    for (const std::string& name : methodNames(interface, false)) {
      for (const Method* wanted : methodsNamed(interface, false, name)) {
        for (const Method* method : methodsNamed(type_, factory_, name)) {
          // The library's expansions narrow their members, and stand for the plain methods too.
          if (method->scope != nullptr && sameFormals(*method, *wanted))
            reportUnlessConforming(*method, *wanted, where, rule);
        }
      }
    }
  }

  /// Methods of one name that come from different parents.
  void checkSharedNames() {
    const Span where = type_.file->tokens[type_.unit->header.name].span();
    for (const std::string& name : methodNames(type_, factory_)) {
      const std::vector<const Method*> methods = inherited(name);
      for (const Method* method : methods) {
        if (type_.isInterface) {
          checkOneServesAll(*method, methods, where);
        } else if (method->isFinal) {
          checkFinalIsAlone(*method, where);
        }
      }
    }
  }

  void checkOneServesAll(const Method& method, const std::vector<const Method*>& namesakes,
                         Span where) {
    std::vector<const Method*> candidates = namesakes;
    std::ranges::copy(methodsNamed(type_, false, method.name), std::back_inserter(candidates));
    const auto standsFor = [&](const Method* candidate, const Method* other) {
      return !sameFormals(*other, method) || whyNotConforming(model_, *candidate, *other).empty();
    };
    const bool served = std::ranges::any_of(candidates, [&](const Method* candidate) {
      return sameFormals(*candidate, method) &&
             std::ranges::all_of(namesakes,
                                 [&](const Method* other) { return standsFor(candidate, other); });
    });
    if (served || isRefused(where)) return;
    reportBreach(diagnostics_, where, "11.6.3 rule 5",
                 fmt::format("no method '{}' conforms to all those that '{}' inherits",
                             displayName(method.name), type_.name));
  }

  void checkFinalIsAlone(const Method& method, Span where) {
    for (const ObjectType* parent : type_.parents) {
      const std::vector<const Method*> others = methodsNamed(*parent, factory_, method.name);
      if (others.empty() || std::ranges::count(others, &method) > 0) continue;
      reportBreach(diagnostics_, where, "11.3.3 rule 6",
                   fmt::format("'{}' inherits different methods '{}', and one of them is FINAL",
                               type_.name, displayName(method.name)))
          .notes = {declaredNote(method), declaredNote(*others.front())};
    }
  }

  Model& model_;
  Diagnostics& diagnostics_;
  const ObjectType& type_;
  bool factory_;
};

}  // namespace

void checkMemberRules(Model& model, const ObjectType& type) {
  for (const bool factory : {true, false}) MemberRules(model, type, factory).check();
}

}  // namespace coboo
