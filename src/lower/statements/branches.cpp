#include "lower/statements/branches.hpp"

namespace coboo {

std::string terminatorOf(const Context& context, const BoundStatement& statement) {
  return "END-" + upper(context.tokens[statement.head.begin].text());
}

void Branches::writeStatementsOf(const BoundBranch& branch) const {
  context_.afterGenerated = true;
  writeStatements_(context_, branch.body);
}

void Branches::write(const BoundBranch* branch) const {
  context_.code.indent();
  if (branch == nullptr) return;
  context_.output.writeTrivia(context_.code.out, context_.scope.file, branch->head.range);
  writeStatementsOf(*branch);
}

/// Several WHEN phrases of an EVALUATE may share the statements after the last.
bool Branches::sharesNext(const BoundBranch& branch) const {
  return statement_.verb == Verb::Evaluate && branch.body.empty() &&
         &branch != &statement_.branches.back();
}

void Branches::writeChosen(const std::string& chosen) const {
  Code& code = context_.code;
  code.emit("EVALUATE {}", chosen);
  for (const BoundBranch& branch : statement_.branches) {
    code.emit("WHEN {}", numberOf(branch));
    if (sharesNext(branch)) continue;
    write(&branch);
    code.dedent();
  }
  code.close("END-EVALUATE", false);
}

void Branches::writePhrases(const std::string& flag) const {
  if (empty()) return;
  Code& code = context_.code;
  code.emit("IF {} NOT = 0", flag);
  write(statement_.find(Branch::Kind::On));
  code.dedent();
  code.emit("ELSE");
  write(statement_.find(Branch::Kind::NotOn));
  code.close("END-IF");
}

void Branches::writeInPlace() const {
  for (const BoundBranch& branch : statement_.branches) {
    context_.code.emit("{}", textOf(context_, branch.head));
    if (sharesNext(branch)) continue;
    write(&branch);
    context_.code.dedent();
  }
}

void Branches::finish(const std::string& head, Ending ending) const {
  constexpr std::ptrdiff_t kNoBranch = -1;
  Code& code = context_.code;
  const auto numberOfAny = [&](Branch::Kind kind) {
    const BoundBranch* branch = statement_.find(kind);
    return branch != nullptr ? numberOf(*branch) : kNoBranch;
  };
  const std::ptrdiff_t success = numberOfAny(Branch::Kind::NotOn);
  const bool addsPhrase =
      !ending.onSuccess.empty() && !ending.successPhrase.empty() && success == kNoBranch;
  // The phrases then only note which of them was taken, so that the completions can come first.
  const bool defers =
      (!ending.always.empty() || !ending.onSuccess.empty() || !ending.last.empty()) &&
      (addsPhrase || !empty());
  const std::string outcome = defers ? context_.storage.integer() : "";
  if (defers) code.emit("SET {} TO 0", outcome);
  code.emit("{}", head);
  if (defers) {
    for (const BoundBranch& branch : statement_.branches)
      code.emit("    {} SET {} TO {}", textOf(context_, branch.head), outcome, numberOf(branch));
    if (addsPhrase) code.emit("    {} SET {} TO {}", ending.successPhrase, outcome, success);
  } else {
    writeInPlace();
  }
  if (defers || statement_.terminated || !empty())
    code.close(terminatorOf(context_, statement_), false);

  complete(ending.always);
  const bool tested = defers && !ending.onSuccess.empty();
  if (tested) {
    success != kNoBranch || addsPhrase
        ? code.emit("IF {} = {}", outcome, success)
        : code.emit("IF {} NOT = {}", outcome, numberOfAny(Branch::Kind::On));
    code.indent();
  }
  complete(ending.onSuccess);
  if (tested) code.close("END-IF");
  complete(ending.last);
  if (defers && !empty()) writeChosen(outcome);
}

}  // namespace coboo
