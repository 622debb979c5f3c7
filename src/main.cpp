#include "driver/driver.hpp"

int main(int argc, char** argv) {
  return coboo::runDriver({argv + (argc > 0 ? 1 : 0), argv + argc});
}
