#include "emit/code.hpp"

namespace coboo {
namespace {

constexpr int kStep = 4;

bool canOmitResult(const Target& target) {
  return !target.has(Quirk::NoReturningOmitted) &&
         !target.has(Quirk::OmittedResultZeroesReturnCode);
}

std::string callReturning(std::string_view function, std::string_view operands,
                          std::string_view result) {
  std::string text =
      fmt::format("CALL \"coboo_{}\"{}", function, operands.empty() ? "" : " USING ");
  // Until there is another phrase, BY REFERENCE goes without saying.
  constexpr std::string_view kPhrase = "BY REFERENCE ";
  const std::size_t first = operands.find("BY ");
  if (first != std::string_view::npos && (first == 0 || operands[first - 1] == ' ') &&
      operands.substr(first).starts_with(kPhrase)) {
    text.append(operands.substr(0, first));
    operands.remove_prefix(first + kPhrase.size());
  }
  return text.append(operands).append(" RETURNING ").append(result).append(" END-CALL");
}

}  // namespace

std::string Code::withPrefix(fmt::string_view format) const {
  std::string result;
  result.reserve(2 * format.size());
  std::string_view rest(format.data(), format.size());
  for (std::size_t at = rest.find('@'); at != std::string_view::npos; at = rest.find('@')) {
    result.append(rest.substr(0, at)).append(prefix_);
    rest.remove_prefix(at + 1);
  }
  result.append(rest);
  return result;
}

int Code::indentation() const {
  return statement_.indent + kStep * static_cast<int>(blocks_.size() - statement_.base);
}

void Code::beforeStatement() {
  if (!blocks_.empty()) blocks_.back().empty = false;
  if (!std::exchange(guardPending_, false)) return;
  out.line(indentation(), "IF " + statement_.flag + " = 0", statement_.origin);
  blocks_.push_back({true, false});
}

void Code::write(const std::string& line, Writer::Words words) {
  beforeStatement();
  out.line(indentation(), line, statement_.origin, words);
}

void Code::comment(std::string_view text) {
  beforeStatement();
  out.comment(indentation(), fmt::format(" {}", text));
}

void Code::call(std::string_view function, std::string_view operands) {
  write(callText(function, operands), Writer::Words::Generated);
}

void Code::callForPointer(std::string_view function, std::string_view operands,
                          std::string_view pointer) {
  write(callReturning(function, operands, pointer), Writer::Words::Generated);
}

std::string Code::callText(std::string_view function, std::string_view operands) const {
  return callReturning(function, operands, noResult());
}

std::string Code::noResult() const {
  return canOmitResult(out.target()) ? "OMITTED" : text("@no-result");
}

// A pointer is the one kind of result that no version of cobc passes through RETURN-CODE.
void Code::declareNoResult() {
  if (!canOmitResult(out.target())) header("01  @no-result USAGE POINTER.");
}

void Code::indent() { blocks_.emplace_back(); }

bool Code::closeGuards() {
  bool guarded = std::exchange(guardPending_, false);
  while (blocks_.size() > statement_.base && blocks_.back().isGuard) {
    blocks_.pop_back();
    out.line(indentation(), "END-IF");
    guarded = true;
  }
  return guarded;
}

void Code::dedent() {
  const bool guarded = closeGuards();
  if (blocks_.back().empty) out.line(indentation(), "CONTINUE");
  blocks_.pop_back();
  if (guarded) statement_.tainted.push_back(blocks_.size());
}

void Code::close(std::string_view terminator, bool blockIsOpen) {
  if (blockIsOpen) dedent();
  out.line(indentation(), terminator);
  while (!statement_.tainted.empty() && statement_.tainted.back() >= blocks_.size()) {
    statement_.tainted.pop_back();
    guardPending_ = true;
  }
}

Code::Saved Code::beginStatement(Location origin, int indent) {
  beforeStatement();
  const int least = blocks_.empty() ? kAreaB : indentation();
  return std::exchange(statement_, {origin, std::max(indent, least), blocks_.size(), {}});
}

void Code::endGuards() { closeGuards(); }

void Code::endStatement(Saved outer) {
  endGuards();
  statement_ = std::move(outer);
}

void Code::abandonIf(const std::string& flag) {
  // One guard after another need not nest: the flag stays set.
  closeGuards();
  statement_.flag = flag;
  guardPending_ = true;
}

void Code::exitLoopIfAbandoned() {
  if (!closeGuards()) return;
  emit("IF {} NOT = 0 EXIT PERFORM END-IF", statement_.flag);
  statement_.tainted.push_back(blocks_.size() - 1);
}

}  // namespace coboo
