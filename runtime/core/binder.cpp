#include "core/binder.hpp"

#include "core/adapter.hpp"
#include "core/exceptions.hpp"
#include "core/plan.hpp"
#include "core/programs.hpp"
#include "core/runners.hpp"
#include "core/site_operands.hpp"

namespace coboo::rt {
namespace {

using Overloads = std::vector<Method*>;

[[noreturn]] void notAnAncestor(const Type& type, const std::string& key) {
  throw Failure{kMethod, "class " + type.owner->name + " does not inherit class " +
                             displayName(key) +
                             ", as it did when this statement was translated; rebuild the classes "
                             "and this program from the same sources"};
}

/// The methods of the site's name, in order of preference.
Overloads overloadsFor(const Site& site, const Type& type) {
  const std::optional<Symbol> name = findSymbol(site.method);
  Overloads overloads;
  const auto search = [&](const Type& searched) {
    const auto found = name ? searched.methods.find(*name) : searched.methods.end();
    if (found == searched.methods.end()) return;
    overloads.insert(overloads.end(), found->second.begin(), found->second.end());
  };
  if (site.supers.empty()) search(type);
  for (const std::string& key : site.supers) {
    const Part* part = type.partOf(intern(key));
    if (part == nullptr) notAnAncestor(type, key);
    search(type.isFactory ? part->owner->factory : part->owner->objects);
  }
  return overloads;
}

std::string describeName(const std::string& method) {
  if (method.starts_with("get/")) return "GET method for the property " + method.substr(4);
  if (method.starts_with("set/")) return "SET method for the property " + method.substr(4);
  return "method \"" + method + '"';
}

std::string whatToRebuild(const Site& site, const Class& cls) {
  const std::string file = site.location.substr(0, site.location.rfind(':'));
  return "a module is out of date: rebuild " + (file.empty() ? "this program" : file) +
         " and class " + cls.name + " from the same sources";
}

[[noreturn]] void noSuchMethod(const Site& site, const Type& type) {
  std::string text = site.supers.empty() ? "" : "what is inherited by ";
  text += type.description() + " has no " + describeName(site.method);
  if (site.typed) {
    text += ", but this statement was translated for " + describe(site.method, site.signature) +
            "; " + whatToRebuild(site, *type.owner);
  }
  throw Failure{kMethod, std::move(text)};
}

Method& chooseTyped(const Site& site, const Type& type, const Overloads& overloads) {
  for (const auto matches : {sameFormals, similarFormals}) {
    for (Method* method : overloads) {
      if (matches(site.signature, method->signature) &&
          similarResults(site.signature, method->signature)) {
        return *method;
      }
    }
  }
  std::string text = "this statement was translated for " + describe(site.method, site.signature) +
                     ", but " + type.description() + " has ";
  for (const Method* method : overloads) {
    if (method != overloads.front()) text += " and ";
    text += describe(method->name, method->signature);
  }
  throw Failure{kMethod, text + "; " + whatToRebuild(site, *overloads.front()->owner)};
}

Binding withSteps(Binding binding, std::vector<Step> steps) {
  const auto isPlain = [](const Step& step) {
    return step.action == Step::Action::Pass && !step.needsSameSize && !step.constraint;
  };
  if (!std::all_of(steps.begin(), steps.end(), isPlain)) {
    binding.call = binding.target = adapt;
    binding.steps = std::move(steps);
  }
  return binding;
}

Binding bindTyped(Site& site, Type& type, const Overloads& overloads, Frame* frame) {
  Method& method = chooseTyped(site, type, overloads);
  Binding binding = bindingFor(site, type, method);
  return withSteps(std::move(binding), planTyped(site, method, frame));
}

/// Where only the operands of a call can tell the methods apart, by a size or a class, the binding
/// lists them all and each call takes the best that fits.
Binding bindUntyped(Site& site, Type& type, const Overloads& overloads) {
  std::vector<std::pair<Method*, Plan>> plans;
  std::string objections;
  for (Method* method : overloads) {
    prepare(*method);
    Plan plan = planUntyped(site, *method);
    if (plan.objection.empty()) {
      plans.emplace_back(method, std::move(plan));
    } else {
      objections += (objections.empty() ? "" : "; ") + describeMismatch(*method, plan.objection);
    }
  }
  if (plans.empty()) throw Failure{kUniversal, std::move(objections)};
  std::stable_sort(plans.begin(), plans.end(), [](const auto& left, const auto& right) {
    return left.second.cost < right.second.cost;
  });
  std::vector<Binding> choices;
  choices.reserve(plans.size());
  for (auto& [method, plan] : plans) {
    choices.push_back(withSteps(bindingFor(site, type, *method), std::move(plan.steps)));
    choices.back().cost = plan.cost;
  }
  Binding best = std::move(choices.front());
  choices.erase(choices.begin());
  if (best.call == adapt) best.alternatives = std::move(choices);
  return best;
}

/// Whether it is the GET method of a PROPERTY clause, whose SET method is the type's only one.
bool isPlainProperty(const Type& type, const Method& get) {
  if (!get.item || !get.signature.result) return false;
  const auto sets = type.methods.find(intern('s' + get.name.substr(1)));
  return sets != type.methods.end() && sets->second.size() == 1 && sets->second.front()->item &&
         sets->second.front()->owner == get.owner;
}

std::size_t countOperands(const Signature& signature) {
  return signature.parameters.size() + (signature.result ? 1 : 0);
}

Route routeOf(const Binding& binding) {
  const Method& method = *binding.method;
  const Program& program = *binding.program;
  const Site& site = *binding.site;
  // Such a site passes one operand more, whether or not the method has a result.
  if (site.discards) return Route::Run;
  // A copy is all that storing would do, and cannot fail.
  if (method.item && binding.call != adapt && !site.as)
    return method.signature.result ? Route::Get : Route::Set;
  const bool stores = site.storedSize != 0;
  if (needsSizes(binding) || (stores && site.storedSize != sizeof(Handle))) return Route::Run;
  if (program.code == nullptr || binding.call != program.runner || program.workSize > 0 ||
      program.operandCount != countOperands(method.signature) ||
      static_cast<std::size_t>(program.parameterCount) > kFewParameters) {
    return stores ? Route::Store : Route::Pass;
  }
  if (program.activates) return stores ? Route::StoreAndActivate : Route::PassAndActivate;
  if (stores) return Route::StoreFromLeaf;
  return method.convention.ignoresFrame ? Route::PassWithoutFrame : Route::PassToLeaf;
}

Binding bindingToPart(Site& site, Type& type, const Part& part) {
  return {.offsets = part.declarations->offsets.data(),
          .dataOffset = part.offset,
          .typeId = type.id,
          .site = &site,
          .type = &type};
}

}  // namespace

Binding bindingFor(Site& site, Type& type, Method& method) {
  prepare(method);
  Binding binding = bindingToPart(site, type, *type.partOf(*method.owner));
  Program& program = *method.program;
  binding.program = &program;
  binding.call = program.runner;
  const bool needsNoRunner =
      program.code != nullptr && program.parameterCount == 1 && !program.activates;
  binding.target = needsNoRunner ? program.code : program.runner;
  binding.method = &method;
  return binding;
}

const Binding& bindInvocation(Site& site, Type& type, Frame* frame) {
  const Overloads overloads = overloadsFor(site, type);
  if (overloads.empty()) noSuchMethod(site, type);
  Binding binding =
      site.typed ? bindTyped(site, type, overloads, frame) : bindUntyped(site, type, overloads);
  binding.run = wrapperFor(binding);
  binding.route = routeOf(binding);
  binding.itemOffset = binding.dataOffset + binding.program->recordOffsets[0];
  binding.updatesInPlace = binding.call != adapt && isPlainProperty(type, *binding.method);
  binding.hasOperands = countOperands(binding.method->signature) > 0;
  return site.bindings.add(std::move(binding));
}

const Binding& bindPart(Site& site, Type& type) {
  const Part* part = type.partOf(intern(site.classKey));
  if (part == nullptr) notAnAncestor(type, site.classKey);
  return site.partBindings.add(bindingToPart(site, type, *part));
}

}  // namespace coboo::rt
