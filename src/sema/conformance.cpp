#include "sema/conformance.hpp"

#include <set>

#include "sema/suggest.hpp"
#include "sema/vendor.hpp"

namespace coboo {
namespace {

bool implements(const Type& from, const ObjectType& interface) {
  const auto all = interfacesOf(*from.objectType, from.isFactory());
  return std::ranges::any_of(
      all, [&](const ObjectType* each) { return each == &interface || each->isUnknown(); });
}

/// How one method falls short of standing for another with the same formals.
enum class Mismatch : std::uint8_t { None, WiderResult, TakesReference, Passing, Result };

class TypeChecker {
 public:
  TypeChecker(Model& model, const ObjectType& type)
      : model_(model), diagnostics_(model.diagnostics), type_(type) {}

  void check(bool factory) {
    for (const Method& method : type_.side(factory).methods) checkOverride(method);
    if (type_.parents.size() > 1) checkConflicts(factory);
    const Scope* scope = type_.side(factory).scope;
    for (std::size_t i = 0; scope != nullptr && i < scope->unit.interfaces.size(); ++i) {
      checkImplements(*type_.side(factory).interfaces[i], factory,
                      scope->tokens[scope->unit.interfaces[i]].span());
    }
  }

 private:
  Mismatch compare(const Method& method, const Method& wanted) {
    if (method.result.has_value() != wanted.result.has_value()) return Mismatch::Result;
    Mismatch worst = Mismatch::None;
    if (method.result) {
      const Type& given = method.result->type;
      const Type& promised = wanted.result->type;
      if (given.known() && !sameRepresentation(given, promised)) return Mismatch::Result;
      if (given.is(Kind::Object) && conformance(model_, given, promised) != Conformance::Yes) {
        const bool related = conformance(model_, promised, given) == Conformance::Yes;
        if (!related) return Mismatch::Result;
        worst = Mismatch::WiderResult;
      }
    }
    for (std::size_t i = 0; i < method.formals.size(); ++i) {
      const abi::Passing promised = wanted.formals[i].passing;
      if (method.formals[i].passing == promised) continue;
      if (promised != abi::Passing::Value) return Mismatch::Passing;
      worst = Mismatch::TakesReference;
    }
    return worst;
  }

  void checkOverride(const Method& method) {
    const bool declared = method.scope != nullptr && method.scope->unit.header.isOverride;
    const Method* namesake = nullptr;
    bool overrides = false;
    for (const ObjectType* parent : type_.parents) {
      for (const Method* inherited : methodsNamed(*parent, method.factory, method.name)) {
        namesake = inherited;
        if (!sameFormals(method, *inherited)) continue;
        overrides = true;
        checkOverride(method, *inherited, declared);
      }
    }
    if (!declared || overrides || type_.isOpenEnded()) return;
    if (namesake == nullptr && isVendorClass(type_) &&
        reportVendorMethod(diagnostics_, method.where, method.name))
      return;
    Diagnostic& diagnostic =
        diagnostics_.report(Diag::BadOverride, method.where, displayName(method.name),
                            namesake != nullptr ? "its arguments differ from the inherited method's"
                                                : "no method of that name is inherited");
    if (namesake != nullptr) {
      diagnostic.notes.push_back(declaredNote(*namesake));
    } else {
      diagnostic.suggestion = closestName(method.name, methodNames(type_, method.factory));
    }
  }

  void checkOverride(const Method& method, const Method& inherited, bool declared) {
    // Finalize is a vendor's, so a standard program is free to use the name.
    if (inherited.scope == nullptr && sameName(inherited.name, "Finalize")) return;
    if (inherited.isFinal)
      diagnostics_
          .report(Diag::InheritsFinal, method.where, "method", displayName(method.name),
                  "overridden")
          .rule = "11.7.3 rule 3";
    const auto report = [&](Diag id, std::string_view why) {
      diagnostics_.report(id, method.where, displayName(method.name), why)
          .notes.push_back(declaredNote(inherited));
    };
    const Mismatch mismatch = compare(method, inherited);
    const bool fromBase = inherited.owner == &model_.libraryType("Base");
    if (mismatch == Mismatch::Result) {
      report(!declared && fromBase ? Diag::LooseOverride : Diag::BadOverride, "its result differs");
    } else if (mismatch == Mismatch::Passing) {
      report(Diag::BadOverride, "it differs in BY VALUE or OPTIONAL");
    } else if (mismatch == Mismatch::TakesReference) {
      report(Diag::LooseOverride, "does not take its arguments BY VALUE");
    } else if (mismatch == Mismatch::WiderResult && declared) {
      report(Diag::LooseOverride, "its result is of a more general class");
    } else if (!declared && !type_.isInterface) {
      diagnostics_.report(Diag::VendorSyntax, method.where, "overriding without OVERRIDE").rule =
          "11.7.3 rule 4a";
    }
  }

  void checkConflicts(bool factory) {
    const Span where = type_.file->tokens[type_.unit->header.name].span();
    const std::vector<std::string> names = methodNames(type_, factory);
    for (const std::string& name : std::set<std::string>(names.begin(), names.end())) {
      std::vector<const Method*> methods = methodsNamed(type_, factory, name);
      if (type_.isInterface) {
        for (const ObjectType* parent : type_.parents) {
          std::ranges::copy(methodsNamed(*parent, false, name), std::back_inserter(methods));
        }
      }
      for (auto a = methods.begin(); a != methods.end(); ++a) {
        const auto b = std::find_if(a + 1, methods.end(), [&](const Method* other) {
          return sameFormals(**a, *other) &&
                 (!type_.isInterface || compare(**a, *other) > Mismatch::WiderResult);
        });
        if (b == methods.end()) continue;
        Diagnostic& diagnostic = diagnostics_.report(Diag::InheritanceConflict, where, type_.name,
                                                     fmt::format("method '{}'", displayName(name)),
                                                     (*a)->owner->name, (*b)->owner->name);
        diagnostic.notes = {declaredNote(**a), declaredNote(**b)};
        if (type_.isInterface) diagnostic.rule = "11.6.3 rule 5";
        break;
      }
    }
  }

  void checkImplements(const ObjectType& interface, bool factory, Span where) {
    if (type_.isOpenEnded()) return;
    for (const std::string& name : methodNames(interface, false)) {
      const auto candidates = methodsNamed(type_, factory, name);
      for (const Method* wanted : methodsNamed(interface, false, name)) {
        if (std::ranges::any_of(candidates, [&](const Method* method) {
              return sameFormals(*method, *wanted) &&
                     (compare(*method, *wanted) == Mismatch::None ||
                      compare(*method->declaration, *wanted) == Mismatch::None);
            })) {
          continue;
        }
        Diagnostic& diagnostic = diagnostics_.report(Diag::Unimplemented, where, type_.name,
                                                     displayName(name), interface.name);
        diagnostic.rule = factory ? "11.4.3 rule 2" : "11.8.3 rule 2";
        diagnostic.notes = {declaredNote(*wanted)};
        for (const Method* method : candidates) diagnostic.notes.push_back(declaredNote(*method));
      }
    }
  }

  Model& model_;
  Diagnostics& diagnostics_;
  const ObjectType& type_;
};

}  // namespace

Conformance conformance(Model& model, const Type& from, const Type& to) {
  if (to.isUniversal() || to.objectType->isUnknown()) return Conformance::Yes;
  if (from.isUniversal()) return Conformance::AtRunTime;
  const ObjectType& sender = model.complete(*from.objectType);
  const ObjectType& receiver = model.complete(*to.objectType);
  if (sender.isOpenEnded()) return Conformance::Yes;
  if (from.isActiveClass() && to.isActiveClass()) {
    return from.isFactory() == to.isFactory() ? Conformance::Yes : Conformance::No;
  }
  if (receiver.isInterface && implements(from, receiver)) return Conformance::Yes;
  if (sender.isInterface) return Conformance::AtRunTime;
  if (receiver.isInterface || from.isFactory() != to.isFactory() || !sender.inherits(receiver)) {
    return Conformance::No;
  }
  if (to.isActiveClass()) return Conformance::AtRunTime;
  if (!to.isOnly()) return Conformance::Yes;
  if (&sender != &receiver) return Conformance::No;
  const bool isFinal = sender.unit != nullptr && sender.unit->header.isFinal;
  return from.isOnly() || isFinal ? Conformance::Yes : Conformance::AtRunTime;
}

void checkType(Model& model, const ObjectType& type) {
  TypeChecker checker(model, model.complete(type));
  checker.check(true);
  checker.check(false);
}

}  // namespace coboo
