// From names to classes and interfaces.

#include "sema/model.hpp"

#include "coboo/library.hpp"
#include "sema/suggest.hpp"
#include "sema/vendor.hpp"
#include "syntax/literal.hpp"

namespace coboo {
namespace {

/// A class that expands itself with ever larger arguments would never end.
constexpr int kMaxExpansionDepth = 16;
constexpr std::size_t kMaxExpansions = 10000;

int expansionDepth(const ObjectType& type) {
  int depth = 0;
  for (const ObjectType* argument : type.arguments)
    depth = std::max(depth, expansionDepth(*argument) + 1);
  return depth;
}

std::string_view article(bool interface) { return interface ? "an interface" : "a class"; }

}  // namespace

Model::Model(const SourceManager& manager, ClassFinder& finder, Diagnostics& sink,
             bool nationalIsHost)
    : TypeStore(sink, nationalIsHost), sources(manager), finder_(finder) {}

std::string Model::nameOf(const Token& token) const {
  if (token.kind != TokenKind::Literal) return std::string(token.text());
  return sources.encoding(token.location.buffer).toUtf8(nameText(token));
}

const Scope& Model::makeScope(const SourceFile& file, const SourceUnit& unit, const Scope* outer,
                              const ObjectType* owner) {
  Scope& scope = scopes_.emplace_back(file, unit, outer, owner);
  const bool isPart = unit.kind == UnitKind::Factory || unit.kind == UnitKind::Object;
  if (isPart && owner->unit->header.inheritsData) {
    for (const ObjectType* ancestor : owner->lineage) {
      if (ancestor == owner || ancestor->unit == nullptr || ancestor->unit->header.hidesData) {
        continue;
      }
      const Scope* part = ancestor->side(unit.kind == UnitKind::Factory).scope;
      if (part != nullptr) scope.inherited.push_back(part);
      scope.inherited.push_back(ancestor->scope);
    }
  }
  buildData(scope, *this);
  return scope;
}

const ObjectType& Model::typeOf(const SourceFile& file, const SourceUnit& unit) {
  const ObjectType*& cached = typeOfUnit_[&unit];
  if (cached != nullptr) return *cached;
  const UnitHeader& header = unit.header;
  const Token& external = file.tokens[header.external != kNone ? header.external : header.name];
  ObjectType& type = newType({.name = nameOf(file.tokens[header.name]),
                              .externalName = nameOf(external),
                              .isInterface = unit.kind == UnitKind::Interface,
                              .nationalExternalName = isNationalLiteral(external),
                              .file = &file,
                              .unit = &unit,
                              .parameterCount = header.parameters.size()});
  // The library's keys start with this, and a user's must not be taken for one.
  type.key = (type.externalName.starts_with(abi::kLibraryPrefix) ? "+" : "") + type.externalName;
  for (const Index parameter : header.parameters) {
    type.arguments.push_back(&unknownType(nameOf(file.tokens[parameter])));
  }
  cached = &type;
  return type;
}

const ObjectType& Model::unknownType(std::string name) {
  ObjectType& type = newType({.name = std::move(name),
                              .origin = ObjectType::Origin::Unknown,
                              .state = ObjectType::State::Complete});
  type.key = type.name;
  type.lineage = {&type};
  return type;
}

const ObjectType* Model::findInSource(const SourceFile& from, const std::string& name, Span where) {
  const auto findIn = [&](const SourceFile& file) -> const ObjectType* {
    const auto [table, fresh] = unitsOfFile_.try_emplace(&file);
    for (const Index UnitHeader::*spelling : {&UnitHeader::external, &UnitHeader::name}) {
      for (const SourceUnit& unit : fresh ? std::span(file.units) : std::span<const SourceUnit>()) {
        const bool isType = unit.kind == UnitKind::Class || unit.kind == UnitKind::Interface;
        if (isType && unit.header.*spelling != kNone) {
          table->second.emplace(upper(nameOf(file.tokens[unit.header.*spelling])), &unit);
        }
      }
    }
    const auto found = table->second.find(upper(name));
    return found == table->second.end() ? nullptr : &typeOf(file, *found->second);
  };
  if (const ObjectType* own = findIn(from)) return own;
  const SourceFile* file = finder_.find(name, from, where, diagnostics);
  if (file == nullptr) return nullptr;
  if (std::ranges::find(filesRead_, file) == filesRead_.end()) filesRead_.push_back(file);
  return findIn(*file);
}

const ObjectType* Model::findType(const Scope& scope, Index name) {
  const Token& token = scope.tokens[name];
  if (const ObjectType* owner = scope.owner) {
    const std::vector<Index>& parameters = owner->unit->header.parameters;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      if (token.is(owner->file->tokens[parameters[i]].text())) return owner->arguments[i];
    }
    if (token.is(nameOf(owner->file->tokens[owner->unit->header.name]))) return owner;
  }
  for (const Scope* level = &scope; level != nullptr; level = level->outer) {
    if (const auto found = level->classes.find(token.text()); found != level->classes.end()) {
      return &typeListed(*level, *found->second);
    }
  }
  const ObjectType* type = findInSource(scope.file, nameOf(token), token.span());
  if (type == nullptr) type = findInLibrary(token.text());
  if (type == nullptr && isVendorBase(token.text())) type = &libraryType("Base");
  if (type != nullptr && !scope.isDamaged()) {
    diagnostics.report(Diag::NotInRepository, token.span(),
                       type->isInterface ? "interface" : "class", token.text());
  }
  return type;
}

const ObjectType& Model::typeNamed(const Scope& scope, Index name) {
  const Token& token = scope.tokens[name];
  const ObjectType* type = findType(scope, name);
  if (type == nullptr) {
    reportUnknownClass(scope, token, nameOf(token));
  } else if (type->parameterCount > 0 && type != scope.owner) {
    diagnostics
        .report(Diag::BadExpansion, token.span(), type->name,
                counted(type->parameterCount, "parameter"), 0)
        .notes.push_back({{}, "name an expansion of it, made with EXPANDS in the REPOSITORY"});
  } else {
    return *type;
  }
  return unknownType(nameOf(token));
}

const ObjectType& Model::typeListed(const Scope& scope, const RepositoryEntry& entry) {
  const Token& name = scope.tokens[entry.name];
  const auto [slot, fresh] = typeOfEntry_.try_emplace({&scope, &entry});
  if (!fresh && slot->second == nullptr) {
    diagnostics.report(Diag::InheritanceCycle, name.span(), name.text());
    return unknownType(nameOf(name));
  }
  if (!fresh) return *slot->second;
  const ObjectType& type = resolveEntry(scope, entry);
  const bool listedAsInterface = entry.kind == RepositoryEntry::Kind::Interface;
  if (!type.isUnknown() && type.isInterface != listedAsInterface) {
    diagnostics.report(Diag::RepositoryKind, name.span(), name.text(), article(listedAsInterface),
                       article(type.isInterface));
  }
  slot->second = &type;
  return type;
}

const ObjectType& Model::resolveEntry(const Scope& scope, const RepositoryEntry& entry) {
  if (entry.generic != kNone) return expand(scope, entry);
  const Token& token = scope.tokens[entry.name];
  const std::string name = nameOf(token);
  if (const ObjectType* owner = scope.owner) {
    const Tokens tokens = owner->file->tokens;
    const auto isThis = [&](Index other) { return sameName(name, nameOf(tokens[other])); };
    if (isThis(owner->unit->header.name) ||
        std::ranges::any_of(owner->unit->header.parameters, isThis)) {
      return *findType(scope, entry.name);
    }
  }
  const std::string external =
      entry.external != kNone ? nameOf(scope.tokens[entry.external]) : name;
  if (entry.external != kNone && scope.tokens[entry.external - 1].is("IS")) {
    diagnostics.report(Diag::VendorSyntax, scope.tokens[entry.external - 1].span(), "IS for AS");
  }
  // Vendors give a file's or a package's name as the external one, so the name counts too.
  for (const std::string& candidate : {external, external.substr(external.rfind('.') + 1), name}) {
    if (!isJavaLibraryClass(external)) {
      if (const ObjectType* type = findInSource(scope.file, candidate, token.span())) return *type;
      if (const ObjectType* type = findInLibrary(candidate)) return *type;
    }
    if (isVendorBase(candidate)) {
      diagnostics.report(Diag::VendorSyntax, token.span(), fmt::format("class {}", candidate));
      return libraryType("Base");
    }
  }
  reportUnknownClass(scope, token, external);
  return unknownType(name);
}

void Model::reportUnknownClass(const Scope& scope, const Token& name, const std::string& external) {
  auto foreign = vendorClass(external);
  if (!foreign) foreign = vendorClass(name.text());
  if (foreign) {
    Diagnostic& diagnostic =
        diagnostics.report(Diag::VendorClass, name.span(), external, foreign->library);
    if (!foreign->equivalent.empty()) diagnostic.notes.push_back({{}, foreign->advice()});
    return;
  }
  std::vector<std::string> candidates = finder_.names(scope.file);
  for (const Scope* level = &scope; level != nullptr; level = level->outer) {
    for (const auto& listed : level->classes) candidates.emplace_back(listed.first);
  }
  for (const auto& type : abi::kLibraryClasses) candidates.emplace_back(type.name);
  for (const auto& type : abi::kLibraryInterfaces) candidates.emplace_back(type.name);
  diagnostics.report(Diag::UnknownClass, name.span(), external).suggestion =
      closestName(name.text(), candidates);
}

const ObjectType& Model::expand(const Scope& scope, const RepositoryEntry& entry) {
  const Token& token = scope.tokens[entry.name];
  const Token& genericName = scope.tokens[entry.generic];
  const ObjectType* generic = findType(scope, entry.generic);
  if (generic != nullptr && generic->generic != nullptr) generic = generic->generic;
  std::vector<const ObjectType*> arguments;
  for (const Index argument : entry.arguments) arguments.push_back(&typeNamed(scope, argument));

  if (generic == nullptr) {
    reportUnknownClass(scope, genericName, nameOf(genericName));
  } else if (generic->parameterCount != arguments.size()) {
    if (!generic->isUnknown()) {
      diagnostics.report(Diag::BadExpansion, genericName.span(), generic->name,
                         counted(generic->parameterCount, "parameter"), arguments.size());
    }
  } else if (typeOfKey_.size() > kMaxExpansions ||
             std::ranges::any_of(arguments, [](const ObjectType* argument) {
               return expansionDepth(*argument) >= kMaxExpansionDepth;
             })) {
    diagnostics.report(Diag::NestingLimit, token.span(), "expansions", kMaxExpansionDepth);
  } else if (std::ranges::none_of(arguments, &ObjectType::isUnknown)) {
    return expansionOf(*generic, std::move(arguments), nameOf(token),
                       nameOf(entry.external != kNone ? scope.tokens[entry.external] : token),
                       token.location);
  }
  return unknownType(nameOf(token));
}

const ObjectType& Model::expansionOf(const ObjectType& generic,
                                     std::vector<const ObjectType*> arguments,
                                     const std::string& name, const std::string& externalName,
                                     Location where) {
  // Each name makes a class of its own, with its own factory. An interface has no state to tell
  // two names apart.
  std::string key =
      generic.isInterface ? generic.key + '<' : externalName + '<' + generic.key + ',';
  for (const ObjectType* argument : arguments) key += argument->key + ',';
  key.back() = '>';
  if (const auto found = typeOfKey_.find(upper(key)); found != typeOfKey_.end()) {
    return *found->second;
  }
  const bool library = generic.origin == ObjectType::Origin::Library;
  ObjectType& type =
      newType({.name = name,
               .externalName = externalName,
               .key = key,
               .origin = library ? ObjectType::Origin::LibraryExpansion : generic.origin,
               .isInterface = generic.isInterface,
               .file = generic.file,
               .unit = generic.unit,
               .generic = &generic,
               .arguments = std::move(arguments),
               .expandedAt = where,
               .checkedAs = generic.checkedAs});
  typeOfKey_[upper(key)] = &type;
  return type;
}

Type Model::referenceTo(const Scope& scope, const TypeSyntax& syntax, Span where) {
  const ReferenceFlags flags{syntax.factory, syntax.only, syntax.activeClass};
  if (syntax.activeClass) {
    if (scope.owner == nullptr) {
      diagnostics.report(Diag::Misplaced, where, "ACTIVE-CLASS", "outside a class or interface")
          .rule = "13.18.60.3 rule 16";
    }
    return referenceType(scope.owner, flags);
  }
  if (syntax.name == kNone) return referenceType();
  const ObjectType& type = typeNamed(scope, syntax.name);
  if (type.isInterface && (syntax.factory || syntax.only)) {
    diagnostics.report(Diag::WrongKind, scope.tokens[syntax.name].span(), type.name, article(true),
                       article(false));
    return referenceType(&type);
  }
  return referenceType(&type, flags);
}

const ObjectType* Model::requireKind(const Scope& scope, Index name, bool interface) {
  const ObjectType& type = typeNamed(scope, name);
  if (type.isUnknown() || type.isInterface == interface) return &type;
  diagnostics.report(Diag::WrongKind, scope.tokens[name].span(), type.name,
                     article(type.isInterface), article(interface));
  return &unknownType(type.name);
}

}  // namespace coboo
