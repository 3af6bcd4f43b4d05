find_package(Boost 1.74 REQUIRED)
find_package(QCustomPlotQt6 REQUIRED)

antscope_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(antscope_ui STATIC ${sources})
set_target_properties(antscope_ui PROPERTIES AUTOMOC ON)
target_precompile_headers(antscope_ui PRIVATE <qcustomplot.h> <QtWidgets> <algorithm> <functional> <ranges>)
target_link_libraries(antscope_ui
    PUBLIC antscope_core Qt6::Widgets Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Boost::headers)

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/* ${PROJECT_SOURCE_DIR}/instances/*)
qt_add_resources(antscope_ui embedded PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${embedded})
