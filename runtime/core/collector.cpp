#include "core/collector.hpp"

#include <ctime>

#include "core/exceptions.hpp"
#include "core/heap.hpp"
#include "core/host.hpp"
#include "core/programs.hpp"
#include "core/site.hpp"
#include "core/storage_roots.hpp"
#include "text/convert.hpp"

namespace coboo::rt {
namespace {

struct Activation {
  Frame* frame;      ///< The invoker's, or null for a program.
  Program* program;  ///< Diverted to its twin until the activation ends; may be null.
  Target resumed;
  std::size_t heldBefore;
};

struct Collector {
  Buffer<Activation, false> activations;
  Buffer<Handle, false> permanent;
  std::size_t budget = 0;  ///< The pressure at which to collect.
  /// Set when a root could not be recorded. Running out of memory beats losing an object.
  bool blind = false;
  std::clock_t timeSpent = 0;
};
constinit Immortal<Collector> collector;

StorageRoots& storageRoots() {
  static auto& roots = *new StorageRoots;
  return roots;
}

bool isStressed() {
  static const bool stressed = hasSetting("COBOO_GC", "stress");
  return stressed;
}

/// The allocation that pays for a collection grows with its work, which bounds its share of a run.
/// But the heap is not to grow beyond two and a half times what is alive.
std::size_t nextBudget(const Heap::Census& census, const CautiousScanner& scanner) {
  constexpr std::size_t kLeast = std::size_t{1} << 20U;
  constexpr std::size_t kPerReference = 80;
  constexpr std::size_t kPerPage = 64;
  if (isStressed()) return 0;
  const std::size_t live = census.liveBytes + pressure.inBuffers;
  const std::size_t forWork =
      live / 2 + census.scannedBytes - census.rootBytes + census.references * kPerReference;
  return kLeast + std::min(forWork, live / 5 * 7) + census.rootBytes + scanner.overhead() +
         census.pages * kPerPage;
}

void markOperands(Frame* frame, CautiousScanner& scanner) {
  heap->mark(frame->self);
  const Method& method = *bindingOf(frame).method;
  const auto markOperand = [&](std::size_t index, const abi::Shape& shape) {
    if (shape.kind != abi::Kind::Object && shape.kind != abi::Kind::Group) return;
    const coboo_operand& operand = operandsOf(frame)[index];
    if (operand.address == nullptr) return;
    scanner.scan(Region::of(operand.address, shape.size < 0 ? operand.size : shape.size));
  };
  if (method.signature.result) markOperand(0, *method.signature.result);
  std::size_t index = 0;
  for (const Parameter& formal : method.signature.parameters) markOperand(++index, formal.shape);
}

[[gnu::noinline]] void collect(Frame* frame) {
  if (collector->blind) return;
  const std::clock_t start = std::clock();
  CautiousScanner scanner;
  storageRoots().mark(scanner);
  for (const Handle handle : collector->permanent) heap->mark(handle);
  for (const Region& region : *heldStorage) scanner.scan(region);
  for (const Activation& activation : collector->activations) {
    if (activation.frame != nullptr) markOperands(activation.frame, scanner);
  }
  MethodActivation::markAll(scanner);
  markOperands(frame, scanner);
  markExceptions();
  collector->budget = nextBudget(heap->finishCollection(), scanner);
  pressure.sinceCollection = 0;
  collector->timeSpent += std::clock() - start;
}

template <class Record>
void recordRoot(Record record) noexcept {
  try {
    record();
  } catch (const std::bad_alloc&) {
    collector->blind = true;
  }
}

[[gnu::noinline]] void growActivations() noexcept {
  try {
    collector->activations.reserveMore(1);
  } catch (const std::bad_alloc&) {
    stopRun("there is not enough memory to activate a method or program");
  }
}

void enter(Frame* frame, Program* program) {
  if (collector->activations.full()) [[unlikely]] {
    growActivations();
  }
  const Target resumed = program != nullptr ? std::exchange(program->code, program->twin) : nullptr;
  collector->activations.pushReserved({frame, program, resumed, heldStorage->size()});
}

void leave() {
  if (collector->activations.empty()) return;
  const Activation activation = collector->activations.pop();
  if (activation.program != nullptr) activation.program->code = activation.resumed;
  heldStorage->truncate(activation.heldBefore);
}

}  // namespace

Handle createObject(Type& type, Frame* frame) {
  if (pressure.sinceCollection >= collector->budget) [[unlikely]] {
    collect(frame);
  }
  try {
    return heap->allocate(type);
  } catch (const std::bad_alloc&) {
    collect(frame);
    return heap->allocate(type);
  }
}

Handle createPermanentObject(Type& type) {
  collector->permanent.reserveMore(1);
  collector->permanent.pushReserved(heap->allocate(type));
  return collector->permanent.back();
}

InvocationRoots::InvocationRoots(Frame* frame) {
  collector->activations.reserveMore(1);
  enter(frame, nullptr);
}

InvocationRoots::~InvocationRoots() { leave(); }

void InvocationRoots::keep(const Handle& variable) const {
  heldStorage->push(Region::of(&variable, sizeof variable));
}

std::size_t MethodActivation::count() {
  std::size_t count = 0;
  for (const MethodActivation* each = innermost; each != nullptr; each = each->outer_) ++count;
  return count;
}

void MethodActivation::markAll(CautiousScanner& scanner) {
  for (const MethodActivation* each = innermost; each != nullptr; each = each->outer_) {
    markOperands(each->invoker_, scanner);
    heap->scan(each->work_, each->program_.workSize);
  }
}

double secondsCollecting() { return static_cast<double>(collector->timeSpent) / CLOCKS_PER_SEC; }

}  // namespace coboo::rt

using namespace coboo::rt;

void coboo_open(void* owner, const coboo_probe* probe) {
  if (probe != nullptr) coboo::text::setProbe(*probe);
  recordRoot([&] {
    if (storageRoots().open(owner)) pinModuleOf(owner);
  });
}

void coboo_needs_format_2(int32_t* ready, const coboo_probe* probe) {
  findHost(2);
  store<std::int32_t>(ready, 1);
  coboo_open(ready, probe);
}

void coboo_keep(void* address, int32_t size) {
  recordRoot([&] { storageRoots().keep(Region::of(address, size)); });
}

void coboo_enter(coboo_frame* invoker) {
  Program* program = bindingOf(invoker).program;
  enter(invoker, program->twin != nullptr ? program : nullptr);
}

void coboo_leave(coboo_frame* /*invoker*/) { leave(); }

void coboo_enter_program(coboo_frame* /*frame*/) { enter(nullptr, nullptr); }

void coboo_leave_program(coboo_frame* /*frame*/) { leave(); }

void coboo_hold(void* address, int32_t size) {
  recordRoot([&] { heldStorage->push(Region::of(address, size)); });
}

void coboo_allocated(void* address, int32_t size) {
  if (address != nullptr) recordRoot([&] { storageRoots().allocated(Region::of(address, size)); });
}

void coboo_freed(void* address) {
  if (address != nullptr) recordRoot([&] { storageRoots().freed(address); });
}

void coboo_stored(void* address, int32_t size) {
  if (address != nullptr) recordRoot([&] { storageRoots().stored(Region::of(address, size)); });
}
