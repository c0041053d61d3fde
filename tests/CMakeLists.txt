find_package(GTest REQUIRED)

# One test program for each folder of tests/core.
file(GLOB test_folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/core core/*)
foreach(folder IN LISTS test_folders)
  file(GLOB sources CONFIGURE_DEPENDS core/${folder}/*_test.cpp)
  if(sources)
    add_executable(test_${folder} ${sources})
    target_link_libraries(test_${folder} PRIVATE peerstab GTest::gtest_main)
    target_compile_definitions(test_${folder} PRIVATE PEERSTAB_ROOT="${PROJECT_SOURCE_DIR}")
    add_test(NAME ${folder} COMMAND test_${folder})
  endif()
endforeach()
