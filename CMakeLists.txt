cmake_minimum_required(VERSION 3.25)
project(Antscope VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Watch ant colony optimisation and constraint programming at work")

option(ANTSCOPE_WINDOW "Build the Qt window" ON)
option(ANTSCOPE_TESTS "Build the tests and benchmarks" ON)
option(ANTSCOPE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(cmake/Toolchain.cmake)

add_subdirectory(core)
if(ANTSCOPE_WINDOW)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
if(ANTSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
