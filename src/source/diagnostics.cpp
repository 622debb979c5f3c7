#include "source/diagnostics.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace coboo {
namespace {

/// Nothing if the policy silences the level.
std::optional<Severity> severityOf(Level level, const DiagnosticPolicy& policy) {
  if (level == Level::Error || (policy.strict && level != Level::Warning)) {
    return Severity::Error;
  }
  if (level == Level::Vendor || policy.suppressWarnings) {
    return std::nullopt;
  }
  return policy.warningsAsErrors ? Severity::Error : Severity::Warning;
}

}  // namespace

Diagnostics::Diagnostics(DiagnosticPolicy policy) : policy_(policy) {}

void Diagnostics::annotateAfter(std::size_t count, const Note& note) {
  for (std::size_t i = count; i < all_.size(); ++i) all_[i].notes.push_back(note);
}

void Diagnostics::cite(std::initializer_list<Diag> ids, Span where, std::string_view rule) {
  if (!policy_.strict) return;
  for (Diagnostic& diagnostic : all_) {
    if (diagnostic.location == where.start && std::ranges::count(ids, diagnostic.id) > 0)
      diagnostic.rule = rule;
  }
}

bool Diagnostics::hasErrors() const { return hasErrors_; }

const DiagnosticPolicy& Diagnostics::policy() const { return policy_; }

const std::deque<Diagnostic>& Diagnostics::all() const { return all_; }

Diagnostic& Diagnostics::add(Diag id, Span where, std::string text) {
  const auto isNew = [&] {
    return seen_
        .insert(fmt::format("{} {} {} {}", static_cast<int>(id), where.start.buffer,
                            where.start.offset, text))
        .second;
  };
  const std::optional<Severity> severity = severityOf(infoOf(id).level, policy_);
  if (!severity || !isNew()) {
    dropped_ = {};
    return dropped_;
  }
  hasErrors_ = hasErrors_ || severity == Severity::Error;
  return all_.emplace_back(Diagnostic{id, *severity, where.start, where.length, std::move(text)});
}

}  // namespace coboo
