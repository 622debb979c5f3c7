#include "bind/bind_names.hpp"

#include "bind/report_names.hpp"
#include "bind/resolve_names.hpp"

namespace coboo {
namespace {

class FileBinder {
 public:
  FileBinder(Model& model, const SourceFile& file) : model_(model), file_(file), unseen_(file) {}

  std::vector<BoundNames> run() {
    for (const SourceUnit& unit : file_.units) {
      if (unit.header.name == kNone) continue;
      if (unit.kind == UnitKind::Program || unit.kind == UnitKind::Function) {
        bindProgram(unit, nullptr);
      } else if (unit.kind == UnitKind::Class) {
        bindClass(model_.complete(model_.typeOf(file_, unit)));
      } else if (unit.kind == UnitKind::Method && unit.header.owner != kNone) {
        bind(model_.bindSeparateMethod(file_, unit).second);
      }
    }
    return std::move(elements_);
  }

 private:
  void bind(const Scope* scope) {
    if (scope != nullptr) elements_.push_back(resolveNames(*scope, unseen_));
  }

  void bindProgram(const SourceUnit& unit, const Scope* outer) {
    const Scope& scope = model_.makeScope(file_, unit, outer, nullptr);
    bind(&scope);
    for (const SourceUnit& child : unit.children) bindProgram(child, &scope);
  }

  void bindClass(const ObjectType& type) {
    if (type.file != &file_) return;
    bind(type.scope);
    for (const Side* side : {&type.factory, &type.object}) {
      bind(side->scope);
      for (const Method& method : side->methods) bind(method.scope);
    }
  }

  Model& model_;
  const SourceFile& file_;
  UnseenNames unseen_;
  std::vector<BoundNames> elements_;
};

}  // namespace

std::vector<BoundNames> bindNames(Model& model, const SourceFile& file) {
  return FileBinder(model, file).run();
}

void checkNames(const SourceFile& file, const SourceManager& sources, ClassFinder& finder,
                Diagnostics& diagnostics) {
  Diagnostics reportedElsewhere;
  Model model(sources, finder, reportedElsewhere, false);
  reportNames(bindNames(model, file), diagnostics);
}

}  // namespace coboo
