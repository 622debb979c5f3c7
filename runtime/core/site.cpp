#include "core/site.hpp"

#include <array>
#include <charconv>
#include <cstring>

#include "core/exceptions.hpp"

namespace coboo::rt {
namespace {

[[noreturn]] void damaged(std::string_view text) {
  throw Failure{kIncompatible, "the translated program is damaged near '" + std::string(text) +
                                   "'; translate and compile it again"};
}

std::int32_t readNumber(std::string_view text) {
  std::int32_t number = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc{}) {
    damaged(text);
  }
  return number;
}

std::vector<Declarative> readDeclaratives(const Fields& fields) {
  using Kind = Declarative::Kind;
  constexpr std::array<std::pair<std::string_view, Kind>, 5> kKinds = {{
      {"class", Kind::Class},
      {"factory", Kind::Factory},
      {"interface", Kind::Interface},
      {"any", Kind::Any},
      {"ec", Kind::Condition},
  }};
  std::vector<Declarative> declaratives;
  for (auto [name, value] : fields.all()) {
    for (const auto& [kindName, kind] : kKinds) {
      // A `class` field with no number is that of an invocation: a key holds no bare colon.
      if (name != kindName || (kind != Kind::Any && value.find(':') == std::string_view::npos)) {
        continue;
      }
      const std::int32_t number = readNumber(abi::takeField(value, ':'));
      const std::string key = abi::unescape(value);
      declaratives.push_back({kind, number, intern(key), upperCase(key)});
    }
  }
  return declaratives;
}

Statement readStatement(const Fields& fields) {
  Statement statement{.location = fields.value("at"),
                      .codec = &fields.codec(),
                      .phrase = fields.has("phrase"),
                      .checked = fields.has("checked"),
                      .propagate = fields.has("propagate"),
                      .last = fields.has("last"),
                      .national = fields.has("national"),
                      .typed = fields.has("typed"),
                      .exact = fields.has("exact"),
                      .discards = fields.has("discards"),
                      .varies = fields.has("varies"),
                      .method = fields.value("m"),
                      .condition = fields.value("raise"),
                      .classKey = fields.value("class"),
                      .supers = fields.values("super"),
                      .signature = fields.signature(),
                      .sizes = fields.numbers("sizes"),
                      .storedSize = static_cast<std::uint32_t>(fields.number("stores")),
                      .declaratives = readDeclaratives(fields)};
  for (const abi::Shape& shape : fields.shapes("as")) statement.as.emplace(shape);
  if (statement.storedSize > COBOO_MOST_STORED) damaged("stores");
  return statement;
}

struct Interned {
  explicit Interned(std::string_view spelling)
      : text(spelling), site(readStatement(Fields(text))) {}
  std::string text;
  Site site;
};

}  // namespace

Fields::Fields(std::string_view text) {
  const std::int32_t format = readNumber(abi::takeField(text, ' '));
  while (!text.empty()) {
    std::string_view field = abi::takeField(text, ' ');
    const std::string_view name = abi::takeField(field, '=');
    fields_.emplace_back(name, field);
  }
  if (format > COBOO_FORMAT_VERSION) {
    throw Failure{kIncompatible,
                  "the program was translated for format " + std::to_string(format) +
                      ", but this runtime reads formats up to " +
                      std::to_string(COBOO_FORMAT_VERSION) +
                      "; upgrade libcoboo, or rebuild the program with the coboo that it came with",
                  value("at")};
  }
}

std::string_view Fields::textOf(const coboo_site* site) {
  const char* text = reinterpret_cast<const char*>(site);
  if (*text == ' ') text += COBOO_SITE_CACHE_SIZE;
  const char* end = text;
  while (*end != ';') ++end;
  return {text, end};
}

bool Fields::has(std::string_view name) const {
  return std::any_of(fields_.begin(), fields_.end(),
                     [&](const auto& field) { return field.first == name; });
}

std::string Fields::value(std::string_view name) const {
  for (const auto& field : fields_) {
    if (field.first == name) return abi::unescape(field.second);
  }
  return {};
}

std::vector<std::string> Fields::values(std::string_view name) const {
  std::vector<std::string> result;
  for (const auto& field : fields_) {
    if (field.first == name) result.push_back(abi::unescape(field.second));
  }
  return result;
}

std::vector<std::int32_t> Fields::numbers(std::string_view name) const {
  std::vector<std::int32_t> result;
  const std::string list = value(name);
  for (std::string_view rest = list; !rest.empty();)
    result.push_back(readNumber(abi::takeField(rest, ',')));
  return result;
}

std::int32_t Fields::number(std::string_view name) const {
  return has(name) ? readNumber(value(name)) : 0;
}

std::vector<abi::Shape> Fields::shapes(std::string_view name) const {
  std::vector<abi::Shape> result;
  for (const auto& field : fields_) {
    if (field.first == name) result.push_back(readShape(field.second));
  }
  return result;
}

Signature Fields::signature() const {
  Signature signature;
  for (const auto& [name, value] : fields_) {
    if (name == "a") signature.parameters.push_back(readParameter(value));
    if (name == "r") signature.result = readShape(value);
  }
  return signature;
}

const text::Codec& Fields::codec() const {
  const text::Codec* codec = text::Codec::find(value("enc"));
  if (codec == nullptr) {
    throw Failure{kIncompatible, "this system does not know the encoding " + value("enc"),
                  value("at")};
  }
  return *codec;
}

const Binding& BindingTable::add(Binding binding) {
  auto added = std::make_unique<Binding>(std::move(binding));
  if (2 * (count_ + 1) > slots_.size()) {
    std::vector<std::unique_ptr<Binding>> old(std::max<std::size_t>(2 * slots_.size(), 2));
    old.swap(slots_);
    for (auto& earlier : old) {
      if (earlier) place(std::move(earlier));
    }
  }
  const Binding& result = *added;
  place(std::move(added));
  ++count_;
  return result;
}

void BindingTable::place(std::unique_ptr<Binding> binding) {
  std::size_t at = binding->typeId;
  while (slots_[at & (slots_.size() - 1)]) ++at;
  slots_[at & (slots_.size() - 1)] = std::move(binding);
}

Site& readSite(coboo_site* site) {
  static auto& sites = *new std::unordered_map<std::string_view, std::unique_ptr<Interned>>;
  const std::string_view text = Fields::textOf(site);
  auto found = sites.find(text);
  if (found == sites.end()) {
    auto interned = std::make_unique<Interned>(text);
    const std::string_view key = interned->text;
    found = sites.emplace(key, std::move(interned)).first;
  }
  SiteCache::of(site).remember(found->second->site.unbound);
  return found->second->site;
}

abi::Shape readShape(std::string_view text) {
  std::optional<abi::Shape> shape = abi::parseShape(text);
  if (!shape) damaged(text);
  return std::move(*shape);
}

Parameter readParameter(std::string_view text) {
  if (text.empty()) damaged(text);
  return {static_cast<abi::Passing>(text.front()), readShape(text.substr(1))};
}

}  // namespace coboo::rt
