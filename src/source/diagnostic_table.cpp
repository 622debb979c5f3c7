#include "source/diagnostic_table.hpp"

namespace coboo {
namespace {

constexpr DiagnosticInfo kTable[] = {
#define COBOO_DIAGNOSTIC(id, name, level, text, clause) {name, Level::level, text, clause},
#include "source/diagnostics.def"
#undef COBOO_DIAGNOSTIC
};

}  // namespace

std::span<const DiagnosticInfo> diagnosticTable() { return kTable; }

const DiagnosticInfo& infoOf(Diag id) { return kTable[static_cast<std::size_t>(id)]; }

}  // namespace coboo
