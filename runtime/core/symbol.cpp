#include "core/symbol.hpp"

#include <unordered_map>

#include "coboo/library.hpp"
#include "coboo/site_text.hpp"

namespace coboo::rt {
namespace {

std::unordered_map<std::string, Symbol>& symbols() {
  static auto& table = *new std::unordered_map<std::string, Symbol>{{"", Symbol::None}};
  return table;
}

}  // namespace

Symbol intern(std::string_view name) {
  const auto next = static_cast<Symbol>(symbols().size());
  return symbols().try_emplace(upperCase(name), next).first->second;
}

std::optional<Symbol> findSymbol(std::string_view name) {
  const auto found = symbols().find(upperCase(name));
  if (found == symbols().end()) return std::nullopt;
  return found->second;
}

std::string upperCase(std::string_view name) {
  std::string result(name);
  for (char& c : result) c = abi::upperCase(c);
  return result;
}

std::string displayName(std::string_view key) {
  std::string result(key);
  std::erase(result, abi::kLibraryPrefix.front());
  return result;
}

}  // namespace coboo::rt
