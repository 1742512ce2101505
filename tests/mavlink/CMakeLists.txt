if(TARGET tetherplan_mavlink)
  tetherplan_add_tests(mavlink tetherplan_mavlink)
endif()
