include(${PROJECT_SOURCE_DIR}/cmake/AntscopeDependencies.cmake)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(nlohmann_json REQUIRED)
find_path(NANOFLANN_INCLUDE_DIR nanoflann.hpp REQUIRED)

add_library(antscope_core STATIC)
antscope_sources(antscope_core ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(antscope_core PROPERTIES EXPORT_NAME Engine OUTPUT_NAME antscope)
antscope_embed_solver_library(${CMAKE_CURRENT_BINARY_DIR}/generated/minizinc_library.hpp)
target_include_directories(antscope_core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_include_directories(antscope_core SYSTEM PRIVATE ${NANOFLANN_INCLUDE_DIR})
target_compile_definitions(antscope_core PRIVATE ANTSCOPE_VERSION="${PROJECT_VERSION}")
target_compile_features(antscope_core PUBLIC cxx_std_20)
# These two let loops marked `omp simd` become vector code. Neither changes a result.
target_compile_options(antscope_core PUBLIC "$<BUILD_INTERFACE:-fopenmp-simd;-fno-trapping-math>")
target_link_libraries(antscope_core
    PUBLIC fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> Threads::Threads
    PRIVATE Antscope::Gecode $<BUILD_INTERFACE:Boost::headers> LibArchive::LibArchive PkgConfig::Clp
            pugixml::pugixml TBB::tbb)

# The public headers. They fall under the promise of docs/library.md, and include no others.
file(GLOB relations CONFIGURE_DEPENDS model/relations/*.hpp)
target_sources(antscope_core PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES
    api/run.hpp
    io/read_problem.hpp io/files/read_options.hpp
    model/cost_functions.hpp model/declaration.hpp model/definitions.hpp model/domain.hpp model/evaluate.hpp
    model/objective.hpp model/problem.hpp model/types.hpp ${relations}
    run/run_result.hpp
    support/errors.hpp support/progress.hpp support/version.hpp)
