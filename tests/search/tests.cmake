target_link_options(test_search PRIVATE -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc)
