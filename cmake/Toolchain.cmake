set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF) # moc need not wait for the engine.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness it caches nothing that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros "${CCACHE_PROGRAM}")
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wold-style-cast -Wnon-virtual-dtor
                    -Woverloaded-virtual -Wfloat-conversion -Wno-missing-field-initializers)

# A fused multiply-add rounds differently, so runs would differ between processors.
add_compile_options(-ffp-contract=off)

# GCC 12 reports overlaps in std::string (bug 105329) and reads of std::optional (bug 80635) that cannot happen.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()

if(ANTSCOPE_SANITIZE)
    # Gecode keeps to itself some type information that the vptr check would need.
    add_compile_options(-fsanitize=${ANTSCOPE_SANITIZE} -fno-sanitize=vptr -fno-sanitize-recover=undefined
                        -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${ANTSCOPE_SANITIZE})
endif()

# Gives a target every .cpp and .hpp under some folders, so that a new file needs no entry in a list. The
# files of a folder are compiled together, so a new folder cannot clash with the others' private names.
function(antscope_sources target)
    list(TRANSFORM ARGN APPEND "/*.[ch]pp" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
    target_sources(${target} PRIVATE ${found})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(file IN LISTS found)
        cmake_path(RELATIVE_PATH file BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE folder)
        cmake_path(REMOVE_FILENAME folder)
        # Very small folders go together.
        string(REGEX REPLACE "^(core/model|ui/views)/.*" "\\1" folder ${folder})
        if(NOT folder MATCHES "^tests/core/(io|solvers)/")
            string(REGEX REPLACE "^tests/core/.*" "tests/core" folder ${folder})
        endif()
        string(REGEX REPLACE "^core/io/(celar|cnf|csplib|files|graphs|or_library|qaplib|text|tours|weighted|xcsp2|xml)/" "core/io/" folder ${folder})
        string(REGEX REPLACE "^core/structure/" "core/model" folder ${folder})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()
