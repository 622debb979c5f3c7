#include <cstring>
#include <exception>

#pragma GCC visibility push(default)
#include "coboo/coboo_gnucobol.h"
#pragma GCC visibility pop

#include "connector.hpp"

namespace {

using coboo::gnucobol::Connector;

// An object's slot need not be aligned.
Connector* load(const void* slot) {
  coboo_resource* resource = nullptr;
  std::memcpy(&resource, slot, sizeof(void*));
  return static_cast<Connector*>(resource);
}

void store(void* slot, coboo_resource* resource) { std::memcpy(slot, &resource, sizeof(void*)); }

}  // namespace

void coboo_gnucobol_select_file(const char* external_name, int32_t name_size,
                                coboo_resource** connector) {
  try {
    Connector* own = load(connector);
    if (own == nullptr) {
      const std::string_view name(external_name, static_cast<std::size_t>(name_size));
      own = new Connector(coboo::gnucobol::SharedFile::named(name));
      store(connector, own);
    }
    own->select();
  } catch (const std::exception& error) {
    coboo::gnucobol::stopRun(error.what());
  }
}

void coboo_gnucobol_note_file(const char* external_name, int32_t name_size) {
  try {
    coboo::gnucobol::SharedFile::named({external_name, static_cast<std::size_t>(name_size)});
  } catch (const std::exception& error) {
    coboo::gnucobol::stopRun(error.what());
  }
}

void coboo_gnucobol_split_key(coboo_resource* const* connector, int32_t number, void* key) {
  try {
    load(connector)->useSplitKey(number, key);
  } catch (const std::exception& error) {
    coboo::gnucobol::stopRun(error.what());
  }
}

void coboo_gnucobol_linage_counter(coboo_resource* const* connector, int32_t* counter) {
  const Connector* own = load(connector);
  const int32_t value = own != nullptr ? own->linageCounter() : 0;
  std::memcpy(counter, &value, sizeof value);
}

void coboo_gnucobol_record_size(coboo_resource* const* connector, int32_t* size) {
  const Connector* own = load(connector);
  const int32_t value = own != nullptr ? static_cast<int32_t>(own->recordSize()) : 0;
  std::memcpy(size, &value, sizeof value);
}
