find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

add_library(antscope_oracle STATIC)
antscope_sources(antscope_oracle ${CMAKE_CURRENT_SOURCE_DIR}/oracle)
target_link_libraries(antscope_oracle PUBLIC antscope_core)

add_executable(antscope-textbook bench/textbook_main.cpp)
target_link_libraries(antscope-textbook PRIVATE antscope_oracle)

# Built here too, so that the compiler's warnings and clang-tidy reach it.
add_executable(example-timetable ${PROJECT_SOURCE_DIR}/examples/library/timetable.cpp)
set_target_properties(example-timetable PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(example-timetable PRIVATE antscope_core)

add_library(antscope_test_support STATIC)
antscope_sources(antscope_test_support ${CMAKE_CURRENT_SOURCE_DIR}/support)
target_link_libraries(antscope_test_support PUBLIC antscope_live antscope_oracle Qt6::Test)
target_compile_definitions(antscope_test_support PUBLIC
    ANTSCOPE_SOURCE_DIR="${PROJECT_SOURCE_DIR}" ANTSCOPE_BINARY_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# One program for all the tests under some folders, and one CTest entry for each *_test.cpp.
# CTest, and not Qt Test, limits the time.
# alloc_dealloc_mismatch is off because Gecode's TupleSet frees with delete what it took with malloc.
function(antscope_add_tests program)
    list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
    add_executable(${program})
    antscope_sources(${program} ${ARGN})
    set_target_properties(${program} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${program} PRIVATE antscope_test_support)
    get_target_property(sources ${program} SOURCES)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${name} COMMAND ${program} ${name})
        set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT
            "QT_QPA_PLATFORM=offscreen;QTEST_FUNCTION_TIMEOUT=2000000000;LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.supp;ASAN_OPTIONS=alloc_dealloc_mismatch=0")
        # The longest start first, so that no core is left idle at the end.
        if(name MATCHES "^(debugger|every_variant|lessons|minizinc|random_walk)_test$")
            set_tests_properties(${name} PROPERTIES COST 100)
        endif()
        # The random walk can be made as long as one likes, and ends itself where a step hangs.
        if(NOT name STREQUAL "random_walk_test")
            set_tests_properties(${name} PROPERTIES TIMEOUT 900)
        endif()
    endforeach()
endfunction()

antscope_add_tests(core_tests core app)
target_link_libraries(core_tests PRIVATE antscope_fuzz_targets)
target_precompile_headers(core_tests PRIVATE <QtCore> <QTest> <nlohmann/json.hpp>)
if(ANTSCOPE_WINDOW)
    add_executable(antscope-rewind bench/rewind_main.cpp)
    target_link_libraries(antscope-rewind PRIVATE antscope_ui)

    antscope_add_tests(ui_tests ui)
    target_link_libraries(ui_tests PRIVATE antscope_ui)
endif()
