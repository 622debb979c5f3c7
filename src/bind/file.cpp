#include "bind/file.hpp"

#include "bind/checking.hpp"
#include "bind/declarations.hpp"
#include "bind/included_items.hpp"
#include "bind/method_kind.hpp"
#include "bind/outer_records.hpp"
#include "bind/procedure.hpp"
#include "bind/report_names.hpp"
#include "bind/resolve_names.hpp"

namespace coboo {
namespace {

using ElementKind = BoundElement::Kind;

/// Only a method has statements. Vendors' classes and prototypes often have a lone EXIT.
void checkHasNoStatements(Diagnostics& diagnostics, const Scope& scope) {
  const Range body = scope.unit.body;
  for (Index at = body.begin; at < body.end; ++at) {
    const Token& token = scope.tokens[at];
    if (token.kind == TokenKind::Period ||
        isAny(token, {"EXIT", "PROGRAM", "METHOD", "GOBACK", "CONTINUE"}))
      continue;
    if (scope.unit.kind == UnitKind::Class) {
      diagnostics.report(Diag::Unsupported, token.span(), "a procedure that initializes a class");
    } else {
      diagnostics.report(
          Diag::Misplaced, token.span(), "a statement",
          scope.unit.kind == UnitKind::Method ? "in a method's prototype" : "outside a method");
    }
    return;
  }
}

/// Looks up every class that a source element lists, and gives the expansions among them.
std::vector<const ObjectType*> resolveRepository(Model& model, const Scope& scope) {
  std::vector<const ObjectType*> expansions;
  for (const RepositoryEntry& entry : scope.unit.environment.repository) {
    if (entry.kind == RepositoryEntry::Kind::Property) continue;
    const ObjectType& type = model.typeListed(scope, entry);
    if (type.generic != nullptr && !type.isInterface) expansions.push_back(&type);
  }
  if (const auto& header = scope.unit.procedure) {
    for (const TypeSyntax& raised : header->raising)
      model.referenceTo(scope, raised, scope.tokens.span(header->range));
  }
  return expansions;
}

/// The result of a method, or null, and then its formals.
std::vector<const DataItem*> operandsOf(const Scope& method) {
  const auto& header = method.unit.procedure;
  if (!header) return {nullptr};
  const auto itemNamed = [&](Index name) {
    const auto items = method.declared(method.tokens[name].text());
    const auto found = std::ranges::find_if(items, &DataItem::isRecord);
    return found != items.end() ? *found : method.find(method.tokens[name].text());
  };
  std::vector<const DataItem*> operands = {itemNamed(header->result)};
  for (const FormalSyntax& formal : header->formals) operands.push_back(itemNamed(formal.name));
  return operands;
}

void addAccessor(BoundSide& side, const Method& method) {
  if (side.properties.empty() || side.properties.back().item != method.property)
    side.properties.push_back({method.property});
  (method.result ? side.properties.back().get : side.properties.back().set) = &method;
}

/// Errors in a file whose names are not UTF-8 most likely come from that.
void explainEncoding(const SourceFile& file, Diagnostics& diagnostics) {
  if (!diagnostics.hasErrors() || !file.stream.encoding.isUtf8()) return;
  const auto found = std::ranges::find_if(file.stream.tokens, [&](const Token& token) {
    return token.kind == TokenKind::Word && !file.stream.encoding.toUtf16(token.text());
  });
  if (found == file.stream.tokens.end()) return;
  diagnostics
      .report(Diag::Unsupported, found->span(),
              "a name that is not UTF-8, in an unknown code page,")
      .notes.push_back({{}, "name the source's code page with --encoding"});
}

class FileBinder {
 public:
  FileBinder(Model& model, const SourceFile& source, const Target& target)
      : model_(model),
        diagnostics_(model.diagnostics),
        source_(source),
        target_(target),
        file_{&source, model.hostNational},
        declarations_(model, target, file_) {}

  BoundFile bind() {
    checkDefinedOnce();
    checkingOf(source_);
    for (const SourceUnit& unit : source_.units) {
      file_.units.push_back({&unit});
      if (unit.header.name != kNone) bindUnit(file_.units.back());
    }
    const std::size_t ownScopes = file_.scopes.size();
    // Binding one expansion can ask for more.
    for (std::size_t done = 0; done < expansions_.size();) {
      const ObjectType& type = *expansions_[done++];
      if (file_.expansions.contains(&type)) continue;
      const std::size_t earlier = diagnostics_.all().size();
      file_.expansions.emplace(&type, bindClass(type));
      diagnostics_.annotateAfter(
          earlier, {type.expandedAt, fmt::format("in the expansion '{}'", type.name)});
    }
    file_.scopes.resize(ownScopes);
    explainEncoding(source_, diagnostics_);
    return std::move(file_);
  }

 private:
  void checkDefinedOnce() {
    std::unordered_map<std::string, const SourceUnit*> seen;
    for (const SourceUnit& unit : source_.units) {
      if ((unit.kind != UnitKind::Class && unit.kind != UnitKind::Interface) ||
          unit.header.name == kNone)
        continue;
      const ObjectType& type = model_.typeOf(source_, unit);
      const auto [earlier, fresh] = seen.try_emplace(upper(type.key), &unit);
      if (fresh) continue;
      diagnostics_
          .report(Diag::Redefinition, source_.tokens[unit.header.name].span(),
                  type.isInterface ? "interface" : "class", type.name)
          .notes.push_back(
              {source_.tokens[earlier->second->header.name].location, "the other one is here"});
    }
  }

  const CheckingDirectives& checkingOf(const SourceFile& source) {
    const auto [slot, fresh] = file_.checking.try_emplace(&source);
    if (fresh) slot->second = bindCheckingDirectives(source, diagnostics_);
    return slot->second;
  }

  void bindUnit(BoundUnit& bound) {
    const SourceUnit& unit = *bound.source;
    if (unit.kind == UnitKind::Program || unit.kind == UnitKind::Function) {
      bound.code = bindProgram(unit, nullptr);
    } else if (unit.kind == UnitKind::Method) {
      if (unit.header.owner == kNone) return;
      const auto [prototype, body] = model_.bindSeparateMethod(source_, unit);
      prototype != nullptr ? void(bound.code = bindMethod(*prototype, *body))
                           : void(file_.hasInvalid = true);
    } else if (const ObjectType& type = model_.typeOf(source_, unit); type.isInterface) {
      checkType(model_, type);
      checkPrototype(*type.scope);
      for (const Method& method : type.object.methods) checkPrototype(*method.scope);
    } else if (type.parameterCount > 0) {
      checkParameterized(type);
    } else {
      bound.code = bindClass(type);
    }
  }

  void checkPrototype(const Scope& scope) {
    checkHasNoStatements(diagnostics_, scope);
    resolveRepository(model_, scope);
  }

  /// What depends on a parameter is left open here, and checked in each expansion.
  void checkParameterized(const ObjectType& type) {
    const bool hadInvalid = file_.hasInvalid;
    const std::size_t expansions = expansions_.size();
    bindClass(type);
    file_.hasInvalid = hadInvalid;
    expansions_.resize(expansions);
  }

  BoundElement startElement(const Scope& scope, ElementKind kind,
                            const DataItem* property = nullptr) {
    BoundElement element{&scope, kind, &checkingOf(scope.file)};
    if (kind != ElementKind::Program) {
      std::vector<const DataItem*> unnamed = includesNeededBy(scope);
      for (const Scope* level : scope.chain()) findIncludedItems(*level);
      element.repeatsIncludes =
          kind == ElementKind::Data ? !file_.includedItems[&scope].empty() : !unnamed.empty();
      if (property != nullptr) unnamed.push_back(property);
      element.outerRecords = outerRecordsOf(scope, unnamed);
    }
    element.expansions = resolveRepository(model_, scope);
    std::ranges::copy(element.expansions, std::back_inserter(expansions_));
    if (!scope.unit.range.empty()) file_.scopes.push_back(&scope);
    return element;
  }

  void findIncludedItems(const Scope& scope) {
    const auto [slot, fresh] = file_.includedItems.try_emplace(&scope);
    if (fresh) slot->second = includedItemsOf(scope, diagnostics_);
  }

  /// For an element whose kind is settled.
  void bindData(BoundElement& element) {
    std::ranges::copy_if(element.records(), std::back_inserter(element.sharedFiles),
                         [&](const DataItem* record) {
                           return record->role == DataItem::Role::File && element.shares(*record);
                         });
    declarations_.check(element);
  }

  void bindStatements(BoundElement& element) {
    Binding binding(model_, target_, element, TokenNeeds(model_, element));
    file_.hasInvalid |= !bindProcedure(binding);
  }

  BoundProgram bindProgram(const SourceUnit& unit, const Scope* outer) {
    const Scope& scope = model_.makeScope(source_, unit, outer, nullptr);
    BoundProgram program{startElement(scope, ElementKind::Program)};
    bindData(program.element);
    bindStatements(program.element);
    for (const SourceUnit& child : unit.children)
      program.contained.push_back(bindProgram(child, &scope));
    return program;
  }

  BoundMethod bindMethod(const Method& method, const Scope& body) {
    BoundMethod bound{&method, startElement(body, ElementKind::Leaf, method.property)};
    BoundElement& element = bound.element;
    element.operands = operandsOf(body);
    classifyMethod(model_, target_, method, element);
    bindData(element);
    bindStatements(element);
    return bound;
  }

  BoundMethod bindMember(const Method& method) {
    static const SourceUnit kAccessor{.kind = UnitKind::Method};
    if (method.scope == nullptr) {
      const Scope& data = *method.property->scope;
      return bindMethod(method, model_.makeScope(data.file, kAccessor, &data, method.owner));
    }
    if (!method.scope->unit.header.isPrototype) return bindMethod(method, *method.scope);
    checkPrototype(*method.scope);
    return {&method, {method.scope, ElementKind::Reentrant}, true};
  }

  BoundElement bindDataOf(const Scope& scope) {
    checkHasNoStatements(diagnostics_, scope);
    BoundElement element = startElement(scope, ElementKind::Data);
    bindData(element);
    return element;
  }

  BoundClass bindClass(const ObjectType& type) {
    static const SourceUnit kLibraryClass{.kind = UnitKind::Class};
    model_.complete(type);
    if (type.origin == ObjectType::Origin::Source) checkType(model_, type);
    const Scope& scope = type.scope != nullptr
                             ? *type.scope
                             : model_.makeScope(source_, kLibraryClass, nullptr, nullptr);
    if (!scope.unit.data.empty()) {
      diagnostics_.report(Diag::VendorSyntax, scope.tokens.span(scope.unit.data.front().range),
                          "data directly under CLASS-ID");
    }
    BoundClass bound{&type, bindDataOf(scope)};
    for (const bool factory : {true, false}) {
      const Side& declared = type.side(factory);
      if (declared.scope == nullptr) continue;
      BoundSide side{bindDataOf(*declared.scope)};
      std::ranges::copy(side.data.expansions, std::back_inserter(bound.element.expansions));
      for (const Method& method : declared.methods) {
        method.property != nullptr&& needsNoProgram(*method.property)
            ? addAccessor(side, method)
            : side.methods.push_back(bindMember(method));
      }
      (factory ? bound.factory : bound.object) = std::move(side);
    }
    return bound;
  }

  Model& model_;
  Diagnostics& diagnostics_;
  const SourceFile& source_;
  const Target& target_;
  BoundFile file_;
  DeclarationChecker declarations_;
  std::vector<const ObjectType*> expansions_;
};

}  // namespace

BoundFile bindFile(Model& model, const SourceFile& file, const Target& target) {
  return FileBinder(model, file, target).bind();
}

void checkNames(const BoundFile& file, Diagnostics& diagnostics) {
  // After a directive that was not understood, the text may have been read in the wrong format.
  if (std::ranges::count(diagnostics.all(), Diag::InvalidDirective, &Diagnostic::id) > 0) return;
  UnseenNames unseen(*file.source);
  std::vector<BoundNames> names;
  names.reserve(file.scopes.size());
  for (const Scope* scope : file.scopes) names.push_back(resolveNames(*scope, unseen));
  reportNames(names, diagnostics);
}

}  // namespace coboo
