cmake_minimum_required(VERSION 3.21)
project(peerstab VERSION 1.0.0 LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(PEERSTAB_HEADERS "" CACHE PATH "A folder that holds boost/ and Eigen/")

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(peerstab STATIC ${core_sources})
target_compile_features(peerstab PUBLIC cxx_std_20)
target_include_directories(peerstab PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>)
target_include_directories(peerstab SYSTEM PUBLIC ${PEERSTAB_HEADERS})
target_compile_options(peerstab PRIVATE -Wall -Wextra)

enable_testing()
add_subdirectory(tests)
