if(TARGET tetherplan_runtime)
  tetherplan_add_tests(runtime tetherplan_runtime)
endif()
