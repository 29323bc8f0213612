# Builds a library that has no CMake project of its own. SOURCES and HEADERS are patterns within the folder FROM.
cmake_minimum_required(VERSION 3.25)
project(Plain C CXX ASM)

list(TRANSFORM SOURCES PREPEND ${FROM}/)
list(TRANSFORM HEADERS PREPEND ${FROM}/)
list(TRANSFORM INCLUDES PREPEND ${FROM}/)
file(GLOB sources ${SOURCES})
file(GLOB headers ${HEADERS})

add_library(${NAME} SHARED ${sources})
target_compile_definitions(${NAME} PRIVATE ${DEFINES})
target_include_directories(${NAME} PRIVATE ${FROM} ${INCLUDES} ${CMAKE_INSTALL_PREFIX}/include)
target_link_directories(${NAME} PRIVATE ${CMAKE_INSTALL_PREFIX}/lib)
target_link_libraries(${NAME} PRIVATE ${LINK})
install(TARGETS ${NAME})
install(FILES ${headers} DESTINATION include/${SUBFOLDER})

file(CONFIGURE OUTPUT ${NAME}.pc
     CONTENT "Name: ${NAME}\nDescription:\nVersion: 0\nLibs: -L${CMAKE_INSTALL_PREFIX}/lib -l${NAME}\nCflags: -I${CMAKE_INSTALL_PREFIX}/include\n")
install(FILES ${PROJECT_BINARY_DIR}/${NAME}.pc DESTINATION lib/pkgconfig)
