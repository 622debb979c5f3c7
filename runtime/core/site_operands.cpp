#include "core/site_operands.hpp"

#include "core/adapter.hpp"
#include "core/exceptions.hpp"

namespace coboo::rt {
namespace {

void withSizes(Frame* frame) {
  const Binding& binding = bindingOf(frame);
  fillSizes(frame, *binding.site);
  binding.call(frame);
}

template <std::size_t kSize>
void storingResult(Frame* frame) {
  const Binding& binding = bindingOf(frame);
  fillSizes(frame, *binding.site);
  StoredResult<kSize> result(*binding.site);
  void* receiver = std::exchange(operandsOf(frame)[0].address, result.address());
  binding.call(frame);
  result.storeIn(frame, receiver);
}

}  // namespace

bool needsSizes(const Binding& binding) {
  const Signature& signature = binding.method->signature;
  const auto hasNoSize = [](const Parameter& formal) { return formal.shape.size < 0; };
  return !binding.site->sizes.empty() &&
         (binding.call == adapt || (signature.result && signature.result->size < 0) ||
          std::ranges::any_of(signature.parameters, hasNoSize));
}

bool checkResult(Frame* frame, Site& site, Handle result) noexcept {
  try {
    checkConformance(result, site.as.value(), nullptr);
    site.conformingType = heap->typeOf(result).id;
    return true;
  } catch (...) {
    failWithCurrentException(frame);
    return false;
  }
}

Target wrapperFor(const Binding& binding) {
  const std::uint32_t size = binding.site->storedSize;
  if (size == 0) return needsSizes(binding) ? withSizes : binding.call;
  if (size == sizeof(Handle)) return storingResult<sizeof(Handle)>;
  return size == sizeof(std::int32_t) ? storingResult<sizeof(std::int32_t)> : storingResult<0>;
}

}  // namespace coboo::rt
