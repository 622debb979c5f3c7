cmake_minimum_required(VERSION 3.20)
project(parking LANGUAGES NONE)

find_package(coboo REQUIRED)

# The class Meter is found beside the program.
coboo_add_executable(parking parking.cob COPY_DIRECTORIES copy)
