find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
include("${PROJECT_SOURCE_DIR}/cmake/Antlr.cmake")

coboo_add_phase(source PUBLIC fmt::fmt PRIVATE Iconv::Iconv)
coboo_add_phase(preprocess PUBLIC coboo_source)
coboo_add_phase(syntax PUBLIC coboo_preprocess PRIVATE coboo_grammar)
coboo_add_phase(sema PUBLIC coboo_syntax coboo_runtime_headers)
coboo_add_phase(lower PUBLIC coboo_sema)
coboo_add_phase(driver PUBLIC coboo_lower PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json
                Threads::Threads)
