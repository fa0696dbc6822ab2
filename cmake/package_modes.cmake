# Run by CPack before it packs. Folders take the builder's umask, whatever CMake's default
# permissions say, and under 077 no user could enter them.
execute_process(COMMAND find "${CPACK_TEMPORARY_DIRECTORY}" -type d -exec chmod 755 {} +
  COMMAND_ERROR_IS_FATAL ANY)
