find_package(CLI11 REQUIRED)

# The arguments that both programs take, and their parsing: CLI11 is compiled here and nowhere else.
antscope_sources(argument_sources ${CMAKE_CURRENT_SOURCE_DIR}/arguments)
add_library(antscope_arguments STATIC ${argument_sources})
target_link_libraries(antscope_arguments PUBLIC antscope_core PRIVATE CLI11::CLI11)

antscope_sources(cli_sources ${CMAKE_CURRENT_SOURCE_DIR}/cli)
add_executable(antscope-cli ${cli_sources})
target_link_libraries(antscope-cli PRIVATE antscope_arguments)

if(ANTSCOPE_WINDOW)
    antscope_sources(window_sources ${CMAKE_CURRENT_SOURCE_DIR}/window)
    add_executable(antscope ${window_sources})
    target_link_libraries(antscope PRIVATE antscope_arguments antscope_ui)
endif()
