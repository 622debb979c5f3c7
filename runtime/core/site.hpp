#pragma once

// Sites, as read from their texts, and what each has learnt about the types that it has seen.

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/model.hpp"

namespace coboo::rt {

struct Site;

/// The fields of a site's text.
class Fields {
 public:
  /// Throws Failure if the text is of a later format.
  explicit Fields(std::string_view text);
  static std::string_view textOf(const coboo_site* site);

  bool has(std::string_view name) const;
  /// Unescaped, and empty if the field is absent.
  std::string value(std::string_view name) const;
  std::vector<std::string> values(std::string_view name) const;
  /// Of a field that is a list with commas; none if it is absent.
  std::vector<std::int32_t> numbers(std::string_view name) const;
  /// 0 if the field is absent.
  std::int32_t number(std::string_view name) const;
  std::vector<abi::Shape> shapes(std::string_view name) const;
  Signature signature() const;
  const text::Codec& codec() const;

  /// Names, and values that are still escaped.
  const std::vector<std::pair<std::string_view, std::string_view>>& all() const { return fields_; }

 private:
  std::vector<std::pair<std::string_view, std::string_view>> fields_;
};

/// How the adapter hands one operand to a method.
struct Step {
  enum class Action {
    Pass,
    PassIfSameSize,  ///< Otherwise it is converted.
    Convert,
    Omit,
  };
  Action action = Action::Pass;
  bool needsSameSize = false;
  bool mayBeOmitted = false;
  std::optional<Constraint> constraint;
};

/// What coboo_invoke_N and coboo_try_N can do in place of calling a binding's `run`.
enum class Route : std::uint8_t {
  Run,
  // The site asks nothing for its operands. They call the binding's `call`; or a program that takes
  // all its parameters in registers and no work record, as a leaf or in its first activation.
  Pass,
  PassToLeaf,
  PassAndActivate,
  // The same, and then they store a result that has the size of a reference.
  Store,
  StoreFromLeaf,
  StoreAndActivate,
  PassWithoutFrame,  ///< To a leaf that neither reads nor writes its invoker's frame.
  // They copy the item of a PROPERTY clause.
  Get,
  Set,
};

/// What a site does with receivers of one type.
struct Binding {
  Target call = nullptr;    ///< The program's runner, or the adapter.
  Target run = nullptr;     ///< That, with what the site asks to have done for its operands.
  Target target = nullptr;  ///< For a CALL statement: that, or a program that needs no runner.
  Program* program = nullptr;
  const std::int32_t* offsets = nullptr;
  std::uint32_t dataOffset = 0;
  std::uint32_t typeId = 0;
  bool hasOperands = false;
  Route route = Route::Run;
  bool updatesInPlace = false;   ///< It gets a property whose item a statement may update.
  std::uint32_t itemOffset = 0;  ///< Where in the object that item is.
  Site* site = nullptr;
  Type* type = nullptr;
  Method* method = nullptr;
  std::vector<Step> steps;            ///< For the adapter: the result's, then each formal's.
  int cost = 0;                       ///< Of its plan, among the overloads of an untyped site.
  std::vector<Binding> alternatives;  ///< Overloads to try when the operands fail a check.
};

/// A site's bindings, by type.
class BindingTable {
 public:
  const Binding* find(std::uint32_t typeId) const {
    if (slots_.empty()) return nullptr;
    for (std::size_t at = typeId;; ++at) {
      const Binding* binding = slots_[at & (slots_.size() - 1)].get();
      if (binding == nullptr || binding->typeId == typeId) return binding;
    }
  }
  const Binding& add(Binding binding);

 private:
  void place(std::unique_ptr<Binding> binding);

  std::vector<std::unique_ptr<Binding>> slots_;
  std::size_t count_ = 0;
};

struct Declarative {
  enum class Kind { Class, Factory, Interface, Any, Condition };
  Kind kind;
  std::int32_t number;
  Symbol key;
  std::string condition;
};

/// What a site's text says.
struct Statement {
  std::string location;
  const text::Codec* codec = &text::Codec::utf8();
  bool phrase = false;
  bool checked = false;
  bool propagate = false;
  bool last = false;
  bool national = false;
  bool typed = false;
  bool exact = false;
  bool discards = false;
  bool varies = false;
  std::string method;
  std::string condition;  ///< The one to raise.
  std::string classKey;
  std::vector<std::string> supers;
  Signature signature;
  std::vector<std::int32_t> sizes;  ///< Of the result and the arguments, if the site gives them.
  std::uint32_t storedSize = 0;     ///< Of a result that the runtime stores.
  std::optional<Constraint> as;
  std::vector<Declarative> declaratives;
};

struct Site : Statement {
  explicit Site(Statement statement) : Statement(std::move(statement)) { unbound.site = this; }
  Site(const Site&) = delete;
  Site& operator=(const Site&) = delete;

  BindingTable bindings;
  BindingTable partBindings;  ///< Apart, because sites with one text may serve different functions.
  Binding unbound;            ///< Stands for the site where no method is involved.
  Handle factory = 0;
  std::uint32_t conformingType = 0;  ///< That of the last result that was checked against `as`.
  /// For coboo_find_named: a site for each spelling of a name.
  std::unordered_map<std::string, std::unique_ptr<Site>> named;
};

/// The start of a site's storage.
struct SiteCache {
  /// Four characters of text make at least this number, which no type has.
  static constexpr std::uint32_t kBlank = 0x20202020;

  static SiteCache& of(coboo_site* site) { return *reinterpret_cast<SiteCache*>(site); }
  bool isBlank() const { return typeId >= kBlank; }
  void remember(const Binding& latest) {
    typeId = latest.typeId;
    binding = &latest;
  }

  std::uint32_t typeId;  ///< Zero, which no type has, until the site has seen a receiver.
  const Binding* binding;
};
static_assert(sizeof(SiteCache) <= COBOO_SITE_CACHE_SIZE);

/// Sites with one text share one Site, so blanking a site again and again leaks nothing.
Site& readSite(coboo_site* site);

/// Throws Failure or std::bad_alloc, the first time only.
inline Site& siteOf(coboo_site* site) {
  const SiteCache& cache = SiteCache::of(site);
  return cache.isBlank() ? readSite(site) : *cache.binding->site;
}

/// A frame remembers the binding of its invocation, or the site of its exception.
inline void setBinding(Frame* frame, const Binding* binding) {
  frame->private_[0] = const_cast<Binding*>(binding);
}
inline const Binding& bindingOf(const Frame* frame) {
  return *static_cast<const Binding*>(frame->private_[0]);
}
/// Null if the site could not be read.
inline const Site* siteOf(const Frame* frame) {
  return frame->private_[0] == nullptr ? nullptr : bindingOf(frame).site;
}

/// Reads formals or arguments such as "vO:8". Throws Failure.
Parameter readParameter(std::string_view text);
abi::Shape readShape(std::string_view text);

}  // namespace coboo::rt
