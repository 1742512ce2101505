tetherplan_add_sources()
