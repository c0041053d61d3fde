# A project of its own, which sees only the installed package.
cmake_minimum_required(VERSION 3.21)
project(outside LANGUAGES CXX)

find_package(peerstab 1.0 REQUIRED)
add_executable(outside main.cpp)
target_link_libraries(outside PRIVATE peerstab::peerstab)
