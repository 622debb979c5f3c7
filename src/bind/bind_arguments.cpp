// Matching arguments to formals, which also chooses among overloads.

#include "bind/binder.hpp"
#include "bind/invocation_rules.hpp"
#include "sema/suggest.hpp"
#include "sema/vendor.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using abi::Passing;

std::size_t requiredCount(const Method& method) {
  std::size_t count = method.formals.size();
  while (count > 0 && method.formals[count - 1].passing == Passing::Optional) --count;
  return count;
}

}  // namespace

/// How an argument meets a formal.
struct Binder::Fit {
  std::optional<Diag> problem;
  Passing passing = Passing::Content;
  int cost = 0;  ///< Overloading prefers the lowest sum.

  [[nodiscard]] bool fails() const { return problem && problem != Diag::ArgumentDescription; }
};

const Method* Binder::choose(const Call& call, const std::vector<const Method*>& candidates,
                             const std::vector<Value>& arguments) {
  if (candidates.size() == 1) return candidates.front();
  std::vector<const Method*> counted;
  std::vector<const Method*> best;
  int lowest = std::numeric_limits<int>::max();
  for (const Method* method : candidates) {
    if (arguments.size() < requiredCount(*method) || arguments.size() > method->formals.size())
      continue;
    counted.push_back(method);
    int cost = static_cast<int>(method->formals.size() - arguments.size());
    bool viable = method->result.has_value() == call.wantsResult;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Fit each = fit(call, *method, i, arguments[i]);
      viable &= !each.fails();
      cost += each.cost;
    }
    if (!viable || cost > lowest) continue;
    if (cost < std::exchange(lowest, cost)) best.clear();
    best.push_back(method);
  }
  if (best.size() == 1) return best.front();
  if (best.empty() && counted.size() == 1) return counted.front();
  if (std::ranges::any_of(arguments, [](const Value& v) { return v.is(Form::Error); }))
    return nullptr;
  Diagnostic& diagnostic =
      best.empty() ? diagnostics_.report(Diag::NoOverload, call.where, call.name,
                                         describeReceiver(call.receiver))
                   : diagnostics_.report(Diag::AmbiguousMethod, call.where, call.name,
                                         call.receiver.is(Form::Super)
                                             ? "name the class: class OF SUPER"
                                             : "pass items described exactly as in one of them");
  for (const Method* method : best.empty() ? candidates : best) {
    diagnostic.notes.push_back(declaredNote(*method));
  }
  return nullptr;
}

Binder::Fit Binder::fit(const Call& call, const Method& method, std::size_t position,
                        const Value& argument) {
  constexpr int kSameClass = 100;
  constexpr int kConverted = 1000;
  const Formal& formal = method.formals[position];
  const Type wanted = activeType(formal.type, call.receiver);
  const Type& given = argument.type;
  if (argument.is(Form::Omitted)) {
    return formal.passing == Passing::Optional ? Fit{} : Fit{Diag::NotOptional};
  }
  const ByPhrase by = call.arguments[position].by;
  const bool byReference = formal.passing != Passing::Value && argument.hasAddress() &&
                           (by == ByPhrase::None || by == ByPhrase::Reference);
  const Passing passing = byReference ? Passing::Reference : Passing::Content;
  if (!given.known() || !wanted.known()) {
    return {.passing = given.known() || !method.isFromLibrary() ? passing : Passing::Content};
  }

  if (wanted.is(Kind::Pointer) && argument.isNull()) return {};
  if (wanted.is(Kind::Object) || given.is(Kind::Object) || wanted.is(Kind::Pointer) ||
      given.is(Kind::Pointer)) {
    if (wanted.kind() != given.kind()) return {Diag::ArgumentClass};
    if (argument.isNull() || wanted.is(Kind::Pointer)) return {.passing = passing};
    const Conformance fits = conformance(model_, given, wanted);
    if (fits == Conformance::No) return {Diag::ArgumentClass};
    // A class with more ancestors is the more specific.
    const auto depth =
        static_cast<int>(wanted.isUniversal() ? 0 : wanted.objectType->lineage.size());
    if (fits == Conformance::AtRunTime) return {{}, passing, kConverted};
    return {
        {}, passing, given.objectType == wanted.objectType ? 0 : std::max(kSameClass - depth, 1)};
  }

  const bool zero = argument.constant.figurative == Figurative::Zero;
  const bool sameClass = given.kind() == wanted.kind() || (zero && wanted.is(Kind::Numeric));
  if (sameRepresentation(given, wanted) || (wanted.anyLength() && sameClass)) {
    return {{}, passing, wanted.anyLength() ? 1 : 0};
  }
  const bool nationalDiffers = given.is(Kind::National) != wanted.is(Kind::National);
  if (!byReference || method.isFromLibrary()) {
    // Vendors convert as MOVE does, which takes digits in an alphanumeric item.
    const bool asDigits =
        given.is(Kind::NumericEdited) || (argument.is(Form::Data) && isVendorSource(scope_));
    if (wanted.is(Kind::Numeric) && !sameClass && !asDigits) return {Diag::ArgumentClass};
    const bool loses =
        wanted.is(Kind::Numeric)
            ? given.shape.scale > wanted.shape.scale ||
                  given.shape.digits - given.shape.scale > wanted.shape.digits - wanted.shape.scale
            : !wanted.anyLength() && given.shape.size > wanted.shape.size;
    return {{}, Passing::Content, (sameClass ? kSameClass : kConverted) + (loses ? kSameClass : 0)};
  }
  const bool measurable = !given.anyLength() && !wanted.anyLength() &&
                          std::max(given.certainty, wanted.certainty) != Certainty::Unknown;
  if (measurable && given.shape.size != wanted.shape.size) return {Diag::ArgumentSize};
  const bool group = given.is(Kind::Group) || wanted.is(Kind::Group);
  if (nationalDiffers && (!group || wanted.anyLength())) return {Diag::ArgumentClass};
  if (group || (given.isText() && sameClass)) return {{}, passing, kSameClass};
  const auto storedAlike = [](abi::Shape a, const abi::Shape& b) {
    if (a.storage == abi::Storage::Native) a.digits = b.digits;
    return a == b;
  };
  if (storedAlike(given.shape, wanted.shape)) return {{}, passing, kSameClass};
  return {Diag::ArgumentDescription, passing, kConverted};
}

bool Binder::checkCall(const Call& call, const Method& method, const std::vector<Value>& arguments,
                       Invocation& invocation) {
  bool sound = true;
  const auto fail = [&](Diag id, Span where, const auto&... parts) -> Diagnostic& {
    sound &= id == Diag::ArgumentDescription;
    Diagnostic& diagnostic = diagnostics_.report(id, where, parts...);
    if (method.where.start.valid())
      diagnostic.notes = {{method.where.start, "the method is declared here"}};
    return diagnostic;
  };
  if (method.result && !call.wantsResult &&
      (isVendorSource(scope_) || isVendorClass(*method.owner) ||
       sameName(method.name, "Finalize"))) {
    diagnostics_.report(Diag::VendorSyntax, call.where, "leaving a result unused");
  } else if (method.result.has_value() != call.wantsResult) {
    fail(call.wantsResult ? Diag::NoResult : Diag::MissingReturning, call.where, method.name);
  }
  const std::size_t least = requiredCount(method);
  const std::size_t most = method.formals.size();
  if (arguments.size() < least || arguments.size() > most) {
    fail(Diag::ArgumentCount, call.where, method.name,
         (least == most ? "" : fmt::format("{} to ", least)) + counted(most, "argument"),
         arguments.size());
    return false;
  }
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Value& argument = arguments[i];
    const Fit each = fit(call, method, i, argument);
    const Type wanted = activeType(method.formals[i].type, call.receiver);
    sound &= !argument.is(Form::Error);
    if (ownPhraseOf(tokens_, call.arguments[i]) == ByPhrase::Reference && !argument.hasAddress() &&
        !argument.is(Form::Omitted) && !argument.is(Form::AddressOf)) {
      diagnostics_
          .report(Diag::VendorSyntax, spanOf(argument), "BY REFERENCE for what is not a data item")
          .rule = "14.9.23.3 rule 9";
    }
    if (each.problem == Diag::NotOptional) {
      fail(Diag::NotOptional, spanOf(argument), i + 1, method.name);
    } else if (each.problem == Diag::ArgumentSize) {
      fail(Diag::ArgumentSize, spanOf(argument), textOf(argument), argument.type.shape.size,
           method.name, wanted.shape.size);
    } else if (each.problem) {
      const bool constant = argument.is(Form::Constant);
      fail(*each.problem, spanOf(argument),
           constant ? textOf(argument) : "'" + textOf(argument) + "'", describe(argument),
           method.name, describe(wanted));
    }
    invocation.arguments.push_back({argument, each.passing, wanted});
  }
  invocation.arguments.resize(most, {{.form = Form::Omitted}});
  return sound;
}

}  // namespace coboo
