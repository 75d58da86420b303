# Painting needs no widgets, so the command line can use it alone.
file(GLOB paint CONFIGURE_DEPENDS paint/*.cpp)
add_library(lambent-paint STATIC ${paint})
target_link_libraries(lambent-paint PUBLIC lambent-core Qt6::Gui)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(lambent-views STATIC ${sources})
set_target_properties(lambent-views PROPERTIES AUTOMOC ON)
target_link_libraries(lambent-views PUBLIC lambent-paint Qt6::Widgets)

group_sources(lambent-paint 50000)
group_sources(lambent-views 120000)
target_compile_options(lambent-views PRIVATE ${light_optimisation})
link_core_first(lambent-views INTERFACE)
precompile_headers(lambent-views PRIVATE ${standard_headers} ${core_headers} <QBoxLayout> <QLabel> <QTimer> <QWidget>)
