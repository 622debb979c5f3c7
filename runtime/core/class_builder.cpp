#include "core/class_builder.hpp"

#include <bit>
#include <limits>
#include <numeric>

#include "core/exceptions.hpp"

namespace coboo::rt {
namespace {

constexpr std::size_t kAlignment = 8;

/// Things laid out in descending order of this are all aligned, with no padding between them.
std::size_t alignmentOf(std::size_t size) {
  return std::size_t{1} << std::countr_zero(size | kAlignment);
}

template <class SizeOf>
std::vector<std::size_t> byAlignment(std::size_t count, SizeOf sizeOf) {
  std::vector<std::size_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t left, std::size_t right) {
    return alignmentOf(sizeOf(left)) > alignmentOf(sizeOf(right));
  });
  return order;
}

std::uint32_t append(std::vector<unsigned char>& image, const std::vector<unsigned char>& part) {
  const std::size_t offset = image.size();
  if (offset + part.size() > std::numeric_limits<std::int32_t>::max() - kAlignment) {
    throw Failure{kResource, "the data of an object exceeds 2 GB"};
  }
  image.insert(image.end(), part.begin(), part.end());
  return static_cast<std::uint32_t>(offset);
}

void layOutParts(Type& type) {
  Layout& layout = type.layout;
  const auto sizeOf = [&](std::size_t i) { return type.parts[i].declarations->image.size(); };
  for (const std::size_t i : byAlignment(type.parts.size(), sizeOf)) {
    Part& part = type.parts[i];
    const Declarations& own = *part.declarations;
    part.offset = append(layout.image, own.image);
    for (const Extent& extent : own.references) {
      layout.references.push_back({part.offset + extent.offset, extent.size});
    }
    for (const std::uint32_t offset : own.connectors) {
      layout.connectors.push_back(part.offset + offset);
    }
    if (own.native != nullptr) layout.natives.push_back({own.native, part.offset});
  }
  layout.image.resize((layout.image.size() + kAlignment - 1) / kAlignment * kAlignment);
}

bool overrides(const Method& method, const Method& inherited) {
  if (!inherited.isNative()) return sameFormals(method.signature, inherited.signature);
  // Vendors' programs reuse the library's names with other results, and that is no sign of a stale
  // module. A parameterized class narrows the library's references.
  if (!similarResults(method.signature, inherited.signature)) return false;
  return method.owner->members.empty() ? sameFormals(method.signature, inherited.signature)
                                       : similarFormals(method.signature, inherited.signature);
}

/// Keeps the most derived of two versions of a method. Between unrelated ones the earlier stays.
void addMethod(std::vector<Method*>& overloads, Method& method) {
  const auto isBelow = [](const Method& one, const Method& other) {
    return one.owner != other.owner && one.owner->inherits(*other.owner);
  };
  for (const Method* known : overloads) {
    if (known == &method || (isBelow(*known, method) && overrides(*known, method))) return;
  }
  std::erase_if(overloads, [&](const Method* known) {
    return isBelow(method, *known) && overrides(method, *known);
  });
  const auto firstAbove =
      std::find_if(overloads.begin(), overloads.end(),
                   [&](const Method* known) { return isBelow(method, *known); });
  overloads.insert(firstAbove, &method);
}

/// A property of the library can also be read as a method, which follows an override of its GET.
void addAsReadingMethod(Type& type, Method& get) {
  constexpr std::string_view kGet = "get/";
  if (!get.name.starts_with(kGet) || get.isNative()) return;
  const auto isLibrarysGet = [&](const Method& method) {
    return method.isNative() && intern(method.name) == intern(get.name) && overrides(get, method);
  };
  const auto declaresIt = [&](const Part& part) {
    const std::deque<Method>& methods = part.declarations->methods;
    return std::any_of(methods.begin(), methods.end(), isLibrarysGet);
  };
  if (std::any_of(type.parts.begin(), type.parts.end(), declaresIt)) {
    addMethod(type.methods[intern(get.name.substr(kGet.size()))], get);
  }
}

void buildType(Class& cls, Type Class::*side, Declarations& own) {
  static std::uint32_t lastId = 0;
  Type& type = cls.*side;
  type.id = ++lastId;
  type.owner = &cls;
  type.isFactory = side == &Class::factory;
  type.interfaces = own.interfaces;
  for (const Class* parent : cls.parents) {
    const Type& inherited = parent->*side;
    for (const Part& part : inherited.parts) {
      if (type.partOf(*part.owner) == nullptr) type.parts.push_back(part);
    }
    type.interfaces.insert(type.interfaces.end(), inherited.interfaces.begin(),
                           inherited.interfaces.end());
    for (const auto& [name, overloads] : inherited.methods) {
      for (Method* method : overloads) addMethod(type.methods[name], *method);
    }
  }
  type.parts.push_back({&cls, &own, 0});
  layOutParts(type);
  std::sort(type.interfaces.begin(), type.interfaces.end());
  type.interfaces.erase(std::unique(type.interfaces.begin(), type.interfaces.end()),
                        type.interfaces.end());
  for (Method& method : own.methods) {
    method.owner = &cls;
    method.declarations = &own;
    addMethod(type.methods[intern(method.name)], method);
  }
  for (Method& method : own.methods) addAsReadingMethod(type, method);
}

}  // namespace

void RecordList::add(std::span<const unsigned char> initial, std::int32_t flags) {
  if ((flags & COBOO_RECORD_REDEFINES) == 0 || records_.empty()) records_.emplace_back();
  // A redefinition may be longer than its record, and then supplies only the excess.
  Record& record = records_.back();
  if (initial.size() > record.initial.size()) {
    const auto excess = initial.subspan(record.initial.size());
    record.initial.insert(record.initial.end(), excess.begin(), excess.end());
  }
  record.flags |= flags;
  last_ = initial;
  if ((flags & COBOO_RECORD_CONNECTOR) != 0) {
    record.initial.assign(std::max(initial.size(), sizeof(void*)), 0);
  }
}

PropertyItem RecordList::locate(const void* item, std::int32_t size) const {
  const std::uintptr_t offset =
      reinterpret_cast<std::uintptr_t>(item) - reinterpret_cast<std::uintptr_t>(last_.data());
  if (size <= 0 || offset >= last_.size() || static_cast<std::size_t>(size) > last_.size() - offset)
    throw Failure{kIncompatible, "a property is outside its record; translate the class again"};
  return {records_.size() - 1, static_cast<std::uint32_t>(offset), size};
}

void RecordList::layOut(Declarations& declarations) const {
  declarations.offsets.resize(records_.size());
  // cobc aligns each record. C code relies on that when it copies a struct with padding at its end
  // over one, as libraries for embedded SQL do with the SQLCA. Small records are packed instead.
  constexpr std::size_t kSmallestPadded = 64;
  const auto sizeOf = [&](std::size_t i) {
    const std::size_t size = records_[i].initial.size();
    return size < kSmallestPadded ? size : (size + kAlignment - 1) / kAlignment * kAlignment;
  };
  for (const std::size_t i : byAlignment(records_.size(), sizeOf)) {
    const Record& record = records_[i];
    const std::uint32_t offset = append(declarations.image, record.initial);
    declarations.image.resize(offset + sizeOf(i));
    declarations.offsets[i] = static_cast<std::int32_t>(offset + 1);
    if ((record.flags & COBOO_RECORD_REFERENCES) != 0) {
      declarations.references.push_back(
          {offset, static_cast<std::uint32_t>(record.initial.size())});
    }
    if ((record.flags & COBOO_RECORD_CONNECTOR) != 0) declarations.connectors.push_back(offset);
  }
}

void buildTypes(Class& cls) {
  for (const Class* parent : cls.parents) {
    cls.members.insert(cls.members.end(), parent->members.begin(), parent->members.end());
  }
  // The objects come first: their parts are what Class::inherits consults.
  buildType(cls, &Class::objects, cls.objectDeclarations);
  buildType(cls, &Class::factory, cls.factoryDeclarations);
}

}  // namespace coboo::rt
